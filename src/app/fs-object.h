/* Short ways to declare an object's signals and boolean properties, and to connect to them. */
#pragma once

#include <glib-object.h>

/* Connects @handler to be called with @self first, for as long as @self lives. */
#define fs_follow(source, signal, handler, self)                                                   \
  g_signal_connect_object (source, signal, G_CALLBACK (handler), self, G_CONNECT_SWAPPED)

/* A signal that returns nothing. @parameter is G_TYPE_NONE if it passes nothing either. */
guint fs_signal_new (gpointer klass, const char *name, GType parameter);
/* A boolean property that starts FALSE, and is kept in the gboolean at @offset in the instance.
 * It is for classes with no other sort of property. @name is static. */
void fs_class_install_flag (gpointer klass, const char *name, guint offset, GParamFlags access);
/* How an object changes a flag of its own that others may only read. */
void fs_object_set_flag (gpointer object, const char *name, gboolean *flag, gboolean value);
