/* The XML parts of a zip archive, which is what both kinds of workbook are. */
#pragma once

#include <glib.h>

#define FS_MAX_UNPACKED_SIZE ((gsize) 64 << 20)

typedef struct FsPackage FsPackage;

FsPackage *fs_package_new (GBytes *zip, GError **error);
void fs_package_free (FsPackage *self);

/* Case does not matter in a name. */
gboolean fs_package_has (const FsPackage *self, const char *name);
/* NULL if there is no such part. Each is given once, so that no file can have it parsed again and
 * again. */
GBytes *fs_package_take (FsPackage *self, const char *name);

/* Both set @error and return FALSE. */
gboolean fs_package_refuse_damaged (GError **error);
gboolean fs_package_refuse_encrypted (GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsPackage, fs_package_free)
