#include "fs-trial-sample.h"

#include <glib/gi18n-lib.h>

#include "fs-family.h"

GPtrArray *
fs_sample_narrow (const GPtrArray *trials, FsFilter filter)
{
  GPtrArray *passed = g_ptr_array_new ();

  for (guint i = 0; i < trials->len; i++)
    {
      FsTrial *trial = trials->pdata[i];

      if ((filter.family == FS_FAMILY_NONE || filter.family == trial->family)
          && (filter.n_machines == 0 || filter.n_machines == trial->n_machines)
          && (filter.n_jobs == 0 || filter.n_jobs == trial->n_jobs))
        g_ptr_array_add (passed, trial);
    }
  return passed;
}

GPtrArray *
fs_sample_take (const FsExperiment *experiment, FsFilter filter)
{
  g_autoptr (GPtrArray) finished = fs_experiment_list (experiment, FS_TRIAL_FINISHED);

  return fs_sample_narrow (finished, filter);
}

static int
compare_filters (gconstpointer first, gconstpointer second)
{
  const FsFilter *x = first;
  const FsFilter *y = second;

  if (x->family != y->family)
    return (int) x->family - (int) y->family;
  if (x->n_machines != y->n_machines)
    return (int) x->n_machines - (int) y->n_machines;
  return (int) x->n_jobs - (int) y->n_jobs;
}

GArray *
fs_sample_list_groups (const GPtrArray *trials, FsFilter filter, FsGrouping grouping)
{
  GArray *groups = g_array_new (FALSE, FALSE, sizeof (FsFilter));

  for (guint i = 0; i < trials->len; i++)
    {
      const FsTrial *trial = trials->pdata[i];
      const FsFilter group = {
        grouping & FS_BY_FAMILY ? trial->family : filter.family,
        grouping & FS_BY_MACHINES ? trial->n_machines : filter.n_machines,
        grouping & FS_BY_JOBS ? trial->n_jobs : filter.n_jobs,
        filter.hidden,
      };

      if (!g_array_binary_search (groups, &group, compare_filters, NULL))
        {
          g_array_append_val (groups, group);
          g_array_sort (groups, compare_filters);
        }
    }
  return groups;
}

static char *
write_filter (FsFilter self, FsGrouping parts, const char *equals, const char *between)
{
  GString *text = g_string_new (NULL);

  if (parts & FS_BY_FAMILY && self.family != FS_FAMILY_NONE)
    g_string_append (text, fs_family_name (self.family));
  if (parts & FS_BY_MACHINES && self.n_machines > 0)
    g_string_append_printf (text, "%sm%s%u", text->len > 0 ? between : "", equals, self.n_machines);
  if (parts & FS_BY_JOBS && self.n_jobs > 0)
    g_string_append_printf (text, "%sn%s%u", text->len > 0 ? between : "", equals, self.n_jobs);
  return g_string_free (text, FALSE);
}

char *
fs_filter_describe (FsFilter self, FsGrouping parts)
{
  return write_filter (self, parts, " = ", ", ");
}

char *
fs_filter_spell_out (FsFilter self, FsGrouping parts, const char *between)
{
  g_autoptr (GPtrArray) words = g_ptr_array_new_null_terminated (3, g_free, TRUE);

  if (parts & FS_BY_FAMILY && self.family != FS_FAMILY_NONE)
    g_ptr_array_add (words, g_strdup (fs_family_title (self.family)));
  if (parts & FS_BY_MACHINES && self.n_machines > 0)
    g_ptr_array_add (
        words,
        g_strdup_printf (ngettext ("%u machine", "%u machines", self.n_machines), self.n_machines));
  if (parts & FS_BY_JOBS && self.n_jobs > 0)
    g_ptr_array_add (words,
                     g_strdup_printf (ngettext ("%u job", "%u jobs", self.n_jobs), self.n_jobs));
  return g_strjoinv (between, (char **) words->pdata);
}

char *
fs_filter_to_id (FsFilter self, FsGrouping parts)
{
  return write_filter (self, parts, "", "_");
}

char *
fs_filter_entitle (FsFilter self, const char *title)
{
  g_autofree char *scope = fs_filter_describe (self, FS_BY_ALL);

  return g_strjoin (" · ", title, scope[0] != '\0' ? scope : NULL, NULL);
}

gboolean
fs_filter_shows (FsFilter self, guint method)
{
  return self.hidden == NULL || method == FS_NO_METHOD || !self.hidden[method];
}
