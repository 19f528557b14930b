#include "fs-help-window.h"

#include "fs-manual-view.h"
#include "fs-widgets.h"

/* Where a link was followed from. */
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

  /* Owned */
  GPtrArray *manual;
  GArray *trail;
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

static void
update_actions (FsHelpWindow *self)
{
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "help.back", self->trail->len > 0);
}

static void
on_link (FsHelpWindow *self, const char *link)
{
  const Bookmark here = { gtk_single_selection_get_selected (self->contents),
                          gtk_adjustment_get_value (fs_manual_view_get_scroll (get_view (self))) };
  const FsManualPlace there = fs_manual_follow (self->manual, here.page, link);

  g_return_if_fail (there.passage != FS_NO_PASSAGE);

  g_array_append_val (self->trail, here);
  gtk_single_selection_set_selected (self->contents, there.page);
  fs_manual_view_scroll_to (get_view (self), there.passage);
  update_actions (self);
}

static void
go_back (FsHelpWindow *self)
{
  const Bookmark before = g_array_index (self->trail, Bookmark, self->trail->len - 1);

  g_array_set_size (self->trail, self->trail->len - 1);
  gtk_single_selection_set_selected (self->contents, before.page);
  gtk_adjustment_set_value (fs_manual_view_get_scroll (get_view (self)), before.scroll);
  update_actions (self);
}

/* A page is built when it is first read, and then kept with its place. */
static void
show_page (FsHelpWindow *self)
{
  const FsManualPage *page =
      self->manual->pdata[gtk_single_selection_get_selected (self->contents)];

  if (gtk_stack_get_child_by_name (self->manual_views, page->name) == NULL)
    {
      FsManualView *view = fs_manual_view_new (page);

      fs_follow (view, "link", on_link, self);
      gtk_stack_add_named (self->manual_views, GTK_WIDGET (view), page->name);
    }
  gtk_stack_set_visible_child_name (self->manual_views, page->name);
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
    { "help.back", G_CALLBACK (go_back), "<Alt>Left" },
    { "help.close", G_CALLBACK (gtk_window_close), "Escape|<Control>w" },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fs_help_window_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("help-window"));
  gtk_widget_class_bind_template_child (widget_class, FsHelpWindow, contents);
  gtk_widget_class_bind_template_child (widget_class, FsHelpWindow, titles);
  gtk_widget_class_bind_template_child (widget_class, FsHelpWindow, manual_views);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_help_window_init (FsHelpWindow *self)
{
  self->manual = fs_manual_load ();
  self->trail = g_array_new (FALSE, FALSE, sizeof (Bookmark));
  gtk_widget_init_template (GTK_WIDGET (self));

  for (guint i = 0; i < self->manual->len; i++)
    {
      const FsManualPage *page = self->manual->pdata[i];

      gtk_string_list_append (self->titles,
                              ((const FsPassage *) page->passages->pdata[0])->text->str);
    }
  fs_follow (self->contents, "selection-changed", show_page, self);
  show_page (self);
  update_actions (self);
}
