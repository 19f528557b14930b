#include "fs-shop.h"

#include <glib/gi18n-lib.h>
#include <string.h>

const FsStage fs_thesis_stages[2] = { { .kind = FS_STAGE_COMMON }, { .kind = FS_STAGE_BY_TYPE } };

/* Takes @text. */
static const char *
keep (FsShop *self, char *text)
{
  const char *kept = g_string_chunk_insert (self->strings, text);

  g_free (text);
  return kept;
}

static gboolean
has_thesis_kinds (const FsShop *self)
{
  return self->n_stages == 2 && self->stages[0].kind == FS_STAGE_COMMON
         && self->stages[1].kind == FS_STAGE_BY_TYPE;
}

static void
name_stage (FsShop *self, guint index)
{
  FsStage *stage = &self->stages[index];

  stage->symbol = keep (self, fs_shop_is_thesis_shop (self) ? g_strdup (index == 0 ? "a" : "b")
                                                            : g_strdup_printf ("p%u", index + 1));
  if (stage->name != NULL)
    stage->title = stage->name = keep (self, g_strdup (stage->name));
  else if (has_thesis_kinds (self))
    stage->title = stage->symbol;
  else
    /* Translators: the name of a machine; %u is its number. */
    stage->title = keep (self, g_strdup_printf (_ ("M%u"), index + 1));
}

/* @type is NULL at a common stage. */
static char *
name_machine (const FsShop *self, const FsStage *stage, const char *type)
{
  if (stage->name != NULL || !has_thesis_kinds (self))
    return type != NULL && self->n_types > 1 ? g_strdup_printf ("%s · %s", stage->title, type)
                                             : g_strdup (stage->title);
  if (type == NULL)
    /* Translators: the common machine, which every job passes through. */
    return g_strdup (_ ("Mc"));
  /* Translators: the name of a dedicated machine; %s is its number. */
  return type[strspn (type, "0123456789")] == '\0' ? g_strdup_printf (_ ("M%s"), type)
                                                   : g_strdup (type);
}

static char *
title_machine (const FsShop *self, const FsStage *stage, const char *type, const char *name)
{
  if (stage->name != NULL || !has_thesis_kinds (self) || g_strcmp0 (type, name) == 0)
    return g_strdup (name);
  /* Translators: the machine that every job uses, and its short name. */
  return type == NULL ? g_strdup_printf (_ ("Common (%s)"), name)
                      /* Translators: the machine for one type of job, and its short name. */
                      : g_strdup_printf (_ ("Type %s (%s)"), type, name);
}

static void
add_machine (FsShop *self, guint stage, guint type, const char *type_name)
{
  const char *name = keep (self, name_machine (self, &self->stages[stage], type_name));

  self->machines[self->n_machines++] = (FsMachine){
    .name = name,
    .title = keep (self, title_machine (self, &self->stages[stage], type_name, name)),
    .stage = stage,
    .type = type,
  };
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
      const FsStage *stage = &self->stages[i];

      for (guint type = 0; type < MAX (n_types, 1); type++)
        self->routes[type * n_stages + i] =
            self->n_machines + (stage->kind == FS_STAGE_BY_TYPE ? type : 0);
      name_stage (self, i);
      if (stage->kind == FS_STAGE_COMMON)
        add_machine (self, i, FS_NO_TYPE, NULL);
      else
        for (guint type = 0; type < n_types; type++)
          add_machine (self, i, type, type_names[type]);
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
fs_shop_has_thesis_stages (const FsShop *self)
{
  return has_thesis_kinds (self) && !fs_shop_has_names (self);
}

gboolean
fs_shop_has_stage_by_type (const FsShop *self)
{
  for (guint stage = 0; stage < self->n_stages; stage++)
    if (self->stages[stage].kind == FS_STAGE_BY_TYPE)
      return TRUE;
  return FALSE;
}

gboolean
fs_shop_has_names (const FsShop *self)
{
  for (guint stage = 0; stage < self->n_stages; stage++)
    if (self->stages[stage].name != NULL)
      return TRUE;
  return FALSE;
}

gboolean
fs_shop_works_like (const FsShop *self, const FsShop *other)
{
  if (self->n_stages != other->n_stages)
    return FALSE;
  for (guint stage = 0; stage < self->n_stages; stage++)
    if (fs_shop_has_one_machine (self, stage) != fs_shop_has_one_machine (other, stage))
      return FALSE;
  return TRUE;
}

gboolean
fs_shop_allows_overtaking (const FsShop *self, guint stage)
{
  return stage + 1 == self->n_stages && fs_shop_is_thesis_shop (self);
}
