/* The Compare page's Export menu, which offers the results as they are on screen. */
#include <glib/gi18n.h>

#include "fs-compare-page-private.h"
#include "fs-comparison-table.h"

static gboolean
has_results (gpointer page)
{
  return FS_COMPARE_PAGE (page)->shown != NULL;
}

static gboolean
has_seeds (gpointer page)
{
  return has_results (page) && fs_comparison_has_seeds (FS_COMPARE_PAGE (page)->shown);
}

static FsResultTable *
make_table (gpointer page)
{
  return fs_result_table_view_copy_table (FS_COMPARE_PAGE (page)->results);
}

static FsPicture *
make_charts (gpointer page)
{
  /* The copy is laid out for the picture, and the stack on screen keeps its scroll. */
  FsGanttStack stack = *fs_stack_view_get_stack (FS_COMPARE_PAGE (page)->stack_view);

  stack.highlighted = FS_NO_ENTRY;
  return fs_picture_new_for_chart (&stack.chart);
}

static FsPicture *
make_curves (gpointer page)
{
  return fs_picture_new_for_chart (fs_race_panel_get_curves (FS_COMPARE_PAGE (page)->race_panel));
}

static FsPicture *
make_spread (gpointer page)
{
  g_autoptr (FsChart) chart = fs_comparison_plot_seeds (FS_COMPARE_PAGE (page)->shown);

  return fs_picture_new_for_chart (chart);
}

static FsResultTable *
make_seeds (gpointer page)
{
  return fs_comparison_list_seeds (FS_COMPARE_PAGE (page)->shown);
}

void
fs_compare_page_offer_exports (FsComparePage *self)
{
  static const FsExportable items[] = {
    { N_ ("_Table"), N_ ("comparison"), has_results, .make_table = make_table },
    { N_ ("_Gantt Charts"), N_ ("charts"), has_results, .make_picture = make_charts },
    { N_ ("_Curves"), N_ ("curves"), has_results, .make_picture = make_curves },
    { N_ ("_Distributions"), N_ ("seeds"), has_seeds, .make_picture = make_spread },
    { N_ ("Makespan by _Seed"), N_ ("seeds"), has_seeds, .make_table = make_seeds },
  };

  fs_export_button_offer (self->compare_exporter, items, G_N_ELEMENTS (items), self);
}
