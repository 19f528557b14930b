/* Instances, runs and assertions that tests share. */
#pragma once

#include "fs-comparison-run.h"
#include "fs-solve.h"
#include "fs-two-stage.h"

#define TEST_SECOND_STAGE 1
#define TEST_MAX_STAGES 5
/* Seeds that are multiples of this give plain random times. */
#define TEST_N_SHAPES 11

/* From an array of FsJobRow. */
FsInstance *test_instance_from_rows (const GArray *rows);
/* Jobs J1, J2 … from rows of r, a, b, q and type, in whole units. */
FsInstance *test_instance (const gint64 (*rows)[5], guint n_rows);

/* The worked examples of docs/manual/methods.md. */
FsInstance *test_example_a (void);
FsInstance *test_example_b (void);
FsInstance *test_example_c (void);

/* Successive seeds go through the awkward shapes: one job, zero times, one type, all jobs equal,
 * many ties, decimals, and times near the limit. */
FsInstance *test_random_instance (guint32 seed, guint max_jobs);
/* The same jobs in a line of up to TEST_MAX_STAGES stages, each common or by type. */
FsInstance *test_random_line (guint32 seed, guint max_jobs);
/* One and the other by turns. */
FsInstance *test_random_shop (guint32 seed, guint max_jobs);
/* Example 6.1.1 of Pinedo's Scheduling: five jobs on four machines. */
FsInstance *test_textbook_line (void);
/* Like test_random_instance(), with names and types that are hard to write and read back. */
FsInstance *test_random_named_instance (guint32 seed, guint max_jobs);
/* The same jobs with names such as "Garden bench (WO-1045)", and with due dates on request. */
FsInstance *test_with_long_names (const FsInstance *instance, gboolean has_due_dates);
guint *test_random_order (const FsInstance *instance, guint32 seed);
/* With an odd seed, the dedicated machines have a random order of their own. */
FsSchedule *test_random_schedule (FsInstance *instance, guint32 seed);

/* From a method's id and its changed parameters: "ts1 kicks=off iterations=30". */
FsSettings test_settings (const char *text);
/* Runs the method that @settings describes. @trace may be NULL. */
FsResult *test_solve (FsInstance *instance, const char *settings, FsTrace **trace);

/* Runs on one thread, with every detail. */
FsTrace *test_explain (FsInstance *instance, const FsSettings *settings);
/* Compares the methods of @specs, which are separated by spaces: "h1 ts1:kicks=off". */
FsComparison *test_compare (FsInstance *instance, const char *specs, guint n_seeds);

void test_assert_same_order (const guint *order, const guint *expected, guint length);
void test_assert_permutation (const guint *order, guint length);
/* The stages too, but for their names. */
void test_assert_same_jobs (const FsInstance *instance, const FsInstance *expected);
/* The same order on every machine, and the same makespan. */
void test_assert_same_schedule (const FsSchedule *schedule, const FsSchedule *expected);
void test_assert_contains (const char *text, const char *part);
/* Every job is there once, and the makespan is that of the orders. */
void test_assert_whole (const FsSchedule *schedule);
