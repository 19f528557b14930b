#include "fs-progress-line.h"

#include <glib/gi18n-lib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "fs-console.h"

#define SECONDS_BEFORE_FIRST 0.5
#define SECONDS_BETWEEN 0.1
#define DEFAULT_WIDTH 80
#define ERASE_LINE "\r\033[K"

static glong
terminal_width (void)
{
  struct winsize size = { 0 };

  return ioctl (STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col
                                                                          : DEFAULT_WIDTH;
}

static char *
describe (const FsProgress *progress)
{
  if (progress->best == FS_TIME_INFINITE)
    return g_strdup_printf (_ ("%.1f s: building an order"), progress->seconds);
  if (progress->planned_iterations == 0)
    return g_strdup_printf (_ ("%.1f s: best %s, bound %s, iteration %u"), progress->seconds,
                            fs_time_label (progress->best).str, fs_time_label (progress->bound).str,
                            progress->iteration);
  return g_strdup_printf (_ ("%.1f s: best %s, bound %s, iteration %u of %u"), progress->seconds,
                          fs_time_label (progress->best).str, fs_time_label (progress->bound).str,
                          progress->iteration, progress->planned_iterations);
}

FsProgressLine
fs_progress_line_start (void)
{
  return (FsProgressLine){
    .is_on = isatty (STDERR_FILENO) && g_strcmp0 (g_getenv ("TERM"), "dumb") != 0,
    .started = g_get_monotonic_time (),
  };
}

void
fs_progress_line_show (FsProgressLine *self, const char *text)
{
  const double seconds = (double) (g_get_monotonic_time () - self->started) / G_USEC_PER_SEC;

  if (!self->is_on || seconds < MAX (SECONDS_BEFORE_FIRST, self->drawn_at + SECONDS_BETWEEN))
    return;

  /* A line that wrapped could not be erased. */
  g_autofree char *fitted =
      g_utf8_substring (text, 0, MIN (g_utf8_strlen (text, -1), terminal_width () - 1));
  g_autofree char *line = g_strconcat (ERASE_LINE, fitted, NULL);

  fs_console_write_error (line);
  self->drawn_at = seconds;
}

static void
on_progress (const FsProgress *progress, gpointer self)
{
  g_autofree char *text = describe (progress);

  fs_progress_line_show (self, text);
}

void
fs_progress_line_attach (FsProgressLine *self, FsRequest *request)
{
  *self = fs_progress_line_start ();
  request->on_progress = self->is_on ? on_progress : NULL;
  request->progress_data = self;
}

void
fs_progress_line_erase (const FsProgressLine *self)
{
  if (self->drawn_at > 0)
    fs_console_write_error (ERASE_LINE);
}
