/* Opens the XML parts of a zip archive, which is what both kinds of workbook are. */
#pragma once

#include <glib.h>

#define FS_MAX_UNPACKED_SIZE ((gsize) 64 << 20)

typedef struct FsZipPackage FsZipPackage;

FsZipPackage *fs_zip_package_new (GBytes *zip, GError **error);
void fs_zip_package_free (FsZipPackage *self);

/* Case does not matter in a name. */
gboolean fs_zip_package_has (const FsZipPackage *self, const char *name);
/* NULL if there is no such part. Each is given once, so that no file can have it parsed again and
 * again. */
GBytes *fs_zip_package_take (FsZipPackage *self, const char *name);

/* Both set @error and return FALSE. */
gboolean fs_zip_package_refuse_damaged (GError **error);
gboolean fs_zip_package_refuse_encrypted (GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsZipPackage, fs_zip_package_free)
