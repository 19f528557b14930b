/* Prints the report of a document's schedule. */
#pragma once

#include <gtk/gtk.h>

#include "fs-document.h"
#include "fs-schedule-report.h"

/* (transfer full): the last whole schedule that @document has shown, with its title and bound. */
FsReportSubject fs_document_get_report_subject (FsDocument *document);
/* Asks how to print, and then prints a page at a time. @widget is in the window that is told of
 * the outcome. */
void fs_print_report (GtkWidget *widget, FsDocument *document);
