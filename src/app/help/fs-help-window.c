#include "fs-help-window.h"

#include "fs-manual-view.h"
#include "fs-widgets.h"

/* A place that Back returns to. */
typedef struct
{
  guint page;
  double scroll;
} Bookmark;

struct _FsHelpWindow
{
  AdwWindow parent_instance;

  /* Template */
  GtkSingleSelection *contents;
  GtkStringList *titles;
  GtkStack *manual_views;
  GtkEditable *search_entry;

  /* Owned */
  GPtrArray *manual;
  GArray *trail;

  guint page;
  /* The passage of the last match on it, or 0. */
  guint found;
};

G_DEFINE_FINAL_TYPE (FsHelpWindow, fs_help_window, ADW_TYPE_WINDOW)

FsHelpWindow *
fs_help_window_new (GtkApplication *application)
{
  return g_object_new (FS_TYPE_HELP_WINDOW, "application", application, NULL);
}

static FsManualView *
get_view (FsHelpWindow *self)
{
  return FS_MANUAL_VIEW (gtk_stack_get_visible_child (self->manual_views));
}

static GtkAdjustment *
get_scroll (FsHelpWindow *self)
{
  return fs_manual_view_get_scroll (get_view (self));
}

static void on_link (FsHelpWindow *self, const char *link);

/* A page is built when it is first read, and then kept with its place. */
static void
show_page (FsHelpWindow *self, guint index)
{
  const FsManualPage *page = self->manual->pdata[index];

  if (gtk_stack_get_child_by_name (self->manual_views, page->name) == NULL)
    {
      FsManualView *view = fs_manual_view_new (page);

      fs_follow (view, "link", on_link, self);
      gtk_stack_add_named (self->manual_views, GTK_WIDGET (view), page->name);
    }
  self->page = index;
  self->found = 0;
  gtk_stack_set_visible_child_name (self->manual_views, page->name);
  gtk_single_selection_set_selected (self->contents, index);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "help.back", self->trail->len > 0);
}

static void
leave_for (FsHelpWindow *self, guint page)
{
  const Bookmark here = { self->page, gtk_adjustment_get_value (get_scroll (self)) };

  g_array_append_val (self->trail, here);
  show_page (self, page);
}

static void
on_page_chosen (FsHelpWindow *self)
{
  if (gtk_single_selection_get_selected (self->contents) != self->page)
    leave_for (self, gtk_single_selection_get_selected (self->contents));
}

static void
on_link (FsHelpWindow *self, const char *link)
{
  const FsManualPlace there = fs_manual_follow (self->manual, self->page, link);

  g_return_if_fail (there.passage != FS_NO_PASSAGE);

  leave_for (self, there.page);
  fs_manual_view_scroll_to (get_view (self), there.passage);
}

static void
go_back (FsHelpWindow *self)
{
  const Bookmark before = g_array_index (self->trail, Bookmark, self->trail->len - 1);

  g_array_set_size (self->trail, self->trail->len - 1);
  show_page (self, before.page);
  gtk_adjustment_set_value (get_scroll (self), before.scroll);
}

static void
find_from (FsHelpWindow *self, guint passage)
{
  const char *text = gtk_editable_get_text (self->search_entry);
  const FsManualPlace found =
      fs_manual_find (self->manual, (FsManualPlace){ self->page, passage }, text);

  fs_manual_view_mark (get_view (self), FS_NO_PASSAGE);
  fs_widget_set_css_class (GTK_WIDGET (self->search_entry), "error",
                           text[0] != '\0' && found.passage == FS_NO_PASSAGE);
  if (found.passage == FS_NO_PASSAGE)
    return;

  if (found.page != self->page)
    leave_for (self, found.page);
  self->found = found.passage;
  fs_manual_view_mark (get_view (self), found.passage);
  fs_manual_view_scroll_to (get_view (self), found.passage);
}

static void
on_search_changed (FsHelpWindow *self)
{
  find_from (self, self->found);
}

static void
find_next (FsHelpWindow *self)
{
  find_from (self, self->found + 1);
}

static void
start_search (FsHelpWindow *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->search_entry));
}

/* These turn the text wherever the focus is. The list of pages has the arrows. */
static gboolean
on_key (FsHelpWindow *self, guint key)
{
  GtkAdjustment *scroll = get_scroll (self);
  const double step = gtk_adjustment_get_page_increment (scroll);

  if (key != GDK_KEY_Page_Up && key != GDK_KEY_Page_Down)
    return GDK_EVENT_PROPAGATE;
  gtk_adjustment_set_value (scroll, gtk_adjustment_get_value (scroll)
                                        + (key == GDK_KEY_Page_Up ? -step : step));
  return GDK_EVENT_STOP;
}

static void
fs_help_window_finalize (GObject *object)
{
  FsHelpWindow *self = FS_HELP_WINDOW (object);

  g_array_unref (self->trail);
  g_ptr_array_unref (self->manual);
  G_OBJECT_CLASS (fs_help_window_parent_class)->finalize (object);
}

static void
fs_help_window_class_init (FsHelpWindowClass *klass)
{
  static const FsAction actions[] = {
    { "help.back", G_CALLBACK (go_back), "<Alt>Left", 0 },
    { "help.search", G_CALLBACK (start_search), "<Control>f", 0 },
    { "help.close", G_CALLBACK (gtk_window_close), "Escape|<Control>w", 0 },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fs_help_window_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("help-window"));
  gtk_widget_class_bind_template_child (widget_class, FsHelpWindow, contents);
  gtk_widget_class_bind_template_child (widget_class, FsHelpWindow, titles);
  gtk_widget_class_bind_template_child (widget_class, FsHelpWindow, manual_views);
  gtk_widget_class_bind_template_child (widget_class, FsHelpWindow, search_entry);
  gtk_widget_class_bind_template_callback (widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback (widget_class, find_next);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
  gtk_widget_class_bind_template_callback (widget_class, gtk_window_close);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_help_window_init (FsHelpWindow *self)
{
  self->manual = fs_manual_load ();
  self->trail = g_array_new (FALSE, FALSE, sizeof (Bookmark));
  gtk_widget_init_template (GTK_WIDGET (self));
  fs_widget_refuse_emoji (GTK_WIDGET (self));

  for (guint i = 0; i < self->manual->len; i++)
    {
      const FsManualPage *page = self->manual->pdata[i];

      gtk_string_list_append (self->titles,
                              ((const FsPassage *) page->passages->pdata[0])->text->str);
    }
  fs_follow (self->contents, "selection-changed", on_page_chosen, self);
  show_page (self, 0);
}
