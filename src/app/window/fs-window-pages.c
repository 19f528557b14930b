/* Going from page to page, and presenting the chart in view. */
#include <glib/gi18n.h>

#include "fs-toast.h"
#include "fs-widgets.h"
#include "fs-window-private.h"

/* In pixels: from this height of screen, a presentation has larger type still. */
#define TALL_SCREEN 1000

/* NULL on a page that has none. */
static FsSchedulePage *
get_chart_in_view (FsWindow *self)
{
  const GtkWidget *page = adw_view_stack_get_visible_child (self->pages);

  if (page == GTK_WIDGET (self->learn_page))
    return fs_learn_page_get_stage (self->learn_page);
  return page == GTK_WIDGET (self->schedule_page) ? self->schedule_page : NULL;
}

FsDocument *
fs_window_get_document_in_view (FsWindow *self)
{
  return get_chart_in_view (self) != NULL ? fs_schedule_page_get_document (get_chart_in_view (self))
                                          : self->document;
}

static gboolean
has_tall_screen (FsWindow *self)
{
  GdkMonitor *monitor = gdk_display_get_monitor_at_surface (
      gtk_widget_get_display (GTK_WIDGET (self)), gtk_native_get_surface (GTK_NATIVE (self)));
  GdkRectangle screen = { 0 };

  if (monitor != NULL)
    gdk_monitor_get_geometry (monitor, &screen);
  return screen.height >= TALL_SCREEN;
}

static void
toggle_presenting (FsWindow *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  FsSchedulePage *chart = get_chart_in_view (self);
  const gboolean is_on = self->presenting = !self->presenting;

  gtk_widget_set_visible (self->header_bar, !is_on);
  fs_widget_set_css_class (widget, "presenting", is_on);
  fs_widget_set_css_class (widget, "large", is_on && has_tall_screen (self));
  fs_learn_page_set_shows_text (self->learn_page, !is_on);
  fs_schedule_page_set_presenting (chart, is_on);
  g_object_set (self, "fullscreened", is_on, NULL);
  fs_widget_toast (GTK_WIDGET (chart),
                   is_on ? _ ("← and → step. Esc ends the presentation.") : NULL);
}

/* A clicker sends Page Up and Page Down, or the arrows. */
static gboolean
on_presenter_key (FsWindow *self, guint key, guint code G_GNUC_UNUSED, GdkModifierType state)
{
  if (!self->presenting || (state & gtk_accelerator_get_default_mod_mask ()) != 0)
    return GDK_EVENT_PROPAGATE;

  switch (key)
    {
    case GDK_KEY_Right:
    case GDK_KEY_Down:
    case GDK_KEY_Page_Down:
      fs_schedule_page_step (get_chart_in_view (self), 1);
      break;
    case GDK_KEY_Left:
    case GDK_KEY_Up:
    case GDK_KEY_Page_Up:
      fs_schedule_page_step (get_chart_in_view (self), -1);
      break;
    case GDK_KEY_Home:
      gtk_widget_activate_action (GTK_WIDGET (get_chart_in_view (self)), "page.seek-start", NULL);
      break;
    case GDK_KEY_End:
      gtk_widget_activate_action (GTK_WIDGET (get_chart_in_view (self)), "page.seek-end", NULL);
      break;
    case GDK_KEY_Escape:
      toggle_presenting (self);
      break;
    default:
      return GDK_EVENT_PROPAGATE;
    }
  return GDK_EVENT_STOP;
}

static void
show_page (FsWindow *self, const char *name)
{
  if (g_str_equal (name, adw_view_stack_get_visible_child_name (self->pages)))
    return;
  if (self->presenting)
    toggle_presenting (self);
  adw_view_stack_set_visible_child_name (self->pages, name);
}

void
fs_window_show_schedule_page (FsWindow *self)
{
  show_page (self, "schedule");
}

static void
show_compare_page (FsWindow *self)
{
  show_page (self, "compare");
}

static void
show_experiment_page (FsWindow *self)
{
  show_page (self, "experiment");
}

static void
show_learn_page (FsWindow *self)
{
  show_page (self, "learn");
}

static void
on_row_opened (FsWindow *self, const FsSettings *settings)
{
  if (settings != NULL)
    fs_schedule_page_choose (self->schedule_page, settings);
  fs_window_show_schedule_page (self);
}

static GtkWidget *
get_sidebar_in_view (FsWindow *self)
{
  if (get_chart_in_view (self) != NULL)
    return fs_schedule_page_get_sidebar (get_chart_in_view (self));
  return adw_view_stack_get_visible_child (self->pages) == GTK_WIDGET (self->compare_page)
             ? fs_compare_page_get_sidebar (self->compare_page)
             : fs_experiment_page_get_sidebar (self->experiment_page);
}

/* The stack gives the focus to a page's first button, where Enter would clear or reset the form. */
static void
focus_past_sidebar (FsWindow *self)
{
  GtkWidget *sidebar = get_sidebar_in_view (self);
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));

  if (focus != NULL && gtk_widget_is_ancestor (focus, sidebar))
    gtk_widget_child_focus (gtk_paned_get_end_child (GTK_PANED (gtk_widget_get_parent (sidebar))),
                            GTK_DIR_TAB_FORWARD);
}

/* The stack brings back a page's last focus even if that has since been hidden. */
static void
drop_hidden_focus (FsWindow *self)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));

  if (focus != NULL && gtk_widget_get_mapped (GTK_WIDGET (self)) && !gtk_widget_get_mapped (focus))
    gtk_window_set_focus (GTK_WINDOW (self), NULL);
}

static void
on_page_changed (FsWindow *self)
{
  if (self->details_bindings == NULL)
    return;

  FsSchedulePage *chart = get_chart_in_view (self);
  FsSchedulePage *before = g_binding_group_dup_source (self->details_bindings);

  if (before != NULL)
    {
      fs_schedule_page_pause (before);
      g_object_unref (before);
    }
  g_binding_group_set_source (self->details_bindings, chart);
  g_binding_group_set_source (self->sidebar_bindings, get_sidebar_in_view (self));
  if (chart == NULL)
    focus_past_sidebar (self);
  drop_hidden_focus (self);
  gtk_widget_set_sensitive (GTK_WIDGET (self->details_toggle), chart != NULL);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "win.present", chart != NULL);
  fs_window_update (self);
}

/* GTK holds on to what was clicked last, and libadwaita 1.2 warns as the window closes if that is
 * the inside of one of these buttons. */
static void
click_whole_buttons (GtkWidget *switcher)
{
  for (GtkWidget *button = gtk_widget_get_first_child (switcher); button != NULL;
       button = gtk_widget_get_next_sibling (button))
    gtk_widget_set_can_target (gtk_widget_get_first_child (button), FALSE);
}

void
fs_window_set_up_pages (FsWindow *self)
{
  const GBindingFlags flags = G_BINDING_SYNC_CREATE | G_BINDING_BIDIRECTIONAL;

  self->details_bindings = g_binding_group_new ();
  self->sidebar_bindings = g_binding_group_new ();
  g_binding_group_bind (self->sidebar_bindings, "visible", self->sidebar_toggle, "active", flags);
  g_binding_group_bind (self->details_bindings, "shows-details", self->details_toggle, "active",
                        flags);
  fs_follow (self->pages, "notify::visible-child", on_page_changed, self);
  fs_follow (fs_schedule_page_get_document (fs_learn_page_get_stage (self->learn_page)),
             "study-changed", fs_window_update, self);
  on_page_changed (self);
  click_whole_buttons (self->narrow_switcher);
}

void
fs_window_install_pages (GtkWidgetClass *widget_class)
{
  static const FsAction actions[] = {
    { "win.present", G_CALLBACK (toggle_presenting), "F5" },
    { "win.show-schedule", G_CALLBACK (fs_window_show_schedule_page), "<Alt>1" },
    { "win.show-compare", G_CALLBACK (show_compare_page), "<Alt>2" },
    { "win.show-experiment", G_CALLBACK (show_experiment_page), "<Alt>3" },
    { "win.show-learn", G_CALLBACK (show_learn_page), "<Alt>4" },
  };

  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
  gtk_widget_class_bind_template_callback (widget_class, on_row_opened);
  gtk_widget_class_bind_template_callback (widget_class, on_presenter_key);
}
