#include "fs-optimum-finder.h"

#include "fs-object.h"
#include "fs-solve.h"

/* Its task owns it. The main thread sets @stop when the answer is no longer wanted, and then
 * @optimum_finder may be gone. */
typedef struct
{
  FsOptimumFinder *optimum_finder;
  FsInstance *instance;
  atomic_bool stop;
} Attempt;

struct _FsOptimumFinder
{
  GObject parent_instance;

  FsDocument *document;
  gboolean active;
  Attempt *attempt;
};

G_DEFINE_FINAL_TYPE (FsOptimumFinder, fs_optimum_finder, G_TYPE_OBJECT)

typedef enum
{
  PROP_ACTIVE = 1,
} Property;

static void
free_attempt (gpointer data)
{
  fs_instance_unref (((Attempt *) data)->instance);
  g_free (data);
}

static void
solve (GTask *task, gpointer source G_GNUC_UNUSED, gpointer data,
       GCancellable *cancellable G_GNUC_UNUSED)
{
  const Attempt *attempt = data;
  const FsRequest request = {
    .instance = attempt->instance,
    .settings = fs_settings_default (fs_method_find ("optimal")),
    .threads = 1,
    .stop = &attempt->stop,
  };

  g_task_return_pointer (task, fs_solve (&request), (GDestroyNotify) fs_result_free);
}

static void
on_solved (GObject *source G_GNUC_UNUSED, GAsyncResult *outcome, gpointer data)
{
  const Attempt *attempt = data;
  g_autoptr (FsResult) result = g_task_propagate_pointer (G_TASK (outcome), NULL);

  if (attempt->stop)
    return;
  attempt->optimum_finder->attempt = NULL;
  fs_document_add_proof (attempt->optimum_finder->document, result->proved,
                         result->schedule->makespan);
}

static void
abandon (FsOptimumFinder *self)
{
  if (self->attempt != NULL)
    self->attempt->stop = TRUE;
  self->attempt = NULL;
}

static void
restart (FsOptimumFinder *self)
{
  FsInstance *instance = fs_document_get_instance (self->document);

  abandon (self);
  if (!self->active || instance->n_jobs == 0)
    return;

  self->attempt = g_new (Attempt, 1);
  *self->attempt = (Attempt){ self, fs_instance_ref (instance), FALSE };

  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_solved, self->attempt);
  g_task_set_task_data (task, self->attempt, free_attempt);
  g_task_run_in_thread (task, solve);
}

FsOptimumFinder *
fs_optimum_finder_new (FsDocument *document)
{
  FsOptimumFinder *self = g_object_new (FS_TYPE_OPTIMUM_FINDER, NULL);

  self->document = g_object_ref (document);
  fs_follow (document, "jobs-changed", restart, self);
  return self;
}

static void
fs_optimum_finder_set_property (GObject *object, guint id G_GNUC_UNUSED, const GValue *value,
                                GParamSpec *pspec G_GNUC_UNUSED)
{
  FsOptimumFinder *self = FS_OPTIMUM_FINDER (object);

  self->active = g_value_get_boolean (value);
  if (!self->active)
    fs_document_forget_proof (self->document);
  restart (self);
}

static void
fs_optimum_finder_finalize (GObject *object)
{
  FsOptimumFinder *self = FS_OPTIMUM_FINDER (object);

  abandon (self);
  g_object_unref (self->document);
  G_OBJECT_CLASS (fs_optimum_finder_parent_class)->finalize (object);
}

static void
fs_optimum_finder_class_init (FsOptimumFinderClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->set_property = fs_optimum_finder_set_property;
  object_class->finalize = fs_optimum_finder_finalize;
  g_object_class_install_property (
      object_class, PROP_ACTIVE,
      g_param_spec_boolean ("active", NULL, NULL, FALSE,
                            G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
}

static void
fs_optimum_finder_init (FsOptimumFinder *self G_GNUC_UNUSED)
{
}
