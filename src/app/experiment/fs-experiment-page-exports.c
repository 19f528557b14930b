/* What the page's Export menu offers. */
#include <glib/gi18n.h>

#include "fs-experiment-charts.h"
#include "fs-experiment-page-private.h"

static gboolean
has_table (gpointer page)
{
  const FsDigest *digest = FS_EXPERIMENT_PAGE (page)->digest;

  return digest != NULL && digest->measures->len > 0;
}

static gboolean
has_runs (gpointer page)
{
  const FsExperiment *experiment = fs_experiment_page_get_experiment (page);
  g_autoptr (GPtrArray) finished =
      experiment != NULL ? fs_experiment_list (experiment, FS_TRIAL_FINISHED) : NULL;

  return finished != NULL && finished->len > 0;
}

static FsSheet *
make_table (gpointer page)
{
  const FsExperimentPage *self = page;

  return fs_sheet_view_copy_sheet (self->trials != NULL ? self->instances_view : self->digest_view);
}

static FsExperiment *
make_runs (gpointer page)
{
  return fs_experiment_ref (fs_experiment_page_get_experiment (page));
}

static FsPicture *
take_picture (FsExperimentPage *self, FsChart *(*make) (const FsExperiment *, FsFilter))
{
  g_autoptr (FsChart) chart = make (fs_experiment_page_get_experiment (self),
                                    fs_scope_chooser_get_filter (self->scope_chooser));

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
    { N_ ("This _Table"), N_ ("table"), has_table, .make_sheet = make_table },
    { N_ ("_Box Plots"), N_ ("box-plots"), has_runs, .make_picture = make_boxes },
    { N_ ("Performance _Profile"), N_ ("profile"), has_runs, .make_picture = make_profile },
    { N_ ("Every _Run"), N_ ("runs"), has_runs, .make_runs = make_runs },
  };

  fs_export_button_offer (self->experiment_exporter, items, G_N_ELEMENTS (items), self);
}
