/* Knows the English and French words that name a column of jobs. */
#pragma once

#include "fs-instance.h"

/* From the least certain: "id" names the jobs only if no column is called "job". */
typedef enum
{
  FS_MATCH_NONE,
  FS_MATCH_LOOSE,
  FS_MATCH_SURE,
} FsMatch;

typedef struct
{
  FsMatch match;
  FsField field;
  /* The length of the unit in "a (min)", or 0 if none is given. */
  guint unit_seconds;
  /* The place in a flow shop that "M3", "p3" or "C" could stand for, or 0. */
  guint stage;
  /* After "M0", "M2" is the third machine. */
  gboolean is_stage_zero;
  /* "M2" is the second stage only beside "M1", as it also names a dedicated machine. */
  gboolean is_machine;
  /* "p" is the only processing time of a one-machine list. */
  gboolean is_only_time;
} FsHeading;

FsHeading fs_heading_parse (const char *text);
/* The length in seconds of the unit that @text is, or 0. */
guint fs_heading_parse_unit (const char *text);
/* Whether @text labels a row of totals, averages or the like. */
gboolean fs_heading_is_total (const char *text);
/* "Varnish Total" or "Total Vernis". */
gboolean fs_heading_is_subtotal (const char *text);
/* Whether @text heads notes, units or the like. */
gboolean fs_heading_is_remark (const char *text);
