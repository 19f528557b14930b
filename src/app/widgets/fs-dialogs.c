#include "fs-dialogs.h"

#include <glib/gi18n.h>

#if ADW_CHECK_VERSION(1, 5, 0)

/* A long heading is shown in a second, smaller label. Libadwaita 1.7 still measures the first, for
 * less than its least width, and GTK warns. */
static void
let_heading_shrink (AdwAlertDialog *dialog)
{
  GObject *heading =
      gtk_widget_get_template_child (GTK_WIDGET (dialog), ADW_TYPE_ALERT_DIALOG, "heading_label");

  /* Later versions warn if its least width is below its height. */
  if (GTK_IS_LABEL (heading) && !gtk_label_get_wrap (GTK_LABEL (heading)))
    g_object_set (heading, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", 8, NULL);
}

static GObject *
new_alert (const FsAnswer *answers, guint n_answers)
{
  AdwAlertDialog *dialog = ADW_ALERT_DIALOG (adw_alert_dialog_new (NULL, NULL));

  let_heading_shrink (dialog);
  for (const FsAnswer *answer = answers; answer < answers + n_answers; answer++)
    {
      adw_alert_dialog_add_response (dialog, answer->id, answer->label);
      adw_alert_dialog_set_response_appearance (dialog, answer->id, answer->appearance);
    }
  return G_OBJECT (dialog);
}

static void
present (GObject *dialog, GtkWidget *asker)
{
  adw_dialog_present (ADW_DIALOG (dialog), asker);
}

gboolean
fs_dialog_covers (AdwApplicationWindow *window)
{
  return adw_application_window_get_visible_dialog (window) != NULL;
}

#else

/* The answer may destroy the parent, and GTK 4.8 would leave the dialog pointing at it. */
static void
leave_parent (GtkWindow *dialog)
{
  gtk_window_set_transient_for (dialog, NULL);
}

static GObject *
new_alert (const FsAnswer *answers, guint n_answers)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (NULL, NULL, NULL));

  for (const FsAnswer *answer = answers; answer < answers + n_answers; answer++)
    {
      adw_message_dialog_add_response (dialog, answer->id, answer->label);
      adw_message_dialog_set_response_appearance (dialog, answer->id, answer->appearance);
    }
  g_signal_connect (dialog, "response", G_CALLBACK (leave_parent), NULL);
  return G_OBJECT (dialog);
}

static void
present (GObject *dialog, GtkWidget *asker)
{
  gtk_window_set_transient_for (GTK_WINDOW (dialog), GTK_WINDOW (gtk_widget_get_root (asker)));
  gtk_window_present (GTK_WINDOW (dialog));
}

gboolean
fs_dialog_covers (AdwApplicationWindow *window G_GNUC_UNUSED)
{
  return FALSE;
}

#endif

GObject *
fs_dialog_ask (GtkWidget *asker, const char *heading, const char *body, const FsAnswer *answers,
               guint n_answers)
{
  const FsAnswer *last = &answers[n_answers - 1];
  GObject *dialog = new_alert (answers, n_answers);

  g_object_set (dialog, "heading", heading, "body", body, "close-response", answers[0].id,
                "default-response",
                last->appearance != ADW_RESPONSE_DESTRUCTIVE ? last->id : answers[0].id, NULL);
  present (dialog, asker);
  return dialog;
}

void
fs_dialog_tell (GtkWidget *asker, const char *heading, const char *body)
{
  const FsAnswer close = { "close", _ ("_Close"), ADW_RESPONSE_DEFAULT };

  fs_dialog_ask (asker, heading, body, &close, 1);
}
