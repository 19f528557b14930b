#include "fs-swap-kernel.h"

FsSwap *
fs_swap_new (const FsInstance *instance)
{
  return instance->jobs != NULL ? fs_two_stage_swap_new (instance) : fs_line_swap_new (instance);
}

void
fs_swap_free (FsSwap *self)
{
  self->kernel->free (self);
}

guint
fs_swap_get_work (const FsSwap *self)
{
  return self->work;
}

void
fs_swap_begin (FsSwap *self, const guint *order)
{
  self->kernel->begin (self, order);
}

const FsTime *
fs_swap_next_row (FsSwap *self, guint end, FsTime cutoff)
{
  self->kernel->begin_row (self);
  return fs_swap_extend_row (self, end, cutoff);
}

const FsTime *
fs_swap_extend_row (FsSwap *self, guint end, FsTime cutoff)
{
  return self->kernel->extend_row (self, end, cutoff);
}
