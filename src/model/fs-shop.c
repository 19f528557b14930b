#include "fs-shop.h"

#include <glib/gi18n-lib.h>
#include <string.h>

const FsStage fs_thesis_stages[2] = {
  /* Translators: the common machine, which every job passes through. */
  { .kind = FS_STAGE_COMMON, .symbol = "a", .machine_name = N_ ("Mc") },
  { .kind = FS_STAGE_BY_TYPE, .symbol = "b" },
};

static void
add_machine (FsShop *self, const char *name, guint stage, guint type)
{
  const gboolean is_number = type != FS_NO_TYPE && name[strspn (name, "0123456789")] == '\0';
  /* Translators: the name of a dedicated machine; %s is its number. */
  g_autofree char *numbered = is_number ? g_strdup_printf (_ ("M%s"), name) : NULL;

  self->machines[self->n_machines++] =
      (FsMachine){ g_string_chunk_insert (self->strings, is_number ? numbered : name), stage,
                   type };
}

FsShop *
fs_shop_new (const FsStage *stages, guint n_stages, const char *const *type_names, guint n_types)
{
  FsShop *self = g_new (FsShop, 1);

  *self = (FsShop){
    .n_stages = n_stages,
    .stages = g_memdup2 (stages, n_stages * sizeof *stages),
    .machines = g_new (FsMachine, (gsize) n_stages * MAX (n_types, 1)),
    .n_types = n_types,
    .routes = g_new (guint, (gsize) n_stages * MAX (n_types, 1)),
    .strings = g_string_chunk_new (256),
  };
  for (guint i = 0; i < n_stages; i++)
    {
      FsStage *stage = &self->stages[i];

      for (guint type = 0; type < MAX (n_types, 1); type++)
        self->routes[type * n_stages + i] =
            self->n_machines + (stage->kind == FS_STAGE_BY_TYPE ? type : 0);
      stage->symbol = g_string_chunk_insert (self->strings, stage->symbol);
      if (stage->kind == FS_STAGE_COMMON)
        {
          stage->machine_name = g_string_chunk_insert (self->strings, stage->machine_name);
          add_machine (self, _ (stage->machine_name), i, FS_NO_TYPE);
        }
      else
        for (guint type = 0; type < n_types; type++)
          add_machine (self, type_names[type], i, type);
    }
  return self;
}

void
fs_shop_free (FsShop *self)
{
  g_string_chunk_free (self->strings);
  g_free (self->routes);
  g_free (self->machines);
  g_free (self->stages);
  g_free (self);
}

gboolean
fs_shop_is_thesis_shop (const FsShop *self)
{
  return self->n_stages == 2 && fs_shop_has_one_machine (self, 0)
         && (self->stages[1].kind == FS_STAGE_BY_TYPE || self->n_types <= 1);
}

gboolean
fs_shop_has_one_machine (const FsShop *self, guint stage)
{
  return self->stages[stage].kind == FS_STAGE_COMMON || self->n_types <= 1;
}

gboolean
fs_shop_allows_overtaking (const FsShop *self, guint stage)
{
  return stage + 1 == self->n_stages && fs_shop_is_thesis_shop (self);
}
