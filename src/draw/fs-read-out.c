#include "fs-read-out.h"

#include <math.h>

/* In pixels, at a scale of 1. */
#define PADDING 6
#define LINE 15

static double
keep_within (double start, double size, double room)
{
  return round (fmax (0, fmin (start, room - size)));
}

/* After the target if there is room, or else before it, below it or above it. */
static FsRect
place (FsRect box, FsRect target, double gap, double width, double height)
{
  const double after = target.x + target.width + gap;
  const double before = target.x - gap - box.width;
  const double below = target.y + target.height + gap;

  box.x = after + box.width <= width ? after : before;
  box.y = target.y;
  if (box.x < 0)
    {
      box.x = target.x;
      box.y = below + box.height <= height ? below : target.y - gap - box.height;
    }
  box.x = keep_within (box.x, box.width, width);
  box.y = keep_within (box.y, box.height, height);
  return box;
}

void
fs_read_out_paint (const char *text, FsRect target, double width, double height, FsPainter *painter,
                   cairo_t *cr)
{
  const double scale = fs_painter_get_scale (painter);
  const double padding = PADDING * scale;
  const double line = LINE * scale;
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  const guint n_lines = g_strv_length (lines);
  /* Lines that would not fit under each other go on in another column. */
  const double n_columns = ceil (n_lines / fmax (1, floor ((height - padding) / line)));
  const guint n_rows = (guint) ceil (n_lines / n_columns);
  const double room = fmax (1, (width - padding) / n_columns - padding);
  double column = 0;

  for (guint i = 0; i < n_lines; i++)
    column =
        fmax (column, fs_painter_text (painter, FS_TEXT_SMALL, lines[i], room)->width + padding);

  const FsRect size = { .width = n_columns * column + padding, .height = n_rows * line + padding };
  const FsRect box = place (size, target, padding, width, height);

  fs_painter_use_ink (painter, cr, FS_INK_TEXT);
  cairo_rectangle (cr, target.x, target.y, target.width, target.height);
  cairo_set_line_width (cr, 2 * scale);
  cairo_stroke (cr);
  fs_path_rect (cr, box, padding);
  cairo_fill (cr);

  fs_painter_use_ink (painter, cr, FS_INK_PAPER);
  for (guint i = 0; i < n_lines; i++)
    {
      const guint index = i / n_rows;

      fs_text_show (fs_painter_text (painter, FS_TEXT_SMALL, lines[i], room), cr,
                    box.x + padding + index * column,
                    box.y + padding / 2 + (i % n_rows + 0.5) * line, 0);
    }
}
