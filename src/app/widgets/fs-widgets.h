/* Helpers for a widget's template, actions, style classes and accessible texts. */
#pragma once

#include <adwaita.h>

#include "fs-object.h"

#define FS_RESOURCE_PATH "/org/flowshop/Studio/"
#define FS_UI(name) FS_RESOURCE_PATH "ui/" name ".ui"

/* (transfer none) (nullable) */
GtkWindow *fs_widget_get_window (gpointer widget);
/* GTK would begin a dialog on Cancel, which Enter would then press. */
void fs_window_focus_default (GtkWindow *window);
void fs_widget_set_css_class (GtkWidget *widget, const char *name, gboolean present);
void fs_widget_set_accessible_label (GtkWidget *widget, const char *label);
/* Screen readers speak it again whenever it changes while @widget has the focus. */
void fs_widget_set_accessible_description (GtkWidget *widget, const char *description);
/* Calls @function on @widget and on all that it holds. */
void fs_widget_for_each_within (GtkWidget *widget, void (*function) (GtkWidget *widget));
/* Keeps the emoji chooser out of every text field in @widget. It would take Ctrl+. from Stop, and
 * in GTK 4.8 it leaks. */
void fs_widget_refuse_emoji (GtkWidget *widget);

/* Breaks a text of more than @most_letters at the space nearest its middle, for a label that GTK
 * cannot wrap. */
char *fs_text_fold (const char *text, guint most_letters);

/* Makes @stack show one of two named children, as the boolean @property of @source says. The
 * names are static. */
void fs_stack_bind (GtkStack *stack, gpointer source, const char *property, const char *if_true,
                    const char *if_false);

/* An action without a parameter, whose callback takes one object alone. */
typedef struct
{
  const char *name;
  GCallback activate;
  /* As gtk_shortcut_trigger_parse_string() takes it, or NULL. */
  const char *shortcut;
  /* The offset of the widget's field that points to that object, or 0 for the widget itself. */
  gsize receiver;
} FsAction;

/* @actions must be static. */
void fs_widget_class_install_actions (GtkWidgetClass *widget_class, const FsAction *actions,
                                      gsize n_actions);
