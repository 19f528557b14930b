/* The steps that all searches have, and those of descent and iterated greedy, in words. */
#include <glib/gi18n-lib.h>

#include "fs-settings-text.h"
#include "fs-step-private.h"

static char *
name_method (const char *id)
{
  const FsSettings settings = fs_settings_default (fs_method_find (id));

  return fs_settings_name (&settings);
}

void
fs_tell_of_start (FsStepWriter *self)
{
  const FsEvent *event = self->event;
  const char *id =
      event->search > 0 ? self->settings->method->searches[event->search - 1] : event->heuristic;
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

char *
fs_step_writer_describe_move (FsStepWriter *self, const guint *order, FsMove move,
                              FsMention mention)
{
  const char *job = fs_step_writer_name (self, order[move.from], mention);

  if (move.is_swap)
    return g_strdup_printf (_ ("swap %s and %s"), job,
                            fs_step_writer_name (self, order[move.to], mention));
  return g_strdup_printf (_ ("move %s from position %u to %u"), job, move.from + 1U, move.to + 1U);
}

gboolean
fs_tell_of_new_best (FsStepWriter *self)
{
  const gboolean is_best = self->event->best_event == self->index;

  if (is_best)
    fs_step_writer_say (self, _ ("A new best."));
  return is_best;
}

void
fs_tell_of_search (FsStepWriter *self)
{
  const FsEvent *event = self->event;

  if (event->kind == FS_EVENT_REBUILD)
    fs_step_writer_say (
        self,
        _ ("A few jobs are taken out, and each is put back at its best place: %s becomes %s."),
        FS_LABEL (self->previous->makespan), FS_LABEL (event->makespan));
  else if (event->kind == FS_EVENT_DISCARD)
    fs_step_writer_say (
        self,
        _ ("Taking a few jobs out and putting them back does worse than %s, so the order stays."),
        FS_LABEL (event->makespan));
  else
    {
      g_autofree guint *order = fs_trace_rebuild_order (self->trace, self->index - 1);
      g_autofree char *move =
          fs_step_writer_describe_move (self, order, event->move, FS_MENTION_SUBJECT);

      fs_step_writer_say (self, _ ("Best of all moves: %s, from %s down to %s."), move,
                          FS_LABEL (self->previous->makespan), FS_LABEL (event->makespan));
    }
  fs_tell_of_new_best (self);
}

void
fs_tell_of_program (FsStepWriter *self)
{
  if (self->previous == NULL)
    fs_step_writer_say (self, _ ("The program prints its first order, of makespan %s."),
                        FS_LABEL (self->event->makespan));
  else
    fs_step_writer_say (self, _ ("The program prints a better order: %s becomes %s."),
                        FS_LABEL (self->previous->makespan), FS_LABEL (self->event->makespan));
}
