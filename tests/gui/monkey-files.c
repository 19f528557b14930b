/* Takes the place of the file chooser, in which a monkey could reach the files of whoever runs it.
 * Each choice is one of a few files in the test's own home. Likewise, no command that it types is
 * ever started. */
#include <glib/gstdio.h>

#include "driver.h"
#include "fs-file-dialogs.h"
#include "fs-program-run.h"
#include "monkey.h"

typedef struct
{
  GtkWindow *parent;
  GFile *file;
  FsFileChosen chosen;
  gpointer data;
} Choice;

static void
answer (gpointer data)
{
  g_autofree Choice *choice = data;

  if (gtk_widget_get_realized (GTK_WIDGET (choice->parent)))
    choice->chosen (choice->file, choice->data);
  g_object_unref (choice->parent);
  g_clear_object (&choice->file);
}

static void
choose (GtkWindow *parent, const char *name, FsFileChosen chosen, gpointer data)
{
  const Choice choice = {
    g_object_ref (parent),
    monkey_draw (5) > 0 ? g_file_new_for_path (gui_file (name, NULL)) : NULL,
    chosen,
    data,
  };

  g_idle_add_once (answer, g_memdup2 (&choice, sizeof choice));
}

void
fs_dialog_open_file (GtkWindow *parent, GFile *folder G_GNUC_UNUSED, FsFileChosen chosen,
                     gpointer data)
{
  static const char *const names[] = {
    "jobs/five.csv", "jobs/one.csv",   "jobs/unclear.txt",         "jobs/bad.csv",
    "jobs/none.csv", "saved.flowshop", "saved.flowshop-experiment"
  };

  choose (parent, MONKEY_PICK (names), chosen, data);
}

void
fs_dialog_open_any_file (GtkWindow *parent, FsFileChosen chosen, gpointer data)
{
  choose (parent, "mine.py", chosen, data);
}

void
fs_program_run (FsRun *run, const char *const *arguments)
{
  run->makespan = fs_run_evaluate (run, run->order);
  run->iteration++;
  fs_run_record (run, (FsEvent){ .kind = FS_EVENT_REBUILD });
  if (strlen (arguments[0]) % 2 == 0)
    fs_run_fail (run, "It has <failed> & %s.");
}

void
fs_dialog_open_folder (GtkWindow *parent, FsFileChosen chosen, gpointer data)
{
  choose (parent, "jobs", chosen, data);
}

void
fs_dialog_save_file (GtkWindow *parent, const char *name, GFile *folder G_GNUC_UNUSED,
                     FsFileChosen chosen, gpointer data)
{
  g_autofree char *saved = g_strconcat ("saved", strrchr (name, '.'), NULL);

  choose (parent, monkey_draw (8) > 0 ? saved : "no/such/folder", chosen, data);
}

void
monkey_write_files (void)
{
  g_assert_cmpint (g_mkdir (gui_file ("jobs", NULL), 0700), ==, 0);
  gui_file ("jobs/five.csv", GUI_EXAMPLE_A);
  gui_file ("jobs/one.csv", "job,a,b\n<b>&%s,0,0\n");
  gui_file ("jobs/unclear.txt", "first:\n2 2\n1 3\n4 5\nsecond:\n1\n7 8 9\n");
  gui_file ("jobs/bad.csv", "a,b\n1,x\n");
}
