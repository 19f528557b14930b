/* Writes a method and its parameters as members of a JSON object, and reads them back. */
#pragma once

#include "fs-budget.h"
#include "fs-json-value.h"
#include "fs-json.h"
#include "fs-method.h"

/* "method", then the rest. */
void fs_json_add_settings (FsJson *json, const FsSettings *settings);
/* "command" if it is a program, and "parameters". Defaults are written too, so that a run means the
 * same if they ever change. */
void fs_json_add_parameters (FsJson *json, const FsSettings *settings);
/* "budget", unless there is none. */
void fs_json_add_budget (FsJson *json, FsBudget budget);

/* A parameter that is newer than the file takes its default. A program is not approved by this. */
gboolean fs_json_value_read_settings (FsJsonValue object, FsSettings *settings, GError **error);
gboolean fs_json_value_read_budget (FsJsonValue object, FsBudget *budget, GError **error);
