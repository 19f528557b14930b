#include "fs-inhibitor.h"

void
fs_inhibitor_hold (FsInhibitor *self, GtkWindow *window, GtkApplicationInhibitFlags flags,
                   const char *reason)
{
  if (self->application != NULL)
    return;

  self->application = gtk_window_get_application (window);
  if (self->application != NULL)
    self->cookie = gtk_application_inhibit (self->application, window, flags, reason);
}

void
fs_inhibitor_release (FsInhibitor *self)
{
  /* A desktop that cannot do it gives no cookie. */
  if (self->cookie != 0)
    gtk_application_uninhibit (self->application, self->cookie);
  *self = (FsInhibitor){ 0 };
}
