/* Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) tries random moves, and accepts fewer
 * bad ones as it cools. It has the cooling of Hajji (2012), a fast fall and then a slow one, or
 * ours. */
#pragma once

#include "fs-method.h"

/* The iteration after which a fast fall gives way to the slow one, or else the last. */
guint fs_annealing_slow_phase (const FsSettings *settings);
