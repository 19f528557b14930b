#include "fs-taillard.h"

#define MULTIPLIER 16807
#define MODULUS 2147483647
#define LONGEST_TIME 99

/* The seeds are Taillard's. The makespans are those of Timefold's list of benchmark results. */
static const struct
{
  guint n_jobs, n_machines;
  guint32 seeds[FS_TAILLARD_CLASS];
  guint best_known[FS_TAILLARD_CLASS];
} classes[FS_N_TAILLARD / FS_TAILLARD_CLASS] = {
  { 20,
    5,
    { 873654221, 379008056, 1866992158, 216771124, 495070989, 402959317, 1369363414, 2021925980,
      573109518, 88325120 },
    { 1278, 1359, 1081, 1293, 1235, 1195, 1234, 1206, 1230, 1108 } },
  { 20,
    10,
    { 587595453, 1401007982, 873136276, 268827376, 1634173168, 691823909, 73807235, 1273398721,
      2065119309, 1672900551 },
    { 1582, 1659, 1496, 1377, 1419, 1397, 1484, 1538, 1593, 1591 } },
  { 20,
    20,
    { 479340445, 268827376, 1958948863, 918272953, 555010963, 2010851491, 1519833303, 1748670931,
      1923497586, 1829909967 },
    { 2297, 2099, 2326, 2223, 2291, 2226, 2273, 2200, 2237, 2178 } },
  { 50,
    5,
    { 1328042058, 200382020, 496319842, 1203030903, 1730708564, 450926852, 1303135678, 1273398721,
      587288402, 248421594 },
    { 2724, 2834, 2621, 2751, 2863, 2829, 2725, 2683, 2552, 2782 } },
  { 50,
    10,
    { 1958948863, 575633267, 655816003, 1977864101, 93805469, 1803345551, 49612559, 1899802599,
      2013025619, 578962478 },
    { 2991, 2867, 2839, 3063, 2976, 3006, 3093, 3037, 2897, 3065 } },
  { 50,
    20,
    { 1539989115, 691823909, 655816003, 1315102446, 1949668355, 1923497586, 1805594913, 1861070898,
      715643788, 464843328 },
    { 3846, 3699, 3640, 3719, 3610, 3679, 3704, 3691, 3741, 3755 } },
  { 100,
    5,
    { 896678084, 1179439976, 1122278347, 416756875, 267829958, 1835213917, 1328833962, 1418570761,
      161033112, 304212574 },
    { 5493, 5268, 5175, 5014, 5250, 5135, 5246, 5094, 5448, 5322 } },
  { 100,
    10,
    { 1539989115, 655816003, 960914243, 1915696806, 2013025619, 1168140026, 1923497586, 167698528,
      1528387973, 993794175 },
    { 5770, 5349, 5676, 5781, 5467, 5303, 5595, 5617, 5871, 5845 } },
  { 100,
    20,
    { 450926852, 1462772409, 1021685265, 83696007, 508154254, 1861070898, 26482542, 444956424,
      2115448041, 118254244 },
    { 6134, 6183, 6252, 6254, 6270, 6311, 6223, 6367, 6246, 6404 } },
  { 200,
    10,
    { 471503978, 1215892992, 135346136, 1602504050, 160037322, 551454346, 519485142, 383947510,
      1968171878, 540872513 },
    { 10862, 10480, 10922, 10889, 10524, 10329, 10854, 10730, 10438, 10675 } },
  { 200,
    20,
    { 2013025619, 475051709, 914834335, 810642687, 1019331795, 2056065863, 1342855162, 1325809384,
      1988803007, 765656702 },
    { 11158, 11160, 11281, 11275, 11259, 11176, 11337, 11301, 11146, 11284 } },
  { 500,
    20,
    { 1368624604, 450181436, 1927888393, 1759567256, 606425239, 19268348, 1298201670, 2041736264,
      379756761, 28837162 },
    { 26040, 26500, 26371, 26456, 26334, 26469, 26389, 26560, 26005, 26457 } },
};

FsTaillard
fs_taillard_describe (guint number)
{
  FsTaillard self = { .n_jobs = 0 };

  g_return_val_if_fail (number >= 1 && number <= FS_N_TAILLARD, self);

  const guint size = (number - 1) / FS_TAILLARD_CLASS;

  g_snprintf (self.name, sizeof self.name, "ta%03u", number);
  self.n_jobs = classes[size].n_jobs;
  self.n_machines = classes[size].n_machines;
  self.best_known = FS_TIME_UNIT * classes[size].best_known[(number - 1) % FS_TAILLARD_CLASS];
  return self;
}

static guint32
get_seed (guint number)
{
  return classes[(number - 1) / FS_TAILLARD_CLASS].seeds[(number - 1) % FS_TAILLARD_CLASS];
}

/* Times are drawn machine by machine. */
static FsTime
draw (guint32 *seed)
{
  *seed = (guint32) ((guint64) MULTIPLIER * *seed % MODULUS);
  return FS_TIME_UNIT * (1 + (FsTime) LONGEST_TIME * *seed / MODULUS);
}

FsInstance *
fs_taillard_generate_like (guint n_jobs, guint n_machines, guint32 seed)
{
  const FsStage stages[FS_MAX_STAGES] = { { .kind = FS_STAGE_COMMON } };
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GArray) rows = fs_row_array_new ();

  for (guint job = 0; job < n_jobs; job++)
    {
      g_ptr_array_add (names, g_strdup_printf ("J%u", job + 1));
      fs_row_array_add (rows, (FsJobRow){ .name = names->pdata[job], .type = FS_DEFAULT_TYPE },
                        n_machines, 0);
    }
  for (guint stage = 0; stage < n_machines; stage++)
    for (guint job = 0; job < n_jobs; job++)
      g_array_index (rows, FsJobRow, job).times[stage] = draw (&seed);
  return fs_instance_new_full (stages, n_machines, (const FsJobRow *) rows->data, n_jobs,
                               FS_FAMILY_NONE, NULL, NULL);
}

FsInstance *
fs_taillard_generate (guint number)
{
  g_return_val_if_fail (number >= 1 && number <= FS_N_TAILLARD, NULL);

  const FsTaillard about = fs_taillard_describe (number);

  return fs_taillard_generate_like (about.n_jobs, about.n_machines, get_seed (number));
}

guint
fs_taillard_find (guint n_jobs, guint n_machines, guint32 index)
{
  for (guint size = 0; size < G_N_ELEMENTS (classes); size++)
    if (classes[size].n_jobs == n_jobs && classes[size].n_machines == n_machines && index >= 1
        && index <= FS_TAILLARD_CLASS)
      return size * FS_TAILLARD_CLASS + index;
  return 0;
}

guint
fs_taillard_parse (const char *text)
{
  guint64 number = 0;

  g_ascii_string_to_unsigned (text + (g_ascii_strncasecmp (text, "ta", 2) == 0 ? 2 : 0), 10, 1,
                              FS_N_TAILLARD, &number, NULL);
  return (guint) number;
}

static gboolean
comes_from (const FsInstance *instance, guint32 seed)
{
  for (guint stage = 0; stage < instance->shop->n_stages; stage++)
    for (const FsJobRow *row = instance->rows; row < instance->rows + instance->n_jobs; row++)
      if (row->times[stage] != draw (&seed) || row->r != 0 || row->q != 0)
        return FALSE;
  return TRUE;
}

guint
fs_taillard_identify (const FsInstance *instance)
{
  const FsShop *shop = instance->shop;
  const guint first = fs_taillard_find (instance->n_jobs, shop->n_stages, 1);

  for (guint i = 0; first > 0 && shop->n_machines == shop->n_stages && i < FS_TAILLARD_CLASS; i++)
    if (comes_from (instance, get_seed (first + i)))
      return first + i;
  return 0;
}
