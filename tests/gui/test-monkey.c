/* Lets a monkey loose on the window: test-monkey [SECONDS [SEED]]. Without a time, it takes a fixed
 * number of steps. It fails on a crash, a warning, a freeze, a wrong makespan, or a window that
 * is not freed. */
#include <unistd.h>

#include "driver.h"
#include "monkey.h"
#include "reference.h"

#define SHORT_RUN_STEPS 150
#define FREEZE_SECONDS 60
#define STALL_WORTH_TELLING (G_TIME_SPAN_SECOND / 4)
#define BEAT_MILLISECONDS 10

static guint seconds;
static gint64 last_beat;
static gint64 longest_stall;

/* If the main loop stops coming here, SIGALRM ends the test. */
static gboolean
beat (gpointer data G_GNUC_UNUSED)
{
  const gint64 now = g_get_monotonic_time ();

  if (now - last_beat > STALL_WORTH_TELLING)
    g_test_message ("Stalled for %.2f s", (double) (now - last_beat) / G_TIME_SPAN_SECOND);
  longest_stall = MAX (longest_stall, now - last_beat);
  last_beat = now;
  alarm (FREEZE_SECONDS);
  return G_SOURCE_CONTINUE;
}

static GtkWindow *
find_top_window (void)
{
  GListModel *toplevels = gtk_window_get_toplevels ();
  GtkWindow *top = NULL;

  for (guint i = 0; i < g_list_model_get_n_items (toplevels); i++)
    {
      g_autoptr (GtkWindow) window = g_list_model_get_item (toplevels, i);

      if (gtk_widget_get_visible (GTK_WIDGET (window)))
        top = window;
    }
  return top;
}

/* The rest are GTK's own, and have links that would start a browser. */
static gboolean
is_ours (GtkWidget *layer)
{
  const char *type = G_OBJECT_TYPE_NAME (layer);

  return g_str_has_prefix (type, "Fs") || g_str_equal (type, "AdwMessageDialog")
         || g_str_equal (type, "AdwAlertDialog");
}

static void
check_schedule (FsDocument *document)
{
  const FsSchedule *shown = fs_document_get_shown (document)->schedule;

  g_assert_true (shown->instance == fs_document_get_instance (document));
  if (!fs_schedule_is_whole (shown))
    return;
  g_assert_cmpint (shown->makespan, ==, reference_schedule_makespan (shown));
  g_assert_cmpint (shown->makespan, >=, fs_document_judge (document).bound);
}

static void
close_everything (void)
{
  for (GtkWindow *window; (window = find_top_window ()) != NULL;)
    gtk_window_destroy (window);
  gui_finish ();
}

static void
test_monkey (void)
{
  const gint64 end = g_get_monotonic_time () + seconds * G_TIME_SPAN_SECOND;
  FsWindow *window = gui_launch ();
  guint n_steps = 0;

  monkey_write_files ();
  last_beat = g_get_monotonic_time ();
  g_timeout_add_full (G_PRIORITY_HIGH, BEAT_MILLISECONDS, beat, NULL, NULL);

  for (; seconds > 0 ? g_get_monotonic_time () < end : n_steps < SHORT_RUN_STEPS; n_steps++)
    {
      if (!gui_window_is_open ())
        {
          close_everything ();
          window = gui_launch ();
        }
      check_schedule (fs_window_get_document (window));

      GtkWindow *top = find_top_window ();
      GtkWidget *layer = gui_top_layer (GTK_WIDGET (top));

      if (is_ours (layer))
        monkey_act (top);
      else if (GTK_IS_WINDOW (layer))
        gtk_window_destroy (top);
      else
        gui_press ("Escape");
    }
  close_everything ();
  g_test_message ("%u steps. The main loop stalled for %.2f s at most.", n_steps,
                  (double) longest_stall / G_TIME_SPAN_SECOND);
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);
  seconds = argc > 1 ? (guint) g_ascii_strtoull (argv[1], NULL, 10) : 0;
  monkey_seed (argc > 2 ? (guint32) g_ascii_strtoull (argv[2], NULL, 10) : 1);
  g_test_add_func ("/monkey/run", test_monkey);
  return g_test_run ();
}
