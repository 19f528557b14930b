/* Office Open XML workbooks, as Excel writes them. */
#pragma once

#include "fs-collector.h"
#include "fs-package.h"

gboolean fs_xlsx_is_in (const FsPackage *package);
gboolean fs_xlsx_read (FsPackage *package, FsCollector *collector, GError **error);
