#include "fs-save-destination.h"

#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-file.h"
#include "fs-object.h"

#define DESTINATION_KEY "fs-destination"

typedef struct
{
  char *suffix;
  const char *const *suffixes;
  FsFileChosen chosen;
  gpointer data;
  /* The name as it was typed, and with the extension. NULL until it has been chosen. */
  GFile *typed;
  GFile *completed;
} Destination;

static void
free_destination (gpointer data)
{
  Destination *self = data;

  g_clear_object (&self->typed);
  g_clear_object (&self->completed);
  g_free (self->suffix);
  g_free (self);
}

static Destination *
get_destination (gpointer parent)
{
  return g_object_get_data (parent, DESTINATION_KEY);
}

static void
on_replace_answer (GtkWidget *parent, const char *answer)
{
  const Destination *self = get_destination (parent);

  self->chosen (g_str_equal (answer, "replace") ? self->completed : NULL, self->data);
}

/* The chooser has asked only about the name as it was typed. */
static void
ask_to_replace (GtkWidget *parent, GFile *file)
{
  const FsAnswer answers[] = {
    { "cancel", _ ("_Cancel"), ADW_RESPONSE_DEFAULT },
    { "replace", _ ("_Replace"), ADW_RESPONSE_DESTRUCTIVE },
  };
  g_autofree char *name = g_file_get_basename (file);
  g_autofree char *shown = g_filename_display_name (name);
  g_autofree char *heading = g_strdup_printf (_ ("Replace “%s”?"), shown);

  fs_follow (fs_dialog_ask (parent, heading, _ ("A file of that name is in the folder already."),
                            answers, G_N_ELEMENTS (answers)),
             "response", on_replace_answer, parent);
}

static void
look_for (GFile *file, GAsyncReadyCallback callback, gpointer parent)
{
  g_file_query_info_async (file, G_FILE_ATTRIBUTE_STANDARD_TYPE, G_FILE_QUERY_INFO_NONE,
                           G_PRIORITY_DEFAULT, NULL, callback, g_object_ref (parent));
}

static void
on_completed_sought (GObject *file, GAsyncResult *result, gpointer data)
{
  g_autoptr (GtkWidget) parent = data;
  g_autoptr (GFileInfo) found = g_file_query_info_finish (G_FILE (file), result, NULL);
  const Destination *self = get_destination (parent);

  if (!gtk_widget_get_realized (parent) || G_FILE (file) != self->completed)
    return;
  if (found != NULL)
    ask_to_replace (parent, self->completed);
  else
    self->chosen (self->completed, self->data);
}

/* If the typed name is taken, the user has agreed to replace that very file. */
static void
on_typed_sought (GObject *file, GAsyncResult *result, gpointer data)
{
  g_autoptr (GtkWidget) parent = data;
  g_autoptr (GFileInfo) found = g_file_query_info_finish (G_FILE (file), result, NULL);
  const Destination *self = get_destination (parent);

  if (!gtk_widget_get_realized (parent) || G_FILE (file) != self->typed)
    return;
  if (found != NULL)
    self->chosen (self->typed, self->data);
  else
    look_for (self->completed, on_completed_sought, parent);
}

static gboolean
has_suffix (const Destination *self, GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);
  g_autofree char *folded = g_ascii_strdown (name, -1);
  const char *suffix = strrchr (folded, '.');

  return suffix != NULL && g_strv_contains (self->suffixes, suffix);
}

static void
on_typed (GFile *file, gpointer parent)
{
  Destination *self = get_destination (parent);

  /* A sandbox may write only the very name that was chosen. */
  if (file == NULL || has_suffix (self, file) || fs_file_is_from_portal (file))
    {
      self->chosen (file, self->data);
      return;
    }

  g_autofree char *uri = g_file_get_uri (file);
  g_autofree char *completed = g_strconcat (uri, self->suffix, NULL);

  self->typed = g_object_ref (file);
  self->completed = g_file_new_for_uri (completed);
  look_for (self->typed, on_typed_sought, parent);
}

void
fs_destination_choose (GtkWindow *parent, const char *name, GFile *folder,
                       const char *const *suffixes, FsFileChosen chosen, gpointer data)
{
  const Destination self = { g_strdup (strrchr (name, '.')), suffixes, chosen, data, NULL, NULL };

  g_object_set_data_full (G_OBJECT (parent), DESTINATION_KEY, g_memdup2 (&self, sizeof self),
                          free_destination);
  fs_dialog_save_file (parent, name, folder, on_typed, parent);
}
