/* What an exact method is held against: small instances that bounds alone do not settle, and their
 * optima, found with none of the engine's code. */
#pragma once

#include "fs-instance.h"

#define ORACLE_MAX_JOBS 14

/* The seed decides the size, the types, the loads, and whether there are ties, zeros, copies of a
 * job, thousandths or times near the limit. */
FsInstance *oracle_instance (guint32 seed, guint min_jobs, guint max_jobs);
/* The best of all orders, for up to ORACLE_MAX_JOBS. @order receives one, unless it is NULL. */
FsTime oracle_optimum (const FsInstance *instance, guint *order);
/* Calls @check with the seeds from 0: @quick of them, or @thorough with "-m thorough". */
void oracle_for_seeds (void (*check) (guint32 seed), guint32 quick, guint32 thorough);
