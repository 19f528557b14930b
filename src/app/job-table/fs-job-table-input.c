/* Moving about the table and typing in it, as in a spreadsheet. */
#include <glib/gi18n.h>

#include "fs-edit.h"
#include "fs-job-table-private.h"

#define ROWS_PER_PAGE 15

void
fs_job_table_start_editing (FsJobTable *self, FsJobCell *cell)
{
  if (cell == NULL || self->edited != NULL)
    return;

  g_set_weak_pointer (&self->edited, cell);
  self->edited_job = fs_job_cell_get_id (cell);
  fs_job_cell_start_editing (cell);
}

void
fs_job_table_cancel_editing (FsJobTable *self)
{
  FsJobCell *cell = self->edited;

  g_clear_weak_pointer (&self->edited);
  if (cell != NULL)
    fs_job_cell_stop_editing (cell);
}

static void
cancel_if_reused (FsJobTable *self)
{
  if (self->edited != NULL && fs_job_cell_get_id (self->edited) != self->edited_job)
    fs_job_table_cancel_editing (self);
}

/* A bad value is explained, and stays in the cell to be corrected. */
static gboolean
commit (FsJobTable *self)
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
      fs_job_table_cancel_editing (self);
      fs_job_table_show_error (self, NULL);
      return TRUE;
    }

  g_autoptr (FsInstance) edited = fs_edit_set_cell (instance, job, field, text, &error);
  if (edited != NULL)
    {
      fs_document_set_jobs (self->document, edited, _ ("Edit a Cell"));
      return TRUE;
    }

  g_autofree char *message =
      g_strdup_printf (_ ("Row %u (%s), column %s: %s."), fs_job_cell_get_row (cell) + 1,
                       instance->rows[job].name, fs_field_key (field), error->message);
  fs_job_table_show_error (self, message);
  gtk_widget_add_css_class (GTK_WIDGET (cell), "error");
  gtk_editable_select_region (fs_job_cell_get_editor (cell), 0, -1);
  return FALSE;
}

gboolean
fs_job_table_finish_editing (FsJobTable *self)
{
  const gboolean taken = commit (self);

  fs_job_table_cancel_editing (self);
  return taken;
}

FsJobCell *
fs_job_table_get_focused_cell (FsJobTable *self)
{
  return fs_job_cell_around (gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self))));
}

static void
finish_if_left (gpointer data)
{
  FsJobTable *self = data;

  self->leave_source = 0;
  cancel_if_reused (self);
  if (self->edited != NULL && fs_job_table_get_focused_cell (self) != self->edited)
    fs_job_table_finish_editing (self);
}

/* The text field cannot go while GTK is moving the focus out of it, or moving rows about. */
void
fs_job_table_review_editing (FsJobTable *self)
{
  if (self->edited != NULL && self->leave_source == 0)
    self->leave_source = g_idle_add_once (finish_if_left, self);
}

FsSelectMode
fs_select_mode (GdkModifierType modifiers)
{
  if (modifiers & GDK_SHIFT_MASK)
    return FS_SELECT_EXTEND;
  return modifiers & GDK_CONTROL_MASK ? FS_SELECT_TOGGLE : FS_SELECT_ONLY;
}

static void
move_cursor (FsJobTable *self, FsJobCell *from, gint64 rows, int columns, FsSelectMode mode)
{
  const gint64 row = fs_job_cell_get_row (from) + rows;
  const int field = (int) fs_job_cell_get_field (from) + columns;

  if (commit (self))
    fs_job_table_go_to (self, (guint) CLAMP (row, 0, fs_job_table_count_rows (self) - 1),
                        (FsField) CLAMP (field, 0, FS_N_FIELDS - 1), mode);
}

/* Tab runs along each row in turn. Past either end, or with Control, it leaves the table. */
static void
tab (FsJobTable *self, FsJobCell *from, int step, gboolean leaves)
{
  const gint64 row = fs_job_cell_get_row (from);
  const int field = (int) fs_job_cell_get_field (from);
  const gint64 target = row * FS_N_FIELDS + field + step;
  GtkWidget *view = GTK_WIDGET (self->view);

  if (!leaves && target >= 0 && target < (gint64) fs_job_table_count_rows (self) * FS_N_FIELDS)
    move_cursor (self, from, target / FS_N_FIELDS - row, (int) (target % FS_N_FIELDS) - field,
                 FS_SELECT_ONLY);
  else if (commit (self))
    {
      gtk_widget_set_can_focus (view, FALSE);
      gtk_widget_child_focus (GTK_WIDGET (gtk_widget_get_root (view)),
                              step > 0 ? GTK_DIR_TAB_FORWARD : GTK_DIR_TAB_BACKWARD);
      gtk_widget_set_can_focus (view, TRUE);
    }
}

/* The keys that mean the same whether or not the cell is being edited. */
static gboolean
handle_row_key (FsJobTable *self, FsJobCell *cell, guint key, GdkModifierType modifiers)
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
        fs_job_table_start_editing (self, cell);
      return TRUE;
    default:
      return FALSE;
    }
}

static gboolean
handle_cursor_key (FsJobTable *self, FsJobCell *cell, guint key, GdkModifierType modifiers)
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
      fs_job_table_start_editing (self, cell);
      return TRUE;
    case GDK_KEY_space:
      return modifiers == 0
             && gtk_widget_activate_action (GTK_WIDGET (self), "page.play-pause", NULL);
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
on_key (FsJobTable *self, guint key, guint code G_GNUC_UNUSED, GdkModifierType state,
        GtkEventControllerKey *controller)
{
  const GdkModifierType modifiers = state & gtk_accelerator_get_default_mod_mask ();
  FsJobCell *cell = fs_job_table_get_focused_cell (self);

  if (self->dragging)
    {
      if (key == GDK_KEY_Escape)
        fs_move_controller_cancel (self->mover);
      return GDK_EVENT_STOP;
    }
  if (cell == NULL || (modifiers & GDK_ALT_MASK))
    return GDK_EVENT_PROPAGATE;
  if (handle_row_key (self, cell, key, modifiers))
    return GDK_EVENT_STOP;

  if (self->edited != NULL && key == GDK_KEY_Escape)
    {
      fs_job_table_cancel_editing (self);
      fs_job_table_show_error (self, NULL);
      return GDK_EVENT_STOP;
    }
  if (self->edited != NULL && gtk_widget_get_mapped (GTK_WIDGET (cell)))
    return GDK_EVENT_PROPAGATE;
  if (self->edited == NULL && !types_text (key, modifiers))
    return handle_cursor_key (self, cell, key, modifiers);

  /* GTK gives no key to a field that is new, or whose row is still to be scrolled into view. */
  fs_job_table_start_editing (self, cell);
  return gtk_event_controller_key_forward (controller, GTK_WIDGET (fs_job_cell_get_editor (cell)));
}

void
fs_job_table_install_input (GtkWidgetClass *widget_class)
{
  gtk_widget_class_bind_template_callback (widget_class, fs_job_table_review_editing);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
}
