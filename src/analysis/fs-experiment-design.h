/* A design says what an experiment is to run: which methods, on generated instances or on the files
 * of a folder. */
#pragma once

#include "fs-budget.h"

#define FS_MAX_LEVELS 16
#define FS_MAX_TRIALS 10000
#define FS_NO_METHOD G_MAXUINT

/* The values that one factor takes, rising. */
typedef struct
{
  guint values[FS_MAX_LEVELS];
  guint length;
} FsLevels;

typedef struct
{
  /* Each combination has @count instances, with the seeds from @seed up. */
  FsLevels families, sizes, machines;
  guint count;
  guint32 seed;
  /* If not NULL, its files take the place of generated instances. */
  char *folder;

  /* Of FsSettings. */
  GArray *methods;
  FsBudget budget;
  /* Whether to take the measurements of fs-calibration.h too. */
  gboolean calibrates;
  /* Set from the files of the folder: the widest of their shops, and whether any is one of
   * Taillard's instances. */
  FsShopFit folder_fit;
  gboolean folder_has_taillard;
  /* A method that does not fit one of those files is then dropped, rather than the file. */
  gboolean drops_misfits;
} FsExperimentDesign;

/* The thesis's study, and the optimum. */
FsExperimentDesign *fs_experiment_design_new_thesis (void);
/* All of Taillard's instances, and the methods that are quick on the largest. */
FsExperimentDesign *fs_experiment_design_new_taillard (void);
FsExperimentDesign *fs_experiment_design_copy (const FsExperimentDesign *self);
void fs_experiment_design_free (FsExperimentDesign *self);
/* Its index, or FS_NO_METHOD. */
guint fs_experiment_design_find_method (const FsExperimentDesign *self, const FsSettings *settings);
/* Those of @methods, an array of FsSettings, that it does not have. */
void fs_experiment_design_add_methods (FsExperimentDesign *self, const GArray *methods);
gboolean fs_experiment_design_has_methods_of (const FsExperimentDesign *self,
                                              const FsExperimentDesign *other);
/* If it drops them. The last method stays, so that each file that it does not fit can say so. */
void fs_experiment_design_drop_misfits (FsExperimentDesign *self);
gboolean fs_experiment_design_needs_calibration (const FsExperimentDesign *self);
/* Refuses @other if it has other instances or another budget. Any two folders pass. */
gboolean fs_experiment_design_check_alike (const FsExperimentDesign *self,
                                           const FsExperimentDesign *other, GError **error);
/* As in the thesis, heuristics come first. The optimum comes last. */
void fs_experiment_design_sort_methods (FsExperimentDesign *self);
guint fs_experiment_design_count_generated (const FsExperimentDesign *self);
gboolean fs_experiment_design_has_taillard (const FsExperimentDesign *self);
/* Whether any instance is of another shop than the thesis's. */
gboolean fs_experiment_design_has_lines (const FsExperimentDesign *self);
/* How many instances there are of one combination. Taillard has ten at most, and only some sizes.
 */
guint fs_experiment_design_count_cell (const FsExperimentDesign *self, FsFamily family,
                                       guint n_jobs, guint n_machines);
/* The shop of its longest generated line, or NULL if it has none. Free it with fs_shop_free(). */
FsShop *fs_experiment_design_make_longest_line (const FsExperimentDesign *self);
/* Refuses a design with nothing to run, too much, or a method that does not fit. */
gboolean fs_experiment_design_check (const FsExperimentDesign *self, GError **error);

/* Does nothing if @value is there already. Returns FALSE if there is no room. */
gboolean fs_levels_add (FsLevels *self, guint value);
gboolean fs_levels_equal (const FsLevels *x, const FsLevels *y);
/* Reads "20, 50, 100": whole numbers from 1 to @max. */
gboolean fs_levels_parse (FsLevels *self, const char *text, guint max, GError **error);
/* Reads "F1,F3". */
gboolean fs_levels_parse_families (FsLevels *self, const char *text, GError **error);
char *fs_levels_to_text (const FsLevels *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsExperimentDesign, fs_experiment_design_free)
