#include "fs-schedule-tools.h"

#include <glib/gi18n.h>

#include "fs-object.h"
#include "fs-prompt.h"
#include "fs-toast.h"

/* A text view is slow on one very long paragraph. */
#define NAMES_PER_PARAGRAPH 200

struct _FsScheduleTools
{
  GObject parent_instance;

  /* Borrowed */
  GtkWidget *chart;
  FsDocument *document;
  FsPlayer *player;
  FsMoveController *mover;
  FsScheduleImprover *improver;
};

G_DEFINE_FINAL_TYPE (FsScheduleTools, fs_schedule_tools, G_TYPE_OBJECT)

static guint kept_signal;

void
fs_tell_of_lost_overtaking (GtkWidget *widget, const FsSchedule *schedule)
{
  if (schedule->overtakes)
    fs_widget_toast (widget,
                     _ ("Overtaking is undone: every machine follows the same order again"));
}

static FsSchedule *
get_shown (FsScheduleTools *self)
{
  return fs_document_get_whole (self->document);
}

/* Leaves a whole schedule on screen, at rest, for a tool to work on. */
static void
hold_still (FsScheduleTools *self)
{
  fs_document_finish_editing (self->document);
  fs_move_controller_cancel (self->mover);
  fs_player_freeze (self->player);
}

void
fs_schedule_tools_suggest_move (FsScheduleTools *self)
{
  hold_still (self);
  gtk_widget_grab_focus (self->chart);
  fs_schedule_improver_suggest_move (self->improver);
}

void
fs_schedule_tools_order_machines (FsScheduleTools *self)
{
  hold_still (self);
  fs_schedule_improver_order_machines (self->improver);
}

static void
adopt_common_order (FsScheduleTools *self, const char *what)
{
  hold_still (self);

  g_autoptr (FsSchedule) schedule =
      fs_schedule_new (get_shown (self)->instance, get_shown (self)->order);
  fs_document_set_schedule (self->document, schedule, what);
}

void
fs_schedule_tools_follow_common_order (FsScheduleTools *self)
{
  adopt_common_order (self, _ ("Same Order on Every Machine"));
}

void
fs_schedule_tools_take_over (FsScheduleTools *self)
{
  adopt_common_order (self, _ ("Take Over a Step"));
}

static char *
on_order_typed (FsScheduleTools *self, const char *text)
{
  FsInstance *instance = fs_document_get_instance (self->document);
  g_autoptr (GError) error = NULL;
  g_autofree guint *order = fs_order_parse_front (instance, text, get_shown (self)->order, &error);

  if (order == NULL)
    return g_strdup (error->message);

  g_autoptr (FsSchedule) schedule = fs_schedule_new (instance, order);
  fs_tell_of_lost_overtaking (self->chart, get_shown (self));
  fs_document_set_schedule (self->document, schedule, _ ("Type an Order"));
  return NULL;
}

void
fs_schedule_tools_type_order (FsScheduleTools *self)
{
  g_autoptr (GString) text = g_string_new (NULL);

  hold_still (self);
  for (guint first = 0, length = get_shown (self)->length; first < length;
       first += NAMES_PER_PARAGRAPH)
    {
      g_autofree char *names =
          fs_order_to_text (get_shown (self)->instance, get_shown (self)->order + first,
                            MIN (NAMES_PER_PARAGRAPH, length - first));

      g_string_append_printf (text, "%s%s", first > 0 ? ",\n" : "", names);
    }

  const FsQuestion question = {
    _ ("Order of the Jobs"),
    _ ("Type the jobs’ names or numbers, with commas or spaces between. Those that you leave out come last."),
    _ ("_Apply"), text->str, 5
  };
  fs_follow (fs_prompt_show (self->chart, &question), "submit", on_order_typed, self);
}

static gboolean
is_name_taken (const FsStudy *study, const char *name)
{
  for (guint i = 0; i < study->records->len; i++)
    if (g_strcmp0 (((const FsRecord *) study->records->pdata[i])->name, name) == 0)
      return TRUE;
  return FALSE;
}

static char *
on_name_typed (FsScheduleTools *self, char *name)
{
  const FsStudy *before = fs_document_get_study (self->document);
  g_autoptr (GError) error = NULL;

  if (!fs_name_check (name, &error))
    return g_strdup_printf (_ ("That will not do: %s."), error->message);
  if (is_name_taken (before, name))
    return g_strdup (_ ("Another schedule has that name."));

  g_autoptr (FsStudy) study =
      fs_study_with_record (before, &(FsRecord){ .schedule = get_shown (self), .name = name });
  fs_document_set_study (self->document, study, _ ("Keep a Schedule"));
  g_signal_emit (self, kept_signal, 0);
  return NULL;
}

void
fs_schedule_tools_keep (FsScheduleTools *self)
{
  g_autofree char *name = NULL;

  /* A move that is being previewed is part of what the user sees. */
  fs_move_controller_drop (self->mover);
  hold_still (self);
  for (guint number = 1;
       name == NULL || is_name_taken (fs_document_get_study (self->document), name); number++)
    {
      g_free (name);
      name = g_strdup_printf (_ ("Schedule %u"), number);
    }

  const FsQuestion question = { _ ("Keep This Schedule"),
                                _ ("Give it a name. It is saved with the study."), _ ("_Keep"),
                                name, 1 };
  fs_follow (fs_prompt_show (self->chart, &question), "submit", on_name_typed, self);
}

FsScheduleTools *
fs_schedule_tools_new (GtkWidget *chart, FsDocument *document, FsPlayer *player,
                       FsMoveController *mover, FsScheduleImprover *improver)
{
  FsScheduleTools *self = g_object_new (FS_TYPE_SCHEDULE_TOOLS, NULL);

  self->chart = chart;
  self->document = document;
  self->player = player;
  self->mover = mover;
  self->improver = improver;
  return self;
}

static void
fs_schedule_tools_class_init (FsScheduleToolsClass *klass)
{
  kept_signal = fs_signal_new (klass, "kept", G_TYPE_NONE);
}

static void
fs_schedule_tools_init (FsScheduleTools *self G_GNUC_UNUSED)
{
}
