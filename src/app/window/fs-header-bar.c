#include "fs-header-bar.h"

#include <glib/gi18n.h>

#include "fs-page-tabs.h"
#include "fs-preferences.h"
#include "fs-study-loader.h"
#include "fs-widgets.h"

struct _FsHeaderBar
{
  AdwBin parent_instance;

  /* Template */
  AdwWindowTitle *window_title;
  FsPageTabs *page_tabs;
  GtkToggleButton *sidebar_toggle;
  GtkToggleButton *details_toggle;
  GtkWidget *undo_button;
  GtkWidget *redo_button;
  GMenu *recent_menu;
  GMenu *example_menu;

  /* Owned */
  GBindingGroup *sidebar_bindings;
  GBindingGroup *details_bindings;
};

G_DEFINE_FINAL_TYPE (FsHeaderBar, fs_header_bar, ADW_TYPE_BIN)

static void
list_recent_files (GMenu *menu, const char *key G_GNUC_UNUSED, GSettings *settings)
{
  fs_preferences_list_recent (settings, menu, "win.open-recent");
}

void
fs_header_bar_set_up (FsHeaderBar *self, AdwViewStack *pages, GSettings *settings)
{
  fs_page_tabs_set_stack (self->page_tabs, pages);
  fs_follow (settings, "changed::recent-files", list_recent_files, self->recent_menu);
  list_recent_files (self->recent_menu, NULL, settings);
}

void
fs_header_bar_set_panes (FsHeaderBar *self, GtkWidget *sidebar, FsSidePane *details)
{
  g_binding_group_set_source (self->details_bindings, details);
  g_binding_group_set_source (self->sidebar_bindings, sidebar);
  gtk_widget_set_sensitive (GTK_WIDGET (self->details_toggle), details != NULL);
}

void
fs_header_bar_toggle_sidebar (FsHeaderBar *self)
{
  gtk_toggle_button_set_active (self->sidebar_toggle,
                                !gtk_toggle_button_get_active (self->sidebar_toggle));
}

void
fs_header_bar_toggle_details (FsHeaderBar *self)
{
  gtk_toggle_button_set_active (self->details_toggle,
                                !gtk_toggle_button_get_active (self->details_toggle));
}

static void
explain_button (GtkWidget *button, const char *verb, const char *what)
{
  g_autofree char *tooltip =
      what != NULL ? g_strdup_printf (_ ("%s: %s"), verb, what) : g_strdup (verb);

  gtk_widget_set_tooltip_text (button, tooltip);
}

static char *
describe_jobs (const FsInstance *instance)
{
  g_autofree char *jobs =
      g_strdup_printf (ngettext ("%u job", "%u jobs", instance->n_jobs), instance->n_jobs);
  g_autofree char *types =
      g_strdup_printf (ngettext ("%u type", "%u types", instance->n_types), instance->n_types);

  return g_strdup_printf ("%s · %s", jobs, types);
}

void
fs_header_bar_show (FsHeaderBar *self, FsDocument *document, const char *title)
{
  const FsHistory *history = fs_document_get_history (document);
  g_autofree char *subtitle = describe_jobs (fs_document_get_instance (document));

  adw_window_title_set_title (self->window_title, title != NULL ? title : _ ("Lessons"));
  adw_window_title_set_subtitle (self->window_title,
                                 title != NULL ? subtitle : _ ("Changes are not kept"));
  explain_button (self->undo_button, _ ("Undo"), fs_history_peek_undo (history));
  explain_button (self->redo_button, _ ("Redo"), fs_history_peek_redo (history));
}

static void
fs_header_bar_dispose (GObject *object)
{
  FsHeaderBar *self = FS_HEADER_BAR (object);

  g_clear_object (&self->sidebar_bindings);
  g_clear_object (&self->details_bindings);
  G_OBJECT_CLASS (fs_header_bar_parent_class)->dispose (object);
}

static void
fs_header_bar_class_init (FsHeaderBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_header_bar_dispose;
  g_type_ensure (FS_TYPE_PAGE_TABS);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("header-bar"));
  gtk_widget_class_bind_template_child (widget_class, FsHeaderBar, window_title);
  gtk_widget_class_bind_template_child (widget_class, FsHeaderBar, page_tabs);
  gtk_widget_class_bind_template_child (widget_class, FsHeaderBar, sidebar_toggle);
  gtk_widget_class_bind_template_child (widget_class, FsHeaderBar, details_toggle);
  gtk_widget_class_bind_template_child (widget_class, FsHeaderBar, undo_button);
  gtk_widget_class_bind_template_child (widget_class, FsHeaderBar, redo_button);
  gtk_widget_class_bind_template_child (widget_class, FsHeaderBar, recent_menu);
  gtk_widget_class_bind_template_child (widget_class, FsHeaderBar, example_menu);
}

static void
fs_header_bar_init (FsHeaderBar *self)
{
  const GBindingFlags flags = G_BINDING_SYNC_CREATE | G_BINDING_BIDIRECTIONAL;

  gtk_widget_init_template (GTK_WIDGET (self));
  fs_examples_list (self->example_menu, "win.open-example");
  self->sidebar_bindings = g_binding_group_new ();
  self->details_bindings = g_binding_group_new ();
  g_binding_group_bind (self->sidebar_bindings, "visible", self->sidebar_toggle, "active", flags);
  g_binding_group_bind (self->details_bindings, "shows-side", self->details_toggle, "active",
                        flags);
}
