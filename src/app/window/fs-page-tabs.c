#include "fs-page-tabs.h"

#include "fs-layout.h"
#include "fs-widgets.h"

struct _FsPageTabs
{
  GtkWidget parent_instance;

  /* Template */
  GtkWidget *wide_switcher;
  GtkWidget *narrow_switcher;
};

G_DEFINE_FINAL_TYPE (FsPageTabs, fs_page_tabs, GTK_TYPE_WIDGET)

/* GTK holds on to what was clicked last, and libadwaita 1.2 warns as the window closes if that is
 * the inside of one of these buttons. */
static void
click_whole_buttons (GtkWidget *switcher)
{
  for (GtkWidget *button = gtk_widget_get_first_child (switcher); button != NULL;
       button = gtk_widget_get_next_sibling (button))
    gtk_widget_set_can_target (gtk_widget_get_first_child (button), FALSE);
}

static void
keep_name_whole (GtkWidget *widget)
{
  if (GTK_IS_LABEL (widget))
    gtk_label_set_ellipsize (GTK_LABEL (widget), PANGO_ELLIPSIZE_NONE);
}

void
fs_page_tabs_set_stack (FsPageTabs *self, AdwViewStack *stack)
{
  adw_view_switcher_set_stack (ADW_VIEW_SWITCHER (self->wide_switcher), stack);
  adw_view_switcher_set_stack (ADW_VIEW_SWITCHER (self->narrow_switcher), stack);
  click_whole_buttons (self->narrow_switcher);
  fs_widget_for_each_within (self->narrow_switcher, keep_name_whole);
}

static void
fs_page_tabs_measure (GtkWidget *widget, GtkOrientation orientation, int for_size G_GNUC_UNUSED,
                      int *minimum, int *natural, int *minimum_baseline G_GNUC_UNUSED,
                      int *natural_baseline G_GNUC_UNUSED)
{
  const FsPageTabs *self = FS_PAGE_TABS (widget);
  const int wide = fs_widget_measure (self->wide_switcher, orientation, -1).natural;
  const int narrow = fs_widget_measure (self->narrow_switcher, orientation, -1).least;

  *natural = MAX (wide, narrow);
  *minimum = orientation == GTK_ORIENTATION_HORIZONTAL ? narrow : *natural;
}

static void
fs_page_tabs_size_allocate (GtkWidget *widget, int width, int height, int baseline G_GNUC_UNUSED)
{
  const FsPageTabs *self = FS_PAGE_TABS (widget);
  const gboolean is_wide =
      width >= fs_widget_measure (self->wide_switcher, GTK_ORIENTATION_HORIZONTAL, -1).natural;

  gtk_widget_set_child_visible (self->wide_switcher, is_wide);
  gtk_widget_set_child_visible (self->narrow_switcher, !is_wide);
  fs_widget_place (is_wide ? self->wide_switcher : self->narrow_switcher, 0, width, height);
}

static void
fs_page_tabs_dispose (GObject *object)
{
  fs_widget_unparent_children (GTK_WIDGET (object));
  G_OBJECT_CLASS (fs_page_tabs_parent_class)->dispose (object);
}

static void
fs_page_tabs_class_init (FsPageTabsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_page_tabs_dispose;
  widget_class->measure = fs_page_tabs_measure;
  widget_class->size_allocate = fs_page_tabs_size_allocate;
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("page-tabs"));
  gtk_widget_class_bind_template_child (widget_class, FsPageTabs, wide_switcher);
  gtk_widget_class_bind_template_child (widget_class, FsPageTabs, narrow_switcher);
}

static void
fs_page_tabs_init (FsPageTabs *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
