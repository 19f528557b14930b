/* Reads the options with which a command chooses one method and runs it. */
#pragma once

#include "fs-input.h"
#include "fs-solve.h"

/* As they were typed. */
typedef struct
{
  char *method;
  char *program;
  char *seed;
  char *time_limit;
  char *threads;
  char *family;
  GStrv assignments;
  char *order;
} FsRunOptions;

typedef struct
{
  FsSettings settings;
  double time_limit;
  double threads;
  /* Borrowed; may be NULL. */
  const char *order;
} FsRunPlan;

#define FS_RUN_OPTIONS(options)                                                                    \
  FS_OPTION_VALUE ("method", 0, &(options)->method,                                                \
                   N_ ("One of “flowshop methods” (default: optimal)"), N_ ("ID")),                \
      FS_OPTION_VALUE ("program", 0, &(options)->program,                                          \
                       N_ ("Run your own program as the method"), N_ ("COMMAND")),                 \
      FS_OPTION_VALUE ("seed", 0, &(options)->seed,                                                \
                       N_ ("The same seed gives the same run (default: 1)"), "N"),                 \
      FS_OPTION_VALUE (                                                                            \
          "time-limit", 0, &(options)->time_limit,                                                 \
          N_ ("Stop after this long on each file (default for optimal or a program: 10)"),         \
          N_ ("SECONDS")),                                                                         \
      FS_OPTION_VALUE ("threads", 0, &(options)->threads,                                          \
                       N_ ("Use at most this many threads (default: every core)"), "N"),           \
      FS_OPTION_VALUE ("family", 0, &(options)->family,                                            \
                       N_ ("Take the thesis’s parameters for this family"), "F1..F5"),             \
      FS_OPTION_LIST ("set", &(options)->assignments,                                              \
                      N_ ("Change one of “flowshop methods ID”; may be repeated"),                 \
                      N_ ("PARAMETER=VALUE")),                                                     \
      FS_OPTION_VALUE ("order", 0, &(options)->order, N_ ("Start the search from this order"),     \
                       N_ ("JOBS"))

void fs_run_options_clear (FsRunOptions *self);
gboolean fs_run_plan_init (FsRunPlan *plan, const FsRunOptions *options, GError **error);
/* Shows progress, and leaves Ctrl+C caught until fs_interrupt_release(). If the order is bad or a
 * program fails, it complains and returns NULL. @trace may be NULL. */
FsResult *fs_run_plan_solve (const FsRunPlan *plan, const FsInput *input, FsTrace *trace);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FsRunOptions, fs_run_options_clear)
