/* Notices when a search returns to a state that it has been in. States are compared whole, as a
 * fingerprint may collide. Memory is bounded, so a very long cycle can go unnoticed. */
#pragma once

#include <glib.h>

typedef struct FsCycleFinder FsCycleFinder;

FsCycleFinder *fs_cycle_finder_new (void);
void fs_cycle_finder_free (FsCycleFinder *self);
void fs_cycle_finder_reset (FsCycleFinder *self);
/* Returns the length of the cycle that the search is now in, or 0. */
guint fs_cycle_finder_visit (FsCycleFinder *self, const guint *order, guint n_jobs,
                             const gint64 *list, guint list_length);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsCycleFinder, fs_cycle_finder_free)
