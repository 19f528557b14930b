/* A kernel does the work of an FsInsertion for one kind of shop. Its own struct begins with this.
 */
#pragma once

#include "fs-insertion.h"

typedef struct
{
  const FsTime *(*add) (FsInsertion *self, const guint *order, guint length, guint job);
  void (*begin) (FsInsertion *self, const guint *order, guint length);
  const FsTime *(*next_row) (FsInsertion *self, FsTime cutoff);
  void (*free) (FsInsertion *self);
} FsInsertionKernel;

struct FsInsertion
{
  const FsInsertionKernel *kernel;
  /* Room for an order. */
  guint *rest;
};

/* Takes @jobs, from g_new(), which stand in for those of @instance. Every type must be its. */
FsInsertion *fs_two_stage_insertion_new (const FsInstance *instance, FsJob *jobs);
FsInsertion *fs_line_insertion_new (const FsInstance *instance, gboolean delivers);
