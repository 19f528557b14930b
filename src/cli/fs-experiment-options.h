/* Reads the arguments of “flowshop experiment”. */
#pragma once

#include "fs-command.h"
#include "fs-experiment-charts.h"
#include "fs-picture.h"
#include "fs-read-attempt.h"
#include "fs-result-table-writer.h"
#include "fs-summary-kind.h"

typedef struct
{
  /* With files to open, it has only the methods to add to theirs. */
  FsExperimentDesign *design;
  GStrv opened;
  /* How to read the files of a folder. */
  FsChoices choices;
  guint threads;
  /* Both are 1 for the whole. */
  guint part, n_parts;
  /* Ids, specs or commands of methods to leave out of tables and charts, or NULL. */
  GStrv hidden;
  /* The ids that were asked for, or NULL. */
  GStrv tables;
  /* 0 if it is left to the design. */
  FsGrouping grouping;
  /* FS_N_TABLE_FORMATS for plain text. */
  FsTableFormat format;
  /* All that --output names, and the experiment's own file among them. Both may be NULL. */
  GStrv outputs;
  const char *document;
  FsExperimentChart figure;
  FsPictureSize size;
} FsExperimentOptions;

/* Returns FALSE if the command has to end with @status. @self is to be cleared either way. */
gboolean fs_experiment_options_parse (FsExperimentOptions *self, const FsCommand *command,
                                      const char *const *arguments, FsExit *status);
/* Of FsSummaryKind: the tables to print. Only a design that is ready to run can tell. */
GPtrArray *fs_experiment_options_list_tables (const FsExperimentOptions *self,
                                              const FsExperimentDesign *design, GError **error);
/* For each method, whether --hide names it. */
gboolean *fs_experiment_options_list_hidden (const FsExperimentOptions *self,
                                             const FsExperimentDesign *design, GError **error);
void fs_experiment_options_clear (FsExperimentOptions *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FsExperimentOptions, fs_experiment_options_clear)
