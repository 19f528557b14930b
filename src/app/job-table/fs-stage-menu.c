#include "fs-stage-menu.h"

#include <glib/gi18n.h>

static void
add_item (GMenu *section, const char *label, const char *action, guint stage)
{
  g_autoptr (GMenuItem) item = g_menu_item_new (label, NULL);

  g_menu_item_set_action_and_target (item, action, "u", stage);
  g_menu_append_item (section, item);
}

void
fs_stage_menu_fill (GMenu *menu, const FsShop *shop, guint stage)
{
  g_autoptr (GMenu) itself = g_menu_new ();
  g_autoptr (GMenu) place = g_menu_new ();
  g_autoptr (GMenu) number = g_menu_new ();

  add_item (itself, _ ("Re_name…"), "line.rename-stage", stage);
  add_item (itself,
            shop->stages[stage].kind == FS_STAGE_COMMON ? _ ("Give Each _Type a Machine")
                                                        : _ ("Use One _Common Machine"),
            "line.switch-kind", stage);
  if (stage > FS_FIRST_STAGE)
    add_item (place, _ ("Move _Earlier"), "line.swap-stages", stage - 1);
  if (stage + 1 < shop->n_stages)
    add_item (place, _ ("Move _Later"), "line.swap-stages", stage);
  add_item (number, _ ("Add a Stage _Before"), "line.add-stage", stage);
  add_item (number, _ ("Add a Stage _After"), "line.add-stage", stage + 1);
  if (shop->n_stages > FS_MIN_STAGES)
    add_item (number, _ ("_Remove This Stage"), "line.remove-stage", stage);

  g_menu_remove_all (menu);
  g_menu_append_section (menu, NULL, G_MENU_MODEL (itself));
  g_menu_append_section (menu, NULL, G_MENU_MODEL (place));
  g_menu_append_section (menu, NULL, G_MENU_MODEL (number));
}
