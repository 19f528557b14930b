#include "fs-kept-list.h"

#include "fs-widgets.h"

struct _FsKeptList
{
  AdwBin parent_instance;

  /* Template */
  GtkBox *ticks;

  /* Owned */
  FsDocument *document;
  /* Names are what follows a kept schedule through undo. */
  GHashTable *unticked;
};

G_DEFINE_FINAL_TYPE (FsKeptList, fs_kept_list, ADW_TYPE_BIN)

static void
on_toggled (FsKeptList *self, GtkCheckButton *tick)
{
  const char *name = gtk_label_get_text (GTK_LABEL (gtk_check_button_get_child (tick)));

  if (gtk_check_button_get_active (tick))
    g_hash_table_remove (self->unticked, name);
  else
    g_hash_table_add (self->unticked, g_strdup (name));
}

static void
add_tick (FsKeptList *self, const char *name)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (FS_UI ("kept-tick"));
  GtkCheckButton *tick = GTK_CHECK_BUTTON (gtk_builder_get_object (builder, "tick"));

  gtk_label_set_text (GTK_LABEL (gtk_check_button_get_child (tick)), name);
  gtk_check_button_set_active (tick, !g_hash_table_contains (self->unticked, name));
  fs_widget_set_accessible_label (GTK_WIDGET (tick), name);
  fs_follow (tick, "toggled", on_toggled, self);
  gtk_box_append (self->ticks, GTK_WIDGET (tick));
}

static void
update (FsKeptList *self)
{
  const GPtrArray *records = fs_document_get_study (self->document)->records;
  GtkWidget *ticks = GTK_WIDGET (self->ticks);

  while (gtk_widget_get_first_child (ticks) != NULL)
    gtk_box_remove (self->ticks, gtk_widget_get_first_child (ticks));
  for (guint i = 0; i < records->len; i++)
    {
      const FsRecord *record = records->pdata[i];

      if (record->name != NULL)
        add_tick (self, record->name);
    }
  gtk_widget_set_visible (GTK_WIDGET (self), gtk_widget_get_first_child (ticks) != NULL);
}

void
fs_kept_list_tick_all (FsKeptList *self)
{
  g_hash_table_remove_all (self->unticked);
  update (self);
}

void
fs_kept_list_enter (FsKeptList *self, FsComparison *comparison)
{
  const FsStudy *study = fs_document_get_study (self->document);

  for (guint i = 0; i < study->records->len; i++)
    {
      const FsRecord *record = study->records->pdata[i];

      if (record->name != NULL && !g_hash_table_contains (self->unticked, record->name))
        fs_study_enter_kept (study, record, comparison);
    }
}

void
fs_kept_list_set_document (FsKeptList *self, FsDocument *document)
{
  self->document = g_object_ref (document);
  fs_follow (document, "study-changed", update, self);
  fs_follow (document, "reset", fs_kept_list_tick_all, self);
  update (self);
}

static void
fs_kept_list_finalize (GObject *object)
{
  FsKeptList *self = FS_KEPT_LIST (object);

  g_hash_table_unref (self->unticked);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (fs_kept_list_parent_class)->finalize (object);
}

static void
fs_kept_list_class_init (FsKeptListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fs_kept_list_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("kept-list"));
  gtk_widget_class_bind_template_child (widget_class, FsKeptList, ticks);
}

static void
fs_kept_list_init (FsKeptList *self)
{
  self->unticked = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  gtk_widget_init_template (GTK_WIDGET (self));
}
