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
  /* It ends in " common" or " by type". The rest of it has @name_length bytes. */
  gboolean is_marked;
  FsStageKind kind;
  gsize name_length;
} FsHeading;

FsHeading fs_heading_parse (const char *text);
/* Those two endings, as they are written. */
const char *fs_heading_mark (FsStageKind kind);
/* Whether @text is a bare symbol for a stage, as "p3" and "b" are, rather than a name. */
gboolean fs_heading_is_symbol (const char *text);
/* Whether @text is "J1", "Job 2", "3" or the like. */
gboolean fs_heading_is_numbered_job (const char *text);
/* Whether @text is "Machine", "Stage" or the like. */
gboolean fs_heading_is_stages (const char *text);
/* Whether @text heads numbers that are no times, such as weights or prices. */
gboolean fs_heading_is_other_figure (const char *text);
/* The length in seconds of the unit that @text is, or 0. */
guint fs_heading_parse_unit (const char *text);
/* Whether @text labels a row of totals, averages or the like. */
gboolean fs_heading_is_total (const char *text);
/* "Varnish Total" or "Total Vernis". */
gboolean fs_heading_is_subtotal (const char *text);
/* Whether @text heads notes, units or the like. */
gboolean fs_heading_is_remark (const char *text);
