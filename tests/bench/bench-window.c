/* The real window, drawn in software: its peak memory while it plays a million annealing iterations
 * on 150 jobs, and the time that its frames take. */
#include <sys/resource.h>

#include "driver.h"
#include "fs-family.h"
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
play (FsWindow *window, guint n_jobs, guint iterations)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F3, n_jobs, 10, 1);
  g_autofree char *text = g_strdup_printf ("annealing stop-at-bound=off iterations=%u", iterations);
  g_autofree char *what = g_strdup_printf ("Playing %u iterations on %u jobs", iterations, n_jobs);
  const FsSettings settings = test_settings (text);
  Frames frames = { 0 };

  fs_document_reset (fs_window_get_document (window), instance);
  fs_method_chooser_set_settings (FS_METHOD_CHOOSER (gui_find ("method_chooser")), &settings);
  gui_click ("run_button");
  time_frames (window, &frames);
  GUI_WAIT (gui_find ("run_button") != NULL);
  report_frames (window, &frames, what);
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);

  FsWindow *window = gui_launch ();
  const double idle = peak_megabytes ();

  play (window, 150, 1000000);
  g_print ("Peak memory: %.0f MB, %.1f times the idle window's %.0f MB\n", peak_megabytes (),
           peak_megabytes () / idle, idle);
  play (window, 2000, 2000);
  gui_finish ();
  return 0;
}
