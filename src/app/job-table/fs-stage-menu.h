/* The menu of one stage. Its actions are those of FsLineEditor. */
#pragma once

#include <gio/gio.h>

#include "fs-shop.h"

/* Replaces the items of @menu with those that apply to @stage. */
void fs_stage_menu_fill (GMenu *menu, const FsShop *shop, guint stage);
