/* A shop is the stages that every job passes through in turn, and the machines at each. */
#pragma once

#include <glib.h>

#define FS_FIRST_STAGE 0
#define FS_MIN_STAGES 2
#define FS_MAX_STAGES 100
#define FS_NO_TYPE G_MAXUINT

typedef enum
{
  /* One machine takes every job. */
  FS_STAGE_COMMON,
  /* Each type of job has a dedicated machine. */
  FS_STAGE_BY_TYPE,
} FsStageKind;

typedef struct
{
  FsStageKind kind;
  /* What the user calls it, or NULL. */
  const char *name;

  /* A shop sets these two. The symbol stands for a job's time here: "a" and "b" in the thesis's
   * shop, and "p3" in others. The title heads its column: the name, or else "a", "b" or "M3". */
  const char *symbol;
  const char *title;
} FsStage;

typedef struct
{
  /* Translated. It is that of its stage, with the type after it where there are several: "M2 ·
   * Oak". The thesis's own stages have Mc, and then "M2" for the type "2" and "Oak" for "Oak". */
  const char *name;
  /* The same, but those two say in words what they are: "Common (Mc)" and "Type 2 (M2)". */
  const char *title;
  guint stage;
  /* FS_NO_TYPE at a common stage. */
  guint type;
} FsMachine;

/* Every field is read-only. Machines are numbered stage by stage, and within a stage by type. */
typedef struct
{
  guint n_stages;
  FsStage *stages;
  guint n_machines;
  FsMachine *machines;
  guint n_types;

  /*< private >*/
  guint *routes;
  GStringChunk *strings;
} FsShop;

/* The common machine Mc, and then a dedicated machine for each type. */
extern const FsStage fs_thesis_stages[2];

/* Copies the stages and the names. */
FsShop *fs_shop_new (const FsStage *stages, guint n_stages, const char *const *type_names,
                     guint n_types);
void fs_shop_free (FsShop *self);

/* Whether it has a common stage, then one by type, and no other. With one type, any two stages are
 * that shop. */
gboolean fs_shop_is_thesis_shop (const FsShop *self);
/* Whether its stages are those of fs_thesis_stages, whatever the types, and with no names. */
gboolean fs_shop_has_thesis_stages (const FsShop *self);
gboolean fs_shop_has_stage_by_type (const FsShop *self);
gboolean fs_shop_has_names (const FsShop *self);
/* Whether every order has the same schedule in both. */
gboolean fs_shop_works_like (const FsShop *self, const FsShop *other);
/* Whether the machines of @stage may have orders of their own. Only the last stage can. */
gboolean fs_shop_allows_overtaking (const FsShop *self, guint stage);

/* Whether one machine takes every job at @stage, as it does at any stage if there is one type. */
gboolean fs_shop_has_one_machine (const FsShop *self, guint stage);

/* The machines that a job of @type uses, stage by stage. */
static inline const guint *
fs_shop_get_route (const FsShop *self, guint type)
{
  return &self->routes[(gsize) type * self->n_stages];
}

static inline guint
fs_shop_get_machine (const FsShop *self, guint stage, guint type)
{
  return fs_shop_get_route (self, type)[stage];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsShop, fs_shop_free)
