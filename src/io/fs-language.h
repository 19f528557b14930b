/* Sets up the user's language and decimal mark. */
#pragma once

/* Takes the locale from the environment and finds the translations. Call it first in main(). */
void fs_language_init (void);
