#include "support.h"

#include "fs-settings-text.h"

#include <string.h>

#include "reference.h"

FsInstance *
test_instance_from_rows (const GArray *rows)
{
  return fs_instance_new ((const FsJobRow *) rows->data, rows->len, FS_FAMILY_NONE, NULL, NULL);
}

FsInstance *
test_instance (const gint64 (*rows)[5], guint n_rows)
{
  g_autoptr (GStringChunk) strings = g_string_chunk_new (256);
  g_autoptr (GArray) jobs = fs_row_array_new ();

  for (guint i = 0; i < n_rows; i++)
    {
      g_autofree char *name = g_strdup_printf ("J%u", i + 1);
      g_autofree char *type = g_strdup_printf ("%d", (int) rows[i][4]);
      const FsJobRow job = {
        .name = g_string_chunk_insert (strings, name),
        .r = rows[i][0] * FS_TIME_UNIT,
        .times = (FsTime[]){ rows[i][1] * FS_TIME_UNIT, rows[i][2] * FS_TIME_UNIT },
        .q = rows[i][3] * FS_TIME_UNIT,
        .type = g_string_chunk_insert (strings, type),
      };

      fs_row_array_add (jobs, job, FS_BOTH_STAGES, 0);
    }
  return test_instance_from_rows (jobs);
}

FsInstance *
test_example_a (void)
{
  static const gint64 rows[][5] = {
    { 2, 4, 4, 5, 1 }, { 5, 2, 6, 6, 2 }, { 3, 3, 5, 5, 1 }, { 4, 4, 5, 14, 2 }, { 6, 4, 7, 4, 1 },
  };

  return test_instance (rows, G_N_ELEMENTS (rows));
}

FsInstance *
test_example_b (void)
{
  static const gint64 rows[][5] = {
    { 8, 4, 2, 4, 1 }, { 6, 6, 4, 10, 2 }, { 2, 5, 9, 2, 3 }, { 9, 6, 3, 4, 4 }, { 9, 2, 11, 1, 5 },
  };

  return test_instance (rows, G_N_ELEMENTS (rows));
}

FsInstance *
test_example_c (void)
{
  static const gint64 rows[][5] = { { 10, 3, 13, 5, 1 }, { 14, 3, 1, 12, 1 } };

  return test_instance (rows, G_N_ELEMENTS (rows));
}

typedef enum
{
  SHAPE_PLAIN,
  SHAPE_ONE_JOB,
  SHAPE_SOME_ZEROS,
  SHAPE_ALL_ZEROS,
  SHAPE_ONE_TYPE,
  SHAPE_EQUAL_JOBS,
  SHAPE_TIES,
  SHAPE_DECIMALS,
  SHAPE_HUGE,
  /* Releases and deliveries as long as the whole load. */
  SHAPE_SPREAD,
  /* Dedicated machines as busy as the common one. */
  SHAPE_BALANCED,
  N_SHAPES,
} Shape;

G_STATIC_ASSERT (N_SHAPES == TEST_N_SHAPES);

static FsTime
random_time (Shape shape, GRand *random)
{
  switch (shape)
    {
    case SHAPE_SOME_ZEROS:
      return g_rand_boolean (random) ? 0 : FS_TIME_UNIT * g_rand_int_range (random, 1, 6);
    case SHAPE_ALL_ZEROS:
      return 0;
    case SHAPE_TIES:
      return FS_TIME_UNIT * g_rand_int_range (random, 1, 4);
    case SHAPE_DECIMALS:
      return g_rand_int_range (random, 0, 3000);
    case SHAPE_HUGE:
      return FS_TIME_LIMIT - g_rand_int_range (random, 0, 20000);
    default:
      return FS_TIME_UNIT * g_rand_int_range (random, 1, 21);
    }
}

static void
draw_times (FsJobRow *row, Shape shape, guint n_jobs, guint n_types, GRand *random)
{
  const guint spread = shape == SHAPE_SPREAD ? n_jobs : 1;

  row->r = random_time (shape, random) * spread;
  row->times[0] = random_time (shape, random);
  row->times[1] = random_time (shape, random) * (shape == SHAPE_BALANCED ? n_types : 1);
  row->q = random_time (shape, random) * spread;
}

FsInstance *
test_random_instance (guint32 seed, guint max_jobs)
{
  static const char *const types[] = { "1", "2", "3", "4" };
  const Shape shape = seed % N_SHAPES;
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  const guint n_jobs =
      shape == SHAPE_ONE_JOB ? 1 : (guint) g_rand_int_range (random, 2, (gint32) max_jobs + 1);
  const gint32 n_types =
      shape == SHAPE_ONE_TYPE ? 1 : g_rand_int_range (random, 1, G_N_ELEMENTS (types) + 1);
  g_autofree FsJobRow *rows = g_new0 (FsJobRow, n_jobs);
  g_autofree FsTime *times = g_new0 (FsTime, (gsize) n_jobs * FS_BOTH_STAGES);

  for (guint i = 0; i < n_jobs; i++)
    {
      if (shape == SHAPE_EQUAL_JOBS && i > 0)
        rows[i] = rows[0];
      else
        {
          rows[i].times = &times[(gsize) i * FS_BOTH_STAGES];
          draw_times (&rows[i], shape, n_jobs, (guint) n_types, random);
          rows[i].type = types[g_rand_int_range (random, 0, n_types)];
        }
      g_ptr_array_add (names, g_strdup_printf ("J%u", i + 1));
      rows[i].name = names->pdata[i];
    }
  return fs_instance_new (rows, n_jobs, FS_FAMILY_NONE, NULL, NULL);
}

FsInstance *
test_random_line (guint32 seed, guint max_jobs)
{
  static const char *const names[TEST_MAX_STAGES] = { "Saw", "Drill", "Sand", "Paint", "Pack" };

  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (FsInstance) jobs = test_random_instance (seed, max_jobs);
  g_autoptr (GArray) rows = fs_row_array_new ();
  const guint n_stages = (guint) g_rand_int_range (random, 2, TEST_MAX_STAGES + 1);
  FsStage stages[TEST_MAX_STAGES];

  for (guint stage = 0; stage < n_stages; stage++)
    stages[stage] = (FsStage){ .kind = g_rand_boolean (random) ? FS_STAGE_COMMON : FS_STAGE_BY_TYPE,
                               .name = names[stage] };
  for (guint job = 0; job < jobs->n_jobs; job++)
    {
      FsTime times[TEST_MAX_STAGES];
      FsJobRow row = jobs->rows[job];

      for (guint stage = 0; stage < n_stages; stage++)
        times[stage] = random_time (seed % N_SHAPES, random);
      row.times = times;
      fs_row_array_add (rows, row, n_stages, 0);
    }
  return fs_instance_new_full (stages, n_stages, (const FsJobRow *) rows->data, rows->len,
                               FS_FAMILY_NONE, NULL, NULL);
}

FsInstance *
test_random_shop (guint32 seed, guint max_jobs)
{
  return seed % 2 == 0 ? test_random_instance (seed / 2, max_jobs)
                       : test_random_line (seed / 2, max_jobs);
}

FsInstance *
test_textbook_line (void)
{
  static const FsTime times[5][4] = {
    { 5, 4, 4, 3 }, { 5, 4, 4, 6 }, { 3, 2, 3, 3 }, { 6, 4, 4, 2 }, { 3, 4, 1, 5 }
  };
  static const char *const names[] = { "J1", "J2", "J3", "J4", "J5" };
  static const FsStage stages[4] = { { .kind = FS_STAGE_COMMON } };
  g_autoptr (GArray) rows = fs_row_array_new ();

  for (guint job = 0; job < 5; job++)
    {
      FsJobRow *row = fs_row_array_add (rows, (FsJobRow){ .name = names[job], .type = "1" }, 4, 0);

      for (guint stage = 0; stage < 4; stage++)
        row->times[stage] = times[job][stage] * FS_TIME_UNIT;
    }
  return fs_instance_new_full (stages, 4, (const FsJobRow *) rows->data, 5, FS_FAMILY_NONE, NULL,
                               NULL);
}

FsInstance *
test_random_named_instance (guint32 seed, guint max_jobs)
{
  static const char *const words[] = {
    "Été", "日本 🪑", "\"x\"",   "5\" nail", "a,b;c|d", "a",     "b",  "job", "=1+1",
    "'",   "-",           "\\u0041", "%s",       "# no",    "Total", "12", "1,5", "{\"",
  };
  g_autoptr (FsInstance) plain = test_random_instance (seed, MIN (max_jobs, G_N_ELEMENTS (words)));
  g_autoptr (GArray) rows = fs_instance_copy_rows (plain);
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autofree guint *picks = fs_order_new_identity (G_N_ELEMENTS (words));

  fs_order_shuffle (picks, G_N_ELEMENTS (words), random);
  for (guint job = 0; job < plain->n_jobs; job++)
    {
      FsJobRow *row = &g_array_index (rows, FsJobRow, job);

      row->name = words[picks[job]];
      row->type = words[(seed + plain->jobs[job].type) % G_N_ELEMENTS (words)];
    }
  return fs_instance_new ((const FsJobRow *) rows->data, rows->len, seed % (FS_FAMILY_F8 + 1), NULL,
                          NULL);
}

guint *
test_random_order (const FsInstance *instance, guint32 seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (~seed);
  guint *order = fs_order_new_identity (instance->n_jobs);

  fs_order_shuffle (order, instance->n_jobs, random);
  return order;
}

FsSchedule *
test_random_schedule (FsInstance *instance, guint32 seed)
{
  g_autofree guint *order = test_random_order (instance, seed);
  const gboolean overtakes = seed % 2 == 1 && fs_shop_is_thesis_shop (instance->shop);
  g_autofree guint *order2 = overtakes ? test_random_order (instance, seed + 1) : NULL;

  return fs_schedule_new_full (instance, order, order2, instance->n_jobs);
}

FsSettings
test_settings (const char *text)
{
  g_autofree char *spec = g_strdelimit (g_strdup (text), " ", ',');
  g_autoptr (GError) error = NULL;
  FsSettings settings;

  fs_settings_from_spec (&settings, spec, &error);
  g_assert_no_error (error);
  return settings;
}

FsResult *
test_solve (FsInstance *instance, const char *settings, FsTrace **trace)
{
  FsRequest request = { .instance = instance, .settings = test_settings (settings) };

  if (trace != NULL)
    *trace = request.trace = fs_trace_new (instance, FS_TRACE_DEFAULT_BUDGET);
  return fs_solve (&request);
}

FsTrace *
test_explain (FsInstance *instance, const FsSettings *settings)
{
  FsTrace *trace = fs_trace_new (instance, FS_TRACE_DEFAULT_BUDGET);

  fs_trace_ask_for_details (trace);
  fs_result_free (fs_solve (
      &(FsRequest){ .instance = instance, .settings = *settings, .threads = 1, .trace = trace }));
  return trace;
}

FsComparison *
test_compare (FsInstance *instance, const char *specs, guint n_seeds)
{
  g_auto (GStrv) words = g_strsplit (specs, " ", -1);
  const guint n_methods = g_strv_length (words);
  g_autofree FsSettings *methods = g_new (FsSettings, n_methods);
  g_autoptr (FsComparison) start = fs_comparison_new (instance);

  for (guint i = 0; i < n_methods; i++)
    g_assert_true (fs_settings_from_spec (&methods[i], words[i], NULL));
  return fs_comparison_run (&(FsComparisonRequest){
      .start = start, .methods = methods, .n_methods = n_methods, .n_seeds = n_seeds });
}

void
test_assert_same_order (const guint *order, const guint *expected, guint length)
{
  for (guint i = 0; i < length; i++)
    g_assert_cmpuint (order[i], ==, expected[i]);
}

void
test_assert_permutation (const guint *order, guint length)
{
  g_autofree gboolean *seen = g_new0 (gboolean, length);

  for (guint i = 0; i < length; i++)
    {
      g_assert_cmpuint (order[i], <, length);
      g_assert_false (seen[order[i]]);
      seen[order[i]] = TRUE;
    }
}

void
test_assert_same_jobs (const FsInstance *instance, const FsInstance *expected)
{
  g_assert_cmpuint (instance->n_jobs, ==, expected->n_jobs);
  g_assert_true (fs_shop_works_like (instance->shop, expected->shop));
  for (guint job = 0; job < expected->n_jobs; job++)
    {
      const FsJobRow *row = &instance->rows[job];
      const FsJobRow *original = &expected->rows[job];

      g_assert_cmpstr (row->name, ==, original->name);
      g_assert_cmpstr (row->type, ==, original->type);
      g_assert_cmpint (fs_job_row_get_time (row, FS_FIELD_DUE), ==,
                       fs_job_row_get_time (original, FS_FIELD_DUE));
      for (FsField field = FS_FIELD_R; fs_field_is_time (field);
           field = fs_field_next (field, expected->shop->n_stages))
        g_assert_cmpint (fs_job_row_get_time (row, field), ==,
                         fs_job_row_get_time (original, field));
    }
}

void
test_assert_same_schedule (const FsSchedule *schedule, const FsSchedule *expected)
{
  g_assert_cmpuint (schedule->length, ==, expected->length);
  g_assert_cmpint (schedule->makespan, ==, expected->makespan);
  test_assert_same_order (schedule->order, expected->order, expected->length);
  for (guint job = 0; job < expected->instance->n_jobs; job++)
    g_assert_cmpuint (fs_schedule_get_operation (schedule, job, TEST_SECOND_STAGE)->previous, ==,
                      fs_schedule_get_operation (expected, job, TEST_SECOND_STAGE)->previous);
}

void
test_assert_contains (const char *text, const char *part)
{
  if (strstr (text, part) == NULL)
    g_assert_cmpstr (text, ==, part);
}

void
test_assert_whole (const FsSchedule *schedule)
{
  g_assert_cmpuint (schedule->length, ==, schedule->instance->n_jobs);
  test_assert_permutation (schedule->order, schedule->length);
  test_assert_permutation (schedule->last_order, schedule->length);
  g_assert_cmpint (schedule->makespan, ==, reference_schedule_makespan (schedule));
}

FsInstance *
test_with_long_names (const FsInstance *instance, gboolean has_due_dates)
{
  static const char *const products[] = { "Garden bench", "Beech chair", "Oak dining table",
                                          "Walnut sideboard", "Stool" };
  static const char *const types[] = { "Paint shop", "Varnish", "Upholstery" };
  g_autoptr (GArray) rows = fs_instance_copy_rows (instance);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);

  for (guint job = 0; job < instance->n_jobs; job++)
    {
      FsJobRow *row = &g_array_index (rows, FsJobRow, job);

      g_ptr_array_add (
          names,
          g_strdup_printf ("%s (WO-%u)", products[job % G_N_ELEMENTS (products)], 1045 + job));
      row->name = names->pdata[job];
      if (instance->n_types == G_N_ELEMENTS (types))
        row->type = types[instance->types[job]];
      row->has_due = has_due_dates;
      row->due = row->r + row->times[0] * job;
    }
  return fs_instance_new_like (instance, rows, NULL);
}
