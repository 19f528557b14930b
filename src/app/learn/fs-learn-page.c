#include "fs-learn-page.h"

#include <glib/gi18n.h>

#include "fs-optimum-finder.h"
#include "fs-paned.h"
#include "fs-puzzle-panel.h"
#include "fs-widgets.h"

#define SCENE_KEY "fs-scene"

struct _FsLearnPage
{
  AdwBin parent_instance;

  /* Template */
  GtkWidget *text_pane;
  GtkDropDown *lesson_chooser;
  GtkStringList *lesson_names;
  GtkScrolledWindow *text_scroller;
  GtkLabel *lesson_text;
  GtkLabel *exercise;
  GtkFlowBox *scene_buttons;
  FsPuzzlePanel *puzzle;
  FsSchedulePage *lesson_page;

  /* Owned */
  FsOptimumFinder *optimum_finder;
  /* NULL until the page is first shown. */
  GPtrArray *lessons;
};

G_DEFINE_FINAL_TYPE (FsLearnPage, fs_learn_page, ADW_TYPE_BIN)

FsSchedulePage *
fs_learn_page_get_schedule_page (FsLearnPage *self)
{
  return self->lesson_page;
}

GtkWidget *
fs_learn_page_get_text_pane (FsLearnPage *self)
{
  return self->text_pane;
}

static void
show_scene (FsLearnPage *self, GtkWidget *button)
{
  const FsScene *scene = g_object_get_data (G_OBJECT (button), SCENE_KEY);

  g_object_set (self->optimum_finder, "active", FALSE, NULL);
  fs_schedule_page_show_scene (self->lesson_page, scene);
  g_object_set (self->optimum_finder, "active", scene->shows_optimum, NULL);
}

static GtkToggleButton *
add_scene (FsLearnPage *self, FsScene *scene, GtkToggleButton *group)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (FS_UI ("scene-button"));
  GtkToggleButton *button = GTK_TOGGLE_BUTTON (gtk_builder_get_object (builder, "button"));
  /* Translators: the number of a figure in the thesis, and what it shows. */
  g_autofree char *label = scene->figure != NULL
                               ? g_strdup_printf (_ ("Fig. %s: %s"), scene->figure, scene->label)
                               : g_strdup (scene->label);

  gtk_label_set_text (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (button))), label);
  gtk_toggle_button_set_group (button, group);
  g_object_set_data (G_OBJECT (button), SCENE_KEY, scene);
  fs_follow (button, "clicked", show_scene, self);
  gtk_flow_box_append (self->scene_buttons,
                       GTK_WIDGET (gtk_builder_get_object (builder, "holder")));
  return button;
}

static void
list_scenes (FsLearnPage *self, const GPtrArray *scenes)
{
  GtkToggleButton *first = NULL;

  for (GtkFlowBoxChild *child;
       (child = gtk_flow_box_get_child_at_index (self->scene_buttons, 0)) != NULL;)
    gtk_flow_box_remove (self->scene_buttons, GTK_WIDGET (child));
  for (guint i = 0; i < scenes->len; i++)
    {
      GtkToggleButton *button = add_scene (self, scenes->pdata[i], first);

      first = first != NULL ? first : button;
    }
  if (first == NULL)
    return;
  gtk_toggle_button_set_active (first, TRUE);
  show_scene (self, GTK_WIDGET (first));
}

static void
show_lesson (FsLearnPage *self)
{
  const guint index = gtk_drop_down_get_selected (self->lesson_chooser);
  const FsLesson *lesson = self->lessons->pdata[index];
  const gboolean is_puzzle = lesson->scenes->len == 0;
  g_autofree char *text = g_strjoinv ("\n\n", (char **) lesson->paragraphs->pdata);

  gtk_label_set_text (self->lesson_text, text);
  gtk_label_set_text (self->exercise, lesson->exercise);
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->text_scroller), 0);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "learn.previous", index > 0);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "learn.next", index + 1 < self->lessons->len);
  gtk_widget_set_visible (GTK_WIDGET (self->scene_buttons), !is_puzzle);
  gtk_widget_set_visible (GTK_WIDGET (self->puzzle), is_puzzle);

  g_object_set (self->optimum_finder, "active", FALSE, NULL);
  fs_schedule_page_set_by_hand_only (self->lesson_page, is_puzzle);
  fs_puzzle_panel_set_page (self->puzzle, is_puzzle ? self->lesson_page : NULL);
  list_scenes (self, lesson->scenes);
}

static void
turn (FsLearnPage *self, int pages)
{
  gtk_drop_down_set_selected (
      self->lesson_chooser,
      (guint) ((int) gtk_drop_down_get_selected (self->lesson_chooser) + pages));
}

static void
turn_back (FsLearnPage *self)
{
  turn (self, -1);
}

static void
turn_forward (FsLearnPage *self)
{
  turn (self, 1);
}

static void
fs_learn_page_map (GtkWidget *widget)
{
  FsLearnPage *self = FS_LEARN_PAGE (widget);

  GTK_WIDGET_CLASS (fs_learn_page_parent_class)->map (widget);
  if (self->lessons != NULL)
    return;

  self->lessons = fs_lessons_load ();
  for (guint i = 0; i < self->lessons->len; i++)
    gtk_string_list_take (
        self->lesson_names,
        g_strdup_printf ("%u. %s", i + 1, ((const FsLesson *) self->lessons->pdata[i])->title));
  fs_follow (self->lesson_chooser, "notify::selected", show_lesson, self);
  show_lesson (self);
}

static void
fs_learn_page_dispose (GObject *object)
{
  FsLearnPage *self = FS_LEARN_PAGE (object);

  g_clear_object (&self->optimum_finder);
  G_OBJECT_CLASS (fs_learn_page_parent_class)->dispose (object);
  g_clear_pointer (&self->lessons, g_ptr_array_unref);
}

static void
fs_learn_page_class_init (FsLearnPageClass *klass)
{
  static const FsAction actions[] = {
    { "learn.previous", G_CALLBACK (turn_back), NULL, 0 },
    { "learn.next", G_CALLBACK (turn_forward), NULL, 0 },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_learn_page_dispose;
  widget_class->map = fs_learn_page_map;

  g_type_ensure (FS_TYPE_PUZZLE_PANEL);
  g_type_ensure (FS_TYPE_SCHEDULE_PAGE);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("learn-page"));
  gtk_widget_class_bind_template_child (widget_class, FsLearnPage, text_pane);
  gtk_widget_class_bind_template_child (widget_class, FsLearnPage, lesson_chooser);
  gtk_widget_class_bind_template_child (widget_class, FsLearnPage, lesson_names);
  gtk_widget_class_bind_template_child (widget_class, FsLearnPage, text_scroller);
  gtk_widget_class_bind_template_child (widget_class, FsLearnPage, lesson_text);
  gtk_widget_class_bind_template_child (widget_class, FsLearnPage, exercise);
  gtk_widget_class_bind_template_child (widget_class, FsLearnPage, scene_buttons);
  gtk_widget_class_bind_template_child (widget_class, FsLearnPage, puzzle);
  gtk_widget_class_bind_template_child (widget_class, FsLearnPage, lesson_page);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_learn_page_init (FsLearnPage *self)
{
  g_autoptr (FsDocument) document = fs_document_new ();

  gtk_widget_init_template (GTK_WIDGET (self));
  fs_paned_let_hide (self->text_pane);
  fs_paned_spring_back (self->text_pane);
  fs_schedule_page_set_document (self->lesson_page, document);
  self->optimum_finder = fs_optimum_finder_new (document);
}
