#include "fs-method-list.h"

#include "fs-method-list-row.h"
#include "fs-method-menu.h"
#include "fs-program-dialog.h"
#include "fs-program-list.h"
#include "fs-run.h"
#include "fs-widgets.h"

struct _FsMethodList
{
  AdwBin parent_instance;

  /* Template */
  GtkListBox *methods;
  GtkToggleButton *variants_button;

  FsShopFit fit;
};

G_DEFINE_FINAL_TYPE (FsMethodList, fs_method_list, ADW_TYPE_BIN)

static guint changed_signal;
static guint run_signal;

static FsMethodListRow *
get_row (FsMethodList *self, int index)
{
  return FS_METHOD_LIST_ROW (gtk_list_box_get_row_at_index (self->methods, index));
}

static void
refilter (FsMethodList *self)
{
  gtk_list_box_invalidate_filter (self->methods);
}

static void
on_changed (FsMethodList *self)
{
  g_signal_emit (self, changed_signal, 0);
}

static void
on_run (FsMethodList *self)
{
  g_signal_emit (self, run_signal, 0);
}

static FsMethodListRow *
find_row (FsMethodList *self, const FsMethod *method)
{
  for (int i = 0; get_row (self, i) != NULL; i++)
    if (fs_method_list_row_get_settings (get_row (self, i))->method == method)
      return get_row (self, i);
  return NULL;
}

/* With its last row, a program goes from every list. */
static void
on_remove (FsMethodList *self, FsMethodListRow *row)
{
  const FsMethod *method = fs_method_list_row_get_settings (row)->method;

  gtk_list_box_remove (self->methods, GTK_WIDGET (row));
  if (find_row (self, method) == NULL)
    fs_program_list_remove (fs_program_list_get_default (), method);
  on_changed (self);
}

static void on_add_again (FsMethodList *self, FsMethodListRow *original);

static FsMethodListRow *
insert_row (FsMethodList *self, const FsSettings *settings, gboolean is_extra, int index)
{
  FsMethodListRow *row = fs_method_list_row_new (settings, is_extra);

  fs_method_list_row_set_fit (row, self->fit);
  fs_follow (row, "changed", on_changed, self);
  fs_follow (row, "run", on_run, self);
  fs_follow (row, "add-again", on_add_again, self);
  fs_follow (row, "remove", on_remove, self);
  gtk_list_box_insert (self->methods, GTK_WIDGET (row), index);
  return row;
}

static void
on_add_again (FsMethodList *self, FsMethodListRow *original)
{
  FsSettings settings = *fs_method_list_row_get_settings (original);

  /* Another seed tells the two apart, whatever else the user changes. */
  fs_settings_set (&settings, &fs_param_seed,
                   (guint32) fs_settings_get (&settings, &fs_param_seed) + 1U);

  FsMethodListRow *row = insert_row (self, &settings, TRUE,
                                     gtk_list_box_row_get_index (GTK_LIST_BOX_ROW (original)) + 1);

  fs_method_list_row_set_ticked (original, TRUE);
  fs_method_list_row_edit (row);
  refilter (self);
}

static void
on_program_listed (FsMethodList *self, const FsMethod *program)
{
  const FsSettings settings = fs_settings_default (program);

  if (find_row (self, program) == NULL)
    insert_row (self, &settings, TRUE, -1);
}

static void
on_program_unlisted (FsMethodList *self, const FsMethod *program)
{
  for (FsMethodListRow *row; (row = find_row (self, program)) != NULL;)
    gtk_list_box_remove (self->methods, GTK_WIDGET (row));
  on_changed (self);
}

static void
on_program_added (FsMethodList *self, const FsMethod *program)
{
  on_program_listed (self, program);
  fs_method_list_row_set_ticked (find_row (self, program), TRUE);
}

static void
add_program (FsMethodList *self)
{
  fs_follow (fs_program_dialog_show (GTK_WIDGET (self)), "added", on_program_added, self);
}

static gboolean
fits (GtkListBoxRow *row, gpointer self)
{
  return fs_method_list_row_get_settings (FS_METHOD_LIST_ROW (row))->method->shops
         >= FS_METHOD_LIST (self)->fit;
}

/* A variant that is unticked stays until the next time, rather than go from under the pointer. */
static gboolean
is_listed (GtkListBoxRow *row, gpointer data)
{
  const FsMethodList *self = data;
  const FsMethod *method = fs_method_list_row_get_settings (FS_METHOD_LIST_ROW (row))->method;

  return fits (row, data)
         && (gtk_toggle_button_get_active (self->variants_button)
             || fs_method_list_row_is_ticked (FS_METHOD_LIST_ROW (row))
             || fs_method_find_leader (method, self->fit) == method);
}

void
fs_method_list_set_fit (FsMethodList *self, FsShopFit fit)
{
  if (fit == self->fit)
    return;
  self->fit = fit;
  for (int i = 0; get_row (self, i) != NULL; i++)
    fs_method_list_row_set_fit (get_row (self, i), fit);
  refilter (self);
}

GArray *
fs_method_list_get_ticked (FsMethodList *self)
{
  GArray *ticked = g_array_new (FALSE, FALSE, sizeof (FsSettings));

  for (int i = 0; get_row (self, i) != NULL; i++)
    if (fs_method_list_row_is_ticked (get_row (self, i))
        && fits (GTK_LIST_BOX_ROW (get_row (self, i)), self))
      {
        FsSettings settings = *fs_method_list_row_get_settings (get_row (self, i));

        fs_settings_mend (&settings, self->fit);
        g_array_append_val (ticked, settings);
      }
  return ticked;
}

void
fs_method_list_tick_all (FsMethodList *self, gboolean ticked)
{
  for (int i = 0; get_row (self, i) != NULL; i++)
    fs_method_list_row_set_ticked (get_row (self, i), ticked);
  refilter (self);
}

/* In the first row of its method that is still free, or else in a new one after them. */
static void
tick (FsMethodList *self, const FsSettings *settings)
{
  FsMethodListRow *free_row = NULL;
  int after = -1;

  for (int i = 0; free_row == NULL && get_row (self, i) != NULL; i++)
    if (fs_method_list_row_get_settings (get_row (self, i))->method == settings->method)
      {
        after = i + 1;
        free_row = fs_method_list_row_is_ticked (get_row (self, i)) ? NULL : get_row (self, i);
      }
  if (free_row == NULL)
    free_row = insert_row (self, settings, TRUE, after);
  fs_method_list_row_set_settings (free_row, settings);
  fs_method_list_row_set_ticked (free_row, TRUE);
}

void
fs_method_list_set_ticked (FsMethodList *self, const FsSettings *settings, guint n_settings)
{
  fs_method_list_tick_all (self, FALSE);
  for (guint i = 0; i < n_settings; i++)
    tick (self, &settings[i]);
  refilter (self);
}

static void
fs_method_list_class_init (FsMethodListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  changed_signal = fs_signal_new (klass, "changed", G_TYPE_NONE);
  run_signal = fs_signal_new (klass, "run", G_TYPE_NONE);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("method-list"));
  gtk_widget_class_bind_template_child (widget_class, FsMethodList, methods);
  gtk_widget_class_bind_template_child (widget_class, FsMethodList, variants_button);
  gtk_widget_class_bind_template_callback (widget_class, refilter);
  gtk_widget_class_bind_template_callback (widget_class, add_program);
}

static void
fs_method_list_init (FsMethodList *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  gtk_list_box_set_filter_func (self->methods, is_listed, self, NULL);

  for (guint i = 0; i < fs_method_count (); i++)
    {
      const FsSettings settings = fs_settings_default (fs_method_menu_at (i));

      insert_row (self, &settings, FALSE, -1);
    }

  FsProgramList *programs = fs_program_list_get_default ();

  for (guint i = 0; i < fs_program_list_get_all (programs)->len; i++)
    on_program_listed (self, fs_program_list_get_all (programs)->pdata[i]);
  fs_follow (programs, "added", on_program_listed, self);
  fs_follow (programs, "removed", on_program_unlisted, self);
}
