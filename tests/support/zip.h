/* Zip archives made in memory. */
#pragma once

#include <glib.h>

/* In @parts, each file is a line "@@name" and then its content. */
GBytes *test_zip (const char *parts, gboolean compress);
