/* Starts the graphical program. */
#include "fs-application.h"
#include "fs-language.h"

int
main (int argc, char **argv)
{
  fs_language_init ();

  g_autoptr (FsApplication) application = fs_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
