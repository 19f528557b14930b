#include "fs-dialogs.h"

#include <glib/gi18n.h>

typedef struct
{
  GtkWindow *parent;
  FsAnswered answered;
} Question;

static void
on_answer (const Question *question, const char *id, GtkWindow *dialog)
{
  /* The answer may destroy the parent, and GTK 4.8 would leave the dialog pointing at it. */
  gtk_window_set_transient_for (dialog, NULL);
  if (question->answered != NULL)
    question->answered (question->parent, id);
}

void
fs_dialog_ask (GtkWindow *parent, const char *heading, const char *body, const FsAnswer *answers,
               guint n_answers, FsAnswered answered)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, heading, body));
  const FsAnswer *last = &answers[n_answers - 1];
  Question *question = g_new (Question, 1);

  for (guint i = 0; i < n_answers; i++)
    {
      adw_message_dialog_add_response (dialog, answers[i].id, answers[i].label);
      adw_message_dialog_set_response_appearance (dialog, answers[i].id, answers[i].appearance);
    }
  adw_message_dialog_set_close_response (dialog, answers[0].id);
  adw_message_dialog_set_default_response (
      dialog, last->appearance != ADW_RESPONSE_DESTRUCTIVE ? last->id : answers[0].id);

  *question = (Question){ parent, answered };
  g_object_set_data_full (G_OBJECT (dialog), "fs-question", question, g_free);
  g_signal_connect_swapped (dialog, "response", G_CALLBACK (on_answer), question);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
fs_dialog_tell (GtkWindow *parent, const char *heading, const char *body)
{
  const FsAnswer close = { "close", _ ("_Close"), ADW_RESPONSE_DEFAULT };

  fs_dialog_ask (parent, heading, body, &close, 1, NULL);
}
