/* The jobs to schedule. An instance never changes, so threads share it freely: an edit copies its
 * rows, changes them and makes a new one. */
#pragma once

#include "fs-time.h"

#define FS_MAX_JOBS 20000
#define FS_MAX_TYPES 1000
#define FS_MAX_NAME_LENGTH 200
/* A release, both operations of every job, and a delivery. */
#define FS_MAX_MAKESPAN (FS_TIME_LIMIT * (2 * FS_MAX_JOBS + 2))
#define FS_NO_JOB G_MAXUINT
#define FS_NO_TYPE G_MAXUINT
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
  FS_N_FAMILIES,
} FsFamily;

typedef enum
{
  FS_FIELD_NAME,
  FS_FIELD_R,
  FS_FIELD_A,
  FS_FIELD_B,
  FS_FIELD_Q,
  FS_FIELD_TYPE,
  FS_N_FIELDS,
} FsField;

/* A job as the methods see it. */
typedef struct
{
  FsTime r, a, b, q;
  guint type;
} FsJob;

/* A job as people see it. The strings are borrowed. FS_NO_ID asks for a fresh id. */
typedef struct
{
  FsJobId id;
  const char *name;
  FsTime r, a, b, q;
  const char *type;
} FsJobRow;

/* Every field is read-only. Types are numbered in the natural order of their names. */
typedef struct
{
  guint n_jobs;
  guint n_types;
  FsJob *jobs;
  FsJobRow *rows;
  const char **type_names;
  FsFamily family;

  /*< private >*/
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

FsInstance *fs_instance_new (const FsJobRow *rows, guint n_rows, FsFamily family, FsCell *fault,
                             GError **error);
FsInstance *fs_instance_ref (FsInstance *self);
void fs_instance_unref (FsInstance *self);

/* An array of FsJobRow whose strings live as long as @self. */
GArray *fs_instance_copy_rows (const FsInstance *self);
/* Both return an index, or FS_NO_JOB. */
guint fs_instance_find_id (const FsInstance *self, FsJobId id);
guint fs_instance_find_name (const FsInstance *self, const char *name);
/* The number of a type, or FS_NO_TYPE. */
guint fs_instance_find_type (const FsInstance *self, const char *name);
/* "M2" for the type "2"; a type with a name gives that name to its machine. */
char *fs_instance_machine_name (const FsInstance *self, guint type);

/* The column's heading in files: "job", "r" … "type". */
const char *fs_field_key (FsField field);
gboolean fs_field_is_time (FsField field);
FsTime fs_job_row_get_time (const FsJobRow *row, FsField field);
/* Reads @text into one field. A name or a type borrows @text. */
gboolean fs_job_row_parse (FsJobRow *row, FsField field, const char *text, FsDecimalMark mark,
                           GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsInstance, fs_instance_unref)
