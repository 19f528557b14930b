#include "fs-experiment-design.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-error.h"
#include "fs-family.h"

#define SEPARATORS ",; "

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
    .methods = g_array_new (FALSE, FALSE, sizeof (FsSettings)),
    .calibrates = TRUE,
  };
  for (gsize i = 0; i < G_N_ELEMENTS (ids); i++)
    {
      const FsSettings settings = fs_settings_default (fs_method_find (ids[i]));

      g_array_append_val (self->methods, settings);
    }
  return self;
}

void
fs_experiment_design_free (FsExperimentDesign *self)
{
  g_array_unref (self->methods);
  g_free (self->folder);
  g_free (self);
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

guint
fs_experiment_design_count_generated (const FsExperimentDesign *self)
{
  return self->families.length * self->sizes.length * self->machines.length * self->count;
}

gboolean
fs_experiment_design_check (const FsExperimentDesign *self, GError **error)
{
  if (self->methods->len == 0)
    return fs_fail (error, FS_ERROR_INVALID, _ ("Choose at least one method"));
  if (self->folder != NULL)
    return TRUE;
  if (fs_experiment_design_count_generated (self) == 0)
    return fs_fail (error, FS_ERROR_INVALID, _ ("Choose at least one family"));
  if (fs_experiment_design_count_generated (self) > FS_MAX_TRIALS)
    return fs_fail (error, FS_ERROR_LIMIT, _ ("Too many instances: %u, where the limit is %u"),
                    fs_experiment_design_count_generated (self), FS_MAX_TRIALS);
  return TRUE;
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
        return fs_fail (error, FS_ERROR_INVALID, _ ("“%s” is not one of %s to %s"), excerpt,
                        fs_family_name (FS_FAMILY_F1), fs_family_name (FS_N_FAMILIES - 1));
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
