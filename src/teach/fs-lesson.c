#include "fs-lesson.h"

#include <gio/gio.h>
#include <glib/gi18n-lib.h>

#include "fs-error.h"
#include "fs-family.h"
#include "fs-job-file.h"
#include "fs-order.h"
#include "fs-settings-text.h"

#define RESOURCES "/org/flowshop/Studio/"
#define OPTIONAL_TEXT (G_MARKUP_COLLECT_STRING | G_MARKUP_COLLECT_OPTIONAL)
#define OPTIONAL_FLAG (G_MARKUP_COLLECT_BOOLEAN | G_MARKUP_COLLECT_OPTIONAL)

FsInstance *
fs_example_load (const char *id)
{
  g_autofree char *path = g_strconcat (RESOURCES "examples/", id, ".csv", NULL);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

  return bytes != NULL ? fs_jobs_read (bytes, NULL, NULL) : NULL;
}

static void
free_scene (gpointer data)
{
  FsScene *scene = data;

  g_clear_pointer (&scene->schedule, fs_schedule_unref);
  g_free (scene->plot);
  g_free (scene->figure);
  g_free (scene->label);
  g_free (scene);
}

static void
free_lesson (gpointer data)
{
  FsLesson *lesson = data;

  g_ptr_array_unref (lesson->scenes);
  g_ptr_array_unref (lesson->paragraphs);
  g_free (lesson->exercise);
  g_free (lesson->title);
  g_free (lesson);
}

static gpointer
get_last (const GPtrArray *array)
{
  return array->pdata[array->len - 1];
}

/* An example's name, or "family jobs machines seed". */
static FsInstance *
make_jobs (const char *spec)
{
  g_auto (GStrv) words = g_strsplit (spec, " ", -1);

  if (g_strv_length (words) != 4)
    return fs_example_load (spec);
  return fs_family_generate (fs_family_from_name (words[0]),
                             (guint) g_ascii_strtoull (words[1], NULL, 10),
                             (guint) g_ascii_strtoull (words[2], NULL, 10),
                             (guint32) g_ascii_strtoull (words[3], NULL, 10));
}

static gboolean
read_schedule (FsScene *scene, const char *jobs, const char *names, GError **error)
{
  g_autoptr (FsInstance) instance = make_jobs (jobs);

  if (instance == NULL)
    return fs_fail (error, FS_ERROR_INVALID, "There are no jobs %s", jobs);

  g_autofree guint *order = names != NULL ? fs_order_parse (instance, names, error)
                                          : fs_order_new_identity (instance->n_jobs);
  scene->schedule = order != NULL ? fs_schedule_new (instance, order) : NULL;
  return order != NULL;
}

static FsOpening
find_opening (const char *id)
{
  if (g_strcmp0 (id, "first-step") == 0)
    return FS_OPENING_FIRST_STEP;
  if (g_strcmp0 (id, "playing") == 0)
    return FS_OPENING_PLAYING;
  return g_strcmp0 (id, "result") == 0 ? FS_OPENING_RESULT : FS_OPENING_NONE;
}

static void
read_scene (FsScene *scene, const char **names, const char **values, GError **error)
{
  const char *jobs;
  const char *order;
  const char *method;
  const char *opening;
  const char *bound;

  if (!g_markup_collect_attributes (
          "scene", names, values, error, G_MARKUP_COLLECT_STRING, "jobs", &jobs, OPTIONAL_TEXT,
          "order", &order, OPTIONAL_TEXT, "method", &method, OPTIONAL_TEXT, "opening", &opening,
          OPTIONAL_TEXT, "bound", &bound, G_MARKUP_COLLECT_STRDUP | G_MARKUP_COLLECT_OPTIONAL,
          "plot", &scene->plot, G_MARKUP_COLLECT_STRDUP | G_MARKUP_COLLECT_OPTIONAL, "figure",
          &scene->figure, OPTIONAL_FLAG, "by-job", &scene->is_by_job, OPTIONAL_FLAG, "table",
          &scene->shows_jobs, OPTIONAL_FLAG, "optimum", &scene->shows_optimum,
          G_MARKUP_COLLECT_INVALID))
    return;

  scene->opening = find_opening (opening);
  while (scene->bound < FS_N_BOUNDS && g_strcmp0 (bound, fs_bound_id (scene->bound)) != 0)
    scene->bound++;
  if (read_schedule (scene, jobs, order, error) && method != NULL)
    fs_settings_from_spec (&scene->settings, method, error);
}

static void
on_element (GMarkupParseContext *context G_GNUC_UNUSED, const char *element, const char **names,
            const char **values, gpointer lessons, GError **error)
{
  if (g_str_equal (element, "lesson"))
    {
      FsLesson *lesson = g_new (FsLesson, 1);

      *lesson = (FsLesson){ .paragraphs = g_ptr_array_new_null_terminated (4, g_free, TRUE),
                            .scenes = g_ptr_array_new_with_free_func (free_scene) };
      g_ptr_array_add (lessons, lesson);
    }
  else if (g_str_equal (element, "scene"))
    {
      GPtrArray *scenes = ((FsLesson *) get_last (lessons))->scenes;

      g_ptr_array_add (scenes, g_new0 (FsScene, 1));
      read_scene (get_last (scenes), names, values, error);
    }
}

/* As xgettext does, it takes any run of white space for one space. */
static char *
translate (const char *text, gsize length)
{
  g_autoptr (GString) plain = g_string_new (NULL);

  for (gsize i = 0; i < length; i++)
    if (!g_ascii_isspace (text[i]))
      g_string_append_c (plain, text[i]);
    else if (plain->len > 0 && plain->str[plain->len - 1] != ' ')
      g_string_append_c (plain, ' ');
  return g_strdup (_ (g_strchomp (plain->str)));
}

static void
on_text (GMarkupParseContext *context, const char *text, gsize length, gpointer lessons,
         GError **error G_GNUC_UNUSED)
{
  const char *element = g_markup_parse_context_get_element (context);

  if (g_str_equal (element, "lessons") || g_str_equal (element, "lesson"))
    return;

  FsLesson *lesson = get_last (lessons);
  if (g_str_equal (element, "title"))
    lesson->title = translate (text, length);
  else if (g_str_equal (element, "try"))
    lesson->exercise = translate (text, length);
  else if (g_str_equal (element, "scene"))
    ((FsScene *) get_last (lesson->scenes))->label = translate (text, length);
  else
    g_ptr_array_add (lesson->paragraphs, translate (text, length));
}

GPtrArray *
fs_lessons_load (void)
{
  static const GMarkupParser parser = { .start_element = on_element, .text = on_text };
  GPtrArray *lessons = g_ptr_array_new_with_free_func (free_lesson);
  g_autoptr (GMarkupParseContext) context =
      g_markup_parse_context_new (&parser, G_MARKUP_PREFIX_ERROR_POSITION, lessons, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes =
      g_resources_lookup_data (RESOURCES "lessons.xml", G_RESOURCE_LOOKUP_FLAGS_NONE, &error);

  /* The file is part of the program, so a fault in it is a bug. */
  if (bytes == NULL
      || !g_markup_parse_context_parse (context, g_bytes_get_data (bytes, NULL),
                                        (gssize) g_bytes_get_size (bytes), &error))
    g_error ("lessons.xml: %s", error->message);
  return lessons;
}
