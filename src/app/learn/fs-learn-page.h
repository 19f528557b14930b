/* The Learn page, which shows lessons beside a live chart. The chart has a document of its own, so
 * the user's work is never touched. */
#pragma once

#include "fs-schedule-page.h"

#define FS_TYPE_LEARN_PAGE (fs_learn_page_get_type ())
G_DECLARE_FINAL_TYPE (FsLearnPage, fs_learn_page, FS, LEARN_PAGE, AdwBin)

FsSchedulePage *fs_learn_page_get_schedule_page (FsLearnPage *self);
GtkWidget *fs_learn_page_get_text_pane (FsLearnPage *self);
