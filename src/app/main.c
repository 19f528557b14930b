#include "config.h"

#include <glib/gi18n.h>
#include <locale.h>

#include "fs-application.h"

int
main (int argc, char **argv)
{
  (void) setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, FS_LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);

  g_autoptr (FsApplication) application = fs_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
