/* Runs the real flowshop, in a scratch folder that holds a few files of jobs. */
#pragma once

#include <gio/gio.h>

typedef struct
{
  int status;
  char *out;
  char *err;
} Outcome;

/* Runs the tests in the folder. It holds a.csv, one.csv, accents.csv and bad.csv. */
int program_run_tests (void);

/* @arguments are split as a shell would split them. */
GSubprocess *program_start (GSubprocessLauncher *launcher, const char *arguments);
Outcome *program_finish (GSubprocess *process, const char *input);
/* Under LC_ALL=C, where it is hardest to get text right. */
GSubprocessLauncher *program_new_launcher (GSubprocessFlags flags);
Outcome *program_run (const char *arguments);
/* The standard output of a run that must succeed without a message. */
char *program_output (const char *arguments);

void outcome_free (Outcome *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Outcome, outcome_free)
