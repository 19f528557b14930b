/* Writes the virtual times of a rule as formulas, in the symbols of a shop's stages. */
#pragma once

#include "fs-rule.h"

/* "r + a", "3 p1 + p2" or "p1 + … + p20". There is no y in an insertion, and it is then NULL. */
char *fs_rule_formula_x (const FsRating *rating);
char *fs_rule_formula_y (const FsRating *rating);
