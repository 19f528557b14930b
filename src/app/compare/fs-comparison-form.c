#include "fs-comparison-form.h"

#include "fs-budget-chooser.h"
#include "fs-kept-list.h"
#include "fs-method-list.h"
#include "fs-program-alerts.h"
#include "fs-widgets.h"

struct _FsComparisonForm
{
  GtkBox parent_instance;

  /* Template */
  FsMethodList *contenders;
  FsKeptList *kept_list;
  GtkSpinButton *seeds_button;
  GtkSpinButton *limit_button;
  FsBudgetChooser *contest_budget;
};

G_DEFINE_FINAL_TYPE (FsComparisonForm, fs_comparison_form, GTK_TYPE_BOX)

static guint run_signal;

static void
on_jobs_changed (FsComparisonForm *self, FsDocument *document)
{
  fs_method_list_set_fit (self->contenders,
                          fs_shop_get_fit (fs_document_get_instance (document)->shop));
}

void
fs_comparison_form_set_document (FsComparisonForm *self, FsDocument *document)
{
  fs_kept_list_set_document (self->kept_list, document);
  fs_follow (document, "jobs-changed", on_jobs_changed, self);
  on_jobs_changed (self, document);
}

gboolean
fs_comparison_form_is_empty (FsComparisonForm *self)
{
  g_autoptr (GArray) methods = fs_method_list_get_ticked (self->contenders);

  return methods->len == 0 && !gtk_widget_get_visible (GTK_WIDGET (self->kept_list));
}

GArray *
fs_comparison_form_read (FsComparisonForm *self, FsComparison *comparison)
{
  fs_kept_list_enter (self->kept_list, comparison);
  return fs_method_list_get_ticked (self->contenders);
}

guint
fs_comparison_form_read_n_seeds (FsComparisonForm *self)
{
  gtk_spin_button_update (self->seeds_button);
  return (guint) gtk_spin_button_get_value_as_int (self->seeds_button);
}

double
fs_comparison_form_read_time_limit (FsComparisonForm *self)
{
  gtk_spin_button_update (self->limit_button);
  return gtk_widget_get_visible (GTK_WIDGET (self->limit_button))
             ? gtk_spin_button_get_value (self->limit_button)
             : 0;
}

gboolean
fs_comparison_form_read_budget (FsComparisonForm *self, FsBudget *budget, GError **error)
{
  g_autoptr (GArray) methods = fs_method_list_get_ticked (self->contenders);

  return fs_budget_chooser_read (self->contest_budget, budget, error)
         && fs_budget_check (*budget, methods, error);
}

void
fs_comparison_form_tick_all (FsComparisonForm *self)
{
  fs_method_list_tick_all (self->contenders, TRUE);
  fs_kept_list_tick_all (self->kept_list);
}

void
fs_comparison_form_recall (FsComparisonForm *self, const FsComparison *comparison)
{
  g_autoptr (GArray) methods = g_array_new (FALSE, FALSE, sizeof (FsSettings));
  guint n_seeds = 1;

  for (guint i = 0; i < comparison->entries->len; i++)
    {
      const FsComparisonEntry *entry = fs_comparison_get_entry (comparison, i);

      if (entry->name == NULL)
        g_array_append_val (methods, entry->settings);
      n_seeds = MAX (n_seeds, entry->makespans->len);
    }
  fs_method_list_set_ticked (self->contenders, (const FsSettings *) methods->data, methods->len);
  gtk_spin_button_set_value (self->seeds_button, n_seeds);
  fs_budget_chooser_set (self->contest_budget, comparison->budget);
}

static void
untick_all (FsComparisonForm *self)
{
  fs_method_list_tick_all (self->contenders, FALSE);
}

static void
on_run (FsComparisonForm *self)
{
  g_signal_emit (self, run_signal, 0);
}

gboolean
fs_comparison_form_may_run (FsComparisonForm *self)
{
  g_autoptr (GArray) methods = fs_method_list_get_ticked (self->contenders);

  return fs_programs_may_run (GTK_WIDGET (self), (const FsSettings *) methods->data, methods->len,
                              G_CALLBACK (on_run));
}

static void
fs_comparison_form_class_init (FsComparisonFormClass *klass)
{
  static const FsAction actions[] = { { "form.untick-all", G_CALLBACK (untick_all), NULL, 0 } };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  run_signal = fs_signal_new (klass, "run", G_TYPE_NONE);
  g_type_ensure (FS_TYPE_BUDGET_CHOOSER);
  g_type_ensure (FS_TYPE_KEPT_LIST);
  g_type_ensure (FS_TYPE_METHOD_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("comparison-form"));
  gtk_widget_class_bind_template_child (widget_class, FsComparisonForm, contenders);
  gtk_widget_class_bind_template_child (widget_class, FsComparisonForm, kept_list);
  gtk_widget_class_bind_template_child (widget_class, FsComparisonForm, seeds_button);
  gtk_widget_class_bind_template_child (widget_class, FsComparisonForm, limit_button);
  gtk_widget_class_bind_template_child (widget_class, FsComparisonForm, contest_budget);
  gtk_widget_class_bind_template_callback (widget_class, on_run);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_comparison_form_init (FsComparisonForm *self)
{
  static const char *const first_methods[] = { "johnson", "neh", "ts4", "annealing", "greedy" };
  FsSettings settings[G_N_ELEMENTS (first_methods)];

  gtk_widget_init_template (GTK_WIDGET (self));
  for (gsize i = 0; i < G_N_ELEMENTS (first_methods); i++)
    settings[i] = fs_settings_default (fs_method_find (first_methods[i]));
  fs_method_list_set_ticked (self->contenders, settings, G_N_ELEMENTS (settings));
}
