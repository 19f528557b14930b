/* A painter gives every chart its colours and its text, on any Cairo context. */
#pragma once

#include <pango/pangocairo.h>

#include "fs-instance.h"
#include "fs-shapes.h"

#define FS_N_LINE_COLOURS 7

typedef struct
{
  double red, green, blue;
} FsColour;

/* A colour, and the pattern that tells apart the types that share it, or 0 for none. */
typedef struct
{
  FsColour colour;
  guint pattern;
} FsFill;

typedef enum
{
  FS_INK_PAPER,
  FS_INK_TEXT,
  FS_INK_MUTED,
  FS_INK_GRID,
  FS_INK_LANE,
  FS_INK_CRITICAL,
  FS_INK_ACCENT,
  FS_INK_BOUND,
  FS_INK_WARM,
  FS_N_INKS,
} FsInk;

typedef enum
{
  FS_TEXT_TINY,
  FS_TEXT_SMALL,
  FS_TEXT_SMALL_BOLD,
  FS_TEXT_BOLD,
  FS_TEXT_TITLE,
  FS_N_TEXT_STYLES,
} FsTextStyle;

typedef struct
{
  gboolean dark;
  gboolean high_contrast;
  /* It will be scaled, so text is not fitted to pixels. */
  gboolean is_for_export;
  /* NULL for the default. */
  const char *font_family;
  /* 1 at the usual text size. Every length in a chart follows it. */
  double scale;
} FsTheme;

/* Plain text, laid out. */
typedef struct
{
  PangoLayout *layout;
  double width, height;
} FsText;

typedef struct FsPainter FsPainter;

FsPainter *fs_painter_new (const FsTheme *theme);
void fs_painter_free (FsPainter *self);

double fs_painter_get_scale (const FsPainter *self);
FsColour fs_painter_get_ink (const FsPainter *self, FsInk ink);
void fs_painter_use_ink (const FsPainter *self, cairo_t *cr, FsInk ink);
void fs_painter_use_translucent_ink (const FsPainter *self, cairo_t *cr, FsInk ink, double opacity);

FsFill fs_type_fill (guint type);
/* That of its type, or with one type its own. */
FsFill fs_job_fill (const FsInstance *instance, guint job);
/* For the lines of a plot: a colour of the same palette that shows on the paper. */
FsColour fs_painter_get_line_colour (const FsPainter *self, guint index);
/* Black or white, whichever reads better on @fill. */
FsColour fs_colour_for_text_on (FsColour fill);
FsColour fs_colour_mix (FsColour from, FsColour to, double share);
void fs_colour_use (FsColour colour, cairo_t *cr);
/* Fills the current path. */
void fs_painter_fill (FsPainter *self, cairo_t *cr, FsFill fill);

/* Cached. The result lasts until the next fs_painter_begin(). A positive @max_width ellipsises. */
const FsText *fs_painter_text (FsPainter *self, FsTextStyle style, const char *text,
                               double max_width);
/* The same, broken once near its middle, or NULL if it is a single word. */
const FsText *fs_painter_text_in_two (FsPainter *self, FsTextStyle style, const char *text,
                                      PangoAlignment alignment);
/* The same, on as many lines of @width as it needs. */
const FsText *fs_painter_paragraph (FsPainter *self, FsTextStyle style, const char *text,
                                    double width);
/* The same, from Pango's markup. */
const FsText *fs_painter_markup (FsPainter *self, FsTextStyle style, const char *markup,
                                 double width);
/* Small text within a box: on several lines, then in smaller type, and at last cut short. */
const FsText *fs_painter_fit_text (FsPainter *self, const char *text, double width, double height);
/* Starts a picture: paints the paper, and lets go of old text. */
void fs_painter_begin (FsPainter *self, cairo_t *cr);
/* Centred on @y. @align is 0 to start at @x, 0.5 to centre on it and 1 to end at it. */
void fs_text_show (const FsText *text, cairo_t *cr, double x, double y, double align);
/* The same, on a patch of @ground that keeps lines and patterns away from it. */
void fs_text_show_on (const FsText *text, FsColour ground, cairo_t *cr, double x, double y,
                      double align);
/* Plain text in @ink, as fs_text_show() places it. */
void fs_painter_write (FsPainter *self, cairo_t *cr, FsTextStyle style, FsInk ink, const char *text,
                       double x, double y, double align);
/* Centred text on a pill of @ink, so that it can stand on a line. */
void fs_painter_show_tag (const FsPainter *self, cairo_t *cr, const FsText *text, FsInk ink,
                          double x, double y);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsPainter, fs_painter_free)
