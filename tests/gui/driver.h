/* Drives the real window with real X events, sent by xdotool, and reads its widgets directly.
 * Widgets are named by their ids in ui/. Any warning is fatal. */
#pragma once

#include "fs-job-cell.h"
#include "fs-window.h"

#define GUI_EXAMPLE_A                                                                              \
  "job,r,a,b,q,type\nJ1,2,4,4,5,1\nJ2,5,2,6,6,2\nJ3,3,3,5,5,1\nJ4,4,4,5,14,2\nJ5,6,4,7,4,1\n"

/* Runs the main loop until @condition holds, and fails if it never does. */
#define GUI_WAIT(condition)                                                                        \
  for (gint64 since = g_get_monotonic_time (); !(condition);)                                      \
  gui_spin (since, G_STRLOC ": " #condition)

void gui_init (int *argc, char ***argv);
/* Opens a window as a launch does. */
FsWindow *gui_launch (void);
/* Destroys the window if it is still there, and checks that nothing holds on to it. */
void gui_finish (void);
gboolean gui_window_is_open (void);

void gui_spin (gint64 since, const char *what);
void gui_settle (void);

/* Depth first, passing over the insides of what is not on screen. */
GtkWidget *gui_next_in_tree (GtkWidget *widget);
/* The dialog that lies inside @toplevel, as newer alerts do, or else @toplevel itself. */
GtkWidget *gui_top_layer (GtkWidget *toplevel);
/* The widget if it is on screen, or NULL. */
GtkWidget *gui_find (const char *id);
/* A label on screen whose text is like @pattern, or NULL. */
GtkWidget *gui_find_text (const char *pattern);
const char *gui_text (const char *id);
GtkWidget *gui_cell (guint row, FsField field);
FsSchedule *gui_shown (void);

void gui_xdotool (const char *format, ...) G_GNUC_PRINTF (1, 2);
/* The same, but the main loop stands still until all the events are there. */
void gui_burst (const char *commands);
/* A point of the widget, on the screen, as xdotool takes it. */
char *gui_locate (GtkWidget *widget, double x, double y);
void gui_point_at (GtkWidget *widget, double x, double y);
/* Lets go of the first button. */
void gui_release (void);
void gui_click_here (void);
void gui_click_on (GtkWidget *widget);
/* These two wait for their target to appear. */
void gui_click (const char *id);
void gui_click_text (const char *pattern);
void gui_press (const char *keys);
void gui_type (const char *text);
void gui_edit_cell (guint row, FsField field, const char *text);
/* Replaces the text of the prompt that is open, and confirms it. */
void gui_answer_prompt (const char *text);
void gui_load (FsInstance *instance);
/* As a launch with a file does, without the file chooser. */
void gui_open (const char *path);
/* Puts a path in the file chooser that is opening, and confirms it. */
void gui_put_in_chooser (const char *path);
/* The same, and waits for the chooser to go. */
void gui_choose_file (const char *path);

/* A path in the test's home, with @contents unless that is NULL. It is never freed. */
const char *gui_file (const char *name, const char *contents);
/* @name is in the test's home, or else an absolute path. */
gboolean gui_file_holds (const char *name, const char *text);
