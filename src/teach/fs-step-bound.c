/* Says in words why a lower bound holds. */
#include <glib/gi18n-lib.h>

#include "fs-step-private.h"

static void
tell_why (FsStepWriter *self, const FsWitness *witness)
{
  const FsTimeText head = fs_time_label (witness->head);
  const FsTimeText work = fs_time_label (witness->work);
  const FsTimeText tail = fs_time_label (witness->tail);
  g_autofree char *names =
      fs_step_writer_list (self, (const guint *) witness->jobs->data, witness->jobs->len);
  const char *machine = self->instance->shop->machines[witness->machine].name;

  switch (witness->kind)
    {
    case FS_BOUND_LB1:
      fs_step_writer_say (
          self, _ ("Even alone, %s is released at %s, runs for %s and takes %s to deliver."), names,
          head.str, work.str, tail.str);
      break;
    case FS_BOUND_LB2:
      fs_step_writer_say (
          self,
          _ ("Mc cannot start before %s and has %s of work. Its last job then needs at least %s."),
          head.str, work.str, tail.str);
      break;
    case FS_BOUND_LB3:
      fs_step_writer_say (
          self,
          _ ("From %s on, Mc has still to run %s, for %s. Its last job then needs at least %s."),
          head.str, names, work.str, tail.str);
      break;
    case FS_BOUND_LB4:
      fs_step_writer_say (
          self,
          _ ("Nothing starts before %s. Even in Johnson’s order, the jobs of %s take %s to pass both machines. A delivery takes at least %s."),
          head.str, machine, work.str, tail.str);
      break;
    case FS_BOUND_LB5:
      fs_step_writer_say (
          self,
          _ ("%s cannot start before %s and has %s of work. Its last delivery takes at least %s."),
          machine, head.str, work.str, tail.str);
      break;
    default:
      fs_step_writer_say (
          self,
          _ ("%s cannot start on %s before %s. That is %s of work, and whichever ends last needs at least %s more."),
          names, machine, head.str, work.str, tail.str);
    }
}

FsStep *
fs_step_new_for_bound (const FsInstance *instance, const FsWitness *witness)
{
  static const char *const formulas[FS_N_BOUNDS] = {
    "r + (a + b) + q",           "min r + Σ a + min (b + q)",
    "r + Σ a + min (b + q)",     "min r + Johnson (a, b) + min q",
    "min (r + a) + Σ b + min q", "min (r + a) + Σ b + min q",
  };
  const gboolean is_jackson_on_common =
      witness->kind == FS_BOUND_JACKSON && witness->first_stage == FS_FIRST_STAGE;
  FsStepWriter writer = fs_step_writer_begin (instance);

  fs_step_writer_say (&writer, "%s = %s = %s + %s + %s = %s.", fs_bound_id (witness->kind),
                      formulas[is_jackson_on_common ? FS_BOUND_LB2 : witness->kind],
                      FS_LABEL (witness->head), FS_LABEL (witness->work), FS_LABEL (witness->tail),
                      FS_LABEL (witness->head + witness->work + witness->tail));
  tell_why (&writer, witness);
  return fs_step_writer_end (&writer);
}
