#include "fs-report.h"

#include <glib/gi18n-lib.h>

#include "fs-console.h"
#include "fs-due-dates.h"
#include "fs-run.h"
#include "fs-schedule-json.h"
#include "fs-schedule-table.h"
#include "fs-settings-json.h"
#include "fs-settings-text.h"
#include "fs-taillard.h"
#include "fs-text-table.h"

/* Scripts rely on the ids. */
static const FsChoice endings[] = {
  [FS_ENDING_COMPLETE] = { "complete", N_ ("ran to the end") },
  [FS_ENDING_BOUND] = { "bound", N_ ("met the bound") },
  [FS_ENDING_LOCAL_OPTIMUM] = { "local_optimum", N_ ("no move improves") },
  [FS_ENDING_TIME_LIMIT] = { "time_limit", N_ ("reached the time limit") },
  [FS_ENDING_STOPPED] = { "interrupted", N_ ("interrupted") },
  [FS_ENDING_BUDGET] = { "budget", N_ ("spent its budget") },
  [FS_ENDING_FAILED] = { "failed", N_ ("failed") },
};

static FsVerdict
judge (const FsReport *self)
{
  if (self->result == NULL)
    return fs_proof_judge (fs_bounds_get_proof (*self->bounds), self->schedule);

  /* A search among all schedules is not done with the best of the orders. */
  FsProof proof = self->result->proved;

  if (fs_settings_get_scope (self->settings) == FS_SCOPE_ALL)
    proof = fs_proof_from_bound (proof.bounds[FS_SCOPE_ALL]);
  return fs_proof_judge (proof, self->schedule);
}

static gboolean
has_seed (const FsSettings *settings)
{
  return fs_method_find_param (settings->method, fs_param_seed.id) != NULL;
}

static guint32
get_seed (const FsSettings *settings)
{
  return (guint32) fs_settings_get (settings, &fs_param_seed);
}

static const char *
job_name (const FsSchedule *schedule, guint job)
{
  return schedule->instance->rows[job].name;
}

static void
add_json_run (FsJson *json, const FsSettings *settings, const FsResult *result)
{
  const FsSettings resolved = fs_settings_resolve (settings, result->schedule->instance);

  fs_json_add_string (json, "method", settings->method->id);
  if (has_seed (settings))
    fs_json_add_count (json, "seed", get_seed (settings));
  else
    fs_json_add_null (json, "seed");
  fs_json_add_count (json, "iterations", result->iterations);
  fs_json_add_count (json, "evaluations", result->evaluations);
  fs_json_add_real (json, "seconds", result->seconds);
  fs_json_add_string (json, "ending", endings[result->ending].id);
  fs_json_add_parameters (json, &resolved);
}

static void
add_json_stages (FsJson *json, const FsSchedule *schedule, guint job)
{
  fs_json_begin_array (json, "stages");
  for (guint stage = 0; stage < schedule->instance->shop->n_stages; stage++)
    {
      const FsOperation *operation = fs_schedule_get_operation (schedule, job, stage);

      fs_json_begin_object (json, NULL);
      fs_json_add_string (json, "machine",
                          fs_instance_machine_name (schedule->instance, job, stage));
      fs_json_add_time (json, "start", operation->start);
      fs_json_add_time (json, "end", operation->end);
      fs_json_end_object (json);
    }
  fs_json_end_array (json);
}

static void
add_json_operation (FsJson *json, const FsSchedule *schedule, guint job)
{
  fs_json_begin_object (json, NULL);
  fs_json_add_string (json, "job", job_name (schedule, job));
  fs_json_add_string (json, "type", schedule->instance->rows[job].type);
  for (guint stage = 0; fs_shop_is_thesis_shop (schedule->instance->shop) && stage < 2; stage++)
    {
      const FsOperation *operation = fs_schedule_get_operation (schedule, job, stage);

      fs_json_add_time (json, fs_stage_key (stage, FS_OPERATION_START).str, operation->start);
      fs_json_add_time (json, fs_stage_key (stage, FS_OPERATION_END).str, operation->end);
    }
  fs_json_add_time (json, "delivered", fs_schedule_get_delivery (schedule, job));
  if (schedule->instance->rows[job].has_due)
    {
      fs_json_add_time (json, "due", schedule->instance->rows[job].due);
      fs_json_add_time (json, "tardiness", fs_schedule_get_tardiness (schedule, job));
    }
  add_json_stages (json, schedule, job);
  fs_json_end_object (json);
}

static void
add_json_path (FsJson *json, const FsSchedule *schedule)
{
  fs_json_begin_array (json, "critical_operations");
  for (const FsSegment *work = schedule->path + 1; work->kind == FS_SEGMENT_WORK; work++)
    {
      const guint *job = schedule->queues[work->machine].jobs;

      while (*job != work->first)
        job++;
      do
        {
          fs_json_begin_object (json, NULL);
          fs_json_add_string (json, "job", job_name (schedule, *job));
          fs_json_add_count (json, "stage", work->stage + 1);
          fs_json_end_object (json);
        }
      while (*job++ != work->last);
    }
  fs_json_end_array (json);
}

static void
add_json_due_dates (FsJson *json, const FsSchedule *schedule)
{
  const FsDueSummary summary = fs_schedule_summarise_due_dates (schedule);

  fs_json_add_real (json, "flow_time", summary.flow_time);
  fs_json_add_real (json, "tardiness", summary.tardiness);
  fs_json_add_count (json, "late_jobs", summary.n_late);
  fs_json_add_real (json, "max_lateness", fs_time_to_units (summary.max_lateness));
}

void
fs_report_add_best_known (FsJson *json, const FsInstance *instance)
{
  const guint number = fs_taillard_identify (instance);

  if (number == 0)
    return;
  fs_json_add_string (json, "benchmark", fs_taillard_describe (number).name);
  fs_json_add_time (json, "best_known", fs_taillard_describe (number).best_known);
}

static void
add_json_schedule (FsJson *json, const FsSchedule *schedule)
{
  const FsSegment *delivery = &schedule->path[schedule->n_segments - 1];

  fs_json_add_order (json, schedule);

  fs_json_begin_array (json, "operations");
  for (guint i = 0; i < schedule->length; i++)
    add_json_operation (json, schedule, schedule->order[i]);
  fs_json_end_array (json);

  add_json_path (json, schedule);
  if (!fs_shop_is_thesis_shop (schedule->instance->shop))
    return;

  fs_json_begin_object (json, "critical_path");
  fs_json_add_string (json, "u", job_name (schedule, schedule->path[0].first));
  fs_json_add_string (json, "v", job_name (schedule, delivery[-1].first));
  fs_json_add_string (json, "w", job_name (schedule, delivery->first));
  fs_json_end_object (json);

  fs_json_add_boolean (json, "overtakes", schedule->overtakes);
  fs_json_add_machine_orders (json, schedule);
}

static void
print_json (const FsReport *self)
{
  const FsTime makespan = self->schedule->makespan;
  const FsVerdict verdict = judge (self);
  g_autoptr (FsJson) json = fs_json_new ();

  fs_json_add_string (json, "file", self->file);
  fs_json_add_time (json, "makespan", makespan);
  fs_json_add_time (json, "lower_bound", verdict.bound);
  fs_json_add_string (json, "lower_bound_scope", fs_scope_id (verdict.scope));
  fs_json_add_real (json, "gap", fs_gap (makespan, verdict.bound));
  if (fs_shop_is_thesis_shop (self->schedule->instance->shop))
    fs_json_add_real (json, "thesis_gap", fs_gap (makespan, self->bounds->thesis));
  fs_json_add_boolean (json, "optimal", verdict.is_optimal);
  fs_json_add_string (json, "scope", verdict.is_optimal ? fs_scope_id (verdict.scope) : NULL);
  fs_report_add_best_known (json, self->schedule->instance);
  if (self->schedule->instance->has_due_dates)
    add_json_due_dates (json, self->schedule);
  if (self->result != NULL)
    add_json_run (json, self->settings, self->result);
  add_json_schedule (json, self->schedule);
  fs_print ("%s", fs_json_finish (json));
}

static void
add_job_row (FsTextTable *table, const FsSchedule *schedule, guint job)
{
  const FsShop *shop = schedule->instance->shop;

  fs_text_table_add (table, job_name (schedule, job));
  for (guint stage = 0; stage < shop->n_stages; stage++)
    {
      const FsOperation *operation = fs_schedule_get_operation (schedule, job, stage);

      if (shop->stages[stage].kind == FS_STAGE_BY_TYPE)
        fs_text_table_add (table, shop->machines[operation->machine].name);
      fs_text_table_add_row (table, fs_time_label (operation->start).str,
                             fs_time_label (operation->end).str, NULL);
    }
  fs_text_table_add (table, fs_time_label (fs_schedule_get_delivery (schedule, job)).str);
}

static void
print_operations (const FsSchedule *schedule)
{
  const FsShop *shop = schedule->instance->shop;
  g_autoptr (GString) alignments = g_string_new ("l");

  for (guint stage = 0; stage < shop->n_stages; stage++)
    g_string_append (alignments, shop->stages[stage].kind == FS_STAGE_BY_TYPE ? "lrr" : "rr");

  g_autoptr (FsTextTable) table = fs_text_table_new (g_string_append_c (alignments, 'r')->str);

  fs_text_table_add (table, _ ("Job"));
  for (guint stage = 0; stage < shop->n_stages; stage++)
    {
      g_autofree char *start = fs_stage_heading (shop, stage, FS_OPERATION_START);
      g_autofree char *end = fs_stage_heading (shop, stage, FS_OPERATION_END);

      if (shop->stages[stage].kind == FS_STAGE_BY_TYPE)
        fs_text_table_add (table, _ ("Machine"));
      fs_text_table_add_row (table, start, end, NULL);
    }
  fs_text_table_add (table, _ ("Delivered"));
  for (guint i = 0; i < schedule->length; i++)
    add_job_row (table, schedule, schedule->order[i]);
  fs_text_table_print (table);
}

static void
print_machine_orders (const FsSchedule *schedule)
{
  const FsInstance *instance = schedule->instance;
  g_autoptr (FsTextTable) table = fs_text_table_new ("ll");

  fs_text_table_add_row (table, _ ("Machine"), _ ("Order"), NULL);
  for (guint i = 0; i < instance->shop->n_machines; i++)
    if (fs_shop_allows_overtaking (instance->shop, instance->shop->machines[i].stage))
      {
        g_autofree char *order =
            fs_order_to_text (instance, schedule->queues[i].jobs, schedule->queues[i].length);

        fs_text_table_add_row (table, instance->shop->machines[i].name, order, NULL);
      }
  fs_text_table_print (table);
}

static void
add_run_rows (FsTextTable *table, const FsSettings *settings, const FsResult *result)
{
  const FsMethod *method = settings->method;
  FsSettings resolved = fs_settings_resolve (settings, result->schedule->instance);

  fs_settings_set (&resolved, &fs_param_seed, fs_param_seed.default_value);

  g_autofree char *changes = fs_settings_list_changes (&resolved);
  fs_text_table_add (table, _ ("Method"));
  fs_text_table_add_printf (table, "%s (%s)", fs_method_get_name (method), method->id);
  if (changes[0] != '\0')
    fs_text_table_add_row (table, _ ("Parameters"), changes, NULL);
  if (has_seed (settings))
    {
      fs_text_table_add (table, _ ("Seed"));
      fs_text_table_add_printf (table, "%u", get_seed (settings));
    }
  if (!fs_method_is_heuristic (method))
    {
      fs_text_table_add (table, _ ("Iterations"));
      fs_text_table_add_printf (table, "%u", result->iterations);
    }
  fs_text_table_add (table, _ ("Time"));
  /* Translators: seconds, then why the run ended, such as “met the bound”. */
  fs_text_table_add_printf (table, _ ("%.3f s, %s"), result->seconds,
                            _ (endings[result->ending].name));
}

static void
add_remarks (FsTextTable *table, const FsReport *self)
{
  const FsInstance *instance = self->schedule->instance;
  const FsMethod *method = self->result != NULL ? self->settings->method : NULL;
  const char *remark = method != NULL && method->remark != NULL ? method->remark (instance) : NULL;
  const guint number = fs_taillard_identify (instance);

  if (number > 0)
    {
      const FsTaillard about = fs_taillard_describe (number);

      fs_text_table_add (table, _ ("Best known"));
      /* Translators: as in “2297 for ta021; this is 4.92 % above”. */
      fs_text_table_add_printf (table, _ ("%s for %s; this is %.2f %% above"),
                                fs_time_label (about.best_known).str, about.name,
                                fs_gap (self->schedule->makespan, about.best_known));
    }
  if (instance->has_due_dates)
    {
      const FsDueSummary summary = fs_schedule_summarise_due_dates (self->schedule);

      fs_text_table_add (table, _ ("Late jobs"));
      fs_text_table_add_printf (table, "%u", summary.n_late);
      fs_text_table_add (table, _ ("Total tardiness"));
      fs_text_table_add_printf (table, "%.12g", summary.tardiness);
    }
  if (remark != NULL)
    fs_text_table_add_row (table, _ ("Theory"), remark, NULL);
}

static void
print_summary (const FsReport *self)
{
  const FsSchedule *schedule = self->schedule;
  const FsVerdict verdict = judge (self);
  g_autofree char *sum = fs_schedule_path_sum (schedule);
  g_autofree char *corners = fs_schedule_path_corners (schedule);
  g_autoptr (FsTextTable) table = fs_text_table_new ("ll");

  fs_text_table_add_row (table, _ ("File"), self->file, NULL);
  if (self->result != NULL)
    add_run_rows (table, self->settings, self->result);
  fs_text_table_add (table, _ ("Critical path"));
  fs_text_table_add_printf (table, "%s (%s)", sum, corners);
  fs_text_table_add_row (table, _ ("Makespan"), fs_time_label (schedule->makespan).str, NULL);
  fs_text_table_add (table, _ ("Lower bound"));
  fs_text_table_add_printf (
      table, verdict.scope == FS_SCOPE_ALL ? "%s" : _ ("%s, for permutation schedules"),
      fs_time_label (verdict.bound).str);
  fs_text_table_add (table, _ ("Gap"));
  if (verdict.is_optimal)
    fs_text_table_add (table, verdict.scope == FS_SCOPE_ALL
                                  ? _ ("none: optimal among all schedules")
                                  : _ ("none: optimal among permutation schedules"));
  else
    fs_text_table_add_printf (table, _ ("%.2f %%"), fs_gap (schedule->makespan, verdict.bound));
  add_remarks (table, self);
  fs_text_table_print (table);
}

void
fs_report_separate (void)
{
  static gboolean follows_another;

  if (follows_another)
    fs_print ("\n");
  follows_another = TRUE;
}

void
fs_report_print (const FsReport *self, gboolean as_json)
{
  if (as_json)
    {
      print_json (self);
      return;
    }

  /* The figures come last, where they stay in sight however many jobs there are. */
  fs_report_separate ();
  print_operations (self->schedule);
  fs_print ("\n");
  if (self->schedule->overtakes)
    {
      print_machine_orders (self->schedule);
      fs_print ("\n");
    }
  print_summary (self);
}
