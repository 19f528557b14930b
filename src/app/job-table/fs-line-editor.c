#include "fs-line-editor.h"

#include <glib/gi18n.h>

#include "fs-due-dates.h"
#include "fs-object.h"
#include "fs-prompt.h"
#include "fs-stage-edit.h"

struct _FsLineEditor
{
  GSimpleActionGroup parent_instance;

  /* Borrowed */
  FsJobView *view;
  FsMessageBar *message_bar;
  FsDocument *document;

  /* The stage whose name is being asked for. */
  guint renamed;
};

G_DEFINE_FINAL_TYPE (FsLineEditor, fs_line_editor, G_TYPE_SIMPLE_ACTION_GROUP)

/* With what was being typed in a cell. */
static const FsInstance *
take_jobs (FsLineEditor *self)
{
  fs_document_finish_editing (self->document);
  return fs_document_get_instance (self->document);
}

static void
add_stage (GSimpleAction *action G_GNUC_UNUSED, GVariant *target, gpointer data)
{
  FsLineEditor *self = data;
  const guint stage = g_variant_get_uint32 (target);
  g_autoptr (GError) error = NULL;
  g_autoptr (FsInstance) edited = fs_edit_add_stage (take_jobs (self), stage, &error);

  if (edited == NULL)
    {
      g_autofree char *message = g_strdup_printf (_ ("No stage was added: %s."), error->message);

      fs_message_bar_show_error (self->message_bar, message);
      return;
    }
  fs_document_set_jobs (self->document, edited, _ ("Add a Stage"));
  if (edited->n_jobs > 0)
    fs_job_view_go_to (self->view, 0, fs_field_of_stage (stage), FS_SELECT_ONLY);
}

static void
remove_stage (GSimpleAction *action G_GNUC_UNUSED, GVariant *target, gpointer data)
{
  FsLineEditor *self = data;
  const FsInstance *instance = take_jobs (self);
  const guint stage = g_variant_get_uint32 (target);
  g_autoptr (FsInstance) edited = fs_edit_remove_stage (instance, stage);
  g_autofree char *note = g_strdup_printf (_ ("Removed the stage %s. Undo brings it back."),
                                           instance->shop->stages[stage].title);

  fs_document_set_jobs (self->document, edited, _ ("Remove a Stage"));
  fs_message_bar_show_note (self->message_bar, note, NULL);
}

static void
swap_stages (GSimpleAction *action G_GNUC_UNUSED, GVariant *target, gpointer data)
{
  FsLineEditor *self = data;
  g_autoptr (FsInstance) edited =
      fs_edit_swap_stages (take_jobs (self), g_variant_get_uint32 (target));

  fs_document_set_jobs (self->document, edited, _ ("Move a Stage"));
}

static void
switch_kind (GSimpleAction *action G_GNUC_UNUSED, GVariant *target, gpointer data)
{
  FsLineEditor *self = data;
  const FsInstance *instance = take_jobs (self);
  const guint stage = g_variant_get_uint32 (target);
  const gboolean was_common = instance->shop->stages[stage].kind == FS_STAGE_COMMON;
  g_autoptr (FsInstance) edited =
      fs_edit_set_stage_kind (instance, stage, was_common ? FS_STAGE_BY_TYPE : FS_STAGE_COMMON);

  fs_document_set_jobs (self->document, edited, _ ("Change a Stage’s Machines"));
  if (was_common && edited->n_types <= 1)
    fs_message_bar_show_note (
        self->message_bar, _ ("Give some jobs another type, and this stage gets a machine for it."),
        NULL);
}

static char *
on_name_typed (FsLineEditor *self, const char *name)
{
  const FsInstance *instance = fs_document_get_instance (self->document);
  g_autoptr (GError) error = NULL;

  /* A file may have been opened meanwhile. */
  if (self->renamed >= instance->shop->n_stages
      || g_str_equal (name, instance->shop->stages[self->renamed].title))
    return NULL;

  g_autoptr (FsInstance) edited = fs_edit_rename_stage (instance, self->renamed, name, &error);
  if (edited == NULL)
    return g_strdup_printf (_ ("That will not do: %s."), error->message);
  fs_document_set_jobs (self->document, edited, _ ("Rename a Stage"));
  return NULL;
}

static void
rename_stage (GSimpleAction *action G_GNUC_UNUSED, GVariant *target, gpointer data)
{
  FsLineEditor *self = data;

  self->renamed = g_variant_get_uint32 (target);

  const FsQuestion question = {
    _ ("Rename the Stage"), _ ("Its machines take the name too. Leave it empty for the usual one."),
    _ ("_Rename"), take_jobs (self)->shop->stages[self->renamed].title, 1
  };
  fs_follow (fs_prompt_show (GTK_WIDGET (self->view), &question), "submit", on_name_typed, self);
}

static void
add_due_dates (GSimpleAction *action G_GNUC_UNUSED, GVariant *target G_GNUC_UNUSED, gpointer data)
{
  FsLineEditor *self = data;
  const FsInstance *instance = take_jobs (self);
  const FsTime due =
      fs_time_min (fs_document_get_schedule (self->document)->makespan, FS_TIME_LIMIT);
  g_autoptr (FsInstance) edited = fs_edit_set_due_dates (instance, due);

  fs_document_set_jobs (self->document, edited, _ ("Add Due Dates"));
  fs_job_view_go_to (self->view, 0, FS_FIELD_DUE, FS_SELECT_ONLY);
}

static void
remove_due_dates (GSimpleAction *action G_GNUC_UNUSED, GVariant *target G_GNUC_UNUSED,
                  gpointer data)
{
  FsLineEditor *self = data;
  g_autoptr (FsInstance) edited = fs_edit_set_due_dates (take_jobs (self), FS_TIME_INFINITE);

  fs_document_set_jobs (self->document, edited, _ ("Remove Due Dates"));
}

static void
schedule_for_due_dates (GSimpleAction *action G_GNUC_UNUSED, GVariant *target G_GNUC_UNUSED,
                        gpointer data)
{
  FsLineEditor *self = data;
  g_autoptr (FsInstance) edited = fs_edit_deliver_by_due_dates (take_jobs (self));
  const FsTime latest = fs_instance_find_latest_due (edited);
  /* Translators: each %s is the latest due date. */
  g_autofree char *note = g_strdup_printf (
      _ ("Each delivery now takes %s − due, so the makespan is %s plus the greatest lateness. The order with the least makespan now has the least maximum lateness. Press Run to look for it. If you change a due date, choose this again."),
      fs_time_label (latest).str, fs_time_label (latest).str);

  fs_document_set_jobs (self->document, edited, _ ("Schedule for Due Dates"));
  fs_message_bar_show_note (self->message_bar, note, NULL);
}

static void
set_enabled (FsLineEditor *self, const char *name, gboolean is_enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name)), is_enabled);
}

static void
update_actions (FsLineEditor *self)
{
  const FsInstance *instance = fs_document_get_instance (self->document);

  set_enabled (self, "add-due-dates", instance->n_jobs > 0 && !instance->has_due_dates);
  set_enabled (self, "remove-due-dates", instance->has_due_dates);
  set_enabled (self, "schedule-for-due-dates", instance->has_due_dates);
}

FsLineEditor *
fs_line_editor_new (FsJobView *view, FsMessageBar *message_bar, FsDocument *document)
{
  FsLineEditor *self = g_object_new (FS_TYPE_LINE_EDITOR, NULL);

  self->view = view;
  self->message_bar = message_bar;
  self->document = document;
  fs_follow (document, "jobs-changed", update_actions, self);
  update_actions (self);
  return self;
}

static void
fs_line_editor_class_init (FsLineEditorClass *klass G_GNUC_UNUSED)
{
}

static void
fs_line_editor_init (FsLineEditor *self)
{
  static const GActionEntry actions[] = {
    { .name = "add-stage", .activate = add_stage, .parameter_type = "u" },
    { .name = "remove-stage", .activate = remove_stage, .parameter_type = "u" },
    { .name = "swap-stages", .activate = swap_stages, .parameter_type = "u" },
    { .name = "switch-kind", .activate = switch_kind, .parameter_type = "u" },
    { .name = "rename-stage", .activate = rename_stage, .parameter_type = "u" },
    { .name = "add-due-dates", .activate = add_due_dates },
    { .name = "remove-due-dates", .activate = remove_due_dates },
    { .name = "schedule-for-due-dates", .activate = schedule_for_due_dates },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
}
