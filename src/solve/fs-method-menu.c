#include "fs-method-menu.h"

#include <glib/gi18n-lib.h>

static const FsMethod *
get_usual_leader (const FsMethod *method)
{
  return method->variant_of != NULL ? fs_method_find (method->variant_of) : method;
}

static int
find_in_table (const FsMethod *method)
{
  guint index = 0;

  while (fs_method_at (index) != method)
    index++;
  return (int) index;
}

static int
compare_methods (gconstpointer x, gconstpointer y)
{
  const FsMethod *first = *(const FsMethod *const *) x;
  const FsMethod *second = *(const FsMethod *const *) y;
  const int differences[] = {
    first->group->rank - second->group->rank,
    find_in_table (get_usual_leader (first)) - find_in_table (get_usual_leader (second)),
    (first->variant_of != NULL) - (second->variant_of != NULL),
    /* Those for any shop are the better known. */
    (int) second->shops - (int) first->shops,
  };

  for (gsize i = 0; i < G_N_ELEMENTS (differences); i++)
    if (differences[i] != 0)
      return differences[i];
  return find_in_table (first) - find_in_table (second);
}

static gpointer
sort_methods (gpointer data G_GNUC_UNUSED)
{
  GPtrArray *methods = g_ptr_array_new ();

  for (guint i = 0; i < fs_method_count (); i++)
    g_ptr_array_add (methods, (gpointer) fs_method_at (i));
  g_ptr_array_sort (methods, compare_methods);
  return g_ptr_array_free (methods, FALSE);
}

const FsMethod *
fs_method_menu_at (guint index)
{
  static GOnce once = G_ONCE_INIT;
  const FsMethod *const *methods = g_once (&once, sort_methods, NULL);

  g_return_val_if_fail (index < fs_method_count (), NULL);
  return methods[index];
}

const FsMethod *
fs_method_find_leader (const FsMethod *method, FsShopFit fit)
{
  const FsMethod *usual = get_usual_leader (method);

  for (guint i = 0; usual->shops < fit && i < fs_method_count (); i++)
    if (fs_method_menu_at (i)->shops >= fit && get_usual_leader (fs_method_menu_at (i)) == usual)
      return fs_method_menu_at (i);
  return usual;
}

guint
fs_method_count_variants (const FsMethod *method, FsShopFit fit)
{
  guint count = 0;

  for (guint i = 0; i < fs_method_count (); i++)
    if (fs_method_at (i) != method && fs_method_at (i)->shops >= fit
        && fs_method_find_leader (fs_method_at (i), fit) == method)
      count++;
  return count;
}

guint
fs_method_match (const FsMethod *method, const char *text)
{
  g_autofree char *names =
      g_strjoin (" ", _ (method->name), method->name, method->id, method->thesis_name, NULL);
  g_autofree char *words =
      g_strjoin (" ", names, _ (method->description), _ (method->group->name), NULL);

  if (g_str_match_string (text, names, TRUE))
    return 2;
  return g_str_match_string (text, words, TRUE) ? 1 : 0;
}
