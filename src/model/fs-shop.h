/* A shop is the stages that every job passes through in turn, and the machines at each. */
#pragma once

#include <glib.h>

#define FS_FIRST_STAGE 0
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
  /* Stands for a job's time here, as "a" does. */
  const char *symbol;
  /* Of a common stage's machine, marked for translation. */
  const char *machine_name;
} FsStage;

typedef struct
{
  /* Translated. A dedicated machine is "M2" for the type "2", or else has its type's name. */
  const char *name;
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
