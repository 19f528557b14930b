#include "fs-printing.h"

#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-toast.h"
#include "fs-widgets.h"

#define PRINT_KEY "fs-print"
#define SETTINGS_KEY "fs-print-settings"

typedef struct
{
  FsReportSubject subject;
  /* NULL until the paper is known. */
  FsScheduleReport *report;
} Print;

FsReportSubject
fs_document_get_report_subject (FsDocument *document)
{
  const char *title = fs_document_get_origin (document)->title;

  return (FsReportSubject){
    .schedule = fs_schedule_ref (fs_document_get_whole (document)),
    .title = g_strdup (title != NULL ? title : _ ("Schedule")),
    .bound = fs_document_judge (document).bound,
    .bound_is_optimum = fs_document_knows_optimum (document),
  };
}

static void
free_print (gpointer data)
{
  Print *self = data;

  g_clear_pointer (&self->report, fs_schedule_report_free);
  fs_report_subject_clear (&self->subject);
  g_free (self);
}

static void
on_begin (GtkPrintOperation *operation, GtkPrintContext *context, Print *self)
{
  g_clear_pointer (&self->report, fs_schedule_report_free);
  self->report = fs_schedule_report_new (&self->subject, gtk_print_context_get_width (context),
                                         gtk_print_context_get_height (context));
  gtk_print_operation_set_n_pages (operation, (int) fs_schedule_report_count_pages (self->report));
}

static void
on_draw_page (const Print *self, GtkPrintContext *context, int page)
{
  fs_schedule_report_paint_page (self->report, (guint) page,
                                 gtk_print_context_get_cairo_context (context));
}

/* The window keeps the printer and the paper for the next time. */
static void
on_done (GtkWidget *widget, GtkPrintOperationResult result, GtkPrintOperation *operation)
{
  GtkWindow *window = fs_widget_get_window (widget);
  g_autoptr (GError) error = NULL;

  if (window == NULL)
    return;
  if (result == GTK_PRINT_OPERATION_RESULT_ERROR)
    {
      gtk_print_operation_get_error (operation, &error);
      fs_dialog_tell (widget, _ ("Could Not Print"), error != NULL ? error->message : "");
    }
  else if (result == GTK_PRINT_OPERATION_RESULT_APPLY)
    {
      g_object_set_data_full (G_OBJECT (window), SETTINGS_KEY,
                              g_object_ref (gtk_print_operation_get_print_settings (operation)),
                              g_object_unref);
      fs_widget_toast (widget, _ ("The report was printed"));
    }
}

void
fs_print_report (GtkWidget *widget, FsDocument *document)
{
  GtkWindow *window = fs_widget_get_window (widget);
  Print *self =
      g_memdup2 (&(Print){ fs_document_get_report_subject (document), NULL }, sizeof (Print));
  g_autoptr (GtkPrintOperation) operation = g_object_new (
      GTK_TYPE_PRINT_OPERATION, "job-name", self->subject.title, "unit", GTK_UNIT_POINTS,
      "use-full-page", TRUE, "embed-page-setup", TRUE, "allow-async", TRUE, "show-progress", TRUE,
      "print-settings", g_object_get_data (G_OBJECT (window), SETTINGS_KEY), NULL);

  g_object_set_data_full (G_OBJECT (operation), PRINT_KEY, self, free_print);
  g_signal_connect (operation, "begin-print", G_CALLBACK (on_begin), self);
  g_signal_connect_swapped (operation, "draw-page", G_CALLBACK (on_draw_page), self);
  fs_follow (operation, "done", on_done, widget);
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, window, NULL);
}
