#include "fs-method.h"

#include <glib/gi18n-lib.h>

#include "fs-error.h"
#include "fs-start.h"

/* Every method, in the order of the lists that users see. ROW (ts1) stands for fs_method_ts1. */
#define METHODS(ROW)                                                                               \
  ROW (optimal)                                                                                    \
  ROW (branch)                                                                                     \
  ROW (beam)                                                                                       \
  ROW (ts1)                                                                                        \
  ROW (ts2)                                                                                        \
  ROW (ts3)                                                                                        \
  ROW (ts4)                                                                                        \
  ROW (ts5)                                                                                        \
  ROW (ts_combined)                                                                                \
  ROW (annealing)                                                                                  \
  ROW (annealing_tuned)                                                                            \
  ROW (descent)                                                                                    \
  ROW (greedy)                                                                                     \
  ROW (genetic)                                                                                    \
  ROW (h1)                                                                                         \
  ROW (h2)                                                                                         \
  ROW (h3)                                                                                         \
  ROW (h4)                                                                                         \
  ROW (h5)                                                                                         \
  ROW (h6)                                                                                         \
  ROW (h7)                                                                                         \
  ROW (johnson)                                                                                    \
  ROW (palmer)                                                                                     \
  ROW (cds)                                                                                        \
  ROW (gupta)                                                                                      \
  ROW (neh)                                                                                        \
  ROW (neh_full)

#define DECLARE(name) extern const FsMethod fs_method_##name;
#define LIST(name) &fs_method_##name,

METHODS (DECLARE)

static const FsMethod *const methods[] = { METHODS (LIST) };

const FsMethodGroup fs_group_heuristics = { .id = "heuristic",
                                            .name = N_ ("Heuristics"),
                                            .rank = 0 };
const FsMethodGroup fs_group_tabu = { .id = "tabu", .name = N_ ("Tabu search"), .rank = 1 };
const FsMethodGroup fs_group_annealing = { .id = "annealing", .name = N_ ("Annealing"), .rank = 2 };
const FsMethodGroup fs_group_local_search = { .id = "descent",
                                              .name = N_ ("Local search"),
                                              .rank = 3 };
const FsMethodGroup fs_group_population = { .id = "population",
                                            .name = N_ ("Population"),
                                            .rank = 4 };
const FsMethodGroup fs_group_tree_search = { .id = "tree", .name = N_ ("Tree search"), .rank = 5 };
const FsMethodGroup fs_group_exact = { .id = "exact", .name = N_ ("Exact"), .rank = 6 };

guint
fs_method_count (void)
{
  return G_N_ELEMENTS (methods);
}

const FsMethod *
fs_method_at (guint index)
{
  g_return_val_if_fail (index < G_N_ELEMENTS (methods), NULL);
  return methods[index];
}

const FsMethod *
fs_method_find (const char *id)
{
  for (guint i = 0; i < G_N_ELEMENTS (methods); i++)
    if (g_ascii_strcasecmp (methods[i]->id, id) == 0)
      return methods[i];
  return NULL;
}

const char *
fs_method_get_name (const FsMethod *self)
{
  return self->command != NULL ? self->name : _ (self->name);
}

const FsParam *
fs_method_find_param (const FsMethod *self, const char *id)
{
  for (guint i = 0; self->params[i] != NULL; i++)
    if (g_str_equal (self->params[i]->id, id))
      return self->params[i];
  return NULL;
}

FsShopFit
fs_shop_get_fit (const FsShop *shop)
{
  if (fs_shop_is_thesis_shop (shop))
    return FS_FITS_THESIS_SHOP;
  return shop->n_stages <= 3 ? FS_FITS_UP_TO_THREE_STAGES : FS_FITS_ANY_SHOP;
}

gboolean
fs_method_fits (const FsMethod *self, const FsShop *shop)
{
  return self->shops >= fs_shop_get_fit (shop);
}

gboolean
fs_method_is_heuristic (const FsMethod *self)
{
  return self->build != NULL;
}

FsSettings
fs_settings_default (const FsMethod *method)
{
  FsSettings self = { .method = method };

  for (guint i = 0; method->params[i] != NULL; i++)
    {
      g_assert (i < FS_MAX_PARAMS);
      self.values[i] = method->params[i]->default_value;
    }
  return self;
}

double
fs_settings_get (const FsSettings *self, const FsParam *param)
{
  for (guint i = 0; self->method->params[i] != NULL; i++)
    if (self->method->params[i] == param)
      return self->values[i];
  return param->default_value;
}

void
fs_settings_set (FsSettings *self, const FsParam *param, double value)
{
  for (guint i = 0; self->method->params[i] != NULL; i++)
    if (self->method->params[i] == param)
      self->values[i] = value;
}

gboolean
fs_settings_equal (const FsSettings *x, const FsSettings *y)
{
  gboolean are_equal = x->method == y->method;

  for (guint i = 0; are_equal && x->method->params[i] != NULL; i++)
    are_equal = fs_param_values_equal (x->values[i], y->values[i]);
  return are_equal;
}

FsSettings
fs_settings_resolve (const FsSettings *self, const FsInstance *instance)
{
  FsSettings resolved = *self;

  if (fs_settings_get (self, &fs_param_family) == FS_FAMILY_NONE
      && instance->family <= FS_FAMILY_F5)
    fs_settings_set (&resolved, &fs_param_family, instance->family);
  return resolved;
}

FsScope
fs_settings_get_scope (const FsSettings *self)
{
  return fs_settings_get (self, &fs_param_overtaking) != 0 ? FS_SCOPE_ALL : FS_SCOPE_PERMUTATIONS;
}

gboolean
fs_param_fits (const FsParam *param, FsShopFit fit)
{
  return param != &fs_param_overtaking || fit == FS_FITS_THESIS_SHOP;
}

gboolean
fs_settings_fit (const FsSettings *self, FsShopFit fit)
{
  FsSettings mended = *self;

  fs_settings_mend (&mended, fit);
  return self->method->shops >= fit && fs_settings_equal (self, &mended);
}

static gboolean
check_fit (const FsMethod *method, const FsShop *shop, GError **error)
{
  if (method == NULL || fs_method_fits (method, shop))
    return TRUE;
  if (method->shops == FS_FITS_UP_TO_THREE_STAGES)
    return fs_fail (error, FS_ERROR_INVALID,
                    _ ("“%s” is for two or three stages, and this line has %u"), method->id,
                    shop->n_stages);
  return fs_fail (error, FS_ERROR_INVALID,
                  _ ("“%s” is only for a common machine followed by a machine for each type"),
                  method->id);
}

gboolean
fs_settings_check_fit (const FsSettings *self, const FsShop *shop, GError **error)
{
  if (fs_settings_get_scope (self) == FS_SCOPE_ALL && !fs_shop_is_thesis_shop (shop))
    return fs_fail (error, FS_ERROR_INVALID,
                    _ ("“%s” is only for a common machine followed by a machine for each type"),
                    fs_param_overtaking.id);
  return check_fit (self->method, shop, error)
         && check_fit (fs_start_get_heuristic ((guint) fs_settings_get (self, &fs_param_start)),
                       shop, error);
}

void
fs_settings_mend (FsSettings *self, FsShopFit fit)
{
  if (!fs_start_fits ((guint) fs_settings_get (self, &fs_param_start), fit))
    fs_settings_set (self, &fs_param_start, fs_param_start.default_value);
  if (!fs_param_fits (&fs_param_overtaking, fit))
    fs_settings_set (self, &fs_param_overtaking, FALSE);
}

gboolean
fs_settings_parse (FsSettings *self, const char *id, const char *text, GError **error)
{
  const FsParam *param = fs_method_find_param (self->method, id);
  double value;

  if (param == NULL)
    return fs_fail (error, FS_ERROR_INVALID, _ ("%s has no parameter “%s”"), self->method->id, id);
  if (!fs_param_parse (param, text, &value, error))
    {
      g_prefix_error (error, "%s: ", id);
      return FALSE;
    }
  fs_settings_set (self, param, value);
  return TRUE;
}
