#include "fs-widgets.h"

#include "fs-read-out.h"

/* GNOME's default, 11 points at 96 dots an inch. */
#define USUAL_FONT_PIXELS 14.667
#define PAINTER_KEY "fs-painter"
#define EDGE_ZONE 24.0
#define EDGE_SPEED 500.0
#define TOAST_KEY "fs-toast"

typedef struct
{
  FsTheme theme;
  FsPainter *painter;
} ThemedPainter;

static void
free_themed_painter (gpointer data)
{
  ThemedPainter *themed = data;

  fs_painter_free (themed->painter);
  g_free (themed);
}

static FsTheme
find_theme (GtkWidget *widget)
{
  AdwStyleManager *style = adw_style_manager_get_default ();
  const PangoFontDescription *font =
      pango_context_get_font_description (gtk_widget_get_pango_context (widget));
  const double size = pango_units_to_double (pango_font_description_get_size (font));
  const double pixels = pango_font_description_get_size_is_absolute (font) ? size : size * 96 / 72;

  return (FsTheme){
    .dark = adw_style_manager_get_dark (style),
    .high_contrast = adw_style_manager_get_high_contrast (style),
    .font_family = g_intern_string (pango_font_description_get_family (font)),
    .scale = pixels > USUAL_FONT_PIXELS + 0.5 ? pixels / USUAL_FONT_PIXELS : 1,
  };
}

static gboolean
themes_equal (const FsTheme *x, const FsTheme *y)
{
  return x->dark == y->dark && x->high_contrast == y->high_contrast
         && x->font_family == y->font_family && x->scale == y->scale;
}

FsPainter *
fs_widget_get_painter (GtkWidget *widget)
{
  ThemedPainter *themed = g_object_get_data (G_OBJECT (widget), PAINTER_KEY);
  const FsTheme theme = find_theme (widget);

  if (themed == NULL)
    fs_follow (adw_style_manager_get_default (), "notify", gtk_widget_queue_draw, widget);

  if (themed == NULL || !themes_equal (&themed->theme, &theme))
    {
      themed = g_new (ThemedPainter, 1);
      *themed = (ThemedPainter){ theme, fs_painter_new (&theme) };
      g_object_set_data_full (G_OBJECT (widget), PAINTER_KEY, themed, free_themed_painter);
    }
  return themed->painter;
}

cairo_t *
fs_widget_append_cairo (GtkWidget *widget, GtkSnapshot *snapshot)
{
  const graphene_rect_t bounds = { .size = { (float) gtk_widget_get_width (widget),
                                             (float) gtk_widget_get_height (widget) } };

  return gtk_snapshot_append_cairo (snapshot, &bounds);
}

void
fs_widget_set_css_class (GtkWidget *widget, const char *name, gboolean present)
{
  if (present)
    gtk_widget_add_css_class (widget, name);
  else
    gtk_widget_remove_css_class (widget, name);
}

void
fs_widget_set_accessible_label (GtkWidget *widget, const char *label)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                  -1);
}

void
fs_widget_set_accessible_description (GtkWidget *widget, const char *description)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  description, -1);
}

void
fs_widget_paint_read_out (GtkWidget *widget, cairo_t *cr, const char *text, FsRect target)
{
  fs_read_out_paint (text, target, gtk_widget_get_width (widget), gtk_widget_get_height (widget),
                     fs_widget_get_painter (widget), cr);
}

static void
forget_toast (GObject *overlay)
{
  g_object_set_data (overlay, TOAST_KEY, NULL);
}

void
fs_widget_toast (GtkWidget *widget, const char *text)
{
  GtkWidget *overlay = gtk_widget_get_ancestor (widget, ADW_TYPE_TOAST_OVERLAY);

  g_return_if_fail (overlay != NULL);

  AdwToast *stale = g_object_get_data (G_OBJECT (overlay), TOAST_KEY);

  /* Toasts queue up, and would go on describing what is long past. */
  if (stale != NULL)
    adw_toast_dismiss (stale);
  if (text == NULL)
    return;

  g_autofree char *markup = g_markup_escape_text (text, -1);
  AdwToast *toast = adw_toast_new (markup);

  g_object_set_data (G_OBJECT (overlay), TOAST_KEY, toast);
  fs_follow (toast, "dismissed", forget_toast, overlay);
  adw_toast_overlay_add_toast (ADW_TOAST_OVERLAY (overlay), toast);
}

/* GTK 4.8 has no function for this, only an action of the list inside the view. */
void
fs_column_view_scroll_to (GtkColumnView *view, guint position)
{
  gtk_widget_activate_action (gtk_widget_get_last_child (GTK_WIDGET (view)), "list.scroll-to-item",
                              "u", position);
}

/* The sort arrow goes first, so that the title stands over the last digit. */
void
fs_column_heading_align_to_end (GtkWidget *heading)
{
  GtkWidget *box = gtk_widget_get_first_child (heading);

  gtk_widget_set_halign (box, GTK_ALIGN_END);
  gtk_widget_insert_after (gtk_widget_get_last_child (box), box, NULL);
}

double
fs_edge_speed (double at, double size)
{
  const double depth = fmin (at - EDGE_ZONE, 0) + fmax (at - (size - EDGE_ZONE), 0);

  return EDGE_SPEED * CLAMP (depth / EDGE_ZONE, -4, 4);
}

double
fs_frame_seconds (GdkFrameClock *clock)
{
  GdkFrameTimings *before =
      gdk_frame_clock_get_timings (clock, gdk_frame_clock_get_frame_counter (clock) - 1);

  if (before == NULL)
    return 0;
  return fmin (
      (double) (gdk_frame_clock_get_frame_time (clock) - gdk_frame_timings_get_frame_time (before))
          / G_USEC_PER_SEC,
      0.1);
}

static void
activate_action (GtkWidget *widget, const char *name, GVariant *parameter G_GNUC_UNUSED)
{
  const FsAction *action = g_type_get_qdata (G_OBJECT_TYPE (widget), g_quark_from_string (name));

  ((void (*) (GtkWidget *)) action->activate) (widget);
}

void
fs_widget_class_install_actions (GtkWidgetClass *widget_class, const FsAction *actions,
                                 gsize n_actions)
{
  for (const FsAction *action = actions; action < actions + n_actions; action++)
    {
      g_type_set_qdata (G_TYPE_FROM_CLASS (widget_class), g_quark_from_static_string (action->name),
                        (gpointer) action);
      gtk_widget_class_install_action (widget_class, action->name, NULL, activate_action);

      if (action->shortcut != NULL)
        {
          g_autoptr (GtkShortcut) shortcut =
              gtk_shortcut_new (gtk_shortcut_trigger_parse_string (action->shortcut),
                                gtk_named_action_new (action->name));

          gtk_widget_class_add_shortcut (widget_class, shortcut);
        }
    }
}
