#include "fs-experiment-options.h"

#include <glib/gi18n-lib.h>

#include "fs-error.h"
#include "fs-experiment-file.h"
#include "fs-family.h"
#include "fs-output.h"
#include "fs-read-options.h"
#include "fs-run.h"
#include "fs-settings-text.h"
#include "fs-sweep.h"

static const FsParam count_option = {
  .id = "count",
  .kind = FS_PARAM_INTEGER,
  .min = 1,
  .max = FS_MAX_TRIALS,
};

static const FsParam preset_option = {
  .id = "preset",
  .kind = FS_PARAM_CHOICE,
  .choices = (const FsChoice[]){ { "thesis", NULL }, { "taillard", NULL }, { NULL, NULL } },
};

/* In the order of FsTableFormat. */
static const FsParam format_option = {
  .id = "format",
  .kind = FS_PARAM_CHOICE,
  .default_value = FS_N_TABLE_FORMATS,
  .choices = (const FsChoice[]){ { "csv", NULL },
                                 { "latex", NULL },
                                 { "markdown", NULL },
                                 { "text", NULL },
                                 { NULL, NULL } },
};

/* In the order of the bits of FsGrouping. */
static const FsParam by_option = {
  .id = "by",
  .kind = FS_PARAM_CHOICE,
  .choices =
      (const FsChoice[]){
          { "family", NULL }, { "machines", NULL }, { "jobs", NULL }, { NULL, NULL } },
};

/* In the order of FsExperimentChart. */
static const FsParam figure_option = {
  .id = "figure",
  .kind = FS_PARAM_CHOICE,
  .choices = (const FsChoice[]){ { "ranks", NULL },
                                 { "boxes", NULL },
                                 { "profile", NULL },
                                 { "sweep", NULL },
                                 { NULL, NULL } },
};

/* As they were typed. */
typedef struct
{
  char *preset, *families, *sizes, *machines, *count, *seed, *folder;
  char *budget, *sweep, *part, *threads, *by, *format, *figure, *size;
  GStrv methods, programs;
  FsReadOptions reading;
} Texts;

static void
texts_clear (Texts *self)
{
  char *const texts[] = {
    self->preset, self->families, self->sizes,   self->machines, self->count,
    self->seed,   self->folder,   self->threads, self->by,       self->format,
    self->budget, self->sweep,    self->part,    self->figure,   self->size,
  };

  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    g_free (texts[i]);
  g_strfreev (self->methods);
  g_strfreev (self->programs);
  fs_read_options_clear (&self->reading);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Texts, texts_clear)

static gboolean
blame (const char *option, GError **error)
{
  g_prefix_error (error, "--%s: ", option);
  return FALSE;
}

static gboolean
read_instances (FsExperimentDesign *design, const Texts *texts, GError **error)
{
  double preset;
  double count;
  double seed;

  if (texts->preset == NULL && texts->families == NULL && texts->folder == NULL)
    return fs_fail (error, FS_ERROR_INVALID,
                    _ ("One of --preset, --family, --folder and --open is needed"));
  if (texts->folder != NULL
      && (texts->families != NULL || texts->sizes != NULL || texts->machines != NULL
          || texts->count != NULL))
    return fs_fail (error, FS_ERROR_INVALID,
                    _ ("--folder takes the place of --family, --jobs, --machines and --count"));

  if (texts->families != NULL
      && !fs_levels_parse_families (&design->families, texts->families, error))
    return blame ("family", error);
  if (texts->sizes != NULL && !fs_levels_parse (&design->sizes, texts->sizes, FS_MAX_JOBS, error))
    return blame ("jobs", error);
  if (texts->machines != NULL
      && !fs_levels_parse (&design->machines, texts->machines, FS_MAX_TYPES, error))
    return blame ("machines", error);
  if (!fs_option_parse (&preset_option, texts->preset, &preset, error)
      || !fs_option_parse (&count_option, texts->count, &count, error)
      || !fs_option_parse (&fs_param_seed, texts->seed, &seed, error))
    return FALSE;

  design->count = texts->count != NULL ? (guint) count : design->count;
  design->seed = (guint32) seed;
  design->folder = g_strdup (texts->folder);
  design->drops_misfits = texts->methods == NULL;
  return fs_option_parse_budget (texts->budget, &design->budget, error);
}

static gboolean
read_sweep (GArray *methods, const char *text, GError **error)
{
  g_auto (GStrv) sides = g_strsplit (text, "=", 2);

  if (g_strv_length (sides) != 2)
    return fs_fail (error, FS_ERROR_INVALID, _ ("“%s” is not of the form PARAMETER=VALUE"), text);
  return fs_sweep_expand (methods, sides[0], sides[1], error);
}

static gboolean
read_methods (GArray *methods, const Texts *texts, GError **error)
{
  if (texts->methods != NULL)
    g_array_set_size (methods, g_strv_length (texts->methods));
  for (guint i = 0; texts->methods != NULL && texts->methods[i] != NULL; i++)
    if (!fs_settings_from_spec (&g_array_index (methods, FsSettings, i), texts->methods[i], error))
      return blame ("method", error);
  return fs_option_add_programs (methods, texts->programs, error)
         && (texts->sweep == NULL || read_sweep (methods, texts->sweep, error)
             || blame ("sweep", error));
}

static gboolean
add_tables (GPtrArray *tables, const FsExperimentDesign *design, const char *id, GError **error)
{
  g_autoptr (GString) ids = g_string_new ("all");
  const guint n_before = tables->len;

  for (guint i = 0; i < fs_summary_kind_count (design); i++)
    {
      const FsSummaryKind *summary_kind = fs_summary_kind_at (design, i);

      g_string_append_printf (ids, ", %s", summary_kind->id);
      if (g_str_equal (id, "all") || g_str_equal (id, summary_kind->id))
        g_ptr_array_add (tables, (gpointer) summary_kind);
    }
  return tables->len > n_before
         || fs_fail (error, FS_ERROR_INVALID, _ ("--table: “%s” is not one of %s"), id, ids->str);
}

GPtrArray *
fs_experiment_options_list_tables (const FsExperimentOptions *self,
                                   const FsExperimentDesign *design, GError **error)
{
  g_autoptr (GPtrArray) tables = g_ptr_array_new ();

  if (self->tables == NULL)
    g_ptr_array_add (tables, (gpointer) fs_summary_kind_at (design, 0));
  for (guint i = 0; self->tables != NULL && self->tables[i] != NULL; i++)
    if (!add_tables (tables, design, self->tables[i], error))
      return NULL;
  if (self->format == FS_TABLE_CSV && tables->len > 1)
    {
      fs_fail (error, FS_ERROR_INVALID, _ ("--format csv holds only one table"));
      return NULL;
    }
  return g_steal_pointer (&tables);
}

gboolean *
fs_experiment_options_list_hidden (const FsExperimentOptions *self,
                                   const FsExperimentDesign *design, GError **error)
{
  g_autofree gboolean *hidden = g_new0 (gboolean, design->methods->len);

  for (guint i = 0; self->hidden != NULL && self->hidden[i] != NULL; i++)
    {
      FsSettings named;
      const gboolean is_spec = fs_settings_from_spec (&named, self->hidden[i], NULL);
      gboolean is_found = FALSE;

      for (guint method = 0; method < design->methods->len; method++)
        {
          const FsSettings *settings = &g_array_index (design->methods, FsSettings, method);
          g_autofree char *spec = fs_settings_to_spec (settings);
          const gboolean is_named = g_str_equal (self->hidden[i], spec)
                                    || g_str_equal (self->hidden[i], settings->method->id)
                                    || (is_spec && fs_settings_equal (&named, settings));

          hidden[method] |= is_named;
          is_found |= is_named;
        }
      if (!is_found)
        {
          fs_fail (error, FS_ERROR_INVALID, _ ("--hide: the experiment has no method “%s”"),
                   self->hidden[i]);
          return NULL;
        }
    }
  return g_steal_pointer (&hidden);
}

static gboolean
asks_for_calibration (const FsExperimentOptions *self)
{
  g_autoptr (GPtrArray) tables = fs_experiment_options_list_tables (self, NULL, NULL);

  for (guint i = 0; tables != NULL && i < tables->len; i++)
    if (((const FsSummaryKind *) tables->pdata[i])->needs_calibration)
      return TRUE;
  return FALSE;
}

/* Lines begin from Taillard's sizes and methods, as the thesis's do not suit them. */
static FsExperimentDesign *
choose_preset (const Texts *texts)
{
  FsLevels families = { .length = 0 };

  if (texts->families != NULL)
    fs_levels_parse_families (&families, texts->families, NULL);
  return g_strcmp0 (texts->preset, "taillard") == 0
                 || (families.length > 0
                     && fs_family_is_line ((FsFamily) families.values[families.length - 1]))
             ? fs_experiment_design_new_taillard ()
             : fs_experiment_design_new_thesis ();
}

static gboolean
read_tables (FsExperimentOptions *self, const Texts *texts, GError **error)
{
  g_auto (GStrv) factors = g_strsplit (texts->by != NULL ? texts->by : "", ",", -1);
  double value;

  for (guint i = 0; factors[i] != NULL; i++)
    {
      if (!fs_option_parse (&by_option, factors[i], &value, error))
        return FALSE;
      self->grouping |= 1U << (guint) value;
    }
  if (!fs_option_parse (&format_option, texts->format, &value, error))
    return FALSE;
  self->format = (FsTableFormat) value;

  self->design->calibrates = asks_for_calibration (self);
  return TRUE;
}

static gboolean
read_design (FsExperimentOptions *self, const Texts *texts, GError **error)
{
  const char *const of_design[] = {
    texts->preset, texts->families, texts->sizes,  texts->machines,
    texts->count,  texts->seed,     texts->folder, texts->budget,
  };

  if (self->opened == NULL)
    return read_instances (self->design, texts, error)
           && fs_read_options_parse (&texts->reading, &self->choices, error)
           && read_methods (self->design->methods, texts, error)
           && fs_experiment_design_check (self->design, error);

  for (gsize i = 0; i < G_N_ELEMENTS (of_design); i++)
    if (of_design[i] != NULL)
      return fs_fail (error, FS_ERROR_INVALID,
                      _ ("--open takes the instances and the budget from the file"));
  g_array_set_size (self->design->methods, 0);
  return read_methods (self->design->methods, texts, error);
}

static gboolean
read_outputs (FsExperimentOptions *self, const Texts *texts, GError **error)
{
  double figure;
  double size;

  for (guint i = 0; self->outputs != NULL && self->outputs[i] != NULL; i++)
    {
      const char *path = self->outputs[i];

      if (fs_path_is_experiment (path) && self->document != NULL)
        return fs_fail (error, FS_ERROR_INVALID,
                        _ ("--output: an experiment is written to one file only"));
      if (fs_path_is_experiment (path))
        self->document = path;
      else if (!g_str_equal (path, "-") && fs_table_format_from_path (path) != FS_TABLE_CSV
               && !fs_output_is_picture (path))
        return fs_fail (error, FS_ERROR_INVALID, _ ("--output: “%s” does not end in one of %s"),
                        path, ".csv, .svg, .pdf, .png, " FS_EXPERIMENT_SUFFIX);
    }
  if (!fs_option_parse (&figure_option, texts->figure, &figure, error)
      || !fs_option_parse (&fs_option_size, texts->size, &size, error))
    return FALSE;
  self->figure = (FsExperimentChart) figure;
  self->size = (FsPictureSize) size;
  return TRUE;
}

static gboolean
read_part (FsExperimentOptions *self, const char *text, GError **error)
{
  g_auto (GStrv) sides = g_strsplit (text != NULL ? text : "1/1", "/", 2);
  guint64 part = 0;
  guint64 n_parts = 0;

  if (g_strv_length (sides) != 2
      || !g_ascii_string_to_unsigned (sides[1], 10, 1, FS_MAX_TRIALS, &n_parts, NULL)
      || !g_ascii_string_to_unsigned (sides[0], 10, 1, n_parts, &part, NULL))
    return fs_fail (error, FS_ERROR_INVALID, _ ("--part: “%s” is not K/N, with K from 1 to N"),
                    text);
  self->part = (guint) part;
  self->n_parts = (guint) n_parts;
  return TRUE;
}

static gboolean
read_texts (FsExperimentOptions *self, const Texts *texts, GError **error)
{
  double threads;

  if (!read_design (self, texts, error) || !read_tables (self, texts, error)
      || !read_outputs (self, texts, error) || !read_part (self, texts->part, error)
      || !fs_option_parse (&fs_option_threads, texts->threads, &threads, error))
    return FALSE;
  self->threads = (guint) threads;
  return TRUE;
}

gboolean
fs_experiment_options_parse (FsExperimentOptions *self, const FsCommand *command,
                             const char *const *arguments, FsExit *status)
{
  g_auto (Texts) texts = { 0 };
  const GOptionEntry entries[] = {
    FS_OPTION_VALUE (
        "preset", 0, &texts.preset,
        N_ ("The thesis’s study or Taillard’s benchmark, which the other options change"),
        "thesis|taillard"),
    FS_OPTION_VALUE ("family", 0, &texts.families, N_ ("Families: F1 to F8, line and taillard"),
                     "F1,F2…"),
    FS_OPTION_VALUE ("jobs", 0, &texts.sizes, N_ ("Numbers of jobs (default: 20,50,100,150)"),
                     "N,N…"),
    FS_OPTION_VALUE ("machines", 0, &texts.machines,
                     N_ ("Numbers of dedicated machines (default: 5,10), or of machines in a line"),
                     "M,M…"),
    FS_OPTION_VALUE ("count", 0, &texts.count, N_ ("Instances of each combination (default: 20)"),
                     "N"),
    FS_OPTION_VALUE ("seed", 0, &texts.seed, N_ ("The seed of the first of them (default: 1)"),
                     "N"),
    FS_OPTION_VALUE ("folder", 0, &texts.folder, N_ ("Take the files of a folder instead"),
                     N_ ("FOLDER")),
    FS_READ_OPTIONS (&texts.reading),
    FS_OPTION_LIST (
        "method", &texts.methods,
        N_ ("Such as ts1:kicks=off; may be repeated (default: the thesis’s, and optimal)"),
        N_ ("METHOD")),
    FS_OPTION_PROGRAMS (&texts.programs),
    FS_OPTION_VALUE (
        "sweep", 0, &texts.sweep,
        N_ ("Run the methods with several values of a parameter, as in list-length=2..20"),
        N_ ("PARAMETER=VALUES")),
    FS_OPTION_BUDGET (&texts.budget),
    FS_OPTION_LIST (
        "open", &self->opened,
        N_ ("Take the design and the runs of a saved experiment; repeat it to merge parts"),
        N_ ("FILE")),
    FS_OPTION_VALUE ("part", 0, &texts.part, N_ ("Run only one share of the instances"), "K/N"),
    FS_OPTION_VALUE ("threads", 0, &texts.threads,
                     N_ ("Instances to run at once (default: one for each core)"), "N"),
    FS_OPTION_LIST (
        "table", &self->tables,
        N_ ("gap (default), at-bound, shares, time, heuristics, bounds, first-best, worsening, best-known, ranking, pairs, settings or all; may be repeated"),
        N_ ("TABLE")),
    FS_OPTION_VALUE ("by", 0, &texts.by,
                     N_ ("Group the columns by any of family, machines and jobs"), "family,jobs"),
    FS_OPTION_VALUE ("format", 0, &texts.format,
                     N_ ("Of the tables: text (default), csv, latex or markdown"), N_ ("FORMAT")),
    FS_OPTION_LIST ("hide", &self->hidden,
                    N_ ("Leave a method out of the tables and the picture; may be repeated"),
                    N_ ("METHOD")),
    { "output", 'o', 0, G_OPTION_ARG_FILENAME_ARRAY, &self->outputs,
      N_ ("Write the experiment as it goes (.flowshop-experiment), a row for each run (.csv) or a picture; may be repeated"),
      N_ ("OUT") },
    FS_OPTION_VALUE ("figure", 0, &texts.figure, N_ ("What a picture shows (default: ranks)"),
                     "ranks|boxes|profile|sweep"),
    FS_OPTION_SIZE (&texts.size),
    G_OPTION_ENTRY_NULL,
  };
  g_auto (GStrv) operands = fs_command_parse (command, entries, arguments, status);
  g_autoptr (GError) error = NULL;

  self->design = choose_preset (&texts);
  if (operands == NULL)
    return FALSE;
  if (read_texts (self, &texts, &error))
    return TRUE;
  *status = fs_command_refuse (command, "%s", error->message);
  return FALSE;
}

void
fs_experiment_options_clear (FsExperimentOptions *self)
{
  g_clear_pointer (&self->design, fs_experiment_design_free);
  g_clear_pointer (&self->tables, g_strfreev);
  g_clear_pointer (&self->opened, g_strfreev);
  g_clear_pointer (&self->hidden, g_strfreev);
  g_clear_pointer (&self->outputs, g_strfreev);
}
