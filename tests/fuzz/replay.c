/* Stands in for libFuzzer, so that the ordinary tests run a target on each of its seeds. */
#include "fuzz.h"

static void
test_seeds (gconstpointer folder)
{
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);

  g_assert_nonnull (dir);
  for (const char *name; (name = g_dir_read_name (dir)) != NULL;)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      g_autofree char *content = NULL;
      gsize size;

      g_test_message ("%s", name);
      g_assert_true (g_file_get_contents (path, &content, &size, NULL));
      LLVMFuzzerTestOneInput ((const uint8_t *) content, size);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_assert_cmpint (argc, ==, 2);
  g_test_add_data_func ("/fuzz/seeds", argv[1], test_seeds);
  return g_test_run ();
}
