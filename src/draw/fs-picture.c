#include "fs-picture.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#include "fs-error.h"

/* Sharp on a projector and in print, unless Cairo's limit on a side comes first. */
#define PNG_SCALE 2
#define MAX_PNG_SIDE 32000
#define POINTS_PER_PIXEL 0.75

static const char *const suffixes[FS_N_PICTURE_FORMATS] = { ".svg", ".pdf", ".png" };

FsPicture *
fs_picture_new (double width, double height)
{
  cairo_surface_t *record = cairo_recording_surface_create (
      CAIRO_CONTENT_COLOR_ALPHA, &(cairo_rectangle_t){ 0, 0, ceil (width), ceil (height) });
  FsPicture *self = g_new (FsPicture, 1);

  *self = (FsPicture){ ceil (width), ceil (height),
                       fs_painter_new (&(FsTheme){ .scale = 1, .is_for_export = TRUE }),
                       cairo_create (record) };
  cairo_surface_destroy (record);
  fs_painter_begin (self->painter, self->cr);
  return self;
}

FsPicture *
fs_picture_new_for_chart (FsChart *chart)
{
  FsPicture *self =
      fs_picture_new (FS_PICTURE_WIDTH, fmax (FS_PICTURE_HEIGHT, chart->klass->measure (chart)));

  chart->klass->lay_out (chart, self->painter, self->width, self->height);
  chart->klass->paint (chart, self->painter, self->cr);
  return self;
}

void
fs_picture_free (FsPicture *self)
{

  cairo_destroy (self->cr);
  fs_painter_free (self->painter);
  g_free (self);
}

const char *
fs_picture_format_suffix (FsPictureFormat format)
{
  return suffixes[format];
}

FsPictureFormat
fs_picture_format_from_path (const char *path)
{
  const char *suffix = strrchr (path, '.');

  for (FsPictureFormat format = 0; suffix != NULL && format < FS_N_PICTURE_FORMATS; format++)
    if (g_ascii_strcasecmp (suffix, suffixes[format]) == 0)
      return format;
  return FS_N_PICTURE_FORMATS;
}

static cairo_status_t
collect (gpointer bytes, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *
create_surface (FsPictureFormat format, double width, double height, GByteArray *bytes)
{
  if (format == FS_PICTURE_SVG)
    return cairo_svg_surface_create_for_stream (collect, bytes, width, height);
  if (format == FS_PICTURE_PDF)
    return cairo_pdf_surface_create_for_stream (collect, bytes, width, height);
  return cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) width, (int) height);
}

GBytes *
fs_picture_write (const FsPicture *self, FsPictureFormat format, GError **error)
{
  const double scale =
      format == FS_PICTURE_PNG ? fmin (PNG_SCALE, MAX_PNG_SIDE / self->height) : POINTS_PER_PIXEL;
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  cairo_surface_t *surface =
      create_surface (format, self->width * scale, self->height * scale, bytes);
  cairo_surface_t *record = cairo_get_target (self->cr);
  const guint n_references = cairo_surface_get_reference_count (record);
  cairo_t *cr = cairo_create (surface);

  cairo_scale (cr, scale, scale);
  cairo_set_source_surface (cr, record, 0, 0);
  cairo_paint (cr);

  cairo_status_t status = cairo_status (cr);
  cairo_destroy (cr);
  if (status == CAIRO_STATUS_SUCCESS && format == FS_PICTURE_PNG)
    status = cairo_surface_write_to_png_stream (surface, collect, bytes);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);

  /* Cairo 1.16 never lets go of a surface that it has painted into an SVG. */
  if (format == FS_PICTURE_SVG && cairo_version () < CAIRO_VERSION_ENCODE (1, 17, 0)
      && cairo_surface_get_reference_count (record) > n_references)
    cairo_surface_destroy (record);

  if (status == CAIRO_STATUS_SUCCESS)
    return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
  fs_fail (error, FS_ERROR_LIMIT, _ ("The picture could not be made: %s"),
           cairo_status_to_string (status));
  return NULL;
}
