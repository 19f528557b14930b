#include "fs-prompt.h"

#include "fs-widgets.h"

#define LINE_HEIGHT 22
#define TEXT_PADDING 16

struct _FsPrompt
{
  AdwWindow parent_instance;

  /* Template */
  GtkButton *accept_button;
  GtkLabel *hint;
  GtkScrolledWindow *scroller;
  GtkTextView *text_view;
  GtkLabel *complaint;
};

G_DEFINE_FINAL_TYPE (FsPrompt, fs_prompt, ADW_TYPE_WINDOW)

static guint submit_signal;

FsPrompt *
fs_prompt_show (GtkWidget *parent, const FsQuestion *question)
{
  FsPrompt *self = g_object_new (FS_TYPE_PROMPT, "transient-for", gtk_widget_get_root (parent),
                                 "title", question->title, NULL);

  gtk_button_set_label (self->accept_button, question->verb);
  gtk_label_set_text (self->hint, question->hint);
  gtk_scrolled_window_set_min_content_height (self->scroller,
                                              question->n_lines * LINE_HEIGHT + TEXT_PADDING);
  gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->text_view), question->text, -1);
  fs_widget_set_accessible_label (GTK_WIDGET (self->text_view), question->title);
  g_signal_emit_by_name (self->text_view, "select-all", TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (self->text_view));
  gtk_window_present (GTK_WINDOW (self));
  return self;
}

static void
submit (FsPrompt *self)
{
  g_autofree char *text = NULL;
  g_autofree char *complaint = NULL;

  g_object_get (gtk_text_view_get_buffer (self->text_view), "text", &text, NULL);
  g_signal_emit (self, submit_signal, 0, g_strstrip (text), &complaint);
  if (complaint == NULL)
    {
      gtk_window_close (GTK_WINDOW (self));
      return;
    }
  gtk_label_set_text (self->complaint, complaint);
  gtk_widget_show (GTK_WIDGET (self->complaint));
}

static void
fs_prompt_class_init (FsPromptClass *klass)
{
  static const FsAction actions[] = { { "prompt.submit", G_CALLBACK (submit), NULL, 0 } };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  submit_signal = g_signal_new ("submit", FS_TYPE_PROMPT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_STRING, 1, G_TYPE_STRING);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("prompt"));
  gtk_widget_class_bind_template_child (widget_class, FsPrompt, accept_button);
  gtk_widget_class_bind_template_child (widget_class, FsPrompt, hint);
  gtk_widget_class_bind_template_child (widget_class, FsPrompt, scroller);
  gtk_widget_class_bind_template_child (widget_class, FsPrompt, text_view);
  gtk_widget_class_bind_template_child (widget_class, FsPrompt, complaint);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_prompt_init (FsPrompt *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fs_widget_refuse_emoji (GTK_WIDGET (self));
}
