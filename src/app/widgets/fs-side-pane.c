#include "fs-side-pane.h"

#include <math.h>

#include "fs-layout.h"
#include "fs-widget-paint.h"

#define PROP_SHOWS_SIDE 1
/* In pixels, at a scale of 1: unasked, the side leaves the content at least this. */
#define COMFORTABLE_WIDTH 590
/* And at least this much of the window. */
#define COMFORTABLE_SHARE 0.48

struct _FsSidePane
{
  GtkWidget parent_instance;

  gboolean wants_side;
  /* There is no room for both: as of the last layout, and as acted on just after it. */
  gboolean lacks_room;
  gboolean is_narrow;
  /* It was asked for in spite of that. As of the last layout, it lies over the content. */
  gboolean is_covered;
  gboolean overlaps;
  guint adapt_source;
};

G_DEFINE_FINAL_TYPE (FsSidePane, fs_side_pane, GTK_TYPE_WIDGET)

gboolean
fs_side_pane_get_shows_side (FsSidePane *self)
{
  return self->is_narrow ? self->is_covered : self->wants_side;
}

gboolean
fs_side_pane_get_wants_side (FsSidePane *self)
{
  return self->wants_side;
}

static void
show_side_or_not (FsSidePane *self)
{
  gtk_widget_set_child_visible (gtk_widget_get_last_child (GTK_WIDGET (self)),
                                fs_side_pane_get_shows_side (self));
  gtk_widget_queue_allocate (GTK_WIDGET (self));
  g_object_notify (G_OBJECT (self), "shows-side");
}

static void
change (FsSidePane *self, gboolean wants_side, gboolean is_covered)
{
  if (wants_side == self->wants_side && is_covered == self->is_covered)
    return;

  self->wants_side = wants_side;
  self->is_covered = is_covered;
  show_side_or_not (self);
}

void
fs_side_pane_set_shows_side (FsSidePane *self, gboolean shows_side)
{
  change (self, shows_side || (self->is_narrow && self->wants_side), shows_side && self->is_narrow);
}

void
fs_side_pane_set_wants_side (FsSidePane *self, gboolean wants_side)
{
  change (self, wants_side, FALSE);
}

void
fs_side_pane_uncover (FsSidePane *self)
{
  if (self->overlaps)
    change (self, self->wants_side, FALSE);
}

static void
fs_side_pane_measure (GtkWidget *widget, GtkOrientation orientation, int for_size G_GNUC_UNUSED,
                      int *minimum, int *natural, int *minimum_baseline G_GNUC_UNUSED,
                      int *natural_baseline G_GNUC_UNUSED)
{
  const FsSize content = fs_widget_measure (gtk_widget_get_first_child (widget), orientation, -1);
  const FsSize side = fs_widget_measure (gtk_widget_get_last_child (widget), orientation, -1);

  *minimum = MAX (content.least, side.least);
  *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? content.natural + side.natural
                                                       : MAX (content.natural, side.natural);
}

/* Showing the side fills it in, and those who listen change other widgets. Neither may happen
 * during a layout. */
static void
adapt_to_room (gpointer data)
{
  FsSidePane *self = data;

  self->adapt_source = 0;
  if (self->is_narrow == self->lacks_room)
    return;
  self->is_narrow = self->lacks_room;
  self->is_covered = FALSE;
  show_side_or_not (self);
}

static void
fs_side_pane_size_allocate (GtkWidget *widget, int width, int height, int baseline G_GNUC_UNUSED)
{
  FsSidePane *self = FS_SIDE_PANE (widget);
  GtkWidget *content = gtk_widget_get_first_child (widget);
  GtkWidget *side = gtk_widget_get_last_child (widget);
  const FsSize wish = fs_widget_measure (side, GTK_ORIENTATION_HORIZONTAL, -1);
  const int spare = width - fs_widget_measure (content, GTK_ORIENTATION_HORIZONTAL, -1).least;

  const double comfortable =
      fmax (COMFORTABLE_WIDTH * fs_painter_get_scale (fs_widget_get_painter (widget)),
            COMFORTABLE_SHARE * gtk_widget_get_width (GTK_WIDGET (gtk_widget_get_root (widget))));

  self->overlaps = spare < wish.least;
  self->lacks_room = self->overlaps
                     || (width - wish.least < comfortable
                         && !gtk_window_is_fullscreen (GTK_WINDOW (gtk_widget_get_root (widget))));
  if (self->is_narrow != self->lacks_room && self->adapt_source == 0)
    self->adapt_source = g_idle_add_once (adapt_to_room, self);

  const gboolean shows_side = fs_side_pane_get_shows_side (self);
  const int side_width = MIN (wish.natural, self->overlaps ? width : spare);
  const int taken = shows_side && !self->overlaps ? side_width : 0;

  fs_widget_place (content, 0, width - taken, height);
  /* One that is about to give way waits past the edge. */
  if (shows_side)
    fs_widget_place (side, width - (self->is_covered ? side_width : taken), side_width, height);
}

static void
fs_side_pane_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_SHOWS_SIDE)
    g_value_set_boolean (value, fs_side_pane_get_shows_side (FS_SIDE_PANE (object)));
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
fs_side_pane_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  if (id == PROP_SHOWS_SIDE)
    fs_side_pane_set_shows_side (FS_SIDE_PANE (object), g_value_get_boolean (value));
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
fs_side_pane_dispose (GObject *object)
{
  g_clear_handle_id (&FS_SIDE_PANE (object)->adapt_source, g_source_remove);
  fs_widget_unparent_children (GTK_WIDGET (object));
  G_OBJECT_CLASS (fs_side_pane_parent_class)->dispose (object);
}

static void
fs_side_pane_class_init (FsSidePaneClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = fs_side_pane_get_property;
  object_class->set_property = fs_side_pane_set_property;
  object_class->dispose = fs_side_pane_dispose;
  GTK_WIDGET_CLASS (klass)->measure = fs_side_pane_measure;
  GTK_WIDGET_CLASS (klass)->size_allocate = fs_side_pane_size_allocate;
  g_object_class_install_property (
      object_class, PROP_SHOWS_SIDE,
      g_param_spec_boolean ("shows-side", NULL, NULL, TRUE,
                            G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS));
}

static void
fs_side_pane_init (FsSidePane *self)
{
  self->wants_side = TRUE;
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
}
