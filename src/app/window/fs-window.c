#include "fs-window.h"

#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-focus.h"
#include "fs-header-bar.h"
#include "fs-key-filter.h"
#include "fs-learn-page.h"
#include "fs-optimum-finder.h"
#include "fs-preferences.h"
#include "fs-presenter.h"
#include "fs-printing.h"
#include "fs-program-list.h"
#include "fs-recovery.h"
#include "fs-schedule-page.h"
#include "fs-type-scale.h"
#include "fs-unsaved-guard.h"
#include "fs-widgets.h"

struct _FsWindow
{
  AdwApplicationWindow parent_instance;

  /* Template */
  FsHeaderBar *header_bar;
  AdwViewStack *pages;
  FsSchedulePage *schedule_page;
  FsComparePage *compare_page;
  FsExperimentPage *experiment_page;
  FsLearnPage *learn_page;

  /* Owned */
  FsDocument *document;

  GSettings *settings;
  FsOptimumFinder *optimum_finder;
  FsPresenter *presenter;
  FsStudyLoader *loader;
  FsStudySaver *saver;
  FsRecovery *recovery;
  FsUnsavedGuard *guard;
  /* The file that was opened last, if it could be read otherwise. */
  FsPendingStudy *revisable;
};

G_DEFINE_FINAL_TYPE (FsWindow, fs_window, ADW_TYPE_APPLICATION_WINDOW)

FsDocument *
fs_window_get_document (FsWindow *self)
{
  return self->document;
}

void
fs_window_open (FsWindow *self, GFile *file)
{
  fs_study_loader_open (self->loader, file);
}

void
fs_window_open_first (FsWindow *self)
{
  fs_study_loader_open_example (self->loader, NULL);
}

void
fs_window_offer_unsaved_work (FsWindow *self)
{
  fs_recovery_offer (self->recovery);
}

static gboolean
shows (FsWindow *self, gpointer page)
{
  return adw_view_stack_get_visible_child (self->pages) == page;
}

/* NULL unless Save is about the experiment, which is on screen, and not about the study. */
static FsExperimentSaver *
get_experiment_saver (FsWindow *self)
{
  FsExperimentSaver *saver = fs_experiment_page_get_saver (self->experiment_page);

  return shows (self, self->experiment_page) && fs_experiment_saver_can_save (saver) ? saver : NULL;
}

static void
save (FsWindow *self)
{
  if (get_experiment_saver (self) != NULL)
    fs_experiment_saver_save (get_experiment_saver (self));
  else
    fs_study_saver_save (self->saver);
}

static void
save_as (FsWindow *self)
{
  if (get_experiment_saver (self) != NULL)
    fs_experiment_saver_save_as (get_experiment_saver (self));
  else
    fs_study_saver_save_as (self->saver);
}

/* The one place that decides what is enabled. */
static void
update (FsWindow *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  const FsHistory *history = fs_document_get_history (self->document);
  /* Over a lesson, Save and Print would seem to take the lesson's jobs. */
  const gboolean is_lesson = shows (self, self->learn_page);
  const gboolean may_save = !fs_study_saver_is_busy (self->saver) && !is_lesson;
  const gboolean has_jobs = fs_document_get_instance (self->document)->n_jobs > 0;

  gtk_widget_action_set_enabled (widget, "win.save", may_save);
  gtk_widget_action_set_enabled (widget, "win.save-as", may_save);
  gtk_widget_action_set_enabled (widget, "win.export-jobs", may_save && has_jobs);
  gtk_widget_action_set_enabled (widget, "win.print", has_jobs && !is_lesson);
  gtk_widget_action_set_enabled (widget, "win.undo",
                                 is_lesson ? fs_learn_page_can_retrace (self->learn_page, -1)
                                           : fs_history_peek_undo (history) != NULL);
  gtk_widget_action_set_enabled (widget, "win.redo",
                                 is_lesson ? fs_learn_page_can_retrace (self->learn_page, 1)
                                           : fs_history_peek_redo (history) != NULL);
  gtk_widget_action_set_enabled (widget, "win.present",
                                 is_lesson ? fs_learn_page_can_present (self->learn_page)
                                           : shows (self, self->schedule_page));
}

static void
undo (FsWindow *self)
{
  if (shows (self, self->learn_page))
    fs_learn_page_retrace (self->learn_page, -1);
  else
    fs_document_undo (self->document);
}

static void
redo (FsWindow *self)
{
  if (shows (self, self->learn_page))
    fs_learn_page_retrace (self->learn_page, 1);
  else
    fs_document_redo (self->document);
}

/* The stack gives the focus to a page's first button, where Enter would clear or reset the form. */
static void
focus_past_sidebar (FsWindow *self, GtkWidget *sidebar)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));

  if (focus != NULL && gtk_widget_is_ancestor (focus, sidebar))
    gtk_widget_child_focus (gtk_paned_get_end_child (GTK_PANED (gtk_widget_get_parent (sidebar))),
                            GTK_DIR_TAB_FORWARD);
}

static void
on_page_changed (FsWindow *self)
{
  gpointer page = adw_view_stack_get_visible_child (self->pages);

  if (page != self->schedule_page)
    fs_schedule_page_pause (self->schedule_page);
  if (page == self->compare_page || page == self->experiment_page)
    {
      GtkWidget *sidebar = page == self->compare_page ? fs_compare_page_get_sidebar (page)
                                                      : fs_experiment_page_get_sidebar (page);

      fs_header_bar_set_panes (self->header_bar, sidebar, NULL);
      focus_past_sidebar (self, sidebar);
    }
  else if (page == self->schedule_page)
    fs_header_bar_set_panes (self->header_bar, fs_schedule_page_get_sidebar (page),
                             fs_schedule_page_get_side_pane (page));
  else
    fs_header_bar_set_panes (self->header_bar, NULL, NULL);
  fs_header_bar_set_document (self->header_bar, self->document, page == self->learn_page);
  update (self);
}

static void
show_page (FsWindow *self, const char *name)
{
  if (g_str_equal (name, adw_view_stack_get_visible_child_name (self->pages)))
    return;
  fs_presenter_stop (self->presenter);
  adw_view_stack_set_visible_child_name (self->pages, name);
}

static void
show_method (FsWindow *self, const FsSettings *settings)
{
  if (settings != NULL)
    fs_schedule_page_choose (self->schedule_page, settings);
  show_page (self, "schedule");
}

static void
open_lesson (FsWindow *self, GFile *file)
{
  show_page (self, "learn");
  fs_learn_page_open_file (self->learn_page, file);
}

static void
open_experiment (FsWindow *self, GFile *file)
{
  fs_experiment_page_open (self->experiment_page, file);
  show_page (self, "experiment");
}

static void
on_experiment_kept (FsWindow *self, GFile *file)
{
  fs_preferences_add_recent (self->settings, file);
}

static void
open_trial (FsWindow *self, const FsTrial *trial, const FsSettings *settings,
            const FsOutcome *outcome)
{
  fs_study_loader_open_trial (self->loader, trial, settings, outcome);
}

static void
show_pending (FsWindow *self, FsPendingStudy *pending)
{
  g_autofree char *notes =
      pending->notes->len > 0 ? g_strjoinv (" ", (char **) pending->notes->pdata) : NULL;

  fs_document_set_origin (self->document, fs_study_origin_copy (&pending->origin));

  if (pending->is_reload)
    {
      fs_document_set_study (self->document, pending->study, _ ("Reload"));
      fs_document_mark_saved (self->document, pending->study);
    }
  else
    fs_document_reset (self->document, pending->study);
  /* Of the other pages, only Compare shows what has been opened. */
  if (adw_view_stack_get_visible_child (self->pages) != GTK_WIDGET (self->compare_page))
    show_method (self, pending->settings.method != NULL ? &pending->settings : NULL);
  if (pending->origin.file != NULL)
    fs_preferences_add_recent (self->settings, pending->origin.file);
  else if (pending->import != NULL)
    /* Pasted jobs are in no file, and cannot be made again as examples can. */
    fs_document_mark_saved (self->document, NULL);

  g_clear_pointer (&self->revisable, fs_pending_study_unref);
  if (pending->import != NULL && fs_import_can_be_revised (pending->import))
    self->revisable = fs_pending_study_ref (pending);
  if (notes != NULL)
    fs_schedule_page_show_note (self->schedule_page, notes,
                                self->revisable != NULL ? "win.revise-import" : NULL);
}

/* A window that is in use keeps what it has, and the draft gets another. */
static void
restore_draft (FsWindow *self, FsDraft *draft)
{
  if (fs_study_loader_has_read (self->loader) || fs_document_is_modified (self->document))
    self = fs_window_new (gtk_window_get_application (GTK_WINDOW (self)));
  fs_recovery_restore (self->recovery, draft);
  gtk_window_present (GTK_WINDOW (self));
  fs_recovery_offer (self->recovery);
}

static void
revise_import (FsWindow *self)
{
  if (self->revisable != NULL)
    fs_study_loader_revise (self->loader, self->revisable);
}

static void
print (FsWindow *self)
{
  if (fs_document_finish_editing (self->document))
    fs_print_report (GTK_WIDGET (self->pages), self->document);
}

static void
toggle_presenting (FsWindow *self)
{
  if (fs_presenter_is_presenting (self->presenter))
    fs_presenter_stop (self->presenter);
  else
    fs_presenter_start (self->presenter,
                        FS_PRESENTABLE (adw_view_stack_get_visible_child (self->pages)));
}

static void
show_shortcuts (FsWindow *self)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (FS_UI ("shortcuts"));
  GtkWindow *shortcuts = GTK_WINDOW (gtk_builder_get_object (builder, "shortcuts"));

  gtk_window_set_transient_for (shortcuts, GTK_WINDOW (self));
  gtk_window_present (shortcuts);
}

static const FsAction actions[] = {
  { "win.new", G_CALLBACK (fs_study_loader_ask_for_shop), "<Control>n",
    offsetof (FsWindow, loader) },
  { "win.open", G_CALLBACK (fs_study_loader_choose_file), "<Control>o",
    offsetof (FsWindow, loader) },
  { "win.open-clipboard", G_CALLBACK (fs_study_loader_open_clipboard), "<Control>v",
    offsetof (FsWindow, loader) },
  { "win.generate", G_CALLBACK (fs_study_loader_generate), "<Control>g",
    offsetof (FsWindow, loader) },
  { "win.save", G_CALLBACK (save), "<Control>s", 0 },
  { "win.save-as", G_CALLBACK (save_as), "<Control><Shift>s", 0 },
  { "win.export-jobs", G_CALLBACK (fs_study_saver_export_jobs), "<Control>e",
    offsetof (FsWindow, saver) },
  { "win.undo", G_CALLBACK (undo), "<Control>z", 0 },
  { "win.redo", G_CALLBACK (redo), "<Control><Shift>z|<Control>y", 0 },
  { "win.toggle-details", G_CALLBACK (fs_header_bar_toggle_details), "<Control>F9",
    offsetof (FsWindow, header_bar) },
  { "win.toggle-sidebar", G_CALLBACK (fs_header_bar_toggle_sidebar), "F9",
    offsetof (FsWindow, header_bar) },
  { "win.revise-import", G_CALLBACK (revise_import), NULL, 0 },
  { "win.print", G_CALLBACK (print), "<Control>p", 0 },
  { "win.present", G_CALLBACK (toggle_presenting), "F5", 0 },
  { "win.show-shortcuts", G_CALLBACK (show_shortcuts), "<Control>question", 0 },
  { "win.close", G_CALLBACK (gtk_window_close), "<Control>w", 0 },
};

static void
activate_with_string (GtkWidget *widget, const char *action, GVariant *parameter)
{
  FsWindow *self = FS_WINDOW (widget);
  const char *target = g_variant_get_string (parameter, NULL);

  if (g_str_equal (action, "win.show-page"))
    show_page (self, target);
  else if (g_str_equal (action, "win.open-example"))
    fs_study_loader_open_example (self->loader, target);
  else
    {
      g_autoptr (GFile) file = g_file_new_for_uri (target);

      fs_window_open (self, file);
    }
}

static gboolean
on_drop (FsWindow *self, const GValue *value)
{
  const GSList *files = g_value_get_boxed (value);

  if (files != NULL)
    fs_window_open (self, files->data);
  return files != NULL;
}

static gboolean
on_presenter_key (FsWindow *self, guint key, guint code G_GNUC_UNUSED, GdkModifierType state)
{
  return !fs_dialog_covers (ADW_APPLICATION_WINDOW (self))
         && fs_presenter_handle_key (self->presenter, key, state);
}

FsWindow *
fs_window_new (GtkApplication *application)
{
  FsWindow *self = g_object_new (FS_TYPE_WINDOW, "application", application, NULL);
  GtkWidget *pages = GTK_WIDGET (self->pages);

  self->settings = fs_preferences_new (G_APPLICATION (application));
  self->loader = fs_study_loader_new (GTK_WINDOW (self), self->document, self->settings);
  self->saver = fs_study_saver_new (pages, self->document, self->settings, self->loader);
  self->recovery = fs_recovery_new (pages, self->document);
  self->guard =
      fs_unsaved_guard_new (self->document, self->saver, self->compare_page, self->experiment_page);
  fs_follow (self->loader, "loaded", fs_unsaved_guard_leave, self->guard);
  fs_follow (self->loader, "lesson-chosen", open_lesson, self);
  fs_follow (self->loader, "experiment-chosen", open_experiment, self);
  fs_follow (self->experiment_page, "kept", on_experiment_kept, self);
  fs_follow (self->guard, "cleared", show_pending, self);
  fs_follow (self->recovery, "accepted", restore_draft, self);
  fs_follow (self->saver, "notify::busy", update, self);
  fs_follow (self->document, "study-changed", update, self);
  fs_follow (self->learn_page, "changed", update, self);

  fs_follow (pages, "notify::visible-child", on_page_changed, self);

  fs_program_list_keep_in (fs_program_list_get_default (), self->settings);
  fs_learn_page_set_up (self->learn_page, self->document, self->settings);
  fs_header_bar_set_up (self->header_bar, self->pages, self->settings);
  on_page_changed (self);
  fs_preferences_load_window (self->settings, GTK_WINDOW (self));
  fs_schedule_page_load_panes (self->schedule_page, self->settings);

  g_autoptr (GAction) show_optimum = g_settings_create_action (self->settings, "show-optimum");
  g_autoptr (GAction) picture_size = g_settings_create_action (self->settings, "picture-size");

  g_action_map_add_action (G_ACTION_MAP (self), show_optimum);
  g_action_map_add_action (G_ACTION_MAP (self), picture_size);
  g_settings_bind (self->settings, "show-optimum", self->optimum_finder, "active",
                   G_SETTINGS_BIND_GET);
  g_settings_bind (self->settings, "show-optimum", self->compare_page, "shows-optimum",
                   G_SETTINGS_BIND_GET);
  return self;
}

static gboolean
fs_window_close_request (GtkWindow *window)
{
  FsWindow *self = FS_WINDOW (window);

  fs_presenter_stop (self->presenter);
  fs_preferences_save_window (self->settings, window);
  fs_schedule_page_save_panes (self->schedule_page, self->settings);
  fs_unsaved_guard_leave (self->guard, NULL);
  return GDK_EVENT_STOP;
}

static void
fs_window_dispose (GObject *object)
{
  FsWindow *self = FS_WINDOW (object);

  /* The stack changes its page as it is emptied. */
  if (self->guard != NULL)
    {
      g_signal_handlers_disconnect_by_data (self->pages, self);
      g_signal_handlers_disconnect_by_data (self->document, self);
    }
  g_clear_object (&self->guard);
  g_clear_object (&self->recovery);
  g_clear_object (&self->saver);
  g_clear_object (&self->loader);
  g_clear_object (&self->presenter);
  g_clear_object (&self->optimum_finder);
  g_clear_object (&self->settings);
  g_clear_pointer (&self->revisable, fs_pending_study_unref);

  G_OBJECT_CLASS (fs_window_parent_class)->dispose (object);
}

static void
fs_window_finalize (GObject *object)
{
  g_object_unref (FS_WINDOW (object)->document);
  G_OBJECT_CLASS (fs_window_parent_class)->finalize (object);
}

static void
fs_window_class_init (FsWindowClass *klass)
{
  static const char *const pages[] = { "schedule", "compare", "experiment", "learn" };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_window_dispose;
  G_OBJECT_CLASS (klass)->finalize = fs_window_finalize;
  GTK_WINDOW_CLASS (klass)->close_request = fs_window_close_request;

  g_type_ensure (GDK_TYPE_FILE_LIST);
  g_type_ensure (FS_TYPE_COMPARE_PAGE);
  g_type_ensure (FS_TYPE_EXPERIMENT_PAGE);
  g_type_ensure (FS_TYPE_HEADER_BAR);
  g_type_ensure (FS_TYPE_LEARN_PAGE);
  g_type_ensure (FS_TYPE_SCHEDULE_PAGE);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("window"));
  gtk_widget_class_bind_template_child (widget_class, FsWindow, header_bar);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, schedule_page);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, compare_page);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, experiment_page);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, learn_page);
  gtk_widget_class_bind_template_callback (widget_class, show_method);
  gtk_widget_class_bind_template_callback (widget_class, open_trial);
  gtk_widget_class_bind_template_callback (widget_class, on_drop);
  gtk_widget_class_bind_template_callback (widget_class, on_presenter_key);

  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
  gtk_widget_class_install_action (widget_class, "win.open-example", "s", activate_with_string);
  gtk_widget_class_install_action (widget_class, "win.open-recent", "s", activate_with_string);
  gtk_widget_class_install_action (widget_class, "win.show-page", "s", activate_with_string);
  for (guint i = 0; i < G_N_ELEMENTS (pages); i++)
    gtk_widget_class_add_binding_action (widget_class, GDK_KEY_1 + i, GDK_ALT_MASK, "win.show-page",
                                         "s", pages[i]);
}

static void
fs_window_init (FsWindow *self)
{
  self->document = fs_document_new ();

  self->optimum_finder = fs_optimum_finder_new (self->document);
  self->presenter = fs_presenter_new (GTK_WINDOW (self));
  fs_document_set_origin (self->document, (FsStudyOrigin){ .title = g_strdup (_ ("Untitled")) });

  gtk_widget_init_template (GTK_WIDGET (self));
  fs_schedule_page_set_document (self->schedule_page, self->document);
  fs_compare_page_set_document (self->compare_page, self->document);
  g_object_bind_property (self->document, "title", self, "title", G_BINDING_SYNC_CREATE);
  g_object_bind_property (self->presenter, "presenting", self->header_bar, "visible",
                          G_BINDING_INVERT_BOOLEAN);
  fs_key_filter_install (ADW_APPLICATION_WINDOW (self));
  fs_focus_keep_on_screen (GTK_WINDOW (self));
  fs_type_scale_follow (GTK_WINDOW (self));
}
