#include "fs-cell-editor.h"

#include <glib/gi18n.h>

#include "fs-edit.h"
#include "fs-job-columns.h"
#include "fs-object.h"

#define ROWS_PER_PAGE 15

struct _FsCellEditor
{
  GObject parent_instance;

  /* Borrowed */
  FsJobView *view;
  FsMessageBar *message_bar;
  FsDocument *document;

  /* Weak; NULL unless a cell is being edited. GTK may give the cell to another job meanwhile. */
  FsJobCell *edited;
  FsJobId edited_job;
  guint leave_source;
  /* The study as it was when Tab last added a job, or NULL. */
  FsStudy *extended;
};

G_DEFINE_FINAL_TYPE (FsCellEditor, fs_cell_editor, G_TYPE_OBJECT)

FsJobCell *
fs_cell_editor_get_cell (FsCellEditor *self)
{
  return self->edited;
}

void
fs_cell_editor_start (FsCellEditor *self, FsJobCell *cell)
{
  if (cell == NULL || self->edited != NULL)
    return;

  g_set_weak_pointer (&self->edited, cell);
  self->edited_job = fs_job_cell_get_id (cell);
  fs_job_cell_start_editing (cell);
}

void
fs_cell_editor_cancel (FsCellEditor *self)
{
  FsJobCell *cell = self->edited;

  g_clear_weak_pointer (&self->edited);
  if (cell != NULL)
    fs_job_cell_stop_editing (cell);
}

static void
cancel_if_reused (FsCellEditor *self)
{
  if (self->edited != NULL && fs_job_cell_get_id (self->edited) != self->edited_job)
    fs_cell_editor_cancel (self);
}

/* A bad value is explained, and stays in the cell to be corrected. */
static gboolean
commit (FsCellEditor *self)
{
  cancel_if_reused (self);

  FsJobCell *cell = self->edited;

  if (cell == NULL)
    return TRUE;

  const FsInstance *instance = fs_document_get_instance (self->document);
  const guint job = fs_instance_find_id (instance, fs_job_cell_get_id (cell));
  const FsField field = fs_job_cell_get_field (cell);
  const char *text = gtk_editable_get_text (fs_job_cell_get_editor (cell));
  g_autoptr (GError) error = NULL;

  if (g_str_equal (text, fs_job_cell_get_text (cell)))
    {
      fs_cell_editor_cancel (self);
      fs_message_bar_dismiss (self->message_bar);
      return TRUE;
    }

  g_autoptr (FsInstance) edited = fs_edit_set_cell (instance, job, field, text, &error);
  if (edited != NULL)
    {
      fs_document_set_jobs (self->document, edited, _ ("Edit a Cell"));
      return TRUE;
    }

  g_autofree char *message = g_strdup_printf (
      _ ("Row %u (%s), column %s: %s."), fs_job_cell_get_row (cell) + 1, instance->rows[job].name,
      fs_job_column_get_title (field, instance->shop), error->message);
  fs_message_bar_show_error (self->message_bar, message);
  gtk_widget_add_css_class (GTK_WIDGET (cell), "error");
  gtk_editable_select_region (fs_job_cell_get_editor (cell), 0, -1);
  return FALSE;
}

gboolean
fs_cell_editor_finish (FsCellEditor *self)
{
  const gboolean taken = commit (self);

  fs_cell_editor_cancel (self);
  return taken;
}

static void
finish_if_left (gpointer data)
{
  FsCellEditor *self = data;

  self->leave_source = 0;
  cancel_if_reused (self);
  if (self->edited != NULL && fs_job_view_get_focused_cell (self->view) != self->edited)
    fs_cell_editor_finish (self);
}

/* The text field cannot go while GTK is moving the focus out of it, or moving rows about. */
static void
review (FsCellEditor *self)
{
  if (self->edited != NULL && self->leave_source == 0)
    self->leave_source = g_idle_add_once (finish_if_left, self);
}

static void
move_cursor (FsCellEditor *self, FsJobCell *from, gint64 rows, int columns, FsSelectMode mode)
{
  const gint64 row = fs_job_cell_get_row (from) + rows;
  const FsFieldList *fields = fs_job_view_get_fields (self->view);
  const int place = (int) fs_field_list_find (fields, fs_job_cell_get_field (from)) + columns;
  const FsField field = fields->fields[CLAMP (place, 0, (int) fields->length - 1)];

  if (commit (self))
    fs_job_view_go_to (self->view, (guint) CLAMP (row, 0, fs_job_view_count_rows (self->view) - 1),
                       field, mode);
}

/* Past the last cell comes a new job. If the user tabs through that too, it was not wanted. */
static gboolean
extend (FsCellEditor *self)
{
  g_autoptr (FsStudy) extended = g_steal_pointer (&self->extended);

  /* A run that is under way would be what Undo takes back. */
  fs_document_interrupt (self->document);

  const FsStudy *study = fs_document_get_study (self->document);

  if (extended == study)
    {
      fs_document_undo (self->document);
      return FALSE;
    }
  gtk_widget_activate_action (GTK_WIDGET (self->view), "jobs.add", NULL);
  /* A table that is full takes no more. */
  if (fs_document_get_study (self->document) != study)
    self->extended = fs_study_ref (fs_document_get_study (self->document));
  return TRUE;
}

/* Tab runs along each row in turn. Before the first cell, or with Control, it leaves the table. */
static void
tab (FsCellEditor *self, FsJobCell *from, int step, gboolean leaves)
{
  const gint64 row = fs_job_cell_get_row (from);
  const FsFieldList *fields = fs_job_view_get_fields (self->view);
  const int place = (int) fs_field_list_find (fields, fs_job_cell_get_field (from));
  const gint64 width = fields->length;
  const gint64 target = row * width + place + step;
  GtkWidget *view = GTK_WIDGET (fs_job_view_get_column_view (self->view));

  if (!leaves && target >= 0 && target < fs_job_view_count_rows (self->view) * width)
    move_cursor (self, from, target / width - row, (int) (target % width) - place, FS_SELECT_ONLY);
  else if (commit (self) && (leaves || step < 0 || !extend (self)))
    {
      gtk_widget_set_can_focus (view, FALSE);
      gtk_widget_child_focus (GTK_WIDGET (gtk_widget_get_root (view)),
                              step > 0 ? GTK_DIR_TAB_FORWARD : GTK_DIR_TAB_BACKWARD);
      gtk_widget_set_can_focus (view, TRUE);
    }
}

/* The keys that mean the same whether or not the cell is being edited. */
static gboolean
handle_row_key (FsCellEditor *self, FsJobCell *cell, guint key, GdkModifierType modifiers)
{
  const gboolean control = (modifiers & GDK_CONTROL_MASK) != 0;
  const FsSelectMode mode = fs_select_mode (modifiers & GDK_SHIFT_MASK);

  switch (key)
    {
    case GDK_KEY_Up:
    case GDK_KEY_KP_Up:
      move_cursor (self, cell, control ? -FS_MAX_JOBS : -1, 0, mode);
      return TRUE;
    case GDK_KEY_Down:
    case GDK_KEY_KP_Down:
      move_cursor (self, cell, control ? FS_MAX_JOBS : 1, 0, mode);
      return TRUE;
    case GDK_KEY_Page_Up:
      move_cursor (self, cell, -ROWS_PER_PAGE, 0, mode);
      return TRUE;
    case GDK_KEY_Page_Down:
      move_cursor (self, cell, ROWS_PER_PAGE, 0, mode);
      return TRUE;
    case GDK_KEY_Tab:
    case GDK_KEY_ISO_Left_Tab:
      tab (self, cell, mode == FS_SELECT_EXTEND ? -1 : 1, control);
      return TRUE;
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
      if (self->edited != NULL)
        move_cursor (self, cell, mode == FS_SELECT_EXTEND ? -1 : 1, 0, FS_SELECT_ONLY);
      else
        fs_cell_editor_start (self, cell);
      return TRUE;
    default:
      return FALSE;
    }
}

static gboolean
handle_cursor_key (FsCellEditor *self, FsJobCell *cell, guint key, GdkModifierType modifiers)
{
  const gint64 far = modifiers & GDK_CONTROL_MASK ? FS_MAX_JOBS : 0;
  const FsSelectMode mode = fs_select_mode (modifiers & GDK_SHIFT_MASK);

  switch (key)
    {
    case GDK_KEY_Left:
    case GDK_KEY_KP_Left:
      move_cursor (self, cell, 0, -1, mode);
      return TRUE;
    case GDK_KEY_Right:
    case GDK_KEY_KP_Right:
      move_cursor (self, cell, 0, 1, mode);
      return TRUE;
    case GDK_KEY_Home:
      move_cursor (self, cell, -far, -FS_N_FIELDS, mode);
      return TRUE;
    case GDK_KEY_End:
      move_cursor (self, cell, far, FS_N_FIELDS, mode);
      return TRUE;
    case GDK_KEY_F2:
      fs_cell_editor_start (self, cell);
      return TRUE;
    case GDK_KEY_space:
      return modifiers == 0
             && gtk_widget_activate_action (GTK_WIDGET (self->view), "page.play-pause", NULL);
    default:
      return FALSE;
    }
}

static gboolean
types_text (guint key, GdkModifierType modifiers)
{
  const gboolean is_dead_key = key >= GDK_KEY_dead_grave && key <= GDK_KEY_dead_greek;

  return (modifiers & GDK_CONTROL_MASK) == 0
         && (g_unichar_isgraph (gdk_keyval_to_unicode (key)) || is_dead_key
             || key == GDK_KEY_BackSpace);
}

static gboolean
on_key (FsCellEditor *self, guint key, guint code G_GNUC_UNUSED, GdkModifierType state,
        GtkEventControllerKey *controller)
{
  const GdkModifierType modifiers = state & gtk_accelerator_get_default_mod_mask ();
  FsJobCell *cell = fs_job_view_get_focused_cell (self->view);

  if (cell == NULL || (modifiers & GDK_ALT_MASK))
    return GDK_EVENT_PROPAGATE;
  if (handle_row_key (self, cell, key, modifiers))
    return GDK_EVENT_STOP;

  if (self->edited != NULL && key == GDK_KEY_Escape)
    {
      fs_cell_editor_cancel (self);
      fs_message_bar_dismiss (self->message_bar);
      return GDK_EVENT_STOP;
    }
  if (self->edited != NULL && gtk_widget_get_mapped (GTK_WIDGET (cell)))
    return GDK_EVENT_PROPAGATE;
  if (self->edited == NULL && !types_text (key, modifiers))
    return handle_cursor_key (self, cell, key, modifiers);

  /* GTK gives no key to a field that is new, or whose row is still to be scrolled into view. */
  fs_cell_editor_start (self, cell);
  return gtk_event_controller_key_forward (controller, GTK_WIDGET (fs_job_cell_get_editor (cell)));
}

static gboolean
refuses_edit (FsCellEditor *self)
{
  return !fs_cell_editor_finish (self);
}

FsCellEditor *
fs_cell_editor_new (FsJobView *view, FsMessageBar *message_bar, FsDocument *document)
{
  FsCellEditor *self = g_object_new (FS_TYPE_CELL_EDITOR, NULL);
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->view = view;
  self->message_bar = message_bar;
  self->document = document;
  fs_follow (keys, "key-pressed", on_key, self);
  fs_follow (focus, "leave", review, self);
  fs_follow (view, "edit-displaced", review, self);
  fs_follow (document, "jobs-changed", fs_cell_editor_cancel, self);
  fs_follow (document, "finish-editing", refuses_edit, self);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (fs_job_view_get_column_view (view)), keys);
  gtk_widget_add_controller (GTK_WIDGET (fs_job_view_get_column_view (view)), focus);
  return self;
}

static void
fs_cell_editor_dispose (GObject *object)
{
  FsCellEditor *self = FS_CELL_EDITOR (object);

  g_clear_weak_pointer (&self->edited);
  g_clear_handle_id (&self->leave_source, g_source_remove);
  g_clear_pointer (&self->extended, fs_study_unref);
  G_OBJECT_CLASS (fs_cell_editor_parent_class)->dispose (object);
}

static void
fs_cell_editor_class_init (FsCellEditorClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = fs_cell_editor_dispose;
}

static void
fs_cell_editor_init (FsCellEditor *self G_GNUC_UNUSED)
{
}
