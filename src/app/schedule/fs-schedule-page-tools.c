/* The tools for working by hand. Each acts on the schedule on screen, even a frame of a playback.
 */
#include <glib/gi18n.h>

#include "fs-prompt.h"
#include "fs-schedule-page-private.h"
#include "fs-start.h"
#include "fs-toast.h"
#include "fs-widgets.h"

/* A text view is slow on one very long paragraph. */
#define NAMES_PER_PARAGRAPH 200

static FsSchedule *
get_shown (FsSchedulePage *self)
{
  return fs_document_get_whole (self->document);
}

void
fs_schedule_page_hold_still (FsSchedulePage *self)
{
  fs_document_finish_editing (self->document);
  fs_move_controller_cancel (self->mover);
  fs_player_freeze (self->player);
}

static void
suggest_move (FsSchedulePage *self)
{
  fs_schedule_page_hold_still (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->gantt_view));
  fs_schedule_improver_suggest_move (self->improver);
}

static void
order_machines (FsSchedulePage *self)
{
  fs_schedule_page_hold_still (self);
  fs_schedule_improver_order_machines (self->improver);
}

static void
adopt_common_order (FsSchedulePage *self, const char *what)
{
  fs_schedule_page_hold_still (self);

  g_autoptr (FsSchedule) schedule =
      fs_schedule_new (get_shown (self)->instance, get_shown (self)->order);
  fs_document_set_schedule (self->document, schedule, what);
}

static void
follow_common_order (FsSchedulePage *self)
{
  adopt_common_order (self, _ ("Same Order on Every Machine"));
}

static void
take_over (FsSchedulePage *self)
{
  adopt_common_order (self, _ ("Take Over a Step"));
}

static void
run_from_here (FsSchedulePage *self)
{
  FsSettings settings = *fs_method_chooser_get_settings (self->method_chooser);

  if (fs_method_find_param (settings.method, fs_param_start.id) == NULL)
    {
      fs_widget_toast (GTK_WIDGET (self),
                       _ ("A heuristic builds its own order. Choose a search first."));
      return;
    }
  fs_settings_set (&settings, &fs_param_start, FS_START_CURRENT);
  fs_schedule_page_run_with (self, &settings);
}

static char *
on_order_typed (FsSchedulePage *self, const char *text)
{
  FsInstance *instance = fs_document_get_instance (self->document);
  g_autoptr (GError) error = NULL;
  g_autofree guint *order = fs_order_parse (instance, text, &error);

  if (order == NULL)
    return g_strdup (error->message);

  g_autoptr (FsSchedule) schedule = fs_schedule_new (instance, order);
  if (get_shown (self)->overtakes)
    fs_schedule_page_tell_of_permutation (self);
  fs_document_set_schedule (self->document, schedule, _ ("Type an Order"));
  return NULL;
}

static void
type_order (FsSchedulePage *self)
{
  g_autoptr (GString) text = g_string_new (NULL);

  fs_schedule_page_hold_still (self);
  for (guint first = 0, length = get_shown (self)->length; first < length;
       first += NAMES_PER_PARAGRAPH)
    {
      g_autofree char *names =
          fs_order_to_text (get_shown (self)->instance, get_shown (self)->order + first,
                            MIN (NAMES_PER_PARAGRAPH, length - first));

      g_string_append_printf (text, "%s%s", first > 0 ? ",\n" : "", names);
    }

  const FsQuestion question = {
    _ ("Order on Mc"),
    _ ("Type or paste the name of every job, with commas, spaces or lines between."), _ ("_Apply"),
    text->str, 5
  };
  fs_follow (fs_prompt_show (GTK_WIDGET (self), &question), "submit", on_order_typed, self);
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
on_name_typed (FsSchedulePage *self, char *name)
{
  const FsStudy *before = fs_document_get_study (self->document);
  g_autoptr (GError) error = NULL;

  /* A schedule's name follows the rules for a job's. */
  if (!fs_job_row_parse (&(FsJobRow){ 0 }, FS_FIELD_NAME, name, FS_DECIMAL_UNKNOWN, &error))
    return g_strdup_printf (_ ("That will not do: %s."), error->message);
  if (is_name_taken (before, name))
    return g_strdup (_ ("Another schedule has that name."));

  g_autoptr (FsStudy) study =
      fs_study_with_record (before, &(FsRecord){ .schedule = get_shown (self), .name = name });
  fs_document_set_study (self->document, study, _ ("Keep a Schedule"));
  gtk_stack_set_visible_child_name (self->side_stack, "records");
  fs_side_pane_set_shows_side (self->side_pane, TRUE);
  return NULL;
}

static void
keep (FsSchedulePage *self)
{
  g_autofree char *name = NULL;

  /* A move that is being previewed is part of what the user sees. */
  fs_move_controller_drop (self->mover);
  fs_schedule_page_hold_still (self);
  for (guint number = 1;
       name == NULL || is_name_taken (fs_document_get_study (self->document), name); number++)
    {
      g_free (name);
      name = g_strdup_printf (_ ("Schedule %u"), number);
    }

  const FsQuestion question = { _ ("Keep This Schedule"),
                                _ ("Give it a name. It is saved with the study."), _ ("_Keep"),
                                name, 1 };
  fs_follow (fs_prompt_show (GTK_WIDGET (self), &question), "submit", on_name_typed, self);
}

static void
apply_move (FsSchedulePage *self)
{
  fs_move_controller_drop (self->mover);
}

static void
cancel_move (FsSchedulePage *self)
{
  fs_move_controller_cancel (self->mover);
}

void
fs_schedule_page_install_tools (GtkWidgetClass *widget_class)
{
  static const FsAction actions[] = {
    { "page.suggest-move", G_CALLBACK (suggest_move), NULL, 0 },
    { "page.order-machines", G_CALLBACK (order_machines), NULL, 0 },
    { "page.follow-common-order", G_CALLBACK (follow_common_order), NULL, 0 },
    { "page.take-over", G_CALLBACK (take_over), NULL, 0 },
    { "page.run-from-here", G_CALLBACK (run_from_here), NULL, 0 },
    { "page.type-order", G_CALLBACK (type_order), NULL, 0 },
    { "page.keep", G_CALLBACK (keep), NULL, 0 },
    { "page.apply-move", G_CALLBACK (apply_move), NULL, 0 },
    { "page.cancel-move", G_CALLBACK (cancel_move), NULL, 0 },
  };

  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}
