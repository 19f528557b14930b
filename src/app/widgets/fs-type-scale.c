#include "fs-type-scale.h"

#include <math.h>

#include "fs-widgets.h"

/* From the largest down. The factors are those of style.css. */
static const struct
{
  int least_width, least_height;
  const char *css_class;
  double factor;
} sizes[] = {
  { 2400, 1280, "type-huge", 1.6 },
  { 1750, 940, "type-large", 1.25 },
};

double
fs_type_scale_get (GtkWidget *widget)
{
  GtkRoot *root = gtk_widget_get_root (widget);

  for (gsize i = 0; root != NULL && i < G_N_ELEMENTS (sizes); i++)
    if (gtk_widget_has_css_class (GTK_WIDGET (root), sizes[i].css_class))
      return sizes[i].factor;
  return 1;
}

static void
scale_panes (GtkWidget *window, double factor)
{
  g_autoptr (GPtrArray) waiting = g_ptr_array_new ();

  for (g_ptr_array_add (waiting, window); waiting->len > 0;)
    {
      GtkWidget *widget = g_ptr_array_steal_index (waiting, waiting->len - 1);
      gboolean is_set = FALSE;

      if (GTK_IS_PANED (widget) && !gtk_paned_get_resize_start_child (GTK_PANED (widget)))
        g_object_get (widget, "position-set", &is_set, NULL);
      if (is_set)
        gtk_paned_set_position (GTK_PANED (widget),
                                (int) round (gtk_paned_get_position (GTK_PANED (widget)) * factor));
      for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
           child = gtk_widget_get_next_sibling (child))
        g_ptr_array_add (waiting, child);
    }
}

static void
on_resized (GtkWidget *window)
{
  GdkSurface *surface = gtk_native_get_surface (GTK_NATIVE (window));
  const double before = fs_type_scale_get (window);
  gboolean is_found = FALSE;

  for (gsize i = 0; i < G_N_ELEMENTS (sizes); i++)
    {
      const gboolean fits = gdk_surface_get_width (surface) >= sizes[i].least_width
                            && gdk_surface_get_height (surface) >= sizes[i].least_height;

      fs_widget_set_css_class (window, sizes[i].css_class, fits && !is_found);
      is_found |= fits;
    }
  if (fs_type_scale_get (window) != before)
    scale_panes (window, fs_type_scale_get (window) / before);
}

static void
on_realised (GtkWidget *window)
{
  fs_follow (gtk_native_get_surface (GTK_NATIVE (window)), "layout", on_resized, window);
}

void
fs_type_scale_follow (GtkWindow *window)
{
  g_signal_connect_after (window, "realize", G_CALLBACK (on_realised), NULL);
}
