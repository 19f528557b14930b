/* Where a window's study comes from, and so where Save puts it. */
#pragma once

#include "fs-study-file.h"

typedef struct
{
  char *title;
  /* NULL for a study that is in no file. */
  GFile *file;
  /* The version of the file that was last read or written, or NULL. */
  char *version;
  FsFormat format;
  /* The file holds more than was read from it, which saving over it would lose. */
  gboolean holds_more;
} FsOrigin;

/* The title is the file's name. */
FsOrigin fs_origin_for_file (GFile *file);
FsOrigin fs_origin_copy (const FsOrigin *self);
void fs_origin_clear (FsOrigin *self);
/* (transfer full) (nullable) */
GFile *fs_origin_get_folder (const FsOrigin *self);
/* Blocks. Changes whenever the file does; NULL if there is no such file. */
char *fs_file_query_version (GFile *file);
