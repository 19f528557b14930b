/* Collects sentences that tell the user what a reader assumed or ignored. */
#pragma once

#include <glib.h>

/* @notes frees its strings with g_free(), and may be NULL. */
void fs_notes_add (GPtrArray *notes, const char *format, ...) G_GNUC_PRINTF (2, 3);
