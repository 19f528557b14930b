#include "fs-details.h"

#include <glib/gi18n.h>

#include "fs-fact-grid.h"
#include "fs-schedule-explanation.h"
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
  GtkGrid *machine_facts;
  GtkBox *bound_list;
  GtkGrid *bound_facts;

  /* Borrowed */
  TermRow term_rows[FS_N_TERMS];
  TermRow bound_rows[FS_N_BOUNDS];

  /* Owned */
  FsDocument *document;
};

G_DEFINE_FINAL_TYPE (FsDetails, fs_details, ADW_TYPE_BIN)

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
show_path (FsDetails *self, const FsSchedule *schedule)
{
  g_autofree char *total = g_strconcat ("= ", fs_time_label (schedule->makespan).str, NULL);

  for (FsPathTerm term = 0; term < FS_N_TERMS; term++)
    {
      g_autofree char *name = fs_explain_term (schedule, term);
      g_autofree char *value =
          g_strconcat (term > 0 ? "+ " : "", fs_time_label (schedule->path.terms[term]).str, NULL);

      show_row (&self->term_rows[term], name, value,
                term == fs_document_get_selected_term (self->document));
    }
  gtk_label_set_text (self->total, total);
}

static void
add_operation (FsFactGrid *facts, const char *machine, FsTime start, FsTime end, FsTime slack)
{
  g_autofree char *span =
      g_strdup_printf ("%s–%s", fs_time_label (start).str, fs_time_label (end).str);

  fs_fact_grid_add (facts, slack == 0 ? "error" : NULL, machine, span, fs_time_label (slack).str);
}

static void
show_job (FsDetails *self, const FsSchedule *schedule, guint job)
{
  const FsInstance *instance = schedule->instance;
  const FsTiming *timing = &schedule->timings[job];
  g_autofree char *title =
      g_strdup_printf (_ ("%s, position %u"), instance->rows[job].name, timing->position + 1);
  g_autofree char *machine = fs_instance_machine_name (instance, instance->jobs[job].type);
  g_autofree char *wait1 = fs_explain_wait (schedule, job, FS_STAGE_COMMON);
  g_autofree char *wait2 = fs_explain_wait (schedule, job, FS_STAGE_DEDICATED);
  g_autofree char *story = g_strconcat (wait1, "\n", wait2, NULL);
  FsFactGrid facts = fs_fact_grid_begin (self->job_facts);

  gtk_label_set_text (self->job_title, title);
  gtk_label_set_text (self->job_story, story);
  fs_fact_grid_add (&facts, "column-title", "", _ ("Time"), _ ("Slack"));
  fs_fact_grid_add (&facts, NULL, _ ("Released"), fs_time_label (instance->jobs[job].r).str, "");
  add_operation (&facts, _ ("Mc"), timing->start1, timing->end1, timing->slack1);
  add_operation (&facts, machine, timing->start2, timing->end2, timing->slack2);
  fs_fact_grid_add (&facts, NULL, _ ("Delivered"), fs_time_label (timing->delivered).str, "");
}

/* A machine is idle whenever it is free, from time 0 until its last job ends. */
static void
show_machines (FsDetails *self, const FsSchedule *schedule)
{
  const FsInstance *instance = schedule->instance;
  g_autofree FsTime *loads = g_new0 (FsTime, instance->n_types + 1);
  g_autofree FsTime *ends = g_new0 (FsTime, instance->n_types + 1);
  FsFactGrid facts = fs_fact_grid_begin (self->machine_facts);

  for (guint job = 0; job < instance->n_jobs; job++)
    {
      const guint lane = instance->jobs[job].type + 1;

      loads[0] += instance->jobs[job].a;
      loads[lane] += instance->jobs[job].b;
      ends[0] = fs_time_max (ends[0], schedule->timings[job].end1);
      ends[lane] = fs_time_max (ends[lane], schedule->timings[job].end2);
    }

  fs_fact_grid_add (&facts, "column-title", "", _ ("Load"), _ ("Idle"));
  for (guint lane = 0; lane <= instance->n_types; lane++)
    {
      g_autofree char *name =
          lane > 0 ? fs_instance_machine_name (instance, lane - 1) : g_strdup (_ ("Mc"));

      fs_fact_grid_add (&facts, NULL, name, fs_time_label (loads[lane]).str,
                        fs_time_label (ends[lane] - loads[lane]).str);
    }
  fs_fact_grid_end (&facts);
}

static void
show_bounds (FsDetails *self, const FsBounds *bounds)
{
  const FsWitness *selected = fs_document_get_selected_bound (self->document);
  const FsVerdict verdict = fs_document_judge (self->document);
  FsFactGrid facts = fs_fact_grid_begin (self->bound_facts);

  for (FsBoundKind kind = 0; kind < FS_N_BOUNDS; kind++)
    {
      const gboolean is_tightest = bounds->values[kind] == bounds->best;
      g_autofree char *name =
          g_strdup_printf (_ ("%s: %s"), fs_bound_id (kind), fs_bound_description (kind));
      g_autofree char *value =
          g_strconcat (is_tightest ? "★ " : "", fs_time_label (bounds->values[kind]).str, NULL);

      show_row (&self->bound_rows[kind], name, value, selected != NULL && selected->kind == kind);
      fs_widget_set_css_class (GTK_WIDGET (self->bound_rows[kind].button), "tightest", is_tightest);
    }
  if (verdict.bound > bounds->best)
    fs_fact_grid_add (&facts, NULL,
                      verdict.scope == FS_SCOPE_ALL ? _ ("Proved for all")
                                                    : _ ("Proved for permutations"),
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
on_term_clicked (FsDetails *self, GtkToggleButton *button)
{
  for (FsPathTerm term = 0; term < FS_N_TERMS; term++)
    if (self->term_rows[term].button == button)
      fs_document_select_term (self->document,
                               gtk_toggle_button_get_active (button) ? term : FS_N_TERMS);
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
  gtk_widget_class_bind_template_child (widget_class, FsDetails, machine_facts);
  gtk_widget_class_bind_template_child (widget_class, FsDetails, bound_list);
  gtk_widget_class_bind_template_child (widget_class, FsDetails, bound_facts);
}

static void
add_rows (FsDetails *self, TermRow *rows, guint n_rows, GtkBox *box, GCallback on_clicked)
{
  for (TermRow *row = rows; row < rows + n_rows; row++)
    {
      g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (FS_UI ("term-row"));

      row->button = GTK_TOGGLE_BUTTON (gtk_builder_get_object (builder, "button"));
      row->name = GTK_LABEL (gtk_builder_get_object (builder, "name"));
      row->value = GTK_LABEL (gtk_builder_get_object (builder, "value"));
      fs_follow (row->button, "clicked", on_clicked, self);
      gtk_box_append (box, GTK_WIDGET (row->button));
    }
}

static void
fs_details_init (FsDetails *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  add_rows (self, self->term_rows, FS_N_TERMS, self->terms, G_CALLBACK (on_term_clicked));
  add_rows (self, self->bound_rows, FS_N_BOUNDS, self->bound_list, G_CALLBACK (on_bound_clicked));
}
