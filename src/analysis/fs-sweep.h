/* A sweep runs methods again and again with one parameter changed. It is no more than those
 * methods, so it is found again in any list of them. */
#pragma once

#include "fs-method.h"

#define FS_MAX_SWEEP_VALUES 32

/* Whether it is a number, other than a seed. */
gboolean fs_sweep_takes (const FsParam *param);
/* Replaces each of @methods that has the parameter @id by one for each value. @text is a list,
 * "1, 2, 5", or a range, "2..20", which is crossed in at most ten steps. */
gboolean fs_sweep_expand (GArray *methods, const char *id, const char *text, GError **error);

/* The parameter in which most of @methods differ from one that is otherwise the same, or NULL. */
const FsParam *fs_sweep_find (const GArray *methods);
/* Of guint: those of @methods that are the same as the @index-th but for the parameter @id, by
 * rising value. Any that leave it automatic are passed over. */
GArray *fs_sweep_list_series (const GArray *methods, guint index, const char *id);
/* NAN if its method has no such parameter. */
double fs_sweep_get_value (const FsSettings *settings, const char *id);
/* With that parameter at its default. */
FsSettings fs_sweep_strip (const FsSettings *settings, const char *id);
