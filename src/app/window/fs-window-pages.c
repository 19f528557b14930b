/* Going from page to page, and presenting the chart in view. */
#include "fs-dialogs.h"
#include "fs-widgets.h"
#include "fs-window-private.h"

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

static void
toggle_presenting (FsWindow *self)
{
  if (fs_presenter_is_presenting (self->presenter))
    fs_presenter_stop (self->presenter);
  else
    fs_presenter_start (self->presenter, get_chart_in_view (self));
}

static void
on_presenting_changed (FsWindow *self)
{
  const gboolean is_presenting = fs_presenter_is_presenting (self->presenter);

  gtk_widget_set_visible (self->header_bar, !is_presenting);
  fs_learn_page_set_shows_text (self->learn_page, !is_presenting);
}

static gboolean
on_presenter_key (FsWindow *self, guint key, guint code G_GNUC_UNUSED, GdkModifierType state)
{
  return !fs_dialog_covers (ADW_APPLICATION_WINDOW (self))
         && fs_presenter_handle_key (self->presenter, key, state);
}

static void
show_page (FsWindow *self, const char *name)
{
  if (g_str_equal (name, adw_view_stack_get_visible_child_name (self->pages)))
    return;
  fs_presenter_stop (self->presenter);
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
  gtk_widget_set_sensitive (GTK_WIDGET (self->details_toggle), chart != NULL);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "win.present", chart != NULL);
  fs_window_update (self);
}

void
fs_window_set_up_pages (FsWindow *self)
{
  const GBindingFlags flags = G_BINDING_SYNC_CREATE | G_BINDING_BIDIRECTIONAL;

  self->presenter = fs_presenter_new (GTK_WINDOW (self));
  fs_follow (self->presenter, "notify::presenting", on_presenting_changed, self);
  self->details_bindings = g_binding_group_new ();
  self->sidebar_bindings = g_binding_group_new ();
  g_binding_group_bind (self->sidebar_bindings, "visible", self->sidebar_toggle, "active", flags);
  g_binding_group_bind (self->details_bindings, "shows-details", self->details_toggle, "active",
                        flags);
  fs_follow (self->pages, "notify::visible-child", on_page_changed, self);
  fs_follow (fs_schedule_page_get_document (fs_learn_page_get_stage (self->learn_page)),
             "study-changed", fs_window_update, self);
  on_page_changed (self);
  fs_page_tabs_set_stack (self->page_tabs, self->pages);
}

void
fs_window_install_pages (GtkWidgetClass *widget_class)
{
  static const FsAction actions[] = {
    { "win.present", G_CALLBACK (toggle_presenting), "F5", 0 },
    { "win.show-schedule", G_CALLBACK (fs_window_show_schedule_page), "<Alt>1", 0 },
    { "win.show-compare", G_CALLBACK (show_compare_page), "<Alt>2", 0 },
    { "win.show-experiment", G_CALLBACK (show_experiment_page), "<Alt>3", 0 },
    { "win.show-learn", G_CALLBACK (show_learn_page), "<Alt>4", 0 },
  };

  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
  gtk_widget_class_bind_template_callback (widget_class, on_row_opened);
  gtk_widget_class_bind_template_callback (widget_class, on_presenter_key);
}
