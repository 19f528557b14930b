/* Reads OpenDocument spreadsheets, as LibreOffice writes them. */
#pragma once

#include "fs-sheet-collector.h"
#include "fs-zip-package.h"

gboolean fs_ods_is_in (const FsZipPackage *package);
gboolean fs_ods_read (FsZipPackage *package, FsSheetCollector *collector, GError **error);
