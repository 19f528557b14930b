#include "fs-error.h"
#include "fs-job-number.h"
#include "reference.h"
#include "support.h"

static void
test_moves (void)
{
  static const guint start[] = { 3, 0, 4, 1, 2 };

  for (guint i = 0; i < 2 * 5 * 5; i++)
    {
      const FsMove move = { i % 5, i / 5 % 5, i >= 5 * 5 };
      g_autofree guint *order = fs_order_copy (start, 5);
      g_autofree guint *expected = fs_order_copy (start, 5);

      fs_order_apply (order, move);
      reference_apply (expected, move);
      test_assert_same_order (order, expected, 5);
      g_assert_cmpuint (order[move.to], ==, start[move.from]);

      fs_order_revert (order, move);
      test_assert_same_order (order, start, 5);
    }
}

static void
test_fingerprint (void)
{
  g_autofree guint *longest = fs_order_new_identity (FS_MAX_JOBS);

  g_assert_cmpuint (fs_order_fingerprint ((guint[]){ 2, 0, 1 }, 3), ==, 1 * 3 + 2 * 1 + 3 * 2);
  g_assert_cmpuint (fs_order_fingerprint (longest, FS_MAX_JOBS), ==, 2666866670000);
}

static void
test_shuffle_is_uniform (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint counts[3][3] = { { 0 } };

  for (guint i = 0; i < 6000; i++)
    {
      guint order[] = { 0, 1, 2 };

      fs_order_shuffle (order, 3, random);
      counts[order[0]][order[1]]++;
    }
  for (guint first = 0; first < 3; first++)
    for (guint second = 0; second < 3; second++)
      g_assert_cmpfloat_with_epsilon (counts[first][second], first == second ? 0.0 : 1000.0, 100);
}

static void
test_parse (void)
{
  static const char *const texts[] = {
    "J3,J1,J2,J5,J4",        "3 1 2 5 4",
    "3, J1, 2, 5, J4",       " J3 J1  J2 J5 J4\n",
    "J3 ; J1;J2\tJ5\r\nJ4,", "\"J3\", J1, J2, J5, J4",
  };
  g_autoptr (FsInstance) instance = test_example_a ();

  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autofree guint *order = fs_order_parse (instance, texts[i], &error);

      g_assert_no_error (error);
      test_assert_same_order (order, (guint[]){ 2, 0, 1, 4, 3 }, 5);
    }
}

static void
test_parse_front (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();
  const guint rest[] = { 4, 3, 2, 1, 0 };
  g_autofree guint *order = fs_order_parse_front (instance, "2 J4", rest, NULL);

  test_assert_same_order (order, (guint[]){ 1, 3, 4, 2, 0 }, 5);
  g_assert_null (fs_order_parse_front (instance, " ", rest, NULL));
  g_assert_null (fs_order_parse_front (instance, "2 J2", rest, NULL));
}

static void
test_numbers (void)
{
  static const struct
  {
    const char *names[3];
    guint numbers[3];
  } cases[] = {
    { { "J6", "J1", "J17" }, { 6, 1, 17 } },
    { { "Lot 007", "Lot 010", "Lot 002" }, { 7, 10, 2 } },
    { { "3", "0", "1045" }, { 3, 0, 1045 } },
    { { "J01", "J1", "J7" }, { 1, 2, 3 } },
    { { "J6", "K1", "J7" }, { 1, 2, 3 } },
    { { "J6", "J", "J7" }, { 1, 2, 3 } },
    { { "WO-1045", "WO-1046", "WO-1047" }, { 1, 2, 3 } },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      FsJobRow rows[3];

      for (guint job = 0; job < 3; job++)
        rows[job] = (FsJobRow){ .name = cases[i].names[job], .type = "1" };

      g_autoptr (FsInstance) instance = fs_instance_new (rows, 3, FS_FAMILY_NONE, NULL, NULL);
      g_autofree char *text = g_strdup_printf ("%u %u %u", cases[i].numbers[2], cases[i].numbers[0],
                                               cases[i].numbers[1]);
      g_autofree guint *order = fs_order_parse (instance, text, NULL);

      for (guint job = 0; job < 3; job++)
        g_assert_cmpuint (fs_job_get_number (instance, job), ==, cases[i].numbers[job]);
      test_assert_same_order (order, (guint[]){ 2, 0, 1 }, 3);
    }
}

static void
test_refuse (void)
{
  static const char *const cases[][2] = {
    { "J1,J9", "Position 2: no job is named “J9”" },
    { "J1,J2,J1", "Position 3: “J1” comes twice" },
    { "J1,J2,J4,J5", "“J3” is missing: the order names 4 of 5 jobs" },
    { "", "“J1” is missing: the order names 0 of 5 jobs" },
    { "\"J1, J2", "Position 1: no job is named “J1, J2”" },
  };
  g_autoptr (FsInstance) instance = test_example_a ();

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (fs_order_parse (instance, cases[i][0], &error));
      g_assert_error (error, FS_ERROR, FS_ERROR_INVALID);
      g_assert_cmpstr (error->message, ==, cases[i][1]);
    }
}

static void
test_awkward_names (void)
{
  const FsJobRow rows[] = {
    { .name = "front door", .type = "1" }, { .name = "nuts, bolts", .type = "1" },
    { .name = "3\" pipe", .type = "1" },   { .name = "\"", .type = "1" },
    { .name = "é;è", .type = "1" },        { .name = "two  gaps", .type = "1" },
  };

  for (guint n = 1; n <= G_N_ELEMENTS (rows); n++)
    {
      g_autoptr (FsInstance) instance = fs_instance_new (rows, n, FS_FAMILY_NONE, NULL, NULL);
      g_autofree guint *expected = test_random_order (instance, n);
      g_autofree char *text = fs_order_to_text (instance, expected, n);
      g_autoptr (GError) error = NULL;
      g_autofree guint *parsed = fs_order_parse (instance, text, &error);

      g_assert_no_error (error);
      test_assert_same_order (parsed, expected, n);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/order/moves", test_moves);
  g_test_add_func ("/order/fingerprint", test_fingerprint);
  g_test_add_func ("/order/shuffle-is-uniform", test_shuffle_is_uniform);
  g_test_add_func ("/order/parse", test_parse);
  g_test_add_func ("/order/refuse", test_refuse);
  g_test_add_func ("/order/awkward-names", test_awkward_names);
  g_test_add_func ("/order/parse-front", test_parse_front);
  g_test_add_func ("/order/numbers", test_numbers);
  return g_test_run ();
}
