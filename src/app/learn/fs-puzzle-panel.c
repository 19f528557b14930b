#include "fs-puzzle-panel.h"

#include <glib/gi18n.h>

#include "fs-puzzle.h"
#include "fs-widgets.h"
#include "fs-work.h"

struct _FsPuzzlePanel
{
  AdwBin parent_instance;

  /* Template */
  GtkLabel *standing;
  GtkLabel *hint;

  /* Borrowed */
  FsSchedulePage *page;

  /* Owned */
  FsPuzzle *puzzle;
  /* What was on the page when the puzzle left it. */
  FsStudy *attempt;
  GCancellable *drawing;
  GSignalGroup *document_signals;

  guint n_hints;
};

G_DEFINE_FINAL_TYPE (FsPuzzlePanel, fs_puzzle_panel, ADW_TYPE_BIN)

static FsDocument *
get_document (FsPuzzlePanel *self)
{
  return fs_schedule_page_get_document (self->page);
}

static char *
describe_standing (FsPuzzlePanel *self)
{
  const FsSchedule *attempt = fs_document_get_schedule (get_document (self));

  if (attempt->instance != self->puzzle->solution->instance)
    return g_strdup (
        _ ("These are no longer the puzzle’s jobs. Undo the edit, or ask for a new puzzle."));
  return fs_puzzle_judge (self->puzzle, attempt);
}

static void
tell_optimum (FsPuzzlePanel *self)
{
  const FsTime optimum = self->puzzle->solution->makespan;
  FsProof proof = fs_proof_from_bound (0);

  proof.bounds[FS_SCOPE_PERMUTATIONS] = optimum;
  fs_document_add_proof (get_document (self), proof, optimum);
}

static void
update (FsPuzzlePanel *self)
{
  if (self->puzzle == NULL)
    return;

  const FsSchedule *attempt = fs_document_get_schedule (get_document (self));
  const gboolean is_intact = attempt->instance == self->puzzle->solution->instance;
  const gboolean is_solved = is_intact && attempt->makespan <= self->puzzle->solution->makespan;
  g_autofree char *standing = describe_standing (self);

  gtk_label_set_text (self->standing, standing);
  fs_widget_set_css_class (GTK_WIDGET (self->standing), "success", is_solved);
  gtk_widget_set_visible (GTK_WIDGET (self->hint), self->n_hints > 0 && is_intact && !is_solved);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "puzzle.hint", is_intact && !is_solved);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "puzzle.reveal", is_intact && !is_solved);
  if (is_solved)
    tell_optimum (self);
}

static void
draw_puzzle (gpointer data, const atomic_bool *stop G_GNUC_UNUSED)
{
  *(FsPuzzle **) data = fs_puzzle_new (g_random_int ());
}

static void
free_drawn (gpointer data)
{
  g_clear_pointer ((FsPuzzle **) data, fs_puzzle_free);
  g_free (data);
}

static void
stage_puzzle (FsPuzzlePanel *self)
{
  g_autoptr (FsSchedule) start = fs_schedule_new_in_file_order (self->puzzle->solution->instance);
  g_autoptr (FsStudy) attempt = g_steal_pointer (&self->attempt);

  fs_schedule_page_show_scene (
      self->page, &(FsScene){ .schedule = start, .bound = FS_N_BOUNDS, .shows_jobs = TRUE });
  if (attempt != NULL)
    fs_document_set_study (get_document (self), attempt, _ ("Earlier Moves"));
}

static void
on_drawn (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer data)
{
  FsPuzzlePanel *self = data;
  FsPuzzle **drawn = fs_work_finish (result);

  if (drawn == NULL)
    return;

  self->puzzle = g_steal_pointer (drawn);
  self->n_hints = 0;
  stage_puzzle (self);
}

static void
end_puzzle (FsPuzzlePanel *self)
{
  fs_cancellable_abandon (&self->drawing);
  g_clear_pointer (&self->puzzle, fs_puzzle_free);
  g_clear_pointer (&self->attempt, fs_study_unref);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "puzzle.hint", FALSE);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "puzzle.reveal", FALSE);
}

static void
start_puzzle (FsPuzzlePanel *self)
{
  end_puzzle (self);
  fs_work_run_async (&(FsWork){ draw_puzzle, g_new0 (FsPuzzle *, 1), .free_data = free_drawn },
                     fs_cancellable_renew (&self->drawing), on_drawn, self);
}

static void
give_hint (FsPuzzlePanel *self)
{
  g_autofree char *hint = fs_puzzle_hint (
      self->puzzle, fs_document_get_schedule (get_document (self)), self->n_hints++);

  gtk_label_set_text (self->hint, hint);
  update (self);
}

static void
reveal (FsPuzzlePanel *self)
{
  fs_document_set_schedule (get_document (self), self->puzzle->solution, _ ("Reveal the Optimum"));
}

void
fs_puzzle_panel_set_page (FsPuzzlePanel *self, FsSchedulePage *page)
{
  fs_cancellable_abandon (&self->drawing);
  if (self->page != NULL && self->puzzle != NULL && fs_document_is_modified (get_document (self)))
    self->attempt = fs_study_ref (fs_document_get_study (get_document (self)));

  self->page = page;
  g_signal_group_set_target (self->document_signals, page != NULL ? get_document (self) : NULL);
  if (page != NULL && self->puzzle != NULL)
    stage_puzzle (self);
  else if (page != NULL)
    start_puzzle (self);
}

/* The page is borrowed, and may go before the panel does. */
static void
fs_puzzle_panel_unroot (GtkWidget *widget)
{
  end_puzzle (FS_PUZZLE_PANEL (widget));
  fs_puzzle_panel_set_page (FS_PUZZLE_PANEL (widget), NULL);
  GTK_WIDGET_CLASS (fs_puzzle_panel_parent_class)->unroot (widget);
}

static void
fs_puzzle_panel_finalize (GObject *object)
{
  g_object_unref (FS_PUZZLE_PANEL (object)->document_signals);
  G_OBJECT_CLASS (fs_puzzle_panel_parent_class)->finalize (object);
}

static void
fs_puzzle_panel_class_init (FsPuzzlePanelClass *klass)
{
  static const FsAction actions[] = {
    { "puzzle.hint", G_CALLBACK (give_hint), NULL, 0 },
    { "puzzle.reveal", G_CALLBACK (reveal), NULL, 0 },
    { "puzzle.new", G_CALLBACK (start_puzzle), NULL, 0 },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fs_puzzle_panel_finalize;
  widget_class->unroot = fs_puzzle_panel_unroot;
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("puzzle-panel"));
  gtk_widget_class_bind_template_child (widget_class, FsPuzzlePanel, standing);
  gtk_widget_class_bind_template_child (widget_class, FsPuzzlePanel, hint);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_puzzle_panel_init (FsPuzzlePanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->document_signals = g_signal_group_new (FS_TYPE_DOCUMENT);
  g_signal_group_connect_swapped (self->document_signals, "study-changed", G_CALLBACK (update),
                                  self);
}
