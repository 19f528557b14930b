#include "fs-message-bar.h"

#include <glib/gi18n.h>

#include "fs-widgets.h"

struct _FsMessageBar
{
  AdwBin parent_instance;

  /* Template */
  GtkRevealer *revealer;
  GtkLabel *message;
  GtkWidget *revise_button;
};

G_DEFINE_FINAL_TYPE (FsMessageBar, fs_message_bar, ADW_TYPE_BIN)

void
fs_message_bar_show_offer (FsMessageBar *self, const char *note, const char *label,
                           const char *action)
{
  gtk_button_set_label (GTK_BUTTON (self->revise_button), label);
  gtk_label_set_text (self->message, note);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (self->revise_button), action);
  gtk_widget_set_visible (self->revise_button, action != NULL);
  gtk_widget_remove_css_class (GTK_WIDGET (self->revealer), "error");
  gtk_revealer_set_reveal_child (self->revealer, TRUE);
}

void
fs_message_bar_show_note (FsMessageBar *self, const char *note, const char *revision)
{
  fs_message_bar_show_offer (self, note, _ ("Review Import…"), revision);
}

void
fs_message_bar_show_error (FsMessageBar *self, const char *message)
{
  fs_message_bar_show_note (self, message, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self->revealer), "error");
}

void
fs_message_bar_dismiss (FsMessageBar *self)
{
  gtk_revealer_set_reveal_child (self->revealer, FALSE);
}

static void
fs_message_bar_class_init (FsMessageBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("message-bar"));
  gtk_widget_class_bind_template_child (widget_class, FsMessageBar, revealer);
  gtk_widget_class_bind_template_child (widget_class, FsMessageBar, message);
  gtk_widget_class_bind_template_child (widget_class, FsMessageBar, revise_button);
  gtk_widget_class_bind_template_callback (widget_class, fs_message_bar_dismiss);
}

static void
fs_message_bar_init (FsMessageBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
