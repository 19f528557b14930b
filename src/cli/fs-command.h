/* Describes a command of the program, and reads its arguments. */
#pragma once

#include "fs-budget.h"

typedef enum
{
  FS_EXIT_SUCCESS = 0,
  FS_EXIT_FAILURE = 1,
  FS_EXIT_USAGE = 2,
  FS_EXIT_INTERRUPTED = 130,
} FsExit;

typedef struct FsCommand FsCommand;

/* The operands and the summary are marked for translation. */
struct FsCommand
{
  const char *name;
  const char *operands;
  const char *summary;
  const char *examples;
  /* A command that needs an operand needs a file. */
  guint min_operands, max_operands;
  /* @arguments begins with the name of the command. */
  FsExit (*run) (const FsCommand *self, const char *const *arguments);
};

extern const FsCommand fs_command_solve;
extern const FsCommand fs_command_evaluate;
extern const FsCommand fs_command_bounds;
extern const FsCommand fs_command_compare;
extern const FsCommand fs_command_export;
extern const FsCommand fs_command_convert;
extern const FsCommand fs_command_generate;
extern const FsCommand fs_command_experiment;
extern const FsCommand fs_command_worksheet;
extern const FsCommand fs_command_methods;

extern const FsParam fs_option_time_limit;
extern const FsParam fs_option_threads;

/* Values are taken as file names, which GOption leaves alone. It would convert a string from the
 * locale's encoding, and so refuse any accent under LC_ALL=C. */
#define FS_OPTION_VALUE(name, initial, target, description, placeholder)                           \
  {                                                                                                \
    name, initial, 0, G_OPTION_ARG_FILENAME, target, description, placeholder                      \
  }
#define FS_OPTION_LIST(name, target, description, placeholder)                                     \
  {                                                                                                \
    name, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, target, description, placeholder                      \
  }
#define FS_OPTION_FLAG(name, initial, target, description)                                         \
  {                                                                                                \
    name, initial, 0, G_OPTION_ARG_NONE, target, description, NULL                                 \
  }
#define FS_OPTION_PROGRAMS(target)                                                                 \
  FS_OPTION_LIST ("program", target, N_ ("Your own program, as a method; may be repeated"),        \
                  N_ ("COMMAND"))
#define FS_OPTION_BUDGET(target)                                                                   \
  FS_OPTION_VALUE (                                                                                \
      "budget", 0, target,                                                                         \
      N_ ("The same for every search: time=SECONDS, operation=MILLISECONDS or evaluations=N"),     \
      N_ ("BUDGET"))
#define FS_OPTION_JSON(target)                                                                     \
  FS_OPTION_FLAG ("json", 0, target, N_ ("Print JSON, one object a line"))

/* Returns the operands, or NULL if the command has to end with @status: it was misused, or asked
 * for help. */
GStrv fs_command_parse (const FsCommand *self, const GOptionEntry *entries,
                        const char *const *arguments, FsExit *status);
/* Complains of bad usage, and returns FS_EXIT_USAGE. @self is NULL for the program as a whole. */
FsExit fs_command_refuse (const FsCommand *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Reads the value of the option that has the id of @param. Without @text, that is its default. */
gboolean fs_option_parse (const FsParam *param, const char *text, double *value, GError **error);
const FsMethod *fs_option_parse_method (const char *id, GError **error);
const FsMethod *fs_option_parse_program (const char *command, GError **error);
/* Adds the FsSettings of each --program. @commands may be NULL. */
gboolean fs_option_add_programs (GArray *methods, GStrv commands, GError **error);
/* Leaves @budget as it is without @text. */
gboolean fs_option_parse_budget (const char *text, FsBudget *budget, GError **error);
