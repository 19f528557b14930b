#include "fs-study.h"

#include <string.h>

#include "fs-order.h"

void
fs_record_clear (FsRecord *self)
{
  g_clear_pointer (&self->start, fs_schedule_unref);
  g_clear_pointer (&self->schedule, fs_schedule_unref);
  g_clear_pointer (&self->name, g_free);
}

static void
release_record (gpointer record)
{
  g_atomic_rc_box_release_full (record, (GDestroyNotify) fs_record_clear);
}

static FsRecord *
copy_record (const FsRecord *record)
{
  FsRecord *copy = g_atomic_rc_box_new (FsRecord);

  *copy = *record;
  copy->schedule = fs_schedule_ref (record->schedule);
  copy->start = record->start != NULL ? fs_schedule_ref (record->start) : NULL;
  copy->name = g_strdup (record->name);
  return copy;
}

FsStudy *
fs_study_new (FsSchedule *schedule)
{
  g_return_val_if_fail (schedule != NULL, NULL);

  FsStudy *self = g_atomic_rc_box_new (FsStudy);

  self->schedule = fs_schedule_ref (schedule);
  self->records = g_ptr_array_new_with_free_func (release_record);
  self->comparisons = g_ptr_array_new_with_free_func ((GDestroyNotify) fs_comparison_unref);
  return self;
}

FsStudy *
fs_study_new_full (FsSchedule *schedule, const FsRecord *records, guint n_records)
{
  FsStudy *self = fs_study_new (schedule);

  for (guint i = 0; i < n_records; i++)
    g_ptr_array_add (self->records, copy_record (&records[i]));
  return self;
}

FsStudy *
fs_study_new_for_jobs (FsInstance *instance)
{
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);

  return fs_study_new (schedule);
}

FsStudy *
fs_study_ref (FsStudy *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear (gpointer data)
{
  FsStudy *self = data;

  g_ptr_array_unref (self->comparisons);
  g_ptr_array_unref (self->records);
  fs_schedule_unref (self->schedule);
}

void
fs_study_unref (FsStudy *self)
{
  g_atomic_rc_box_release_full (self, clear);
}

FsStudy *
fs_study_with_schedule (const FsStudy *self, FsSchedule *schedule)
{
  g_return_val_if_fail (self != NULL && schedule != NULL, NULL);

  FsStudy *study = fs_study_new (schedule);

  for (guint i = 0; i < self->records->len; i++)
    g_ptr_array_add (study->records, g_atomic_rc_box_acquire (self->records->pdata[i]));
  for (guint i = 0; i < self->comparisons->len; i++)
    g_ptr_array_add (study->comparisons, fs_comparison_ref (self->comparisons->pdata[i]));
  return study;
}

FsStudy *
fs_study_with_record (const FsStudy *self, const FsRecord *record)
{
  g_return_val_if_fail (record != NULL && record->schedule != NULL, NULL);
  g_return_val_if_fail (record->name != NULL || record->settings.method != NULL, NULL);

  FsStudy *study = fs_study_with_schedule (self, self->schedule);

  g_ptr_array_add (study->records, copy_record (record));
  return study;
}

FsStudy *
fs_study_without_record (const FsStudy *self, guint index)
{
  g_return_val_if_fail (index < self->records->len, NULL);

  FsStudy *study = fs_study_with_schedule (self, self->schedule);

  g_ptr_array_remove_index (study->records, index);
  return study;
}

FsStudy *
fs_study_with_comparison (const FsStudy *self, FsComparison *comparison)
{
  FsStudy *study = fs_study_with_schedule (self, self->schedule);

  g_ptr_array_add (study->comparisons, fs_comparison_ref (comparison));
  return study;
}

FsStudy *
fs_study_without_comparison (const FsStudy *self, guint index)
{
  g_return_val_if_fail (index < self->comparisons->len, NULL);

  FsStudy *study = fs_study_with_schedule (self, self->schedule);

  g_ptr_array_remove_index (study->comparisons, index);
  return study;
}

FsSchedule *
fs_study_recall (const FsStudy *self, const FsRecord *record)
{
  FsInstance *instance = self->schedule->instance;

  if (record->schedule->instance == instance && record->schedule->length == instance->n_jobs)
    return fs_schedule_ref (record->schedule);
  return fs_schedule_carry_over (record->schedule, instance);
}

void
fs_study_enter_kept (const FsStudy *self, const FsRecord *kept, FsComparison *comparison)
{
  g_autoptr (FsSchedule) schedule = fs_study_recall (self, kept);
  g_autoptr (FsComparisonEntry) entry = fs_comparison_entry_new_kept (kept->name, schedule);

  fs_comparison_add (comparison, entry);
}

/* A name or a due date changes no schedule, so neither counts. */
static gboolean
is_same_job (const FsJobRow *x, const FsJobRow *y, guint n_stages)
{
  return x->r == y->r && x->q == y->q && g_str_equal (x->type, y->type)
         && memcmp (x->times, y->times, n_stages * sizeof (FsTime)) == 0;
}

static gboolean
have_same_jobs (const FsInstance *now, const FsInstance *then, gboolean minds_ids)
{
  if (now->n_jobs != then->n_jobs || !fs_shop_works_like (now->shop, then->shop))
    return FALSE;
  for (guint job = 0; now != then && job < now->n_jobs; job++)
    if (!is_same_job (&now->rows[job], &then->rows[job], now->shop->n_stages)
        || (minds_ids && now->rows[job].id != then->rows[job].id))
      return FALSE;
  return TRUE;
}

gboolean
fs_study_is_stale (const FsStudy *self, const FsRecord *run)
{
  return run->stale || !have_same_jobs (self->schedule->instance, run->schedule->instance, TRUE);
}

/* A comparison may have come from a file with jobs of its own, whose ids mean nothing here. */
gboolean
fs_study_is_comparison_stale (const FsStudy *self, const FsComparison *comparison)
{
  return comparison->is_outdated
         || !have_same_jobs (self->schedule->instance, comparison->instance, FALSE);
}

/* Jobs that differ are matched by name. */
FsSchedule *
fs_study_adopt (const FsStudy *self, const FsSchedule *schedule)
{
  FsInstance *now = self->schedule->instance;
  const FsInstance *then = schedule->instance;
  g_autofree guint *counterparts = fs_order_new_identity (then->n_jobs);

  if (!have_same_jobs (now, then, FALSE))
    for (guint job = 0; job < then->n_jobs; job++)
      counterparts[job] = fs_instance_find_name (now, then->rows[job].name);
  return fs_schedule_transfer (schedule, now, counterparts);
}

/* CSV has no names of stages, and marks their kinds only if there are several types. */
static gboolean
is_told_by_csv (const FsShop *shop)
{
  return fs_shop_has_thesis_stages (shop)
         || (!fs_shop_has_names (shop)
             && (shop->n_types > 1
                 || (shop->n_stages > FS_MIN_STAGES && !fs_shop_has_stage_by_type (shop))));
}

gboolean
fs_study_is_only_jobs (const FsStudy *self)
{
  return self->schedule->length > 0 && self->records->len == 0 && self->comparisons->len == 0
         && fs_schedule_is_in_file_order (self->schedule)
         && is_told_by_csv (self->schedule->instance->shop);
}
