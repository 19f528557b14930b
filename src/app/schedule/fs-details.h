/* The side panel with a schedule's numbers: the selected job, the critical path, the machines and
 * the bounds. */
#pragma once

#include <adwaita.h>

#include "fs-document.h"

#define FS_TYPE_DETAILS (fs_details_get_type ())
G_DECLARE_FINAL_TYPE (FsDetails, fs_details, FS, DETAILS, AdwBin)

/* Call once. */
void fs_details_set_document (FsDetails *self, FsDocument *document);
