/* Lines of any length, in the real window. */
#include "driver.h"
#include "fs-due-dates.h"
#include "fs-gantt-view.h"
#include "fs-method-chooser.h"
#include "fs-taillard.h"
#include "support.h"

static const FsShop *
shown_shop (void)
{
  return gui_shown ()->instance->shop;
}

static void
load (FsInstance *instance)
{
  gui_load (instance);
  fs_instance_unref (instance);
}

static void
choose_in_heading (const char *heading, const char *item)
{
  GUI_WAIT (gui_find_text (heading) != NULL);
  gui_point_at (gui_find_text (heading), 2, 2);
  gui_xdotool ("click 3");
  gui_click_text (item);
}

static void
choose (const char *method)
{
  const FsSettings settings = test_settings (method);

  fs_method_chooser_set_settings (FS_METHOD_CHOOSER (gui_find ("method_chooser")), &settings);
}

static void
run (const char *method, const char *makespan)
{
  choose (method);
  gui_click ("run_button");
  gui_click ("end_button");
  GUI_WAIT (gui_find ("run_button") != NULL && g_str_equal (gui_text ("makespan"), makespan));
}

static void
test_new_line (void)
{
  gui_launch ();
  gui_press ("ctrl+n");
  gui_click_text ("Machines in a row");
  gui_click ("create_button");
  gui_click_text ("Add a Job");
  gui_press ("Tab Tab 2 Tab 3 Tab 4 Tab 6 Return");
  GUI_WAIT (g_str_equal (gui_text ("makespan"), "15"));
  g_assert_cmpuint (shown_shop ()->n_stages, ==, 3);
  g_assert_null (gui_find_text ("Type"));
  gui_finish ();
}

static void
test_edit_stages (void)
{
  gui_launch ();
  load (test_textbook_line ());
  choose_in_heading ("M4", "Remove This Stage");
  GUI_WAIT (shown_shop ()->n_stages == 3);
  choose_in_heading ("M2", "Rename…");
  gui_answer_prompt ("Drill_<b>");
  choose_in_heading ("Drill_<b>", "Move Earlier");
  GUI_WAIT (g_strcmp0 (shown_shop ()->stages[0].name, "Drill_<b>") == 0);
  g_assert_cmpstr (fs_job_cell_get_text (FS_JOB_CELL (gui_cell (0, FS_FIELD_A))), ==, "4");
  choose_in_heading ("M3", "Give Each Type a Machine");
  GUI_WAIT (gui_find_text ("Type") != NULL);
  gui_edit_cell (0, FS_FIELD_TYPE, "2");
  GUI_WAIT (shown_shop ()->n_machines == 4);
  choose_in_heading ("M2", "Add a Stage After");
  GUI_WAIT (shown_shop ()->n_stages == 4 && shown_shop ()->stages[3].kind == FS_STAGE_BY_TYPE);

  gui_press ("ctrl+z ctrl+z ctrl+z ctrl+z ctrl+z ctrl+z");
  g_autoptr (FsInstance) original = test_textbook_line ();
  GUI_WAIT (g_str_equal (gui_text ("makespan"), "34") && !fs_shop_has_names (shown_shop ()));
  test_assert_same_jobs (gui_shown ()->instance, original);
  gui_finish ();
}

static void
test_methods_that_fit (void)
{
  gui_launch ();
  choose ("h5");
  load (test_textbook_line ());
  GUI_WAIT (g_str_equal (gui_text ("method_name"), "Tabu search, insertion"));
  run ("gupta", "33");
  run ("cds", "32");
  choose ("annealing start=h1");
  gui_click ("run_button");
  GUI_WAIT (gui_find_text ("*already meets the lower bound*") != NULL);
  gui_click ("random_start_button");
  GUI_WAIT (gui_find ("end_button") != NULL);
  gui_click ("method_button");
  GUI_WAIT (gui_find_text ("Palmer*") != NULL);
  g_assert_null (gui_find_text ("Potts*"));
  gui_press ("Escape");
  gui_finish ();
}

static void
test_due_dates (void)
{
  gui_launch ();
  load (test_textbook_line ());
  gui_click ("jobs_menu_button");
  gui_click_text ("Add Due Dates");
  GUI_WAIT (gui_shown ()->instance->has_due_dates);
  gui_edit_cell (3, FS_FIELD_DUE, "20");
  GUI_WAIT (gtk_widget_has_css_class (gui_cell (3, FS_FIELD_DUE), "late"));
  g_assert_nonnull (gui_find_text ("Total tardiness"));

  gui_click ("jobs_menu_button");
  gui_click_text ("Schedule for Due Dates");
  GUI_WAIT (gui_find_text ("Each delivery now takes 34 − due*") != NULL);
  g_assert_cmpstr (gui_text ("makespan"), ==, "43");
  gui_press ("ctrl+z");
  GUI_WAIT (g_str_equal (gui_text ("makespan"), "34"));
  gui_finish ();
}

static void
test_bound_needs_the_machines (void)
{
  gui_launch ();
  load (test_textbook_line ());

  FsGanttView *view = FS_GANTT_VIEW (gui_find ("gantt_view"));
  const FsGantt *gantt = fs_gantt_view_get_gantt (view);

  g_object_set (view, "by-job", TRUE, NULL);
  gui_click_text ("Johnson on two machines");
  GUI_WAIT (gantt->witness != NULL);
  g_assert_cmpint (gantt->mode, ==, FS_GANTT_BY_MACHINE);
  g_object_set (view, "by-job", TRUE, NULL);
  g_assert_null (gantt->witness);
  gui_finish ();
}

static void
test_taillard (void)
{
  gui_launch ();
  gui_press ("ctrl+g");
  GUI_WAIT (gui_find ("family_row") != NULL);
  adw_combo_row_set_selected (ADW_COMBO_ROW (gui_find ("family_row")),
                              FS_FAMILY_TAILLARD - FS_FAMILY_F1);
  GUI_WAIT (gui_find ("taillard_row") != NULL);
  gui_click ("taillard_chooser");
  gui_type ("ta021");
  GUI_WAIT (gui_find_text ("ta002*") == NULL);
  gui_click_text ("ta021*");
  GUI_WAIT (gui_find_text ("*2297") != NULL);
  gui_click ("generate_button");
  GUI_WAIT (fs_taillard_identify (gui_shown ()->instance) == 21 && gui_find ("best_known") != NULL);
  g_assert_cmpstr (gui_text ("best_known"), ==, "2297");

  /* The cursor takes the table with it to the last column. */
  gui_click_on (gui_cell (0, FS_FIELD_R));
  gui_press ("End 9 Return");
  GUI_WAIT (gui_shown ()->instance->rows[0].q == 9 * FS_TIME_UNIT);
  g_assert_null (gui_find ("best_known"));
  gui_finish ();
}

static void
test_experiment (void)
{
  gui_launch ();
  gui_press ("alt+3");
  GUI_WAIT (gui_find ("set_chooser") != NULL);
  gtk_drop_down_set_selected (GTK_DROP_DOWN (gui_find ("set_chooser")), 2);
  GUI_WAIT (g_str_equal (gui_text ("design_summary"), "120 instances × 7 methods"));
  gtk_editable_set_text (GTK_EDITABLE (gui_find ("sizes_entry")), "20");
  gtk_editable_set_text (GTK_EDITABLE (gui_find ("machines_entry")), "5");
  gui_press ("ctrl+r");
  GUI_WAIT (gui_find_text ("Finished 10 of 10*") != NULL);

  /* NEH's published mean on ta001 to ta010. */
  GUI_WAIT (gui_find_text ("3.30") != NULL);
  g_assert_nonnull (gui_find_text ("Above the best known"));
  gui_finish ();
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);
  g_test_add_func ("/line-window/new-line", test_new_line);
  g_test_add_func ("/line-window/edit-stages", test_edit_stages);
  g_test_add_func ("/line-window/methods-that-fit", test_methods_that_fit);
  g_test_add_func ("/line-window/due-dates", test_due_dates);
  g_test_add_func ("/line-window/taillard", test_taillard);
  g_test_add_func ("/line-window/bound-needs-the-machines", test_bound_needs_the_machines);
  g_test_add_func ("/line-window/experiment", test_experiment);
  return g_test_run ();
}
