#include "fs-study-origin.h"

FsStudyOrigin
fs_study_origin_for_file (GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);

  return (FsStudyOrigin){ .title = g_filename_display_name (name), .file = g_object_ref (file) };
}

FsStudyOrigin
fs_study_origin_copy (const FsStudyOrigin *self)
{
  FsStudyOrigin copy = *self;

  copy.title = g_strdup (self->title);
  copy.file = self->file != NULL ? g_object_ref (self->file) : NULL;
  copy.version = g_strdup (self->version);
  return copy;
}

void
fs_study_origin_clear (FsStudyOrigin *self)
{
  g_free (self->title);
  g_clear_object (&self->file);
  g_free (self->version);
  *self = (FsStudyOrigin){ 0 };
}

GFile *
fs_study_origin_get_folder (const FsStudyOrigin *self)
{
  return self->file != NULL ? g_file_get_parent (self->file) : NULL;
}

char *
fs_file_query_version (GFile *file)
{
  g_autoptr (GFileInfo) info =
      g_file_query_info (file, G_FILE_ATTRIBUTE_ETAG_VALUE "," G_FILE_ATTRIBUTE_STANDARD_SIZE,
                         G_FILE_QUERY_INFO_NONE, NULL, NULL);

  if (info == NULL)
    return NULL;

  /* The tag is only a time, which some file systems round to seconds. */
  const char *tag = g_file_info_get_attribute_string (info, G_FILE_ATTRIBUTE_ETAG_VALUE);
  return g_strdup_printf ("%s %" G_GUINT64_FORMAT, tag != NULL ? tag : "",
                          g_file_info_get_attribute_uint64 (info, G_FILE_ATTRIBUTE_STANDARD_SIZE));
}
