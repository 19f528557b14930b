#include <glib/gi18n-lib.h>

#include "fs-step-private.h"

#define MOST_NAMES 6

static const struct
{
  void (*tell) (FsStepWriter *writer);
  gboolean has_tables;
} wordings[FS_N_WORDINGS] = {
  [FS_WORDING_SEARCH] = { .tell = fs_tell_of_search },
  [FS_WORDING_TABU] = { .tell = fs_tell_of_tabu, .has_tables = TRUE },
  [FS_WORDING_ANNEALING] = { .tell = fs_tell_of_annealing, .has_tables = TRUE },
  [FS_WORDING_GENETIC] = { .tell = fs_tell_of_genetic, .has_tables = TRUE },
  [FS_WORDING_PROOF] = { .tell = fs_tell_of_proof },
  [FS_WORDING_TREE] = { .tell = fs_tell_of_tree },
  [FS_WORDING_BEAM] = { .tell = fs_tell_of_beam },
  [FS_WORDING_PROGRAM] = { .tell = fs_tell_of_program },
  [FS_WORDING_RULE] = { .tell = fs_tell_of_rule, .has_tables = TRUE },
};

FsStepWriter
fs_step_writer_begin (const FsInstance *instance)
{
  FsStep *step = g_rc_box_new (FsStep);

  *step =
      (FsStep){ .mentions = g_byte_array_new_take (g_malloc0 (instance->n_jobs), instance->n_jobs),
                .subject = FS_NO_JOB };
  return (FsStepWriter){ .step = step, .text = g_string_new (NULL), .instance = instance };
}

FsStep *
fs_step_writer_end (FsStepWriter *self)
{
  self->step->sentence = g_string_free (self->text, FALSE);
  return self->step;
}

void
fs_step_writer_say (FsStepWriter *self, const char *format, ...)
{
  va_list arguments;

  if (self->text->len > 0)
    g_string_append_c (self->text, ' ');
  va_start (arguments, format);
  g_string_append_vprintf (self->text, format, arguments);
  va_end (arguments);
}

const char *
fs_step_writer_name (FsStepWriter *self, guint job, FsMention mention)
{
  guint8 *mark = &self->step->mentions->data[job];

  *mark = MAX (*mark, (guint8) mention);
  if (mention == FS_MENTION_SUBJECT && self->step->subject == FS_NO_JOB)
    self->step->subject = job;
  return self->instance->rows[job].name;
}

char *
fs_step_writer_list (FsStepWriter *self, const guint *jobs, guint n_jobs)
{
  const guint n_named = n_jobs <= MOST_NAMES ? n_jobs : MOST_NAMES - 2;
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < n_jobs; i++)
    {
      const char *name = fs_step_writer_name (self, jobs[i], FS_MENTION_AMONG);

      if (i < n_named)
        g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", name);
    }
  if (n_named == n_jobs)
    return g_strdup (names->str);
  /* Translators: a list of jobs, and how many others there are. */
  return g_strdup_printf (ngettext ("%s and %u more", "%s and %u more", n_jobs - n_named),
                          names->str, n_jobs - n_named);
}

char *
fs_signed_label (FsTime time)
{
  if (time == 0)
    return g_strdup ("0");
  return g_strconcat (time > 0 ? "+" : "−", FS_LABEL (ABS (time)), NULL);
}

FsStep *
fs_step_new (FsTrace *trace, const FsSettings *settings, guint index)
{
  FsStepWriter writer = fs_step_writer_begin (fs_trace_get_instance (trace));

  writer.trace = writer.step->trace = fs_trace_ref (trace);
  writer.settings = settings;
  writer.index = index;
  writer.event = fs_trace_get_event (trace, index);
  writer.previous = index > 0 ? fs_trace_get_event (trace, index - 1) : NULL;

  if (writer.event->kind == FS_EVENT_START)
    fs_tell_of_start (&writer);
  else
    wordings[settings->method->wording].tell (&writer);
  return fs_step_writer_end (&writer);
}

gboolean
fs_steps_have_tables (const FsMethod *method)
{
  return wordings[method->wording].has_tables;
}

FsStep *
fs_step_ref (FsStep *self)
{
  return g_rc_box_acquire (self);
}

static void
clear (gpointer data)
{
  FsStep *self = data;

  g_clear_pointer (&self->trace, fs_trace_unref);
  g_byte_array_unref (self->mentions);
  g_clear_pointer (&self->table, fs_result_table_unref);
  g_free (self->order_before);
  g_free (self->sentence);
}

void
fs_step_unref (FsStep *self)
{
  g_rc_box_release_full (self, clear);
}
