#include "driver.h"

#include "fs-application.h"
#include "fs-language.h"

#define PATIENCE (40 * G_TIME_SPAN_SECOND)
#define SETTLE_TIME (80 * G_TIME_SPAN_MILLISECOND)

typedef gboolean (*Matcher) (GtkWidget *widget, gconstpointer data);

static GApplication *application;
static FsWindow *window;

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

/* GLib abandons its first table of quarks on purpose, once there are 2,048. That table has no name
 * to suppress it by, so the leak check begins only after the libraries have been loaded. */
__attribute__ ((used, section (".preinit_array"))) static void (*const before_libraries) (void) =
    __lsan_disable;

__attribute__ ((constructor)) static void
after_libraries (void)
{
  __lsan_enable ();
}

static void (*move_cursor) (GtkTextView *, GtkMovementStep, int, gboolean);

static void
move_cursor_logically (GtkTextView *view, GtkMovementStep step, int count, gboolean extends)
{
  move_cursor (view, step == GTK_MOVEMENT_VISUAL_POSITIONS ? GTK_MOVEMENT_LOGICAL_POSITIONS : step,
               count, extends);
}

/* GTK 4.8 leaks a line when Left or Right meets the end of a text view. A logical step does not,
 * and is the same step in text that runs from left to right. */
static void
avoid_text_view_leak (void)
{
  GtkTextViewClass *view_class = g_type_class_ref (GTK_TYPE_TEXT_VIEW);

  move_cursor = view_class->move_cursor;
  view_class->move_cursor = move_cursor_logically;
}
#endif

void
gui_init (int *argc, char ***argv)
{
  g_test_init (argc, argv, NULL);
  fs_language_init ();
  application = G_APPLICATION (fs_application_new ());
  g_application_set_flags (application,
                           g_application_get_flags (application) | G_APPLICATION_NON_UNIQUE);
  g_assert_true (g_application_register (application, NULL, NULL));
#ifdef __SANITIZE_ADDRESS__
  avoid_text_view_leak ();
#endif
}

gboolean
gui_window_is_open (void)
{
  return g_list_find (gtk_application_get_windows (GTK_APPLICATION (application)), window) != NULL;
}

void
gui_finish (void)
{
  if (gui_window_is_open ())
    gtk_window_destroy (GTK_WINDOW (window));
  GUI_WAIT (window == NULL);
}

void
gui_spin (gint64 since, const char *what)
{
  if (g_get_monotonic_time () - since > PATIENCE)
    g_error ("Waited in vain for %s", what);
  if (!g_main_context_iteration (NULL, FALSE))
    g_usleep (1000);
}

/* Until a frame has been laid out, widgets are still where they were. */
static void
wait_for_frame (void)
{
  if (window == NULL || !gtk_widget_get_mapped (GTK_WIDGET (window)))
    return;

  g_autoptr (GdkFrameClock) clock = g_object_ref (gtk_widget_get_frame_clock (GTK_WIDGET (window)));
  const gint64 before = gdk_frame_clock_get_frame_counter (clock);

  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_LAYOUT);
  GUI_WAIT (window == NULL || !gtk_widget_get_mapped (GTK_WIDGET (window))
            || gdk_frame_clock_get_frame_counter (clock) > before);
}

/* The second round lets a frame follow whatever the first set off, however slow the machine is. */
void
gui_settle (void)
{
  for (guint round = 0; round < 2; round++)
    {
      gdk_display_sync (gdk_display_get_default ());
      GUI_WAIT (g_get_monotonic_time () - since > SETTLE_TIME / 2);
      for (guint i = 0; i < 10 && g_main_context_pending (NULL); i++)
        g_main_context_iteration (NULL, FALSE);
    }
  wait_for_frame ();
}

GtkWidget *
gui_next_in_tree (GtkWidget *widget)
{
  if (gtk_widget_get_mapped (widget) && gtk_widget_get_first_child (widget) != NULL)
    return gtk_widget_get_first_child (widget);
  while (widget != NULL && gtk_widget_get_next_sibling (widget) == NULL)
    widget = gtk_widget_get_parent (widget);
  return widget != NULL ? gtk_widget_get_next_sibling (widget) : NULL;
}

GtkWidget *
gui_top_layer (GtkWidget *toplevel)
{
  g_autoptr (GtkWidget) dialog = NULL;

  if (g_object_class_find_property (G_OBJECT_GET_CLASS (toplevel), "visible-dialog") != NULL)
    g_object_get (toplevel, "visible-dialog", &dialog, NULL);
  return dialog != NULL ? dialog : toplevel;
}

static GtkWidget *
search_from (GtkWidget *widget, Matcher matches, gconstpointer data)
{
  while (widget != NULL
         && !(gtk_widget_get_mapped (widget) && gtk_widget_get_width (widget) > 0
              && matches (widget, data)))
    widget = gui_next_in_tree (widget);
  return widget;
}

/* Looks in the newest window first. */
static GtkWidget *
search (Matcher matches, gconstpointer data)
{
  GListModel *toplevels = gtk_window_get_toplevels ();

  for (guint i = g_list_model_get_n_items (toplevels); i-- > 0;)
    {
      g_autoptr (GtkWidget) toplevel = g_list_model_get_item (toplevels, i);
      GtkWidget *found = search_from (gui_top_layer (toplevel), matches, data);

      if (found == NULL)
        found = search_from (toplevel, matches, data);
      if (found != NULL)
        return found;
    }
  return NULL;
}

static gboolean
has_id (GtkWidget *widget, gconstpointer id)
{
  return g_strcmp0 (gtk_buildable_get_buildable_id (GTK_BUILDABLE (widget)), id) == 0;
}

static gboolean
has_text (GtkWidget *widget, gconstpointer pattern)
{
  return GTK_IS_LABEL (widget)
         && g_pattern_match_simple (pattern, gtk_label_get_text (GTK_LABEL (widget)));
}

static gboolean
is_cell (GtkWidget *widget, gconstpointer data)
{
  const FsCell *cell = data;

  return FS_IS_JOB_CELL (widget) && fs_job_cell_get_row (FS_JOB_CELL (widget)) == cell->row
         && fs_job_cell_get_field (FS_JOB_CELL (widget)) == cell->field;
}

static gboolean
is_file_chooser (GtkWidget *widget, gconstpointer data G_GNUC_UNUSED)
{
  return GTK_IS_FILE_CHOOSER_DIALOG (widget);
}

GtkWidget *
gui_find (const char *id)
{
  return search (has_id, id);
}

GtkWidget *
gui_find_text (const char *pattern)
{
  return search (has_text, pattern);
}

static GtkWidget *
wait_for (Matcher matches, const char *name)
{
  for (const gint64 since = g_get_monotonic_time (); search (matches, name) == NULL;)
    gui_spin (since, name);
  return search (matches, name);
}

FsWindow *
gui_launch (void)
{
  g_application_activate (application);
  window = gtk_application_get_windows (GTK_APPLICATION (application))->data;
  g_object_add_weak_pointer (G_OBJECT (window), (gpointer *) &window);
  gui_point_at (wait_for (has_id, "window_title"), 0, 0);
  return window;
}

const char *
gui_text (const char *id)
{
  return gtk_label_get_text (GTK_LABEL (wait_for (has_id, id)));
}

GtkWidget *
gui_cell (guint row, FsField field)
{
  const FsCell cell = { row, field };

  GUI_WAIT (search (is_cell, &cell) != NULL);
  return search (is_cell, &cell);
}

FsSchedule *
gui_shown (void)
{
  return fs_document_get_shown (fs_window_get_document (window))->schedule;
}

static GSubprocess *
start_xdotool (const char *commands)
{
  g_autofree char *line = g_strconcat ("xdotool ", commands, NULL);
  g_auto (GStrv) argv = NULL;

  g_assert_true (g_shell_parse_argv (line, NULL, &argv, NULL));

  GSubprocess *child =
      g_subprocess_newv ((const char *const *) argv, G_SUBPROCESS_FLAGS_NONE, NULL);
  g_assert_nonnull (child);
  return child;
}

void
gui_xdotool (const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *commands = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_autoptr (GSubprocess) child = start_xdotool (commands);
  GUI_WAIT (g_subprocess_get_identifier (child) == NULL);
  g_assert_true (g_subprocess_wait_check (child, NULL, NULL));
  gui_settle ();
}

void
gui_burst (const char *commands)
{
  g_autoptr (GSubprocess) child = start_xdotool (commands);

  g_assert_true (g_subprocess_wait_check (child, NULL, NULL));
  gui_settle ();
}

/* After a layout GTK 4.8 asks the server about the pointer, and cancels a click or a drag if the
 * button is up before its event has come. */
void
gui_release (void)
{
  gui_burst ("mouseup 1");
}

void
gui_click_here (void)
{
  gui_xdotool ("mousedown 1");
  gui_release ();
}

/* Every window stands at the corner of the screen: see with-session. */
char *
gui_locate (GtkWidget *widget, double x, double y)
{
  GtkNative *native = gtk_widget_get_native (widget);
  GdkSurface *surface = gtk_native_get_surface (native);
  const int scale = gtk_widget_get_scale_factor (widget);
  double dx;
  double dy;

  gtk_widget_translate_coordinates (widget, GTK_WIDGET (native), x, y, &x, &y);
  gtk_native_get_surface_transform (native, &dx, &dy);
  for (; GDK_IS_POPUP (surface); surface = gdk_popup_get_parent (GDK_POPUP (surface)))
    {
      dx += gdk_popup_get_position_x (GDK_POPUP (surface));
      dy += gdk_popup_get_position_y (GDK_POPUP (surface));
    }
  return g_strdup_printf ("%.0f %.0f", fmax (x + dx, 0) * scale, fmax (y + dy, 0) * scale);
}

void
gui_point_at (GtkWidget *widget, double x, double y)
{
  g_autofree char *place = gui_locate (widget, x, y);

  gui_xdotool ("mousemove %s", place);
}

static graphene_rect_t
get_bounds (GtkWidget *widget)
{
  graphene_rect_t bounds;

  g_assert_true (
      gtk_widget_compute_bounds (widget, GTK_WIDGET (gtk_widget_get_native (widget)), &bounds));
  return bounds;
}

void
gui_click_on (GtkWidget *widget)
{
  graphene_rect_t before;
  graphene_rect_t after = get_bounds (widget);

  /* It may still be on its way, as a pane is when it slides. */
  g_object_ref (widget);
  do
    {
      before = after;
      gui_point_at (widget, gtk_widget_get_width (widget) / 2.0,
                    gtk_widget_get_height (widget) / 2.0);
      after = gtk_widget_get_native (widget) != NULL ? get_bounds (widget) : before;
    }
  while (!graphene_rect_equal (&before, &after));
  g_object_unref (widget);

  gui_click_here ();
}

static void
click_when_settled (Matcher matches, const char *name)
{
  wait_for (matches, name);
  gui_settle ();
  gui_click_on (wait_for (matches, name));
}

void
gui_click (const char *id)
{
  click_when_settled (has_id, id);
}

void
gui_click_text (const char *pattern)
{
  click_when_settled (has_text, pattern);
}

void
gui_press (const char *keys)
{
  gui_xdotool ("key %s", keys);
}

void
gui_type (const char *text)
{
  g_autofree char *quoted = g_shell_quote (text);

  gui_xdotool ("type -- %s", quoted);
}

void
gui_edit_cell (guint row, FsField field, const char *text)
{
  gui_click_on (gui_cell (row, field));
  gui_type (text);
  gui_press ("Return");
}

void
gui_answer_prompt (const char *text)
{
  GUI_WAIT (gui_find ("text_view") != NULL);
  g_assert_true (gtk_widget_is_focus (gui_find ("text_view")));
  gui_click ("text_view");
  gui_press ("ctrl+a");
  gui_type (text);
  gui_press ("Return");
}

void
gui_load (FsInstance *instance)
{
  g_autoptr (FsStudy) study = fs_study_new_for_jobs (instance);

  fs_document_reset (fs_window_get_document (window), study);
  gui_settle ();
}

void
gui_open (const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  fs_window_open (window, file);
}

void
gui_put_in_chooser (const char *path)
{
  GUI_WAIT (search (is_file_chooser, NULL) != NULL);

  GtkWidget *chooser = search (is_file_chooser, NULL);
  gui_point_at (chooser, 300, 200);
  gui_press (gtk_file_chooser_get_action (GTK_FILE_CHOOSER (chooser))
                     == GTK_FILE_CHOOSER_ACTION_OPEN
                 ? "ctrl+l"
                 : "ctrl+a");
  /* Typed this fast, a path gets mixed up with the chooser's own completions. */
  gdk_clipboard_set_text (gtk_widget_get_clipboard (chooser), path);
  gui_press ("ctrl+v");
  GUI_WAIT (g_str_equal (
      gtk_editable_get_text (GTK_EDITABLE (gtk_window_get_focus (GTK_WINDOW (chooser)))), path));
  GUI_WAIT (gtk_widget_is_sensitive (
      gtk_dialog_get_widget_for_response (GTK_DIALOG (chooser), GTK_RESPONSE_ACCEPT)));
  gui_press ("Return");
}

void
gui_choose_file (const char *path)
{
  gui_put_in_chooser (path);
  GUI_WAIT (search (is_file_chooser, NULL) == NULL);
}

const char *
gui_file (const char *name, const char *contents)
{
  g_autofree char *path = g_build_filename (g_get_home_dir (), name, NULL);

  if (contents != NULL)
    g_assert_true (g_file_set_contents (path, contents, -1, NULL));
  return g_intern_string (path);
}

gboolean
gui_file_holds (const char *name, const char *text)
{
  g_autofree char *path = g_canonicalize_filename (name, g_get_home_dir ());
  g_autofree char *contents = NULL;

  return g_file_get_contents (path, &contents, NULL, NULL) && strstr (contents, text) != NULL;
}
