/* The title and the file of a study, which tell Save where to put it. */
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
} FsStudyOrigin;

/* The title is the file's name. */
FsStudyOrigin fs_study_origin_for_file (GFile *file);
FsStudyOrigin fs_study_origin_copy (const FsStudyOrigin *self);
void fs_study_origin_clear (FsStudyOrigin *self);
/* (transfer full) (nullable) */
GFile *fs_study_origin_get_folder (const FsStudyOrigin *self);
/* Blocks. (transfer full) (nullable): changes whenever the file does; NULL if there is none. */
char *fs_file_query_version (GFile *file);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FsStudyOrigin, fs_study_origin_clear)
