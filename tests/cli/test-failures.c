/* Every way for a command to end other than with 0. */

#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "program.h"
#include "support.h"

static void
assert_fails (const char *arguments, int status, const char *message)
{
  g_autoptr (Outcome) outcome = program_run (arguments);

  test_assert_contains (outcome->err, message);
  g_assert_cmpint (outcome->status, ==, status);
  g_assert_cmpstr (outcome->out, ==, "");
}

static void
test_bad_usage (void)
{
  static const char *const cases[][2] = {
    { "", "Try “flowshop --help”" },
    { "slove a.csv", "no command “slove”" },
    { "experiment", "One of --preset" },
    { "experiment --preset other", "--preset" },
    { "experiment --family F9", "--family: “F9”" },
    { "experiment --family F1 --jobs 5,0", "--jobs: “0”" },
    { "experiment --preset thesis --count 300", "the limit is 10000" },
    { "experiment --preset thesis --table all --format csv", "only one table" },
    { "experiment --preset thesis --output runs.xlsx", "does not end in one of .csv" },
    { "experiment --folder . --count 2", "takes the place of" },
    { "solve", "Name a file" },
    { "solve a.csv --fast", "--fast" },
    { "solve a.csv --seed", "--seed" },
    { "solve a.csv --method %n", "no method “%n”" },
    { "solve a.csv --seed -1", "--seed: “-1”" },
    { "solve a.csv --seed 1 --seed 4294967296", "--seed: “4294967296”" },
    { "solve a.csv --time-limit 0", "--time-limit: “0”" },
    { "solve a.csv --time-limit nan", "--time-limit: “nan”" },
    { "solve a.csv --threads 0", "--threads: “0”" },
    { "solve a.csv --family F6", "--family: “F6”" },
    { "solve a.csv --set kicks", "PARAMETER=VALUE" },
    { "solve a.csv --set ''", "PARAMETER=VALUE" },
    { "solve a.csv --method ts1 --set kicks=maybe", "kicks: “maybe”" },
    { "solve a.csv --method h1 --set kicks=off", "no parameter “kicks”" },
    { "solve a.csv --method h1 --order J1", "--order is the start of a search" },
    { "solve a.csv --set start=random --order J1", "--order is the start of a search" },
    { "evaluate a.csv --as-saved --order J1", "give only one" },
    { "evaluate a.csv one.csv", "“one.csv” is one argument too many" },
    { "bounds a.csv --instance 0", "--instance: “0”" },
    { "convert a.csv --output a.xlsx", "does not end in .csv" },
    { "generate --family F1 --jobs 5", "--machines" },
    { "generate --family F9 --jobs 5 --machines 2", "F1 to F8" },
    { "generate --family F1 --jobs 20001 --machines 2", "from 1 to 20000" },
    { "export a.csv", "--output" },
    { "export a.csv -o ./a.csv", "the file that the jobs come from" },
    { "compare a.csv -o a.csv", "the file that the jobs come from" },
    { "export a.csv -o a.jpg", "“a.jpg” does not end in one of .svg" },
    { "export a.csv --method h1 --search -o a.svg", "a heuristic has no curves" },
    { "compare a.csv --method ts1:kicks", "PARAMETER=VALUE" },
    { "compare a.csv --figure seeds -o a.svg", "needs --seeds" },
    { "methods magic", "no method “magic”" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_fails (cases[i][0], 2, cases[i][1]);
}

static void
test_bad_input (void)
{
  assert_fails ("solve bad.csv", 1,
                "flowshop: bad.csv: Row 3, column “b”: “many” is not a number\n");
  assert_fails ("bounds -- -absent.csv", 1, "-absent.csv: There is no such file");
  assert_fails ("evaluate a.csv --order J1,J9", 1, "no job is named “J9”");
  assert_fails ("solve a.csv --order J1,J2", 1, "“J3” is missing");
  assert_fails ("convert a.csv --instance 2", 1, "no instance 2");
  assert_fails ("convert a.csv --output absent/a.csv", 1,
                "absent/a.csv: The file could not be written");
}

static void
test_study_without_jobs (void)
{
  g_assert_true (
      g_file_set_contents ("none.flowshop",
                           "{\"format\": \"flowshop-study\", \"version\": 1, \"jobs\": [], "
                           "\"schedule\": {\"order\": []}, \"records\": []}",
                           -1, NULL));
  assert_fails ("solve none.flowshop", 1, "none.flowshop: There are no jobs in the file");
}

static void
test_other_files_still_run (void)
{
  g_autoptr (Outcome) outcome = program_run ("solve one.csv bad.csv a.csv --json");
  g_auto (GStrv) lines = g_strsplit (outcome->out, "\n", -1);

  g_assert_cmpint (outcome->status, ==, 1);
  test_assert_contains (outcome->err, "bad.csv");
  g_assert_cmpuint (g_strv_length (lines), ==, 3);
  test_assert_contains (lines[0], "\"file\": \"one.csv\"");
  test_assert_contains (lines[1], "\"file\": \"a.csv\"");
}

static void
test_full_output (void)
{
  static const char *const cases[] = {
    "solve a.csv a.csv",
    "solve --help",
    "--version",
    "generate --family F1 --jobs 5000 --machines 2",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GSubprocessLauncher) launcher =
          program_new_launcher (G_SUBPROCESS_FLAGS_STDERR_PIPE);

      g_subprocess_launcher_take_stdout_fd (launcher, g_open ("/dev/full", O_WRONLY, 0));

      g_autoptr (GSubprocess) process = program_start (launcher, cases[i]);
      g_autoptr (Outcome) outcome = program_finish (process, NULL);

      g_assert_cmpint (outcome->status, ==, 1);
      g_assert_cmpstr (outcome->err, ==,
                       "flowshop: Standard output could not be written: No space left on device\n");
    }
}

/* Returns the end from which the terminal's screen is read. */
static int
give_terminal (GSubprocessLauncher *launcher)
{
  const int screen = posix_openpt (O_RDWR | O_NOCTTY);

  g_assert_no_errno (screen);
  g_assert_no_errno (grantpt (screen));
  g_assert_no_errno (unlockpt (screen));
  g_subprocess_launcher_take_stderr_fd (launcher,
                                        g_open (ptsname (screen), O_WRONLY | O_NOCTTY, 0));
  return screen;
}

static void
wait_for_text (int screen, const char *text)
{
  g_autoptr (GString) seen = g_string_new (NULL);

  while (strstr (seen->str, text) == NULL)
    {
      char character;

      g_assert_cmpint (read (screen, &character, 1), ==, 1);
      g_string_append_c (seen, character);
    }
}

/* The progress line shows that the search is under way. The bound of a.csv cannot be met. */
static void
test_interrupt (void)
{
  g_autoptr (GSubprocessLauncher) launcher = program_new_launcher (G_SUBPROCESS_FLAGS_STDOUT_PIPE);
  const int screen = give_terminal (launcher);
  g_autoptr (GSubprocess) process = program_start (
      launcher, "solve a.csv one.csv --method ts-combined --set iterations=10000000 --json");

  g_subprocess_launcher_close (launcher);
  wait_for_text (screen, "best 30, bound 28, iteration ");
  g_subprocess_send_signal (process, SIGINT);

  g_autoptr (Outcome) outcome = program_finish (process, NULL);

  g_assert_cmpint (outcome->status, ==, 130);
  test_assert_contains (outcome->out, "\"makespan\": 30");
  test_assert_contains (outcome->out, "\"ending\": \"interrupted\"");
  g_assert_null (strstr (outcome->out, "one.csv"));
  close (screen);
}

static void
test_interrupt_experiment (void)
{
  g_autoptr (GSubprocessLauncher) launcher = program_new_launcher (G_SUBPROCESS_FLAGS_STDOUT_PIPE);
  const int screen = give_terminal (launcher);
  g_autoptr (GSubprocess) process = program_start (
      launcher, "experiment --family F5 --jobs 5,300 --machines 5 --count 5000 --output -");

  g_subprocess_launcher_close (launcher);
  wait_for_text (screen, " left");
  g_subprocess_send_signal (process, SIGINT);

  g_autoptr (Outcome) outcome = program_finish (process, NULL);

  g_assert_cmpint (outcome->status, ==, 130);
  test_assert_contains (outcome->out, "\nF5-n5-m5-s1,5,5,");
  close (screen);
}

static void
test_unreadable_file_in_folder (void)
{
  g_autoptr (Outcome) outcome = program_run ("experiment --folder . --method optimal --output -");

  g_assert_cmpint (outcome->status, ==, 1);
  test_assert_contains (outcome->err, "bad.csv: ");
  test_assert_contains (outcome->out, "\na.csv,5,2,28,30,28,,,optimal,");
  test_assert_contains (outcome->out, "\none.csv,");
  assert_fails ("experiment --folder nowhere", 1, "nowhere");
}

/* The result is more than a pipe holds, so its first byte shows that the command is still at work.
 */
static void
test_interrupt_overtake (void)
{
  g_autofree char *none =
      program_output ("generate --family F7 --jobs 5000 --machines 5 -o many.csv");
  g_autoptr (GSubprocessLauncher) launcher = program_new_launcher (G_SUBPROCESS_FLAGS_STDOUT_PIPE);
  g_autoptr (GSubprocess) process = program_start (launcher, "evaluate many.csv --overtake --json");
  char first;

  g_assert_cmpstr (none, ==, "");
  g_assert_cmpint (
      g_input_stream_read (g_subprocess_get_stdout_pipe (process), &first, 1, NULL, NULL), ==, 1);
  /* g_subprocess_send_signal() may return before the signal is sent. */
  g_assert_no_errno (
      kill ((pid_t) g_ascii_strtoll (g_subprocess_get_identifier (process), NULL, 10), SIGINT));

  g_autoptr (Outcome) outcome = program_finish (process, NULL);

  g_assert_cmpint (outcome->status, ==, 130);
  g_assert_true (g_str_has_suffix (outcome->out, "]}}\n"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/failures/bad-usage", test_bad_usage);
  g_test_add_func ("/failures/bad-input", test_bad_input);
  g_test_add_func ("/failures/other-files-still-run", test_other_files_still_run);
  g_test_add_func ("/failures/full-output", test_full_output);
  g_test_add_func ("/failures/interrupt", test_interrupt);
  g_test_add_func ("/failures/interrupt-experiment", test_interrupt_experiment);
  g_test_add_func ("/failures/unreadable-file-in-folder", test_unreadable_file_in_folder);
  g_test_add_func ("/failures/interrupt-overtake", test_interrupt_overtake);
  g_test_add_func ("/failures/study-without-jobs", test_study_without_jobs);
  return program_run_tests ();
}
