#include "fs-edit.h"
#include "fs-stage-edit.h"
#include "fs-study.h"
#include "support.h"

static FsStudy *
new_study_with_run (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsResult) result = test_solve (instance, "neh", NULL);
  g_autoptr (FsStudy) study = fs_study_new_for_jobs (instance);

  return fs_study_with_record (
      study, &(FsRecord){ .schedule = result->schedule, .settings = test_settings ("neh") });
}

/* Takes over @instance. */
static void
set_jobs (FsStudy **study, FsInstance *instance)
{
  g_autoptr (FsStudy) before = *study;
  g_autoptr (FsSchedule) schedule = fs_schedule_carry_over (before->schedule, instance);

  *study = fs_study_with_schedule (before, schedule);
  fs_instance_unref (instance);
}

static gboolean
is_stale_after (FsStudy **study, FsField field, const char *text)
{
  set_jobs (study, fs_edit_set_cell ((*study)->schedule->instance, 1, field, text, NULL));
  return fs_study_is_stale (*study, (*study)->records->pdata[0]);
}

static void
test_stale (void)
{
  static const char *const cells[FS_N_FIELDS] = { NULL, "5", "2", "6", [FS_FIELD_Q] = "6", "2" };
  g_autoptr (FsStudy) study = new_study_with_run ();

  g_assert_false (is_stale_after (&study, FS_FIELD_NAME, "Renamed"));
  g_assert_false (is_stale_after (&study, FS_FIELD_DUE, "9"));
  for (FsField field = FS_FIELD_R; field <= FS_FIELD_TYPE;
       field = fs_field_next (field, FS_MIN_STAGES))
    {
      g_assert_true (is_stale_after (&study, field, "9"));
      g_assert_false (is_stale_after (&study, field, cells[field]));
    }
  set_jobs (&study, fs_edit_add_job (study->schedule->instance, NULL));
  g_assert_true (fs_study_is_stale (study, study->records->pdata[0]));
}

static void
test_recall (void)
{
  g_autoptr (FsStudy) study = new_study_with_run ();
  const FsRecord *run = study->records->pdata[0];

  set_jobs (&study, fs_edit_remove_jobs (study->schedule->instance, run->schedule->order, 1));

  g_autoptr (FsSchedule) recalled = fs_study_recall (study, run);
  g_autofree char *names = fs_order_to_text (recalled->instance, recalled->order, recalled->length);
  g_autofree char *expected =
      fs_order_to_text (run->schedule->instance, run->schedule->order + 1, 4);

  g_assert_true (recalled->instance == study->schedule->instance);
  g_assert_cmpstr (names, ==, expected);
}

static void
test_only_jobs (void)
{
  g_autoptr (FsStudy) with_run = new_study_with_run ();
  g_autoptr (FsStudy) bare = fs_study_without_record (with_run, 0);
  const FsRecord *run = with_run->records->pdata[0];
  g_autoptr (FsStudy) reordered = fs_study_with_schedule (bare, run->schedule);

  g_assert_false (fs_study_is_only_jobs (with_run));
  g_assert_true (fs_study_is_only_jobs (bare));
  g_assert_false (fs_study_is_only_jobs (reordered));
  set_jobs (&bare, fs_edit_new_empty ());
  g_assert_false (fs_study_is_only_jobs (bare));
}

static gboolean
is_only_jobs (FsInstance *instance)
{
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);
  g_autoptr (FsStudy) study = fs_study_new (schedule);

  fs_instance_unref (instance);
  return fs_study_is_only_jobs (study);
}

static void
test_stages_that_csv_would_lose (void)
{
  g_autoptr (FsInstance) line = test_textbook_line ();

  g_assert_true (is_only_jobs (test_textbook_line ()));
  g_assert_false (is_only_jobs (fs_edit_set_stage_kind (line, 1, FS_STAGE_BY_TYPE)));
  g_assert_false (is_only_jobs (fs_edit_rename_stage (line, 1, "Saw", NULL)));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/study/stale", test_stale);
  g_test_add_func ("/study/recall", test_recall);
  g_test_add_func ("/study/only-jobs", test_only_jobs);
  g_test_add_func ("/study/stages-that-csv-would-lose", test_stages_that_csv_would_lose);
  return g_test_run ();
}
