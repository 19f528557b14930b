/* The methods as a newcomer meets them: a few, from the quickest to the surest, each with its
 * variants folded under it. */
#pragma once

#include "fs-method.h"

/* Every method once, as @index goes up to fs_method_count(). Variants follow their leader. */
const FsMethod *fs_method_menu_at (guint index);
/* The method that @method is folded under, or itself. Where the usual leader does not @fit, the
 * first variant that does takes its place. */
const FsMethod *fs_method_find_leader (const FsMethod *method, FsShopFit fit);
/* How many of the methods that @fit are folded under @method. */
guint fs_method_count_variants (const FsMethod *method, FsShopFit fit);
/* 0 unless each word of @text begins a word of its names or its description, and 2 if the names are
 * enough. */
guint fs_method_match (const FsMethod *method, const char *text);
