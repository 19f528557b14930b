/* What the page's Export menu offers: all of it as it is on screen. */
#include <glib/gi18n.h>

#include "fs-chart-export.h"
#include "fs-schedule-page-private.h"
#include "fs-schedule-table.h"

static gboolean
has_jobs (gpointer page)
{
  return fs_document_get_instance (FS_SCHEDULE_PAGE (page)->document)->n_jobs > 0;
}

static gboolean
has_search (gpointer page)
{
  const FsPlayback *playback = fs_player_get_playback (FS_SCHEDULE_PAGE (page)->player);

  return fs_playback_has_steps (playback) && playback->settings->method->n_plots > 0;
}

/* The table of half an order would pass for all the jobs. */
static gboolean
is_whole (gpointer page)
{
  return has_jobs (page)
         && fs_schedule_is_whole (
             fs_document_get_shown (FS_SCHEDULE_PAGE (page)->document)->schedule);
}

static FsPicture *
make_chart (gpointer page)
{
  return fs_chart_export_gantt (fs_gantt_view_get_gantt (FS_SCHEDULE_PAGE (page)->gantt_view));
}

static FsPicture *
make_curves (gpointer page)
{
  return fs_playback_panel_take_picture (FS_SCHEDULE_PAGE (page)->playback_panel);
}

static FsResultTable *
make_schedule (gpointer page)
{
  return fs_schedule_to_table (fs_document_get_shown (FS_SCHEDULE_PAGE (page)->document)->schedule);
}

static FsTracePart
make_trace (gpointer page)
{
  const FsPlayback *playback = fs_player_get_playback (FS_SCHEDULE_PAGE (page)->player);

  return (FsTracePart){ fs_trace_ref (playback->trace), playback->settings->method,
                        playback->length };
}

void
fs_schedule_page_offer_exports (FsSchedulePage *self)
{
  static const FsExportable items[] = {
    { N_ ("_Gantt Chart"), N_ ("gantt"), has_jobs, .make_picture = make_chart },
    { N_ ("_Curves"), N_ ("curves"), has_search, .make_picture = make_curves },
    { N_ ("_Schedule"), N_ ("schedule"), is_whole, .make_table = make_schedule },
    { N_ ("_Trace of the Search"), N_ ("trace"), has_search, .make_trace = make_trace },
  };

  fs_export_button_offer (self->exporter, items, G_N_ELEMENTS (items), self);
}
