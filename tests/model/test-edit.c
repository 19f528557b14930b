#include "fs-edit.h"
#include "fs-error.h"
#include "support.h"

static void
test_set_cell (void)
{
  g_autoptr (FsInstance) before = test_example_a ();
  g_autoptr (FsInstance) timed = fs_edit_set_cell (before, 1, FS_FIELD_B, " 2,5 ", NULL);
  g_autoptr (FsInstance) typed = fs_edit_set_cell (timed, 1, FS_FIELD_TYPE, " Paint ", NULL);
  g_autoptr (GError) error = NULL;

  g_assert_cmpint (before->jobs[1].b, ==, 6000);
  g_assert_cmpint (typed->jobs[1].b, ==, 2500);
  g_assert_cmpstr (typed->rows[1].type, ==, "Paint");
  g_assert_cmpuint (typed->rows[1].id, ==, before->rows[1].id);
  g_assert_null (fs_edit_set_cell (before, 1, FS_FIELD_NAME, "J1", &error));
  g_assert_error (error, FS_ERROR, FS_ERROR_INVALID);
}

static void
test_add_and_remove (void)
{
  g_autoptr (FsInstance) before = test_example_a ();
  g_autoptr (FsInstance) fewer = fs_edit_remove_jobs (before, (const guint[]){ 2, 0 }, 2);
  g_autoptr (FsInstance) more = fs_edit_add_job (fewer, NULL);
  g_autofree guint *order = fs_order_new_identity (more->n_jobs);
  g_autofree char *names = fs_order_to_text (more, order, more->n_jobs);

  g_assert_cmpstr (names, ==, "J2, J4, J5, J6");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/edit/set-cell", test_set_cell);
  g_test_add_func ("/edit/add-and-remove", test_add_and_remove);
  return g_test_run ();
}
