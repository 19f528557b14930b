/* What the exact method had proved at any point of its trace. */
#pragma once

#include "fs-trace.h"

/* Returns FALSE if the trace says nothing of bounds there. */
gboolean fs_trace_find_proof (const FsTrace *trace, guint index, FsProof *proof);
