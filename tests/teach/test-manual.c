#include <gio/gio.h>

#include "fs-manual.h"

static void
test_markdown (void)
{
  static const struct
  {
    FsPassageKind kind;
    const char *markup;
    const char *tag;
  } expected[] = {
    { FS_PASSAGE_TITLE, "The job&apos;s <tt>a-b</tt>", "the-jobs-a-b" },
    { FS_PASSAGE_PARAGRAPH, "&lt;b&gt; <b>x</b> <a href=\"y.md#z\">in</a> out", NULL },
    { FS_PASSAGE_ITEM, "two", "2." },
    { FS_PASSAGE_ITEM, "<i>three</i>", "3." },
    { FS_PASSAGE_CODE, "a &amp;&amp;\n  b", NULL },
    { FS_PASSAGE_IMAGE, "A chart", "chart.png" },
    { FS_PASSAGE_CELL, "p", NULL },
    { FS_PASSAGE_CELL, "q", NULL },
    { FS_PASSAGE_CELL, "", NULL },
    { FS_PASSAGE_CELL, "1", NULL },
  };
  g_autoptr (GPtrArray) passages =
      fs_markdown_parse ("# The job's `a-b`\n<b> **x**\n[in](y.md#z) [out](../LICENSE)\n\n"
                         "2. two\n\n3. *three*\n\n```\na &&\n  b\n```\n![A chart](chart.png)\n\n"
                         "| p | q |\n|---|--:|\n| | 1 |\n");

  g_assert_cmpuint (passages->len, ==, G_N_ELEMENTS (expected));
  for (guint i = 0; i < passages->len; i++)
    {
      const FsPassage *passage = passages->pdata[i];

      g_assert_cmpint (passage->kind, ==, expected[i].kind);
      g_assert_cmpstr (passage->markup->str, ==, expected[i].markup);
      g_assert_cmpstr (passage->tag, ==, expected[i].tag);
    }

  const FsPassage *last = passages->pdata[passages->len - 1];
  g_assert_true (last->row == 1 && last->column == 1 && last->is_right_aligned);
}

static void
test_has_every_page (void)
{
  g_autoptr (GPtrArray) manual = fs_manual_load ();
  g_autofree char *folder = g_test_build_filename (G_TEST_DIST, "..", "docs", "manual", NULL);
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);

  g_assert_nonnull (dir);
  for (const char *name; (name = g_dir_read_name (dir)) != NULL;)
    if (g_str_has_suffix (name, ".md") && fs_manual_follow (manual, 0, name).passage != 0)
      g_error ("docs/manual/%s is not in the manual", name);
}

static guint
check_links (const GPtrArray *manual, guint page, const char *markup)
{
  g_auto (GStrv) pieces = g_regex_split_simple ("href=\"([^\"]*)\"", markup, 0, 0);
  guint n_links = 0;

  for (guint i = 1; i < g_strv_length (pieces); i += 2, n_links++)
    if (fs_manual_follow (manual, page, pieces[i]).passage == FS_NO_PASSAGE)
      g_error ("In %s, %s leads nowhere", ((const FsManualPage *) manual->pdata[page])->name,
               pieces[i]);
  return n_links;
}

static void
test_links_and_images (void)
{
  g_autoptr (GPtrArray) manual = fs_manual_load ();
  guint n_links = 0;

  g_assert_cmpuint (fs_manual_follow (manual, 1, "#nowhere").passage, ==, FS_NO_PASSAGE);
  g_assert_cmpuint (fs_manual_follow (manual, 1, "nowhere.md").passage, ==, FS_NO_PASSAGE);
  for (guint page = 0; page < manual->len; page++)
    {
      const GPtrArray *passages = ((const FsManualPage *) manual->pdata[page])->passages;

      for (guint i = 0; i < passages->len; i++)
        {
          const FsPassage *passage = passages->pdata[i];
          g_autofree char *path = g_strconcat (FS_MANUAL_PATH, passage->tag, NULL);

          g_assert_true ((passage->kind == FS_PASSAGE_TITLE) == (i == 0));
          n_links += check_links (manual, page, passage->markup->str);
          if (passage->kind == FS_PASSAGE_IMAGE)
            g_assert_true (g_resources_get_info (path, 0, NULL, NULL, NULL));
        }
    }
  g_assert_cmpuint (n_links, >, manual->len);
}

static int
compare_texts (const void *x, const void *y)
{
  return strcmp (*(char *const *) x, *(char *const *) y);
}

/* The digits, and the pieces of code, that a passage has. Their order may differ by language. */
static char *
list_facts (const FsPassage *passage)
{
  g_auto (GStrv) pieces = g_regex_split_simple ("<tt>(.*?)</tt>", passage->markup->str, 0, 0);
  g_autoptr (GPtrArray) facts = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  guint counts[10] = { 0 };

  for (guint i = 1; i < g_strv_length (pieces); i += 2)
    g_ptr_array_add (facts, g_strdup (pieces[i]));
  g_ptr_array_sort (facts, compare_texts);
  for (const char *at = passage->text->str; *at != '\0'; at++)
    if (g_ascii_isdigit (*at))
      counts[*at - '0']++;
  for (guint digit = 0; digit < G_N_ELEMENTS (counts); digit++)
    g_ptr_array_add (facts, g_strdup_printf ("%u", counts[digit]));
  return g_strjoinv (" ", (char **) facts->pdata);
}

static char *
list_targets (const GPtrArray *manual, guint page, const FsPassage *passage)
{
  g_auto (GStrv) pieces = g_regex_split_simple ("href=\"([^\"]*)\"", passage->markup->str, 0, 0);
  GString *text = g_string_new (NULL);

  for (guint i = 1; i < g_strv_length (pieces); i += 2)
    g_string_append_printf (text, "%u:%u ", fs_manual_follow (manual, page, pieces[i]).page,
                            fs_manual_follow (manual, page, pieces[i]).passage);
  return g_string_free (text, FALSE);
}

static void
test_french_follows_english (void)
{
  g_autoptr (GPtrArray) english = fs_manual_load_in ("en");
  g_autoptr (GPtrArray) french = fs_manual_load_in ("fr");

  for (guint page = 1; page < english->len; page++)
    {
      const FsManualPage *pages[] = { english->pdata[page], french->pdata[page] };
      guint n_same = 0;

      g_assert_cmpuint (pages[0]->passages->len, ==, pages[1]->passages->len);
      for (guint i = 0; i < pages[0]->passages->len; i++)
        {
          const FsPassage *original = pages[0]->passages->pdata[i];
          const FsPassage *translation = pages[1]->passages->pdata[i];
          g_autofree char *facts = list_facts (original);
          g_autofree char *translated_facts = list_facts (translation);
          g_autofree char *targets = list_targets (english, page, original);
          g_autofree char *translated_targets = list_targets (french, page, translation);

          if (original->kind != translation->kind || !g_str_equal (facts, translated_facts)
              || !g_str_equal (targets, translated_targets))
            g_error ("In %s, “%s” does not match its original", pages[1]->name,
                     translation->text->str);
          n_same += original->kind == FS_PASSAGE_PARAGRAPH
                            && g_string_equal (original->text, translation->text)
                        ? 1
                        : 0;
        }
      g_assert_cmpuint (n_same, ==, 0);
    }
}

static char *
read_page (const char *path)
{
  g_autoptr (GError) error = NULL;
  char *text = NULL;

  g_file_get_contents (path, &text, NULL, &error);
  g_assert_no_error (error);
  return text;
}

/* That file is the one that the tests run. */
static void
test_example_is_whole (void)
{
  g_autofree char *page =
      read_page (g_test_get_filename (G_TEST_DIST, "..", "docs", "manual", "programs.md", NULL));
  g_autofree char *example =
      read_page (g_test_get_filename (G_TEST_DIST, "..", "data", "examples", "mine.py", NULL));

  g_assert_nonnull (strstr (page, example));
}

static gboolean
has_heading (const char *path, const char *anchor)
{
  g_autofree char *text = read_page (path);
  g_autoptr (GPtrArray) passages = fs_markdown_parse (text);

  for (guint i = 0; i < passages->len; i++)
    {
      const FsPassage *passage = passages->pdata[i];

      if (passage->kind <= FS_PASSAGE_SUBHEADING && g_str_equal (passage->tag, anchor))
        return TRUE;
    }
  return FALSE;
}

static gboolean
leads_somewhere (const char *path, const char *link)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *name = g_strndup (link, strcspn (link, "#"));
  g_autofree char *target =
      name[0] != '\0' ? g_build_filename (folder, name, NULL) : g_strdup (path);
  const char *hash = strchr (link, '#');

  return g_file_test (target, G_FILE_TEST_EXISTS)
         && (hash == NULL || has_heading (target, hash + 1));
}

/* Help shows a link out of the manual as plain text, so this reads the files themselves. */
static void
check_files (const char *folder, gboolean may_leave)
{
  g_autoptr (GDir) dir =
      g_dir_open (g_test_get_filename (G_TEST_DIST, "..", folder, NULL), 0, NULL);
  g_autoptr (GRegex) code = g_regex_new ("(?s:```.*?```)|`[^`\n]*`", 0, 0, NULL);
  guint n_links = 0;

  g_assert_nonnull (dir);
  for (const char *name; (name = g_dir_read_name (dir)) != NULL;)
    {
      if (!g_str_has_suffix (name, ".md"))
        continue;

      g_autofree char *path = g_test_build_filename (G_TEST_DIST, "..", folder, name, NULL);
      g_autofree char *text = read_page (path);
      g_autofree char *prose = g_regex_replace_literal (code, text, -1, 0, "", 0, NULL);
      g_auto (GStrv) pieces = g_regex_split_simple ("\\]\\(([^)]+)\\)", prose, 0, 0);

      for (guint i = 1; i < g_strv_length (pieces); i += 2, n_links++)
        if (!may_leave && (strstr (pieces[i], "..") != NULL || strchr (pieces[i], ':') != NULL))
          g_test_fail_printf ("In %s/%s, %s leads out of the manual", folder, name, pieces[i]);
        else if (!g_str_has_prefix (pieces[i], "https:") && !leads_somewhere (path, pieces[i]))
          g_test_fail_printf ("In %s/%s, %s leads nowhere", folder, name, pieces[i]);
    }
  g_assert_cmpuint (n_links, >, 0);
}

static void
test_links_stay_inside (void)
{
  check_files ("docs/manual", FALSE);
}

static void
test_links_of_readme (void)
{
  check_files (".", TRUE);
}

static void
test_links_of_other_pages (void)
{
  check_files ("docs", TRUE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/manual/markdown", test_markdown);
  g_test_add_func ("/manual/has-every-page", test_has_every_page);
  g_test_add_func ("/manual/links-and-images", test_links_and_images);
  g_test_add_func ("/manual/links-stay-inside", test_links_stay_inside);
  g_test_add_func ("/manual/links-of-readme", test_links_of_readme);
  g_test_add_func ("/manual/links-of-other-pages", test_links_of_other_pages);
  g_test_add_func ("/manual/french-follows-english", test_french_follows_english);
  g_test_add_func ("/manual/example-is-whole", test_example_is_whole);
  return g_test_run ();
}
