#include "fs-toast.h"

#include "fs-widgets.h"

#define TOAST_KEY "fs-toast"
#define DISMISSAL_KEY "fs-dismissal"
/* As long as a toast can take to come in. Dismissing it sooner crashes libadwaita 1.2. */
#define DISMISSAL_MILLISECONDS 500

static void
drop_source (gpointer source)
{
  g_source_destroy (source);
  g_source_unref (source);
}

static gboolean
dismiss (gpointer toast)
{
  adw_toast_dismiss (toast);
  return G_SOURCE_REMOVE;
}

/* Whatever next happens to the toast calls this off. */
static void
dismiss_soon (AdwToast *toast)
{
  GSource *source = g_timeout_source_new (DISMISSAL_MILLISECONDS);

  g_source_set_callback (source, dismiss, toast, NULL);
  g_source_attach (source, NULL);
  g_object_set_data_full (G_OBJECT (toast), DISMISSAL_KEY, source, drop_source);
}

static void
forget_toast (GObject *overlay, GObject *toast)
{
  g_object_set_data (toast, DISMISSAL_KEY, NULL);
  g_object_set_data (overlay, TOAST_KEY, NULL);
}

/* Toasts would queue up, and go on describing what is long past. So the one on screen is reworded.
 */
void
fs_widget_toast (GtkWidget *widget, const char *text)
{
  GtkWidget *overlay = gtk_widget_get_ancestor (widget, ADW_TYPE_TOAST_OVERLAY);

  g_return_if_fail (overlay != NULL);

  AdwToast *toast = g_object_get_data (G_OBJECT (overlay), TOAST_KEY);

  if (text == NULL)
    {
      if (toast != NULL)
        dismiss_soon (toast);
      return;
    }

  g_autofree char *markup = g_markup_escape_text (text, -1);

  if (toast != NULL)
    {
      g_object_set_data (G_OBJECT (toast), DISMISSAL_KEY, NULL);
      adw_toast_set_title (g_object_ref (toast), markup);
    }
  else
    {
      toast = adw_toast_new (markup);
      g_object_set_data (G_OBJECT (overlay), TOAST_KEY, toast);
      fs_follow (toast, "dismissed", forget_toast, overlay);
    }
  adw_toast_overlay_add_toast (ADW_TOAST_OVERLAY (overlay), toast);
}
