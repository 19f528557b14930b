/* The steps of the exact method, in words. */
#include <glib/gi18n-lib.h>

#include "fs-step-private.h"

void
fs_tell_of_proof (FsStepWriter *self)
{
  const FsEvent *event = self->event;
  const FsTime *bounds = event->proved.bounds;

  if (event->kind == FS_EVENT_REBUILD)
    fs_step_writer_say (self, _ ("A better order is found, of makespan %s."),
                        FS_LABEL (event->makespan));
  else if (event->iteration == 0)
    fs_step_writer_say (self, _ ("The best of the lower bounds is %s."),
                        FS_LABEL (bounds[FS_SCOPE_PERMUTATIONS]));
  else if (bounds[FS_SCOPE_ALL] > self->previous->proved.bounds[FS_SCOPE_ALL])
    fs_step_writer_say (
        self, _ ("Even with the others out of the way, one machine cannot do better than %s."),
        FS_LABEL (bounds[FS_SCOPE_ALL]));
  else
    fs_step_writer_say (
        self,
        _ ("Branch and bound has ruled out every order shorter than %s: each way to begin or end one leaves more work than fits."),
        FS_LABEL (bounds[FS_SCOPE_PERMUTATIONS]));

  if (bounds[FS_SCOPE_PERMUTATIONS] < event->makespan)
    fs_step_writer_say (self, _ ("The optimum lies between %s and %s."),
                        FS_LABEL (bounds[FS_SCOPE_PERMUTATIONS]), FS_LABEL (event->makespan));
  else
    fs_step_writer_say (
        self, _ ("This order reaches the bound, and none is under it: that is the proof."));
}
