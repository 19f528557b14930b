#include "fs-console.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <stdio.h>

/* The cause of the first failed write to standard output, or 0. */
static int write_failure;

static gboolean
write_text (FILE *stream, const char *text)
{
  /* Arguments that a message quotes may be in any encoding. */
  g_autofree char *valid = g_utf8_make_valid (text, -1);

  return fputs (valid, stream) != EOF;
}

void
fs_print (const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  if (write_failure == 0 && !write_text (stdout, text))
    write_failure = errno;
}

void
fs_console_write_error (const char *text)
{
  /* A failure here has nowhere left to be reported. */
  write_text (stderr, text);
}

void
fs_complain (const char *subject, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_autofree char *line = subject != NULL ? g_strdup_printf ("flowshop: %s: %s\n", subject, message)
                                          : g_strdup_printf ("flowshop: %s\n", message);
  fs_console_write_error (line);
}

gboolean
fs_console_flush (void)
{
  static gboolean has_complained;

  if (write_failure == 0 && fflush (stdout) != 0)
    write_failure = errno;
  if (write_failure != 0 && !has_complained)
    {
      fs_complain (NULL, _ ("Standard output could not be written: %s"),
                   g_strerror (write_failure));
      has_complained = TRUE;
    }
  return write_failure == 0;
}

void
fs_complain_by_line (const char *subject, const char *message)
{
  g_auto (GStrv) lines = g_strsplit (message, "\n", -1);

  for (guint i = 0; lines[i] != NULL; i++)
    fs_complain (subject, "%s", lines[i]);
}
