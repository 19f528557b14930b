#include "fs-trace-csv.h"

static const char *const event_ids[] = {
  [FS_EVENT_START] = "start", [FS_EVENT_MOVE] = "move",       [FS_EVENT_REJECT] = "reject",
  [FS_EVENT_KICK] = "kick",   [FS_EVENT_REBUILD] = "rebuild", [FS_EVENT_DISCARD] = "discard",
  [FS_EVENT_BOUND] = "bound", [FS_EVENT_RATE] = "rate",       [FS_EVENT_SORT] = "sort",
  [FS_EVENT_TRY] = "try",     [FS_EVENT_PLACE] = "place",     [FS_EVENT_FINISH] = "finish",
};

static const char *const own_headings[] = {
  [FS_EVENT_DATA_NONE] = "",
  [FS_EVENT_DATA_PROOF] = ",bound",
  [FS_EVENT_DATA_TABU] = ",round,search,fingerprint,cycle_length",
  [FS_EVENT_DATA_ANNEALING] = ",delta,temperature,probability,draw",

};

static void
append_real (GString *out, double value)
{
  char buffer[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append_c (out, ',');
  g_string_append (out, g_ascii_formatd (buffer, sizeof buffer, "%.7g", value));
}

static gboolean
has_move (const FsEvent *event)
{
  return event->kind == FS_EVENT_MOVE || event->kind == FS_EVENT_REJECT;
}

static void
append_tabu (GString *out, const FsEvent *event)
{
  g_string_append_printf (out, ",%u,%u", (guint) event->round, (guint) event->search);
  if (event->kind == FS_EVENT_MOVE || event->kind == FS_EVENT_KICK)
    g_string_append_printf (out, ",%" G_GUINT64_FORMAT ",%u", event->tabu.fingerprint,
                            event->tabu.cycle_length);
  else
    g_string_append (out, ",,");
}

static void
append_annealing (GString *out, const FsEvent *event)
{
  if (!has_move (event))
    {
      g_string_append (out, ",,,,");
      return;
    }

  g_string_append_printf (out, ",%s", fs_time_text (event->annealing.delta).str);
  append_real (out, event->annealing.temperature);
  append_real (out, fs_event_acceptance (event));
  if (event->annealing.delta > 0)
    append_real (out, event->annealing.draw);
  else
    g_string_append_c (out, ',');
}

static void
append_event (GString *out, const FsTracePart *part, guint index)
{
  const FsEvent *event = fs_trace_get_event (part->trace, index);
  FsProof proof;

  g_string_append_printf (
      out, "%u,%s,%s,%s,%" G_GUINT64_FORMAT, event->iteration, event_ids[event->kind],
      fs_time_text (event->makespan).str,
      fs_time_text (fs_trace_get_event (part->trace, event->best_event)->makespan).str,
      (guint64) event->evaluations);
  append_real (out, event->seconds);
  if (has_move (event))
    g_string_append_printf (out, ",%s,%d,%d", event->move.is_swap ? "swap" : "insert",
                            event->move.from + 1, event->move.to + 1);
  else
    g_string_append (out, ",,,");

  if (part->method->event_data == FS_EVENT_DATA_TABU)
    append_tabu (out, event);
  else if (part->method->event_data == FS_EVENT_DATA_ANNEALING)
    append_annealing (out, event);
  else if (part->method->event_data == FS_EVENT_DATA_PROOF)
    g_string_append_printf (out, ",%s",
                            fs_trace_find_proof (part->trace, index, &proof)
                                ? fs_time_text (proof.bounds[FS_SCOPE_PERMUTATIONS]).str
                                : "");
  g_string_append_c (out, '\n');
}

char *
fs_trace_to_csv (const FsTracePart *part)
{
  GString *out = g_string_new ("iteration,event,makespan,best,evaluations,seconds,move,from,to");

  g_string_append_printf (out, "%s\n", own_headings[part->method->event_data]);
  for (guint index = 0; index < part->length; index++)
    append_event (out, part, index);
  return g_string_free (out, FALSE);
}
