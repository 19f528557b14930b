#include "fs-experiment-design.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-error.h"
#include "fs-family.h"
#include "fs-sweep.h"
#include "fs-taillard.h"

#define SEPARATORS ",; "

static GArray *
list_methods (const char *const *ids, gsize n_ids)
{
  GArray *methods = g_array_new (FALSE, FALSE, sizeof (FsSettings));

  for (gsize i = 0; i < n_ids; i++)
    {
      const FsSettings settings = fs_settings_default (fs_method_find (ids[i]));

      g_array_append_val (methods, settings);
    }
  return methods;
}

FsExperimentDesign *
fs_experiment_design_new_thesis (void)
{
  static const char *const ids[] = { "h1",          "h2",        "h3",      "h4",     "h5",
                                     "h6",          "h7",        "johnson", "palmer", "neh",
                                     "ts1",         "ts2",       "ts3",     "ts4",    "ts5",
                                     "ts-combined", "annealing", "optimal" };
  FsExperimentDesign *self = g_new (FsExperimentDesign, 1);

  *self = (FsExperimentDesign){
    .families = { { FS_FAMILY_F1, FS_FAMILY_F2, FS_FAMILY_F3, FS_FAMILY_F4, FS_FAMILY_F5 }, 5 },
    .sizes = { { 20, 50, 100, 150 }, 4 },
    .machines = { { 5, 10 }, 2 },
    .count = 20,
    .seed = 1,
    .methods = list_methods (ids, G_N_ELEMENTS (ids)),
    .calibrates = TRUE,
  };
  return self;
}

FsExperimentDesign *
fs_experiment_design_new_taillard (void)
{
  static const char *const ids[] = { "palmer",    "cds",    "gupta",  "neh",
                                     "annealing", "greedy", "genetic" };
  FsExperimentDesign *self = g_new (FsExperimentDesign, 1);

  *self = (FsExperimentDesign){
    .families = { { FS_FAMILY_TAILLARD }, 1 },
    .sizes = { { 20, 50, 100, 200, 500 }, 5 },
    .machines = { { 5, 10, 20 }, 3 },
    .count = FS_TAILLARD_CLASS,
    .seed = 1,
    .methods = list_methods (ids, G_N_ELEMENTS (ids)),
  };
  return self;
}

void
fs_experiment_design_free (FsExperimentDesign *self)
{
  g_array_unref (self->methods);
  g_free (self->folder);
  g_free (self);
}

FsExperimentDesign *
fs_experiment_design_copy (const FsExperimentDesign *self)
{
  FsExperimentDesign *copy = g_memdup2 (self, sizeof *self);

  copy->folder = g_strdup (self->folder);
  copy->methods = g_array_copy (self->methods);
  return copy;
}

guint
fs_experiment_design_find_method (const FsExperimentDesign *self, const FsSettings *settings)
{
  for (guint i = 0; i < self->methods->len; i++)
    if (fs_settings_equal (&g_array_index (self->methods, FsSettings, i), settings))
      return i;
  return FS_NO_METHOD;
}

void
fs_experiment_design_add_methods (FsExperimentDesign *self, const GArray *methods)
{
  for (guint i = 0; i < methods->len; i++)
    if (fs_experiment_design_find_method (self, &g_array_index (methods, FsSettings, i))
        == FS_NO_METHOD)
      g_array_append_val (self->methods, g_array_index (methods, FsSettings, i));
}

gboolean
fs_experiment_design_has_methods_of (const FsExperimentDesign *self,
                                     const FsExperimentDesign *other)
{
  for (guint i = 0; i < other->methods->len; i++)
    if (fs_experiment_design_find_method (self, &g_array_index (other->methods, FsSettings, i))
        == FS_NO_METHOD)
      return FALSE;
  return TRUE;
}

void
fs_experiment_design_drop_misfits (FsExperimentDesign *self)
{
  for (guint i = self->methods->len; self->drops_misfits && self->methods->len > 1 && i-- > 0;)
    if (!fs_settings_fit (&g_array_index (self->methods, FsSettings, i), self->folder_fit))
      g_array_remove_index (self->methods, i);
}

gboolean
fs_experiment_design_needs_calibration (const FsExperimentDesign *self)
{
  return self->calibrates && !fs_experiment_design_has_lines (self);
}

static gboolean
have_same_instances (const FsExperimentDesign *x, const FsExperimentDesign *y)
{
  if (x->folder != NULL || y->folder != NULL)
    return x->folder != NULL && y->folder != NULL && x->seed == y->seed;
  return fs_levels_equal (&x->families, &y->families) && fs_levels_equal (&x->sizes, &y->sizes)
         && fs_levels_equal (&x->machines, &y->machines) && x->count == y->count
         && x->seed == y->seed;
}

gboolean
fs_experiment_design_check_alike (const FsExperimentDesign *self, const FsExperimentDesign *other,
                                  GError **error)
{
  if (!have_same_instances (self, other))
    return fs_fail (error, FS_ERROR_INVALID, _ ("It is of another design: it has other instances"));
  return fs_budget_equal (self->budget, other->budget)
         || fs_fail (error, FS_ERROR_INVALID, _ ("It is of another design: it has another budget"));
}

static int
compare_groups (gconstpointer x, gconstpointer y)
{
  return ((const FsSettings *) x)->method->group->rank
         - ((const FsSettings *) y)->method->group->rank;
}

void
fs_experiment_design_sort_methods (FsExperimentDesign *self)
{
  g_array_sort (self->methods, compare_groups);
}

static gboolean
has_family (const FsExperimentDesign *self, FsFamily family)
{
  for (guint i = 0; self->folder == NULL && i < self->families.length; i++)
    if (self->families.values[i] == family)
      return TRUE;
  return FALSE;
}

gboolean
fs_experiment_design_has_taillard (const FsExperimentDesign *self)
{
  return self->folder_has_taillard || has_family (self, FS_FAMILY_TAILLARD);
}

gboolean
fs_experiment_design_has_lines (const FsExperimentDesign *self)
{
  return self->folder_fit != FS_FITS_THESIS_SHOP || has_family (self, FS_FAMILY_LINE)
         || has_family (self, FS_FAMILY_TAILLARD);
}

guint
fs_experiment_design_count_cell (const FsExperimentDesign *self, FsFamily family, guint n_jobs,
                                 guint n_machines)
{
  if (family != FS_FAMILY_TAILLARD)
    return self->count;
  return fs_taillard_find (n_jobs, n_machines, self->seed) > 0
             ? MIN (self->count, FS_TAILLARD_CLASS + 1 - self->seed)
             : 0;
}

guint
fs_experiment_design_count_generated (const FsExperimentDesign *self)
{
  guint count = 0;

  for (guint f = 0; f < self->families.length; f++)
    for (guint m = 0; m < self->machines.length; m++)
      for (guint n = 0; n < self->sizes.length; n++)
        count += fs_experiment_design_count_cell (self, (FsFamily) self->families.values[f],
                                                  self->sizes.values[n], self->machines.values[m]);
  return count;
}

static guint
get_greatest (const FsLevels *levels)
{
  return levels->length > 0 ? levels->values[levels->length - 1] : 0;
}

FsShop *
fs_experiment_design_make_longest_line (const FsExperimentDesign *self)
{
  static const FsStage stages[FS_MAX_STAGES] = { { .kind = FS_STAGE_COMMON } };

  if (self->folder != NULL || !fs_experiment_design_has_lines (self))
    return NULL;
  return fs_shop_new (stages, CLAMP (get_greatest (&self->machines), FS_MIN_STAGES, FS_MAX_STAGES),
                      NULL, 0);
}

static gboolean
check_lines (const FsExperimentDesign *self, GError **error)
{
  g_autoptr (FsShop) line = fs_experiment_design_make_longest_line (self);

  if (has_family (self, FS_FAMILY_LINE)
      && (!fs_family_check_size (FS_FAMILY_LINE, 1, self->machines.values[0], error)
          || !fs_family_check_size (FS_FAMILY_LINE, get_greatest (&self->sizes),
                                    get_greatest (&self->machines), error)))
    return FALSE;
  for (guint i = 0; line != NULL && i < self->methods->len; i++)
    if (!fs_settings_check_fit (&g_array_index (self->methods, FsSettings, i), line, error))
      return FALSE;
  return TRUE;
}

gboolean
fs_experiment_design_check (const FsExperimentDesign *self, GError **error)
{
  const FsParam *swept = self->budget.kind != FS_BUDGET_NONE ? fs_sweep_find (self->methods) : NULL;

  if (self->methods->len == 0)
    return fs_fail (error, FS_ERROR_INVALID, _ ("Choose at least one method"));
  if (!fs_budget_check (self->budget, self->methods, error))
    return FALSE;
  if (swept != NULL && g_str_equal (swept->id, "iterations"))
    return fs_fail (error, FS_ERROR_INVALID,
                    _ ("Iterations cannot be swept with a budget, which takes their place"));
  if (self->folder != NULL)
    return TRUE;
  if (self->families.length == 0)
    return fs_fail (error, FS_ERROR_INVALID, _ ("Choose at least one family"));
  if (fs_experiment_design_count_generated (self) == 0)
    return fs_fail (error, FS_ERROR_INVALID, _ ("Taillard has no instance of that size"));
  if (fs_experiment_design_count_generated (self) > FS_MAX_TRIALS)
    return fs_fail (error, FS_ERROR_LIMIT, _ ("Too many instances: %u, where the limit is %u"),
                    fs_experiment_design_count_generated (self), FS_MAX_TRIALS);
  return check_lines (self, error);
}

gboolean
fs_levels_add (FsLevels *self, guint value)
{
  guint at = 0;

  while (at < self->length && self->values[at] < value)
    at++;
  if (at < self->length && self->values[at] == value)
    return TRUE;
  if (self->length == FS_MAX_LEVELS)
    return FALSE;

  memmove (self->values + at + 1, self->values + at, (self->length++ - at) * sizeof *self->values);
  self->values[at] = value;
  return TRUE;
}

gboolean
fs_levels_equal (const FsLevels *x, const FsLevels *y)
{
  return x->length == y->length
         && memcmp (x->values, y->values, x->length * sizeof *x->values) == 0;
}

gboolean
fs_levels_parse (FsLevels *self, const char *text, guint max, GError **error)
{
  g_auto (GStrv) words = g_strsplit_set (text, SEPARATORS, -1);

  self->length = 0;
  for (guint i = 0; words[i] != NULL; i++)
    {
      g_autofree char *excerpt = fs_excerpt (words[i]);
      guint64 value;

      if (words[i][0] == '\0')
        continue;
      if (!g_ascii_string_to_unsigned (words[i], 10, 1, max, &value, NULL))
        return fs_fail (error, FS_ERROR_INVALID, _ ("“%s” is not a whole number from 1 to %u"),
                        excerpt, max);
      if (!fs_levels_add (self, (guint) value))
        return fs_fail (error, FS_ERROR_LIMIT, _ ("Too many values: the limit is %u"),
                        FS_MAX_LEVELS);
    }
  return self->length > 0 || fs_fail (error, FS_ERROR_INVALID, _ ("Give at least one number"));
}

gboolean
fs_levels_parse_families (FsLevels *self, const char *text, GError **error)
{
  g_auto (GStrv) words = g_strsplit_set (text, SEPARATORS, -1);

  self->length = 0;
  for (guint i = 0; words[i] != NULL; i++)
    {
      g_autofree char *excerpt = fs_excerpt (words[i]);
      const FsFamily family = fs_family_from_name (words[i]);

      if (family != FS_FAMILY_NONE)
        fs_levels_add (self, family);
      else if (words[i][0] != '\0')
        return fs_fail (error, FS_ERROR_INVALID,
                        _ ("“%s” is not one of F1 to F8, line and taillard"), excerpt);
    }
  return TRUE;
}

char *
fs_levels_to_text (const FsLevels *self)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < self->length; i++)
    g_string_append_printf (text, "%s%u", i > 0 ? ", " : "", self->values[i]);
  return g_string_free (text, FALSE);
}
