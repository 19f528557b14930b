#include "fs-experiment-run.h"

#include <glib/gi18n-lib.h>
#include <pthread.h>
#include <time.h>

#include "fs-error.h"
#include "fs-family.h"
#include "fs-stop.h"
#include "fs-taillard.h"

/* What the threads share. */
typedef struct
{
  FsExperiment *experiment;
  const FsExperimentRequest *request;
  atomic_uint n_taken;
  atomic_bool is_abandoned;
} Crew;

typedef struct
{
  Crew *crew;
  gboolean reports_progress;
  pthread_t thread;
} Worker;

static gboolean
is_stopped (const Crew *crew)
{
  return fs_stop_is_raised (crew->request->stop) || crew->is_abandoned;
}

static void
report_progress (const FsProgress *progress G_GNUC_UNUSED, gpointer data)
{
  const Worker *worker = data;
  const FsExperimentRequest *request = worker->crew->request;

  if (worker->reports_progress && request->on_progress != NULL)
    request->on_progress (request->progress_data);
}

static void
report_news (Crew *crew, const FsTrial *trial, guint news)
{
  if (crew->request->on_news != NULL
      && !crew->request->on_news (trial, news, crew->request->news_data))
    crew->is_abandoned = TRUE;
}

static double
read_thread_clock (void)
{
  struct timespec now = { 0 };

  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &now);
  return (double) now.tv_sec + (double) now.tv_nsec / 1e9;
}

static void
run_method (Worker *worker, FsTrial *trial, FsInstance *instance, guint method)
{
  const FsExperiment *experiment = worker->crew->experiment;
  const FsSettings *settings = fs_experiment_get_method (experiment, method);
  const double started = read_thread_clock ();
  g_autoptr (FsResult) result = fs_solve (&(FsRequest){
      .instance = instance,
      .settings = *settings,
      .budget = experiment->design->budget,
      .threads = 1,
      .stop = worker->crew->request->stop,
      .on_progress = report_progress,
      .progress_data = worker,
  });
  const FsOutcome outcome = {
    .makespan = result->schedule->makespan,
    .bound = result->proved.bounds[FS_SCOPE_PERMUTATIONS],
    .iterations = result->iterations,
    .evaluations = result->evaluations,
    .seconds = settings->method->command != NULL ? result->seconds : read_thread_clock () - started,
    .overtakes = result->schedule->overtakes,
    .timed_out = result->ending == FS_ENDING_TIME_LIMIT,
    .code = result->code,
    .failure = result->failure,
  };

  if (fs_stop_is_raised (worker->crew->request->stop))
    return;
  fs_trial_set_outcome (trial, method, &outcome);
  report_news (worker->crew, trial, method);
}

static gboolean
check_file (const FsExperiment *self, const FsTrial *trial, const FsInstance *instance,
            const char *checksum, GError **error)
{
  if (trial->is_described && g_strcmp0 (trial->checksum, checksum) != 0)
    return fs_fail (error, FS_ERROR_INVALID,
                    _ ("The jobs have changed since the experiment began"));
  for (guint i = 0; i < trial->n_methods; i++)
    if (!fs_settings_check_fit (fs_experiment_get_method (self, i), instance->shop, error))
      return FALSE;
  return TRUE;
}

static FsInstance *
take_jobs (Crew *crew, FsTrial *trial, GError **error)
{
  const FsExperiment *self = crew->experiment;
  g_autoptr (GPtrArray) notes = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  g_autofree char *checksum = NULL;
  g_autoptr (FsInstance) instance =
      trial->path != NULL
          ? self->load (trial, self->load_data, notes, &checksum, error)
          : fs_family_generate (trial->family, trial->n_jobs, trial->n_machines, trial->seed);

  if (instance == NULL
      || (trial->path != NULL && !check_file (self, trial, instance, checksum, error)))
    return NULL;
  if (trial->is_described)
    return g_steal_pointer (&instance);

  const guint number = fs_taillard_identify (instance);
  g_autofree char *note = notes->len > 0 ? g_strjoinv (" ", (char **) notes->pdata) : NULL;

  fs_trial_describe (
      trial, &(FsTrial){
                 .family = instance->family,
                 .n_jobs = instance->n_jobs,
                 .n_machines = fs_shop_is_thesis_shop (instance->shop) ? instance->n_types
                                                                       : instance->shop->n_stages,
                 .checksum = checksum,
                 .notes = note,
                 .best_known = number > 0 ? fs_taillard_describe (number).best_known : 0,
                 .bounds = fs_bounds_compute (instance),
             });
  report_news (crew, trial, FS_NEWS_DESCRIPTION);
  return g_steal_pointer (&instance);
}

static gboolean
calibrate (Crew *crew, FsTrial *trial, FsInstance *instance)
{
  if (trial->is_calibrated || !fs_experiment_design_needs_calibration (crew->experiment->design))
    return TRUE;
  trial->calibration = fs_calibration_take (instance, trial->seed, crew->request->stop);
  if (is_stopped (crew))
    return FALSE;
  trial->is_calibrated = TRUE;
  report_news (crew, trial, FS_NEWS_CALIBRATION);
  return TRUE;
}

/* Returns whether it is settled. */
static gboolean
run_trial (Worker *worker, FsTrial *trial)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FsInstance) instance = take_jobs (worker->crew, trial, &error);

  if (instance == NULL)
    {
      fs_trial_give_up (trial, error != NULL ? error->message : "");
      report_news (worker->crew, trial, FS_NEWS_UNREADABLE);
      return TRUE;
    }
  for (guint i = 0; i < trial->n_methods && !is_stopped (worker->crew); i++)
    if (!trial->has_outcome[i])
      run_method (worker, trial, instance, i);
  return calibrate (worker->crew, trial, instance) && fs_trial_finish (trial);
}

static gpointer
work (gpointer data)
{
  Worker *worker = data;
  FsExperiment *experiment = worker->crew->experiment;

  for (guint turn;
       !is_stopped (worker->crew) && (turn = worker->crew->n_taken++) < experiment->turns->len;)
    {
      if (run_trial (worker, experiment->turns->pdata[turn]))
        experiment->n_settled++;
      report_progress (NULL, worker);
    }
  return NULL;
}

void
fs_experiment_run (FsExperiment *self, const FsExperimentRequest *request)
{
  const guint wanted = request->threads > 0 ? request->threads : g_get_num_processors ();
  g_autofree Worker *others = g_new (Worker, wanted);
  Crew crew = { .experiment = self, .request = request };
  guint n_others = 0;

  /* If a thread is refused, those that there are do its share. */
  for (; n_others + 1 < MIN (wanted, self->turns->len); n_others++)
    {
      others[n_others] = (Worker){ .crew = &crew };
      if (pthread_create (&others[n_others].thread, NULL, work, &others[n_others]) != 0)
        break;
    }
  work (&(Worker){ .crew = &crew, .reports_progress = TRUE });
  for (guint i = 0; i < n_others; i++)
    pthread_join (others[i].thread, NULL);
}
