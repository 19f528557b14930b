#include "fs-export-button.h"

#include <glib/gi18n.h>

#include "fs-result-table-writer.h"
#include "fs-widgets.h"

struct _FsExportButton
{
  AdwBin parent_instance;

  /* Template */
  GtkMenuButton *export_button;

  GtkWidget *size_chooser;
  GMenu *item_section;

  /* Borrowed */
  const FsExportable *items;
  guint n_items;
  gpointer page;
};

G_DEFINE_FINAL_TYPE (FsExportButton, fs_export_button, ADW_TYPE_BIN)

static void
append (GMenu *menu, const char *label, const char *action, guint index, const char *suffix)
{
  g_autoptr (GMenuItem) item = g_menu_item_new (label, NULL);

  g_menu_item_set_action_and_target (item, action, "(us)", index, suffix);
  g_menu_append_item (menu, item);
}

static GMenu *
list_formats (const FsExportable *item, guint index)
{
  g_autoptr (GMenu) files = g_menu_new ();
  g_autoptr (GMenu) copies = g_menu_new ();
  GMenu *menu = g_menu_new ();

  if (item->make_picture != NULL)
    {
      append (files, _ ("Save as _SVG…"), "export.save", index,
              fs_picture_format_suffix (FS_PICTURE_SVG));
      append (files, _ ("Save as P_DF…"), "export.save", index,
              fs_picture_format_suffix (FS_PICTURE_PDF));
      append (files, _ ("Save as _PNG…"), "export.save", index,
              fs_picture_format_suffix (FS_PICTURE_PNG));
      append (copies, _ ("_Copy as Image"), "export.copy", index,
              fs_picture_format_suffix (FS_PICTURE_PNG));
    }
  else
    append (files, _ ("Save as _CSV…"), "export.save", index,
            fs_table_format_suffix (FS_TABLE_CSV));

  if (item->make_table != NULL || item->make_runs != NULL)
    {
      append (files, _ ("Save as _LaTeX…"), "export.save", index,
              fs_table_format_suffix (FS_TABLE_LATEX));
      append (files, _ ("Save as _Markdown…"), "export.save", index,
              fs_table_format_suffix (FS_TABLE_MARKDOWN));
      append (copies, _ ("Copy as Ta_ble"), "export.copy", index, FS_EXPORT_AS_TABLE);
      append (copies, _ ("Copy as La_TeX"), "export.copy", index,
              fs_table_format_suffix (FS_TABLE_LATEX));
      append (copies, _ ("Copy as Mark_down"), "export.copy", index,
              fs_table_format_suffix (FS_TABLE_MARKDOWN));
    }
  g_menu_append_section (menu, NULL, G_MENU_MODEL (files));
  g_menu_append_section (menu, NULL, G_MENU_MODEL (copies));
  return menu;
}

/* The menu is made anew each time that it opens, from what the page then has. */
static void
fill_menu (GtkMenuButton *button G_GNUC_UNUSED, gpointer data)
{
  const FsExportButton *self = data;
  gboolean has_pictures = FALSE;

  g_menu_remove_all (self->item_section);
  for (guint i = 0; i < self->n_items; i++)
    {
      const FsExportable *item = &self->items[i];
      g_autoptr (GMenu) formats = list_formats (item, i);

      if (!item->is_available (self->page))
        continue;
      has_pictures |= item->make_picture != NULL;
      if (item->make_report != NULL)
        append (self->item_section, _ (item->label), "export.save", i,
                fs_picture_format_suffix (FS_PICTURE_PDF));
      else
        g_menu_append_submenu (self->item_section, _ (item->label), G_MENU_MODEL (formats));
    }
  if (g_menu_model_get_n_items (G_MENU_MODEL (self->item_section)) == 0)
    g_menu_append (self->item_section, _ ("Nothing to Export Yet"), "export.nothing");
  gtk_widget_set_sensitive (self->size_chooser, has_pictures);
}

/* The window keeps the choice, for all its pages. */
static FsPictureSize
get_picture_size (GtkWidget *widget)
{
  g_autoptr (GVariant) state = g_action_group_get_action_state (
      G_ACTION_GROUP (gtk_widget_get_root (widget)), "picture-size");

  return (FsPictureSize) g_variant_get_uint32 (state);
}

static void
export_item (GtkWidget *widget, const char *action, GVariant *target)
{
  const FsExportButton *self = FS_EXPORT_BUTTON (widget);
  const char *suffix;
  guint index;

  g_variant_get (target, "(u&s)", &index, &suffix);

  const FsExportable *item = &self->items[index];
  if (!item->is_available (self->page))
    return;

  const FsExportSource source = {
    .picture = item->make_picture != NULL
                   ? item->make_picture (self->page, get_picture_size (widget))
                   : NULL,
    .report = item->make_report != NULL ? item->make_report (self->page) : (FsReportSubject){ 0 },
    .table = item->make_table != NULL ? item->make_table (self->page) : NULL,
    .trace = item->make_trace != NULL ? item->make_trace (self->page) : (FsTracePart){ 0 },
    .runs = item->make_runs != NULL ? item->make_runs (self->page) : NULL,
  };
  if (g_str_equal (action, "export.copy"))
    fs_export_to_clipboard (widget, source, suffix);
  else
    fs_export_to_file (self->page, source, _ (item->file_name), suffix, NULL);
}

void
fs_export_button_offer (FsExportButton *self, const FsExportable *items, guint n_items,
                        gpointer page)
{
  self->items = items;
  self->n_items = n_items;
  self->page = page;
}

static void
fs_export_button_class_init (FsExportButtonClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("export-button"));
  gtk_widget_class_bind_template_child (widget_class, FsExportButton, export_button);
  gtk_widget_class_bind_template_child (widget_class, FsExportButton, size_chooser);
  gtk_widget_class_bind_template_child (widget_class, FsExportButton, item_section);
  gtk_widget_class_install_action (widget_class, "export.save", "(us)", export_item);
  gtk_widget_class_install_action (widget_class, "export.copy", "(us)", export_item);
}

static void
fs_export_button_init (FsExportButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_menu_button_set_create_popup_func (self->export_button, fill_menu, self, NULL);
}
