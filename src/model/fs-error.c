#include "fs-error.h"

#define EXCERPT_LENGTH 40

GQuark
fs_error_quark (void)
{
  return g_quark_from_static_string ("fs-error");
}

gboolean
fs_fail (GError **error, FsError code, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (FS_ERROR, (gint) code, format, arguments));
  va_end (arguments);
  return FALSE;
}

char *
fs_excerpt (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *excerpt = g_string_new (NULL);
  const char *at = valid;

  for (guint i = 0; i < EXCERPT_LENGTH && *at != '\0'; i++, at = g_utf8_next_char (at))
    {
      const gunichar character = g_utf8_get_char (at);

      g_string_append_unichar (excerpt, g_unichar_iscntrl (character) ? ' ' : character);
    }
  if (*at != '\0')
    g_string_append (excerpt, "…");
  return g_string_free (excerpt, FALSE);
}
