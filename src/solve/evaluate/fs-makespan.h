/* Gives the makespan of an order by walking through it once. */
#pragma once

#include "fs-instance.h"

/* @machine_ends is scratch space for one time per machine. */
FsTime fs_order_makespan (const FsInstance *instance, const guint *order, guint length,
                          FsTime *machine_ends);
