/* Writes to standard output and standard error. Text goes out as UTF-8 whatever the locale, where
 * g_print() would turn the names of jobs into question marks under LC_ALL=C. */
#pragma once

#include <glib.h>

void fs_print (const char *format, ...) G_GNUC_PRINTF (1, 2);
/* One line on standard error. @subject is a file, or NULL. */
void fs_complain (const char *subject, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* Names @subject on every line. */
void fs_complain_by_line (const char *subject, const char *message);
/* Returns whether all that was printed has been written. It complains the first time it has not. */
gboolean fs_console_flush (void);
/* For a line that is not a message, such as progress. */
void fs_console_write_error (const char *text);
