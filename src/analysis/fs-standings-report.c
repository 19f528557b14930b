#include "fs-standings-report.h"

#include <glib/gi18n-lib.h>

#include "fs-experiment-review.h"
#include "fs-settings-text.h"

#define LEAST_P_SHOWN 0.001
#define MOST_STRAYS_NAMED 3
/* With more methods than this, a sentence has their short names. */
#define MOST_NAMED_IN_FULL 6

static const FsSettings *
get_settings (const FsStandings *self, guint place)
{
  return fs_experiment_get_method (self->experiment, fs_standings_get_place (self, place)->method);
}

static char *
quote_name (const FsStandings *self, guint place)
{
  g_autofree char *name = self->places->len > MOST_NAMED_IN_FULL
                              ? fs_settings_short_name (get_settings (self, place))
                              : fs_standings_name (self, place);

  /* Translators: the name of a method, which may hold commas. */
  return g_strdup_printf (_ ("“%s”"), name);
}

static char *
list_names (const FsStandings *self, FsTie tie)
{
  g_autoptr (GString) names = g_string_new (NULL);
  g_autofree char *last = quote_name (self, tie.last);

  for (guint place = tie.first; place < tie.last; place++)
    {
      g_autofree char *name = quote_name (self, place);

      g_string_append_printf (names, "%s%s", place > tie.first ? ", " : "", name);
    }
  /* Translators: a list of methods, and its last. */
  return g_strdup_printf (_ ("%s and %s"), names->str, last);
}

static void say (GString *text, const char *format, ...) G_GNUC_PRINTF (2, 3);

static void
say (GString *text, const char *format, ...)
{
  va_list arguments;

  if (text->len > 0)
    g_string_append_c (text, ' ');
  va_start (arguments, format);
  g_string_append_vprintf (text, format, arguments);
  va_end (arguments);
}

/* The two tests may disagree on that, where one method wins often and the other by much. */
static guint
find_better (const FsPairing *pairing)
{
  const double n = pairing->n_wins + pairing->n_losses;

  return pairing->wilcoxon.statistic >= n * (n + 1) / 4 ? pairing->first : pairing->second;
}

static gboolean
beats_all (const FsStandings *self, guint place)
{
  for (guint i = 0; i < self->pairings->len; i++)
    {
      const FsPairing *pairing = &g_array_index (self->pairings, FsPairing, i);

      if ((pairing->first == place || pairing->second == place)
          && (!pairing->differs || find_better (pairing) != place))
        return FALSE;
    }
  return TRUE;
}

static void
tell_of_differences (const FsStandings *self, GString *text)
{
  const guint n_strays = self->strays->len;

  for (guint place = 0; place < self->places->len; place++)
    if (beats_all (self, place))
      {
        g_autofree char *name = quote_name (self, place);

        say (text, _ ("%s is better than every other method here."), name);
      }
  for (guint i = 0; i < self->ties->len; i++)
    {
      g_autofree char *names = list_names (self, g_array_index (self->ties, FsTie, i));

      say (text, _ ("%s cannot be told apart."), names);
    }
  for (guint i = 0; n_strays <= MOST_STRAYS_NAMED && i < n_strays; i++)
    {
      g_autofree char *first = quote_name (self, g_array_index (self->strays, FsTie, i).first);
      g_autofree char *last = quote_name (self, g_array_index (self->strays, FsTie, i).last);
      g_autofree char *names = g_strdup_printf (_ ("%s and %s"), first, last);

      say (text, _ ("%s cannot be told apart."), names);
    }
  if (n_strays > MOST_STRAYS_NAMED)
    say (text,
         ngettext ("The table of pairs has %u more pair that cannot be told apart.",
                   "The table of pairs has %u more pairs that cannot be told apart.", n_strays),
         n_strays);
  if (self->places->len > 2)
    say (text, self->ties->len + n_strays > 0 ? _ ("All other pairs differ.")
                                              : _ ("Every pair differs."));
}

static void
tell_of_no_difference (const FsStandings *self, GString *text)
{
  /* The least p is that of a method that wins on every instance. */
  const guint needed = (guint) floor (log2 (2 * self->pairings->len / FS_SIGNIFICANCE_LEVEL)) + 1;

  say (
      text,
      self->places->len > 2 && self->friedman.p < FS_SIGNIFICANCE_LEVEL
          ? _ ("The methods are not all equal, but these instances do not show which pairs differ.")
          : _ ("No two of these methods can be told apart."));
  if (self->n_instances < needed)
    say (text, _ ("With %u methods, that takes at least %u instances."), self->places->len, needed);
}

static guint
count_hidden (const FsStandings *self)
{
  guint count = 0;

  for (guint method = 0; method < self->experiment->design->methods->len; method++)
    count += !fs_filter_shows (self->filter, method);
  return count;
}

static char *
label_p (double p)
{
  return p < LEAST_P_SHOWN ? g_strdup_printf ("< %.3f", LEAST_P_SHOWN)
                           : g_strdup_printf ("%.3f", p);
}

static void
tell_of_tests (const FsStandings *self, GString *text)
{
  const gboolean is_pair = self->places->len == 2;
  const double value =
      is_pair ? g_array_index (self->pairings, FsPairing, 0).adjusted_p : self->friedman.p;
  g_autofree char *label = label_p (value);
  g_autofree char *p = g_strconcat (value < LEAST_P_SHOWN ? "p " : "p = ", label, NULL);

  if (is_pair)
    say (text, _ ("Wilcoxon’s test on %u instances gives %s."), self->n_instances, p);
  else
    say (
        text,
        _ ("Friedman’s test on %u instances gives χ²(%u) = %.1f, %s. Pairs are judged by Wilcoxon’s test with Holm’s correction, at the level of %.2f."),
        self->n_instances, self->places->len - 1, self->friedman.statistic, p,
        FS_SIGNIFICANCE_LEVEL);
}

char *
fs_standings_tell (const FsStandings *self)
{
  GString *text = g_string_new (NULL);

  if (self->pairings->len == 0)
    say (text, _ ("A test needs at least two methods and two instances."));
  else if (self->ties->len > 0
           && g_array_index (self->ties, FsTie, 0).last - g_array_index (self->ties, FsTie, 0).first
                      + 1
                  == self->places->len)
    tell_of_no_difference (self, text);
  else
    tell_of_differences (self, text);
  if (self->pairings->len > 0)
    tell_of_tests (self, text);
  if (self->pairings->len > 0 && count_hidden (self) > 0)
    say (text,
         ngettext ("%u hidden method is left out of the tests.",
                   "%u hidden methods are left out of the tests.", count_hidden (self)),
         count_hidden (self));
  if (self->n_left_out > 0)
    say (text,
         ngettext ("%u instance is left out, as a method has no result on it.",
                   "%u instances are left out, as a method has no result on them.",
                   self->n_left_out),
         self->n_left_out);
  return g_string_free (text, FALSE);
}

static FsResultTable *
begin_table (const FsStandings *self, const char *heading, const char *key)
{
  g_autofree char *title = fs_filter_entitle (self->filter, heading);
  g_autofree char *verdict = fs_standings_tell (self);
  g_autofree char *caveats = fs_experiment_qualify (self->experiment);
  g_autofree char *note = g_strconcat (verdict, " ", key, caveats, NULL);
  FsResultTable *table = fs_result_table_new (title, note);

  fs_result_table_add_column (table, "method", _ ("Method"), FALSE);
  return table;
}

static void
add_method (FsResultTable *table, const FsStandings *self, guint place)
{
  g_autofree char *name = fs_standings_name (self, place);

  fs_result_table_add_text (table, name)->id = fs_settings_to_spec (get_settings (self, place));
}

FsResultTable *
fs_standings_table (const FsExperiment *experiment, FsFilter filter)
{
  g_autoptr (FsStandings) self = fs_standings_new (experiment, filter);
  FsResultTable *table = begin_table (
      self, _ ("Which is better?"),
      fs_experiment_design_has_taillard (experiment->design)
          ? _ (
              "A distance is from the best makespan published, or where there is none, from the best that any method found.")
          : _ ("A distance is from the best makespan that any method found."));
  double greatest = 0;

  fs_result_table_add_column (table, "mean_rank", _ ("Mean rank"), TRUE);
  fs_result_table_add_column (table, "mean_distance", _ ("Mean distance (%)"), TRUE);
  /* xgettext:no-c-format */
  fs_result_table_add_column (table, "interval_low", _ ("Lower limit (95 %)"), TRUE);
  /* xgettext:no-c-format */
  fs_result_table_add_column (table, "interval_high", _ ("Upper limit (95 %)"), TRUE);
  for (guint place = 0; place < self->places->len; place++)
    greatest = fmax (greatest, fs_standings_get_place (self, place)->mean);
  for (guint place = 0; place < self->places->len; place++)
    {
      const FsStanding *standing = fs_standings_get_place (self, place);

      add_method (table, self, place);
      fs_result_table_add_number (table, standing->mean_rank, 2);
      fs_result_table_add_number (table, standing->mean, 2)->heat =
          greatest > 0 ? sqrt (fmax (standing->mean, 0) / greatest) : NAN;
      fs_result_table_add_number (table, standing->mean - standing->margin, 2);
      fs_result_table_add_number (table, standing->mean + standing->margin, 2);
    }
  return table;
}

static FsResultCell *
add_p (FsResultTable *table, double p)
{
  FsResultCell *cell = fs_result_table_add_number (table, p, 0);

  g_free (cell->text);
  cell->text = label_p (p);
  return cell;
}

FsResultTable *
fs_pairings_table (const FsExperiment *experiment, FsFilter filter)
{
  g_autoptr (FsStandings) self = fs_standings_new (experiment, filter);
  FsResultTable *table =
      begin_table (self, _ ("Pairs of methods"), _ ("Wins, ties and losses count instances."));

  fs_result_table_add_column (table, "other", _ ("Against"), FALSE);
  fs_result_table_add_column (table, "wins", _ ("Wins"), TRUE);
  fs_result_table_add_column (table, "ties", _ ("Ties"), TRUE);
  fs_result_table_add_column (table, "losses", _ ("Losses"), TRUE);
  fs_result_table_add_column (table, "p", "p", TRUE);
  fs_result_table_add_column (table, "holm_p", _ ("Holm’s p"), TRUE);
  fs_result_table_add_column (table, "verdict", _ ("Verdict"), FALSE);
  for (guint i = 0; i < self->pairings->len; i++)
    {
      const FsPairing *pairing = &g_array_index (self->pairings, FsPairing, i);
      const gboolean is_turned = find_better (pairing) != pairing->first;

      add_method (table, self, find_better (pairing));
      add_method (table, self, is_turned ? pairing->first : pairing->second);
      fs_result_table_add_number (table, is_turned ? pairing->n_losses : pairing->n_wins, 0);
      fs_result_table_add_number (table, pairing->n_ties, 0);
      fs_result_table_add_number (table, is_turned ? pairing->n_wins : pairing->n_losses, 0);
      add_p (table, pairing->wilcoxon.p);
      add_p (table, pairing->adjusted_p)->is_strong = pairing->differs;
      fs_result_table_add_text (table, pairing->differs ? _ ("Better") : _ ("Unclear"))->id =
          g_strdup (pairing->differs ? "better" : "unclear");
    }
  return table;
}
