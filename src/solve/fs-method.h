/* The table of methods says all that the rest of the program knows about each way of solving. */
#pragma once

#include "fs-param.h"
#include "fs-proof.h"

#define FS_MAX_PARAMS 16
#define FS_MAX_PLOTS 3

typedef struct FsMethod FsMethod;
typedef struct FsRule FsRule;
typedef struct FsRun FsRun;

/* A heading in the lists of methods and in an experiment's tables. */
typedef struct
{
  /* Scripts rely on it. */
  const char *id;
  const char *name;
  /* An experiment's tables have the groups by rising rank. */
  int rank;
} FsMethodGroup;

/* Each takes in those before it. */
typedef enum
{
  FS_FITS_THESIS_SHOP,
  FS_FITS_UP_TO_THREE_STAGES,
  FS_FITS_ANY_SHOP,
} FsShopFit;

/* src/draw/plots/fs-curves.c says what each shows. */
typedef enum
{
  FS_PLOT_MAKESPAN,
  FS_PLOT_FINGERPRINT,
  FS_PLOT_TEMPERATURE,
  FS_PLOT_ACCEPTANCE,
  FS_PLOT_PROOF,
  FS_PLOT_POPULATION,
  FS_PLOT_DIVERSITY,
  FS_PLOT_TRIALS,
  FS_N_PLOT_KINDS,
} FsPlotKind;

/* Which part of src/teach puts the steps of a method into words. */
typedef enum
{
  FS_WORDING_SEARCH,
  FS_WORDING_TABU,
  FS_WORDING_ANNEALING,
  FS_WORDING_GENETIC,
  FS_WORDING_PROOF,
  FS_WORDING_TREE,
  FS_WORDING_BEAM,
  FS_WORDING_RULE,
  FS_WORDING_PROGRAM,
  FS_N_WORDINGS,
} FsWording;

/* The figures that the events of a method carry beside those that all have: see FsEvent. */
typedef enum
{
  FS_EVENT_DATA_NONE,
  FS_EVENT_DATA_TABU,
  FS_EVENT_DATA_ANNEALING,
  FS_EVENT_DATA_GENETIC,
  FS_EVENT_DATA_PROOF,
} FsEventData;

/* One row of the table, which the method's own file defines. Names and descriptions are marked for
 * translation, and translated where they are shown. */
struct FsMethod
{
  const char *id;
  /* The id of the method that menus fold it under, or NULL. */
  const char *variant_of;
  /* NULL for a method that is not in the thesis. */
  const char *thesis_name;
  const char *name;
  const char *description;
  /* Only a user's own program has this, and it is in no table: see fs-program.h. */
  const char *command;
  const FsMethodGroup *group;
  FsShopFit shops;

  /* Ends with NULL. */
  const FsParam *const *params;
  void (*solve) (FsRun *run);
  /* Tells apart the rows that share @solve. */
  guint variant;
  /* The seed can change its makespan, even from a start that is not random. */
  gboolean is_random;
  /* It proves a bound, and reaches the same makespan from any start. */
  gboolean is_exact;
  /* The ids of the searches that it runs side by side, or NULL. They leave details to explain only
   * on a single thread. */
  const char *const *searches;

  /* Only a heuristic has this: it builds one order, and any search can start from that. Returns
   * FALSE if the run was interrupted, and the jobs that were still to be placed then come last. */
  gboolean (*build) (FsRun *run, const FsMethod *self, guint *order, gboolean explains);
  const FsRule *rule;

  /* In the thesis's shop, the default start is the best of those that have this. On other lines it
   * is the best of all that fit. */
  gboolean is_default_start;
  /* It takes quadratic time, so the default start may leave it out on many jobs. */
  gboolean is_slow;

  /* May be NULL. Gives a sentence on whether theory makes its order optimal for these jobs, or
   * NULL. */
  const char *(*remark) (const FsInstance *instance);

  guint n_plots;
  FsPlotKind plots[FS_MAX_PLOTS];
  FsWording wording;
  FsEventData event_data;
};

extern const FsMethodGroup fs_group_exact;
extern const FsMethodGroup fs_group_tree_search;
extern const FsMethodGroup fs_group_tabu;
extern const FsMethodGroup fs_group_annealing;
extern const FsMethodGroup fs_group_local_search;
extern const FsMethodGroup fs_group_population;
extern const FsMethodGroup fs_group_heuristics;

/* A plain value: copy it by assignment. */
typedef struct
{
  const FsMethod *method;
  double values[FS_MAX_PARAMS];
} FsSettings;

guint fs_method_count (void);
/* Methods of one group stand together. */
const FsMethod *fs_method_at (guint index);
const FsMethod *fs_method_find (const char *id);
/* Translated, unless the user gave it. */
const char *fs_method_get_name (const FsMethod *self);
const FsParam *fs_method_find_param (const FsMethod *self, const char *id);
/* The narrowest kind that @shop is of. A method fits if its own is at least as wide. */
FsShopFit fs_shop_get_fit (const FsShop *shop);
gboolean fs_method_fits (const FsMethod *self, const FsShop *shop);
gboolean fs_method_is_heuristic (const FsMethod *self);

FsSettings fs_settings_default (const FsMethod *method);
/* The default, if the method has no such parameter. */
double fs_settings_get (const FsSettings *self, const FsParam *param);
/* Does nothing if the method has no such parameter. */
void fs_settings_set (FsSettings *self, const FsParam *param, double value);
gboolean fs_settings_equal (const FsSettings *x, const FsSettings *y);
/* The same, but with the family that a run on @instance takes where none is chosen. */
FsSettings fs_settings_resolve (const FsSettings *self, const FsInstance *instance);
/* The schedules that a run with these settings looks among. */
FsScope fs_settings_get_scope (const FsSettings *self);
gboolean fs_param_fits (const FsParam *param, FsShopFit fit);
gboolean fs_settings_fit (const FsSettings *self, FsShopFit fit);
/* Fails, with the name of the method, of its start or of a switch, if it does not fit @shop. */
gboolean fs_settings_check_fit (const FsSettings *self, const FsShop *shop, GError **error);
/* Goes back to the default of each parameter whose value does not fit. */
void fs_settings_mend (FsSettings *self, FsShopFit fit);
gboolean fs_settings_parse (FsSettings *self, const char *id, const char *text, GError **error);
