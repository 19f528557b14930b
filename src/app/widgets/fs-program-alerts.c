#include "fs-program-alerts.h"

#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-program.h"
#include "fs-widgets.h"

#define QUESTION_KEY "fs-consent"

typedef struct
{
  const FsMethod *program;
  void (*try_again) (GtkWidget *asker);
} Question;

static void
on_answer (GtkWidget *asker, const char *answer, GObject *dialog)
{
  const Question *question = g_object_get_data (dialog, QUESTION_KEY);

  if (!g_str_equal (answer, "run"))
    return;
  fs_program_approve (question->program);
  question->try_again (asker);
}

static void
ask (GtkWidget *asker, const Question *question)
{
  const FsAnswer answers[] = {
    { "cancel", _ ("_Cancel"), ADW_RESPONSE_DEFAULT },
    { "run", _ ("_Run the Command"), ADW_RESPONSE_DESTRUCTIVE },
  };
  g_autofree char *body = g_strdup_printf (
      _ ("%s\n\nThis command comes from a file that you opened. It can do anything that you can do on this computer, so run it only if you trust it."),
      question->program->command);
  GObject *dialog =
      fs_dialog_ask (asker, _ ("Run This Command?"), body, answers, G_N_ELEMENTS (answers));

  g_object_set_data_full (dialog, QUESTION_KEY, g_memdup2 (question, sizeof *question), g_free);
  fs_follow (dialog, "response", on_answer, asker);
}

gboolean
fs_programs_may_run (GtkWidget *asker, const FsSettings *methods, guint n_methods,
                     GCallback try_again)
{
  for (guint i = 0; i < n_methods; i++)
    if (!fs_program_is_approved (methods[i].method))
      {
        ask (asker, &(Question){ methods[i].method, (void (*) (GtkWidget *)) try_again });
        return FALSE;
      }
  return TRUE;
}

void
fs_programs_tell_failure (GtkWidget *asker, const char *message)
{
  const FsAnswer answer = { "close", _ ("_Close"), ADW_RESPONSE_DEFAULT };
  g_auto (GStrv) parts = g_strsplit (message, "\n", 2);
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (FS_UI ("program-output"));
  GObject *dialog = fs_dialog_ask (asker, _ ("Your Program Failed"), parts[0], &answer, 1);

  if (parts[0] == NULL || parts[1] == NULL)
    return;
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "lines")), parts[1]);
  g_object_set (dialog, "extra-child", gtk_builder_get_object (builder, "output"), NULL);
}
