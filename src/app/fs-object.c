#include "fs-object.h"

guint
fs_signal_new (gpointer klass, const char *name, GType parameter)
{
  return g_signal_new (name, G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                       G_TYPE_NONE, parameter != G_TYPE_NONE ? 1 : 0, parameter);
}

static void
get_flag (GObject *object, guint offset, GValue *value, GParamSpec *pspec G_GNUC_UNUSED)
{
  g_value_set_boolean (value, G_STRUCT_MEMBER (gboolean, object, offset));
}

static void
set_flag (GObject *object, guint offset, const GValue *value, GParamSpec *pspec G_GNUC_UNUSED)
{
  G_STRUCT_MEMBER (gboolean, object, offset) = g_value_get_boolean (value);
}

/* The offset serves as the property's id. */
void
fs_class_install_flag (gpointer klass, const char *name, guint offset, GParamFlags access)
{
  G_OBJECT_CLASS (klass)->get_property = get_flag;
  G_OBJECT_CLASS (klass)->set_property = set_flag;
  g_object_class_install_property (
      klass, offset,
      g_param_spec_boolean (name, NULL, NULL, FALSE, access | G_PARAM_STATIC_STRINGS));
}

void
fs_object_set_flag (gpointer object, const char *name, gboolean *flag, gboolean value)
{
  if (*flag == value)
    return;
  *flag = value;
  g_object_notify (object, name);
}
