#include "fs-reader-notes.h"

void
fs_notes_add (GPtrArray *notes, const char *format, ...)
{
  va_list arguments;

  if (notes == NULL)
    return;

  va_start (arguments, format);
  g_ptr_array_add (notes, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}
