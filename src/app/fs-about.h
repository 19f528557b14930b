/* The About dialog, of the newest kind that libadwaita has. */
#pragma once

#include <gtk/gtk.h>

void fs_about_show (GtkWindow *parent);
