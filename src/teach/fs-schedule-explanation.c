#include "fs-schedule-explanation.h"

#include <glib/gi18n-lib.h>

char *
fs_explain_wait (const FsSchedule *schedule, guint job, guint stage)
{
  const FsInstance *instance = schedule->instance;
  const FsOperation *operation = fs_schedule_get_operation (schedule, job, stage);
  const FsTime wait = operation->start - fs_schedule_get_arrival (schedule, job, stage);
  const char *machine = fs_instance_machine_name (instance, job, stage);

  if (wait > 0)
    return g_strdup_printf (_ ("Waits %s for %s, until %s ends."), fs_time_label (wait).str,
                            machine, instance->rows[operation->previous].name);
  if (stage > FS_FIRST_STAGE)
    return g_strdup_printf (_ ("%s is free: it waits only for %s."), machine,
                            fs_instance_machine_name (instance, job, stage - 1));
  return g_strdup_printf (operation->start > 0 ? _ ("%s is free: it waits only for its release.")
                                               : _ ("Starts on %s at once."),
                          machine);
}

char *
fs_explain_segment (const FsSchedule *schedule, const FsSegment *segment)
{
  const FsInstance *instance = schedule->instance;
  const char *machine = instance->shop->machines[segment->machine].name;
  const char *first = instance->rows[segment->first].name;

  if (segment->kind == FS_SEGMENT_RELEASE)
    return g_strdup_printf (_ ("Release of %s"), first);
  if (segment->kind == FS_SEGMENT_DELIVERY)
    return g_strdup_printf (_ ("Delivery of %s"), first);
  /* Translators: a machine, and the job or jobs that it runs. */
  if (segment->first == segment->last)
    return g_strdup_printf (_ ("%s: %s"), machine, first);
  return g_strdup_printf (_ ("%s: %s to %s"), machine, first, instance->rows[segment->last].name);
}
