/* What the monkey does: real clicks, drags and keys, aimed at whatever is on screen. */
#include "monkey.h"

#include "driver.h"

static GRand *stream;

static const char *const keys[] = {
  "ctrl+r",  "ctrl+r",     "ctrl+shift+r",   "ctrl+period",
  "space",   "period",     "comma",          "alt+Home",
  "alt+End", "ctrl+z",     "ctrl+shift+z",   "ctrl+i",
  "ctrl+b",  "ctrl+k",     "ctrl+l",         "ctrl+t",
  "ctrl+m",  "ctrl+comma", "ctrl+plus",      "ctrl+minus",
  "ctrl+0",  "ctrl+c",     "ctrl+v",         "ctrl+d",
  "ctrl+a",  "ctrl+s",     "ctrl+o",         "ctrl+g",
  "ctrl+n",  "ctrl+e",     "Insert",         "Delete",
  "Return",  "Return",     "shift+Return",   "Escape",
  "Tab",     "shift+Tab",  "Left",           "Right",
  "Up",      "Down",       "shift+Down",     "Home",
  "End",     "Page_Down",  "ctrl+Page_Down", "ctrl+Page_Up",
  "F5",      "F9",         "ctrl+F9",        "alt+1",
  "alt+1",   "alt+2",      "alt+3",          "alt+4",
};
static const char *const texts[] = { "0",   "3",  "17",        "150", "2.5",
                                     "1,5", "-1", "999999999", "J2",  "<b>&%s" };
static const char *const blocks[] = {
  "4",
  "1\t2\n3\t4\n",
  "X\t1\t2\t3\t4\tnew\n",
  "Saw\tGlue\n7\t8\n",
  "no jobs",
  GUI_EXAMPLE_A,
  "job,M1,M2,M3,M4,due\nA,5,4,4,3,20\nB,5,4,4,6,\nC,3,2,3,3,9\n"
};

void
monkey_seed (guint32 seed)
{
  stream = g_rand_new_with_seed (seed);
}

guint
monkey_draw (guint count)
{
  return (guint) g_rand_int_range (stream, 0, (gint32) count);
}

static gboolean
is_chart (GtkWidget *widget)
{
  return gtk_accessible_get_accessible_role (GTK_ACCESSIBLE (widget)) == GTK_ACCESSIBLE_ROLE_IMG
         && !GTK_IS_IMAGE (widget);
}

/* How likely a widget is to be clicked. Rows and cells come in dozens. */
static guint
weigh_for_click (GtkWidget *widget)
{
  static const char *const controls[] = {
    "button", "modelbutton", "text", "scale", "switch", NULL
  };
  static const char *const items[] = { "row", "checkbutton", "jobcell", "resultcell", NULL };

  /* Without a window manager, nothing would bring a minimized window back. */
  if (gtk_widget_get_ancestor (widget, GTK_TYPE_WINDOW_CONTROLS) != NULL)
    return gtk_widget_has_css_class (widget, "close") ? 4 : 0;
  if (is_chart (widget))
    return 30;
  if (g_strv_contains (controls, gtk_widget_get_css_name (widget)))
    return 10;
  return g_strv_contains (items, gtk_widget_get_css_name (widget)) ? 1 : 0;
}

static guint
weigh_for_drag (GtkWidget *widget)
{
  if (is_chart (widget))
    return 100;
  if (GTK_IS_SCALE (widget)
      || (GTK_IS_PANED (gtk_widget_get_parent (widget))
          && g_str_equal (gtk_widget_get_css_name (widget), "separator")))
    return 15;
  return FS_IS_JOB_CELL (widget) ? 1 : 0;
}

static guint
weigh_for_edit (GtkWidget *widget)
{
  return FS_IS_JOB_CELL (widget) ? 1 : 0;
}

static gboolean
is_within_reach (GtkWidget *target)
{
  GtkWidget *native = GTK_WIDGET (gtk_widget_get_native (target));
  double x;
  double y;

  if (!gtk_widget_get_mapped (target) || gtk_widget_get_width (target) == 0)
    return FALSE;
  gtk_widget_translate_coordinates (target, native, gtk_widget_get_width (target) / 2.0,
                                    gtk_widget_get_height (target) / 2.0, &x, &y);

  GtkWidget *hit = gtk_widget_pick (native, x, y, GTK_PICK_DEFAULT);
  return hit == target || (hit != NULL && gtk_widget_is_ancestor (hit, target));
}

/* An open popover is where a user would click, most of the time. NULL if there is no such widget.
 */
static GtkWidget *
pick_widget (GtkWindow *window, guint (*weigh) (GtkWidget *widget))
{
  GtkWidget *picked = NULL;
  guint total = 0;

  for (GtkWidget *widget = GTK_WIDGET (window); widget != NULL; widget = gui_next_in_tree (widget))
    {
      const guint weight =
          weigh (widget) * (GTK_IS_POPOVER (gtk_widget_get_native (widget)) ? 200 : 1);

      if (weight == 0 || !is_within_reach (widget))
        continue;
      total += weight;
      if (monkey_draw (total) < weight)
        picked = widget;
    }
  return picked;
}

static char *
pick_point (GtkWidget *widget)
{
  const double x = gtk_widget_get_width (widget) * g_rand_double_range (stream, 0.05, 0.95);
  const double y = gtk_widget_get_height (widget) * g_rand_double_range (stream, 0.05, 0.95);

  return gui_locate (widget, x, y);
}

/* In a burst, what the window gets does not depend on how fast it is. */
static void
send (const char *commands)
{
  g_test_message ("%s", commands);
  gui_burst (commands);
}

/* Moves the pointer to @widget, and then follows @commands. */
static void
send_to (GtkWidget *widget, const char *commands)
{
  if (widget == NULL)
    return;

  g_autofree char *point = pick_point (widget);
  g_autofree char *all = g_strdup_printf ("mousemove %s %s", point, commands);

  g_test_message ("%s, %s", G_OBJECT_TYPE_NAME (gtk_widget_get_root (widget)),
                  G_OBJECT_TYPE_NAME (widget));
  send (all);
}

static void
click (GtkWindow *window)
{
  send_to (pick_widget (window, weigh_for_click),
           monkey_draw (12) > 0 ? "click --delay 0 1" : "click --repeat 2 --delay 30 1");
}

/* Several at once, so that none waits for the one before. */
static void
press (GtkWindow *window)
{
  g_autoptr (GString) commands = g_string_new ("key");

  for (guint count = 1 + monkey_draw (3); count > 0; count--)
    g_string_append_printf (commands, " %s", MONKEY_PICK (keys));
  send_to (GTK_WIDGET (window), commands->str);
}

static void
type_into (GtkWidget *widget, const char *first)
{
  g_autofree char *commands =
      g_strdup_printf ("%s type --args 1 -- '%s' key Return", first, MONKEY_PICK (texts));

  send_to (widget, commands);
}

static void
type (GtkWindow *window)
{
  type_into (GTK_WIDGET (window), "");
}

static void
edit_during_run (GtkWindow *window)
{
  if (!FS_IS_WINDOW (window))
    return;
  send_to (GTK_WIDGET (window), "key ctrl+r");
  type_into (pick_widget (window, weigh_for_edit), "click --delay 0 1");
}

/* With a key in the middle. */
static void
drag (GtkWindow *window)
{
  GtkWidget *widget = pick_widget (window, weigh_for_drag);

  if (widget == NULL)
    return;

  g_autofree char *middle = pick_point (is_chart (widget) ? widget : GTK_WIDGET (window));
  const char *key = monkey_draw (4) == 0 ? "Escape" : MONKEY_PICK (keys);
  g_autofree char *end = pick_point (GTK_WIDGET (window));
  g_autofree char *start = g_strdup_printf ("mousedown 1 mousemove %s", middle);
  g_autofree char *go_on = g_strdup_printf ("key %s mousemove %s", key, end);

  send_to (widget, start);
  send (go_on);
  send ("mouseup 1");
}

static void
scroll (GtkWindow *window)
{
  static const char *const turns[] = {
    "click --repeat 5 --delay 5 4",
    "click --repeat 5 --delay 5 5",
    "keydown ctrl click --repeat 5 --delay 5 4 keyup ctrl",
    "keydown ctrl click 5 keyup ctrl",
  };

  send_to (GTK_WIDGET (window), MONKEY_PICK (turns));
}

static void
resize (GtkWindow *window)
{
  const int width = 300 + (int) monkey_draw (981);
  const int height = 300 + (int) monkey_draw (421);

  g_test_message ("%s: %d × %d", G_OBJECT_TYPE_NAME (window), width, height);
  gtk_window_set_default_size (window, width, height);
  gui_settle ();
}

static void
paste (GtkWindow *window)
{
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)), MONKEY_PICK (blocks));
  send_to (pick_widget (window, weigh_for_drag), "click 1 key ctrl+v");
}

void
monkey_act (GtkWindow *window)
{
  static void (*const deeds[]) (GtkWindow * window) = {
    click, click, click, click,           click,  click,  click, click, click,
    click, click, press, press,           press,  press,  press, press, drag,
    drag,  drag,  type,  edit_during_run, scroll, resize, paste,
  };

  /* Left to chance, the monkey would spend its life in dialogs. */
  if (!FS_IS_WINDOW (gui_top_layer (GTK_WIDGET (window))) && monkey_draw (6) == 0)
    send_to (GTK_WIDGET (window), "key Escape");
  else
    MONKEY_PICK (deeds) (window);
}
