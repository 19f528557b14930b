/* The controls that give every search the same budget. :is-set says whether one is chosen, and
 * ::changed follows each change. */
#pragma once

#include <gtk/gtk.h>

#include "fs-budget.h"

#define FS_TYPE_BUDGET_CHOOSER (fs_budget_chooser_get_type ())
G_DECLARE_FINAL_TYPE (FsBudgetChooser, fs_budget_chooser, FS, BUDGET_CHOOSER, GtkBox)

gboolean fs_budget_chooser_read (FsBudgetChooser *self, FsBudget *budget, GError **error);
void fs_budget_chooser_set (FsBudgetChooser *self, FsBudget budget);
