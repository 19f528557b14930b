#include "fs-rule-formula.h"

#define MOST_TERMS 5

/* A long list keeps its first two terms and its last. Takes @terms. */
static char *
join (GPtrArray *terms, const char *separator)
{
  if (terms->len > MOST_TERMS)
    {
      g_ptr_array_remove_range (terms, 2, terms->len - 3);
      g_ptr_array_insert (terms, 2, g_strdup ("…"));
    }
  g_ptr_array_add (terms, NULL);

  g_auto (GStrv) words = (GStrv) g_ptr_array_free (terms, FALSE);
  return g_strjoinv (separator, words);
}

static char *
write_sum (const FsRating *rating, FsTerms terms)
{
  const FsShop *shop = rating->instance->shop;
  const char *first = shop->stages[FS_FIRST_STAGE].symbol;
  GPtrArray *times = g_ptr_array_new_with_free_func (g_free);

  for (guint stage = 0; stage < shop->n_stages; stage++)
    {
      const guint weight = fs_rating_weigh (rating, terms, stage);

      if (weight > 1)
        g_ptr_array_add (times, g_strdup_printf ("%u %s", weight, shop->stages[stage].symbol));
      else if (weight == 1)
        g_ptr_array_add (times, g_strdup (shop->stages[stage].symbol));
    }

  g_autofree char *sum = join (times, " + ");

  if ((terms & FS_ADD_LATE_R) != 0)
    return g_strdup_printf ("r + %s (r < %s: %s)", sum, first, sum);
  return g_strconcat ((terms & FS_ADD_R) != 0 ? "r" : "",
                      (terms & FS_ADD_R) != 0 && sum[0] != '\0' ? " + " : "", sum,
                      (terms & FS_ADD_Q) != 0 ? " + q" : "", NULL);
}

char *
fs_rule_formula_x (const FsRating *rating)
{
  return rating->rule->kind == FS_RULE_GUPTA ? g_strdup ("±1")
                                             : write_sum (rating, rating->rule->x);
}

char *
fs_rule_formula_y (const FsRating *rating)
{
  const FsShop *shop = rating->instance->shop;

  if (rating->rule->kind != FS_RULE_GUPTA)
    return rating->rule->y != 0 ? write_sum (rating, rating->rule->y) : NULL;

  GPtrArray *pairs = g_ptr_array_new_with_free_func (g_free);

  for (const FsStage *stage = shop->stages + 1; stage < shop->stages + shop->n_stages; stage++)
    g_ptr_array_add (pairs, g_strdup_printf ("%s + %s", stage[-1].symbol, stage->symbol));

  g_autofree char *list = join (pairs, ", ");
  return shop->n_stages > 2 ? g_strdup_printf ("min (%s)", list) : g_steal_pointer (&list);
}
