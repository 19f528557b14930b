/* The Compare page, which runs several methods on the document's jobs and ranks the results.
 * :shows-optimum says whether it may show what is known of the optimum. ::opened says that a row
 * has become the document's schedule, and gives its FsSettings or NULL. */
#pragma once

#include <adwaita.h>

#include "fs-document.h"

#define FS_TYPE_COMPARE_PAGE (fs_compare_page_get_type ())
G_DECLARE_FINAL_TYPE (FsComparePage, fs_compare_page, FS, COMPARE_PAGE, AdwBin)

/* Call once. */
void fs_compare_page_set_document (FsComparePage *self, FsDocument *document);
GtkWidget *fs_compare_page_get_sidebar (FsComparePage *self);
/* The :running property. The first look, which is not kept, does not count. */
gboolean fs_compare_page_is_running (FsComparePage *self);
/* The comparison ends soon after, and what it has by then joins the study. */
void fs_compare_page_stop (FsComparePage *self);
