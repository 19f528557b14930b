#include "fs-sweep.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-error.h"
#include "fs-run.h"

#define MOST_STEPS 10

gboolean
fs_sweep_takes (const FsParam *param)
{
  return (param->kind == FS_PARAM_INTEGER || param->kind == FS_PARAM_REAL)
         && param != &fs_param_seed;
}

static gboolean
add_value (GArray *values, const FsParam *param, const char *text, GError **error)
{
  double value;

  if (!fs_param_parse (param, text, &value, error))
    return FALSE;
  if (isnan (value))
    return fs_fail (error, FS_ERROR_INVALID, _ ("A sweep takes only numbers"));
  for (guint i = 0; i < values->len; i++)
    if (g_array_index (values, double, i) == value)
      return TRUE;
  g_array_append_val (values, value);
  return values->len <= FS_MAX_SWEEP_VALUES
         || fs_fail (error, FS_ERROR_LIMIT, _ ("Too many values: the limit is %u"),
                     FS_MAX_SWEEP_VALUES);
}

/* The least of 1, 2 and 5 times a power of ten that crosses @span in few enough steps. */
static double
choose_step (const FsParam *param, double span)
{
  const double power = pow (10, floor (log10 (span / MOST_STEPS)));
  static const double factors[] = { 1, 2, 5, 10 };
  gsize i = 0;

  while (i + 1 < G_N_ELEMENTS (factors) && span / (factors[i] * power) > MOST_STEPS + 1e-9)
    i++;
  return fmax (factors[i] * power, param->kind == FS_PARAM_INTEGER ? 1 : 0);
}

/* Puts the round values between the two that @values has. */
static void
fill_range (GArray *values, const FsParam *param)
{
  const double from = fmin (g_array_index (values, double, 0), g_array_index (values, double, 1));
  const double to = fmax (g_array_index (values, double, 0), g_array_index (values, double, 1));
  const double step = choose_step (param, to - from);

  g_array_index (values, double, 0) = from;
  g_array_set_size (values, 1);
  for (guint i = 1; i <= MOST_STEPS && (floor (from / step) + i) * step < to - step / 1000; i++)
    {
      /* Through text, so that it is the very number that a user would type. */
      g_autofree char *text = fs_param_format (param, (floor (from / step) + i) * step);

      add_value (values, param, text, NULL);
    }
  g_array_append_val (values, to);
}

static GArray *
parse_values (const FsParam *param, const char *text, GError **error)
{
  const gboolean is_range = strstr (text, "..") != NULL;
  /* Semicolons leave the comma for decimals. */
  const char *separators = strchr (text, ';') != NULL ? "; " : ", ";
  g_auto (GStrv) words =
      is_range ? g_strsplit (text, "..", 2) : g_strsplit_set (text, separators, -1);
  g_autoptr (GArray) values = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; words[i] != NULL; i++)
    if (words[i][0] != '\0' && !add_value (values, param, words[i], error))
      return NULL;
  if (values->len < 2)
    {
      fs_fail (error, FS_ERROR_INVALID, _ ("Give a range such as 2..20, or several values"));
      return NULL;
    }
  if (is_range)
    fill_range (values, param);
  return g_steal_pointer (&values);
}

gboolean
fs_sweep_expand (GArray *methods, const char *id, const char *text, GError **error)
{
  g_autofree char *shown = fs_excerpt (id);
  const guint n_before = methods->len;

  for (guint i = n_before; i-- > 0;)
    {
      FsSettings settings = g_array_index (methods, FsSettings, i);
      const FsParam *param = fs_method_find_param (settings.method, id);

      if (param == NULL || !fs_sweep_takes (param))
        continue;

      g_autoptr (GArray) values = parse_values (param, text, error);
      if (values == NULL)
        return FALSE;
      g_array_remove_index (methods, i);
      for (guint k = 0; k < values->len; k++)
        {
          fs_settings_set (&settings, param, g_array_index (values, double, k));
          g_array_insert_val (methods, i + k, settings);
        }
    }
  return methods->len > n_before
         || fs_fail (error, FS_ERROR_INVALID, _ ("None of the methods has a number “%s” to sweep"),
                     shown);
}

double
fs_sweep_get_value (const FsSettings *settings, const char *id)
{
  const FsParam *param = fs_method_find_param (settings->method, id);

  return param != NULL ? fs_settings_get (settings, param) : NAN;
}

FsSettings
fs_sweep_strip (const FsSettings *settings, const char *id)
{
  const FsParam *param = fs_method_find_param (settings->method, id);
  FsSettings stripped = *settings;

  if (param != NULL)
    fs_settings_set (&stripped, param, param->default_value);
  return stripped;
}

static double
get_value_at (const GArray *methods, guint index, const char *id)
{
  return fs_sweep_get_value (&g_array_index (methods, FsSettings, index), id);
}

GArray *
fs_sweep_list_series (const GArray *methods, guint index, const char *id)
{
  const FsSettings model = fs_sweep_strip (&g_array_index (methods, FsSettings, index), id);
  GArray *series = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < methods->len; i++)
    {
      const FsSettings stripped = fs_sweep_strip (&g_array_index (methods, FsSettings, i), id);
      const double value = get_value_at (methods, i, id);
      guint at = 0;

      if (isnan (value) || !fs_settings_equal (&model, &stripped))
        continue;
      while (at < series->len
             && get_value_at (methods, g_array_index (series, guint, at), id) < value)
        at++;
      if (at == series->len
          || get_value_at (methods, g_array_index (series, guint, at), id) > value)
        g_array_insert_val (series, at, i);
    }
  return series;
}

const FsParam *
fs_sweep_find (const GArray *methods)
{
  const FsParam *swept = NULL;
  guint most = 1;

  for (guint i = 0; i < methods->len; i++)
    {
      const FsSettings *settings = &g_array_index (methods, FsSettings, i);

      for (const FsParam *const *param = settings->method->params; *param != NULL; param++)
        {
          if (!fs_sweep_takes (*param)
              || fs_param_is_default (*param, fs_settings_get (settings, *param)))
            continue;

          g_autoptr (GArray) series = fs_sweep_list_series (methods, i, (*param)->id);
          swept = series->len > most ? *param : swept;
          most = MAX (most, series->len);
        }
    }
  return swept;
}
