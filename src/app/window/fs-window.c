#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-focus.h"
#include "fs-preferences.h"
#include "fs-widgets.h"
#include "fs-window-private.h"

G_DEFINE_FINAL_TYPE (FsWindow, fs_window, ADW_TYPE_APPLICATION_WINDOW)

static void
list_recent_files (FsWindow *self)
{
  fs_preferences_list_recent (self->settings, self->recent_menu, "win.open-recent");
}

FsWindow *
fs_window_new (GtkApplication *application)
{
  FsWindow *self = g_object_new (FS_TYPE_WINDOW, "application", application, NULL);
  GSettings *settings = self->settings = fs_preferences_new (G_APPLICATION (application));

  gtk_window_set_default_size (GTK_WINDOW (self), g_settings_get_int (settings, "window-width"),
                               g_settings_get_int (settings, "window-height"));
  if (g_settings_get_boolean (settings, "window-maximized"))
    gtk_window_maximize (GTK_WINDOW (self));
  fs_schedule_page_load_panes (self->schedule_page, settings);
  fs_follow (settings, "changed::recent-files", list_recent_files, self);
  list_recent_files (self);

  g_autoptr (GAction) show_optimum = g_settings_create_action (settings, "show-optimum");
  g_action_map_add_action (G_ACTION_MAP (self), show_optimum);
  g_settings_bind (settings, "show-optimum", self->optimum_finder, "active", G_SETTINGS_BIND_GET);
  g_settings_bind (settings, "show-optimum", self->compare_page, "shows-optimum",
                   G_SETTINGS_BIND_GET);
  return self;
}

static void
save_layout (FsWindow *self)
{
  int width;
  int height;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  g_settings_set_int (self->settings, "window-width", width);
  g_settings_set_int (self->settings, "window-height", height);
  g_settings_set_boolean (self->settings, "window-maximized",
                          gtk_window_is_maximized (GTK_WINDOW (self)));
  fs_schedule_page_save_panes (self->schedule_page, self->settings);
}

static void
update_history_button (FsWindow *self, GtkWidget *button, const char *verb, const char *what)
{
  g_autofree char *tooltip =
      what != NULL ? g_strdup_printf (_ ("%s: %s"), verb, what) : g_strdup (verb);

  gtk_widget_set_tooltip_text (button, tooltip);
  gtk_widget_action_set_enabled (
      GTK_WIDGET (self), gtk_actionable_get_action_name (GTK_ACTIONABLE (button)), what != NULL);
}

FsDocument *
fs_window_get_document (FsWindow *self)
{
  return self->document;
}

void
fs_window_gather_work (FsWindow *self)
{
  fs_schedule_page_finish_editing (self->schedule_page);
  fs_document_interrupt (self->document);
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

/* The one place that decides the title and what is enabled. */
void
fs_window_update (FsWindow *self)
{
  const FsInstance *instance = fs_document_get_instance (self->document);
  FsDocument *in_view = fs_window_get_document_in_view (self);
  const FsHistory *history = fs_document_get_history (in_view);
  /* Over a lesson, Save would seem to keep the lesson's jobs. */
  const gboolean is_lesson = in_view != self->document;
  const gboolean may_save = !self->saving && !is_lesson;
  g_autofree char *title =
      g_strconcat (fs_document_is_modified (self->document) ? "• " : "", self->origin.title, NULL);
  g_autofree char *subtitle = describe_jobs (instance);

  gtk_window_set_title (GTK_WINDOW (self), title);
  adw_window_title_set_title (self->window_title, is_lesson ? _ ("Lessons") : title);
  adw_window_title_set_subtitle (self->window_title,
                                 is_lesson ? _ ("Changes are not kept") : subtitle);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "win.save", may_save);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "win.save-as", may_save);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "win.export-jobs",
                                 may_save && instance->n_jobs > 0);
  update_history_button (self, self->undo_button, _ ("Undo"), fs_history_peek_undo (history));
  update_history_button (self, self->redo_button, _ ("Redo"), fs_history_peek_redo (history));
}

static void
guard_unsaved_work (FsWindow *self)
{
  if (gtk_window_get_application (GTK_WINDOW (self)) != NULL
      && (fs_document_is_modified (self->document)
          || fs_compare_page_is_running (self->compare_page)
          || fs_experiment_page_has_unsaved_runs (self->experiment_page)))
    fs_inhibitor_hold (&self->logout, GTK_WINDOW (self), GTK_APPLICATION_INHIBIT_LOGOUT,
                       _ ("There is unsaved work"));
  else
    fs_inhibitor_release (&self->logout);
}

static gboolean
on_drop (FsWindow *self, const GValue *value)
{
  const GSList *files = g_value_get_boxed (value);

  if (files != NULL)
    fs_window_open (self, files->data);
  return files != NULL;
}

/* A menu that opens in the middle of a drag would take the pointer, and upset GTK's count of
 * presses. */
static gboolean
ignore_keys_in_drag (FsWindow *self G_GNUC_UNUSED, guint key, guint code G_GNUC_UNUSED,
                     GdkModifierType state)
{
  return (state & GDK_BUTTON1_MASK) != 0 && key != GDK_KEY_Escape;
}

/* Not every version of libadwaita keeps the window's shortcuts from acting under a dialog. */
static gboolean
ignore_shortcuts_under_dialog (FsWindow *self, guint key, guint code G_GNUC_UNUSED,
                               GdkModifierType state)
{
  const gboolean is_shortcut =
      (state & GDK_CONTROL_MASK) != 0 ? key != GDK_KEY_c : key >= GDK_KEY_F1 && key <= GDK_KEY_F12;

  return is_shortcut && fs_dialog_covers (ADW_APPLICATION_WINDOW (self));
}

static gboolean
fs_window_close_request (GtkWindow *window)
{
  FsWindow *self = FS_WINDOW (window);

  fs_presenter_stop (self->presenter);
  save_layout (self);
  fs_window_replace (self, NULL);
  return GDK_EVENT_STOP;
}

static void
fs_window_dispose (GObject *object)
{
  FsWindow *self = FS_WINDOW (object);

  g_cancellable_cancel (self->opening);
  g_clear_object (&self->opening);
  g_clear_object (&self->sidebar_bindings);
  g_clear_object (&self->details_bindings);
  g_clear_object (&self->presenter);
  g_clear_object (&self->optimum_finder);
  g_clear_object (&self->settings);
  g_clear_pointer (&self->offered, fs_draft_unref);
  fs_window_drop_draft (self);
  if (self->generate_dialog != NULL)
    gtk_window_destroy (self->generate_dialog);
  g_clear_weak_pointer (&self->generate_dialog);
  G_OBJECT_CLASS (fs_window_parent_class)->dispose (object);
}

static void
fs_window_finalize (GObject *object)
{
  FsWindow *self = FS_WINDOW (object);

  g_clear_pointer (&self->pending, fs_pending_study_free);
  g_clear_pointer (&self->revisable, fs_pending_study_free);
  fs_study_origin_clear (&self->origin);
  g_object_unref (self->document);

  G_OBJECT_CLASS (fs_window_parent_class)->finalize (object);
}

static void
fs_window_class_init (FsWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_window_dispose;
  G_OBJECT_CLASS (klass)->finalize = fs_window_finalize;
  GTK_WINDOW_CLASS (klass)->close_request = fs_window_close_request;

  g_type_ensure (FS_TYPE_COMPARE_PAGE);
  g_type_ensure (FS_TYPE_EXPERIMENT_PAGE);
  g_type_ensure (FS_TYPE_LEARN_PAGE);
  g_type_ensure (FS_TYPE_PAGE_TABS);
  g_type_ensure (FS_TYPE_SCHEDULE_PAGE);
  g_type_ensure (GDK_TYPE_FILE_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("window"));
  gtk_widget_class_bind_template_child (widget_class, FsWindow, window_title);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, page_tabs);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, sidebar_toggle);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, schedule_page);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, details_toggle);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, undo_button);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, redo_button);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, recent_menu);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, example_menu);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, experiment_page);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, compare_page);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, learn_page);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, header_bar);
  gtk_widget_class_bind_template_callback (widget_class, fs_window_open_trial);

  gtk_widget_class_bind_template_callback (widget_class, on_drop);
  gtk_widget_class_bind_template_callback (widget_class, ignore_keys_in_drag);
  gtk_widget_class_bind_template_callback (widget_class, ignore_shortcuts_under_dialog);
  fs_window_install_actions (widget_class);
  fs_window_install_pages (widget_class);
}

static void
fs_window_init (FsWindow *self)
{
  self->document = fs_document_new ();
  self->optimum_finder = fs_optimum_finder_new (self->document);
  self->draft = fs_draft_new ();
  self->origin.title = g_strdup (_ ("Untitled"));

  gtk_widget_init_template (GTK_WIDGET (self));
  fs_schedule_page_set_document (self->schedule_page, self->document);
  fs_compare_page_set_document (self->compare_page, self->document);
  fs_window_set_up_pages (self);
  fs_window_list_examples (self);
  fs_follow (self->document, "study-changed", fs_window_update, self);
  fs_follow (self->document, "study-changed", fs_window_update_draft, self);
  fs_follow (self->document, "study-changed", guard_unsaved_work, self);
  fs_follow (self->experiment_page, "notify::has-unsaved-runs", guard_unsaved_work, self);
  fs_follow (self->compare_page, "notify::running", guard_unsaved_work, self);
  fs_follow (self, "unrealize", guard_unsaved_work, self);
  fs_focus_keep_on_screen (GTK_WINDOW (self));
  fs_window_update (self);
}
