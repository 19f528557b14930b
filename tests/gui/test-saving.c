/* What goes through the file chooser on its way to a file. */
#include <glib/gstdio.h>

#include "driver.h"
#include "fs-design-form.h"

static void
test_study_gets_its_extension (void)
{
  gui_launch ();
  gui_press ("ctrl+s");
  gui_choose_file (gui_file ("week1", NULL));
  GUI_WAIT (gui_find_text ("week1.flowshop") != NULL);
  g_assert_true (gui_file_holds ("week1.flowshop", "flowshop-study"));
  g_assert_false (g_file_test (gui_file ("week1", NULL), G_FILE_TEST_EXISTS));
  gui_finish ();
}

static void
test_completed_name_is_taken (void)
{
  gui_file ("week 1.2.flowshop", "precious");
  /* With two names that fit, the chooser does not complete the name itself. */
  gui_file ("week 1.2b.flowshop", "other");
  gui_launch ();
  gui_press ("ctrl+s");
  gui_choose_file (gui_file ("week 1.2", NULL));
  GUI_WAIT (gui_find_text ("Replace “week 1.2.flowshop”?") != NULL);
  gui_click_text ("Cancel");
  g_assert_true (gui_file_holds ("week 1.2.flowshop", "precious"));

  gui_press ("ctrl+s");
  gui_choose_file (gui_file ("week 1.2", NULL));
  gui_click_text ("Replace");
  GUI_WAIT (gui_file_holds ("week 1.2.flowshop", "flowshop-study"));
  gui_finish ();
}

static void
test_export_gets_its_extension (void)
{
  gui_launch ();
  gui_click ("export_button");
  gui_click_text ("Gantt Chart");
  gui_click_text ("Save as SVG…");
  gui_choose_file (gui_file ("chart", NULL));
  GUI_WAIT (gui_file_holds ("chart.svg", "<svg"));

  gui_press ("ctrl+e");
  gui_choose_file (gui_file ("jobs", NULL));
  GUI_WAIT (gui_file_holds ("jobs.csv", "job,r,a,b,q,type"));

  /* The chooser asks about this one itself. */
  gui_file ("plain2", "");
  gui_press ("ctrl+e");
  gui_put_in_chooser (gui_file ("plain", "old"));
  gui_click_text ("Replace");
  GUI_WAIT (gui_file_holds ("plain", "job,r,a,b,q,type"));
  gui_finish ();
}

static void
test_saving_during_a_run (void)
{
  FsDocument *document = fs_window_get_document (gui_launch ());
  const FsTime before = gui_shown ()->makespan;

  gui_press ("ctrl+s");
  gui_choose_file (gui_file ("busy.flowshop", NULL));
  GUI_WAIT (gui_find_text ("busy.flowshop") != NULL);
  g_assert_false (gui_file_holds ("busy.flowshop", "evaluations"));

  gui_click ("run_button");
  GUI_WAIT (gui_shown ()->makespan < before);
  gui_press ("ctrl+s");
  GUI_WAIT (gui_file_holds ("busy.flowshop", "evaluations") && !fs_document_is_modified (document));
  g_assert_cmpint (fs_document_get_schedule (document)->makespan, <, before);
  g_assert_true (gui_shown () == fs_document_get_schedule (document));
  gui_finish ();
}

static void
run_experiment (void)
{
  g_assert_no_errno (g_mkdir_with_parents (gui_file ("shops", NULL), 0700));
  gui_file ("shops/five.csv", GUI_EXAMPLE_A);
  gui_launch ();
  gui_press ("alt+3");
  GUI_WAIT (gui_find ("design_form") != NULL);
  fs_design_form_set_folder (FS_DESIGN_FORM (gui_find ("design_form")), gui_file ("shops", NULL));
  gui_click ("experiment_run_button");
  GUI_WAIT (gui_find_text ("Finished 1 of 1*") != NULL);
}

static void
test_closing_saves_an_experiment (void)
{
  run_experiment ();
  gui_press ("ctrl+w");
  GUI_WAIT (gui_find_text ("Save the Experiment?") != NULL);
  gui_press ("Return");
  gui_choose_file (gui_file ("night", NULL));
  GUI_WAIT (!gui_window_is_open ());
  g_assert_true (gui_file_holds ("night.flowshop-experiment", "five.csv"));
  gui_finish ();
}

static void
test_saved_experiment_closes (void)
{
  run_experiment ();
  gui_click ("export_button");
  gui_click_text ("Every Run");
  gui_click_text ("Save as CSV…");
  gui_choose_file (gui_file ("runs.csv", NULL));
  GUI_WAIT (gui_find_text ("Exported “runs.csv”") != NULL);
  g_assert_true (gui_file_holds ("runs.csv", "five.csv"));

  gui_press ("ctrl+s");
  gui_choose_file (gui_file ("evening", NULL));
  GUI_WAIT (gui_find_text ("Finished * · evening.flowshop-experiment") != NULL);
  gui_press ("ctrl+w");
  GUI_WAIT (!gui_window_is_open ());
  gui_finish ();
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);
  g_test_add_func ("/saving/study-gets-its-extension", test_study_gets_its_extension);
  g_test_add_func ("/saving/completed-name-is-taken", test_completed_name_is_taken);
  g_test_add_func ("/saving/export-gets-its-extension", test_export_gets_its_extension);
  g_test_add_func ("/saving/during-a-run", test_saving_during_a_run);
  g_test_add_func ("/saving/closing-saves-an-experiment", test_closing_saves_an_experiment);
  g_test_add_func ("/saving/saved-experiment-closes", test_saved_experiment_closes);
  return g_test_run ();
}
