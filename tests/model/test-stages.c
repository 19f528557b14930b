#include "fs-error.h"
#include "fs-stage-edit.h"
#include "support.h"

static void
test_edits_undo_each_other (void)
{
  for (guint32 seed = 0; seed < 100; seed++)
    {
      g_autoptr (FsInstance) line = test_random_line (seed, 6);
      const guint stage = seed % (line->shop->n_stages - 1);
      g_autoptr (FsInstance) longer = fs_edit_add_stage (line, stage, NULL);
      g_autoptr (FsInstance) shorter = fs_edit_remove_stage (longer, stage);
      g_autoptr (FsInstance) swapped = fs_edit_swap_stages (line, stage);
      g_autoptr (FsInstance) back = fs_edit_swap_stages (swapped, stage);

      g_assert_cmpint (longer->rows[0].times[stage], ==, FS_TIME_UNIT);
      g_assert_cmpint (longer->rows[0].times[stage + 1], ==, line->rows[0].times[stage]);
      g_assert_cmpint (swapped->rows[0].times[stage + 1], ==, line->rows[0].times[stage]);
      g_assert_cmpstr (swapped->shop->stages[stage + 1].name, ==, line->shop->stages[stage].name);
      g_assert_cmpint (swapped->shop->stages[stage + 1].kind, ==, line->shop->stages[stage].kind);
      g_assert_cmpuint (shorter->rows[0].id, ==, line->rows[0].id);
      test_assert_same_jobs (shorter, line);
      test_assert_same_jobs (back, line);
    }
}

static void
test_names (void)
{
  g_autoptr (FsInstance) plain = test_example_a ();
  g_autoptr (FsInstance) saw = fs_edit_rename_stage (plain, 0, " Saw ", NULL);
  g_autoptr (FsInstance) paint = fs_edit_rename_stage (saw, 1, "Paint", NULL);
  g_autoptr (FsInstance) usual = fs_edit_rename_stage (saw, 0, "", NULL);
  g_autoptr (GError) error = NULL;

  g_assert_cmpstr (paint->shop->machines[0].name, ==, "Saw");
  g_assert_cmpstr (paint->shop->machines[2].name, ==, "Paint · 2");
  g_assert_true (fs_shop_is_thesis_shop (paint->shop));
  g_assert_cmpstr (usual->shop->machines[0].name, ==, "Mc");
  g_assert_null (fs_edit_rename_stage (paint, 1, "Saw", &error));
  test_assert_contains (error->message, "already named “Saw”");
}

static void
test_kinds (void)
{
  g_autoptr (FsInstance) plain = test_example_a ();
  g_autoptr (FsInstance) common = fs_edit_set_stage_kind (plain, 1, FS_STAGE_COMMON);
  g_autoptr (FsInstance) mirror = fs_edit_set_stage_kind (common, 0, FS_STAGE_BY_TYPE);

  g_assert_cmpuint (common->shop->n_machines, ==, 2);
  g_assert_cmpuint (mirror->shop->n_machines, ==, 3);
  g_assert_false (fs_shop_is_thesis_shop (mirror->shop));
  g_assert_false (fs_shop_allows_overtaking (mirror->shop, 1));
}

static void
test_limit (void)
{
  g_autoptr (FsInstance) line = test_example_a ();
  g_autoptr (GError) error = NULL;

  for (FsInstance *longer; (longer = fs_edit_add_stage (line, 0, &error)) != NULL; line = longer)
    fs_instance_unref (line);
  g_assert_cmpuint (line->shop->n_stages, ==, FS_MAX_STAGES);
  g_assert_error (error, FS_ERROR, FS_ERROR_LIMIT);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/stages/edits-undo-each-other", test_edits_undo_each_other);
  g_test_add_func ("/stages/names", test_names);
  g_test_add_func ("/stages/kinds", test_kinds);
  g_test_add_func ("/stages/limit", test_limit);
  return g_test_run ();
}
