#include "fs-clipboard.h"
#include "fs-edit.h"
#include "fs-family.h"
#include "fs-move-controller.h"
#include "fs-stage-edit.h"
#include "fs-study-file.h"
#include "support.h"

#define N_CHANGES 40

static FsDocument *
document_of (FsInstance *instance)
{
  g_autoptr (FsStudy) study = fs_study_new_for_jobs (instance);
  FsDocument *document = fs_document_new ();

  fs_document_reset (document, study);
  return document;
}

/* All that a user could see or save, as text, so that it shares nothing with the document. */
static char *
describe (FsDocument *document)
{
  g_autoptr (GBytes) bytes = fs_study_write (fs_document_get_study (document), NULL);

  return g_strdup_printf ("%.*s %" G_GINT64_FORMAT " %" G_GINT64_FORMAT,
                          (int) g_bytes_get_size (bytes),
                          (const char *) g_bytes_get_data (bytes, NULL),
                          fs_document_get_shown (document)->schedule->makespan,
                          fs_document_get_bounds (document)->best);
}

static FsInstance *
edit_at_random (const FsInstance *instance, guint job, GRand *random)
{
  g_autofree char *number = g_strdup_printf ("%d", g_rand_int_range (random, 0, 9));
  guint n_rows;

  const FsFieldList fields = fs_instance_list_fields (instance);

  switch (g_rand_int_range (random, 0, 8))
    {
    case 0:
      return fs_edit_add_job (instance, NULL);
    case 1:
      return fs_edit_duplicate_jobs (instance, &job, 1, NULL);
    case 2:
      return instance->n_jobs > 1 ? fs_edit_remove_jobs (instance, &job, 1) : NULL;
    case 3:
      return fs_jobs_paste (instance, &(FsPasteTarget){ &job, 1, FS_FIELD_A }, "3\t4\n5\t6\n",
                            &n_rows, NULL, NULL);
    case 4:
      return fs_edit_add_stage (instance, 1, NULL);
    case 5:
      return fs_edit_swap_stages (instance, 0);
    default:
      return fs_edit_set_cell (instance, job, fields.fields[g_rand_int (random) % fields.length],
                               number, NULL);
    }
}

static void
change_at_random (FsDocument *document, FsMoveController *mover, GRand *random)
{
  FsStudy *study = fs_document_get_study (document);
  const guint job = g_rand_int_range (random, 0, (gint32) study->schedule->length);
  const gint32 kind = g_rand_int_range (random, 0, 8);
  g_autofree char *name = g_strdup_printf ("kept %u", g_rand_int (random));
  g_autoptr (FsInstance) edited =
      kind >= 5 ? edit_at_random (study->schedule->instance, job, random) : NULL;
  g_autoptr (FsStudy) changed = NULL;

  if (kind <= 2)
    {
      fs_move_controller_pick_up (mover, job, kind % 2, FS_GRIP_KEYBOARD);
      fs_move_controller_move_to (mover, g_rand_int_range (random, -1, 9));
      fs_move_controller_drop (mover);
    }
  else if (kind == 3)
    changed =
        fs_study_with_record (study, &(FsRecord){ .schedule = study->schedule, .name = name });
  else if (kind == 4 && study->records->len > 0)
    changed = fs_study_without_record (study, 0);

  if (changed != NULL)
    fs_document_set_study (document, changed, "record");
  if (edited != NULL)
    fs_document_set_jobs (document, edited, "edit");
}

static void
assert_state (FsDocument *document, const GPtrArray *states, guint index)
{
  g_autofree char *state = describe (document);

  g_assert_cmpstr (state, ==, states->pdata[index]);
  g_assert_cmpint (fs_document_is_modified (document), ==, index > 0);
}

static void
test_undo_and_redo (void)
{
  for (guint32 seed = 0; seed < 25; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_instance (seed, 8);
      g_autoptr (FsDocument) document = document_of (instance);
      g_autoptr (FsMoveController) mover = fs_move_controller_new (document);
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (GPtrArray) states = g_ptr_array_new_with_free_func (g_free);

      g_ptr_array_add (states, describe (document));
      while (states->len <= N_CHANGES)
        {
          const FsStudy *before = fs_document_get_study (document);

          change_at_random (document, mover, random);
          if (fs_document_get_study (document) != before)
            g_ptr_array_add (states, describe (document));

          /* What is undone and then overwritten must not come back. */
          if (states->len > 1 && states->len < N_CHANGES && g_rand_int_range (random, 0, 5) == 0)
            {
              fs_document_undo (document);
              g_ptr_array_set_size (states, (gint) states->len - 1);
            }
          assert_state (document, states, states->len - 1);
        }

      for (guint i = N_CHANGES; i-- > 0;)
        {
          fs_document_undo (document);
          assert_state (document, states, i);
        }
      g_assert_null (fs_history_peek_undo (fs_document_get_history (document)));
      for (guint i = 1; i <= N_CHANGES; i++)
        {
          fs_document_redo (document);
          assert_state (document, states, i);
        }
      g_assert_null (fs_history_peek_redo (fs_document_get_history (document)));
    }
}

static void
test_history_is_bounded (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F1, FS_MAX_JOBS, 2, 1);
  g_autoptr (FsDocument) document = document_of (instance);
  guint steps = 0;

  for (guint i = 0; i < 80; i++)
    fs_document_set_study (document, fs_document_get_study (document), "nothing");
  for (; fs_history_peek_undo (fs_document_get_history (document)) != NULL; steps++)
    fs_document_undo (document);
  g_assert_cmpuint (steps, ==, 50);
}

static void
test_cancel_restores_overtaking (void)
{
  g_autoptr (FsInstance) instance = test_example_c ();
  g_autoptr (FsDocument) document = document_of (instance);
  g_autoptr (FsMoveController) mover = fs_move_controller_new (document);

  fs_move_controller_pick_up (mover, 1, TEST_SECOND_STAGE, FS_GRIP_KEYBOARD);
  fs_move_controller_move_to (mover, 0);
  fs_move_controller_drop (mover);
  g_assert_cmpint (fs_document_get_schedule (document)->makespan, ==, 36000);

  fs_move_controller_pick_up (mover, 1, FS_FIRST_STAGE, FS_GRIP_KEYBOARD);
  g_assert_cmpint (fs_document_get_shown (document)->schedule->makespan, ==, 39000);
  fs_move_controller_move_to (mover, 0);
  g_assert_cmpint (fs_document_get_shown (document)->schedule->makespan, ==, 38000);
  fs_move_controller_cancel (mover);
  g_assert_cmpint (fs_document_get_shown (document)->schedule->makespan, ==, 36000);

  fs_move_controller_pick_up (mover, 0, FS_FIRST_STAGE, FS_GRIP_KEYBOARD);
  fs_document_undo (document);
  g_assert_null (fs_move_controller_get_held_job (mover)->reorder);
  g_assert_false (fs_document_is_modified (document));
}

static void
note_properties (GObject *document, GParamSpec *pspec G_GNUC_UNUSED, GString *seen)
{
  g_autofree char *title = NULL;
  g_autofree char *summary = NULL;
  g_autofree char *undo = NULL;
  g_autofree char *redo = NULL;
  gboolean has_jobs;

  g_object_get (document, "title", &title, "summary", &summary, "has-jobs", &has_jobs, "undo-label",
                &undo, "redo-label", &redo, NULL);
  g_string_printf (seen, "%s|%s|%d|%s|%s", title, summary, has_jobs, undo != NULL ? undo : "-",
                   redo != NULL ? redo : "-");
}

static void
test_properties_follow_the_study (void)
{
  g_autoptr (GString) seen = g_string_new (NULL);
  g_autoptr (FsDocument) document = fs_document_new ();
  g_autoptr (FsInstance) instance = test_example_a ();

  fs_document_set_origin (document, (FsStudyOrigin){ .title = g_strdup ("Oak") });
  g_signal_connect (document, "notify", G_CALLBACK (note_properties), seen);

  fs_document_set_jobs (document, instance, "Paste");
  g_assert_cmpstr (seen->str, ==, "• Oak|5 jobs · 2 types|1|Paste|-");
  fs_document_mark_saved (document, fs_document_get_study (document));
  g_assert_cmpstr (seen->str, ==, "Oak|5 jobs · 2 types|1|Paste|-");
  fs_document_undo (document);
  g_assert_cmpstr (seen->str, ==, "• Oak|0 jobs · 0 types|0|-|Paste");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/document/undo-and-redo", test_undo_and_redo);
  g_test_add_func ("/document/history-is-bounded", test_history_is_bounded);
  g_test_add_func ("/document/cancel-restores-overtaking", test_cancel_restores_overtaking);
  g_test_add_func ("/document/properties", test_properties_follow_the_study);
  return g_test_run ();
}
