#include "fs-budget-chooser.h"

#include <glib/gi18n.h>

#include "fs-widgets.h"

struct _FsBudgetChooser
{
  GtkBox parent_instance;

  /* Template */
  GtkDropDown *budget_kind;
  GtkLabel *budget_unit;
  GtkEditable *budget_amount;

  gboolean is_set;
};

G_DEFINE_FINAL_TYPE (FsBudgetChooser, fs_budget_chooser, GTK_TYPE_BOX)

static guint changed_signal;

static const char *const units[FS_N_BUDGET_KINDS] = {
  [FS_BUDGET_TIME] = N_ ("Seconds"),
  [FS_BUDGET_OPERATION] = N_ ("ms × jobs × stages"),
  [FS_BUDGET_EVALUATIONS] = N_ ("Orders"),
};

static FsBudgetKind
get_kind (FsBudgetChooser *self)
{
  return (FsBudgetKind) gtk_drop_down_get_selected (self->budget_kind);
}

gboolean
fs_budget_chooser_read (FsBudgetChooser *self, FsBudget *budget, GError **error)
{
  *budget = (FsBudget){ .kind = get_kind (self) };
  if (budget->kind == FS_BUDGET_NONE
      || fs_param_parse (fs_budget_get_param (budget->kind),
                         gtk_editable_get_text (self->budget_amount), &budget->amount, error))
    return TRUE;
  g_prefix_error (error, _ ("%s: "), _ ("Budget"));
  return FALSE;
}

static void
show_amount (FsBudgetChooser *self, double amount)
{
  /* A point is never taken for a mark between thousands. */
  g_autofree char *text = fs_param_format (fs_budget_get_param (get_kind (self)), amount);

  gtk_editable_set_text (self->budget_amount, text);
}

void
fs_budget_chooser_set (FsBudgetChooser *self, FsBudget budget)
{
  gtk_drop_down_set_selected (self->budget_kind, budget.kind);
  if (budget.kind != FS_BUDGET_NONE)
    show_amount (self, budget.amount);
}

static void
on_changed (FsBudgetChooser *self)
{
  FsBudget budget;

  fs_widget_set_css_class (GTK_WIDGET (self->budget_amount), "error",
                           !fs_budget_chooser_read (self, &budget, NULL));
  g_signal_emit (self, changed_signal, 0);
}

static void
on_kind_chosen (FsBudgetChooser *self)
{
  fs_object_set_flag (self, "is-set", &self->is_set, get_kind (self) != FS_BUDGET_NONE);
  if (self->is_set)
    {
      gtk_label_set_text (self->budget_unit, _ (units[get_kind (self)]));
      show_amount (self, fs_budget_get_param (get_kind (self))->default_value);
    }
  on_changed (self);
}

static void
fs_budget_chooser_class_init (FsBudgetChooserClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  fs_class_install_flag (klass, "is-set", offsetof (FsBudgetChooser, is_set), G_PARAM_READABLE);
  changed_signal = fs_signal_new (klass, "changed", G_TYPE_NONE);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("budget-chooser"));
  gtk_widget_class_bind_template_child (widget_class, FsBudgetChooser, budget_kind);
  gtk_widget_class_bind_template_child (widget_class, FsBudgetChooser, budget_unit);
  gtk_widget_class_bind_template_child (widget_class, FsBudgetChooser, budget_amount);
}

static void
fs_budget_chooser_init (FsBudgetChooser *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fs_follow (self->budget_kind, "notify::selected", on_kind_chosen, self);
  fs_follow (self->budget_amount, "changed", on_changed, self);
}
