/* Turns Ctrl+C into a request to stop, for as long as there is a result worth printing. */
#pragma once

#include <glib.h>
#include <stdatomic.h>

/* Returns the flag that Ctrl+C sets from now on. */
const atomic_bool *fs_interrupt_catch (void);
/* Returns whether it was pressed meanwhile. If not, Ctrl+C ends the program again. */
gboolean fs_interrupt_release (void);
/* Whether it has been pressed. */
gboolean fs_interrupt_has_come (void);
