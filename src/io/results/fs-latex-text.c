#include "fs-latex-text.h"

#include <math.h>
#include <string.h>

#define SPACE 0.34

/* LaTeX's default font has none of these letters, but it can borrow them from another. */
static gboolean
append_rare_letter (GString *out, const char *at)
{
  static const char *const commands[][2] = { { "ą", "k{a}" }, { "Ą", "k{A}" }, { "ę", "k{e}" },
                                             { "Ę", "k{E}" }, { "į", "k{i}" }, { "Į", "k{I}" },
                                             { "ų", "k{u}" }, { "Ų", "k{U}" }, { "þ", "th" },
                                             { "Þ", "TH" },   { "ð", "dh" },   { "Ð", "DH" },
                                             { "đ", "dj" },   { "Đ", "DJ" },   { "ŋ", "ng" },
                                             { "Ŋ", "NG" } };

  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_has_prefix (at, commands[i][0]))
      {
        g_string_append_printf (out, "{\\fontencoding{T1}\\selectfont\\%s}", commands[i][1]);
        return TRUE;
      }
  return FALSE;
}

static void
escape (GString *out, const char *text)
{
  /* Braces keep [ and * from being read as part of the row end before them, and part ligatures. */
  static const char *const spellings[][2] = {
    { "\\", "\\textbackslash{}" },
    { "~", "\\textasciitilde{}" },
    { "^", "\\textasciicircum{}" },
    { "<", "\\textless{}" },
    { ">", "\\textgreater{}" },
    { "|", "\\textbar{}" },
    { "\"", "\\texttt{\\char34}" },
    { "`", "\\textasciigrave{}" },
    { "[", "{[}" },
    { "]", "{]}" },
    { "*", "{*}" },
    { "--", "-{}-{}" },
    { "\n", " " },
    { "\u202f", "\\," },
    { "−", "$-$" },
    { "≤", "$\\leq$" },
    { "Δ", "$\\Delta$" },
    { "τ", "$\\tau$" },
    { "χ²", "$\\chi^2$" },
    { "µ", "$\\mu$" },
    { "×", "$\\times$" },
    { "·", "$\\cdot$" },
    { "«", "``" },
    { "»", "''" },
  };

  for (const char *at = text; *at != '\0';)
    {
      gsize i = 0;

      while (i < G_N_ELEMENTS (spellings) && !g_str_has_prefix (at, spellings[i][0]))
        i++;
      if (i < G_N_ELEMENTS (spellings))
        {
          g_string_append (out, spellings[i][1]);
          at += strlen (spellings[i][0]);
          continue;
        }
      if (append_rare_letter (out, at))
        {
          at = g_utf8_next_char (at);
          continue;
        }
      if (strchr ("&%$#_{}", *at) != NULL)
        g_string_append_c (out, '\\');
      g_string_append_c (out, *at++);
    }
}

static double
measure_letter (gunichar letter)
{
  static const struct
  {
    const char *letters;
    double width;
  } kinds[] = {
    { ".,:;!'’il[]|", 0.28 },         { " fjt()-rsI", 0.4 }, { "0123456789acegoz/*?", 0.5 },
    { "bdhknpquvxyJSµ\u00a0", 0.56 }, { "mM%@", 0.92 },      { "W", 1.03 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (kinds); i++)
    if (g_utf8_strchr (kinds[i].letters, -1, letter) != NULL)
      return kinds[i].width;
  return letter < 0x250 ? 0.84 : 1;
}

double
fs_latex_measure (const char *text)
{
  double width = 0;

  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    width += measure_letter (g_utf8_get_char (at));
  return width;
}

double
fs_latex_measure_longest_word (const char *text)
{
  g_auto (GStrv) words = g_strsplit (text, " ", -1);
  double width = 0;

  for (guint i = 0; words[i] != NULL; i++)
    width = fmax (width, fs_latex_measure (words[i]));
  return width;
}

guint
fs_latex_count_lines (const char *text, double width)
{
  g_auto (GStrv) words = g_strsplit (text, " ", -1);
  guint n_lines = 1;
  double used = -SPACE;

  for (guint i = 0; words[i] != NULL; i++)
    {
      const double word = fs_latex_measure (words[i]);

      used += SPACE + word;
      if (used <= width)
        continue;
      /* A broken word may leave up to a letter of each line empty. */
      n_lines += (i > 0 ? 1U : 0U) + (word > width ? (guint) (word / fmax (width - 1, 1)) : 0);
      used = fmin (word, width);
    }
  return n_lines;
}

static void
append_breakable (GString *out, const char *word)
{
  for (const char *at = word; *at != '\0'; at = g_utf8_next_char (at))
    {
      g_autofree char *letter = g_utf8_substring (at, 0, 1);

      g_string_append (out, at > word ? "\\allowbreak{}" : "");
      escape (out, letter);
    }
}

void
fs_latex_append_text (GString *out, const char *text, double width)
{
  g_auto (GStrv) words = g_strsplit (text, " ", -1);

  for (guint i = 0; words[i] != NULL; i++)
    {
      g_string_append (out, i > 0 ? " " : "");
      if (fs_latex_measure (words[i]) > width)
        append_breakable (out, words[i]);
      else
        escape (out, words[i]);
    }
}
