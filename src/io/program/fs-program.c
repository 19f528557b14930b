#include "fs-program.h"

#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <pthread.h>
#include <string.h>

#include "fs-error.h"
#include "fs-program-run.h"

/* Short enough to be shown whole when the user is asked about it. */
#define MAX_COMMAND_LENGTH 1000
#define MOST_BYTES_OF_CODE (1 << 20)
#define FNV_PRIME 16777619U

typedef struct
{
  FsMethod method;
  GStrv arguments;
  atomic_bool is_approved;
} Program;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
/* From each command to its Program, and the names that those have taken. */
static GHashTable *programs;
static GHashTable *names;

static const FsParam *const params[] = { &fs_param_time_limit, &fs_param_stop_at_bound,
                                         &fs_param_seed, NULL };

static const FsMethodGroup group = { .id = FS_PROGRAM_ID, .name = N_ ("Your programs"), .rank = 5 };

/* Large files are passed over, as reading them would take some of the program's time. */
static guint32
fingerprint_files (GStrv arguments)
{
  guint32 code = 0;

  for (guint i = 0; arguments[i] != NULL; i++)
    {
      g_autofree char *content = NULL;
      gsize size = 0;
      GStatBuf about;

      if (g_stat (arguments[i], &about) != 0 || !S_ISREG (about.st_mode) || about.st_size == 0
          || about.st_size > MOST_BYTES_OF_CODE
          || !g_file_get_contents (arguments[i], &content, &size, NULL))
        continue;
      for (gsize at = 0; at < size; at++)
        code = (code ^ (guchar) content[at]) * FNV_PRIME;
    }
  return code;
}

static void
solve (FsRun *run)
{
  const Program *self = (const Program *) run->request->settings.method;

  if (!self->is_approved)
    {
      fs_run_fail (run, _ ("The command comes from a file, and you have not allowed it to run."));
      return;
    }
  run->code = fingerprint_files (self->arguments);
  fs_program_run (run, (const char *const *) self->arguments);
}

/* What cannot be seen could hide part of a command from the user who approves it. */
static gboolean
is_all_visible (const char *command)
{
  if (!g_utf8_validate (command, -1, NULL))
    return FALSE;
  for (const char *at = command; *at != '\0'; at = g_utf8_next_char (at))
    {
      const gunichar letter = g_utf8_get_char (at);

      if (!g_unichar_isprint (letter) || g_unichar_type (letter) == G_UNICODE_LINE_SEPARATOR
          || g_unichar_type (letter) == G_UNICODE_PARAGRAPH_SEPARATOR)
        return FALSE;
    }
  return TRUE;
}

static GStrv
split_command (const char *command, GError **error)
{
  GStrv arguments = NULL;

  if (command[0] == '\0')
    fs_fail (error, FS_ERROR_INVALID, _ ("The command is empty"));
  else if (strlen (command) > MAX_COMMAND_LENGTH)
    fs_fail (error, FS_ERROR_LIMIT, _ ("The command is too long: the limit is %u bytes"),
             MAX_COMMAND_LENGTH);
  else if (!is_all_visible (command))
    fs_fail (error, FS_ERROR_INVALID,
             _ ("The command has a line break, or a character that cannot be shown"));
  else if (!g_shell_parse_argv (command, NULL, &arguments, NULL))
    fs_fail (error, FS_ERROR_INVALID,
             _ ("The command has no program, or a quote that is not closed"));
  return arguments;
}

/* "python3 /home/me/mine.py" is "python3 mine.py", unless another is that already. */
static char *
choose_name (const char *command, GStrv arguments)
{
  g_autoptr (GString) name = g_string_new (NULL);

  for (guint i = 0; arguments[i] != NULL; i++)
    g_string_append_printf (name, "%s%s", i > 0 ? " " : "",
                            arguments[i][0] == '/' ? strrchr (arguments[i], '/') + 1
                                                   : arguments[i]);
  return g_strdup (strchr (command, '/') == NULL || name->len == 0
                           || g_hash_table_contains (names, name->str)
                       ? command
                       : name->str);
}

/* Takes @arguments. */
static Program *
add_program (const char *command, GStrv arguments)
{
  Program *self = g_new0 (Program, 1);
  char *key = g_strdup (command);
  char *name = choose_name (command, arguments);

  self->arguments = arguments;
  self->method = (FsMethod){
    .id = FS_PROGRAM_ID,
    .command = key,
    .name = name,
    .description = N_ ("Your own program, which prints orders for these jobs"),
    .group = &group,
    .shops = FS_FITS_ANY_SHOP,
    .params = params,
    .solve = solve,
    .is_random = TRUE,
    .n_plots = 1,
    .plots = { FS_PLOT_MAKESPAN },
    .wording = FS_WORDING_PROGRAM,
  };
  g_hash_table_add (names, name);
  g_hash_table_insert (programs, key, self);
  return self;
}

const FsMethod *
fs_program_find (const char *command, GError **error)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (command));
  g_auto (GStrv) arguments = split_command (trimmed, error);

  if (arguments == NULL)
    return NULL;

  pthread_mutex_lock (&lock);
  if (programs == NULL)
    {
      programs = g_hash_table_new (g_str_hash, g_str_equal);
      names = g_hash_table_new (g_str_hash, g_str_equal);
    }

  const Program *self = g_hash_table_lookup (programs, trimmed);
  if (self == NULL)
    self = add_program (trimmed, g_steal_pointer (&arguments));
  pthread_mutex_unlock (&lock);
  return &self->method;
}

const FsMethod *
fs_program_add (const char *command, GError **error)
{
  const FsMethod *program = fs_program_find (command, error);

  if (program != NULL)
    fs_program_approve (program);
  return program;
}

void
fs_program_approve (const FsMethod *program)
{
  g_return_if_fail (program->command != NULL);
  ((Program *) program)->is_approved = TRUE;
}

gboolean
fs_program_is_approved (const FsMethod *method)
{
  return method->command == NULL || ((const Program *) method)->is_approved;
}
