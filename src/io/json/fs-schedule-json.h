/* Writes the orders of a schedule in JSON, as the study file and the command line both give
 * them. */
#pragma once

#include "fs-json.h"
#include "fs-schedule.h"

#define FS_KEY_ORDER "order"
#define FS_KEY_MACHINE_ORDERS "machine_orders"

/* The names of the jobs, as the common machine takes them. */
void fs_json_add_order (FsJson *json, const FsSchedule *schedule);
/* An object that has, for each type, the names as its machine takes them. */
void fs_json_add_machine_orders (FsJson *json, const FsSchedule *schedule);
