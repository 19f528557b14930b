#include <glib/gi18n-lib.h>

#include "fs-settings-text.h"
#include "fs-step-private.h"

#define MOST_ENTRIES 12

static const FsEvent *
get_previous (const FsStepWriter *self)
{
  return fs_trace_get_event (self->trace, self->index - 1);
}

static char *
name_method (const char *id)
{
  const FsSettings settings = fs_settings_default (fs_method_find (id));

  return fs_settings_short_name (&settings);
}

static void
tell_of_start (FsStepWriter *self)
{
  const FsEvent *event = self->event;
  g_autofree char *search = g_strdup_printf ("ts%u", (guint) event->search);
  const char *id = event->search > 0 ? search : event->heuristic;
  g_autofree char *name = id != NULL ? name_method (id) : NULL;

  if (event->search > 0)
    fs_step_writer_say (
        self, _ ("Round %u: %s sets out from the round’s starting order, of makespan %s."),
        (guint) event->round, name, FS_LABEL (event->makespan));
  else if (name != NULL)
    fs_step_writer_say (self, _ ("The search starts from the order that %s gives, of makespan %s."),
                        name, FS_LABEL (event->makespan));
  else
    fs_step_writer_say (self, _ ("The search starts from this order, of makespan %s."),
                        FS_LABEL (event->makespan));
}

/* A phrase that can stand after a colon. @order is the one before the move. */
static char *
describe_move (FsStepWriter *self, const guint *order, FsMove move, FsMention mention)
{
  const char *job = fs_step_writer_name (self, order[move.from], mention);

  if (move.is_swap)
    return g_strdup_printf (_ ("swap %s and %s"), job,
                            fs_step_writer_name (self, order[move.to], mention));
  return g_strdup_printf (_ ("move %s from position %u to %u"), job, move.from + 1U, move.to + 1U);
}

static void
tabulate_list (FsStepWriter *self, const FsTabuDetail *detail)
{
  FsResultTable *table = self->step->table = fs_result_table_new (
      _ ("Tabu List"), detail->length == 0 ? _ ("Empty before this move") : NULL);

  fs_result_table_add_column (table, "entry",
                              detail->forbids_makespans ? _ ("Makespan") : _ ("Jobs"), FALSE);
  fs_result_table_add_column (table, "age", _ ("Age"), TRUE);
  for (guint i = 0; i < MIN (detail->length, MOST_ENTRIES); i++)
    {
      const FsTabuEntry entry = detail->list[i];
      g_autofree char *text =
          detail->forbids_makespans
              ? g_strdup (FS_LABEL (entry.makespan))
              : g_strdup_printf ("%s, %s", self->instance->rows[entry.first].name,
                                 self->instance->rows[entry.second].name);

      fs_result_table_add_text (table, text);
      fs_result_table_add_number (table, i + 1, 0);
    }
  if (detail->length > MOST_ENTRIES)
    table->note = g_strdup_printf (_ ("The newest %u of %u"), MOST_ENTRIES, detail->length);
}

static void
tell_of_forbidden (FsStepWriter *self, const FsTabuDetail *detail, const guint *order)
{
  const FsNeighbour better = detail->forbidden;
  const guint x = order[better.move.from];
  const guint y = order[better.move.to];
  g_autofree char *move = describe_move (self, order, better.move, FS_MENTION_AMONG);

  fs_step_writer_say (self, _ ("Better, but forbidden: %s, for %s."), move,
                      FS_LABEL (better.makespan));
  for (guint i = 0; i < MIN (detail->length, MOST_ENTRIES); i++)
    {
      const FsTabuEntry entry = detail->list[i];

      g_array_index (self->step->table->cells, FsResultCell, 2 * (gsize) i).is_strong =
          detail->forbids_makespans ? entry.makespan == better.makespan
                                    : entry.first == MIN (x, y) && entry.second == MAX (x, y);
    }
}

static void
tell_of_tabu_move (FsStepWriter *self, const guint *order)
{
  const FsEvent *event = self->event;
  const FsTabuDetail *detail = fs_trace_get_detail (self->trace, self->index);
  g_autofree char *move = describe_move (self, order, event->move, FS_MENTION_SUBJECT);
  g_autofree char *change = fs_signed_label (event->makespan - get_previous (self)->makespan);

  fs_step_writer_say (self, _ ("Best allowed: %s, for %s (%s)."), move, FS_LABEL (event->makespan),
                      event->makespan != get_previous (self)->makespan ? change : _ ("no change"));
  if (detail == NULL)
    return;

  self->step->tabu = detail;
  self->step->move = event->move;
  tabulate_list (self, detail);
  if (detail->aspired)
    fs_step_writer_say (self, _ ("It is on the list, but beats the best."));
  if (detail->forbidden.makespan < FS_TIME_INFINITE)
    tell_of_forbidden (self, detail, order);
}

static void
tell_of_kick (FsStepWriter *self)
{
  const guint size = (guint) fs_settings_get (self->settings, &fs_param_kick_size);

  fs_step_writer_say (
      self,
      ngettext (
          "Kick: the list is emptied, and the best order is shaken by %u random move, to %s.",
          "Kick: the list is emptied, and the best order is shaken by %u random moves, to %s.",
          size),
      size, FS_LABEL (self->event->makespan));
}

static void
add_figure (FsResultTable *table, const char *name, char *value)
{
  fs_result_table_add_text (table, name);
  fs_result_table_add_text (table, value);
  g_free (value);
}

static char *
label_probability (double value)
{
  return g_strdup_printf (value < 0.001 && value > 0 ? "%.1e" : "%.3f", value);
}

static void
tell_of_annealing (FsStepWriter *self, const guint *order)
{
  const FsEvent *event = self->event;
  const gboolean is_worse = event->annealing.delta > 0;
  g_autofree char *move = describe_move (self, order, event->move, FS_MENTION_SUBJECT);
  g_autofree char *delta = fs_signed_label (event->annealing.delta);
  g_autofree char *temperature = g_strdup_printf (
      event->annealing.temperature < 1000 ? "%.3g" : "%.0f", event->annealing.temperature);
  g_autofree char *chance = label_probability (fs_event_acceptance (event));
  g_autofree char *draw = label_probability (event->annealing.draw);
  FsResultTable *table = self->step->table = fs_result_table_new (_ ("Take It or Not?"), NULL);

  fs_step_writer_say (self, _ ("Tried at random: %s, for Δ = %s."), move, delta);
  if (!is_worse)
    fs_step_writer_say (self, _ ("That is no worse, so it is taken."));
  else
    fs_step_writer_say (
        self,
        event->kind == FS_EVENT_MOVE
            ? _ ("At T = %s, exp(−Δ/T) = %s. The number drawn, %s, is lower: taken.")
            : _ ("At T = %s, exp(−Δ/T) = %s. The number drawn, %s, is not lower: refused."),
        temperature, chance, draw);

  fs_result_table_add_column (table, "name", "", FALSE);
  fs_result_table_add_column (table, "value", "", TRUE);
  add_figure (table, "Δ", g_steal_pointer (&delta));
  add_figure (table, "T", g_steal_pointer (&temperature));
  add_figure (table, "exp(−Δ/T)", g_strdup (is_worse ? chance : "–"));
  add_figure (table, _ ("Number drawn"), g_strdup (is_worse ? draw : "–"));
  fs_result_table_add_text (table, _ ("Verdict"))->is_strong = TRUE;
  fs_result_table_add_text (table, event->kind == FS_EVENT_MOVE ? _ ("Taken") : _ ("Refused"));
}

static void
tell_of_move (FsStepWriter *self)
{
  g_autofree guint *order = fs_trace_rebuild_order (self->trace, self->index - 1);
  const FsMethodKind kind = self->settings->method->kind;

  if (kind == FS_KIND_TABU)
    tell_of_tabu_move (self, order);
  else if (kind == FS_KIND_ANNEALING)
    tell_of_annealing (self, order);
  else
    {
      g_autofree char *move = describe_move (self, order, self->event->move, FS_MENTION_SUBJECT);

      fs_step_writer_say (self, _ ("Best of all moves: %s, from %s down to %s."), move,
                          FS_LABEL (get_previous (self)->makespan),
                          FS_LABEL (self->event->makespan));
    }
}

void
fs_tell_of_search (FsStepWriter *self)
{
  const FsEvent *event = self->event;
  const gboolean is_tabu = self->settings->method->kind == FS_KIND_TABU;

  if (event->kind == FS_EVENT_START)
    {
      tell_of_start (self);
      return;
    }

  if (event->kind == FS_EVENT_KICK)
    tell_of_kick (self);
  else if (event->kind == FS_EVENT_REBUILD)
    fs_step_writer_say (
        self,
        _ ("A few jobs are taken out, and each is put back at its best place: %s becomes %s."),
        FS_LABEL (get_previous (self)->makespan), FS_LABEL (event->makespan));
  else if (event->kind == FS_EVENT_DISCARD)
    fs_step_writer_say (
        self,
        _ ("Taking a few jobs out and putting them back does worse than %s, so the order stays."),
        FS_LABEL (event->makespan));
  else
    tell_of_move (self);

  if (event->best_event == self->index)
    fs_step_writer_say (self, _ ("A new best."));
  else if (is_tabu && event->tabu.cycle_length > 0)
    fs_step_writer_say (self,
                        ngettext ("Order and list are as they were %u iteration ago: a cycle.",
                                  "Order and list are as they were %u iterations ago: a cycle.",
                                  event->tabu.cycle_length),
                        event->tabu.cycle_length);
}

void
fs_tell_of_proof (FsStepWriter *self)
{
  const FsEvent *event = self->event;
  const FsTime *bounds = event->proved.bounds;

  if (event->kind == FS_EVENT_REBUILD)
    fs_step_writer_say (self, _ ("A better order is found, of makespan %s."),
                        FS_LABEL (event->makespan));
  else if (event->iteration == 0)
    fs_step_writer_say (self, _ ("The best of the six bounds is %s."),
                        FS_LABEL (bounds[FS_SCOPE_ALL]));
  else if (bounds[FS_SCOPE_ALL] > get_previous (self)->proved.bounds[FS_SCOPE_ALL])
    fs_step_writer_say (
        self, _ ("Even with the others out of the way, one machine cannot do better than %s."),
        FS_LABEL (bounds[FS_SCOPE_ALL]));
  else
    fs_step_writer_say (
        self,
        _ ("Branch and bound has ruled out every order shorter than %s: each way to begin or end one leaves more work than fits."),
        FS_LABEL (bounds[FS_SCOPE_PERMUTATIONS]));

  if (bounds[FS_SCOPE_PERMUTATIONS] < event->makespan)
    fs_step_writer_say (self, _ ("The optimum lies between %s and %s."),
                        FS_LABEL (bounds[FS_SCOPE_PERMUTATIONS]), FS_LABEL (event->makespan));
  else
    fs_step_writer_say (
        self, _ ("This order reaches the bound, and none is under it: that is the proof."));
}
