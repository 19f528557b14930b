#include "fs-trace-proof.h"

gboolean
fs_trace_find_proof (const FsTrace *trace, guint index, FsProof *proof)
{
  const FsEvent *event = fs_trace_get_event (trace, index);
  const FsEvent *source = event;

  /* The first and the last event have other things to tell, and go by their neighbours. */
  if (event->kind == FS_EVENT_START && index + 1 < fs_trace_get_length (trace))
    source = fs_trace_get_event (trace, index + 1);
  else if (event->kind == FS_EVENT_FINISH && index > 0)
    source = fs_trace_get_event (trace, index - 1);
  if (source->kind != FS_EVENT_BOUND && source->kind != FS_EVENT_REBUILD)
    return FALSE;

  *proof = source->proved;
  /* A trace that filled up has missed the last steps. */
  if (event->kind == FS_EVENT_FINISH && event->ending == FS_ENDING_BOUND)
    proof->bounds[FS_SCOPE_PERMUTATIONS] = event->makespan;
  return TRUE;
}
