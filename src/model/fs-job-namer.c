#include "fs-job-namer.h"

#include <string.h>

#include "fs-instance.h"

/* Leaves room for any suffix that the most jobs can call for. */
#define MAX_STEM_LENGTH (FS_MAX_NAME_LENGTH - (glong) sizeof " (99999)" + 1)

struct FsJobNamer
{
  GHashTable *taken;
  /* The last suffix of each stem, so that no number is tried twice. */
  GHashTable *suffixes;
  guint last_number;
  GStringChunk *strings;
};

FsJobNamer *
fs_job_namer_new (void)
{
  FsJobNamer *self = g_new0 (FsJobNamer, 1);

  self->taken = g_hash_table_new (g_str_hash, g_str_equal);
  self->suffixes = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  self->strings = g_string_chunk_new (256);
  return self;
}

void
fs_job_namer_free (FsJobNamer *self)
{
  g_string_chunk_free (self->strings);
  g_hash_table_unref (self->suffixes);
  g_hash_table_unref (self->taken);
  g_free (self);
}

gboolean
fs_job_namer_take (FsJobNamer *self, const char *name)
{
  return g_hash_table_add (self->taken, (gpointer) name);
}

static const char *
take_first_free (FsJobNamer *self, const char *before, guint *number, const char *after)
{
  g_autoptr (GString) candidate = g_string_new (NULL);

  do
    g_string_printf (candidate, "%s%u%s", before, ++*number, after);
  while (g_hash_table_contains (self->taken, candidate->str));

  const char *name = g_string_chunk_insert (self->strings, candidate->str);
  fs_job_namer_take (self, name);
  return name;
}

/* In "Order (2024)", the number is too large to be one of our suffixes. */
static gboolean
is_suffix (const char *text)
{
  const gsize n_digits = strspn (text + strlen (" ("), "0123456789");

  return n_digits >= 1 && n_digits <= 3 && g_str_equal (text + strlen (" (") + n_digits, ")");
}

static char *
find_stem (const char *name)
{
  const char *suffix = g_strrstr (name, " (");
  const glong length =
      g_utf8_strlen (name, suffix != NULL && is_suffix (suffix) ? suffix - name : -1);

  return g_utf8_substring (name, 0, MIN (length, MAX_STEM_LENGTH));
}

const char *
fs_job_namer_vary (FsJobNamer *self, const char *name)
{
  g_autofree char *stem = find_stem (name);
  g_autofree char *opening = g_strconcat (stem, " (", NULL);
  guint *suffix = g_hash_table_lookup (self->suffixes, stem);

  if (suffix == NULL)
    {
      suffix = g_new (guint, 1);
      *suffix = 1;
      g_hash_table_insert (self->suffixes, g_steal_pointer (&stem), suffix);
    }
  return take_first_free (self, opening, suffix, ")");
}

const char *
fs_job_namer_number (FsJobNamer *self, guint least)
{
  g_return_val_if_fail (least > 0, NULL);

  self->last_number = MAX (self->last_number, least - 1);
  return take_first_free (self, "J", &self->last_number, "");
}
