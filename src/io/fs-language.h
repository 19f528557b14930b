/* The user's language and decimal mark. */
#pragma once

/* Takes the locale from the environment and finds the translations. Call it first in main(). */
void fs_language_init (void);
/* Where Meson puts the products of @source_folder, if the program runs where it was built. */
char *fs_get_build_folder (const char *source_folder);
