/* Turns the Markdown of the manual into a flat list of passages for a window to show. */
#pragma once

#include <glib.h>

typedef enum
{
  FS_PASSAGE_TITLE,
  FS_PASSAGE_HEADING,
  FS_PASSAGE_SUBHEADING,
  FS_PASSAGE_PARAGRAPH,
  FS_PASSAGE_ITEM,
  FS_PASSAGE_CODE,
  FS_PASSAGE_IMAGE,
  FS_PASSAGE_CELL,
} FsPassageKind;

typedef struct
{
  FsPassageKind kind;
  /* For a GtkLabel. Of the links, only those to Markdown pages and their headings are kept. */
  GString *markup;
  GString *text;
  /* The anchor of a heading, the bullet or number of an item, or the file of an image. */
  char *tag;
  /* A cell's place. Each table begins at 0, 0. */
  guint row, column;
  gboolean is_right_aligned;
} FsPassage;

/* Of FsPassage. */
GPtrArray *fs_markdown_parse (const char *markdown);
