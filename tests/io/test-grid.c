#include "fs-delimiter.h"
#include "fs-error.h"

/* "1:[a][b] 3:[c]" for two rows, on lines 1 and 3. */
static void
assert_splits (const char *text, FsDelimiter delimiter, const char *expected)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FsGrid) grid = fs_grid_new (text, delimiter, &error);
  g_autoptr (GString) found = g_string_new (NULL);

  g_assert_no_error (error);
  for (guint row = 0; row < grid->n_rows; row++)
    {
      g_string_append_printf (found, "%s%u:", row > 0 ? " " : "", grid->rows[row].line);
      for (guint column = 0; column < grid->rows[row].width; column++)
        g_string_append_printf (found, "[%s]", fs_grid_get (grid, row, column));
    }
  g_assert_cmpstr (found->str, ==, expected);
}

static void
test_cells (void)
{
  assert_splits ("", FS_DELIMITER_COMMA, "");
  assert_splits (" x , y z\u00a0,,w,", FS_DELIMITER_COMMA, "1:[x][y z][][w][]");
  assert_splits ("\tx,y\t z", FS_DELIMITER_TAB, "1:[][x,y][z]");
  assert_splits ("  x \t y  \"z w\" ", FS_DELIMITER_SPACES, "1:[x][y][z w]");
  assert_splits ("'=1,''x,'y,-2", FS_DELIMITER_COMMA, "1:[=1]['x]['y][-2]");
}

static void
test_lines (void)
{
  assert_splits ("a\r\nb\rc\n\n,,\nd\n", FS_DELIMITER_COMMA, "1:[a] 2:[b] 3:[c] 6:[d]");
  assert_splits ("\"a\r\nb\",c\nd", FS_DELIMITER_COMMA, "1:[a\r\nb][c] 3:[d]");
}

static void
test_quotes (void)
{
  assert_splits ("\"a,b\" , \"c\"\"d\",\"\"", FS_DELIMITER_COMMA, "1:[a,b][c\"d][]");
  assert_splits ("5\" pipe,\"Big\" desk", FS_DELIMITER_COMMA, "1:[5\" pipe][\"Big\" desk]");
}

static void
test_stray_quotes (void)
{
  static const char *const texts[] = { "a\n\"b\nc", "a\n\"b\n\"c\"\n" };

  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (fs_grid_new (texts[i], FS_DELIMITER_COMMA, &error));
      g_assert_error (error, FS_ERROR, FS_ERROR_INVALID);
      g_assert_cmpstr (error->message, ==, "Row 2: a quotation mark is never closed");
    }
}

static void
test_detection (void)
{
  static const struct
  {
    const char *text;
    FsDelimiter delimiter;
  } cases[] = {
    { "1, 2\n3, 4", FS_DELIMITER_COMMA },
    { "1,5;2,5\n3,5;4,5", FS_DELIMITER_SEMICOLON },
    { "1,5 2,5\n3,5 4,5", FS_DELIMITER_SPACES },
    { "Week 12 2031\nLot 1\t2\t3\nLot 2\t4\t5", FS_DELIMITER_TAB },
    { "| x | 1 | 2 |", FS_DELIMITER_BAR },
    { "x,1,2,call; then ship\ny,3,4,a|b", FS_DELIMITER_COMMA },
    { "Jobs; first draft\nx 1 2", FS_DELIMITER_SPACES },
    { "a;b\none;two", FS_DELIMITER_SEMICOLON },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    g_assert_cmpint (fs_delimiter_detect (cases[i].text), ==, cases[i].delimiter);
}

static void
test_writing (void)
{
  static const char *const cells[] = {
    "plain", "=A1", "+1", "-1", "@x", "'x", "a,b", "=\"", "a;=b"
  };
  g_autoptr (GString) text = g_string_new (NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (cells); i++)
    {
      fs_grid_append_cell (text, cells[i], FS_DELIMITER_COMMA);
      g_string_append_c (text, ' ');
    }
  g_assert_cmpstr (text->str, ==, "plain '=A1 '+1 '-1 '@x ''x \"a,b\" \"'=\"\"\" \"a;=b\" ");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/grid/cells", test_cells);
  g_test_add_func ("/grid/lines", test_lines);
  g_test_add_func ("/grid/quotes", test_quotes);
  g_test_add_func ("/grid/stray-quotes", test_stray_quotes);
  g_test_add_func ("/grid/detection", test_detection);
  g_test_add_func ("/grid/writing", test_writing);
  return g_test_run ();
}
