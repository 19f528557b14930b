#include "fs-study-file.h"

#include "fs-job-file.h"
#include "fs-study-format.h"

static FsStudy *
parse_table (const char *text, GPtrArray *notes, GError **error)
{
  g_autoptr (FsInstance) instance = fs_jobs_parse (text, notes, error);

  return instance != NULL ? fs_study_new_for_jobs (instance) : NULL;
}

FsStudy *
fs_study_read (GBytes *bytes, FsFormat *format, GPtrArray *notes, GError **error)
{
  g_return_val_if_fail (bytes != NULL, NULL);

  g_autofree char *text = fs_file_decode (bytes, notes, error);

  if (text == NULL)
    return NULL;

  const gboolean is_study = fs_study_is_announced (text);

  if (format != NULL)
    *format = is_study ? FS_FORMAT_STUDY : FS_FORMAT_JOBS;
  return is_study ? fs_study_parse (text, notes, error) : parse_table (text, notes, error);
}

FsStudy *
fs_study_load (GFile *file, FsFormat *format, GPtrArray *notes, GCancellable *cancellable,
               GError **error)
{
  g_autoptr (GBytes) bytes = fs_file_load (file, cancellable, error);

  return bytes != NULL ? fs_study_read (bytes, format, notes, error) : NULL;
}
