/* A kernel does the work of an FsSwap for one kind of shop. Its own struct begins with this. */
#pragma once

#include "fs-swap.h"

typedef struct
{
  void (*begin) (FsSwap *self, const guint *order);
  void (*begin_row) (FsSwap *self);
  const FsTime *(*extend_row) (FsSwap *self, guint end, FsTime cutoff);
  void (*free) (FsSwap *self);
} FsSwapKernel;

struct FsSwap
{
  const FsSwapKernel *kernel;
  guint work;
};

FsSwap *fs_two_stage_swap_new (const FsInstance *instance);
FsSwap *fs_line_swap_new (const FsInstance *instance);
