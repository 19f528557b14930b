/* What the heading of a column means, in English or French. */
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
} FsHeading;

FsHeading fs_heading_parse (const char *text);
/* Whether @text labels a row of totals. */
gboolean fs_heading_is_total (const char *text);
