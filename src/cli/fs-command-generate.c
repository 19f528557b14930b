/* “flowshop generate” makes random jobs, or one of Taillard's instances. */
#include <glib/gi18n-lib.h>

#include "fs-error.h"
#include "fs-family.h"
#include "fs-output.h"
#include "fs-run.h"
#include "fs-taillard.h"

static const FsParam jobs_option = {
  .id = "jobs",
  .kind = FS_PARAM_INTEGER,
  .min = 1,
  .max = FS_MAX_JOBS,
};

static const FsParam machines_option = {
  .id = "machines",
  .kind = FS_PARAM_INTEGER,
  .min = 1,
  .max = FS_MAX_TYPES,
};

/* As they were typed. */
typedef struct
{
  char *taillard;
  char *family;
  char *jobs;
  char *machines;
  char *seed;
  char *output;
} Options;

static void
options_clear (Options *self)
{
  g_free (self->taillard);
  g_free (self->family);
  g_free (self->jobs);
  g_free (self->machines);
  g_free (self->seed);
  g_free (self->output);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, options_clear)

static FsInstance *
generate_taillard (const Options *options, GError **error)
{
  const guint number = fs_taillard_parse (options->taillard);

  if (options->family != NULL || options->jobs != NULL || options->machines != NULL
      || options->seed != NULL)
    fs_fail (error, FS_ERROR_INVALID,
             _ ("--taillard takes the place of --family, --jobs, --machines and --seed"));
  else if (number == 0)
    fs_fail (error, FS_ERROR_INVALID, _ ("--taillard: “%s” is not one of ta001 to ta120"),
             options->taillard);
  else
    return fs_taillard_generate (number);
  return NULL;
}

static FsInstance *
generate (const Options *options, GError **error)
{
  const FsFamily family = fs_family_from_name (options->family);
  double n_jobs;
  double n_machines;
  double seed;

  if (family == FS_FAMILY_NONE || family == FS_FAMILY_TAILLARD)
    {
      fs_fail (error, FS_ERROR_INVALID, _ ("--family: “%s” is not one of F1 to F8 and line"),
               options->family);
      return NULL;
    }
  if (!fs_option_parse (&jobs_option, options->jobs, &n_jobs, error)
      || !fs_option_parse (&machines_option, options->machines, &n_machines, error)
      || !fs_option_parse (&fs_param_seed, options->seed, &seed, error)
      || !fs_family_check_size (family, (guint) n_jobs, (guint) n_machines, error))
    return NULL;
  return fs_family_generate (family, (guint) n_jobs, (guint) n_machines, (guint32) seed);
}

static FsExit
run (const FsCommand *self, const char *const *arguments)
{
  g_auto (Options) options = { 0 };
  const GOptionEntry entries[] = {
    FS_OPTION_VALUE (
        "family", 0, &options.family,
        N_ ("F1 to F5 are the thesis’s, F6 to F8 are harder, and line has machines in a row"),
        "F1..F8|line"),
    FS_OPTION_VALUE ("jobs", 0, &options.jobs, N_ ("The number of jobs"), "N"),
    FS_OPTION_VALUE ("machines", 0, &options.machines,
                     N_ ("The number of dedicated machines, or of machines in a line"), "M"),
    FS_OPTION_VALUE ("seed", 0, &options.seed,
                     N_ ("The same seed gives the same jobs (default: 1)"), "N"),
    FS_OPTION_VALUE ("taillard", 0, &options.taillard,
                     N_ ("One of Taillard’s 120 benchmark instances instead"), "1..120"),
    FS_OPTION_OUTPUT (&options.output),
    G_OPTION_ENTRY_NULL,
  };
  FsExit status;
  g_auto (GStrv) operands = fs_command_parse (self, entries, arguments, &status);
  g_autoptr (GError) error = NULL;

  if (operands == NULL)
    return status;
  if (options.taillard == NULL
      && (options.family == NULL || options.jobs == NULL || options.machines == NULL))
    return fs_command_refuse (self, _ ("--family, --jobs and --machines are all needed"));
  if (!fs_output_check_jobs_suffix (options.output, &error))
    return fs_command_refuse (self, "%s", error->message);

  g_autoptr (FsInstance) instance =
      options.taillard != NULL ? generate_taillard (&options, &error) : generate (&options, &error);
  if (instance == NULL)
    return fs_command_refuse (self, "%s", error->message);

  g_autoptr (FsStudy) study = fs_study_new_for_jobs (instance);
  return fs_output_write_study (study, options.output);
}

const FsCommand fs_command_generate = {
  .name = "generate",
  .summary = N_ ("Make random jobs, or a benchmark instance"),
  .examples = "  flowshop generate --family F3 --jobs 100 --machines 5\n"
              "  flowshop generate --family F7 --jobs 50 --machines 10 --seed 2 --output hard.csv\n"
              "  flowshop generate --family line --jobs 12 --machines 4\n"
              "  flowshop generate --taillard 21\n",
  .run = run,
};
