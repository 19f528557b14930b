#include "fs-line-tree.h"

#include "fs-line-node.h"

/* A node on the path. Its children from @next up to @end are still to be searched, best first. */
typedef struct
{
  FsEnd grows;
  guint next, end;
} Level;

struct FsLineTree
{
  FsRun *run;
  FsIncumbent *incumbent;
  FsLineNode *node;
  Level *levels;
  guint n_levels;
  /* Of FsRank: the children of every level, one level after the other. */
  GArray *children;
  gsize most_children;
  FsRank *candidates[FS_N_ENDS];
};

/* Keeps the children that could hold a better order. Returns how many, and their mean bound. */
static guint
prune (FsRank *children, guint count, FsTime best, double *mean)
{
  guint n_kept = 0;
  double sum = 0;

  for (guint i = 0; i < count; i++)
    if (children[i].key < best)
      {
        sum += (double) children[i].key;
        children[n_kept++] = children[i];
      }
  *mean = sum / MAX (n_kept, 1);
  return n_kept;
}

static void
expand (FsLineTree *self)
{
  const guint n_free = fs_line_node_count_free (self->node);
  const FsTime best = self->incumbent->best;
  guint counts[FS_N_ENDS];
  double means[FS_N_ENDS];

  fs_line_node_bound_children (self->node, self->candidates);
  self->run->evaluations += (guint64) FS_N_ENDS * n_free;
  for (FsEnd end = 0; end < FS_N_ENDS; end++)
    counts[end] = prune (self->candidates[end], n_free, best, &means[end]);

  const gboolean prefers_back = counts[FS_END_BACK] != counts[FS_END_FRONT]
                                    ? counts[FS_END_BACK] < counts[FS_END_FRONT]
                                    : means[FS_END_BACK] > means[FS_END_FRONT];
  const FsEnd grows = prefers_back ? FS_END_BACK : FS_END_FRONT;
  const guint first = self->children->len;

  if (n_free == 1 && counts[grows] == 1)
    {
      fs_incumbent_offer (self->incumbent, self->run, fs_line_node_get_order (self->node));
      counts[grows] = 0;
    }
  fs_ranks_sort (self->candidates[grows], counts[grows]);
  g_array_append_vals (self->children, self->candidates[grows], counts[grows]);
  self->levels[self->n_levels++] = (Level){ grows, first, self->children->len };
}

FsLineTree *
fs_line_tree_new (FsRun *run, FsIncumbent *incumbent, gsize memory)
{
  const guint n = run->instance->n_jobs;
  FsLineTree *self = g_new (FsLineTree, 1);

  *self = (FsLineTree){
    .run = run,
    .incumbent = incumbent,
    .node = fs_line_node_new (run->instance),
    .levels = g_new (Level, n),
    .children = g_array_new (FALSE, FALSE, sizeof (FsRank)),
    .most_children = memory / sizeof (FsRank),
    .candidates = { g_new (FsRank, n), g_new (FsRank, n) },
  };
  expand (self);
  return self;
}

void
fs_line_tree_free (FsLineTree *self)
{
  g_free (self->candidates[FS_END_BACK]);
  g_free (self->candidates[FS_END_FRONT]);
  g_array_unref (self->children);
  g_free (self->levels);
  fs_line_node_free (self->node);
  g_free (self);
}

/* Of the best child that is left. */
static FsTime
get_bound (const FsLineTree *self, const Level *level)
{
  return level->next < level->end ? g_array_index (self->children, FsRank, level->next).key
                                  : FS_TIME_INFINITE;
}

/* Goes down to the next child, or up if there is none. Returns the work. */
static guint
step (FsLineTree *self)
{
  Level *level = &self->levels[self->n_levels - 1];

  if (get_bound (self, level) < self->incumbent->best)
    {
      fs_line_node_fix (self->node, g_array_index (self->children, FsRank, level->next++).index,
                        level->grows);
      expand (self);
      return 4 * fs_line_node_count_free (self->node) + self->run->instance->n_types;
    }
  if (--self->n_levels > 0)
    {
      g_array_set_size (self->children, level[-1].end);
      fs_line_node_release (self->node);
    }
  return 1;
}

gboolean
fs_line_tree_search (FsLineTree *self, guint64 effort)
{
  const guint64 limit = self->run->work + effort;

  while (self->n_levels > 0 && self->children->len <= self->most_children && self->run->work < limit
         && !fs_incumbent_is_proved (self->incumbent))
    if (fs_run_poll (self->run, step (self)))
      break;

  /* Any better order lies under a child that waits. */
  FsTime bound = self->incumbent->best;

  for (guint i = 0; i < self->n_levels; i++)
    bound = fs_time_min (bound, get_bound (self, &self->levels[i]));
  fs_incumbent_raise_bound (self->incumbent, self->run, bound, FS_SCOPE_PERMUTATIONS);
  return self->children->len <= self->most_children;
}
