#include "fs-optimum-finder.h"

#include "fs-object.h"
#include "fs-solve-async.h"

struct _FsOptimumFinder
{
  GObject parent_instance;

  FsDocument *document;
  gboolean active;
  GCancellable *cancellable;
};

G_DEFINE_FINAL_TYPE (FsOptimumFinder, fs_optimum_finder, G_TYPE_OBJECT)

static void
on_solved (GObject *source G_GNUC_UNUSED, GAsyncResult *outcome, gpointer data)
{
  const FsOptimumFinder *self = data;
  g_autoptr (FsResult) result = fs_solve_finish (outcome);

  if (result != NULL)
    fs_document_add_proof (self->document, result->proved, result->schedule->makespan);
}

static void
restart (FsOptimumFinder *self)
{
  const FsRequest request = {
    .instance = fs_document_get_instance (self->document),
    .settings = fs_settings_default (fs_method_find ("optimal")),
    .threads = 1,
  };

  fs_cancellable_renew (&self->cancellable);
  if (self->active && request.instance->n_jobs > 0)
    fs_solve_async (&request, self->cancellable, on_solved, self);
}

static void
on_active_set (FsOptimumFinder *self)
{
  if (!self->active)
    fs_document_forget_proof (self->document);
  restart (self);
}

FsOptimumFinder *
fs_optimum_finder_new (FsDocument *document)
{
  FsOptimumFinder *self = g_object_new (FS_TYPE_OPTIMUM_FINDER, NULL);

  self->document = g_object_ref (document);
  fs_follow (document, "jobs-changed", restart, self);
  g_signal_connect (self, "notify::active", G_CALLBACK (on_active_set), NULL);
  return self;
}

static void
fs_optimum_finder_finalize (GObject *object)
{
  FsOptimumFinder *self = FS_OPTIMUM_FINDER (object);

  fs_cancellable_abandon (&self->cancellable);
  g_object_unref (self->document);
  G_OBJECT_CLASS (fs_optimum_finder_parent_class)->finalize (object);
}

static void
fs_optimum_finder_class_init (FsOptimumFinderClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->finalize = fs_optimum_finder_finalize;
  fs_class_install_flag (klass, "active", offsetof (FsOptimumFinder, active), G_PARAM_READWRITE);
}

static void
fs_optimum_finder_init (FsOptimumFinder *self G_GNUC_UNUSED)
{
}
