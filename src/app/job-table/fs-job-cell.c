#include "fs-job-cell.h"

#include "fs-due-dates.h"
#include "fs-job-label.h"
#include "fs-job-list.h"
#include "fs-widget-paint.h"
#include "fs-widgets.h"

#define CHIP_GAP 6
/* In characters: a name that is longer may be cut. */
#define LONG_NAME 36

struct _FsJobCell
{
  GtkWidget parent_instance;

  /* Children */
  GtkInscription *label;
  GtkWidget *editor;

  /* Borrowed */
  GtkListItem *item;

  FsField field;
  /* Both are NULL and 0 without a chip. */
  FsInstance *instance;
  int chip_room;
  FsMention mention;
};

G_DEFINE_FINAL_TYPE (FsJobCell, fs_job_cell, GTK_TYPE_WIDGET)

gboolean
fs_job_cell_is_number (FsField field)
{
  return field != FS_FIELD_NAME && field != FS_FIELD_TYPE;
}

/* Cells share the window's painter, as there are hundreds of them. */
static FsPainter *
get_painter (GtkWidget *widget)
{
  GtkRoot *root = gtk_widget_get_root (widget);

  return fs_widget_get_painter (root != NULL ? GTK_WIDGET (root) : widget);
}

/* A number stands by the name. A colour alone stands by what it tells apart. */
int
fs_job_cell_measure_chip (GtkWidget *widget, FsField field, const FsInstance *instance)
{
  if (field
      != (instance->n_types > 1 && instance->names_hold_numbers ? FS_FIELD_TYPE : FS_FIELD_NAME))
    return 0;
  return (int) fs_job_chip_measure (instance, get_painter (widget)) + CHIP_GAP;
}

static float
alignment (const FsJobCell *self)
{
  return fs_job_cell_is_number (self->field) ? 1 : 0;
}

FsJobCell *
fs_job_cell_new (GtkListItem *item, FsField field)
{
  FsJobCell *self = g_object_new (FS_TYPE_JOB_CELL, NULL);

  self->item = item;
  self->field = field;
  gtk_inscription_set_xalign (self->label, alignment (self));
  if (field == FS_COLUMN_POSITION)
    gtk_widget_add_css_class (GTK_WIDGET (self), "position");
  gtk_widget_set_focusable (GTK_WIDGET (self), field != FS_COLUMN_POSITION);
  return self;
}

FsJobCell *
fs_job_cell_around (GtkWidget *widget)
{
  return widget != NULL ? FS_JOB_CELL (gtk_widget_get_ancestor (widget, FS_TYPE_JOB_CELL)) : NULL;
}

FsField
fs_job_cell_get_field (FsJobCell *self)
{
  return self->field;
}

guint
fs_job_cell_get_row (FsJobCell *self)
{
  return gtk_list_item_get_position (self->item);
}

FsJobId
fs_job_cell_get_id (FsJobCell *self)
{
  const FsJobItem *job = gtk_list_item_get_item (self->item);

  return job != NULL ? fs_job_item_get_id (job) : FS_NO_ID;
}

const char *
fs_job_cell_get_text (FsJobCell *self)
{
  return gtk_inscription_get_text (self->label);
}

void
fs_job_cell_show_place (FsJobCell *self, const FsSchedule *schedule, const FsStep *step)
{
  const guint job = fs_instance_find_id (schedule->instance, fs_job_cell_get_id (self));

  if (job == FS_NO_JOB)
    return;

  const FsMention mention = step != NULL ? step->mentions->data[job] : FS_MENTION_NONE;

  if (mention != self->mention)
    {
      self->mention = mention;
      fs_widget_set_css_class (GTK_WIDGET (self), "mentioned", mention != FS_MENTION_NONE);
      fs_widget_set_css_class (GTK_WIDGET (self), "subject", mention == FS_MENTION_SUBJECT);
    }
  if (self->field == FS_FIELD_DUE)
    fs_widget_set_css_class (GTK_WIDGET (self), "late",
                             fs_schedule_get_tardiness (schedule, job) > 0);
  else if (self->field == FS_COLUMN_POSITION && !fs_schedule_has_job (schedule, job))
    gtk_inscription_set_text (self->label, "");
  else if (self->field == FS_COLUMN_POSITION)
    gtk_inscription_set_text (self->label,
                              fs_time_text ((schedule->positions[job] + 1) * FS_TIME_UNIT).str);
}

/* Setting a tooltip is slow, even to what it already is. */
static void
show_tooltip (FsJobCell *self)
{
  const char *text = fs_job_cell_get_text (self);
  const char *tooltip = g_utf8_strlen (text, -1) > LONG_NAME ? text : NULL;

  if (g_strcmp0 (tooltip, gtk_widget_get_tooltip_text (GTK_WIDGET (self))) != 0)
    gtk_widget_set_tooltip_text (GTK_WIDGET (self), tooltip);
}

void
fs_job_cell_show_job (FsJobCell *self, const FsSchedule *schedule, const FsStep *step)
{
  const FsInstance *instance = schedule->instance;
  const guint job = fs_instance_find_id (instance, fs_job_cell_get_id (self));

  fs_job_cell_show_place (self, schedule, step);
  if (job == FS_NO_JOB || self->field == FS_COLUMN_POSITION)
    return;

  const FsJobRow *row = &instance->rows[job];

  if (self->field == FS_FIELD_DUE && !row->has_due)
    gtk_inscription_set_text (self->label, "");
  else if (fs_job_cell_is_number (self->field))
    gtk_inscription_set_text (self->label,
                              fs_time_label (fs_job_row_get_time (row, self->field)).str);
  else
    {
      gtk_inscription_set_text (self->label, self->field == FS_FIELD_NAME ? row->name : row->type);
      show_tooltip (self);
      self->chip_room = fs_job_cell_measure_chip (GTK_WIDGET (self), self->field, instance);
      g_clear_pointer (&self->instance, fs_instance_unref);
      self->instance = self->chip_room > 0 ? fs_instance_ref (schedule->instance) : NULL;
      gtk_widget_set_margin_start (GTK_WIDGET (self->label), self->chip_room);
      gtk_widget_queue_draw (GTK_WIDGET (self));
    }
}

GtkWidget *
fs_job_cell_start_editing (FsJobCell *self)
{
  g_return_val_if_fail (self->editor == NULL, self->editor);

  self->editor =
      g_object_new (GTK_TYPE_TEXT, "text", fs_job_cell_get_text (self), "xalign", alignment (self),
                    "width-chars", 1, "max-width-chars", 1, "margin-start", self->chip_room, NULL);
  fs_widget_refuse_emoji (self->editor);
  gtk_widget_set_parent (self->editor, GTK_WIDGET (self));
  gtk_widget_set_child_visible (GTK_WIDGET (self->label), FALSE);
  gtk_widget_add_css_class (GTK_WIDGET (self), "editing");
  gtk_widget_grab_focus (self->editor);
  gtk_editable_select_region (GTK_EDITABLE (self->editor), 0, -1);
  return self->editor;
}

GtkEditable *
fs_job_cell_get_editor (FsJobCell *self)
{
  return GTK_EDITABLE (self->editor);
}

void
fs_job_cell_stop_editing (FsJobCell *self)
{
  GtkWidget *editor = g_steal_pointer (&self->editor);

  if (editor == NULL)
    return;
  if (gtk_widget_is_focus (editor))
    gtk_widget_grab_focus (GTK_WIDGET (self));
  gtk_widget_unparent (editor);
  gtk_widget_set_child_visible (GTK_WIDGET (self->label), TRUE);
  gtk_widget_remove_css_class (GTK_WIDGET (self), "editing");
  gtk_widget_remove_css_class (GTK_WIDGET (self), "error");
}

static void
fs_job_cell_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  FsJobCell *self = FS_JOB_CELL (widget);
  const guint job = self->instance != NULL
                        ? fs_instance_find_id (self->instance, fs_job_cell_get_id (self))
                        : FS_NO_JOB;

  if (job != FS_NO_JOB)
    {
      const float height = (float) gtk_widget_get_height (widget);
      cairo_t *cr = gtk_snapshot_append_cairo (
          snapshot, &GRAPHENE_RECT_INIT (0, 0, (float) self->chip_room, height));

      fs_job_chip_paint (self->instance, job, 0, height / 2, get_painter (widget), cr);
      cairo_destroy (cr);
    }
  GTK_WIDGET_CLASS (fs_job_cell_parent_class)->snapshot (widget, snapshot);
}

static void
fs_job_cell_dispose (GObject *object)
{
  FsJobCell *self = FS_JOB_CELL (object);

  g_clear_pointer (&self->editor, gtk_widget_unparent);
  g_clear_pointer (&self->instance, fs_instance_unref);
  if (self->label != NULL)
    gtk_widget_unparent (GTK_WIDGET (g_steal_pointer (&self->label)));
  G_OBJECT_CLASS (fs_job_cell_parent_class)->dispose (object);
}

static void
fs_job_cell_class_init (FsJobCellClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_job_cell_dispose;
  widget_class->snapshot = fs_job_cell_snapshot;
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_BIN_LAYOUT);
  gtk_widget_class_set_css_name (widget_class, "jobcell");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GRID_CELL);
}

/* Built in code: a template would be parsed anew for each of some twelve hundred cells. */
static void
fs_job_cell_init (FsJobCell *self)
{
  self->label =
      g_object_new (GTK_TYPE_INSCRIPTION, "text-overflow", GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END,
                    "min-chars", 1, "valign", GTK_ALIGN_CENTER, NULL);
  gtk_widget_set_parent (GTK_WIDGET (self->label), GTK_WIDGET (self));
}
