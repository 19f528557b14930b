/* Instances and plain reference computations that tests share. */
#pragma once

#include "fs-solve.h"

/* Jobs J1, J2 … from rows of r, a, b, q and type, in whole units. */
FsInstance *test_instance (const gint64 (*rows)[5], guint n_rows);
