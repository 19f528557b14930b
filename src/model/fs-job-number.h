/* Every job has a short number, which stands for it where its name does not fit. Names such as J1,
 * J2 and J7 keep the number that they end in. Other jobs are numbered as the file lists them. */
#pragma once

#include "fs-instance.h"

/* Whether all the names are the same but for a short number at the end. */
gboolean fs_job_names_hold_numbers (const FsJobRow *rows, guint n_rows);
guint fs_job_get_number (const FsInstance *instance, guint job);
