/* A field is one thing that a job has, and so a column in a table of jobs. */
#pragma once

#include "fs-shop.h"

/* In the order of a table. */
typedef enum
{
  FS_FIELD_NAME,
  FS_FIELD_R,
  /* The times at the first two stages. Those at the others follow. */
  FS_FIELD_A,
  FS_FIELD_B,
  FS_FIELD_Q = FS_FIELD_A + FS_MAX_STAGES,
  FS_FIELD_TYPE,
  FS_FIELD_DUE,
  FS_N_FIELDS,
} FsField;

/* Some fields, in the order of a table. */
typedef struct
{
  FsField fields[FS_N_FIELDS];
  guint length;
} FsFieldList;

/* Returned by value, so that it can stand among the arguments of a format. */
typedef struct
{
  char str[8];
} FsFieldKey;

static inline FsField
fs_field_of_stage (guint stage)
{
  return (FsField) (FS_FIELD_A + stage);
}

static inline gboolean
fs_field_is_stage (FsField field)
{
  return field >= FS_FIELD_A && field < FS_FIELD_Q;
}

static inline guint
fs_field_get_stage (FsField field)
{
  return field - FS_FIELD_A;
}

/* A due date is no such time, as a job may have none. */
static inline gboolean
fs_field_is_time (FsField field)
{
  return field >= FS_FIELD_R && field <= FS_FIELD_Q;
}

/* Skips the stages that a line of @n_stages does not have. */
static inline FsField
fs_field_next (FsField field, guint n_stages)
{
  return field == fs_field_of_stage (n_stages - 1) ? FS_FIELD_Q : field + 1;
}

/* The column's heading in files: "job", "r", "a", "b", "q", "type" and "due". With more than two
 * stages, theirs are "p1", "p2" and so on. */
FsFieldKey fs_field_key (FsField field, guint n_stages);

/* The name, r, the stages and q, and the last two if they are wanted. */
FsFieldList fs_field_list_make (guint n_stages, gboolean has_type, gboolean has_due);
/* The place of @field, or of the nearest one before it that is in the list. */
guint fs_field_list_find (const FsFieldList *self, FsField field);
