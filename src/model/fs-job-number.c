#include "fs-job-number.h"

#include <string.h>

/* A number may be this long even among a few jobs. */
#define SHORT_NUMBER 2
/* Or this long, if it is all of a name: any other number would be taken for another job's. */
#define BARE_NUMBER 6

static const char *
find_digits (const char *name)
{
  const char *digits = name + strlen (name);

  while (digits > name && g_ascii_isdigit (digits[-1]))
    digits--;
  return digits;
}

gboolean
fs_job_names_hold_numbers (const FsJobRow *rows, guint n_rows)
{
  if (n_rows == 0)
    return TRUE;

  const gsize prefix = (gsize) (find_digits (rows[0].name) - rows[0].name);
  gsize most_digits = prefix > 0 ? SHORT_NUMBER : BARE_NUMBER;
  gboolean has_padding = FALSE;
  gboolean are_as_long = TRUE;

  for (guint rest = n_rows; prefix > 0 && rest >= 100; rest /= 10)
    most_digits++;
  for (guint i = 0; i < n_rows; i++)
    {
      const char *digits = find_digits (rows[i].name);

      if (digits != rows[i].name + prefix || strncmp (rows[i].name, rows[0].name, prefix) != 0
          || digits[0] == '\0' || strlen (digits + strspn (digits, "0")) > most_digits)
        return FALSE;
      has_padding |= digits[0] == '0' && digits[1] != '\0';
      are_as_long &= strlen (digits) == strlen (rows[0].name + prefix);
    }
  /* J01 and J1 would share a number. */
  return !has_padding || are_as_long;
}

guint
fs_job_get_number (const FsInstance *instance, guint job)
{
  return instance->names_hold_numbers
             ? (guint) g_ascii_strtoull (find_digits (instance->rows[job].name), NULL, 10)
             : job + 1;
}
