#include "fs-clipboard-text.h"

typedef struct
{
  GtkWidget *widget;
  void (*pasted) (gpointer data, const char *text);
  gpointer data;
} Pasting;

static void
on_read (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autofree Pasting *pasting = data;
  g_autoptr (GtkWidget) widget = pasting->widget;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  GtkRoot *window = gtk_widget_get_root (widget);

  if (window != NULL && gtk_widget_get_realized (GTK_WIDGET (window)))
    pasting->pasted (pasting->data, text);
}

void
fs_widget_read_clipboard (GtkWidget *widget, GCallback pasted, gpointer data)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (widget);
  Pasting pasting = { widget, (void (*) (gpointer, const char *)) pasted, data };

  /* GTK 4.8 leaks when it is asked for what the clipboard does not have. */
  if (!gdk_content_formats_contain_gtype (gdk_clipboard_get_formats (clipboard), G_TYPE_STRING))
    {
      pasting.pasted (data, NULL);
      return;
    }
  g_object_ref (widget);
  gdk_clipboard_read_text_async (clipboard, NULL, on_read, g_memdup2 (&pasting, sizeof pasting));
}
