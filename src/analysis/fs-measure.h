/* A measure is one row of a summary table: what it reads from each trial, and how it sums that
 * up. */
#pragma once

#include "fs-published-figures.h"
#include "fs-trial-sample.h"

/* In place of a number of decimals. */
#define FS_AS_SECONDS (-1)

typedef enum
{
  FS_TOTAL_MEAN,
  FS_TOTAL_SUM,
  FS_TOTAL_DEVIATION,
} FsTotal;

typedef struct
{
  /* The same in every language, and for people. */
  char *id, *name;
  /* Gives NAN for a trial that does not count. */
  double (*read) (const FsTrial *trial, guint index);
  guint index;
  FsTotal total;
  int decimals;
  /* The method of the design that it is about, or FS_NO_METHOD. */
  guint method;
  FsPublished published;
  const char *published_method;
} FsMeasure;

/* An array of FsMeasure that frees their texts. */
GArray *fs_measures_new (void);

/* NAN if no trial counts. */
double fs_measure_total (const FsMeasure *self, const GPtrArray *trials);
/* The thesis's figure for a like mix of instances: its cells are weighted as ours are filled. NAN
 * unless it has a figure for every one of @trials. */
double fs_measure_total_published (const FsMeasure *self, const GPtrArray *trials);
