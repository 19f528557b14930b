/* An instance is a shop and the jobs to schedule in it. It never changes, so threads share it
 * freely: an edit copies its rows, changes them and makes a new one. */
#pragma once

#include "fs-field.h"
#include "fs-time.h"

#define FS_MAX_JOBS 20000
#define FS_MAX_TYPES 1000
#define FS_MAX_OPERATIONS 500000
#define FS_MAX_NAME_LENGTH 200
/* A release, every operation, and a delivery. */
#define FS_MAX_MAKESPAN (FS_TIME_LIMIT * (FS_MAX_OPERATIONS + 2))
#define FS_NO_JOB G_MAXUINT
#define FS_DEFAULT_TYPE "1"

/* Follows a job through edits, where its index may change. */
typedef guint32 FsJobId;
#define FS_NO_ID 0

typedef enum
{
  FS_FAMILY_NONE,
  FS_FAMILY_F1,
  FS_FAMILY_F2,
  FS_FAMILY_F3,
  FS_FAMILY_F4,
  FS_FAMILY_F5,
  FS_FAMILY_F6,
  FS_FAMILY_F7,
  FS_FAMILY_F8,
  /* These two have common stages alone. No instance carries them, as no method has values for them.
   */
  FS_FAMILY_LINE,
  FS_FAMILY_TAILLARD,
  FS_N_FAMILIES,
} FsFamily;

/* See fs-two-stage.h. */
typedef struct FsJob FsJob;

/* One job. The strings are borrowed. FS_NO_ID asks for a fresh id. */
typedef struct
{
  FsJobId id;
  gboolean has_due;
  const char *name;
  FsTime r, q;
  /* One for each stage. A new instance takes NULL for all 0. */
  FsTime *times;
  const char *type;
  /* Only if @has_due. It does not enter the makespan. */
  FsTime due;
} FsJobRow;

/* Every field is read-only. Types are numbered in the natural order of their names. */
typedef struct
{
  FsShop *shop;
  guint n_jobs;
  FsJobRow *rows;
  /* By job, the number of its type. */
  guint *types;
  guint n_types;
  const char **type_names;
  FsFamily family;
  /* Whether any job has one. */
  gboolean has_due_dates;
  /* See fs-job-number.h. */
  gboolean names_hold_numbers;
  /* NULL in any shop but the thesis's. */
  FsJob *jobs;

  /*< private >*/
  FsTime *times;
  GStringChunk *strings;
  GHashTable *rows_by_id;
  GHashTable *rows_by_name;
} FsInstance;

/* Where fs_instance_new() found fault. */
typedef struct
{
  guint row;
  FsField field;
} FsCell;

/* Copies all that it is given. The names of the stages must have passed fs_name_check(). */
FsInstance *fs_instance_new_full (const FsStage *stages, guint n_stages, const FsJobRow *rows,
                                  guint n_rows, FsFamily family, FsCell *fault, GError **error);
/* In the thesis's shop. */
FsInstance *fs_instance_new (const FsJobRow *rows, guint n_rows, FsFamily family, FsCell *fault,
                             GError **error);
/* With the stages and the family of @like, from an array of FsJobRow. */
FsInstance *fs_instance_new_like (const FsInstance *like, const GArray *rows, GError **error);
FsInstance *fs_instance_ref (FsInstance *self);
void fs_instance_unref (FsInstance *self);

/* A row array to edit, whose strings live as long as @self. */
GArray *fs_instance_copy_rows (const FsInstance *self);
/* Both return an index, or FS_NO_JOB. */
guint fs_instance_find_id (const FsInstance *self, FsJobId id);
guint fs_instance_find_name (const FsInstance *self, const char *name);
/* The number of a type, or FS_NO_TYPE. */
guint fs_instance_find_type (const FsInstance *self, const char *name);

static inline guint
fs_instance_get_machine (const FsInstance *self, guint job, guint stage)
{
  return fs_shop_get_machine (self->shop, stage, self->types[job]);
}

static inline const guint *
fs_instance_get_route (const FsInstance *self, guint job)
{
  return fs_shop_get_route (self->shop, self->types[job]);
}

/* The name of the machine that @job uses at @stage. */
const char *fs_instance_machine_name (const FsInstance *self, guint job, guint stage);

/* An array of FsJobRow that owns their times. */
GArray *fs_row_array_new (void);
/* Appends @row with a copy of its times, or with @time at every stage if it has none. */
FsJobRow *fs_row_array_add (GArray *rows, FsJobRow row, guint n_stages, FsTime time);

/* The columns that a table of these jobs shows. With one type and no use for it, that is left out.
 */
FsFieldList fs_instance_list_fields (const FsInstance *self);

/* Refuses what cannot name a job or a stage. */
gboolean fs_name_check (const char *text, GError **error);
/* For a due date too, which is FS_TIME_INFINITE if there is none. */
FsTime fs_job_row_get_time (const FsJobRow *row, FsField field);
/* Sets one field as @source has it. A name or a type is borrowed. */
void fs_job_row_copy_field (FsJobRow *row, const FsJobRow *source, FsField field);
/* Reads @text into one field. A name or a type borrows @text. An empty due date is none. */
gboolean fs_job_row_parse (FsJobRow *row, FsField field, const char *text, FsDecimalMark mark,
                           GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsInstance, fs_instance_unref)
