#include "fs-program-dialog.h"

#include <glib/gi18n.h>

#include "fs-file-dialogs.h"
#include "fs-program-list.h"
#include "fs-widgets.h"

struct _FsProgramDialog
{
  AdwWindow parent_instance;

  /* Template */
  GtkEditable *command_entry;
  GtkLabel *command_complaint;
};

G_DEFINE_FINAL_TYPE (FsProgramDialog, fs_program_dialog, ADW_TYPE_WINDOW)

static guint added_signal;

FsProgramDialog *
fs_program_dialog_show (GtkWidget *asker)
{
  FsProgramDialog *self =
      g_object_new (FS_TYPE_PROGRAM_DIALOG, "transient-for", fs_widget_get_window (asker), NULL);

  gtk_widget_grab_focus (GTK_WIDGET (self->command_entry));
  gtk_window_present (GTK_WINDOW (self));
  return self;
}

static void
complain (FsProgramDialog *self, const char *text)
{
  gtk_label_set_text (self->command_complaint, text != NULL ? text : "");
  gtk_widget_set_visible (GTK_WIDGET (self->command_complaint), text != NULL);
}

static void
on_edited (FsProgramDialog *self)
{
  complain (self, NULL);
}

static void
add (FsProgramDialog *self)
{
  g_autoptr (GError) error = NULL;
  const FsMethod *program = fs_program_list_add (
      fs_program_list_get_default (), gtk_editable_get_text (self->command_entry), &error);

  if (program == NULL)
    {
      complain (self, error->message);
      return;
    }
  g_signal_emit (self, added_signal, 0, program);
  gtk_window_close (GTK_WINDOW (self));
}

static const char *
find_interpreter (const char *path)
{
  static const char *const by_suffix[][2] = {
    { ".py", "python3 " }, { ".R", "Rscript " },     { ".jl", "julia " },
    { ".js", "node " },    { ".jar", "java -jar " }, { ".sh", "sh " },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (by_suffix); i++)
    if (g_str_has_suffix (path, by_suffix[i][0]))
      return by_suffix[i][1];
  return "";
}

static void
on_file_chosen (GFile *file, gpointer data)
{
  FsProgramDialog *self = data;
  const char *path = file != NULL ? g_file_peek_path (file) : NULL;

  if (file != NULL && (path == NULL || !g_utf8_validate (path, -1, NULL)))
    complain (self, _ ("The file has to be on this computer, and to have a name in UTF-8"));
  else if (file != NULL)
    {
      g_autofree char *quoted = g_shell_quote (path);
      g_autofree char *command = g_strconcat (find_interpreter (path), quoted, NULL);

      gtk_editable_set_text (self->command_entry, command);
      gtk_widget_grab_focus (GTK_WIDGET (self->command_entry));
      gtk_editable_set_position (self->command_entry, -1);
    }
}

static void
choose_file (FsProgramDialog *self)
{
  fs_dialog_open_any_file (GTK_WINDOW (self), on_file_chosen, self);
}

static void
fs_program_dialog_class_init (FsProgramDialogClass *klass)
{
  static const FsAction actions[] = {
    { "program.add", G_CALLBACK (add), NULL, 0 },
    { "program.choose-file", G_CALLBACK (choose_file), NULL, 0 },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  added_signal = fs_signal_new (klass, "added", G_TYPE_POINTER);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("program-dialog"));
  gtk_widget_class_bind_template_child (widget_class, FsProgramDialog, command_entry);
  gtk_widget_class_bind_template_child (widget_class, FsProgramDialog, command_complaint);
  gtk_widget_class_bind_template_callback (widget_class, on_edited);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_program_dialog_init (FsProgramDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fs_widget_refuse_emoji (GTK_WIDGET (self));
}
