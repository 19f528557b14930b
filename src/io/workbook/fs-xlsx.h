/* Reads Office Open XML workbooks, as Excel writes them. */
#pragma once

#include "fs-sheet-collector.h"
#include "fs-zip-package.h"

gboolean fs_xlsx_is_in (const FsZipPackage *package);
gboolean fs_xlsx_read (FsZipPackage *package, FsSheetCollector *collector, GError **error);
