#include "support.h"

static void
test_types (void)
{
  const FsJobRow rows[] = {
    { .name = "a", .type = "10" },
    { .name = "b", .type = "paint" },
    { .name = "c", .type = "2" },
    { .name = "d", .type = "10" },
  };
  g_autoptr (FsInstance) instance = fs_instance_new (rows, 4, FS_FAMILY_NONE, NULL, NULL);
  const char *numbered = fs_instance_machine_name (instance, 2, TEST_SECOND_STAGE);
  const char *named = fs_instance_machine_name (instance, 1, TEST_SECOND_STAGE);

  g_assert_cmpuint (instance->n_types, ==, 3);
  g_assert_cmpstr (instance->type_names[1], ==, "10");
  for (guint i = 0; i < 4; i++)
    g_assert_cmpstr (instance->type_names[instance->jobs[i].type], ==, rows[i].type);
  g_assert_cmpstr (numbered, ==, "M2");
  g_assert_cmpstr (named, ==, "paint");
}

static void
test_ids_follow_edits (void)
{
  g_autoptr (FsInstance) before = test_example_a ();
  g_autoptr (FsInstance) other = test_example_a ();
  g_autoptr (GArray) rows = fs_instance_copy_rows (before);
  FsJobRow copy = before->rows[2];

  copy.name = "copy";
  g_array_remove_index (rows, 0);
  fs_row_array_add (rows, copy, FS_BOTH_STAGES, 0);

  g_autoptr (FsInstance) after = test_instance_from_rows (rows);

  g_assert_cmpuint (fs_instance_find_id (after, before->rows[0].id), ==, FS_NO_JOB);
  g_assert_cmpuint (fs_instance_find_id (after, before->rows[2].id), ==, 1);
  g_assert_cmpuint (fs_instance_find_id (before, after->rows[4].id), ==, FS_NO_JOB);
  g_assert_cmpuint (fs_instance_find_id (other, before->rows[2].id), ==, FS_NO_JOB);
  g_assert_cmpuint (fs_instance_find_name (after, "J3"), ==, 1);
  g_assert_cmpuint (fs_instance_find_name (after, "J1"), ==, FS_NO_JOB);
}

static void
assert_refused (const FsJobRow *rows, guint n_rows, FsField field, const char *message)
{
  g_autoptr (GError) error = NULL;
  FsCell fault = { 0 };

  g_assert_null (fs_instance_new (rows, n_rows, FS_FAMILY_NONE, &fault, &error));
  g_assert_cmpuint (fault.row, ==, n_rows - 1);
  g_assert_cmpint (fault.field, ==, field);
  g_assert_true (g_pattern_match_simple (message, error->message));
}

static void
test_bad_text (void)
{
  g_autofree char *too_long = g_strnfill (FS_MAX_NAME_LENGTH + 1, 'x');
  const struct
  {
    const char *name;
    const char *type;
    FsField field;
    const char *message;
  } cases[] = {
    { "first", "1", FS_FIELD_NAME, "*already named “first”" },
    { "", "1", FS_FIELD_NAME, "the name is empty" },
    { "second", "", FS_FIELD_TYPE, "the type is empty" },
    { "two\nlines", "1", FS_FIELD_NAME, "*line break*" },
    { "caf\xe9", "1", FS_FIELD_NAME, "*UTF-8" },
    { "second", too_long, FS_FIELD_TYPE, "*too long*" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      const FsJobRow rows[] = { { .name = "first", .type = "1" },
                                { .name = cases[i].name, .type = cases[i].type } };

      assert_refused (rows, 2, cases[i].field, cases[i].message);
    }
}

static void
test_limits (void)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autofree FsJobRow *rows = g_new0 (FsJobRow, FS_MAX_JOBS + 1);

  for (guint i = 0; i <= FS_MAX_JOBS; i++)
    {
      g_ptr_array_add (names, g_strdup_printf ("%u", i));
      rows[i] = (FsJobRow){ .name = names->pdata[i], .type = names->pdata[i % FS_MAX_TYPES] };
    }

  g_autoptr (FsInstance) largest = fs_instance_new (rows, FS_MAX_JOBS, FS_FAMILY_NONE, NULL, NULL);
  g_assert_cmpuint (largest->n_types, ==, FS_MAX_TYPES);

  assert_refused (rows, FS_MAX_JOBS + 1, FS_FIELD_NAME, "*too many jobs*20000");
  rows[FS_MAX_TYPES].type = "one more";
  assert_refused (rows, FS_MAX_TYPES + 1, FS_FIELD_TYPE, "*too many types*1000");
}

static void
test_parse_fields (void)
{
  static const char *const texts[FS_N_FIELDS] = { "door", "1", "2", "3", [FS_FIELD_Q] = "4,5",
                                                  "oak",  "7" };
  FsJobRow row = { .times = (FsTime[]){ 0, 0 } };

  for (FsField field = 0; field < FS_N_FIELDS; field = fs_field_next (field, FS_MIN_STAGES))
    g_assert_true (fs_job_row_parse (&row, field, texts[field], FS_DECIMAL_UNKNOWN, NULL));
  g_assert_false (fs_job_row_parse (&row, FS_FIELD_A, "-1", FS_DECIMAL_UNKNOWN, NULL));
  g_assert_false (fs_job_row_parse (&row, FS_FIELD_NAME, "", FS_DECIMAL_UNKNOWN, NULL));

  g_assert_cmpstr (row.name, ==, "door");
  g_assert_cmpint (row.r, ==, 1000);
  g_assert_cmpint (row.times[0], ==, 2000);
  g_assert_cmpint (fs_job_row_get_time (&row, FS_FIELD_B), ==, 3000);
  g_assert_cmpint (fs_job_row_get_time (&row, FS_FIELD_Q), ==, 4500);
  g_assert_cmpstr (row.type, ==, "oak");
  g_assert_cmpint (fs_job_row_get_time (&row, FS_FIELD_DUE), ==, 7000);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/instance/types", test_types);
  g_test_add_func ("/instance/ids-follow-edits", test_ids_follow_edits);
  g_test_add_func ("/instance/bad-text", test_bad_text);
  g_test_add_func ("/instance/limits", test_limits);
  g_test_add_func ("/instance/parse-fields", test_parse_fields);
  return g_test_run ();
}
