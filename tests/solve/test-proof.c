#include "support.h"

static FsProof
make_proof (FsTime permutations, FsTime all)
{
  return (FsProof){
    { [FS_SCOPE_PERMUTATIONS] = permutations * FS_TIME_UNIT, [FS_SCOPE_ALL] = all * FS_TIME_UNIT }
  };
}

static void
assert_verdict (FsVerdict verdict, FsTime bound, const char *scope, gboolean is_optimal)
{
  g_assert_cmpint (verdict.bound, ==, bound * FS_TIME_UNIT);
  g_assert_cmpstr (fs_scope_id (verdict.scope), ==, scope);
  g_assert_cmpint (verdict.is_optimal, ==, is_optimal);
}

/* In example C the two orders give 39 and 38, and overtaking gives 36. */
static void
test_judge (void)
{
  static const guint rising[] = { 0, 1 };
  static const guint falling[] = { 1, 0 };
  g_autoptr (FsInstance) instance = test_example_c ();
  g_autoptr (FsSchedule) worse = fs_schedule_new (instance, rising);
  g_autoptr (FsSchedule) better = fs_schedule_new (instance, falling);
  g_autoptr (FsSchedule) overtaking = fs_schedule_new_full (instance, rising, falling, 2);

  assert_verdict (fs_proof_judge (make_proof (38, 35), worse), 38, "permutation", FALSE);
  assert_verdict (fs_proof_judge (make_proof (38, 35), better), 38, "permutation", TRUE);
  assert_verdict (fs_proof_judge (make_proof (35, 35), better), 35, "all", FALSE);
  assert_verdict (fs_proof_judge (make_proof (36, 35), overtaking), 35, "all", FALSE);
  assert_verdict (fs_proof_judge (make_proof (38, 36), overtaking), 36, "all", TRUE);
}

static void
test_join (void)
{
  const FsProof joined = fs_proof_join (make_proof (38, 33), make_proof (36, 35));
  const FsProof expected = make_proof (38, 35);

  g_assert_cmpmem (&joined, sizeof joined, &expected, sizeof expected);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/proof/judge", test_judge);
  g_test_add_func ("/proof/join", test_join);
  return g_test_run ();
}
