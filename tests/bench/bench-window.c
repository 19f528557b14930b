/* The real window, drawn in software: its peak memory while it plays a million annealing iterations
 * on 150 jobs, and the time that its frames take. */
#include <sys/resource.h>

#include "driver.h"
#include "fs-edit.h"
#include "fs-family.h"
#include "fs-gantt-view.h"
#include "fs-method-chooser.h"
#include "support.h"

typedef struct
{
  gint64 began, total;
  guint count;
} Frames;

static double
peak_megabytes (void)
{
  struct rusage usage;

  getrusage (RUSAGE_SELF, &usage);
  return (double) usage.ru_maxrss * 1024 / 1e6;
}

static void
begin_frame (Frames *frames)
{
  frames->began = g_get_monotonic_time ();
}

static void
end_frame (Frames *frames)
{
  frames->total += g_get_monotonic_time () - frames->began;
  frames->count++;
}

static void
time_frames (FsWindow *window, Frames *frames)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (window));

  *frames = (Frames){ 0 };

  g_signal_connect_swapped (clock, "before-paint", G_CALLBACK (begin_frame), frames);
  g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (end_frame), frames);
}

static void
report_frames (FsWindow *window, Frames *frames, const char *what)
{
  g_signal_handlers_disconnect_by_data (gtk_widget_get_frame_clock (GTK_WIDGET (window)), frames);
  g_print ("%s: %.1f ms a frame, over %u frames\n", what,
           (double) frames->total / 1000 / frames->count, frames->count);
}

static void
play (FsWindow *window, FsFamily family, guint n_jobs, guint iterations)
{
  g_autoptr (FsInstance) instance =
      fs_family_generate (family, n_jobs, family == FS_FAMILY_LINE ? 20 : 10, 1);
  g_autofree char *text = g_strdup_printf ("annealing stop-at-bound=off iterations=%u", iterations);
  g_autofree char *what = g_strdup_printf ("Playing %u iterations on %u jobs and %u stages",
                                           iterations, n_jobs, instance->shop->n_stages);
  const FsSettings settings = test_settings (text);
  Frames frames = { 0 };

  gui_load (instance);
  fs_method_chooser_set_settings (FS_METHOD_CHOOSER (gui_find ("method_chooser")), &settings);
  gui_click ("run_button");
  time_frames (window, &frames);
  GUI_WAIT (gui_find ("run_button") != NULL);
  report_frames (window, &frames, what);
}

/* Real events on the largest table: a scroll, an edit, and a bar dragged across the chart. */
static void
work_by_hand (FsWindow *window)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F3, FS_MAX_JOBS, 10, 1);
  g_autoptr (GTimer) timer = g_timer_new ();
  Frames frames = { 0 };

  gui_load (instance);
  gui_click_on (gui_cell (3, FS_FIELD_B));
  time_frames (window, &frames);
  gui_xdotool ("click --repeat 100 --delay 20 5");
  report_frames (window, &frames, "Scrolling 20000 rows");

  g_timer_start (timer);
  g_autoptr (FsInstance) edited = fs_edit_set_cell (instance, 3, FS_FIELD_B, "3", NULL);
  fs_document_set_jobs (fs_window_get_document (window), edited, "Edit");
  g_print ("One edit of 20000 rows: %.0f ms\n", 1000 * g_timer_elapsed (timer, NULL));
  gui_settle ();

  const FsGantt *gantt = fs_gantt_view_get_gantt (FS_GANTT_VIEW (gui_find ("gantt_view")));
  gui_point_at (gui_find ("gantt_view"), gantt->area.x + 40,
                fs_gantt_get_lane (gantt, 0).bar_top + 4);
  gui_xdotool ("mousedown 1");
  time_frames (window, &frames);
  for (guint i = 0; i < 30; i++)
    gui_xdotool ("mousemove_relative 10 0");
  report_frames (window, &frames, "Dragging one of 20000 bars");
  gui_release ();
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);

  FsWindow *window = gui_launch ();
  const double idle = peak_megabytes ();

  play (window, FS_FAMILY_F3, 150, 1000000);
  g_print ("Peak memory: %.0f MB, %.1f times the idle window's %.0f MB\n", peak_megabytes (),
           peak_megabytes () / idle, idle);
  play (window, FS_FAMILY_F3, 2000, 2000);
  play (window, FS_FAMILY_LINE, 500, 2000);
  work_by_hand (window);
  gui_finish ();
  return 0;
}
