/* A trace as CSV, an event a row. There may be a million, so it is no table. */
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
