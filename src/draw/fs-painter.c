#include "fs-painter.h"

#include <math.h>
#include <string.h>

#define MAX_CACHED_TEXTS 2048
#define N_PATTERNS 4
#define TILE 8
/* From one line of a label to the next, in sizes of its type. */
#define LEADING 1.2

struct FsPainter
{
  double scale;
  FsColour inks[FS_N_INKS];
  PangoContext *context;
  PangoFontDescription *fonts[FS_N_TEXT_STYLES];
  GHashTable *texts;
  cairo_pattern_t *patterns[N_PATTERNS];
};

/* Okabe and Ito's palette, which stays distinct under every common colour blindness. */
static const guint32 type_colours[] = { 0x56b4e9, 0xe69f00, 0x2fb58c, 0xcc79a7,
                                        0xf0e442, 0x0072b2, 0xd55e00, 0xa8a8a8 };

/* For light paper, then dark. */
static const guint32 inks[FS_N_INKS][2] = {
  [FS_INK_PAPER] = { 0xffffff, 0x1e1e1e },  [FS_INK_TEXT] = { 0x241f31, 0xffffff },
  [FS_INK_MUTED] = { 0x5e5c64, 0xb5b4b8 },  [FS_INK_GRID] = { 0xe2e1e4, 0x3b3b3d },
  [FS_INK_LANE] = { 0xf6f5f4, 0x292929 },   [FS_INK_CRITICAL] = { 0xc01c28, 0xff5c72 },
  [FS_INK_ACCENT] = { 0x1c71d8, 0x78aeed }, [FS_INK_BOUND] = { 0x1b7a4e, 0x8ff0a4 },
  [FS_INK_WARM] = { 0xc64600, 0xffbe6f },
};

static FsColour
from_hex (guint32 hex)
{
  return (FsColour){ (hex >> 16) / 255.0, ((hex >> 8) & 0xff) / 255.0, (hex & 0xff) / 255.0 };
}

static void
free_text (gpointer data)
{
  FsText *text = data;

  g_object_unref (text->layout);
  g_free (text);
}

static cairo_pattern_t *
create_pattern (guint index)
{
  static const double strokes[N_PATTERNS][4] = {
    { 0, TILE, TILE, 0 },
    { 0, 0, TILE, TILE },
    { 0, 4, TILE, 4 },
    { 3, 4, 5, 4 },
  };
  cairo_surface_t *tile = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, TILE, TILE);
  cairo_t *cr = cairo_create (tile);

  cairo_set_source_rgba (cr, 1, 1, 1, 0.42);
  cairo_move_to (cr, strokes[index][0], strokes[index][1]);
  cairo_line_to (cr, strokes[index][2], strokes[index][3]);
  cairo_stroke (cr);
  cairo_destroy (cr);

  cairo_pattern_t *pattern = cairo_pattern_create_for_surface (tile);
  cairo_pattern_set_extend (pattern, CAIRO_EXTEND_REPEAT);
  cairo_surface_destroy (tile);
  return pattern;
}

static void
turn_off_hinting (PangoContext *context)
{
  cairo_font_options_t *options = cairo_font_options_create ();

  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (context, options);
  pango_context_set_round_glyph_positions (context, FALSE);
  cairo_font_options_destroy (options);
}

FsPainter *
fs_painter_new (const FsTheme *theme)
{
  static const double sizes[FS_N_TEXT_STYLES] = { 9.5, 12, 12, 14.5, 22 };
  FsPainter *self = g_new0 (FsPainter, 1);

  self->scale = theme->scale;
  self->context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  self->texts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, free_text);
  if (theme->is_for_export)
    turn_off_hinting (self->context);

  for (FsInk ink = 0; ink < FS_N_INKS; ink++)
    self->inks[ink] = from_hex (inks[ink][theme->dark ? 1 : 0]);
  if (theme->high_contrast)
    {
      self->inks[FS_INK_MUTED] = self->inks[FS_INK_TEXT];
      self->inks[FS_INK_GRID] =
          fs_colour_mix (self->inks[FS_INK_PAPER], self->inks[FS_INK_TEXT], 0.45);
    }

  for (FsTextStyle style = 0; style < FS_N_TEXT_STYLES; style++)
    {
      PangoFontDescription *font = self->fonts[style] = pango_font_description_new ();

      pango_font_description_set_family (font, theme->font_family != NULL ? theme->font_family
                                                                          : "Cantarell,Sans");
      pango_font_description_set_absolute_size (font, sizes[style] * theme->scale * PANGO_SCALE);
      pango_font_description_set_weight (font, style <= FS_TEXT_SMALL ? PANGO_WEIGHT_NORMAL
                                                                      : PANGO_WEIGHT_BOLD);
    }
  for (guint i = 0; i < N_PATTERNS; i++)
    self->patterns[i] = create_pattern (i);
  return self;
}

void
fs_painter_free (FsPainter *self)
{
  for (guint i = 0; i < N_PATTERNS; i++)
    cairo_pattern_destroy (self->patterns[i]);
  for (FsTextStyle style = 0; style < FS_N_TEXT_STYLES; style++)
    pango_font_description_free (self->fonts[style]);
  g_hash_table_unref (self->texts);
  g_object_unref (self->context);
  g_free (self);
}

double
fs_painter_get_scale (const FsPainter *self)
{
  return self->scale;
}

FsColour
fs_painter_get_ink (const FsPainter *self, FsInk ink)
{
  return self->inks[ink];
}

void
fs_painter_use_ink (const FsPainter *self, cairo_t *cr, FsInk ink)
{
  fs_colour_use (self->inks[ink], cr);
}

void
fs_painter_use_translucent_ink (const FsPainter *self, cairo_t *cr, FsInk ink, double opacity)
{
  const FsColour colour = self->inks[ink];

  cairo_set_source_rgba (cr, colour.red, colour.green, colour.blue, opacity);
}

FsFill
fs_type_fill (guint type)
{
  const guint n_colours = G_N_ELEMENTS (type_colours);

  return (FsFill){ from_hex (type_colours[type % n_colours]), type / n_colours };
}

/* Jobs may be hundreds, and patterns on them all would hide the labels. So they only alternate
 * between two shades. */
FsFill
fs_job_fill (const FsInstance *instance, guint job)
{
  if (instance->n_types > 1)
    return fs_type_fill (instance->types[job]);

  const FsFill fill = fs_type_fill (job);

  return (FsFill){ fs_colour_mix (fill.colour, (FsColour){ 1, 1, 1 }, fill.pattern % 2 * 0.45), 0 };
}

FsColour
fs_painter_get_line_colour (const FsPainter *self, guint index)
{
  /* Yellow is left out. */
  static const guint types[FS_N_LINE_COLOURS] = { 5, 6, 2, 3, 1, 0, 7 };

  return fs_colour_mix (fs_type_fill (types[index % G_N_ELEMENTS (types)]).colour,
                        self->inks[FS_INK_TEXT], 0.12);
}

FsColour
fs_colour_for_text_on (FsColour fill)
{
  const double luminance =
      0.2126 * pow (fill.red, 2.2) + 0.7152 * pow (fill.green, 2.2) + 0.0722 * pow (fill.blue, 2.2);

  return from_hex (luminance > 0.19 ? 0x000000 : 0xffffff);
}

FsColour
fs_colour_mix (FsColour from, FsColour to, double share)
{
  return (FsColour){
    from.red + (to.red - from.red) * share,
    from.green + (to.green - from.green) * share,
    from.blue + (to.blue - from.blue) * share,
  };
}

void
fs_colour_use (FsColour colour, cairo_t *cr)
{
  cairo_set_source_rgb (cr, colour.red, colour.green, colour.blue);
}

void
fs_painter_fill (FsPainter *self, cairo_t *cr, FsFill fill)
{
  fs_colour_use (fill.colour, cr);
  if (fill.pattern > 0)
    {
      cairo_fill_preserve (cr);
      cairo_set_source (cr, self->patterns[(fill.pattern - 1) % N_PATTERNS]);
    }
  cairo_fill (cr);
}

typedef enum
{
  FIT_CUT,
  FIT_WRAP,
  FIT_IN_TWO,
  FIT_MARKUP,
  N_FITS,
} Fit;

/* A name such as "Oak table (WO-12)" breaks best before its bracket, unless that is far off. */
static const char *
find_break (const char *text)
{
  const double length = (double) strlen (text);
  const char *best = NULL;
  double least = INFINITY;

  for (const char *at = strchr (text, ' '); at != NULL; at = strchr (at + 1, ' '))
    {
      const double cost = fabs ((double) (at - text) / length - 0.5) - (at[1] == '(' ? 0.2 : 0);

      if (cost < least)
        {
          least = cost;
          best = at;
        }
    }
  return best;
}

static void
tighten_lines (PangoLayout *layout, const PangoFontDescription *font)
{
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();

  pango_attr_list_insert (attributes, pango_attr_line_height_new_absolute ((
                                          int) (LEADING * pango_font_description_get_size (font))));
  pango_layout_set_attributes (layout, attributes);
}

/* @detail is the width, or in two lines the alignment. */
static PangoLayout *
lay_out_text (const FsPainter *self, FsTextStyle style, const char *text, Fit fit, int detail)
{
  PangoLayout *layout = pango_layout_new (self->context);
  g_autofree char *shown = g_strdup (text);

  if (fit == FIT_IN_TWO)
    {
      shown[find_break (text) - text] = '\n';
      pango_layout_set_alignment (layout, (PangoAlignment) detail);
    }
  else if (detail > 0)
    {
      pango_layout_set_width (layout, detail * PANGO_SCALE);
      pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
      pango_layout_set_ellipsize (layout,
                                  fit == FIT_CUT ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE);
    }
  if (fit == FIT_WRAP || fit == FIT_IN_TWO)
    tighten_lines (layout, self->fonts[style]);
  pango_layout_set_font_description (layout, self->fonts[style]);
  pango_layout_set_auto_dir (layout, FALSE);
  (fit == FIT_MARKUP ? pango_layout_set_markup : pango_layout_set_text) (layout, shown, -1);
  return layout;
}

static const FsText *
find_text (FsPainter *self, FsTextStyle style, const char *text, Fit fit, int detail)
{
  g_autofree char *key = g_strdup_printf (
      "%d %s", (detail * N_FITS + (int) fit) * FS_N_TEXT_STYLES + (int) style, text);
  FsText *found = g_hash_table_lookup (self->texts, key);
  int width;
  int height;

  if (found != NULL)
    return found;

  found = g_new (FsText, 1);
  found->layout = lay_out_text (self, style, text, fit, detail);
  pango_layout_get_pixel_size (found->layout, &width, &height);
  found->width = width;
  found->height = height;
  g_hash_table_insert (self->texts, g_steal_pointer (&key), found);
  return found;
}

const FsText *
fs_painter_text (FsPainter *self, FsTextStyle style, const char *text, double max_width)
{
  return find_text (self, style, text, FIT_CUT, (int) max_width);
}

const FsText *
fs_painter_text_in_two (FsPainter *self, FsTextStyle style, const char *text,
                        PangoAlignment alignment)
{
  return strchr (text, ' ') != NULL ? find_text (self, style, text, FIT_IN_TWO, (int) alignment)
                                    : NULL;
}

const FsText *
fs_painter_paragraph (FsPainter *self, FsTextStyle style, const char *text, double width)
{
  return find_text (self, style, text, FIT_WRAP, (int) fmax (width, 1));
}

const FsText *
fs_painter_markup (FsPainter *self, FsTextStyle style, const char *markup, double width)
{
  return find_text (self, style, markup, FIT_MARKUP, (int) fmax (width, 1));
}

const FsText *
fs_painter_fit_text (FsPainter *self, const char *text, double width, double height)
{
  const FsText *fitted = fs_painter_paragraph (self, FS_TEXT_SMALL, text, width);

  if (fitted->height > height)
    fitted = fs_painter_paragraph (self, FS_TEXT_TINY, text, width);
  return fitted->height <= height ? fitted : fs_painter_text (self, FS_TEXT_TINY, text, width);
}

void
fs_painter_begin (FsPainter *self, cairo_t *cr)
{
  if (g_hash_table_size (self->texts) > MAX_CACHED_TEXTS)
    g_hash_table_remove_all (self->texts);
  fs_painter_use_ink (self, cr, FS_INK_PAPER);
  cairo_paint (cr);
}

void
fs_text_show (const FsText *text, cairo_t *cr, double x, double y, double align)
{
  cairo_move_to (cr, round (x - text->width * align), round (y - text->height / 2));
  pango_cairo_show_layout (cr, text->layout);
  cairo_new_path (cr);
}

void
fs_text_show_on (const FsText *text, FsColour ground, cairo_t *cr, double x, double y, double align)
{
  PangoRectangle ink;

  pango_layout_get_pixel_extents (text->layout, &ink, NULL);
  cairo_save (cr);
  fs_colour_use (ground, cr);
  cairo_rectangle (cr, round (x - text->width * align) + ink.x - 1,
                   round (y - text->height / 2) + ink.y - 1, ink.width + 2, ink.height + 2);
  cairo_fill (cr);
  cairo_restore (cr);
  fs_text_show (text, cr, x, y, align);
}

void
fs_painter_write (FsPainter *self, cairo_t *cr, FsTextStyle style, FsInk ink, const char *text,
                  double x, double y, double align)
{
  fs_painter_use_ink (self, cr, ink);
  fs_text_show (fs_painter_text (self, style, text, 0), cr, x, y, align);
}

void
fs_painter_show_tag (const FsPainter *self, cairo_t *cr, const FsText *text, FsInk ink, double x,
                     double y)
{
  const double width = text->width + 12 * self->scale;
  const double height = 16 * self->scale;

  fs_painter_use_ink (self, cr, ink);
  fs_path_rect (cr, (FsRect){ round (x - width / 2), round (y - height / 2), width, height },
                height / 2);
  cairo_fill (cr);
  fs_painter_use_ink (self, cr, FS_INK_PAPER);
  fs_text_show (text, cr, x, y, 0.5);
}
