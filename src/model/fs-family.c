#include "fs-family.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "fs-error.h"
#include "fs-order.h"
#include "fs-taillard.h"
#include "fs-two-stage.h"

static const struct
{
  const char *name;
  const char *title;
  const char *description;
} families[FS_N_FAMILIES] = {
  [FS_FAMILY_F1] = { "F1", N_ ("Short jobs (F1)"), N_ ("Every time is from 1 to 20") },
  [FS_FAMILY_F2] = { "F2", N_ ("Long jobs (F2)"), N_ ("Every time is from 1 to 100") },
  [FS_FAMILY_F3] = { "F3", N_ ("Balanced stages (F3)"),
                     N_ ("Times go up to 100, and at the second stage up to 100 × machines") },
  [FS_FAMILY_F4] = { "F4", N_ ("Slow second stage (F4)"),
                     N_ ("The second stage takes 20 to 40, and all else up to 20") },
  [FS_FAMILY_F5] = { "F5", N_ ("Linked stages (F5)"),
                     N_ ("Times go up to 20, and the second stage takes 10 more than the first") },
  [FS_FAMILY_F6] = { "F6", N_ ("Equal loads (F6)"), N_ ("Hard: every machine has the same load") },
  [FS_FAMILY_F7] = { "F7", N_ ("Spread out (F7)"),
                     N_ ("Hard: equal loads, with releases and deliveries spread out") },
  [FS_FAMILY_F8] = { "F8", N_ ("Linked, spread out (F8)"),
                     N_ ("Hard: the second stage follows the first, with releases and deliveries spread out") },
  [FS_FAMILY_LINE] = { "Line", N_ ("Random line"),
                       N_ ("Any number of machines in a row, with times from 1 to 99") },
  [FS_FAMILY_TAILLARD] = { "Taillard", N_ ("Taillard’s benchmark"),
                           N_ ("The 120 benchmark lines of Taillard (1993)") },
};

const char *
fs_family_name (FsFamily family)
{
  g_return_val_if_fail (family > FS_FAMILY_NONE && family < FS_N_FAMILIES, NULL);
  return families[family].name;
}

const char *
fs_family_title (FsFamily family)
{
  g_return_val_if_fail (family > FS_FAMILY_NONE && family < FS_N_FAMILIES, NULL);
  return _ (families[family].title);
}

const char *
fs_family_description (FsFamily family)
{
  g_return_val_if_fail (family > FS_FAMILY_NONE && family < FS_N_FAMILIES, NULL);
  return _ (families[family].description);
}

FsFamily
fs_family_from_name (const char *name)
{
  for (FsFamily family = FS_FAMILY_F1; family < FS_N_FAMILIES; family++)
    if (g_ascii_strcasecmp (name, families[family].name) == 0)
      return family;
  return FS_FAMILY_NONE;
}

gboolean
fs_family_is_line (FsFamily family)
{
  return family == FS_FAMILY_LINE || family == FS_FAMILY_TAILLARD;
}

gboolean
fs_family_check_size (FsFamily family, guint n_jobs, guint n_machines, GError **error)
{
  if (family == FS_FAMILY_TAILLARD && fs_taillard_find (n_jobs, n_machines, 1) == 0)
    return fs_fail (error, FS_ERROR_INVALID, _ ("Taillard has no instance of that size"));
  if (fs_family_is_line (family) && (n_machines < FS_MIN_STAGES || n_machines > FS_MAX_STAGES))
    return fs_fail (error, FS_ERROR_LIMIT, _ ("A line has from %d to %d machines"), FS_MIN_STAGES,
                    FS_MAX_STAGES);
  if (fs_family_is_line (family) && n_jobs * n_machines > FS_MAX_OPERATIONS)
    return fs_fail (error, FS_ERROR_LIMIT, _ ("On %u machines, the limit is %u jobs"), n_machines,
                    FS_MAX_OPERATIONS / n_machines);
  return TRUE;
}

static FsTime
uniform (GRand *random, guint low, guint high)
{
  return FS_TIME_UNIT * g_rand_int_range (random, (gint32) low, (gint32) high + 1);
}

static FsTime
draw_b (FsFamily family, FsTime a, guint n_machines, GRand *random)
{
  switch (family)
    {
    case FS_FAMILY_F1:
      return uniform (random, 1, 20);
    case FS_FAMILY_F2:
      return uniform (random, 1, 100);
    case FS_FAMILY_F4:
      return uniform (random, 20, 40);
    case FS_FAMILY_F5:
      return a + 10 * FS_TIME_UNIT;
    case FS_FAMILY_F8:
      return a * n_machines + uniform (random, 0, 10);
    default:
      return uniform (random, 1, 100 * n_machines);
    }
}

static FsJob
draw_job (FsFamily family, guint n_jobs, guint n_machines, GRand *random)
{
  const gboolean is_short =
      family == FS_FAMILY_F1 || family == FS_FAMILY_F4 || family == FS_FAMILY_F5;
  const guint longest = is_short ? 20 : 100;
  const guint spread = family >= FS_FAMILY_F7 ? 25 * n_jobs : longest;
  FsJob job = { 0 };

  job.r = uniform (random, 1, spread);
  job.a = uniform (random, 1, longest);
  job.b = draw_b (family, job.a, n_machines, random);
  job.q = uniform (random, 1, spread);
  return job;
}

/* Scales b so that each dedicated machine carries as much as the common one. */
static void
level_loads (FsJob *jobs, guint n_jobs, guint n_machines)
{
  FsTime *loads = g_new0 (FsTime, n_machines);
  FsTime common_load = 0;

  for (guint i = 0; i < n_jobs; i++)
    {
      common_load += jobs[i].a;
      loads[jobs[i].type] += jobs[i].b;
    }
  for (guint i = 0; i < n_jobs; i++)
    {
      const double scale = (double) common_load / (double) loads[jobs[i].type];

      jobs[i].b = FS_TIME_UNIT * fs_time_max (1, llround (fs_time_to_units (jobs[i].b) * scale));
    }
  g_free (loads);
}

FsInstance *
fs_family_generate (FsFamily family, guint n_jobs, guint n_machines, guint32 seed)
{
  g_return_val_if_fail (family > FS_FAMILY_NONE && family < FS_N_FAMILIES, NULL);
  g_return_val_if_fail (n_jobs >= 1 && n_jobs <= FS_MAX_JOBS, NULL);
  g_return_val_if_fail (n_machines >= 1 && n_machines <= FS_MAX_TYPES, NULL);
  g_return_val_if_fail (fs_family_check_size (family, n_jobs, n_machines, NULL), NULL);

  const guint32 key[] = { seed, family, n_jobs, n_machines };
  g_autoptr (GRand) random = g_rand_new_with_seed_array (key, G_N_ELEMENTS (key));

  if (family == FS_FAMILY_TAILLARD)
    return fs_taillard_generate (fs_taillard_find (n_jobs, n_machines, seed));
  if (family == FS_FAMILY_LINE)
    return fs_taillard_generate_like (n_jobs, n_machines,
                                      (guint32) g_rand_int_range (random, 1, G_MAXINT32));

  g_autoptr (GStringChunk) strings = g_string_chunk_new (1024);
  g_autofree guint *order = fs_order_new_identity (n_jobs);
  FsJob *jobs = g_new (FsJob, n_jobs);
  g_autoptr (GArray) rows = fs_row_array_new ();

  for (guint i = 0; i < n_jobs; i++)
    {
      jobs[i] = draw_job (family, n_jobs, n_machines, random);
      jobs[i].type = i % n_machines;
    }
  if (family == FS_FAMILY_F6 || family == FS_FAMILY_F7)
    level_loads (jobs, n_jobs, n_machines);

  fs_order_shuffle (order, n_jobs, random);
  for (guint i = 0; i < n_jobs; i++)
    {
      const FsJob *job = &jobs[order[i]];
      g_autofree char *name = g_strdup_printf ("J%u", i + 1);
      g_autofree char *type = g_strdup_printf ("%u", job->type + 1);
      const FsJobRow row = { .name = g_string_chunk_insert (strings, name),
                             .r = job->r,
                             .times = (FsTime[]){ job->a, job->b },
                             .q = job->q,
                             .type = g_string_chunk_insert_const (strings, type) };

      fs_row_array_add (rows, row, FS_BOTH_STAGES, 0);
    }
  g_free (jobs);
  return fs_instance_new ((const FsJobRow *) rows->data, n_jobs, family, NULL, NULL);
}
