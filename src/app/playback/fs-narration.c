#include "fs-narration.h"

#include <glib/gi18n.h>

static char *
narrate_proof (const FsPlayback *playback, const FsEvent *last)
{
  const FsScope scope = fs_trace_get_scope (playback->trace);
  FsProof proof;

  if (!fs_trace_find_proof (playback->trace, playback->frame, &proof))
    return g_strdup (_ ("Stopped before any proof. The start is kept."));
  if (last->makespan == proof.bounds[FS_SCOPE_ALL])
    return g_strdup_printf (
        _ ("Best and bound have met: this schedule ends at %s, and none can end sooner."),
        fs_time_label (last->makespan).str);
  if (last->makespan == proof.bounds[scope])
    return g_strdup_printf (
        _ ("Best and bound have met: this order ends at %s, and every shorter one is ruled out."),
        fs_time_label (last->makespan).str);
  return g_strdup_printf (!playback->stopped && last->ending == FS_ENDING_TIME_LIMIT
                              ? _ ("Out of time. The optimum lies between %s and %s.")
                              : _ ("Stopped. The optimum lies between %s and %s."),
                          fs_time_label (proof.bounds[scope]).str,
                          fs_time_label (last->makespan).str);
}

static char *
narrate_idle_search (const FsPlayback *playback, const FsEvent *last)
{
  if (playback->stopped || last->ending == FS_ENDING_STOPPED)
    return g_strdup (_ ("Stopped before the first move. The start is kept."));
  if (fs_trace_get_instance (playback->trace)->n_jobs == 1)
    return g_strdup (_ ("With one job there is nothing to reorder."));
  if (last->ending == FS_ENDING_BOUND && last->makespan < playback->before)
    return g_strdup (_ ("The order that it began with meets the lower bound, so none is better."));
  if (last->ending == FS_ENDING_BOUND)
    return g_strdup (_ ("This order already meets the lower bound, so none is better."));
  return g_strdup (_ ("No single move improves the order that it began with."));
}

static char *
narrate_program (const FsPlayback *playback, const FsEvent *last)
{
  const guint count = last->iteration;

  if (last->kind == FS_EVENT_FINISH && last->ending == FS_ENDING_BOUND)
    return g_strdup (_ ("Its order meets the lower bound, so none is better."));
  return g_strdup_printf (ngettext ("It printed %u order, after %.2f s.",
                                    "It printed %u orders, and the best after %.2f s.", count),
                          count, fs_trace_get_event (playback->trace, last->best_event)->seconds);
}

static char *
narrate_result (const FsPlayback *playback, const FsEvent *last)
{
  const FsMethod *method = playback->settings->method;
  const guint found_at = fs_trace_get_event (playback->trace, last->best_event)->iteration;
  const gboolean stopped = playback->stopped || last->ending == FS_ENDING_STOPPED;
  const guint count = last->iteration;

  if (fs_method_is_heuristic (method) && stopped)
    return g_strdup (_ ("Stopped. Jobs that were yet to be placed come last."));
  if (fs_method_is_heuristic (method))
    return g_strdup_printf (_ ("%s. Press Play to see it step by step."), _ (method->description));
  if (method->is_exact && (count > 0 || last->ending != FS_ENDING_BOUND))
    return narrate_proof (playback, last);
  if (method->command != NULL)
    return narrate_program (playback, last);
  if (count == 0)
    return narrate_idle_search (playback, last);
  if (!stopped && last->ending == FS_ENDING_BOUND && method->group == &fs_group_tree_search)
    return g_strdup (_ ("Every shorter order is ruled out."));
  if (!stopped && last->ending == FS_ENDING_BOUND)
    return g_strdup_printf (_ ("It met the lower bound at iteration %u, so no order is better."),
                            count);

  GString *text = g_string_new (NULL);
  if (stopped)
    g_string_printf (text, _ ("Stopped at iteration %u."), count);
  else if (last->ending == FS_ENDING_LOCAL_OPTIMUM)
    g_string_append (text, _ ("No move improves this order."));
  else
    g_string_printf (
        text, ngettext ("Finished after %u iteration.", "Finished after %u iterations.", count),
        count);

  if (found_at > 0 && !fs_trace_is_full (playback->trace))
    {
      g_string_append_c (text, ' ');
      g_string_append_printf (text, _ ("The best came at iteration %u."), found_at);
    }

  const FsEvent *step = fs_trace_get_event (
      playback->trace, playback->frame - (last->kind == FS_EVENT_FINISH ? 1 : 0));
  if (method->event_data == FS_EVENT_DATA_TABU && step->kind == FS_EVENT_MOVE
      && step->tabu.cycle_length > 0)
    {
      g_string_append_c (text, ' ');
      g_string_append_printf (text, _ ("It ended caught in a cycle of length %u."),
                              step->tabu.cycle_length);
    }
  return g_string_free (text, FALSE);
}

static FsTime
get_best (const FsPlayback *playback)
{
  return fs_trace_get_event (playback->trace,
                             fs_trace_get_event (playback->trace, playback->length - 1)->best_event)
      ->makespan;
}

static char *
narrate_gain (const FsPlayback *playback)
{
  const char *name = fs_method_get_name (playback->settings->method);
  const FsTime after = get_best (playback);

  if (after == playback->before)
    /* Translators: a method, and a makespan. */
    return g_strdup_printf (_ ("%s: no gain on %s."), name, fs_time_label (after).str);
  /* Translators: a method, two makespans, and their difference. */
  return g_strdup_printf (after < playback->before
                              ? _ ("%s: from %s to %s, a gain of %s.")
                              : _ ("%s: from %s to %s, a loss of %s that Undo takes back."),
                          name, fs_time_label (playback->before).str, fs_time_label (after).str,
                          fs_time_label (ABS (playback->before - after)).str);
}

char *
fs_narrate (const FsPlayback *playback, const FsStep *step)
{
  if (playback->length == 0)
    return g_strdup (_ ("Building the first order…"));

  const FsEvent *event = fs_trace_get_event (playback->trace, playback->frame);

  if (fs_playback_shows_result (playback))
    {
      g_autofree char *gain = narrate_gain (playback);
      g_autofree char *result = narrate_result (playback, event);

      return g_strjoin (" ", gain, result, NULL);
    }
  if (playback->frame + 1 == playback->length && playback->settings->method->command != NULL
      && !playback->complete)
    return g_strdup_printf (
        _ ("The program runs until its time limit, or until you press Stop. Its best so far is %s."),
        fs_time_label (event->makespan).str);
  if (playback->frame + 1 == playback->length && fs_trace_is_full (playback->trace))
    return g_strdup (_ ("The search goes on, but it is too long to record any further."));
  return g_strdup (step != NULL ? step->sentence : "");
}

static void
append_hand_move (GString *text, const FsHeldJob *hold)
{
  const FsReorder *reorder = hold->reorder;
  const FsInstance *instance = reorder->base->instance;
  const FsTime change = reorder->makespans[hold->position] - reorder->base->makespan;
  const char *machine = fs_shop_is_thesis_shop (instance->shop)
                            ? fs_instance_machine_name (instance, reorder->job, reorder->stage)
                            /* Translators: as in “J1 before J2 on every machine”. */
                            : _ ("every machine");

  if (hold->grip == FS_GRIP_SUGGESTION)
    g_string_append_printf (text, "%s ", _ ("Best move:"));
  g_string_append_printf (
      text,
      hold->position < reorder->from ? _ ("%s before %s on %s, from position %u to %u.")
                                     : _ ("%s after %s on %s, from position %u to %u."),
      instance->rows[reorder->job].name, instance->rows[reorder->queue[hold->position]].name,
      machine, reorder->from + 1, hold->position + 1);
  g_string_append_c (text, ' ');
  if (change == 0)
    g_string_append (text, _ ("The makespan stays."));
  else
    g_string_append_printf (text, change < 0 ? _ ("Shorter by %s.") : _ ("Longer by %s."),
                            fs_time_label (ABS (change)).str);
}

char *
fs_narrate_hold (const FsHeldJob *hold)
{
  const FsReorder *reorder = hold->reorder;
  GString *text = g_string_new (NULL);

  if (hold->before.schedule->overtakes && !reorder->base->overtakes)
    {
      g_string_append_printf (text, _ ("Overtaking is undone, giving %s."),
                              fs_time_label (reorder->base->makespan).str);
      g_string_append_c (text, ' ');
    }
  if (hold->position != reorder->from)
    append_hand_move (text, hold);
  else
    g_string_append_printf (text,
                            hold->grip == FS_GRIP_POINTER ? _ (
                                "The strip gives the makespan wherever %s is dropped. Esc cancels.")
                                                          : _ ("Move %s with the arrow keys."),
                            reorder->base->instance->rows[reorder->job].name);
  return g_string_free (text, FALSE);
}

gboolean
fs_playback_wants_other_start (const FsPlayback *playback)
{
  if (!fs_playback_shows_result (playback) || playback->stopped)
    return FALSE;
  if (fs_playback_has_steps (playback)
      && (playback->settings->method->is_exact || get_best (playback) < playback->before))
    return FALSE;

  return !fs_method_is_heuristic (playback->settings->method)
         && playback->settings->method->command == NULL
         && fs_trace_get_instance (playback->trace)->n_jobs > 1
         && fs_trace_get_event (playback->trace, playback->length - 1)->ending != FS_ENDING_STOPPED;
}
