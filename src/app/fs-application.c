#include "config.h"

#include "fs-application.h"

#include <glib/gi18n.h>

#include "fs-about.h"
#include "fs-draft.h"
#include "fs-help-window.h"
#include "fs-window.h"

struct _FsApplication
{
  AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE (FsApplication, fs_application, ADW_TYPE_APPLICATION)

FsApplication *
fs_application_new (void)
{
  return g_object_new (FS_TYPE_APPLICATION, "application-id", FS_APP_ID, "flags",
                       G_APPLICATION_HANDLES_OPEN, NULL);
}

static void
show_about (GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED, gpointer data)
{
  fs_about_show (gtk_application_get_active_window (data));
}

static void
show_help (GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED, gpointer data)
{
  GtkWindow *help = NULL;

  for (const GList *link = gtk_application_get_windows (data); link != NULL; link = link->next)
    if (FS_IS_HELP_WINDOW (link->data))
      help = link->data;
  gtk_window_present (help != NULL ? help : GTK_WINDOW (fs_help_window_new (data)));
}

/* Closes each window rather than the application, so that each can ask about unsaved work. */
static void
quit (GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED, gpointer data)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (data));

  for (const GList *link = windows; link != NULL; link = link->next)
    gtk_window_close (link->data);
}

static void
fs_application_startup (GApplication *application)
{
  static const GActionEntry actions[] = {
    { .name = "about", .activate = show_about },
    { .name = "help", .activate = show_help },
    { .name = "quit", .activate = quit },
  };

  G_APPLICATION_CLASS (fs_application_parent_class)->startup (application);

  g_set_application_name (_ ("Flowshop Studio"));
  gtk_window_set_default_icon_name (FS_APP_ID);
  g_action_map_add_action_entries (G_ACTION_MAP (application), actions, G_N_ELEMENTS (actions),
                                   application);
  gtk_application_set_accels_for_action (GTK_APPLICATION (application), "app.help",
                                         (const char *[]){ "F1", NULL });
  gtk_application_set_accels_for_action (GTK_APPLICATION (application), "app.quit",
                                         (const char *[]){ "<Control>q", NULL });
}

static void
fs_application_shutdown (GApplication *application)
{
  fs_drafts_finish ();
  g_settings_sync ();
  G_APPLICATION_CLASS (fs_application_parent_class)->shutdown (application);
}

static void
fs_application_activate (GApplication *application)
{
  FsWindow *window = fs_window_new (GTK_APPLICATION (application));

  fs_window_open_first (window);
  gtk_window_present (GTK_WINDOW (window));
  fs_window_offer_unsaved_work (window);
}

static void
fs_application_open (GApplication *application, GFile **files, int n_files,
                     const char *hint G_GNUC_UNUSED)
{
  for (int i = 0; i < n_files; i++)
    {
      FsWindow *window = fs_window_new (GTK_APPLICATION (application));

      gtk_window_present (GTK_WINDOW (window));
      fs_window_open (window, files[i]);
      if (i == n_files - 1)
        fs_window_offer_unsaved_work (window);
    }
}

static int
fs_application_handle_local_options (GApplication *application G_GNUC_UNUSED, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;

  g_print ("flowshop-studio %s\n", FS_VERSION);
  return 0;
}

static void
fs_application_class_init (FsApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->startup = fs_application_startup;
  application_class->shutdown = fs_application_shutdown;
  application_class->activate = fs_application_activate;
  application_class->open = fs_application_open;
  application_class->handle_local_options = fs_application_handle_local_options;
}

static void
fs_application_init (FsApplication *self)
{
  g_application_set_option_context_parameter_string (G_APPLICATION (self), _ ("[FILE…]"));
  g_application_add_main_option (G_APPLICATION (self), "version", 0, G_OPTION_FLAG_NONE,
                                 G_OPTION_ARG_NONE, _ ("Print the version"), NULL);
}
