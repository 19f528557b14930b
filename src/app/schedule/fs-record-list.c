#include "fs-record-list.h"

#include <glib/gi18n.h>

#include "fs-settings-text.h"
#include "fs-start.h"
#include "fs-widgets.h"

struct _FsRecordList
{
  AdwBin parent_instance;

  /* Template */
  GtkListBox *kept_list;
  GtkListBox *run_list;

  /* Owned */
  FsDocument *document;
  FsStudy *listed;
};

G_DEFINE_FINAL_TYPE (FsRecordList, fs_record_list, ADW_TYPE_BIN)

static guint run_recalled_signal;

/* The seed is told apart, and the schedule on screen is the usual start. */
static char *
list_changes (const FsRecord *run)
{
  FsSettings settings = fs_settings_resolve (&run->settings, run->schedule->instance);

  fs_settings_set (&settings, &fs_param_seed, fs_param_seed.default_value);
  if (fs_settings_get (&settings, &fs_param_start) == FS_START_CURRENT)
    fs_settings_set (&settings, &fs_param_start, fs_param_start.default_value);
  return fs_settings_list_changes (&settings);
}

static char *
describe_run (const FsStudy *study, const FsRecord *run)
{
  g_autofree char *changes = list_changes (run);
  GString *text = g_string_new (NULL);

  g_string_printf (
      text, fs_study_is_stale (study, run) ? _ ("%s, before the jobs changed") : _ ("Makespan %s"),
      fs_time_label (run->makespan).str);
  if (fs_method_find_param (run->settings.method, fs_param_seed.id) != NULL)
    {
      g_string_append (text, " · ");
      g_string_append_printf (text, _ ("seed %.0f"),
                              fs_settings_get (&run->settings, &fs_param_seed));
    }
  if (changes[0] != '\0')
    g_string_append_printf (text, " · %s", changes);
  if (run->stopped)
    g_string_append_printf (text, " · %s", _ ("stopped"));
  return g_string_free (text, FALSE);
}

static char *
describe_kept (const FsStudy *study, const FsRecord *kept)
{
  g_autoptr (FsSchedule) schedule = fs_study_recall (study, kept);

  return g_strdup_printf (schedule->overtakes ? _ ("Makespan %s, with overtaking")
                                              : _ ("Makespan %s"),
                          fs_time_label (schedule->makespan).str);
}

static void
add_row (FsRecordList *self, const FsStudy *study, guint index)
{
  const FsRecord *record = study->records->pdata[index];
  const gboolean is_run = record->name == NULL;
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (FS_UI ("record-row"));
  g_autofree char *description =
      is_run ? describe_run (study, record) : describe_kept (study, record);
  GObject *row = gtk_builder_get_object (builder, "row");

  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "name")),
                      is_run ? fs_method_get_name (record->settings.method) : record->name);
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "description")), description);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (row), "u", index);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (row), "records.show");
  gtk_actionable_set_action_target (
      GTK_ACTIONABLE (gtk_builder_get_object (builder, "forget_button")), "u", index);
  gtk_actionable_set_action_name (
      GTK_ACTIONABLE (gtk_builder_get_object (builder, "forget_button")), "records.forget");
  gtk_list_box_prepend (is_run ? self->run_list : self->kept_list, GTK_WIDGET (row));
}

static void
remove_rows (GtkListBox *list)
{
  for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index (list, 0)) != NULL;)
    gtk_list_box_remove (list, GTK_WIDGET (row));
}

static gboolean
lists_the_same (const FsStudy *x, const FsStudy *y)
{
  if (x == NULL || x->schedule->instance != y->schedule->instance
      || x->records->len != y->records->len)
    return FALSE;

  for (guint i = 0; i < x->records->len; i++)
    if (x->records->pdata[i] != y->records->pdata[i])
      return FALSE;
  return TRUE;
}

static void
update (FsRecordList *self)
{
  FsStudy *study = fs_document_get_study (self->document);

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)) || lists_the_same (self->listed, study))
    return;

  g_clear_pointer (&self->listed, fs_study_unref);
  self->listed = fs_study_ref (study);
  remove_rows (self->kept_list);
  remove_rows (self->run_list);
  for (guint i = 0; i < study->records->len; i++)
    add_row (self, study, i);
}

static void
show_record (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *index)
{
  FsRecordList *self = FS_RECORD_LIST (widget);
  const FsRecord *record = self->listed->records->pdata[g_variant_get_uint32 (index)];
  g_autoptr (FsSchedule) schedule = fs_study_recall (self->listed, record);

  if (record->name == NULL)
    g_signal_emit (self, run_recalled_signal, 0, &record->settings);
  fs_document_set_schedule (self->document, schedule, _ ("Show a Schedule"));
}

static void
forget_record (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *index)
{
  FsDocument *document = FS_RECORD_LIST (widget)->document;
  g_autoptr (FsStudy) study =
      fs_study_without_record (fs_document_get_study (document), g_variant_get_uint32 (index));

  fs_document_set_study (document, study, _ ("Remove a Schedule"));
}

void
fs_record_list_set_document (FsRecordList *self, FsDocument *document)
{
  self->document = g_object_ref (document);
  fs_follow (document, "study-changed", update, self);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
}

static void
fs_record_list_finalize (GObject *object)
{
  FsRecordList *self = FS_RECORD_LIST (object);

  g_clear_pointer (&self->listed, fs_study_unref);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (fs_record_list_parent_class)->finalize (object);
}

static void
fs_record_list_class_init (FsRecordListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fs_record_list_finalize;
  run_recalled_signal = fs_signal_new (klass, "run-recalled", G_TYPE_POINTER);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("record-list"));
  gtk_widget_class_bind_template_child (widget_class, FsRecordList, kept_list);
  gtk_widget_class_bind_template_child (widget_class, FsRecordList, run_list);
  gtk_widget_class_install_action (widget_class, "records.show", "u", show_record);
  gtk_widget_class_install_action (widget_class, "records.forget", "u", forget_record);
}

static void
fs_record_list_init (FsRecordList *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
