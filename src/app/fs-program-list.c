#include "fs-program-list.h"

#include "fs-object.h"
#include "fs-program.h"

#define KEY "programs"

struct _FsProgramList
{
  GObject parent_instance;

  GPtrArray *programs;
  GSettings *settings;
};

G_DEFINE_FINAL_TYPE (FsProgramList, fs_program_list, G_TYPE_OBJECT)

static guint added_signal;
static guint removed_signal;

FsProgramList *
fs_program_list_get_default (void)
{
  static FsProgramList *self;

  if (self == NULL)
    self = g_object_new (FS_TYPE_PROGRAM_LIST, NULL);
  return self;
}

static void
remember (FsProgramList *self)
{
  g_autofree const char **commands = g_new0 (const char *, self->programs->len + 1);

  for (guint i = 0; i < self->programs->len; i++)
    commands[i] = ((const FsMethod *) self->programs->pdata[i])->command;
  if (self->settings != NULL)
    g_settings_set_strv (self->settings, KEY, commands);
}

void
fs_program_list_keep_in (FsProgramList *self, GSettings *settings)
{
  g_auto (GStrv) commands = g_settings_get_strv (settings, KEY);

  g_clear_object (&self->settings);
  for (guint i = 0; commands[i] != NULL; i++)
    fs_program_list_add (self, commands[i], NULL);
  self->settings = g_object_ref (settings);
}

const GPtrArray *
fs_program_list_get_all (FsProgramList *self)
{
  return self->programs;
}

const FsMethod *
fs_program_list_add (FsProgramList *self, const char *command, GError **error)
{
  const FsMethod *program = fs_program_add (command, error);

  if (program == NULL || g_ptr_array_find (self->programs, program, NULL))
    return program;
  g_ptr_array_add (self->programs, (gpointer) program);
  remember (self);
  g_signal_emit (self, added_signal, 0, program);
  return program;
}

void
fs_program_list_remove (FsProgramList *self, const FsMethod *program)
{
  if (!g_ptr_array_remove (self->programs, (gpointer) program))
    return;
  remember (self);
  g_signal_emit (self, removed_signal, 0, program);
}

static void
fs_program_list_class_init (FsProgramListClass *klass)
{
  added_signal = fs_signal_new (klass, "added", G_TYPE_POINTER);
  removed_signal = fs_signal_new (klass, "removed", G_TYPE_POINTER);
}

static void
fs_program_list_init (FsProgramList *self)
{
  self->programs = g_ptr_array_new ();
}
