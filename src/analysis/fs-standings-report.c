#include "fs-standings-report.h"

#include <glib/gi18n-lib.h>

#include "fs-settings-text.h"

#define LEAST_P_SHOWN 0.001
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

/* The pairs that do not differ, though a pair between them does. */
static guint
count_stray_ties (const FsStandings *self)
{
  guint count = 0;

  for (guint i = 0; i < self->pairings->len; i++)
    {
      const FsPairing *pairing = &g_array_index (self->pairings, FsPairing, i);
      gboolean is_told = pairing->differs;

      for (guint k = 0; k < self->ties->len; k++)
        is_told |= g_array_index (self->ties, FsTie, k).first <= pairing->first
                   && pairing->second <= g_array_index (self->ties, FsTie, k).last;
      count += !is_told;
    }
  return count;
}

static void
tell_of_differences (const FsStandings *self, GString *text)
{
  const guint n_strays = count_stray_ties (self);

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
  if (n_strays > 0)
    say (text,
         ngettext ("The table of pairs has %u more pair that cannot be told apart.",
                   "The table of pairs has %u more pairs that cannot be told apart.", n_strays),
         n_strays);
  if (self->places->len > 2)
    say (text, self->ties->len + n_strays > 0 ? _ ("All other pairs differ.")
                                              : _ ("Every pair differs."));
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
    say (text,
         _ ("No two of these methods can be told apart. More instances may show a difference."));
  else
    tell_of_differences (self, text);
  if (self->pairings->len > 0)
    tell_of_tests (self, text);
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
  g_autofree char *budget = fs_budget_describe (self->experiment->design->budget);
  g_autofree char *note = g_strjoin (" ", verdict, key, budget, NULL);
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
  fs_result_table_add_column (table, "interval_low", _ ("95 % interval, from"), TRUE);
  /* Translators: the upper end of a confidence interval. */
  fs_result_table_add_column (table, "interval_high", C_ ("interval", "to"), TRUE);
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
