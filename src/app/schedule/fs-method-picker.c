#include "fs-method-picker.h"

#include <glib/gi18n.h>

#include "fs-method-menu.h"
#include "fs-program-dialog.h"
#include "fs-program-list.h"
#include "fs-settings-text.h"
#include "fs-widgets.h"

#define FOLD_KEY "fs-fold"
#define METHOD_KEY "fs-method"
/* In pixels: the padding of the list, and a little more. */
#define ROW_MARGIN 12

struct _FsMethodPicker
{
  GtkPopover parent_instance;

  /* Template */
  GtkEditable *method_search;
  GtkListBox *method_list;
  GtkAdjustment *scroll;

  const FsMethod *current;
  FsShopFit fit;
  /* Its variants are to be scrolled into view once the list has grown. */
  const FsMethod *unfolded;
};

G_DEFINE_FINAL_TYPE (FsMethodPicker, fs_method_picker, GTK_TYPE_POPOVER)

static guint picked_signal;

static const FsMethod *
method_of (GtkListBoxRow *row)
{
  return g_object_get_data (G_OBJECT (row), METHOD_KEY);
}

static GtkListBoxRow *
get_row (FsMethodPicker *self, guint index)
{
  return gtk_list_box_get_row_at_index (self->method_list, (int) index);
}

static GtkListBoxRow *
find_row (FsMethodPicker *self, const FsMethod *method)
{
  guint index = 0;

  while (get_row (self, index) != NULL && method_of (get_row (self, index)) != method)
    index++;
  return get_row (self, index);
}

static GtkToggleButton *
get_fold (FsMethodPicker *self, const FsMethod *method)
{
  return g_object_get_data (G_OBJECT (find_row (self, method)), FOLD_KEY);
}

static void
update_row (FsMethodPicker *self, const FsMethod *method, const char *text)
{
  const FsMethod *leader = fs_method_find_leader (method, self->fit);
  const guint n_variants = fs_method_count_variants (method, self->fit);
  const gboolean is_searching = text[0] != '\0';
  const gboolean is_wanted =
      is_searching ? fs_method_match (method, text) > 0
                   : method == leader || gtk_toggle_button_get_active (get_fold (self, leader));
  GtkWidget *row = GTK_WIDGET (find_row (self, method));
  GtkToggleButton *fold = get_fold (self, method);
  g_autofree char *more = g_strdup_printf (ngettext ("%u more", "%u more", n_variants), n_variants);

  gtk_widget_set_visible (row, method->shops >= self->fit && is_wanted);
  fs_widget_set_css_class (row, "variant", !is_searching && method != leader);
  gtk_widget_set_visible (GTK_WIDGET (fold), !is_searching && n_variants > 0);
  g_object_set (gtk_button_get_child (GTK_BUTTON (fold)), "label", more, "icon-name",
                gtk_toggle_button_get_active (fold) ? "pan-down-symbolic" : "pan-end-symbolic",
                NULL);
}

/* The selected row is the one that Enter takes: the best match, or else the current method. */
static void
update (FsMethodPicker *self)
{
  const char *text = gtk_editable_get_text (self->method_search);
  const FsMethod *best = text[0] == '\0' ? self->current : NULL;
  guint best_match = 0;

  for (guint i = 0; get_row (self, i) != NULL; i++)
    {
      const FsMethod *method = method_of (get_row (self, i));

      update_row (self, method, text);
      if (text[0] != '\0' && method->shops >= self->fit
          && fs_method_match (method, text) > best_match)
        {
          best_match = fs_method_match (method, text);
          best = method;
        }
    }
  gtk_list_box_select_row (self->method_list, best != NULL ? find_row (self, best) : NULL);
}

static void
on_fold_toggled (FsMethodPicker *self, GtkToggleButton *fold)
{
  GtkWidget *row = gtk_widget_get_ancestor (GTK_WIDGET (fold), GTK_TYPE_LIST_BOX_ROW);

  self->unfolded = gtk_toggle_button_get_active (fold) ? method_of (GTK_LIST_BOX_ROW (row)) : NULL;
  update (self);
}

static gboolean
reveal_variants (GtkWidget *widget, GdkFrameClock *clock G_GNUC_UNUSED, gpointer data G_GNUC_UNUSED)
{
  FsMethodPicker *self = FS_METHOD_PICKER (widget);
  const FsMethod *leader = g_steal_pointer (&self->unfolded);
  graphene_rect_t bounds;

  if (leader == NULL
      || !gtk_widget_compute_bounds (GTK_WIDGET (find_row (self, leader)),
                                     GTK_WIDGET (self->method_list), &bounds))
    return G_SOURCE_REMOVE;

  const double n_rows = 1 + fs_method_count_variants (leader, self->fit);

  gtk_adjustment_clamp_page (self->scroll, bounds.origin.y,
                             bounds.origin.y + n_rows * (bounds.size.height + ROW_MARGIN));
  return G_SOURCE_REMOVE;
}

/* This comes in the middle of a layout, when the list cannot be scrolled. */
static void
on_list_resized (FsMethodPicker *self)
{
  if (self->unfolded != NULL)
    gtk_widget_add_tick_callback (GTK_WIDGET (self), reveal_variants, NULL, NULL);
}

void
fs_method_picker_set_current (FsMethodPicker *self, const FsMethod *current, FsShopFit fit)
{
  self->current = current;
  self->fit = fit;
}

static void
pick (FsMethodPicker *self, GtkListBoxRow *row)
{
  gtk_popover_popdown (GTK_POPOVER (self));
  g_signal_emit (self, picked_signal, 0, method_of (row));
}

static void
pick_selected (FsMethodPicker *self)
{
  GtkListBoxRow *row = gtk_list_box_get_selected_row (self->method_list);

  if (row != NULL)
    pick (self, row);
}

static void
select_next (FsMethodPicker *self, int step)
{
  GtkListBoxRow *row = gtk_list_box_get_selected_row (self->method_list);
  graphene_rect_t bounds;

  while (row != NULL)
    {
      row = gtk_list_box_get_row_at_index (self->method_list,
                                           gtk_list_box_row_get_index (row) + step);
      if (row == NULL || !gtk_widget_get_visible (GTK_WIDGET (row)))
        continue;
      gtk_list_box_select_row (self->method_list, row);
      if (gtk_widget_compute_bounds (GTK_WIDGET (row), GTK_WIDGET (self->method_list), &bounds))
        gtk_adjustment_clamp_page (self->scroll, bounds.origin.y,
                                   bounds.origin.y + bounds.size.height + ROW_MARGIN);
      return;
    }
}

static void
fold_selected (FsMethodPicker *self, gboolean unfolds)
{
  const FsMethod *method = method_of (gtk_list_box_get_selected_row (self->method_list));
  const FsMethod *leader = fs_method_find_leader (method, self->fit);

  gtk_toggle_button_set_active (get_fold (self, leader), unfolds);
  gtk_list_box_select_row (self->method_list, find_row (self, unfolds ? method : leader));
}

/* The arrows work on the list, while the focus stays where the user types. */
static gboolean
on_key (FsMethodPicker *self, guint key)
{
  const gboolean may_fold = gtk_editable_get_text (self->method_search)[0] == '\0'
                            && gtk_list_box_get_selected_row (self->method_list) != NULL;

  if (key == GDK_KEY_Down || key == GDK_KEY_Up)
    select_next (self, key == GDK_KEY_Down ? 1 : -1);
  else if (may_fold && (key == GDK_KEY_Right || key == GDK_KEY_Left))
    fold_selected (self, key == GDK_KEY_Right);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static void
add_row (FsMethodPicker *self, const FsMethod *method)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (FS_UI ("method-row"));
  GObject *row = gtk_builder_get_object (builder, "row");
  GObject *fold = gtk_builder_get_object (builder, "fold");
  const FsSettings settings = fs_settings_default (method);
  g_autofree char *name = fs_settings_name (&settings);

  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "name")), name);
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "description")),
                      method->command != NULL && !g_str_equal (method->command, name)
                          ? method->command
                          : _ (method->description));
  fs_widget_set_accessible_label (GTK_WIDGET (row), name);
  g_object_set_data (row, FOLD_KEY, fold);
  g_object_set_data (row, METHOD_KEY, (gpointer) method);
  g_signal_connect_object (fold, "toggled", G_CALLBACK (on_fold_toggled), self, G_CONNECT_SWAPPED);
  gtk_list_box_append (self->method_list, GTK_WIDGET (row));
}

/* The user's programs, and one from a file if that is the current method. */
static void
list_programs (FsMethodPicker *self)
{
  const GPtrArray *programs = fs_program_list_get_all (fs_program_list_get_default ());

  while (get_row (self, fs_method_count ()) != NULL)
    gtk_list_box_remove (self->method_list, GTK_WIDGET (get_row (self, fs_method_count ())));
  for (guint i = 0; i < programs->len; i++)
    add_row (self, programs->pdata[i]);
  if (find_row (self, self->current) == NULL)
    add_row (self, self->current);
}

static void
on_program_added (FsMethodPicker *self, const FsMethod *program)
{
  g_signal_emit (self, picked_signal, 0, program);
}

static void
add_program (FsMethodPicker *self)
{
  gtk_popover_popdown (GTK_POPOVER (self));
  fs_follow (fs_program_dialog_show (GTK_WIDGET (self)), "added", on_program_added, self);
}

static void
fs_method_picker_show (GtkWidget *widget)
{
  FsMethodPicker *self = FS_METHOD_PICKER (widget);
  const FsMethod *leader = fs_method_find_leader (self->current, self->fit);

  list_programs (self);
  gtk_editable_set_text (self->method_search, "");
  for (guint i = 0; i < fs_method_count (); i++)
    gtk_toggle_button_set_active (get_fold (self, fs_method_at (i)),
                                  fs_method_at (i) == leader && leader != self->current);
  update (self);
  GTK_WIDGET_CLASS (fs_method_picker_parent_class)->show (widget);
  gtk_widget_grab_focus (GTK_WIDGET (self->method_search));
}

static void
fs_method_picker_class_init (FsMethodPickerClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->show = fs_method_picker_show;
  picked_signal = fs_signal_new (klass, "picked", G_TYPE_POINTER);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("method-picker"));
  gtk_widget_class_bind_template_child (widget_class, FsMethodPicker, method_search);
  gtk_widget_class_bind_template_child (widget_class, FsMethodPicker, method_list);
  gtk_widget_class_bind_template_child (widget_class, FsMethodPicker, scroll);
  gtk_widget_class_bind_template_callback (widget_class, update);
  gtk_widget_class_bind_template_callback (widget_class, on_list_resized);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
  gtk_widget_class_bind_template_callback (widget_class, add_program);
  gtk_widget_class_bind_template_callback (widget_class, pick);
  gtk_widget_class_bind_template_callback (widget_class, pick_selected);
  gtk_widget_class_bind_template_callback (widget_class, gtk_popover_popdown);
}

static void
fs_method_picker_init (FsMethodPicker *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fs_widget_refuse_emoji (GTK_WIDGET (self));
  gtk_search_entry_set_key_capture_widget (GTK_SEARCH_ENTRY (self->method_search),
                                           GTK_WIDGET (self->method_list));
  for (guint i = 0; i < fs_method_count (); i++)
    add_row (self, fs_method_menu_at (i));
}
