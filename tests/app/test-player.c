#include <gio/gio.h>

#include "fs-edit.h"
#include "fs-family.h"
#include "fs-job-file.h"
#include "fs-narration.h"
#include "support.h"

typedef struct
{
  FsDocument *document;
  FsPlayer *player;
  const FsPlayback *playback;
} Fixture;

static FsInstance *
load_first_example (void)
{
  g_autoptr (GBytes) bytes =
      g_resources_lookup_data ("/org/flowshop/Studio/examples/workshop.csv", 0, NULL);

  return fs_jobs_read (bytes, NULL, NULL);
}

static void
load (Fixture *f, FsInstance *instance)
{
  g_autoptr (FsStudy) study = fs_study_new_for_jobs (instance);

  fs_document_reset (f->document, study);
}

static void
set_up (Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
  g_autoptr (FsInstance) instance = load_first_example ();

  f->document = fs_document_new ();
  f->player = fs_player_new (f->document);
  f->playback = fs_player_get_playback (f->player);
  load (f, instance);
}

static void
tear_down (Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
  g_assert_finalize_object (f->player);
  g_assert_finalize_object (f->document);
}

/* Lets the solver finish while no time passes for the playback. */
static void
run (Fixture *f, const char *text)
{
  const FsSettings settings = test_settings (text);

  fs_player_run (f->player, &settings);
  while (!f->playback->complete)
    {
      g_usleep (500);
      fs_player_advance (f->player, 0);
    }
}

static FsTime
shown (Fixture *f)
{
  return fs_document_get_shown (f->document)->schedule->makespan;
}

static void
assert_says (Fixture *f, const char *pattern)
{
  g_autofree char *text = fs_narrate (f->playback, fs_document_get_step (f->document));

  if (!g_pattern_match_simple (pattern, text))
    g_error ("“%s” is not like “%s”", text, pattern);
}

static void
test_example_has_something_to_show (Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
  const FsTime bound = fs_document_get_bounds (f->document)->best;

  for (guint i = 0; i < fs_method_count (); i++)
    if (fs_method_is_heuristic (fs_method_at (i)))
      {
        run (f, fs_method_at (i)->id);
        g_assert_false (f->playback->running);
        g_assert_cmpint (shown (f), >, bound);
      }
  run (f, "ts4");
  fs_player_seek_end (f->player);
  g_assert_cmpint (shown (f), ==, bound);
  g_assert_cmpuint (f->playback->last_iteration, >, 20);
}

static void
test_plays_in_ten_seconds (Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
  const FsSchedule *before = fs_document_get_schedule (f->document);

  run (f, "annealing stop-at-bound=off");
  fs_player_advance (f->player, 5);
  g_assert_cmpuint (f->playback->playhead, ==, 1001);
  g_assert_cmpint (shown (f), ==, fs_trace_get_event (f->playback->trace, 1001)->makespan);
  g_assert_true (fs_document_get_schedule (f->document) == before);

  fs_player_set_speed (f->player, 2);
  fs_player_advance (f->player, 2.5);
  g_assert_false (f->playback->playing);
  g_assert_false (f->playback->running);
  g_assert_cmpint (fs_document_get_schedule (f->document)->makespan, ==,
                   fs_trace_get_event (f->playback->trace, 2001)->makespan);
  assert_says (f, "*Finished after 2000 iterations.*");
}

static void
test_stop_keeps_best_so_far (Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
  FsTime best = FS_TIME_INFINITE;

  run (f, "annealing start=file");
  fs_player_step (f->player, 60);
  for (guint i = 0; i <= 60; i++)
    best = MIN (best, fs_trace_get_event (f->playback->trace, i)->makespan);
  g_assert_cmpint (shown (f), >, best);
  g_assert_cmpint (fs_trace_get_event (f->playback->trace, f->playback->length - 1)->makespan, <,
                   best);

  fs_player_set_shows_best (f->player, TRUE);
  g_assert_cmpint (shown (f), ==, best);
  fs_player_set_shows_best (f->player, FALSE);

  fs_player_seek (f->player, 0);
  fs_player_stop (f->player);
  fs_player_seek_end (f->player);
  g_assert_cmpint (fs_document_get_schedule (f->document)->makespan, ==, best);
  g_assert_cmpint (shown (f), ==, best);
  assert_says (f, "*Stopped at iteration 60.*");

  const FsRecord *record = fs_document_get_study (f->document)->records->pdata[0];
  g_assert_true (record->stopped);
  g_assert_cmpuint (record->iterations, ==, 60);
  g_assert_cmpint (record->makespan, ==, best);
  fs_document_undo (f->document);
  g_assert_false (fs_document_is_modified (f->document));
}

static void
rename_a_job (Fixture *f)
{
  g_autoptr (FsInstance) edited =
      fs_edit_set_cell (fs_document_get_instance (f->document), 0, FS_FIELD_NAME, "Bench", NULL);

  fs_document_set_jobs (f->document, edited, "edit");
  g_assert_true (fs_document_get_shown (f->document)->schedule->instance == edited);
}

static void
undo (Fixture *f)
{
  fs_document_undo (f->document);
}

static void
redo (Fixture *f)
{
  fs_document_redo (f->document);
}

static void
run_again (Fixture *f)
{
  run (f, "annealing start=file");
}

static void
rewind_and_rename (Fixture *f)
{
  fs_player_seek (f->player, 0);
  rename_a_job (f);
}

/* Leaves a run at a step that is worse than its best, which it returns. */
static FsTime
pause_past_the_best (Fixture *f)
{
  FsTime best = FS_TIME_INFINITE;

  run (f, "annealing start=file");
  fs_player_step (f->player, 60);
  for (guint i = 0; i <= 60; i++)
    best = MIN (best, fs_trace_get_event (f->playback->trace, i)->makespan);
  g_assert_cmpint (shown (f), >, best);
  return best;
}

static void
assert_recorded (Fixture *f, guint index, FsTime best)
{
  const GPtrArray *records = fs_document_get_study (f->document)->records;

  g_assert_cmpuint (records->len, ==, index + 1);

  const FsRecord *record = records->pdata[index];
  g_assert_true (record->stopped);
  g_assert_cmpuint (record->iterations, ==, 60);
  g_assert_cmpint (record->makespan, ==, best);
  g_assert_cmpint (record->schedule->makespan, ==, best);
}

static void
test_interruptions_keep_the_best (Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
  static void (*const interruptions[]) (Fixture * f) = { rename_a_job, rewind_and_rename, undo,
                                                         redo, run_again };
  g_autoptr (FsInstance) instance = load_first_example ();

  for (gsize i = 0; i < G_N_ELEMENTS (interruptions); i++)
    {
      load (f, instance);

      const FsTime best = pause_past_the_best (f);

      interruptions[i](f);
      g_assert_cmpint (fs_document_get_schedule (f->document)->makespan, ==, best);
      g_assert_true (f->playback->running == (interruptions[i] == run_again));
      assert_recorded (f, 0, best);
    }
}

static void
test_edit_keeps_a_better_schedule (Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
  run (f, "ts4");
  fs_player_seek_end (f->player);

  const FsTime optimum = shown (f);
  const FsTime best = pause_past_the_best (f);

  g_assert_cmpint (best, >, optimum);
  rename_a_job (f);
  g_assert_cmpint (shown (f), ==, optimum);
  assert_recorded (f, 1, best);
}

static void
test_edit_during_a_replay (Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
  run (f, "annealing start=file");
  fs_player_seek_end (f->player);

  const FsTime result = shown (f);

  fs_player_seek (f->player, 60);
  rename_a_job (f);
  g_assert_cmpint (shown (f), ==, result);
  g_assert_cmpuint (fs_document_get_study (f->document)->records->len, ==, 1);
}

static void
test_taking_over_records_the_run (Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
  const FsTime best = pause_past_the_best (f);
  g_autoptr (FsSchedule) frame = fs_schedule_ref (fs_document_get_shown (f->document)->schedule);

  fs_document_set_schedule (f->document, frame, "take over");
  g_assert_true (fs_document_get_schedule (f->document) == frame);
  assert_recorded (f, 0, best);
  fs_document_undo (f->document);
  g_assert_cmpint (shown (f), ==, best);
}

/* Whether or not the solver has had time to begin, only a whole order may be kept. */
static void
test_interrupted_at_once (Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
  for (guint i = 0; i < 2 * fs_method_count (); i++)
    {
      const FsSettings settings = fs_settings_default (fs_method_at (i / 2));
      const FsTime before = shown (f);

      fs_player_run (f->player, &settings);
      g_usleep (i % 2 == 0 ? 0 : 3000);
      g_assert_true (fs_document_interrupt (f->document));
      g_assert_null (f->playback->trace);
      g_assert_cmpint (shown (f), <=, before);
    }

  const GPtrArray *records = fs_document_get_study (f->document)->records;
  for (guint i = 0; i < records->len; i++)
    test_assert_whole (((const FsRecord *) records->pdata[i])->schedule);
}

static void
test_start_at_bound (Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
  g_autoptr (FsInstance) easy =
      test_instance ((const gint64[][5]){ { 0, 1, 1, 0, 1 }, { 0, 1, 1, 0, 1 } }, 2);

  load (f, easy);
  run (f, "ts4");
  g_assert_false (fs_playback_has_steps (f->playback));
  g_assert_true (fs_playback_wants_other_start (f->playback));
  assert_says (f, "*no gain on 3. This order already meets the lower bound*");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add ("/player/example-has-something-to-show", Fixture, NULL, set_up,
              test_example_has_something_to_show, tear_down);
  g_test_add ("/player/plays-in-ten-seconds", Fixture, NULL, set_up, test_plays_in_ten_seconds,
              tear_down);
  g_test_add ("/player/stop-keeps-best-so-far", Fixture, NULL, set_up, test_stop_keeps_best_so_far,
              tear_down);
  g_test_add ("/player/interruptions-keep-the-best", Fixture, NULL, set_up,
              test_interruptions_keep_the_best, tear_down);
  g_test_add ("/player/edit-keeps-a-better-schedule", Fixture, NULL, set_up,
              test_edit_keeps_a_better_schedule, tear_down);
  g_test_add ("/player/edit-during-a-replay", Fixture, NULL, set_up, test_edit_during_a_replay,
              tear_down);
  g_test_add ("/player/taking-over-records-the-run", Fixture, NULL, set_up,
              test_taking_over_records_the_run, tear_down);
  g_test_add ("/player/interrupted-at-once", Fixture, NULL, set_up, test_interrupted_at_once,
              tear_down);
  g_test_add ("/player/start-at-bound", Fixture, NULL, set_up, test_start_at_bound, tear_down);
  return g_test_run ();
}
