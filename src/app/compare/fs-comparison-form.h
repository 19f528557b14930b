/* The Compare page's sidebar, where the user chooses what to compare. ::run is a request from a
 * parameter dialog. */
#pragma once

#include <adwaita.h>

#include "fs-document.h"

#define FS_TYPE_COMPARISON_FORM (fs_comparison_form_get_type ())
G_DECLARE_FINAL_TYPE (FsComparisonForm, fs_comparison_form, FS, COMPARISON_FORM, GtkBox)

void fs_comparison_form_set_document (FsComparisonForm *self, FsDocument *document);
/* No method is ticked, and there is no kept schedule. */
gboolean fs_comparison_form_is_empty (FsComparisonForm *self);
/* (transfer full): the FsSettings of the ticked methods. The ticked schedules join @comparison. */
GArray *fs_comparison_form_read (FsComparisonForm *self, FsComparison *comparison);
guint fs_comparison_form_read_n_seeds (FsComparisonForm *self);
/* 0 with a budget. */
double fs_comparison_form_read_time_limit (FsComparisonForm *self);
gboolean fs_comparison_form_read_budget (FsComparisonForm *self, FsBudget *budget, GError **error);
/* Whether the ticked methods may run: see fs_programs_may_run(). After a yes, ::run comes. */
gboolean fs_comparison_form_may_run (FsComparisonForm *self);
void fs_comparison_form_tick_all (FsComparisonForm *self);
/* Brings back the methods, the seeds and the budget of @comparison, so that Run repeats it. */
void fs_comparison_form_recall (FsComparisonForm *self, const FsComparison *comparison);
