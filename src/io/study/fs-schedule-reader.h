/* Reads a schedule from the orders in a study file. */
#pragma once

#include "fs-json-value.h"
#include "fs-schedule.h"

/* @object has an order that names every job once, and may have an order for any type's machine. */
FsSchedule *fs_schedule_read (FsJsonValue object, FsInstance *instance, GError **error);
