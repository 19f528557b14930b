#include "fs-markdown.h"

#include <md4c.h>
#include <string.h>

typedef struct
{
  GPtrArray *passages;
  /* The one that text goes to. */
  FsPassage *open;
  /* Of the next item, or 0 in a list with bullets. */
  guint number;
  guint row, column;
} Parser;

static void
free_passage (gpointer data)
{
  FsPassage *passage = data;

  g_string_free (passage->markup, TRUE);
  g_string_free (passage->text, TRUE);
  g_free (passage->tag);
  g_free (passage);
}

static FsPassage *
begin (Parser *self, FsPassageKind kind)
{
  self->open = g_new (FsPassage, 1);
  *self->open = (FsPassage){ .kind = kind, .markup = g_string_new (""), .text = g_string_new ("") };
  g_ptr_array_add (self->passages, self->open);
  return self->open;
}

/* As code hosts name it, so that a link works there and here. */
static char *
anchor_for (const char *heading)
{
  GString *anchor = g_string_new (NULL);

  for (const char *at = heading; *at != '\0'; at = g_utf8_next_char (at))
    if (*at == ' ' || *at == '-')
      g_string_append_c (anchor, '-');
    else if (*at == '_' || g_unichar_isalnum (g_utf8_get_char (at)))
      g_string_append_unichar (anchor, g_unichar_tolower (g_utf8_get_char (at)));
  return g_string_free (anchor, FALSE);
}

static void
begin_cell (Parser *self, const MD_BLOCK_TD_DETAIL *detail)
{
  FsPassage *cell = begin (self, FS_PASSAGE_CELL);

  cell->row = self->row;
  cell->column = self->column++;
  cell->is_right_aligned = detail->align == MD_ALIGN_RIGHT;
}

static int
enter_block (MD_BLOCKTYPE type, void *detail, void *data)
{
  Parser *self = data;

  switch (type)
    {
    case MD_BLOCK_H:
      begin (self, MIN (FS_PASSAGE_TITLE + ((const MD_BLOCK_H_DETAIL *) detail)->level - 1,
                        FS_PASSAGE_SUBHEADING));
      break;
    case MD_BLOCK_P:
      /* The first paragraph of an item is the item itself. */
      if (self->open == NULL || self->open->text->len > 0)
        begin (self, FS_PASSAGE_PARAGRAPH);
      break;
    case MD_BLOCK_UL:
      self->number = 0;
      break;
    case MD_BLOCK_OL:
      self->number = ((const MD_BLOCK_OL_DETAIL *) detail)->start;
      break;
    case MD_BLOCK_LI:
      begin (self, FS_PASSAGE_ITEM)->tag =
          self->number > 0 ? g_strdup_printf ("%u.", self->number++) : g_strdup ("•");
      break;
    case MD_BLOCK_CODE:
      begin (self, FS_PASSAGE_CODE);
      break;
    case MD_BLOCK_TABLE:
      self->row = 0;
      break;
    case MD_BLOCK_TH:
    case MD_BLOCK_TD:
      begin_cell (self, detail);
      break;
    default:
      break;
    }
  return 0;
}

static int
leave_block (MD_BLOCKTYPE type, void *detail G_GNUC_UNUSED, void *data)
{
  Parser *self = data;

  if (type == MD_BLOCK_H)
    self->open->tag = anchor_for (self->open->text->str);
  if (type == MD_BLOCK_CODE)
    g_string_truncate (self->open->markup, strlen (g_strchomp (self->open->markup->str)));
  if (type == MD_BLOCK_TR)
    {
      self->row++;
      self->column = 0;
    }
  self->open = NULL;
  return 0;
}

/* NULL for a link that leads out of the manual. */
static char *
find_link (const MD_SPAN_A_DETAIL *detail)
{
  g_autofree char *link = g_strndup (detail->href.text, detail->href.size);

  return g_regex_match_simple ("^([\\w-]+\\.md)?(#[\\w-]+)?$", link, 0, 0) ? g_steal_pointer (&link)
                                                                           : NULL;
}

static void
append_tag (Parser *self, MD_SPANTYPE type, const void *detail, gboolean opens)
{
  static const char *const tags[] = {
    [MD_SPAN_EM] = "i", [MD_SPAN_STRONG] = "b", [MD_SPAN_CODE] = "tt"
  };
  g_autofree char *link = type == MD_SPAN_A ? find_link (detail) : NULL;

  if (link != NULL && opens)
    g_string_append_printf (self->open->markup, "<a href=\"%s\">", link);
  else if (link != NULL)
    g_string_append (self->open->markup, "</a>");
  else if (type < G_N_ELEMENTS (tags) && tags[type] != NULL)
    g_string_append_printf (self->open->markup, opens ? "<%s>" : "</%s>", tags[type]);
}

/* Text that follows a list or code within an item has no block of its own. */
static FsPassage *
get_open (Parser *self)
{
  return self->open != NULL ? self->open : begin (self, FS_PASSAGE_PARAGRAPH);
}

static int
enter_span (MD_SPANTYPE type, void *detail, void *data)
{
  FsPassage *passage = get_open (data);

  if (type == MD_SPAN_IMG && passage->kind == FS_PASSAGE_PARAGRAPH)
    {
      const MD_ATTRIBUTE *file = &((const MD_SPAN_IMG_DETAIL *) detail)->src;

      passage->kind = FS_PASSAGE_IMAGE;
      passage->tag = g_strndup (file->text, file->size);
    }
  append_tag (data, type, detail, TRUE);
  return 0;
}

static int
leave_span (MD_SPANTYPE type, void *detail, void *data)
{
  append_tag (data, type, detail, FALSE);
  return 0;
}

static int
add_text (MD_TEXTTYPE type, const MD_CHAR *characters, MD_SIZE size, void *data)
{
  FsPassage *passage = get_open (data);
  g_autofree char *text = type == MD_TEXT_SOFTBR ? g_strdup (" ") : g_strndup (characters, size);
  g_autofree char *markup = g_markup_escape_text (text, -1);

  g_string_append (passage->text, text);
  g_string_append (passage->markup, markup);
  return 0;
}

GPtrArray *
fs_markdown_parse (const char *markdown)
{
  static const MD_PARSER callbacks = {
    .flags = MD_FLAG_TABLES | MD_FLAG_NOHTML,
    .enter_block = enter_block,
    .leave_block = leave_block,
    .enter_span = enter_span,
    .leave_span = leave_span,
    .text = add_text,
  };
  Parser parser = { .passages = g_ptr_array_new_with_free_func (free_passage) };

  md_parse (markdown, (MD_SIZE) strlen (markdown), &callbacks, &parser);
  return parser.passages;
}
