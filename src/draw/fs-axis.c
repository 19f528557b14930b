#include "fs-axis.h"

#include <math.h>

/* Cairo's coordinates are fixed-point, and wrap around not far beyond this. */
#define FAR_OFF 1e6

static double
warp (const FsAxis *self, double value)
{
  return self->logarithmic ? log10 (value) : value;
}

double
fs_axis_to_pixel (const FsAxis *self, double value)
{
  const double span = warp (self, self->max) - warp (self, self->min);
  const double share = span > 0 ? (warp (self, value) - warp (self, self->min)) / span : 0.5;
  const double pixel = self->from + share * (self->to - self->from);

  return CLAMP (pixel, -FAR_OFF, FAR_OFF);
}

double
fs_axis_to_value (const FsAxis *self, double pixel)
{
  const double share = self->to != self->from ? (pixel - self->from) / (self->to - self->from) : 0;
  const double value =
      warp (self, self->min) + share * (warp (self, self->max) - warp (self, self->min));

  return self->logarithmic ? pow (10, value) : value;
}

/* The least of 1, 2 and 5 times a power of ten that is at least @least. */
static double
round_step (double least)
{
  const double power = pow (10, floor (log10 (least)));
  const double factor = least / power;

  if (factor <= 1)
    return power;
  if (factor <= 2)
    return 2 * power;
  return factor <= 5 ? 5 * power : 10 * power;
}

static FsTick
make_tick (double value, double step)
{
  static const struct
  {
    double least_step, unit;
    const char *prefix;
  } units[] = { { 1e8, 1e9, "G" }, { 1e6, 1e6, "M" }, { 2e4, 1e3, "k" }, { 0, 1, "" } };
  FsTick tick = { .value = value };
  gsize i = 0;

  while (step < units[i].least_step)
    i++;
  g_snprintf (tick.label, sizeof tick.label, "%.14g%s", value / units[i].unit,
              value != 0 ? units[i].prefix : "");
  return tick;
}

/* 1, 2, 5, 10, 20 … as far as there is room. */
static guint
find_log_ticks (const FsAxis *self, double spacing, FsTick *ticks)
{
  static const double factors[] = { 1, 2, 5 };
  const double first = pow (10, floor (log10 (self->min)));
  guint count = 0;

  /* Under two decades span parts of three at most. */
  for (guint i = 0; i < 3 * G_N_ELEMENTS (factors); i++)
    {
      const guint decade = i / G_N_ELEMENTS (factors);
      const double value = first * pow (10, decade) * factors[i % G_N_ELEMENTS (factors)];

      if (value >= self->min && value <= self->max
          && (count == 0
              || fabs (fs_axis_to_pixel (self, value)
                       - fs_axis_to_pixel (self, ticks[count - 1].value))
                     > spacing * 0.6))
        ticks[count++] = make_tick (value, value);
    }
  return count;
}

guint
fs_axis_find_ticks (const FsAxis *self, double spacing, FsTick *ticks)
{
  const double room = CLAMP (fabs (self->to - self->from) / spacing, 1, FS_MAX_TICKS - 1);
  /* Under two decades there are too few powers of ten to read the axis by. */
  const gboolean by_decade = self->logarithmic && self->max >= 100 * self->min;
  const double min = by_decade ? log10 (self->min) : self->min;
  const double max = by_decade ? log10 (self->max) : self->max;
  const double least = fmax ((max - min) / room, by_decade ? 1 : self->resolution);
  guint count = 0;

  if (self->logarithmic && !by_decade && self->max >= 8 * self->min)
    return find_log_ticks (self, spacing, ticks);
  if (!(least > 0))
    return 0;

  const double step = round_step (least);
  const double first = ceil (min / step - 1e-9);

  for (guint i = 0; i < FS_MAX_TICKS && (first + i) * step <= max + step * 1e-9; i++)
    {
      const double value = by_decade ? pow (10, (first + i) * step) : (first + i) * step;

      if (count == 0
          || fabs (fs_axis_to_pixel (self, value) - fs_axis_to_pixel (self, ticks[count - 1].value))
                 > spacing / 2)
        ticks[count++] = make_tick (value, by_decade ? value : step);
    }
  return count;
}
