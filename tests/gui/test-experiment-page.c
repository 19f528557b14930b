/* The Experiment page in the real window. */
#include <glib/gstdio.h>

#include "driver.h"
#include "fs-design-form.h"
#include "fs-family.h"
#include "support.h"

static void
launch (void)
{
  gui_launch ();
  gui_click_text ("Experiment");
  GUI_WAIT (gui_find ("rerun_button") != NULL);
}

static void
fill_in (const char *id, const char *text)
{
  gui_click (id);
  gui_press ("ctrl+a");
  gui_type (text);
}

/* Far more than can be finished while the test runs. */
static void
start_long_experiment (void)
{
  fill_in ("sizes_entry", "20, 400");
  fill_in ("machines_entry", "5");
  gtk_spin_button_set_value (GTK_SPIN_BUTTON (gui_find ("count_button")), 1000);
  g_assert_cmpstr (gui_text ("design_summary"), ==, "10000 instances × 18 methods");
  gui_press ("ctrl+r");
  GUI_WAIT (gui_find ("summary_view") != NULL);
}

static void
test_stop_and_open (void)
{
  g_autoptr (FsInstance) first = fs_family_generate (FS_FAMILY_F1, 20, 5, 1);
  g_autoptr (FsResult) result = test_solve (first, "h3", NULL);

  launch ();
  start_long_experiment ();
  gui_press ("ctrl+period");
  GUI_WAIT (gui_find_text ("Stopped after * of 10000 instances*") != NULL);

  /* The form names the methods too. */
  gui_click ("sidebar_toggle");
  gui_click_text ("* (H3)");
  GUI_WAIT (gui_find_text ("F1-n20-m5-s1") != NULL);
  gui_press ("Escape");
  GUI_WAIT (gui_find ("summary_view") != NULL);
  gui_click_text ("* (H3)");
  gui_click_text ("F1-n20-m5-s1");
  gui_click ("open_instance_button");

  GUI_WAIT (gui_find ("run_button") != NULL);
  test_assert_same_jobs (gui_shown ()->instance, first);
  gui_click ("run_button");
  GUI_WAIT (gui_shown ()->makespan == result->schedule->makespan);
  gui_finish ();
}

static void
test_close_while_running (void)
{
  launch ();
  start_long_experiment ();
  gui_press ("ctrl+w");
  GUI_WAIT (gui_find_text ("It is still running*") != NULL);
  gui_click_text ("Cancel");

  /* Results that took long are not replaced unasked either. */
  GUI_WAIT (g_get_monotonic_time () - since > 10 * G_TIME_SPAN_SECOND);
  gui_click ("experiment_stop_button");
  gui_click ("start_again_button");
  GUI_WAIT (gui_find_text ("Its results will be lost*") != NULL);
  gui_click_text ("Cancel");
  g_assert_nonnull (gui_find_text ("Stopped after *"));

  gui_press ("ctrl+w");
  gui_click_text ("Discard");
  GUI_WAIT (!gui_window_is_open ());
  gui_finish ();
}

static void
test_bad_form (void)
{
  launch ();
  fill_in ("sizes_entry", "20, <b>");
  test_assert_contains (gui_text ("design_summary"), "Jobs: “<b>” is not a whole number");
  g_assert_false (gtk_widget_is_sensitive (gui_find ("experiment_run_button")));
  gui_click ("preset_button");
  g_assert_cmpstr (gui_text ("design_summary"), ==, "800 instances × 18 methods");
  gui_click ("untick_button");
  g_assert_cmpstr (gui_text ("design_summary"), ==, "Choose at least one method");
  gui_finish ();
}

static void
test_explains_shading (void)
{
  launch ();
  g_assert_no_errno (g_mkdir (gui_file ("shaded", NULL), 0700));
  gui_file ("shaded/a.csv", GUI_EXAMPLE_A);
  fs_design_form_set_folder (FS_DESIGN_FORM (gui_find ("design_form")), gui_file ("shaded", NULL));
  gui_click ("experiment_run_button");
  GUI_WAIT (gui_find_text ("Finished 1 of 1 instance*") != NULL);
  g_assert_null (gui_find_text ("*stronger shade*"));

  gtk_drop_down_set_selected (GTK_DROP_DOWN (gui_find ("view_chooser")), 1);
  GUI_WAIT (gui_find_text ("*best of five lower bounds.*stronger shade*") != NULL);
  gui_finish ();
}

static void
test_open_from_folder (void)
{
  launch ();

  FsDocument *document =
      fs_window_get_document (FS_WINDOW (gtk_widget_get_root (gui_find ("design_form"))));
  fs_document_mark_saved (document, NULL);
  g_assert_no_errno (g_mkdir (gui_file ("one", NULL), 0700));
  gui_file ("one/a.csv", GUI_EXAMPLE_A);
  fs_design_form_set_folder (FS_DESIGN_FORM (gui_find ("design_form")), gui_file ("one", NULL));
  gui_click ("experiment_run_button");
  GUI_WAIT (gui_find_text ("Finished 1 of 1 instance*") != NULL);
  gui_click ("sidebar_toggle");
  gui_click_text ("* (RTG)");

  /* Nothing changes until the question is answered. */
  gui_click ("open_instance_button");
  gui_click_text ("Cancel");
  gui_settle ();
  g_assert_null (gui_find ("run_button"));

  gui_click ("open_instance_button");
  gui_click_text ("Discard");
  GUI_WAIT (gui_find_text ("*In the experiment, *(RTG) reached 30.*") != NULL);
  g_assert_cmpstr (gui_text ("method_name"), ==, "Tabu search, all five");
  gui_finish ();
}

static void
test_folder_with_bad_file (void)
{
  launch ();
  g_assert_no_errno (g_mkdir (gui_file ("shops", NULL), 0700));
  gui_file ("shops/a.csv", GUI_EXAMPLE_A);
  gui_file ("shops/bad.csv", "job,a,b\nJ1,four,4\n");
  fs_design_form_set_folder (FS_DESIGN_FORM (gui_find ("design_form")), gui_file ("shops", NULL));
  gui_click ("experiment_run_button");
  GUI_WAIT (gui_find_text ("Finished 2 of 2 instances*") != NULL);
  g_assert_nonnull (gui_find_text ("1 file could not be read…"));

  /* The optimum is 30, and the bound 28. */
  gui_click_text ("7.14");
  gui_click ("open_instance_button");
  GUI_WAIT (gui_shown ()->instance->n_jobs == 5);
  gui_click_text ("Experiment");
  gui_click ("failures_button");
  GUI_WAIT (gui_find_text ("bad.csv\n*four*") != NULL);
  gui_click_text ("Close");
  gui_finish ();
}

static void
test_folder_with_notes (void)
{
  launch ();
  g_assert_no_errno (g_mkdir (gui_file ("noted", NULL), 0700));
  gui_file ("noted/a.csv", GUI_EXAMPLE_A);
  gui_file ("noted/b.csv", "job,r,a,b,q,type,colour\nJ1,2,4,4,5,1,red\n");
  fs_design_form_set_folder (FS_DESIGN_FORM (gui_find ("design_form")), gui_file ("noted", NULL));
  gui_click ("experiment_run_button");
  GUI_WAIT (gui_find_text ("Finished 2 of 2 instances*") != NULL);
  gui_click_text ("Notes on 1 file…");
  GUI_WAIT (gui_find_text ("b.csv\n*“colour” was ignored*") != NULL);
  gui_click_text ("Close");
  gui_finish ();
}

static void
run_small_experiment (void)
{
  fill_in ("sizes_entry", "20");
  fill_in ("machines_entry", "5");
  gtk_spin_button_set_value (GTK_SPIN_BUTTON (gui_find ("count_button")), 8);
  gui_press ("ctrl+r");
  GUI_WAIT (gui_find_text ("Finished 40 of 40 instances*") != NULL);
  gui_settle ();
}

static void
test_enter_opens_selected_row (void)
{
  g_autoptr (FsInstance) first = fs_family_generate (FS_FAMILY_F1, 20, 5, 1);

  launch ();
  run_small_experiment ();
  gui_click ("sidebar_toggle");
  gui_click_text ("* (H3)");
  GUI_WAIT (gui_find ("instances_view") != NULL);
  gui_press ("Escape");
  GUI_WAIT (gui_find ("summary_view") != NULL);
  gui_press ("Return");
  GUI_WAIT (gui_find_text ("H3 · *") != NULL);
  gui_press ("Return");
  GUI_WAIT (gui_find ("run_button") != NULL);
  test_assert_same_jobs (gui_shown ()->instance, first);
  gui_finish ();
}

static float
find_right_edge (GtkWidget *widget)
{
  graphene_rect_t bounds;

  g_assert_true (gtk_widget_compute_bounds (widget, gui_find ("summary_view"), &bounds));
  return bounds.origin.x + bounds.size.width;
}

/* The last column has published figures after ours. */
static void
test_heading_over_figures (void)
{
  launch ();
  run_small_experiment ();

  /* The mean of H1's published gaps with 20 jobs. */
  GtkWidget *figure = gtk_widget_get_prev_sibling (gui_find_text ("(6.84)"));
  g_assert_cmpfloat_with_epsilon (find_right_edge (gui_find_text ("All")), find_right_edge (figure),
                                  4);
  gui_finish ();
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);
  g_test_add_func ("/experiment-page/stop-and-open", test_stop_and_open);
  g_test_add_func ("/experiment-page/close-while-running", test_close_while_running);
  g_test_add_func ("/experiment-page/bad-form", test_bad_form);
  g_test_add_func ("/experiment-page/explains-shading", test_explains_shading);
  g_test_add_func ("/experiment-page/open-from-folder", test_open_from_folder);
  g_test_add_func ("/experiment-page/folder-with-bad-file", test_folder_with_bad_file);
  g_test_add_func ("/experiment-page/folder-with-notes", test_folder_with_notes);
  g_test_add_func ("/experiment-page/heading-over-figures", test_heading_over_figures);
  g_test_add_func ("/experiment-page/enter-opens-selected-row", test_enter_opens_selected_row);
  return g_test_run ();
}
