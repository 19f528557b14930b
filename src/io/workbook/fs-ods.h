/* OpenDocument spreadsheets, as LibreOffice writes them. */
#pragma once

#include "fs-collector.h"
#include "fs-package.h"

gboolean fs_ods_is_in (const FsPackage *package);
gboolean fs_ods_read (FsPackage *package, FsCollector *collector, GError **error);
