/* Loads the lessons from data/lessons.xml. */
#pragma once

#include "fs-bounds.h"
#include "fs-method.h"
#include "fs-schedule.h"

typedef enum
{
  FS_OPENING_NONE,
  FS_OPENING_FIRST_STEP,
  FS_OPENING_PLAYING,
  FS_OPENING_RESULT,
} FsOpening;

/* What the chart beside a lesson shows. Texts are translated. */
typedef struct
{
  char *label;
  /* The thesis's figure that it stands for, such as "3.1", or NULL. */
  char *figure;
  FsSchedule *schedule;
  /* It has no method if there is none to choose. */
  FsSettings settings;
  FsOpening opening;
  /* FS_N_BOUNDS for none. */
  FsBoundKind bound;
  /* The id of the one plot to show, or NULL. */
  char *plot;
  gboolean is_by_job;
  /* The job table, in place of the details. */
  gboolean shows_jobs;
  gboolean shows_optimum;
} FsScene;

typedef struct
{
  char *title;
  /* Ends with NULL. */
  GPtrArray *paragraphs;
  /* The one thing to try. */
  char *exercise;
  /* Of FsScene. The puzzle has none. */
  GPtrArray *scenes;
} FsLesson;

/* Of FsLesson, from the program's resources. */
GPtrArray *fs_lessons_load (void);
/* One of the jobs files in the program's resources, by its name without a suffix; NULL if there is
 * none. */
FsInstance *fs_example_load (const char *id);
