/* The user's own program, and experiments that are saved and killed, in the real window. */
#include <glib/gstdio.h>

#include "driver.h"
#include "fs-chart-view.h"
#include "fs-experiment-file.h"
#include "fs-program-list.h"
#include "fs-staircase-plot.h"
#include "support.h"

#define X FS_EXPERIMENT_SUFFIX
#define IN_FILE_ORDER "cut -d, -f1 | tail -n +2 | paste -sd,\n"

static char *
write_script (const char *name, const char *text)
{
  return g_strconcat ("sh ", gui_file (name, text), NULL);
}

static void
forget_programs (void)
{
  FsProgramList *list = fs_program_list_get_default ();

  while (fs_program_list_get_all (list)->len > 0)
    fs_program_list_remove (list, fs_program_list_get_all (list)->pdata[0]);
}

static void
add_program (const char *button, const char *command)
{
  gui_click (button);
  gui_click ("command_entry");
  gui_type (command);
  gui_click ("add_program_button");
  GUI_WAIT (gui_find ("command_entry") == NULL);
}

static void
test_watch_and_compare (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autofree char *command = write_script ("mine.sh", "echo J1,J2,J3,J4,J5; echo J1,J4,J3,J2,J5\n");
  FsDocument *document = fs_window_get_document (gui_launch ());

  gui_load (instance);
  gui_click ("method_button");
  add_program ("picker_program_button", command);
  g_assert_cmpstr (gui_text ("method_name"), ==, "sh mine.sh");
  gui_click ("run_button");
  GUI_WAIT (gui_find_text ("sh mine.sh: from 34 to *It printed 2 orders*") != NULL);
  g_assert_cmpuint (gui_shown ()->order[1], ==, 3);

  gui_file ("mine.sh", "echo 'a <b>typo' >&2; exit 2\n");
  gui_click ("run_button");
  GUI_WAIT (gui_find_text ("It ended with exit status 2.") != NULL
            && gui_find_text ("*\n  a <b>typo") != NULL);
  gui_click_text ("Close");
  g_assert_cmpuint (fs_document_get_study (document)->records->len, ==, 1);

  /* A run that is stopped before any order leaves nothing. */
  gui_file ("mine.sh", "sleep 900\n");
  gui_click ("run_button");
  gui_press ("ctrl+period");
  GUI_WAIT (gui_find_text ("The run was stopped before it had a schedule") != NULL);
  g_assert_cmpuint (fs_document_get_study (document)->records->len, ==, 1);

  g_autofree char *other = write_script ("plain.sh", IN_FILE_ORDER);
  gui_file ("mine.sh", "echo J7\n");
  gui_click_text ("Compare");
  gui_click_text ("sh mine.sh");
  add_program ("program_button", other);
  gui_click ("compare_run_button");
  GUI_WAIT (gui_find_text ("sh mine.sh: Line 1 of its output*") != NULL);
  gui_click_text ("Close");

  const FsComparison *comparison = fs_document_get_study (document)->comparisons->pdata[0];
  g_assert_cmpuint (comparison->entries->len, ==, 6);
  g_assert_cmpstr (fs_comparison_get_entry (comparison, 5)->settings.method->command, ==, other);
  gui_finish ();
  forget_programs ();
}

static void
run_command_line (const char *arguments)
{
  g_autofree char *program =
      g_test_build_filename (G_TEST_BUILT, "..", "src", "cli", "flowshop", NULL);
  g_autofree char *line =
      g_strdup_printf ("'%s' experiment --family F7 --jobs 12 --machines 2 %s", program, arguments);
  g_autofree char *output = NULL;
  int status = 0;

  g_assert_true (g_spawn_command_line_sync (line, &output, NULL, &status, NULL));
  g_assert_cmpint (status, ==, 0);
}

static gsize
count_calls (void)
{
  GStatBuf about;

  return g_stat (gui_file ("calls", NULL), &about) == 0 ? (gsize) about.st_size : 0;
}

static char *
write_counter (void)
{
  g_autofree char *text = g_strdup_printf ("echo >>'%s'\n" IN_FILE_ORDER, gui_file ("calls", NULL));

  g_unlink (gui_file ("calls", NULL));
  return write_script ("counted.sh", text);
}

static void
open_experiment (const char *name)
{
  g_autoptr (GFile) file = g_file_new_for_path (gui_file (name, NULL));

  fs_window_open (gui_launch (), file);
}

static void
test_stored_command_is_asked_about (void)
{
  g_autofree char *command = write_counter ();
  g_autofree char *arguments =
      g_strdup_printf ("--count 6 --method h1 --program '%s' --part 1/2 -o '%s'", command,
                       gui_file ("half" X, NULL));
  g_autofree char *question = g_strconcat (command, "\n*comes from a file*", NULL);

  run_command_line (arguments);
  open_experiment ("half" X);
  GUI_WAIT (gui_find_text ("Unfinished, with 3 of 6 instances · half" X) != NULL);
  gui_click_text ("Run the Rest");
  GUI_WAIT (gui_find_text (question) != NULL);
  gui_click_text ("Cancel");
  gui_settle ();
  g_assert_cmpuint (count_calls (), ==, 3);

  gui_click_text ("Run the Rest");
  gui_click_text ("Run the Command");
  GUI_WAIT (gui_find_text ("Finished 6 of 6 instances in * · half" X) != NULL);
  g_assert_cmpuint (count_calls (), ==, 6);

  /* Another method is run alone, and joins the file. */
  gui_click_text ("Johnson’s rule");
  gui_click_text ("Run the Rest");
  GUI_WAIT (gui_file_holds ("half" X, "johnson") && gui_find_text ("Finished 6 of 6*") != NULL
            && gui_find_text ("Run") != NULL);
  g_assert_cmpuint (count_calls (), ==, 6);

  g_autoptr (FsExperiment) saved = fs_experiment_load (gui_file ("half" X, NULL), NULL);
  g_assert_cmpuint (saved->design->methods->len, ==, 3);
  g_assert_cmpuint (saved->n_settled, ==, 6);
  gui_press ("ctrl+w");
  GUI_WAIT (!gui_window_is_open ());
  gui_finish ();
}

static guint
count_draft_trials (void)
{
  g_autofree char *folder =
      g_build_filename (g_get_user_state_dir (), "flowshop-studio", "experiments", NULL);
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  const char *name = dir != NULL ? g_dir_read_name (dir) : NULL;
  g_autofree char *path = g_build_filename (folder, name, NULL);
  g_autoptr (FsExperiment) draft = name != NULL ? fs_experiment_load (path, NULL) : NULL;

  return draft != NULL ? draft->n_settled : 0;
}

/* Another program runs the thesis's study, unsaved, and is killed. */
static void
test_survives_a_kill (void)
{
  g_autofree char *program =
      g_test_build_filename (G_TEST_BUILT, "..", "src", "app", "flowshop-studio", NULL);
  g_autoptr (GSubprocess) doomed = g_subprocess_new (G_SUBPROCESS_FLAGS_NONE, NULL, program,
                                                     gui_file ("doomed.csv", GUI_EXAMPLE_A), NULL);

  gui_xdotool ("search --sync --onlyvisible --name doomed.csv sleep 1 mousemove 640 680 sleep 0.2");
  gui_press ("alt+3");
  for (guint turn = 0; count_draft_trials () < 3; turn++)
    {
      g_assert_cmpuint (turn, <, 600);
      gui_xdotool (turn % 20 == 0 && count_draft_trials () == 0 ? "key ctrl+r sleep 0.1"
                                                                : "sleep 0.1");
    }
  g_subprocess_force_exit (doomed);
  g_assert_true (g_subprocess_wait (doomed, NULL, NULL));

  const guint n_kept = count_draft_trials ();
  g_autofree char *status = g_strdup_printf ("Unfinished, with %u of 800 instances", n_kept);

  gui_launch ();
  gui_press ("alt+3");
  GUI_WAIT (gui_find_text (status) != NULL);
  gui_click_text ("Run the Rest");
  GUI_WAIT (count_draft_trials () > n_kept);
  gui_press ("ctrl+w");
  gui_click_text ("Discard");
  GUI_WAIT (!gui_window_is_open () && count_draft_trials () == 0);
  gui_finish ();
}

static void
choose_view (const char *title)
{
  GtkDropDown *chooser = GTK_DROP_DOWN (gui_find ("view_chooser"));
  guint index = 0;

  while (!g_str_equal (
      gtk_string_list_get_string (GTK_STRING_LIST (gtk_drop_down_get_model (chooser)), index),
      title))
    index++;
  gtk_drop_down_set_selected (chooser, index);
  gui_settle ();
}

static const FsStaircasePlot *
get_plot (void)
{
  return (const FsStaircasePlot *) fs_chart_view_get_chart (
      FS_CHART_VIEW (gui_find ("experiment_chart")));
}

static void
test_hide_test_and_sweep (void)
{
  g_autofree char *arguments = g_strdup_printf (
      "--count 12 --method h2 --method ts4 --method annealing -o '%s'", gui_file ("three" X, NULL));

  run_command_line (arguments);
  open_experiment ("three" X);
  GUI_WAIT (gui_find_text ("Finished 12 of 12*") != NULL);
  choose_view ("Which is better?");
  g_assert_nonnull (gui_find_text ("*Friedman’s test on 12 instances*"));

  choose_view ("Performance profile");

  const double reach = get_plot ()->x.max;
  gui_click ("filter_button");
  gui_click ("heuristics_button");
  GUI_WAIT (gui_find_text ("2 of 3 Shown") != NULL);
  g_assert_cmpfloat (get_plot ()->x.max, <, reach);
  choose_view ("Rank diagram");
  g_assert_nonnull (gui_find_text ("*Wilcoxon’s test on 12 instances*"));

  /* The first of tabu search's numbers is its iterations, which annealing has too. */
  gtk_drop_down_set_selected (GTK_DROP_DOWN (gui_find ("sweep_param")), 1);
  GUI_WAIT (gui_find ("sweep_values") != NULL);
  gui_settle ();
  gui_type ("1, 5, 20");
  g_assert_cmpstr (gui_text ("design_summary"), ==, "12 instances × 7 methods");
  gui_press ("ctrl+r");
  GUI_WAIT (gui_find_text ("Finished 12 of 12 instances in *s") != NULL
            && gui_find_text ("*confidence interval*") != NULL);
  g_assert_cmpuint (get_plot ()->curves->len, ==, 2);
  gui_finish ();
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);
  g_test_add_func ("/own-method/watch-and-compare", test_watch_and_compare);
  g_test_add_func ("/own-method/stored-command-is-asked-about", test_stored_command_is_asked_about);
  g_test_add_func ("/own-method/hide-test-and-sweep", test_hide_test_and_sweep);
  g_test_add_func ("/killed-experiment/resumes", test_survives_a_kill);
  return g_test_run ();
}
