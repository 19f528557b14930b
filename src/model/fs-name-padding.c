#include "fs-name-padding.h"

#include <string.h>

#define ZERO_WIDTH_SPACE 0x200b
#define BYTE_ORDER_MARK 0xfeff

static gboolean
is_padding (const char *at)
{
  const gunichar character = g_utf8_get_char (at);

  return g_unichar_isspace (character) || character == ZERO_WIDTH_SPACE
         || character == BYTE_ORDER_MARK;
}

gboolean
fs_padding_surrounds (const char *text)
{
  return text[0] != '\0'
         && (is_padding (text) || is_padding (g_utf8_prev_char (text + strlen (text))));
}

char *
fs_padding_trim (char *text)
{
  char *end = text + strlen (text);

  while (text < end && is_padding (text))
    text = g_utf8_next_char (text);
  while (text < end && is_padding (g_utf8_prev_char (end)))
    end = g_utf8_prev_char (end);
  *end = '\0';
  return text;
}
