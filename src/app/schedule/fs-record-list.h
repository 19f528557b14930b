/* The side panel that lists a study's kept schedules and its runs. Activating one puts its schedule
 * on screen. */
#pragma once

#include <adwaita.h>

#include "fs-document.h"

#define FS_TYPE_RECORD_LIST (fs_record_list_get_type ())
G_DECLARE_FINAL_TYPE (FsRecordList, fs_record_list, FS, RECORD_LIST, AdwBin)

/* Call once. ::run-recalled passes the FsSettings of a run that is activated. */
void fs_record_list_set_document (FsRecordList *self, FsDocument *document);
