/* Finds the translations and schemas: in the build folder for a program that runs where it was
 * built, and otherwise under the prefix. */
#pragma once

char *fs_locate_translations (void);
char *fs_locate_schemas (void);
