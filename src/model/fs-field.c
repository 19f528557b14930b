#include "fs-field.h"

FsFieldKey
fs_field_key (FsField field, guint n_stages)
{
  static const FsFieldKey keys[FS_N_FIELDS] = {
    [FS_FIELD_NAME] = { "job" }, [FS_FIELD_R] = { "r" }, [FS_FIELD_A] = { "a" },
    [FS_FIELD_B] = { "b" },      [FS_FIELD_Q] = { "q" }, [FS_FIELD_TYPE] = { "type" },
    [FS_FIELD_DUE] = { "due" },
  };
  FsFieldKey key = { "" };

  g_return_val_if_fail (field < FS_N_FIELDS, key);
  if (!fs_field_is_stage (field) || (n_stages <= 2 && field <= FS_FIELD_B))
    return keys[field];
  g_snprintf (key.str, sizeof key.str, "p%u", fs_field_get_stage (field) + 1);
  return key;
}

FsFieldList
fs_field_list_make (guint n_stages, gboolean has_type, gboolean has_due)
{
  FsFieldList list = { .length = 0 };

  for (FsField field = 0; field <= FS_FIELD_Q; field = fs_field_next (field, n_stages))
    list.fields[list.length++] = field;
  if (has_type)
    list.fields[list.length++] = FS_FIELD_TYPE;
  if (has_due)
    list.fields[list.length++] = FS_FIELD_DUE;
  return list;
}

guint
fs_field_list_find (const FsFieldList *self, FsField field)
{
  guint place = self->length - 1;

  while (place > 0 && self->fields[place] > field)
    place--;
  return place;
}
