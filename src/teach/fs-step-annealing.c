/* The steps of simulated annealing, in words. */
#include <glib/gi18n-lib.h>

#include "fs-step-private.h"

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

void
fs_tell_of_annealing (FsStepWriter *self)
{
  g_autofree guint *order = fs_trace_rebuild_order (self->trace, self->index - 1);
  const FsEvent *event = self->event;
  const gboolean is_worse = event->annealing.delta > 0;
  g_autofree char *move =
      fs_step_writer_describe_move (self, order, event->move, FS_MENTION_SUBJECT);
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
  fs_tell_of_new_best (self);

  fs_result_table_add_column (table, "name", "", FALSE);
  fs_result_table_add_column (table, "value", "", TRUE);
  add_figure (table, "Δ", g_steal_pointer (&delta));
  add_figure (table, "T", g_steal_pointer (&temperature));
  add_figure (table, "exp(−Δ/T)", g_strdup (is_worse ? chance : "–"));
  add_figure (table, _ ("Number drawn"), g_strdup (is_worse ? draw : "–"));
  fs_result_table_add_text (table, _ ("Verdict"))->is_strong = TRUE;
  fs_result_table_add_text (table, event->kind == FS_EVENT_MOVE ? _ ("Taken") : _ ("Refused"));
}
