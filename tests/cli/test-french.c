/* People get French and the decimal comma. Files and JSON get neither. */

#include "program.h"
#include "support.h"

#define EXPERIMENT                                                                                 \
  "experiment --family F1 --jobs 6 --machines 2 --count 2 --method h1 --method optimal --method annealing:acceptance=0.5"

static char *
in_french (const char *arguments)
{
  g_autoptr (GSubprocessLauncher) launcher =
      program_new_launcher (G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE);

  g_subprocess_launcher_setenv (launcher, "LOCPATH", g_getenv ("FS_TEST_LOCPATH"), TRUE);
  g_subprocess_launcher_setenv (launcher, "LC_ALL", "fr_FR.UTF-8", TRUE);
  g_subprocess_launcher_setenv (launcher, "LANGUAGE", "fr", TRUE);

  g_autoptr (GSubprocess) process = program_start (launcher, arguments);
  g_autoptr (Outcome) outcome = program_finish (process, NULL);

  g_assert_cmpint (outcome->status, ==, 0);
  return g_steal_pointer (&outcome->out);
}

/* What a command writes to @file, or else prints. */
static char *
result_of (char *(*run) (const char *), const char *arguments, const char *file)
{
  g_autofree char *line = g_strjoin (" --output ", arguments, file, NULL);
  g_autofree char *printed = run (line);
  char *contents;

  if (file == NULL)
    return g_steal_pointer (&printed);
  g_assert_true (g_file_get_contents (file, &contents, NULL, NULL));
  return contents;
}

static void
test_people (void)
{
  static const char *const cases[][2] = {
    { "--help", "Commandes" },
    { "solve --help", "Afficher cette aide" },
    { "evaluate one.csv", "1000000003,3" },
    { "evaluate a.csv", "21,43\u00a0%" },
    { "evaluate a.csv", "Chemin critique" },
    { "bounds one.csv", "1000000003,3" },
    { "compare a.csv --method annealing:acceptance=0.5,iterations=9",
      "iterations=9; acceptance=0,5" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *output = in_french (cases[i][0]);

      test_assert_contains (output, cases[i][1]);
    }
}

static void
test_same_files (void)
{
  static const char *const cases[][2] = {
    { "evaluate one.csv --json" },
    { "bounds accents.csv --json" },
    { "convert accents.csv" },
    { "convert one.csv", "out.flowshop" },
    { "generate --family F3 --jobs 5 --machines 2" },
    { "export accents.csv --method h1", "out.csv" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *english = result_of (program_output, cases[i][0], cases[i][1]);
      g_autofree char *french = result_of (in_french, cases[i][0], cases[i][1]);

      g_assert_cmpstr (french, ==, english);
    }
}

/* These hold run times, so any number with a decimal point stands for any other. */
static void
test_same_files_but_for_times (void)
{
  static const char *const cases[][2] = {
    { "solve accents.csv --method annealing --set acceptance=0.5 --json" },
    { "export a.csv --method annealing --set start=file --search", "out.csv" },
    { "compare a.csv --method h1 --method annealing:acceptance=0.5 --seeds 2 --json" },
    { "compare a.csv --method h1 --method annealing:acceptance=0.5 --seeds 2", "out.csv" },
    { "compare a.csv --method h1 --method annealing:acceptance=0.5", "out.flowshop" },
    { EXPERIMENT, "out.csv" },
    { EXPERIMENT " --format csv" },
    { EXPERIMENT " --format csv --table at-bound" },
    { EXPERIMENT " --format csv --table shares" },
    { EXPERIMENT " --format csv --table time" },
    { EXPERIMENT " --format csv --table heuristics" },
    { EXPERIMENT " --format csv --table bounds" },
    { EXPERIMENT " --format csv --table first-best" },
    { EXPERIMENT " --format csv --table worsening" },
  };
  g_autoptr (GRegex) number = g_regex_new ("[0-9]+(\\.[0-9]+)?(e[-+][0-9]+)?", 0, 0, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *english = result_of (program_output, cases[i][0], cases[i][1]);
      g_autofree char *french = result_of (in_french, cases[i][0], cases[i][1]);
      g_autofree char *expected = g_regex_replace_literal (number, english, -1, 0, "0", 0, NULL);
      g_autofree char *found = g_regex_replace_literal (number, french, -1, 0, "0", 0, NULL);

      g_assert_cmpstr (found, ==, expected);
    }
}

/* A picture's words are French, but not its coordinates. */
static void
test_svg (void)
{
  g_autofree char *svg = result_of (in_french, "export accents.csv --method h1", "out.svg");

  g_assert_true (g_regex_match_simple (" d=\"[^\"]*[0-9]\\.[0-9]", svg, 0, 0));
  g_assert_false (g_regex_match_simple (" (d|x|y|width|height|viewBox)=\"[^\"]*,", svg, 0, 0));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/french/people", test_people);
  g_test_add_func ("/french/same-files", test_same_files);
  g_test_add_func ("/french/same-files-but-for-times", test_same_files_but_for_times);
  g_test_add_func ("/french/svg", test_svg);
  return program_run_tests ();
}
