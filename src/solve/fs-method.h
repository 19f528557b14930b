/* The table of methods, and the settings of one. */
#pragma once

#include "fs-param.h"

#define FS_MAX_PARAMS 16

typedef struct FsRun FsRun;

typedef enum
{
  FS_KIND_EXACT,
  FS_KIND_TABU,
  FS_KIND_ANNEALING,
  FS_KIND_LOCAL_SEARCH,
  FS_KIND_HEURISTIC,
  FS_N_KINDS,
} FsMethodKind;

/* Names and descriptions are marked for translation, and translated where they are shown. */
typedef struct
{
  const char *id;
  /* NULL for a method that is not in the thesis. */
  const char *thesis_name;
  const char *name;
  const char *description;
  /* Ends with NULL. */
  const FsParam *const *params;
  void (*solve) (FsRun *run);
  /* Tells apart the rows that share @solve. */
  guint variant;
  /* Decides its place in menus, its plots, the columns of its trace and the words for its steps. */
  FsMethodKind kind;
  /* The seed can change its makespan, even from a start that is not random. */
  gboolean is_random;
} FsMethod;

/* A plain value: copy it by assignment. */
typedef struct
{
  const FsMethod *method;
  double values[FS_MAX_PARAMS];
} FsSettings;

guint fs_method_count (void);
/* Methods of one kind stand together. */
const FsMethod *fs_method_at (guint index);
const FsMethod *fs_method_find (const char *id);
const FsParam *fs_method_find_param (const FsMethod *self, const char *id);
/* Translated. */
const char *fs_method_kind_name (FsMethodKind kind);

FsSettings fs_settings_default (const FsMethod *method);
/* The default, if the method has no such parameter. */
double fs_settings_get (const FsSettings *self, const FsParam *param);
/* Does nothing if the method has no such parameter. */
void fs_settings_set (FsSettings *self, const FsParam *param, double value);
gboolean fs_settings_parse (FsSettings *self, const char *id, const char *text, GError **error);
