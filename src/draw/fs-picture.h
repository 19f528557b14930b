/* A picture is a chart that can be written as SVG, PDF or PNG. Painting is recorded once, and any
 * thread can then write it. */
#pragma once

#include "fs-chart.h"

/* What a picture is made for. Each has its own width, at which the type reads well. */
typedef enum
{
  FS_PICTURE_SLIDE,
  FS_PICTURE_PAGE,
  FS_PICTURE_COLUMN,
  FS_N_PICTURE_SIZES,
} FsPictureSize;

typedef enum
{
  FS_PICTURE_SVG,
  FS_PICTURE_PDF,
  FS_PICTURE_PNG,
  FS_N_PICTURE_FORMATS,
} FsPictureFormat;

typedef struct FsPicture FsPicture;

struct FsPicture
{
  FsPictureSize size;
  double width, height;
  /* To paint it with. The paper is white, whatever the desktop's style. */
  FsPainter *painter;
  cairo_t *cr;
  /* Owned, or NULL. The same chart in less height, for a PNG of one that is too tall. */
  FsPicture *overview;
};

/* In pixels. A picture is taller than this only where its chart needs it. */
FsRect fs_picture_size_get_frame (FsPictureSize size);

FsPicture *fs_picture_new (FsPictureSize size, double height);
FsPicture *fs_picture_new_for_chart (FsChart *chart, FsPictureSize size);
void fs_picture_free (FsPicture *self);

/* ".svg", ".pdf" or ".png" */
const char *fs_picture_format_suffix (FsPictureFormat format);
/* By the suffix of @path; FS_N_PICTURE_FORMATS if that is none of them. */
FsPictureFormat fs_picture_format_from_path (const char *path);
/* Whether a PNG would have fewer pixels than the picture itself. */
gboolean fs_picture_is_too_tall (const FsPicture *self);
GBytes *fs_picture_write (const FsPicture *self, FsPictureFormat format, GError **error);
/* What the user should know of the picture in that format, or NULL. */
char *fs_picture_get_note (const FsPicture *self, FsPictureFormat format);

/* A cairo_write_func_t that appends to the GByteArray @bytes. */
cairo_status_t fs_picture_collect (gpointer bytes, const unsigned char *data, unsigned int length);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsPicture, fs_picture_free)
