#include "fs-job-columns.h"

#include <glib/gi18n.h>

#include "fs-column-view.h"

#include "fs-stage-menu.h"
#include "fs-widgets.h"

/* Widths, in digits. */
#define MAX_TEXT_WIDTH 42
#define MIN_NUMBER_WIDTH 2
#define MIN_TEXT_WIDTH 3
/* An empty table leaves room to type. */
#define NEW_NAME_WIDTH 22
#define NEW_TYPE_WIDTH 10
#define FEW_TIMES_WIDTH 32
/* As in style.css. */
#define CELL_PADDING 12
#define HEADING_SIZE 0.8

#define ROWS_MEASURED 100

FsField
fs_job_column_get_field (const FsFieldList *fields, guint column)
{
  return column == 0 ? FS_COLUMN_POSITION : fields->fields[column - 1];
}

static const char *
title_stage (const FsStage *stage)
{
  if (stage->title != stage->symbol)
    return stage->title;
  /* Translators: headings of the job table. The letter comes last, and goes on a second line. */
  return stage->kind == FS_STAGE_COMMON ? _ ("Common a") : _ ("By type b");
}

const char *
fs_job_column_get_title (FsField field, const FsShop *shop)
{
  switch (field)
    {
    case FS_COLUMN_POSITION:
      /* Translators: heads the column of each job's position, and so should be short. */
      return C_ ("column", "Order");
    case FS_FIELD_NAME:
      return _ ("Job");
    case FS_FIELD_R:
      return _ ("Release r");
    case FS_FIELD_Q:
      return _ ("Delivery q");
    case FS_FIELD_TYPE:
      return _ ("Type");
    case FS_FIELD_DUE:
      return _ ("Due");
    default:
      return title_stage (&shop->stages[fs_field_get_stage (field)]);
    }
}

/* A symbol stands under its words. */
static char *
make_heading (FsField field, const FsShop *shop)
{
  char *heading = g_strdup (fs_job_column_get_title (field, shop));
  char *space = strrchr (heading, ' ');

  if (space != NULL && strlen (space) == 2 && g_ascii_islower (space[1]))
    *space = '\n';

  char *folded = fs_text_fold (heading, FS_SHORT_HEADING);

  g_free (heading);
  return folded;
}

static GtkColumnViewColumn *
ref_column (GtkColumnView *view, guint index)
{
  return g_list_model_get_item (gtk_column_view_get_columns (view), index);
}

static int
measure (PangoLayout *layout, const char *text)
{
  int width;

  pango_layout_set_text (layout, text, -1);
  pango_layout_get_pixel_size (layout, &width, NULL);
  return width;
}

static int
measure_digits (PangoLayout *layout, int count)
{
  return count * (measure (layout, "0000000000") + 2) / 10;
}

static int
count_digits (const FsInstance *instance, FsField field)
{
  FsTime longest = 0;
  /* The coarsest step that all the times are multiples of. */
  FsTime step = FS_TIME_UNIT;

  if (field == FS_COLUMN_POSITION)
    return (int) log10 (MAX (instance->n_jobs, 1)) + 1;

  for (const FsJobRow *row = instance->rows; row != instance->rows + instance->n_jobs; row++)
    {
      if (field == FS_FIELD_DUE && !row->has_due)
        continue;

      const FsTime time = fs_job_row_get_time (row, field);

      longest = fs_time_max (longest, time);
      while (time % step != 0)
        step /= 10;
    }
  return (int) strlen (fs_time_text (longest - longest % FS_TIME_UNIT + step % FS_TIME_UNIT).str);
}

/* Laying out every name would be slow, so past the first rows only a new longest one counts. */
static int
measure_texts (PangoLayout *layout, const FsInstance *instance, FsField field)
{
  int widest = 0;
  gsize longest = 0;

  for (guint job = 0; job < instance->n_jobs; job++)
    {
      const char *text =
          field == FS_FIELD_NAME ? instance->rows[job].name : instance->rows[job].type;

      if (job < ROWS_MEASURED || strlen (text) > longest)
        widest = MAX (widest, measure (layout, text));
      longest = MAX (longest, strlen (text));
    }
  if (instance->n_jobs == 0)
    return measure_digits (layout, field == FS_FIELD_NAME ? NEW_NAME_WIDTH : NEW_TYPE_WIDTH);
  return CLAMP (widest + 2, measure_digits (layout, MIN_TEXT_WIDTH),
                measure_digits (layout, MAX_TEXT_WIDTH));
}

static int
measure_heading (PangoLayout *layout, const char *heading)
{
  g_autoptr (PangoAttrList) look = pango_attr_list_new ();

  pango_attr_list_insert (look, pango_attr_scale_new (HEADING_SIZE));
  pango_attr_list_insert (look, pango_attr_weight_new (PANGO_WEIGHT_BOLD));
  pango_layout_set_attributes (layout, look);

  const int width = measure (layout, heading);

  pango_layout_set_attributes (layout, NULL);
  return width;
}

static int
measure_column (GtkWidget *widget, PangoLayout *layout, const FsInstance *instance, FsField field)
{
  g_autofree char *heading = make_heading (field, instance->shop);
  const int title = measure_heading (layout, heading);
  const int cells =
      fs_job_cell_is_number (field)
          ? measure_digits (layout, MAX (count_digits (instance, field), MIN_NUMBER_WIDTH))
          : measure_texts (layout, instance, field)
                + fs_job_cell_measure_chip (widget, field, instance);

  return MAX (title, cells) + CELL_PADDING;
}

/* Sized from all the jobs rather than the rows in view, so that columns hold still in a scroll. */
FsTableWidths
fs_job_columns_size (GtkColumnView *view, const FsInstance *instance)
{
  GtkWidget *parent = gtk_widget_get_parent (GTK_WIDGET (view));
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (parent, NULL);
  const FsFieldList fields = fs_instance_list_fields (instance);
  FsTableWidths widths = { 0, measure_digits (layout, FEW_TIMES_WIDTH) };

  for (guint index = 0; index <= fields.length; index++)
    {
      const FsField field = fs_job_column_get_field (&fields, index);
      const int width = measure_column (parent, layout, instance, field);
      g_autoptr (GtkColumnViewColumn) column = ref_column (view, index);

      gtk_column_view_column_set_fixed_width (column, width);
      widths.all += width;
      if (field == FS_COLUMN_POSITION || field == FS_FIELD_NAME)
        widths.first_few += width;
    }
  return widths;
}

/* Columns expand only where all are in view. */
void
fs_job_columns_reveal (GtkColumnView *view, guint index)
{
  int left = 0;
  int right = 0;

  for (guint i = 0; i <= index; i++)
    {
      g_autoptr (GtkColumnViewColumn) column = ref_column (view, i);

      /* The name brings the position with it. */
      left = i > 1 ? right : 0;
      right += gtk_column_view_column_get_fixed_width (column);
    }
  gtk_adjustment_clamp_page (gtk_scrollable_get_hadjustment (GTK_SCROLLABLE (view)), left, right);
}

static FsTime
sort_key (const FsSchedule *schedule, guint job, FsField field)
{
  if (field == FS_COLUMN_POSITION)
    return schedule->positions[job];
  return field == FS_FIELD_TYPE ? schedule->instance->types[job]
                                : fs_job_row_get_time (&schedule->instance->rows[job], field);
}

int
fs_job_column_compare (FsField field, const FsSchedule *schedule, guint first, guint second)
{
  if (field == FS_FIELD_NAME)
    return strverscmp (schedule->instance->rows[first].name, schedule->instance->rows[second].name);

  const FsTime difference = sort_key (schedule, first, field) - sort_key (schedule, second, field);
  return (difference > 0) - (difference < 0);
}

static char *
explain_stage (const FsShop *shop, guint index)
{
  const FsStage *stage = &shop->stages[index];
  g_autofree char *meaning =
      stage->kind == FS_STAGE_COMMON
          ? g_strdup_printf (
              _ ("How long the job takes on %s, the machine that all jobs share (%s)"),
              shop->machines[fs_shop_get_machine (shop, index, 0)].name, stage->symbol)
          : g_strdup_printf (_ ("How long the job takes on the machine of its type (%s)"),
                             stage->symbol);

  return g_strjoin ("\n", meaning, _ ("Right-click to change the stage"), NULL);
}

static char *
explain (FsField field, const FsShop *shop)
{
  switch (field)
    {
    case FS_COLUMN_POSITION:
      return g_strdup (_ ("The job’s position in the order. Drag a row to change it"));
    case FS_FIELD_NAME:
      return g_strdup (
          _ ("The job’s name. Where that does not fit on a bar, the chart shows its number"));
    case FS_FIELD_R:
      return g_strdup (_ ("When the job is released: it cannot start before"));
    case FS_FIELD_Q:
      return g_strdup (_ ("How long the job takes to deliver, after its last machine"));
    case FS_FIELD_TYPE:
      return g_strdup (_ ("Where each type has a machine, this decides which the job uses"));
    case FS_FIELD_DUE:
      return g_strdup (
          _ ("When the job should have left the last stage. It is red if the job is late"));
    default:
      return explain_stage (shop, fs_field_get_stage (field));
    }
}

/* GTK keeps to the first menu that a heading has shown, so that one is refilled. */
static void
offer_menu (GtkColumnViewColumn *column, const FsShop *shop, guint stage)
{
  if (gtk_column_view_column_get_header_menu (column) == NULL)
    {
      g_autoptr (GMenu) menu = g_menu_new ();

      gtk_column_view_column_set_header_menu (column, G_MENU_MODEL (menu));
    }
  fs_stage_menu_fill (G_MENU (gtk_column_view_column_get_header_menu (column)), shop, stage);
}

static void
align_to_top (GtkWidget *widget)
{
  gtk_widget_set_valign (widget, GTK_ALIGN_START);
}

/* A column has no tooltip or alignment of its own, so they go on the widgets of the header. */
void
fs_job_columns_head (GtkColumnView *view, const FsInstance *instance, guint first_new)
{
  const FsFieldList fields = fs_instance_list_fields (instance);
  GtkWidget *heading = gtk_widget_get_first_child (gtk_widget_get_first_child (GTK_WIDGET (view)));

  for (guint index = 0; index <= fields.length && heading != NULL; index++)
    {
      const FsField field = fs_job_column_get_field (&fields, index);
      g_autoptr (GtkColumnViewColumn) column = ref_column (view, index);
      g_autofree char *meaning = explain (field, instance->shop);
      g_autofree char *title = make_heading (field, instance->shop);

      gtk_column_view_column_set_title (column, title);
      gtk_widget_set_tooltip_text (heading, meaning);
      fs_widget_for_each_within (gtk_widget_get_first_child (heading), align_to_top);
      if (fs_field_is_stage (field))
        offer_menu (column, instance->shop, fs_field_get_stage (field));
      if (index >= first_new && fs_job_cell_is_number (field))
        fs_column_heading_align_to_end (heading);
      heading = gtk_widget_get_next_sibling (heading);
    }
}
