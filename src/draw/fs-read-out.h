/* Paints a few lines of text about the part of a chart that the keyboard is on. */
#pragma once

#include "fs-painter.h"

/* Outlines @target and shows @text beside it, within a picture of @width by @height. */
void fs_read_out_paint (const char *text, FsRect target, double width, double height,
                        FsPainter *painter, cairo_t *cr);
