#include "fs-edit.h"
#include "fs-error.h"
#include "fs-family.h"
#include "support.h"

static void
test_set_cell (void)
{
  g_autoptr (FsInstance) before = test_example_a ();
  g_autoptr (FsInstance) timed = fs_edit_set_cell (before, 1, FS_FIELD_B, " 2,5 ", NULL);
  g_autoptr (FsInstance) typed = fs_edit_set_cell (timed, 1, FS_FIELD_TYPE, " Paint\u00a0", NULL);
  g_autoptr (GError) error = NULL;

  g_assert_cmpint (before->jobs[1].b, ==, 6000);
  g_assert_cmpint (typed->jobs[1].b, ==, 2500);
  g_assert_cmpstr (typed->rows[1].type, ==, "Paint");
  g_assert_cmpuint (typed->rows[1].id, ==, before->rows[1].id);
  g_assert_null (fs_edit_set_cell (before, 1, FS_FIELD_NAME, "J1", &error));
  g_assert_error (error, FS_ERROR, FS_ERROR_INVALID);
}

static void
test_type_keeps_its_spelling (void)
{
  g_autoptr (FsInstance) before = test_example_a ();
  g_autoptr (FsInstance) one = fs_edit_set_cell (before, 3, FS_FIELD_TYPE, "été", NULL);
  g_autoptr (FsInstance) recased = fs_edit_set_cell (one, 3, FS_FIELD_TYPE, "Été", NULL);
  g_autoptr (FsInstance) two = fs_edit_set_cell (recased, 0, FS_FIELD_TYPE, "ÉTÉ", NULL);

  g_assert_cmpstr (recased->rows[3].type, ==, "Été");
  g_assert_cmpstr (two->rows[0].type, ==, "Été");
  g_assert_cmpuint (two->n_types, ==, 3);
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

static void
test_duplicate (void)
{
  g_autoptr (FsInstance) before = test_example_c ();
  g_autoptr (FsInstance) once = fs_edit_duplicate_jobs (before, (const guint[]){ 1, 0 }, 2, NULL);
  g_autoptr (FsInstance) twice = fs_edit_duplicate_jobs (once, (const guint[]){ 1 }, 1, NULL);
  g_autofree guint *order = fs_order_new_identity (twice->n_jobs);
  g_autofree char *names = fs_order_to_text (twice, order, twice->n_jobs);

  g_assert_cmpstr (names, ==, "J1, J1 (2), J1 (3), J2, J2 (2)");
  g_assert_cmpint (twice->jobs[4].q, ==, before->jobs[1].q);
  g_assert_cmpuint (fs_instance_find_id (twice, before->rows[1].id), ==, 3);
}

static void
test_duplicate_longest_name (void)
{
  g_autoptr (FsInstance) plain = test_example_c ();
  g_autoptr (GString) name = g_string_new (NULL);

  for (guint i = 0; i < FS_MAX_NAME_LENGTH; i++)
    g_string_append (name, "é");

  g_autoptr (FsInstance) named = fs_edit_set_cell (plain, 0, FS_FIELD_NAME, name->str, NULL);
  g_autoptr (FsInstance) more = fs_edit_duplicate_jobs (named, (const guint[]){ 0 }, 1, NULL);

  g_assert_true (g_str_has_suffix (more->rows[1].name, "éé (2)"));
}

static void
test_duplicate_to_the_limit (void)
{
  g_autoptr (FsInstance) half = fs_family_generate (FS_FAMILY_F1, FS_MAX_JOBS / 2, 5, 1);
  g_autofree guint *all = fs_order_new_identity (half->n_jobs);
  g_autoptr (FsInstance) full = fs_edit_duplicate_jobs (half, all, half->n_jobs, NULL);
  g_autoptr (GError) error = NULL;

  g_assert_cmpuint (full->n_jobs, ==, FS_MAX_JOBS);
  g_assert_null (fs_edit_duplicate_jobs (full, all, 1, &error));
  g_assert_error (error, FS_ERROR, FS_ERROR_LIMIT);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/edit/set-cell", test_set_cell);
  g_test_add_func ("/edit/add-and-remove", test_add_and_remove);
  g_test_add_func ("/edit/duplicate", test_duplicate);
  g_test_add_func ("/edit/duplicate-longest-name", test_duplicate_longest_name);
  g_test_add_func ("/edit/duplicate-to-the-limit", test_duplicate_to_the_limit);
  g_test_add_func ("/edit/type-keeps-its-spelling", test_type_keeps_its_spelling);
  return g_test_run ();
}
