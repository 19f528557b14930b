#include "fs-schedule-explanation.h"

#include <glib/gi18n-lib.h>

static char *
explain_common_wait (const FsSchedule *schedule, guint job)
{
  const FsJobRow *rows = schedule->instance->rows;
  const FsTiming *timing = &schedule->timings[job];
  const FsTime wait = timing->start1 - rows[job].r;

  if (wait > 0)
    return g_strdup_printf (_ ("Waits %s for Mc, until %s ends."), fs_time_label (wait).str,
                            rows[schedule->order[timing->position - 1]].name);
  return g_strdup (rows[job].r > 0 ? _ ("Mc is free: it waits only for its release.")
                                   : _ ("Starts on Mc at once."));
}

char *
fs_explain_wait (const FsSchedule *schedule, guint job, FsStage stage)
{
  if (stage == FS_STAGE_COMMON)
    return explain_common_wait (schedule, job);

  const FsInstance *instance = schedule->instance;
  const FsTiming *timing = &schedule->timings[job];
  const FsTime wait = timing->start2 - timing->end1;
  g_autofree char *machine = fs_instance_machine_name (instance, instance->jobs[job].type);

  if (wait > 0)
    return g_strdup_printf (_ ("Waits %s for %s, until %s ends."), fs_time_label (wait).str,
                            machine, instance->rows[timing->previous2].name);
  return g_strdup_printf (_ ("%s is free: it waits only for Mc."), machine);
}

static char *
explain_stretch (const char *machine, const FsJobRow *first, const FsJobRow *last)
{
  /* Translators: a machine, and the job or jobs that it runs. */
  if (first == last)
    return g_strdup_printf (_ ("%s: %s"), machine, first->name);
  return g_strdup_printf (_ ("%s: %s to %s"), machine, first->name, last->name);
}

char *
fs_explain_term (const FsSchedule *schedule, FsPathTerm term)
{
  const FsInstance *instance = schedule->instance;
  const FsCriticalPath *path = &schedule->path;

  if (term == FS_TERM_RELEASE)
    return g_strdup_printf (_ ("Release of %s"), instance->rows[path->u].name);
  if (term == FS_TERM_DELIVERY)
    return g_strdup_printf (_ ("Delivery of %s"), instance->rows[path->w].name);
  if (term == FS_TERM_COMMON)
    return explain_stretch (_ ("Mc"), &instance->rows[path->u], &instance->rows[path->v]);

  g_autofree char *machine = fs_instance_machine_name (instance, instance->jobs[path->v].type);
  return explain_stretch (machine, &instance->rows[path->v], &instance->rows[path->w]);
}
