/* Finds and trims the spaces around a name, invisible ones too. No table keeps them, so no name may
 * have them. */
#pragma once

#include <glib.h>

/* Both take UTF-8. */
gboolean fs_padding_surrounds (const char *text);
/* Cuts the end off @text, and returns where what is left of it begins. */
char *fs_padding_trim (char *text);
