/* Asks the desktop to hold off something, such as logging out, for as long as there is a reason. */
#pragma once

#include <gtk/gtk.h>

/* Starts zeroed. */
typedef struct
{
  /* NULL unless the desktop has been asked. */
  GtkApplication *application;
  guint cookie;
} FsInhibitor;

/* Does nothing if it holds already, or if @window has closed. */
void fs_inhibitor_hold (FsInhibitor *self, GtkWindow *window, GtkApplicationInhibitFlags flags,
                        const char *reason);
void fs_inhibitor_release (FsInhibitor *self);
