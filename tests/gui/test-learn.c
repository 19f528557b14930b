/* Every lesson in the real window, in whichever language the test is run. */
#include "driver.h"
#include "fs-gantt-view.h"
#include "fs-learn-page.h"
#include "support.h"

static FsDocument *
get_lesson_document (void)
{
  return fs_schedule_page_get_document (
      fs_learn_page_get_schedule_page (FS_LEARN_PAGE (gui_find ("learn_page"))));
}

static const FsSchedule *
get_shown (void)
{
  return fs_document_get_shown (get_lesson_document ())->schedule;
}

static void
assert_fits (void)
{
  GtkWidget *window = GTK_WIDGET (gtk_widget_get_root (gui_find ("learn_page")));
  GtkRequisition least;

  gui_settle ();
  gtk_widget_get_preferred_size (window, &least, NULL);
  g_assert_cmpint (least.width, <=, 1280);
  g_assert_cmpint (least.height, <=, 720);
  g_assert_false (
      pango_layout_is_ellipsized (gtk_label_get_layout (GTK_LABEL (gui_find ("status")))));
}

static void
assert_text_needs_no_scrolling (void)
{
  GtkAdjustment *scroll =
      gtk_scrolled_window_get_vadjustment (GTK_SCROLLED_WINDOW (gui_find ("text_scroller")));

  g_assert_cmpfloat (gtk_adjustment_get_upper (scroll), <=, gtk_adjustment_get_page_size (scroll));
}

static void
walk_scene (const FsScene *scene, int index)
{
  gui_click_on (GTK_WIDGET (
      gtk_flow_box_get_child_at_index (GTK_FLOW_BOX (gui_find ("scene_buttons")), index)));
  GUI_WAIT (get_shown ()->instance->n_jobs == scene->schedule->length);
  if (scene->opening == FS_OPENING_RESULT)
    GUI_WAIT (gui_find ("counter") != NULL && gui_find ("run_button") != NULL);
  if (scene->opening == FS_OPENING_FIRST_STEP)
    GUI_WAIT (g_str_has_prefix (gui_text ("counter"), "0 /"));

  if (scene->opening == FS_OPENING_FIRST_STEP || scene->bound != FS_N_BOUNDS)
    {
      g_autofree char *before = g_strdup (gui_text ("status"));

      gui_press ("period period");
      GUI_WAIT (!g_str_equal (gui_text ("status"), before));
    }
  assert_fits ();
}

static void
test_every_lesson (void)
{
  FsDocument *own = fs_window_get_document (gui_launch ());
  g_autoptr (GPtrArray) lessons = fs_lessons_load ();
  const gboolean is_french = g_str_has_prefix (g_get_language_names ()[0], "fr");

  gui_edit_cell (0, FS_FIELD_A, "9");

  g_autoptr (FsStudy) unsaved = fs_study_ref (fs_document_get_study (own));

  gui_press ("alt+4");
  GUI_WAIT (gui_find ("lesson_text") != NULL);
  test_assert_contains (gui_text ("lesson_text"), is_french ? "machine commune" : "common machine");
  g_assert_cmpstr (gui_text ("gap"), ==, is_french ? "21,43\u00a0%" : "21.43 %");

  for (guint i = 0; i < lessons->len; i++)
    {
      const FsLesson *lesson = lessons->pdata[i];

      GUI_WAIT (g_str_equal (gui_text ("exercise"), lesson->exercise));
      for (guint k = 0; k < lesson->scenes->len; k++)
        walk_scene (lesson->scenes->pdata[k], (int) k);
      assert_fits ();
      assert_text_needs_no_scrolling ();
      if (i + 1 < lessons->len)
        gui_click ("next_lesson");
    }

  GUI_WAIT (get_shown ()->length == 7);
  const FsTime start = get_shown ()->makespan;
  gui_click ("hint_button");
  GUI_WAIT (gui_find ("hint") != NULL);
  g_assert_false (fs_document_knows_optimum (get_lesson_document ()));
  gui_click ("reveal_button");
  GUI_WAIT (fs_document_judge (get_lesson_document ()).is_optimal);
  gui_press ("ctrl+z");
  GUI_WAIT (get_shown ()->makespan == start);

  g_assert_true (fs_document_get_study (own) == unsaved);
  gui_finish ();
}

static void
test_puzzle_waits (void)
{
  gui_launch ();
  gui_press ("alt+4");
  gui_press ("--repeat 8 ctrl+Next");
  GUI_WAIT (gui_find ("hint_button") != NULL && get_shown ()->length == 7);
  gui_click ("hint_button");
  gtk_widget_grab_focus (gui_find ("gantt_view"));
  gui_press ("End Return Left Return");
  GUI_WAIT (fs_document_is_modified (get_lesson_document ()));

  g_autoptr (FsSchedule) attempt =
      fs_schedule_ref (fs_document_get_schedule (get_lesson_document ()));

  gui_press ("ctrl+Prior");
  GUI_WAIT (get_shown ()->length == 2);
  gui_press ("alt+1 alt+4 ctrl+Next");
  GUI_WAIT (gui_find ("hint_button") != NULL);
  g_assert_true (get_shown () == attempt);
  gui_press ("ctrl+z");
  GUI_WAIT (fs_schedule_is_in_file_order (get_shown ()));
  g_assert_nonnull (gui_find ("hint"));
  gui_finish ();
}

static void
test_small_window (void)
{
  GtkWidget *window = GTK_WIDGET (gui_launch ());
  GtkRequisition least;

  gui_xdotool ("search --onlyvisible --name Workshop windowsize 1024 600");
  GUI_WAIT (gtk_widget_get_width (window) <= 1024);
  gui_press ("alt+4");
  for (guint lesson = 1; lesson <= 8; lesson++)
    {
      GtkWidget *buttons = gui_find ("scene_buttons");

      for (GtkWidget *button = gtk_widget_get_first_child (buttons); button != NULL;
           button = gtk_widget_get_next_sibling (button))
        {
          gui_click_on (button);
          gui_settle ();
          gtk_widget_get_preferred_size (window, &least, NULL);
          g_test_message ("Lesson %u: %d × %d", lesson, least.width, least.height);
          g_assert_cmpint (least.width, <=, 1024);
          g_assert_cmpint (least.height, <=, 600);
        }
      gui_press ("ctrl+Next");
    }
  GUI_WAIT (gui_find ("hint_button") != NULL);
  gui_finish ();
}

static void
test_presenting (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();

  gui_launch ();
  gui_load (instance);

  const FsGantt *gantt = fs_gantt_view_get_gantt (FS_GANTT_VIEW (gui_find ("gantt_view")));

  gui_press ("F5");
  GUI_WAIT (gui_find ("run_button") == NULL && gui_find ("job_table") == NULL
            && gantt->scale > 1.3);
  gui_press ("Next");
  GUI_WAIT (gui_find ("step_panel") != NULL);
  gui_press ("Right");
  GUI_WAIT (gui_find ("move_map") != NULL && gui_shown ()->makespan < 34000);
  gui_press ("Prior");
  GUI_WAIT (gui_find ("move_map") == NULL);
  gui_press ("Escape");
  GUI_WAIT (gui_find ("job_table") != NULL && gantt->scale == 1);
  gui_finish ();
}

/* Nothing that is done to half an order may take it for a whole one. */
static void
test_working_on_a_partial_order (void)
{
  static const char *const keys[] = { "ctrl+t", "ctrl+i",        "ctrl+b", "End Return Left Return",
                                      "ctrl+r", "Home ctrl+plus" };
  g_autoptr (FsInstance) instance = test_example_b ();
  const FsSettings settings = test_settings ("neh");
  FsDocument *document = fs_window_get_document (gui_launch ());

  fs_schedule_page_choose (FS_SCHEDULE_PAGE (gui_find ("schedule_page")), &settings);
  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      gui_load (instance);
      gui_press ("ctrl+r");
      GUI_WAIT (gui_find ("counter") != NULL && gui_find ("run_button") != NULL);
      gui_press (i % 2 == 0 ? "alt+Home period period period" : "alt+Home");
      GUI_WAIT (gui_shown ()->length == (i % 2 == 0 ? 2 : 0));
      gui_press (keys[i]);
      gui_settle ();
      test_assert_whole (fs_document_get_schedule (document));
    }
  gui_edit_cell (0, FS_FIELD_A, "5");
  GUI_WAIT (gui_shown ()->length == 5);
  gui_finish ();
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);
  g_test_add_func ("/learn/every-lesson", test_every_lesson);
  g_test_add_func ("/learn/puzzle-waits", test_puzzle_waits);
  g_test_add_func ("/learn/small-window", test_small_window);
  g_test_add_func ("/learn/presenting", test_presenting);
  g_test_add_func ("/learn/working-on-a-partial-order", test_working_on_a_partial_order);
  return g_test_run ();
}
