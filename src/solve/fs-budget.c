#include "fs-budget.h"

#include <glib/gi18n-lib.h>

#include "fs-error.h"

static const FsParam amounts[FS_N_BUDGET_KINDS] = {
  [FS_BUDGET_TIME] = { .id = "time",
                       .kind = FS_PARAM_REAL,
                       .default_value = 1,
                       .min = 0.001,
                       .max = 1e6 },
  [FS_BUDGET_OPERATION] = { .id = "operation",
                            .kind = FS_PARAM_REAL,
                            .default_value = 1,
                            .min = 0.001,
                            .max = 1e4 },
  [FS_BUDGET_EVALUATIONS] = { .id = "evaluations",
                              .kind = FS_PARAM_INTEGER,
                              .default_value = 100000,
                              .min = 1,
                              .max = 1e12 },
};

const FsParam *
fs_budget_get_param (FsBudgetKind kind)
{
  g_return_val_if_fail (kind > FS_BUDGET_NONE && kind < FS_N_BUDGET_KINDS, NULL);
  return &amounts[kind];
}

gboolean
fs_budget_parse (FsBudget *self, const char *text, GError **error)
{
  g_auto (GStrv) sides = g_strsplit (text, "=", 2);
  g_autofree char *shown = fs_excerpt (text);

  for (FsBudgetKind kind = FS_BUDGET_TIME; g_strv_length (sides) == 2 && kind < FS_N_BUDGET_KINDS;
       kind++)
    if (g_str_equal (sides[0], amounts[kind].id))
      {
        self->kind = kind;
        return fs_param_parse (&amounts[kind], sides[1], &self->amount, error);
      }
  return fs_fail (error, FS_ERROR_INVALID,
                  _ ("“%s” is not time=SECONDS, operation=MILLISECONDS or evaluations=N"), shown);
}

char *
fs_budget_format (FsBudget self)
{
  if (self.kind == FS_BUDGET_NONE)
    return NULL;

  g_autofree char *amount = fs_param_format (&amounts[self.kind], self.amount);
  return g_strconcat (amounts[self.kind].id, "=", amount, NULL);
}

char *
fs_budget_describe (FsBudget self)
{
  if (self.kind == FS_BUDGET_TIME)
    return g_strdup_printf (_ ("Each search had a budget of %.15g s."), self.amount);
  if (self.kind == FS_BUDGET_OPERATION)
    return g_strdup_printf (_ ("Each search had a budget of %.15g ms × jobs × stages."),
                            self.amount);
  if (self.kind == FS_BUDGET_EVALUATIONS)
    return g_strdup_printf (_ ("Each search had a budget of %.0f orders to try."), self.amount);
  return NULL;
}

gboolean
fs_budget_equal (FsBudget x, FsBudget y)
{
  g_autofree char *first = fs_budget_format (x);
  g_autofree char *second = fs_budget_format (y);

  /* As text, since that is how a budget comes back from a file. */
  return g_strcmp0 (first, second) == 0;
}

gboolean
fs_budget_check (FsBudget self, const GArray *methods, GError **error)
{
  for (guint i = 0; self.kind == FS_BUDGET_EVALUATIONS && i < methods->len; i++)
    {
      const FsMethod *method = g_array_index (methods, FsSettings, i).method;

      if (method->command != NULL)
        return fs_fail (error, FS_ERROR_INVALID,
                        _ ("The orders that “%s” tries cannot be counted: choose a budget of time"),
                        method->name);
    }
  return TRUE;
}

double
fs_budget_get_seconds (FsBudget self, const FsInstance *instance)
{
  if (self.kind == FS_BUDGET_OPERATION)
    return self.amount / 1000 * instance->n_jobs * instance->shop->n_stages;
  return self.kind == FS_BUDGET_TIME ? self.amount : 0;
}
