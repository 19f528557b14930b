#include "fs-manual.h"

#include <gio/gio.h>
#include <glib/gi18n-lib.h>
#include <string.h>

static const char *const page_names[] = {
  "window.md",    "lines.md",        "teaching.md",     "lesson-files.md", "comparing.md",
  "exporting.md", "experiments.md",  "programs.md",     "replication.md",  "methods.md",
  "proof.md",     "file-formats.md", "spreadsheets.md", "study-file.md",   "command-line.md",
  "access.md",    "glossary.md",
};

static const char *const first_page[] = {
  /* Translators: this and the next few strings are Markdown. Leave the links’ targets, in round
   * brackets, as they are. */
  N_ ("# Getting started"),
  N_ ("Each job can start at its release time *r*. It runs for a time *a* on the common machine Mc, then for a time *b* on the machine of its type. Its delivery then takes a time *q*. The **makespan** is the time at which the last delivery ends. The goal is to order the jobs so that the makespan is as small as possible."),
  N_ ("That is the shop that the window opens on. **Open › New** gives others, such as any number of machines in a row. Right-click a heading of the table to add, rename or change a stage."),
  N_ ("## Give a lesson"),
  N_ ("1. Go to **Learn**, and choose a lesson.\n2. Press F5 to fill the screen with it, and Esc to come back.\n3. Use the arrow keys, or a clicker, to go through its pages, questions and answers."),
  N_ ("## Improve a schedule by hand"),
  N_ ("1. Copy your jobs in a spreadsheet, and press Ctrl+V on the chart. Or use **Open**.\n2. Drag a bar along the first machine. A strip shows the makespan for each position. Green marks the positions that shorten it.\n3. The **By Hand** menu can suggest a move, or keep the schedule under a name."),
  N_ ("## Compare methods"),
  N_ ("1. Go to **Compare**, tick some methods, and press **Run**.\n2. **Export** saves the charts, the curves or the table, or copies them for a report."),
  N_ ("## Read on"),

  N_ ("The other pages cover [the window](window.md), [other shops](lines.md), [teaching](teaching.md), [comparing](comparing.md) and [the methods](methods.md) in full. The [glossary](glossary.md) explains the terms."),
};

static void
free_page (gpointer page)
{
  g_ptr_array_unref (((FsManualPage *) page)->passages);
  g_free (page);
}

static void
add_page (GPtrArray *manual, const char *name, const char *markdown)
{
  FsManualPage *page = g_new (FsManualPage, 1);

  *page = (FsManualPage){ name, fs_markdown_parse (markdown) };
  g_ptr_array_add (manual, page);
}

GPtrArray *
fs_manual_load_in (const char *language)
{
  GPtrArray *manual = g_ptr_array_new_with_free_func (free_page);
  g_autoptr (GString) first = g_string_new (NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (first_page); i++)
    g_string_append_printf (first, "%s\n\n", _ (first_page[i]));
  add_page (manual, "start.md", first->str);

  for (gsize i = 0; i < G_N_ELEMENTS (page_names); i++)
    {
      g_autofree char *path = g_strconcat (FS_MANUAL_PATH, page_names[i], NULL);
      g_autofree char *translated =
          g_strconcat (FS_MANUAL_PATH, language, "/", page_names[i], NULL);
      const gboolean is_translated =
          g_resources_get_info (translated, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL, NULL, NULL);
      g_autoptr (GBytes) bytes = g_resources_lookup_data (is_translated ? translated : path,
                                                          G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

      add_page (manual, page_names[i], g_bytes_get_data (bytes, NULL));
    }
  return manual;
}

GPtrArray *
fs_manual_load (void)
{
  /* Translators: the folder of docs/manual that has your language, if there is one. */
  return fs_manual_load_in (C_ ("manual", "en"));
}

static guint
find_heading (const FsManualPage *page, const char *anchor)
{
  for (guint i = 0; i < page->passages->len; i++)
    {
      const FsPassage *passage = page->passages->pdata[i];

      if (passage->kind <= FS_PASSAGE_SUBHEADING && g_str_equal (passage->tag, anchor))
        return i;
    }
  return FS_NO_PASSAGE;
}

FsManualPlace
fs_manual_follow (const GPtrArray *manual, guint page, const char *link)
{
  const char *hash = strchr (link, '#');
  g_autofree char *name = g_strndup (link, strcspn (link, "#"));

  for (guint i = 0; i < manual->len; i++)
    {
      const FsManualPage *candidate = manual->pdata[i];

      if (name[0] == '\0' ? i == page : g_str_equal (candidate->name, name))
        return (FsManualPlace){ i, hash != NULL ? find_heading (candidate, hash + 1) : 0 };
    }
  return (FsManualPlace){ page, FS_NO_PASSAGE };
}

FsManualPlace
fs_manual_find (const GPtrArray *manual, FsManualPlace start, const char *text)
{
  g_autofree char *wanted = g_utf8_casefold (text, -1);

  for (guint turn = 0; turn <= manual->len && wanted[0] != '\0'; turn++)
    {
      const guint page = (start.page + turn) % manual->len;
      const GPtrArray *passages = ((const FsManualPage *) manual->pdata[page])->passages;

      for (guint i = turn == 0 ? start.passage : 0; i < passages->len; i++)
        {
          g_autofree char *folded =
              g_utf8_casefold (((const FsPassage *) passages->pdata[i])->text->str, -1);

          if (strstr (folded, wanted) != NULL)
            return (FsManualPlace){ page, i };
        }
    }
  return (FsManualPlace){ start.page, FS_NO_PASSAGE };
}
