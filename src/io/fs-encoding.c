#include "fs-encoding.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-error.h"
#include "fs-reader-notes.h"

#define LEGACY_ENCODING "Windows-1252"
#define DOS_END_OF_FILE '\x1a'

typedef struct
{
  const char *data;
  gsize size;
} Span;

#define SPAN(literal)                                                                              \
  {                                                                                                \
    literal, sizeof (literal) - 1                                                                  \
  }

static gboolean
starts_with (Span span, Span prefix)
{
  return span.size >= prefix.size && memcmp (span.data, prefix.data, prefix.size) == 0;
}

/* The encoding that a byte-order mark declares, if there is one to take off. */
static const char *
take_mark (Span *content)
{
  /* The mark of UTF-32LE begins with that of UTF-16LE, so it comes first. */
  static const struct
  {
    Span mark;
    const char *encoding;
  } marks[] = {
    { SPAN ("\xef\xbb\xbf"), "UTF-8" },    { SPAN ("\xff\xfe\0\0"), "UTF-32LE" },
    { SPAN ("\0\0\xfe\xff"), "UTF-32BE" }, { SPAN ("\xff\xfe"), "UTF-16LE" },
    { SPAN ("\xfe\xff"), "UTF-16BE" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (marks); i++)
    if (starts_with (*content, marks[i].mark))
      {
        content->data += marks[i].mark.size;
        content->size -= marks[i].mark.size;
        return marks[i].encoding;
      }
  return NULL;
}

static const char *
guess_encoding (Span content)
{
  /* In UTF-16, every other byte of Latin text is zero. */
  if (content.size >= 4 && content.data[1] == '\0' && content.data[3] == '\0')
    return "UTF-16LE";
  if (content.size >= 4 && content.data[0] == '\0' && content.data[2] == '\0')
    return "UTF-16BE";
  return g_utf8_validate_len (content.data, content.size, NULL) ? "UTF-8" : LEGACY_ENCODING;
}

static gboolean
has_binary_codes (const char *text, gsize length)
{
  for (gsize i = 0; i < length; i++)
    if ((guchar) text[i] < '\t')
      return TRUE;
  return FALSE;
}

static char *
convert (Span content, const char *encoding, GError **error)
{
  gsize length = 0;
  g_autofree char *text =
      g_convert (content.data, (gssize) content.size, "UTF-8", encoding, NULL, &length, NULL);

  if (text == NULL || has_binary_codes (text, length) || !g_utf8_validate_len (text, length, NULL))
    {
      fs_fail (error, FS_ERROR_INVALID,
               _ ("The file is not text, or is damaged: save the table as CSV in UTF-8"));
      return NULL;
    }
  if (length > 0 && text[length - 1] == DOS_END_OF_FILE)
    text[length - 1] = '\0';
  return g_steal_pointer (&text);
}

char *
fs_decode_text (GBytes *bytes, GPtrArray *notes, GError **error)
{
  g_return_val_if_fail (bytes != NULL, NULL);

  Span content = { g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes) };

  if (content.size == 0)
    return g_strdup ("");

  const char *declared = take_mark (&content);
  const char *encoding = declared != NULL ? declared : guess_encoding (content);
  char *text = convert (content, encoding, error);

  if (text != NULL && g_str_equal (encoding, LEGACY_ENCODING))
    fs_notes_add (notes, _ ("The file is not in UTF-8, so it was read as %s."), encoding);
  return text;
}
