#pragma once

#include <gtk/gtk.h>

#define MONKEY_PICK(array) ((array)[monkey_draw (G_N_ELEMENTS (array))])

void monkey_seed (guint32 seed);
/* From 0 to @count - 1. */
guint monkey_draw (guint count);
/* Does one thing to @window, as a user might. */
void monkey_act (GtkWindow *window);

void monkey_write_files (void);
