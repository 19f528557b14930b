#include "config.h"

#include "fs-about.h"

#include <adwaita.h>
#include <glib/gi18n.h>

static void
describe (gpointer dialog)
{
  g_object_set (
      dialog, "application-name", g_get_application_name (), "application-icon", FS_APP_ID,
      "version", FS_VERSION, "license-type", GTK_LICENSE_MIT_X11, "comments",
      _ ("Teach and study shop scheduling.\n\nThe problem and its methods come from M. K. Hajji’s master’s thesis, Université de Sousse, 2012."),
      NULL);
}

void
fs_about_show (GtkWindow *parent)
{
#if ADW_CHECK_VERSION(1, 5, 0)
  AdwDialog *dialog = adw_about_dialog_new ();

  describe (dialog);
  adw_dialog_present (dialog, GTK_WIDGET (parent));
#else
  GtkWindow *dialog = GTK_WINDOW (adw_about_window_new ());

  describe (dialog);
  gtk_window_set_transient_for (dialog, parent);
  gtk_window_present (dialog);
#endif
}
