#include "fs-job-table.h"

#include <glib/gi18n.h>

#include "fs-clipboard.h"
#include "fs-column-view.h"
#include "fs-edit.h"
#include "fs-job-columns.h"
#include "fs-job-paster.h"
#include "fs-line-editor.h"
#include "fs-row-drag.h"
#include "fs-stage-menu.h"
#include "fs-widgets.h"

struct _FsJobTable
{
  AdwBin parent_instance;

  /* Template */
  GtkLabel *jobs_summary;
  FsJobView *view;
  FsMessageBar *message_bar;
  GtkMenuButton *jobs_menu_button;
  GMenu *stage_section;

  /* Owned */
  FsDocument *document;
  FsCellEditor *editor;
  FsRowDrag *drag;
  FsJobPaster *paster;
};

G_DEFINE_FINAL_TYPE (FsJobTable, fs_job_table, ADW_TYPE_BIN)

static gboolean
add_jobs (FsJobTable *self, FsInstance *edited, const GError *error, const char *what)
{
  if (edited != NULL)
    {
      fs_document_set_jobs (self->document, edited, what);
      return TRUE;
    }

  g_autofree char *message = g_strdup_printf (_ ("No job was added: %s."), error->message);
  fs_message_bar_show_error (self->message_bar, message);
  return FALSE;
}

void
fs_job_table_add_job (FsJobTable *self)
{
  g_autoptr (GError) error = NULL;

  fs_cell_editor_finish (self->editor);

  g_autoptr (FsInstance) edited =
      fs_edit_add_job (fs_document_get_instance (self->document), &error);
  if (add_jobs (self, edited, error, _ ("Add a Job")))
    fs_job_view_go_to_job (self->view, edited->n_jobs - 1, FS_FIELD_NAME);
}

static void
duplicate_jobs (FsJobTable *self)
{
  fs_cell_editor_finish (self->editor);

  g_autoptr (GArray) jobs = fs_job_view_list_selected (self->view);
  g_autoptr (GError) error = NULL;
  g_autoptr (FsInstance) edited = fs_edit_duplicate_jobs (
      fs_document_get_instance (self->document), (const guint *) jobs->data, jobs->len, &error);
  guint first = FS_NO_JOB;

  for (guint i = 0; i < jobs->len; i++)
    first = MIN (first, g_array_index (jobs, guint, i));
  if (add_jobs (self, edited, error, _ ("Duplicate Jobs")))
    fs_job_view_go_to_job (self->view, first + 1, fs_job_view_get_field (self->view));
}

static void
remove_jobs (FsJobTable *self)
{
  g_autoptr (GArray) jobs = fs_job_view_list_selected (self->view);
  const guint first_row = fs_job_view_find_row (self->view, g_array_index (jobs, guint, 0));
  g_autoptr (FsInstance) edited = fs_edit_remove_jobs (fs_document_get_instance (self->document),
                                                       (const guint *) jobs->data, jobs->len);

  g_autofree char *note =
      g_strdup_printf (ngettext ("Removed %u job. Undo brings it back.",
                                 "Removed %u jobs. Undo brings them back.", jobs->len),
                       jobs->len);

  fs_document_set_jobs (self->document, edited, _ ("Remove Jobs"));
  fs_message_bar_show_note (self->message_bar, note, NULL);
  if (edited->n_jobs > 0)
    fs_job_view_go_to (self->view, MIN (first_row, edited->n_jobs - 1),
                       fs_job_view_get_field (self->view), FS_SELECT_ONLY);
}

/* One job is copied whole from its name, and otherwise a cell at a time. */
static void
copy_jobs (FsJobTable *self)
{
  const FsInstance *instance = fs_document_get_instance (self->document);
  g_autoptr (GArray) jobs = fs_job_view_list_selected (self->view);
  g_autofree char *text = jobs->len == 1 && fs_job_view_get_field (self->view) != FS_FIELD_NAME
                              ? fs_jobs_copy_cell (instance, g_array_index (jobs, guint, 0),
                                                   fs_job_view_get_field (self->view))
                              : fs_jobs_copy (instance, (const guint *) jobs->data, jobs->len);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
}

static void
schedule_as_listed (FsJobTable *self)
{
  g_autoptr (GArray) order = fs_job_view_list_from (self->view, 0);
  g_autoptr (FsSchedule) schedule =
      fs_schedule_new (fs_document_get_instance (self->document), (const guint *) order->data);

  fs_document_set_schedule (self->document, schedule, _ ("Schedule in the Table’s Order"));
}

void
fs_job_table_paste (FsJobTable *self)
{
  fs_cell_editor_cancel (self->editor);
  fs_job_paster_paste (self->paster);
}

void
fs_job_table_set_room (FsJobTable *self, int room)
{
  fs_job_view_set_room (self->view, room);
}

void
fs_job_table_show_note (FsJobTable *self, const char *note, const char *revision)
{
  fs_message_bar_show_note (self->message_bar, note, revision);
}

static void
update_actions (FsJobTable *self)
{
  const gboolean has_selection = fs_job_view_get_first_selected (self->view) != G_MAXUINT;
  GtkWidget *widget = GTK_WIDGET (self);

  gtk_widget_action_set_enabled (widget, "jobs.remove", has_selection);
  gtk_widget_action_set_enabled (widget, "jobs.duplicate", has_selection);
  gtk_widget_action_set_enabled (widget, "jobs.copy", has_selection);
  gtk_widget_action_set_enabled (widget, "jobs.schedule-as-listed",
                                 fs_job_view_count_rows (self->view) > 0);
}

/* The keyboard cannot reach a heading's menu, so that of the stage nearest the cursor is here too.
 */
static void
offer_stage (GtkMenuButton *button G_GNUC_UNUSED, gpointer data)
{
  FsJobTable *self = data;
  const FsShop *shop = fs_document_get_instance (self->document)->shop;
  const FsField field = MAX (fs_job_view_get_field (self->view), FS_FIELD_A);
  const guint stage = MIN (fs_field_get_stage (field), shop->n_stages - 1);
  g_autoptr (GString) title =
      g_string_new (fs_job_column_get_title (fs_field_of_stage (stage), shop));
  g_autoptr (GMenu) menu = g_menu_new ();

  g_string_replace (title, "_", "__", 0);

  g_autofree char *label = g_strdup_printf (_ ("S_tage “%s”"), title->str);
  fs_stage_menu_fill (menu, shop, stage);
  g_menu_remove_all (self->stage_section);
  g_menu_append_submenu (self->stage_section, label, G_MENU_MODEL (menu));
}

static void
follow_step (FsJobTable *self)
{
  const FsPreview *shown = fs_document_get_shown (self->document);

  if (shown->seconds == 0 && shown->step != NULL && shown->step->subject != FS_NO_JOB
      && fs_cell_editor_get_cell (self->editor) == NULL)
    fs_column_view_scroll_to (fs_job_view_get_column_view (self->view),
                              fs_job_view_find_row (self->view, shown->step->subject));
}

void
fs_job_table_set_document (FsJobTable *self, FsDocument *document, FsMoveController *mover)
{
  self->document = g_object_ref (document);
  /* The editor comes first, so that it lets go of its cell before the rows change. */
  self->editor = fs_cell_editor_new (self->view, self->message_bar, document);
  self->drag = fs_row_drag_new (self->view, self->editor, document, mover);
  self->paster = fs_job_paster_new (self->view, self->message_bar, document);
  fs_job_view_set_document (self->view, document);
  g_object_bind_property (document, "summary", self->jobs_summary, "label", G_BINDING_SYNC_CREATE);

  g_autoptr (FsLineEditor) line_editor =
      fs_line_editor_new (self->view, self->message_bar, document);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "line", G_ACTION_GROUP (line_editor));
  gtk_menu_button_set_create_popup_func (self->jobs_menu_button, offer_stage, self, NULL);
  fs_follow (gtk_column_view_get_model (fs_job_view_get_column_view (self->view)),
             "selection-changed", update_actions, self);
  fs_follow (document, "shown-changed", follow_step, self);
  fs_follow (document, "jobs-changed", fs_message_bar_dismiss, self->message_bar);
  fs_follow (document, "jobs-changed", update_actions, self);
  update_actions (self);
}

/* The table is one stop for the Tab key from outside, at the selected job. */
static gboolean
fs_job_table_focus (GtkWidget *widget, GtkDirectionType direction)
{
  FsJobTable *self = FS_JOB_TABLE (widget);
  const gboolean moved = GTK_WIDGET_CLASS (fs_job_table_parent_class)->focus (widget, direction);
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (widget));
  const guint job = fs_document_get_selected (self->document);

  if (moved && focus != NULL && gtk_widget_is_ancestor (focus, GTK_WIDGET (self->view))
      && fs_job_view_count_rows (self->view) > 0)
    fs_job_view_go_to (self->view, job != FS_NO_JOB ? fs_job_view_find_row (self->view, job) : 0,
                       fs_job_view_get_field (self->view), FS_SELECT_ONLY);
  return moved;
}

static void
fs_job_table_dispose (GObject *object)
{
  FsJobTable *self = FS_JOB_TABLE (object);

  gtk_widget_insert_action_group (GTK_WIDGET (self), "line", NULL);
  g_clear_object (&self->paster);
  g_clear_object (&self->drag);
  g_clear_object (&self->editor);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (fs_job_table_parent_class)->dispose (object);
}

static void
fs_job_table_class_init (FsJobTableClass *klass)
{
  static const FsAction actions[] = {
    { "jobs.add", G_CALLBACK (fs_job_table_add_job), "Insert", 0 },
    { "jobs.remove", G_CALLBACK (remove_jobs), "Delete|KP_Delete", 0 },
    { "jobs.duplicate", G_CALLBACK (duplicate_jobs), "<Control>d", 0 },
    { "jobs.copy", G_CALLBACK (copy_jobs), "<Control>c", 0 },
    { "jobs.paste", G_CALLBACK (fs_job_table_paste), "<Control>v", 0 },
    { "jobs.revise-paste", G_CALLBACK (fs_job_paster_revise), NULL, offsetof (FsJobTable, paster) },
    { "jobs.append-paste", G_CALLBACK (fs_job_paster_append_instead), NULL,
      offsetof (FsJobTable, paster) },
    { "jobs.show-in-file-order", G_CALLBACK (fs_job_view_show_in_file_order), NULL,
      offsetof (FsJobTable, view) },
    { "jobs.show-in-schedule-order", G_CALLBACK (fs_job_view_show_in_schedule_order), NULL,
      offsetof (FsJobTable, view) },
    { "jobs.schedule-as-listed", G_CALLBACK (schedule_as_listed), NULL, 0 },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_job_table_dispose;
  widget_class->focus = fs_job_table_focus;

  g_type_ensure (FS_TYPE_JOB_VIEW);
  g_type_ensure (FS_TYPE_MESSAGE_BAR);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("job-table"));
  gtk_widget_class_bind_template_child (widget_class, FsJobTable, jobs_summary);
  gtk_widget_class_bind_template_child (widget_class, FsJobTable, view);
  gtk_widget_class_bind_template_child (widget_class, FsJobTable, message_bar);
  gtk_widget_class_bind_template_child (widget_class, FsJobTable, jobs_menu_button);
  gtk_widget_class_bind_template_child (widget_class, FsJobTable, stage_section);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_job_table_init (FsJobTable *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
