#include "fs-measure.h"

#include "fs-statistics.h"

static void
clear_measure (gpointer data)
{
  FsMeasure *self = data;

  g_free (self->id);
  g_free (self->name);
}

GArray *
fs_measures_new (void)
{
  GArray *measures = g_array_new (FALSE, FALSE, sizeof (FsMeasure));

  g_array_set_clear_func (measures, clear_measure);
  return measures;
}

double
fs_measure_total (const FsMeasure *self, const GPtrArray *trials)
{
  g_autofree double *values = g_new (double, trials->len);
  guint count = 0;
  double sum = 0;

  for (guint i = 0; i < trials->len; i++)
    {
      values[count] = self->read (trials->pdata[i], self->index);
      if (!isnan (values[count]))
        sum += values[count++];
    }
  if (count == 0)
    return NAN;
  if (self->total == FS_TOTAL_DEVIATION)
    return fs_statistics_compute (values, count).deviation;
  return self->total == FS_TOTAL_SUM ? sum : sum / count;
}

static gboolean
share_a_cell (const FsTrial *x, const FsTrial *y)
{
  return x->family == y->family && x->n_machines == y->n_machines && x->n_jobs == y->n_jobs;
}

double
fs_measure_total_published (const FsMeasure *self, const GPtrArray *trials)
{
  guint n_cells = 0;
  double figure = NAN;
  double sum = 0;

  for (guint i = 0; i < trials->len; i++)
    {
      const FsTrial *trial = trials->pdata[i];

      /* A file may have been edited, whatever family it claims. */
      if (trial->path != NULL)
        return NAN;
      if (i == 0 || !share_a_cell (trial, trials->pdata[i - 1]))
        {
          figure = fs_published_find (self->published, self->published_method, trial->family,
                                      trial->n_machines, trial->n_jobs);
          n_cells++;
        }
      sum += figure;
    }
  if (n_cells == 0 || (self->total == FS_TOTAL_DEVIATION && n_cells > 1))
    return NAN;
  return sum / (self->total == FS_TOTAL_SUM ? FS_PUBLISHED_COUNT : trials->len);
}
