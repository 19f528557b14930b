/* A parameter is something that the user of a method can set. Forms, help and parsing are all built
 * from these. */
#pragma once

#include <glib.h>
#include <math.h>

/* The value of a parameter that the method works out for itself. */
#define FS_AUTO ((double) NAN)

typedef enum
{
  FS_PARAM_SWITCH,
  FS_PARAM_INTEGER,
  FS_PARAM_REAL,
  FS_PARAM_CHOICE,
} FsParamKind;

typedef struct
{
  const char *id;
  const char *name;
} FsChoice;

/* Names and descriptions are marked for translation, and translated where they are shown. */
typedef struct
{
  const char *id;
  const char *name;
  const char *description;
  FsParamKind kind;
  /* A switch is 0 or 1, and a choice is an index. FS_AUTO is allowed where it is the default. */
  double default_value;
  double min, max;
  /* Ends with an empty entry. */
  const FsChoice *choices;
  /* In place of @choices, where they are not known until the program runs. */
  const FsChoice *(*list_choices) (void);
} FsParam;

/* NULL unless it is a choice. */
const FsChoice *fs_param_get_choices (const FsParam *self);
gboolean fs_param_parse (const FsParam *self, const char *text, double *value, GError **error);
/* The reverse of fs_param_parse(), the same in every locale. */
char *fs_param_format (const FsParam *self, double value);
/* What fs_param_parse() takes: "1 to 100", "on, off". */
char *fs_param_describe_values (const FsParam *self);
/* FS_AUTO equals itself. */
gboolean fs_param_values_equal (double x, double y);
gboolean fs_param_is_default (const FsParam *self, double value);
