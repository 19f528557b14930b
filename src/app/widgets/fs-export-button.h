/* A page's Export menu: each of its pictures and tables, in every format and to the clipboard. */
#pragma once

#include <adwaita.h>

#include "fs-export.h"

#define FS_TYPE_EXPORT_BUTTON (fs_export_button_get_type ())
G_DECLARE_FINAL_TYPE (FsExportButton, fs_export_button, FS, EXPORT_BUTTON, AdwBin)

/* Every function takes the page. */
typedef struct
{
  /* Both are marked for translation. */
  const char *label;
  const char *file_name;
  gboolean (*is_available) (gpointer page);
  /* Exactly one of these is set. Each gives a new reference. */
  FsPicture *(*make_picture) (gpointer page, FsPictureSize size);
  FsReportSubject (*make_report) (gpointer page);
  FsResultTable *(*make_table) (gpointer page);
  FsTracePart (*make_trace) (gpointer page);
  FsExperiment *(*make_runs) (gpointer page);
} FsExportable;

/* @items must be static, and @page a widget in the same window as the button. */
void fs_export_button_offer (FsExportButton *self, const FsExportable *items, guint n_items,
                             gpointer page);
