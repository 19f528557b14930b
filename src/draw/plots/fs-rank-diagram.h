/* A rank diagram, after Demšar (2006). A line leads from each method's name to its mean rank, and a
 * bar joins the methods that cannot be told apart. A dashed one joins only the two at its ends. */
#pragma once

#include "fs-chart.h"
#include "fs-standings.h"

/* Copies what it needs. */
FsChart *fs_rank_diagram_new (const FsStandings *standings, const char *axis_title);
