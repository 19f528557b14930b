#include "fs-picture.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#include "fs-error.h"

#define MAX_PNG_SIDE 32000

/* In points: 200 inches. */
#define MAX_PDF_SIDE 14400
#define POINTS_PER_MM (72 / 25.4)

static const struct
{
  double width, height;
  /* The width in an SVG or a PDF. */
  double points;
  /* Sharp on a projector or in print, unless Cairo's limit on a side comes first. */
  double png_scale;
} sizes[FS_N_PICTURE_SIZES] = {
  [FS_PICTURE_SLIDE] = { 960, 540, 720, 2 },
  [FS_PICTURE_PAGE] = { 640, 420, 160 * POINTS_PER_MM, 3 },
  [FS_PICTURE_COLUMN] = { 380, 290, 85 * POINTS_PER_MM, 3 },
};

static const char *const suffixes[FS_N_PICTURE_FORMATS] = { ".svg", ".pdf", ".png" };

FsRect
fs_picture_size_get_frame (FsPictureSize size)
{
  return (FsRect){ 0, 0, sizes[size].width, sizes[size].height };
}

FsPicture *
fs_picture_new (FsPictureSize size, double height)
{
  const double width = sizes[size].width;
  cairo_surface_t *record = cairo_recording_surface_create (
      CAIRO_CONTENT_COLOR_ALPHA, &(cairo_rectangle_t){ 0, 0, width, ceil (height) });
  FsPicture *self = g_new (FsPicture, 1);

  *self = (FsPicture){ size,
                       width,
                       ceil (height),
                       fs_painter_new (&(FsTheme){ .scale = 1, .is_for_export = TRUE }),
                       cairo_create (record),
                       NULL };
  cairo_surface_destroy (record);
  fs_painter_begin (self->painter, self->cr);
  return self;
}

FsPicture *
fs_picture_new_for_chart (FsChart *chart, FsPictureSize size)
{
  FsPicture *self = fs_picture_new (size, fmax (sizes[size].height, chart->klass->measure (chart)));

  chart->klass->lay_out (chart, self->painter, self->width, self->height);
  chart->klass->paint (chart, self->painter, self->cr);
  return self;
}

static void
free_one (FsPicture *self)
{
  cairo_destroy (self->cr);
  fs_painter_free (self->painter);
  g_free (self);
}

void
fs_picture_free (FsPicture *self)
{
  g_clear_pointer (&self->overview, free_one);
  free_one (self);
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

cairo_status_t
fs_picture_collect (gpointer bytes, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *
create_surface (FsPictureFormat format, double width, double height, GByteArray *bytes)
{
  if (format == FS_PICTURE_SVG)
    {
      cairo_surface_t *svg =
          cairo_svg_surface_create_for_stream (fs_picture_collect, bytes, width, height);

      /* The default differs from one version of Cairo to the next. */
      cairo_svg_surface_set_document_unit (svg, CAIRO_SVG_UNIT_PT);
      return svg;
    }
  if (format == FS_PICTURE_PDF)
    return cairo_pdf_surface_create_for_stream (fs_picture_collect, bytes, width, height);
  return cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) width, (int) height);
}

static double
get_scale (const FsPicture *self, FsPictureFormat format)
{
  return format == FS_PICTURE_PNG ? fmin (sizes[self->size].png_scale, MAX_PNG_SIDE / self->height)
                                  : sizes[self->size].points / self->width;
}

gboolean
fs_picture_is_too_tall (const FsPicture *self)
{
  return get_scale (self, FS_PICTURE_PNG) < 1;
}

char *
fs_picture_get_note (const FsPicture *self, FsPictureFormat format)
{
  const double scale = get_scale (self, format);

  if (format == FS_PICTURE_PDF && self->height * scale > MAX_PDF_SIDE)
    return g_strdup (_ (
        "The page is over 200 inches tall, which some PDF readers cannot show. An SVG has no such limit."));
  if (format != FS_PICTURE_PNG || scale == sizes[self->size].png_scale)
    return NULL;
  if (self->overview != NULL)
    return g_strdup (_ (
        "A PNG cannot be tall enough for so many rows, so they are drawn thin and without names. An SVG has them all at full size."));
  return g_strdup_printf (
      _ ("A PNG cannot be tall enough for this chart, so it is only %d pixels wide. An SVG has it at full size."),
      (int) (self->width * scale));
}

GBytes *
fs_picture_write (const FsPicture *self, FsPictureFormat format, GError **error)
{
  if (format == FS_PICTURE_PNG && self->overview != NULL)
    self = self->overview;

  const double scale = get_scale (self, format);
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
    status = cairo_surface_write_to_png_stream (surface, fs_picture_collect, bytes);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);

  /* Cairo 1.16 and 1.18 never let go of a surface that they have painted into an SVG. */
  if (format == FS_PICTURE_SVG && cairo_surface_get_reference_count (record) > n_references)
    cairo_surface_destroy (record);

  if (status == CAIRO_STATUS_SUCCESS)
    return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
  fs_fail (error, FS_ERROR_LIMIT, _ ("The picture could not be made: %s"),
           cairo_status_to_string (status));
  return NULL;
}
