/* A table of an experiment in the form of the thesis's: a row for each measure, a column for each
 * group of instances, and the published figure beside ours. */
#pragma once

#include "fs-sheet.h"
#include "fs-topic.h"

typedef struct
{
  FsSheet *sheet;
  /* An FsMeasure for each row, and an FsFilter for each column after the first. */
  GArray *measures;
  GArray *groups;
} FsDigest;

/* Of the trials that are finished by now and pass @filter. */
FsDigest *fs_digest_new (const FsExperiment *experiment, const FsTopic *topic, FsFilter filter,
                         FsGrouping grouping);
void fs_digest_free (FsDigest *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsDigest, fs_digest_free)
