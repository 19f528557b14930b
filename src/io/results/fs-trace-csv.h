/* Writes a trace as CSV, with a row for each event. There may be a million, so it makes no result
 * table first. */
#pragma once

#include "fs-method.h"
#include "fs-trace.h"

typedef struct
{
  FsTrace *trace;
  const FsMethod *method;
  /* How many events to take. */
  guint length;
} FsTracePart;

char *fs_trace_to_csv (const FsTracePart *part);
