/* The Experiment page's Export menu, and its question about runs that would be lost. */
#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-experiment-charts.h"
#include "fs-experiment-page-private.h"
#include "fs-object.h"
#include "fs-result-table-writer.h"

static gboolean
has_table (gpointer page)
{
  const FsSummaryTable *summary = FS_EXPERIMENT_PAGE (page)->summary;

  return summary != NULL && summary->measures->len > 0;
}

static gboolean
has_runs (gpointer page)
{
  const FsExperiment *experiment = fs_experiment_page_get_experiment (page);
  g_autoptr (GPtrArray) finished =
      experiment != NULL ? fs_experiment_list (experiment, FS_TRIAL_FINISHED) : NULL;

  return finished != NULL && finished->len > 0;
}

static FsResultTable *
make_table (gpointer page)
{
  const FsExperimentPage *self = page;

  return fs_result_table_view_copy_table (self->trials != NULL ? self->instances_view
                                                               : self->summary_view);
}

static FsExperiment *
make_runs (gpointer page)
{
  FsExperiment *experiment = fs_experiment_page_get_experiment (page);

  FS_EXPERIMENT_PAGE (page)->n_exported = experiment->n_settled;
  return fs_experiment_ref (experiment);
}

gboolean
fs_experiment_page_has_unsaved_runs (FsExperimentPage *self)
{
  return fs_experiment_runner_is_running (self->runner)
         || (has_runs (self)
             && fs_experiment_page_get_experiment (self)->n_settled > self->n_saved);
}

static void
finish_settling (FsExperimentPage *self, gboolean go_on)
{
  const FsSettled settled = self->settled;

  self->settled = NULL;
  if (settled != NULL)
    settled (go_on, self->settled_data);
}

static void
on_runs_exported (GtkWidget *page, gboolean is_written)
{
  FsExperimentPage *self = FS_EXPERIMENT_PAGE (page);

  if (is_written)
    self->n_saved = self->n_exported;
  g_object_set (self, "has-unsaved-runs", fs_experiment_page_has_unsaved_runs (self), NULL);
  finish_settling (self, is_written);
}

static void
on_answer (GtkWidget *page, const char *answer)
{
  if (g_str_equal (answer, "save"))
    fs_export_to_file (page, (FsExportSource){ .runs = make_runs (page) }, _ ("runs"),
                       fs_table_format_suffix (FS_TABLE_CSV), on_runs_exported);
  else
    finish_settling (FS_EXPERIMENT_PAGE (page), g_str_equal (answer, "discard"));
}

void
fs_experiment_page_settle (FsExperimentPage *self, FsSettled settled, gpointer data)
{
  const FsAnswer answers[] = {
    { "cancel", _ ("_Cancel"), ADW_RESPONSE_DEFAULT },
    { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
    { "save", _ ("_Save as CSV…"), ADW_RESPONSE_SUGGESTED },
  };

  self->settled = settled;
  self->settled_data = data;
  if (!fs_experiment_page_has_unsaved_runs (self))
    finish_settling (self, TRUE);
  else if (!has_runs (self))
    fs_follow (fs_dialog_ask (GTK_WIDGET (self), _ ("Discard the Experiment?"),
                              _ ("It is still running, and has no results yet."), answers, 2),
               "response", on_answer, self);
  else
    fs_follow (
        fs_dialog_ask (
            GTK_WIDGET (self), _ ("Save the Experiment’s Results?"),
            fs_experiment_runner_is_running (self->runner)
                ? _ ("It is still running. The results so far will be lost unless they are saved.")
                : _ ("They are not part of the study, and will be lost unless they are saved."),
            answers, G_N_ELEMENTS (answers)),
        "response", on_answer, self);
}

static FsPicture *
take_picture (FsExperimentPage *self, FsChart *(*make) (const FsExperiment *, FsFilter))
{
  g_autoptr (FsChart) chart = make (fs_experiment_page_get_experiment (self),
                                    fs_sample_chooser_get_filter (self->sample_chooser));

  return fs_picture_new_for_chart (chart);
}

static FsPicture *
make_boxes (gpointer page)
{
  return take_picture (page, fs_experiment_chart_gaps);
}

static FsPicture *
make_profile (gpointer page)
{
  return take_picture (page, fs_experiment_chart_profile);
}

void
fs_experiment_page_offer_exports (FsExperimentPage *self)
{
  static const FsExportable items[] = {
    { N_ ("This _Table"), N_ ("table"), has_table, .make_table = make_table },
    { N_ ("_Box Plots"), N_ ("box-plots"), has_runs, .make_picture = make_boxes },
    { N_ ("Performance _Profile"), N_ ("profile"), has_runs, .make_picture = make_profile },
    { N_ ("Every _Run"), N_ ("runs"), has_runs, .make_runs = make_runs,
      .exported = on_runs_exported },
  };

  fs_export_button_offer (self->experiment_exporter, items, G_N_ELEMENTS (items), self);
}
