/* Guesses which character separates the cells of a text, from its first rows. */
#pragma once

#include "fs-grid.h"

FsDelimiter fs_delimiter_detect (const char *text);
