/* The tabs of the pages, with their names always whole: beside the icons where there is room, and
 * otherwise under them. */
#pragma once

#include <adwaita.h>

#define FS_TYPE_PAGE_TABS (fs_page_tabs_get_type ())
G_DECLARE_FINAL_TYPE (FsPageTabs, fs_page_tabs, FS, PAGE_TABS, GtkWidget)

/* Call once, when @stack has all its pages. */
void fs_page_tabs_set_stack (FsPageTabs *self, AdwViewStack *stack);
