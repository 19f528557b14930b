#include "fs-details.h"

#include <glib/gi18n.h>

#include "fs-due-dates.h"
#include "fs-fact-grid.h"
#include "fs-schedule-explanation.h"
#include "fs-widget-paint.h"
#include "fs-widgets.h"

typedef struct
{
  GtkToggleButton *button;
  GtkLabel *name;
  GtkLabel *value;
} TermRow;

struct _FsDetails
{
  AdwBin parent_instance;

  /* Template */
  GtkWidget *sections;
  GtkBox *terms;
  GtkLabel *total;
  GtkLabel *job_title;
  GtkGrid *job_facts;
  GtkLabel *job_story;
  GtkGrid *due_facts;
  GtkGrid *machine_facts;
  GtkBox *bound_list;
  GtkGrid *bound_facts;

  /* Borrowed */
  TermRow bound_rows[FS_N_BOUNDS];

  /* Owned */
  FsDocument *document;
  /* Of TermRow: as many as the longest path so far has needed. */
  GArray *segment_rows;
};

G_DEFINE_FINAL_TYPE (FsDetails, fs_details, ADW_TYPE_BIN)

static TermRow
add_row (FsDetails *self, GtkBox *box, GCallback on_clicked)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (FS_UI ("term-row"));
  const TermRow row = {
    .button = GTK_TOGGLE_BUTTON (gtk_builder_get_object (builder, "button")),
    .name = GTK_LABEL (gtk_builder_get_object (builder, "name")),
    .value = GTK_LABEL (gtk_builder_get_object (builder, "value")),
  };

  fs_follow (row.button, "clicked", on_clicked, self);
  gtk_box_append (box, GTK_WIDGET (row.button));
  return row;
}

static void
show_row (const TermRow *row, const char *name, const char *value, gboolean is_selected)
{
  g_autofree char *spoken = g_strconcat (name, " ", value, NULL);

  gtk_label_set_text (row->name, name);
  gtk_label_set_text (row->value, value);
  fs_widget_set_accessible_label (GTK_WIDGET (row->button), spoken);
  gtk_toggle_button_set_active (row->button, is_selected);
}

static void
on_segment_clicked (FsDetails *self, GtkToggleButton *button)
{
  for (guint i = 0; i < self->segment_rows->len; i++)
    if (g_array_index (self->segment_rows, TermRow, i).button == button)
      fs_document_select_segment (self->document,
                                  gtk_toggle_button_get_active (button) ? i : FS_NO_SEGMENT);
}

static void
show_path (FsDetails *self, const FsSchedule *schedule)
{
  g_autofree char *total = g_strconcat ("= ", fs_time_label (schedule->makespan).str, NULL);

  while (self->segment_rows->len < schedule->n_segments)
    {
      const TermRow row = add_row (self, self->terms, G_CALLBACK (on_segment_clicked));

      g_array_append_val (self->segment_rows, row);
    }
  for (guint i = 0; i < self->segment_rows->len; i++)
    gtk_widget_set_visible (GTK_WIDGET (g_array_index (self->segment_rows, TermRow, i).button),
                            i < schedule->n_segments);
  for (guint i = 0; i < schedule->n_segments; i++)
    {
      g_autofree char *name = fs_explain_segment (schedule, &schedule->path[i]);
      g_autofree char *value =
          g_strconcat (i > 0 ? "+ " : "", fs_time_label (schedule->path[i].length).str, NULL);

      show_row (&g_array_index (self->segment_rows, TermRow, i), name, value,
                i == fs_document_get_selected_segment (self->document));
    }
  gtk_label_set_text (self->total, total);
}

static void
show_job (FsDetails *self, const FsSchedule *schedule, guint job)
{
  const FsInstance *instance = schedule->instance;
  g_autofree char *title = g_strdup_printf (_ ("%s, position %u"), instance->rows[job].name,
                                            schedule->positions[job] + 1);
  g_autoptr (GString) story = g_string_new (NULL);
  FsFactGrid facts = fs_fact_grid_begin (self->job_facts);

  fs_fact_grid_add (&facts, "column-title", "", _ ("Time"), _ ("Slack"));
  fs_fact_grid_add (&facts, NULL, _ ("Released"), fs_time_label (instance->rows[job].r).str, "");
  for (guint stage = 0; stage < instance->shop->n_stages; stage++)
    {
      const FsOperation *operation = fs_schedule_get_operation (schedule, job, stage);
      g_autofree char *span = g_strdup_printf ("%s–%s", fs_time_label (operation->start).str,
                                               fs_time_label (operation->end).str);
      g_autofree char *wait = fs_explain_wait (schedule, job, stage);

      fs_fact_grid_add (&facts, operation->slack == 0 ? "error" : NULL,
                        fs_instance_machine_name (instance, job, stage), span,
                        fs_time_label (operation->slack).str);
      g_string_append_printf (story, "%s%s", story->len > 0 ? "\n" : "", wait);
    }
  if (instance->rows[job].has_due)
    fs_fact_grid_add (&facts, NULL, _ ("Due"), fs_time_label (instance->rows[job].due).str, "");
  if (fs_schedule_get_tardiness (schedule, job) > 0)
    fs_fact_grid_add (&facts, "error", _ ("Late by"),
                      fs_time_label (fs_schedule_get_tardiness (schedule, job)).str, "");
  fs_fact_grid_add (&facts, NULL, _ ("Delivered"),
                    fs_time_label (fs_schedule_get_delivery (schedule, job)).str, "");
  fs_fact_grid_end (&facts);
  gtk_label_set_text (self->job_title, title);
  gtk_label_set_text (self->job_story, story->str);
}

static void
show_due_dates (FsDetails *self, const FsSchedule *schedule)
{
  const FsDueSummary summary = fs_schedule_summarise_due_dates (schedule);
  g_autofree char *n_late = g_strdup_printf ("%u", summary.n_late);
  g_autofree char *tardiness = g_strdup_printf ("%.15g", summary.tardiness);
  g_autofree char *flow_time = g_strdup_printf ("%.15g", summary.flow_time);
  FsFactGrid facts = fs_fact_grid_begin (self->due_facts);

  fs_fact_grid_add (&facts, summary.n_late > 0 ? "error" : NULL, _ ("Late jobs"), n_late, NULL);
  fs_fact_grid_add (&facts, NULL, _ ("Total tardiness"), tardiness, NULL);
  if (summary.max_lateness > -FS_TIME_INFINITE)
    fs_fact_grid_add (&facts, NULL, _ ("Maximum lateness"),
                      fs_time_label (summary.max_lateness).str, NULL);
  fs_fact_grid_add (&facts, NULL, _ ("Total flow time"), flow_time, NULL);
  fs_fact_grid_end (&facts);
}

static void
show_machines (FsDetails *self, const FsSchedule *schedule)
{
  const FsShop *shop = schedule->instance->shop;
  FsFactGrid facts = fs_fact_grid_begin (self->machine_facts);

  fs_fact_grid_add (&facts, "column-title", "", _ ("Load"), _ ("Idle"));
  for (guint machine = 0; machine < shop->n_machines; machine++)
    {
      FsTime idle;
      const FsTime load = fs_schedule_get_load (schedule, machine, &idle);

      fs_fact_grid_add (&facts, NULL, shop->machines[machine].title, fs_time_label (load).str,
                        fs_time_label (idle).str);
    }
  fs_fact_grid_end (&facts);
}

static void
show_bounds (FsDetails *self, const FsBounds *bounds)
{
  const FsWitness *selected = fs_document_get_selected_bound (self->document);
  const FsShop *shop = fs_document_get_instance (self->document)->shop;
  const FsVerdict verdict = fs_document_judge (self->document);
  FsFactGrid facts = fs_fact_grid_begin (self->bound_facts);

  for (FsBoundKind kind = 0; kind < FS_N_BOUNDS; kind++)
    {
      const gboolean is_tightest = bounds->values[kind] == bounds->best;

      g_autofree char *value =
          g_strconcat (is_tightest ? "★ " : "", fs_time_label (bounds->values[kind]).str, NULL);

      show_row (&self->bound_rows[kind], fs_bound_description (kind), value,
                selected != NULL && selected->kind == kind);
      fs_widget_set_css_class (GTK_WIDGET (self->bound_rows[kind].button), "tightest", is_tightest);
      gtk_widget_set_visible (GTK_WIDGET (self->bound_rows[kind].button),
                              fs_bound_fits (kind, shop));
    }
  if (verdict.bound > bounds->best)
    fs_fact_grid_add (&facts, NULL,
                      verdict.scope == FS_SCOPE_ALL ? _ ("Proved by search")
                                                    : _ ("Proved, if no job overtakes"),
                      fs_time_label (verdict.bound).str, NULL);
  fs_fact_grid_end (&facts);
}

static void
update (FsDetails *self)
{
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  const FsSchedule *schedule = fs_document_get_shown (self->document)->schedule;
  const guint selected = fs_document_get_selected (self->document);
  const guint job = fs_schedule_has_job (schedule, selected) ? selected : FS_NO_JOB;

  gtk_widget_set_visible (self->sections, schedule->length > 0);
  if (schedule->length == 0)
    return;

  show_path (self, schedule);
  gtk_widget_set_visible (GTK_WIDGET (self->due_facts), schedule->instance->has_due_dates);
  if (schedule->instance->has_due_dates)
    show_due_dates (self, schedule);
  show_machines (self, schedule);
  show_bounds (self, fs_document_get_bounds (self->document));

  gtk_widget_set_visible (GTK_WIDGET (self->job_facts), job != FS_NO_JOB);
  fs_widget_set_css_class (GTK_WIDGET (self->job_story), "dim-label", job == FS_NO_JOB);
  if (job != FS_NO_JOB)
    {
      show_job (self, schedule, job);
      return;
    }
  gtk_label_set_text (self->job_title, _ ("Job"));
  gtk_label_set_text (self->job_story, _ ("Select a job to see its times, and what it waits for."));
}

static void
on_bound_clicked (FsDetails *self, GtkToggleButton *button)
{
  for (FsBoundKind kind = 0; kind < FS_N_BOUNDS; kind++)
    if (self->bound_rows[kind].button == button)
      fs_document_select_bound (self->document,
                                gtk_toggle_button_get_active (button) ? kind : FS_N_BOUNDS);
}

void
fs_details_set_document (FsDetails *self, FsDocument *document)
{
  self->document = g_object_ref (document);
  fs_follow (document, "shown-changed", update, self);
  fs_follow (document, "selection-changed", update, self);
  fs_follow (document, "proof-changed", update, self);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
}

static void
fs_details_finalize (GObject *object)
{
  g_clear_object (&FS_DETAILS (object)->document);
  g_array_unref (FS_DETAILS (object)->segment_rows);
  G_OBJECT_CLASS (fs_details_parent_class)->finalize (object);
}

static void
fs_details_class_init (FsDetailsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fs_details_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("details"));
  gtk_widget_class_bind_template_child (widget_class, FsDetails, sections);
  gtk_widget_class_bind_template_child (widget_class, FsDetails, terms);
  gtk_widget_class_bind_template_child (widget_class, FsDetails, total);
  gtk_widget_class_bind_template_child (widget_class, FsDetails, job_title);
  gtk_widget_class_bind_template_child (widget_class, FsDetails, job_facts);
  gtk_widget_class_bind_template_child (widget_class, FsDetails, job_story);
  gtk_widget_class_bind_template_child (widget_class, FsDetails, due_facts);
  gtk_widget_class_bind_template_child (widget_class, FsDetails, machine_facts);
  gtk_widget_class_bind_template_child (widget_class, FsDetails, bound_list);
  gtk_widget_class_bind_template_child (widget_class, FsDetails, bound_facts);
}

static void
fs_details_init (FsDetails *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fs_label_use_ink (self->total, FS_INK_CRITICAL);
  self->segment_rows = g_array_new (FALSE, FALSE, sizeof (TermRow));
  for (FsBoundKind kind = 0; kind < FS_N_BOUNDS; kind++)
    {
      /* Translators: %s is the short name of a lower bound, such as lb1. */
      g_autofree char *tooltip =
          g_strdup_printf (_ ("Show in the Chart Why It Holds (%s)"), fs_bound_id (kind));

      self->bound_rows[kind] = add_row (self, self->bound_list, G_CALLBACK (on_bound_clicked));
      gtk_widget_set_tooltip_text (GTK_WIDGET (self->bound_rows[kind].button), tooltip);
    }
}
