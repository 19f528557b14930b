#include "fs-row-drag.h"

#include "fs-object.h"
#include "fs-scroll-speed.h"

struct _FsRowDrag
{
  GObject parent_instance;

  /* Borrowed */
  FsJobView *view;
  GtkWidget *columns;
  FsCellEditor *editor;
  FsDocument *document;
  FsMoveController *mover;

  /* While a button is down */
  FsJobId pressed_job;
  gboolean edits_on_release;
  gboolean dragging;
  double pointer_y;
  guint tick;
  /* Weak */
  GtkWidget *drop_row;
};

G_DEFINE_FINAL_TYPE (FsRowDrag, fs_row_drag, G_TYPE_OBJECT)

static GtkWidget *
get_list (FsRowDrag *self)
{
  return gtk_widget_get_last_child (self->columns);
}

static gboolean
is_holding (FsRowDrag *self)
{
  return self->dragging && fs_move_controller_get_held_job (self->mover)->reorder != NULL;
}

static void
mark_target (FsRowDrag *self, GtkWidget *row)
{
  if (self->drop_row != NULL)
    gtk_widget_remove_css_class (self->drop_row, "drop-target");
  g_set_weak_pointer (&self->drop_row, row);
  if (row != NULL)
    gtk_widget_add_css_class (row, "drop-target");
}

static void
follow_pointer (FsRowDrag *self)
{
  GtkWidget *list = get_list (self);
  const double y = CLAMP (self->pointer_y, 1, gtk_widget_get_height (list) - 2);
  FsJobCell *cell = fs_job_cell_around (
      gtk_widget_pick (list, gtk_widget_get_width (list) / 2.0, y, GTK_PICK_DEFAULT));

  if (cell == NULL)
    return;

  const FsSchedule *base = fs_move_controller_get_held_job (self->mover)->reorder->base;
  mark_target (self, gtk_widget_get_parent (gtk_widget_get_parent (GTK_WIDGET (cell))));
  fs_move_controller_move_to (
      self->mover, base->positions[fs_job_view_get_job (self->view, fs_job_cell_get_row (cell))]);
}

static gboolean
on_tick (GtkWidget *columns, GdkFrameClock *clock, gpointer data)
{
  FsRowDrag *self = data;
  GtkAdjustment *scroll = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (columns));

  if (!is_holding (self))
    {
      mark_target (self, NULL);
      self->tick = 0;
      return G_SOURCE_REMOVE;
    }
  follow_pointer (self);
  gtk_adjustment_set_value (
      scroll,
      gtk_adjustment_get_value (scroll)
          + round (fs_frame_seconds (clock)
                   * fs_edge_speed (self->pointer_y, gtk_widget_get_height (get_list (self)))));
  return G_SOURCE_CONTINUE;
}

static void
on_row_drag_update (FsRowDrag *self, double dx G_GNUC_UNUSED, double dy, GtkGestureDrag *drag)
{
  const guint job =
      fs_instance_find_id (fs_document_get_instance (self->document), self->pressed_job);
  double y;

  gtk_gesture_drag_get_start_point (drag, NULL, &y);
  gtk_widget_translate_coordinates (self->columns, get_list (self), 0, y + dy, NULL,
                                    &self->pointer_y);

  if (job != FS_NO_JOB && !self->dragging
      && gtk_drag_check_threshold (self->columns, 0, 0, 0, (int) dy))
    {
      fs_move_controller_pick_up (self->mover, job, FS_FIRST_STAGE, FS_GRIP_POINTER);
      self->dragging = TRUE;
      self->edits_on_release = FALSE;
      gtk_widget_set_cursor_from_name (self->columns, "grabbing");
      if (self->tick == 0)
        self->tick = gtk_widget_add_tick_callback (self->columns, on_tick, self, NULL);
    }
  if (is_holding (self))
    follow_pointer (self);
}

/* In any other order of the list, the row would seem not to have moved. */
static void
drop_row (FsRowDrag *self)
{
  const FsHeldJob *held = fs_move_controller_get_held_job (self->mover);
  const guint job = held->reorder->job;
  const gboolean has_moved = held->position != held->reorder->from;

  fs_move_controller_drop (self->mover);
  if (!has_moved)
    return;
  fs_job_view_show_in_schedule_order (self->view);
  fs_job_view_go_to_job (self->view, job, fs_job_view_get_field (self->view));
}

static void
on_row_drag_end (FsRowDrag *self)
{
  if (is_holding (self))
    drop_row (self);
  else if (self->edits_on_release)
    fs_cell_editor_start (self->editor, fs_job_view_get_focused_cell (self->view));

  self->dragging = FALSE;
  self->edits_on_release = FALSE;
  self->pressed_job = FS_NO_ID;
  gtk_widget_set_cursor (self->columns, NULL);
}

static void
on_row_drag_cancel (FsRowDrag *self)
{
  if (is_holding (self))
    fs_move_controller_cancel (self->mover);
}

/* A click on the cell that has the cursor edits it, as does therefore a double click. */
static void
on_row_drag_begin (FsRowDrag *self, double x, double y, GtkGesture *gesture)
{
  FsJobCell *cell = fs_job_cell_around (gtk_widget_pick (self->columns, x, y, GTK_PICK_DEFAULT));
  const FsSelectMode mode = fs_select_mode (
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture)));

  if (cell == NULL || cell == fs_cell_editor_get_cell (self->editor))
    {
      gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_DENIED);
      return;
    }

  const FsField field = fs_job_cell_get_field (cell);
  /* A finger drags to scroll. */
  if (gdk_device_get_source (gtk_gesture_get_device (gesture)) != GDK_SOURCE_TOUCHSCREEN)
    gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  self->edits_on_release =
      mode == FS_SELECT_ONLY && cell == fs_job_view_get_focused_cell (self->view);
  self->pressed_job = mode == FS_SELECT_ONLY ? fs_job_cell_get_id (cell) : FS_NO_ID;
  fs_cell_editor_finish (self->editor);
  fs_job_view_go_to (self->view, fs_job_cell_get_row (cell),
                     field != FS_COLUMN_POSITION ? field : FS_FIELD_NAME, mode);
}

static gboolean
on_key (FsRowDrag *self, guint key)
{
  if (self->dragging && key == GDK_KEY_Escape)
    fs_move_controller_cancel (self->mover);
  return self->dragging;
}

FsRowDrag *
fs_row_drag_new (FsJobView *view, FsCellEditor *editor, FsDocument *document,
                 FsMoveController *mover)
{
  FsRowDrag *self = g_object_new (FS_TYPE_ROW_DRAG, NULL);
  GtkEventController *drag = GTK_EVENT_CONTROLLER (gtk_gesture_drag_new ());
  GtkEventController *keys = gtk_event_controller_key_new ();

  self->view = view;
  self->columns = GTK_WIDGET (fs_job_view_get_column_view (view));
  self->editor = editor;
  self->document = document;
  self->mover = mover;
  fs_follow (drag, "drag-begin", on_row_drag_begin, self);
  fs_follow (drag, "drag-update", on_row_drag_update, self);
  fs_follow (drag, "drag-end", on_row_drag_end, self);
  fs_follow (drag, "cancel", on_row_drag_cancel, self);
  fs_follow (keys, "key-pressed", on_key, self);
  gtk_event_controller_set_propagation_phase (drag, GTK_PHASE_CAPTURE);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (self->columns, drag);
  /* From outside the columns, so that a drag has the keys before the editor. */
  gtk_widget_add_controller (GTK_WIDGET (view), keys);
  return self;
}

static void
fs_row_drag_finalize (GObject *object)
{
  FsRowDrag *self = FS_ROW_DRAG (object);

  if (self->tick != 0)
    gtk_widget_remove_tick_callback (self->columns, self->tick);
  g_clear_weak_pointer (&self->drop_row);
  G_OBJECT_CLASS (fs_row_drag_parent_class)->finalize (object);
}

static void
fs_row_drag_class_init (FsRowDragClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = fs_row_drag_finalize;
}

static void
fs_row_drag_init (FsRowDrag *self G_GNUC_UNUSED)
{
}
