/* What a user who has read nothing tries first. */
#include "driver.h"
#include "fs-gantt-view.h"
#include "fs-widget-paint.h"
#include "support.h"

static gboolean
status_is_like (const char *pattern)
{
  return g_pattern_match_simple (pattern, gui_text ("status"));
}

static void
run_to_the_end (void)
{
  gui_press ("ctrl+r");
  gui_settle ();
  gui_press ("alt+End");
  GUI_WAIT (gui_find ("run_button") != NULL);
}

static void
test_run_starts_from_the_screen (void)
{
  gui_launch ();
  gui_press ("ctrl+r");
  GUI_WAIT (gui_find ("counter") != NULL);
  gui_press ("space alt+Home");
  GUI_WAIT (g_str_has_prefix (gui_text ("counter"), "0 /"));
  g_assert_true (fs_schedule_is_in_file_order (gui_shown ()));
  gui_press ("alt+End");
  GUI_WAIT (status_is_like ("Tabu search, insertion: from 140 to 111, a gain of 29.*"));

  run_to_the_end ();
  GUI_WAIT (status_is_like ("*no gain on 111. This order already meets the lower bound*"));
  gui_press ("ctrl+m");
  gui_type ("johnson");
  gui_press ("Return");
  run_to_the_end ();
  GUI_WAIT (status_is_like ("Johnson’s rule: from 111 to 135, a loss of 24 *"));
  gui_finish ();
}

static void
test_methods_fold_and_are_found (void)
{
  gui_launch ();
  gui_press ("ctrl+m");
  GUI_WAIT (gui_find ("method_search") != NULL);
  g_assert_true (gui_find ("name") == gui_find_text ("Johnson’s rule"));
  g_assert_null (gui_find_text ("Tabu search, swaps*"));
  gui_click_text ("5 more");
  gui_click_text ("Tabu search, swaps (RT2)");
  GUI_WAIT (g_str_equal (gui_text ("method_name"), "Tabu search, swaps"));

  gui_press ("ctrl+m");
  GUI_WAIT (gui_find ("method_search") != NULL);
  gui_type ("neh");
  GUI_WAIT (gui_find_text ("Descent") == NULL);
  gui_press ("Return");
  GUI_WAIT (g_str_equal (gui_text ("method_name"), "Best insertion (NEH)"));

  gui_press ("ctrl+m");
  GUI_WAIT (gui_find ("method_search") != NULL);
  gui_press ("Down Down Down Up Right Down Return");
  GUI_WAIT (g_str_equal (gui_text ("method_name"), "Simulated\nannealing, tuned"));
  gui_finish ();
}

static void
test_typing_jobs (void)
{
  FsDocument *document = fs_window_get_document (gui_launch ());

  gui_click ("add_button");

  const int width = gtk_widget_get_width (gui_find ("job_table"));

  gui_type ("Garden bench with a long name\t1\t2\t3\t4\tPaint\tChair\t5\t6\t7\t8\tpaint\t");
  GUI_WAIT (gui_shown ()->instance->n_jobs == 15);
  gui_settle ();
  g_assert_cmpint (gtk_widget_get_width (gui_find ("job_table")), ==, width);

  /* The row that Tab has added goes again if Tab passes through it. */
  gui_press ("Tab Tab Tab Tab Tab Tab");
  GUI_WAIT (gui_shown ()->instance->n_jobs == 14);
  g_assert_null (
      fs_job_cell_around (gtk_root_get_focus (gtk_widget_get_root (gui_find ("pages")))));

  const FsJobRow *rows = fs_document_get_instance (document)->rows;

  g_assert_cmpstr (rows[12].name, ==, "Garden bench with a long name");
  g_assert_cmpstr (rows[13].name, ==, "Chair");
  g_assert_cmpstr (rows[13].type, ==, "Paint");
  g_assert_cmpint (rows[13].q, ==, 8000);

  gui_press ("ctrl+l");
  gui_answer_prompt ("6 1 7");
  GUI_WAIT (gui_shown ()->order[0] == 5);
  test_assert_same_order (gui_shown ()->order, (guint[]){ 5, 0, 6, 1 }, 4);
  GUI_WAIT (gtk_widget_get_width (gui_find ("job_table")) > width);
  gui_finish ();
}

static void
test_tab_undoes_nothing_else (void)
{
  gui_launch ();
  gui_click_on (gui_cell (11, FS_FIELD_TYPE));
  gui_press ("Tab");
  GUI_WAIT (gui_shown ()->instance->n_jobs == 13);
  gui_press ("ctrl+l");
  gui_answer_prompt ("6");
  GUI_WAIT (gui_shown ()->order[0] == 5);
  gui_click_on (gui_cell (12, FS_FIELD_TYPE));
  gui_press ("Tab");
  GUI_WAIT (gui_shown ()->instance->n_jobs == 14);
  g_assert_cmpuint (gui_shown ()->order[0], ==, 5);
  gui_finish ();
}

static void
copy (const char *text)
{
  gdk_clipboard_set_text (gdk_display_get_clipboard (gdk_display_get_default ()), text);
}

static void
test_pasting (void)
{
  gui_launch ();
  copy ("Chair\t0\t2\t3\t1\tPaint\nChair\t1\t4\t5\t1\tpaint\nDesk\t1\t4\t5\t1\tPaint\n");
  gui_press ("ctrl+v");
  GUI_WAIT (gui_shown ()->instance->n_jobs == 3);
  g_assert_cmpstr (gui_shown ()->instance->rows[1].name, ==, "Chair (2)");
  g_assert_cmpuint (gui_shown ()->instance->n_types, ==, 1);

  /* The number needs a question, and the answer's preview tells what would be lost. */
  copy ("Stool\t0\t1,200\t3\t1\tPaint\n");
  gui_click_on (gui_cell (2, FS_FIELD_NAME));
  gui_press ("ctrl+v");
  GUI_WAIT (gui_find ("mark_row") != NULL);
  adw_combo_row_set_selected (ADW_COMBO_ROW (gui_find ("mark_row")), FS_DECIMAL_COMMA);
  GUI_WAIT (g_str_has_prefix (gui_text ("outcome"), "This overwrites “Desk”."));
  gtk_check_button_set_active (GTK_CHECK_BUTTON (gui_find ("append_check")), TRUE);
  GUI_WAIT (g_str_has_prefix (gui_text ("outcome"), "1 job"));
  gui_click ("import_button");
  GUI_WAIT (gui_shown ()->instance->n_jobs == 4);
  g_assert_cmpstr (gui_shown ()->instance->rows[2].name, ==, "Desk");

  copy ("Shelf\t0\t1\t3\t1\tPaint\n");
  gui_click_on (gui_cell (2, FS_FIELD_NAME));
  gui_press ("ctrl+v");
  GUI_WAIT (gui_find_text ("Pasted 1 row over “Desk”.") != NULL);
  gui_settle ();
  gui_click_text ("Add as New Jobs Instead");
  GUI_WAIT (gui_shown ()->instance->n_jobs == 5);
  g_assert_cmpstr (gui_shown ()->instance->rows[2].name, ==, "Desk");
  g_assert_cmpstr (gui_shown ()->instance->rows[4].name, ==, "Shelf");
  gui_finish ();
}

static void
test_path_has_one_colour (void)
{
  AdwStyleManager *style = adw_style_manager_get_default ();

  gui_launch ();
  for (guint i = 0; i < 2; i++)
    {
      adw_style_manager_set_color_scheme (style, i == 0 ? ADW_COLOR_SCHEME_FORCE_DARK
                                                        : ADW_COLOR_SCHEME_DEFAULT);
      gui_settle ();

      const FsColour ink =
          fs_painter_get_ink (fs_widget_get_painter (gui_find ("gantt_view")), FS_INK_CRITICAL);
      g_autofree char *expected =
          g_strdup_printf ("foreground #%04x%04x%04x", (guint) (ink.red * 65535),
                           (guint) (ink.green * 65535), (guint) (ink.blue * 65535));
      g_autofree char *attributes =
          pango_attr_list_to_string (gtk_label_get_attributes (GTK_LABEL (gui_find ("path_sum"))));

      test_assert_contains (attributes, expected);
    }
  gui_finish ();
}

static void
test_report (void)
{
  const char *path = gui_file ("plan.pdf", NULL);
  g_autofree char *line = g_strdup_printf ("pdftotext '%s'", path);

  gui_launch ();
  gui_click ("export_button");
  gui_click_text ("Report, With Work Lists*");
  gui_choose_file (path);
  GUI_WAIT (gui_find_text ("Exported “plan.pdf”") != NULL);
  g_assert_true (g_spawn_command_line_sync (line, NULL, NULL, NULL, NULL));
  g_assert_true (gui_file_holds ("plan.txt", "Small Workshop"));

  gui_click ("export_button");
  gui_click_text ("Column");
  gui_click_text ("Gantt Chart");
  gui_click_text ("Save as SVG…");
  gui_choose_file (gui_file ("chart.svg", NULL));
  GUI_WAIT (gui_find_text ("Exported “chart.svg”") != NULL);
  g_assert_true (gui_file_holds ("chart.svg", "width=\"240."));
  gui_finish ();
}

static void
test_print (void)
{
  const char *path = gui_file ("printed.pdf", NULL);
  g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);
  g_autofree char *line = g_strdup_printf ("pdftotext '%s'", path);
  GtkPrintSettings *settings = gtk_print_settings_new ();

  /* As if the user had printed to that file before. */
  gtk_print_settings_set_printer (settings, "Print to File");
  gtk_print_settings_set (settings, GTK_PRINT_SETTINGS_OUTPUT_URI, uri);
  g_object_set_data_full (G_OBJECT (gui_launch ()), "fs-print-settings", settings, g_object_unref);
  gui_press ("ctrl+p");
  GUI_WAIT (gui_find_text ("Print") != NULL && gtk_widget_is_sensitive (gui_find_text ("Print")));
  gui_click_text ("Print");
  GUI_WAIT (gui_find_text ("The report was printed") != NULL);
  g_assert_true (g_spawn_command_line_sync (line, NULL, NULL, NULL, NULL));
  g_assert_true (gui_file_holds ("printed.txt", "Type 3 (M3)"));
  gui_finish ();
}

static double
get_scale (void)
{
  return fs_gantt_view_get_gantt (FS_GANTT_VIEW (gui_find ("gantt_view")))->scale;
}

/* It needs a screen of 1080p. */
static void
test_type_grows (void)
{
  GtkWindow *window = GTK_WINDOW (gui_launch ());

  gui_settle ();

  const int width = gtk_widget_get_width (GTK_WIDGET (window));
  const int table = gtk_widget_get_width (gui_find ("job_table"));

  g_assert_cmpfloat (get_scale (), ==, 1);
  gtk_window_maximize (window);
  GUI_WAIT (get_scale () > 1.2 && gtk_widget_get_width (gui_find ("job_table")) > table * 1.1);
  gtk_window_unmaximize (window);
  GUI_WAIT (get_scale () == 1 && gtk_widget_get_width (gui_find ("job_table")) == table);
  g_assert_cmpint (gtk_widget_get_width (GTK_WIDGET (window)), ==, width);
  gui_finish ();
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);
  g_test_add_func ("/newcomer/run-starts-from-the-screen", test_run_starts_from_the_screen);
  g_test_add_func ("/newcomer/methods-fold-and-are-found", test_methods_fold_and_are_found);
  g_test_add_func ("/newcomer/typing-jobs", test_typing_jobs);
  g_test_add_func ("/newcomer/tab-undoes-nothing-else", test_tab_undoes_nothing_else);
  g_test_add_func ("/newcomer/pasting", test_pasting);
  g_test_add_func ("/newcomer/path-has-one-colour", test_path_has_one_colour);
  g_test_add_func ("/newcomer/type-grows", test_type_grows);
  g_test_add_func ("/paper/report", test_report);
  g_test_add_func ("/paper/print", test_print);
  return g_test_run ();
}
