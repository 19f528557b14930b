#include "fs-type-spelling.h"

static gboolean
is_known (const FsInstance *known, const char *type)
{
  return known != NULL && fs_instance_find_type (known, type) != FS_NO_TYPE;
}

static const char *
settle (GHashTable *spellings, const char *type)
{
  g_autofree char *key = g_utf8_casefold (type, -1);
  const char *spelling = g_hash_table_lookup (spellings, key);

  if (spelling != NULL)
    return spelling;
  g_hash_table_insert (spellings, g_steal_pointer (&key), (gpointer) type);
  return type;
}

gboolean
fs_rows_join_types (FsJobRow *rows, guint n_rows, const FsInstance *known)
{
  g_autoptr (GHashTable) spellings = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  gboolean has_changed = FALSE;

  /* Only spellings that are still in use count, so that a type's last job can change its case. */
  for (guint i = 0; i < n_rows; i++)
    if (is_known (known, rows[i].type))
      settle (spellings, rows[i].type);

  for (guint i = 0; i < n_rows; i++)
    if (!is_known (known, rows[i].type) && g_utf8_validate (rows[i].type, -1, NULL))
      {
        const char *spelling = settle (spellings, rows[i].type);

        has_changed |= !g_str_equal (spelling, rows[i].type);
        rows[i].type = spelling;
      }
  return has_changed;
}
