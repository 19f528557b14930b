/* Keeps a window from acting on keys during a drag, and on shortcuts while a dialog lies over it.
 */
#pragma once

#include <adwaita.h>

/* The filter sees each key before the controllers that @window has already. */
void fs_key_filter_install (AdwApplicationWindow *window);
