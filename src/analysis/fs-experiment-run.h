/* Makes the runs that an experiment lacks. A thread takes one instance at a time and runs each
 * method on it alone, so the results do not depend on the number of threads. */
#pragma once

#include "fs-experiment.h"

/* In place of a method, for the other things that a trial learns. */
#define FS_NEWS_DESCRIPTION G_MAXUINT
#define FS_NEWS_CALIBRATION (G_MAXUINT - 1)
#define FS_NEWS_UNREADABLE (G_MAXUINT - 2)

/* All is optional. */
typedef struct
{
  /* 0 stands for every core. */
  guint threads;
  const atomic_bool *stop;
  /* Called often, on the thread that runs the experiment. */
  void (*on_progress) (gpointer data);
  gpointer progress_data;
  /* Called on any thread once @trial has the outcome of the method @news. FALSE ends the
   * experiment. */
  gboolean (*on_news) (const FsTrial *trial, guint news, gpointer data);
  gpointer news_data;
} FsExperimentRequest;

/* Call once. Returns when every turn has been taken, or soon after a stop, which loses only the
 * runs under way. */
void fs_experiment_run (FsExperiment *self, const FsExperimentRequest *request);
