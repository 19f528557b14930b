#include "fs-language.h"

#include <glib/gi18n-lib.h>
#include <locale.h>

#include "fs-data-folders.h"

void
fs_language_init (void)
{
  g_autofree char *translations = fs_locate_translations ();

  /* A locale that is not installed leaves the C locale, which will do. */
  (void) setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, translations);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
