#include "fs-program-run.h"

#include <glib/gi18n-lib.h>
#include <signal.h>
#include <string.h>

#include "fs-child.h"
#include "fs-error.h"
#include "fs-job-file.h"

#define POLL_MILLISECONDS 2
#define MOST_IDLE_LINES 100000
#define MOST_ERROR_MEGABYTES 16
#define ERROR_BYTES_KEPT 1000
#define ERROR_LINES_SHOWN 6
/* A name in quotes, with every quote in it doubled, and room around it. */
#define MOST_BYTES_A_JOB ((gsize) 8 * FS_MAX_NAME_LENGTH)

/* Follows what a program prints. */
typedef struct
{
  FsRun *run;
  /* The output that is not yet a whole line, and the end of standard error. */
  GString *out, *err;
  gsize n_error_bytes;
  guint n_lines;
  /* Those that brought no better order. */
  guint n_idle_lines;
} Listener;

static void
listener_clear (Listener *self)
{
  g_string_free (self->out, TRUE);
  g_string_free (self->err, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Listener, listener_clear)

static GStrv
set_number (GStrv environment, const char *name, double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  return g_environ_setenv (environment, name, g_ascii_formatd (text, sizeof text, "%.15g", value),
                           TRUE);
}

static FsChild *
start (const FsRun *run, const char *const *arguments, GError **error)
{
  g_autoptr (GBytes) jobs = fs_jobs_to_csv (run->instance);
  /* Python would otherwise hold its orders back until it ends. */
  g_auto (GStrv) environment = g_environ_setenv (g_get_environ (), "PYTHONUNBUFFERED", "1", TRUE);

  environment = set_number (environment, "FLOWSHOP_SEED", fs_run_get (run, &fs_param_seed));
  environment = set_number (environment, "FLOWSHOP_TIME_LIMIT", fs_run_get_time_limit (run));
  return fs_child_start (arguments, (const char *const *) environment, jobs, error);
}

static gboolean
has_order (const FsRun *run)
{
  return run->best < FS_TIME_INFINITE;
}

/* Returns whether it is the best so far. */
static gboolean
offer_order (FsRun *run, const guint *order)
{
  const FsTime makespan = fs_run_evaluate (run, order);

  if (makespan >= run->best)
    return FALSE;
  fs_order_assign (run->order, order, run->instance->n_jobs);
  run->makespan = makespan;
  run->iteration++;
  fs_run_record (run, (FsEvent){ .kind = FS_EVENT_REBUILD, .proved = run->proved });
  return TRUE;
}

/* Names come back as the CSV had them, where one may be guarded, or hold a semicolon. Anything that
 * is not a cell for each job is read as a user's order is. */
static guint *
parse_order (const FsInstance *instance, const char *line, GError **error)
{
  g_autoptr (FsGrid) grid = fs_grid_new (line, FS_DELIMITER_COMMA, NULL);
  g_autoptr (GString) quoted = g_string_new (NULL);

  if (grid == NULL || grid->n_rows != 1 || grid->rows[0].length != instance->n_jobs)
    return fs_order_parse (instance, line, error);
  for (guint i = 0; i < instance->n_jobs; i++)
    {
      g_autoptr (GString) name = g_string_new (fs_grid_get (grid, 0, i));

      g_string_replace (name, "\"", "\"\"", 0);
      g_string_append_printf (quoted, "\"%s\",", name->str);
    }
  return fs_order_parse (instance, quoted->str, error);
}

static gboolean
take_line (Listener *self, const char *bytes, gsize length, GError **error)
{
  g_autofree char *line = g_strstrip (g_utf8_make_valid (bytes, (gssize) length));
  g_autofree guint *order = line[0] != '\0' ? parse_order (self->run->instance, line, error) : NULL;

  self->n_lines++;
  if (line[0] != '\0' && order == NULL)
    {
      /* Translators: the cause follows, such as “Position 2: “J1” comes twice”. */
      g_prefix_error (
          error,
          _ ("Line %u of its output is not an order of the jobs, and all else belongs on standard error. "),
          self->n_lines);
      return FALSE;
    }
  if (order != NULL && offer_order (self->run, order))
    return TRUE;
  return ++self->n_idle_lines <= MOST_IDLE_LINES
         || fs_fail (error, FS_ERROR_LIMIT,
                     _ ("It floods its output: more than %u lines had no better order"),
                     MOST_IDLE_LINES);
}

static gboolean
take_output (Listener *self, GError **error)
{
  const char *at = self->out->str;
  const char *const last = at + self->out->len;

  self->n_error_bytes += self->err->len - MIN (self->err->len, ERROR_BYTES_KEPT);
  g_string_erase (self->err, 0, (gssize) (self->err->len - MIN (self->err->len, ERROR_BYTES_KEPT)));
  for (const char *end; (end = memchr (at, '\n', (gsize) (last - at))) != NULL; at = end + 1)
    if (!take_line (self, at, (gsize) (end - at), error))
      return FALSE;
  g_string_erase (self->out, 0, at - self->out->str);

  if (self->out->len > MOST_BYTES_A_JOB * self->run->instance->n_jobs)
    return fs_fail (error, FS_ERROR_LIMIT,
                    _ ("It floods its output: line %u is longer than any order"),
                    self->n_lines + 1);
  return self->n_error_bytes < (gsize) MOST_ERROR_MEGABYTES << 20
         || fs_fail (error, FS_ERROR_LIMIT,
                     _ ("It floods its standard error, with more than %u MB"),
                     MOST_ERROR_MEGABYTES);
}

/* Of a program that has ended by itself. Its last line need not end in a line break. */
static gboolean
check_exit (Listener *self, int status, GError **error)
{
  if (status < 0)
    return fs_fail (error, FS_ERROR_INVALID, _ ("It crashed, with signal %d (%s)"), -status,
                    g_strsignal (-status));
  if (status > 0)
    return fs_fail (error, FS_ERROR_INVALID, _ ("It ended with exit status %d"), status);
  return take_line (self, self->out->str, self->out->len, error)
         && (has_order (self->run)
             || fs_fail (error, FS_ERROR_INVALID, _ ("It ended without printing an order")));
}

static gboolean
listen_to (Listener *self, FsChild *child, GError **error)
{
  FsRun *run = self->run;
  gboolean is_cut_off = FALSE;

  for (gboolean goes_on = TRUE; goes_on;)
    {
      goes_on = fs_child_read (child, POLL_MILLISECONDS, self->out, self->err);
      if (!take_output (self, error))
        return FALSE;
      if (goes_on)
        fs_run_poll_now (run);
      if (goes_on && (fs_run_poll (run, 0) || fs_run_has_met_bound (run)))
        {
          fs_child_kill (child);
          is_cut_off = TRUE;
        }
    }

  /* One that fails as it is cut off has still failed. */
  if (!is_cut_off || fs_child_get_status (child) != -SIGKILL)
    return check_exit (self, fs_child_get_status (child), error);
  if (has_order (run))
    return TRUE;
  if (run->ending == FS_ENDING_STOPPED)
    return fs_fail (error, FS_ERROR_INVALID, _ ("It was stopped before it had printed an order"));
  return fs_fail (
      error, FS_ERROR_LIMIT,
      _ ("It printed no order in its %.15g s. It has to print one early, and to flush its output"),
      fs_run_get_time_limit (run));
}

/* As plain text, which cannot command the user's terminal. */
static void
append_last_lines (GString *text, const GString *err)
{
  g_autofree char *valid = g_strchomp (g_utf8_make_valid (err->str, (gssize) err->len));
  g_auto (GStrv) lines = g_strsplit (valid, "\n", -1);
  const guint n_lines = g_strv_length (lines);

  if (n_lines > 0)
    g_string_append_printf (text, "\n%s", _ ("Its last lines of standard error:"));
  for (guint i = n_lines - MIN (n_lines, ERROR_LINES_SHOWN); i < n_lines; i++)
    {
      g_string_append (text, "\n  ");
      for (const char *at = lines[i]; *at != '\0'; at = g_utf8_next_char (at))
        g_string_append_unichar (
            text, g_unichar_isprint (g_utf8_get_char (at)) ? g_utf8_get_char (at) : ' ');
    }
}

void
fs_program_run (FsRun *run, const char *const *arguments)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FsChild) child = start (run, arguments, &error);
  g_auto (Listener) listener = { .run = run,
                                 .out = g_string_new (NULL),
                                 .err = g_string_new (NULL) };

  if (child != NULL && listen_to (&listener, child, &error))
    return;

  g_autoptr (GString) failure = g_string_new (error->message);

  g_string_append_c (failure, '.');
  append_last_lines (failure, listener.err);
  fs_run_fail (run, failure->str);
}
