#include "fs-toast.h"

#include "fs-widgets.h"

#define TOAST_KEY "fs-toast"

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
