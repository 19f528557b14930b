/* Sets plain text in LaTeX, and tells how much room it takes there, in Computer Modern. */
#pragma once

#include <glib.h>

/* A word wider than @width, in ems, may break anywhere. */
void fs_latex_append_text (GString *out, const char *text, double width);
/* Both are in ems, and err on the wide side. */
double fs_latex_measure (const char *text);
double fs_latex_measure_longest_word (const char *text);
/* The lines that @text takes in a paragraph @width ems wide. */
guint fs_latex_count_lines (const char *text, double width);
