/* Quietly seeks the optimum of a document's jobs each time that they change, and tells the
 * document. It uses one thread, and the exact method's own time limit. Nothing runs until :active
 * is set. */
#pragma once

#include "fs-document.h"

#define FS_TYPE_PROVER (fs_prover_get_type ())
G_DECLARE_FINAL_TYPE (FsProver, fs_prover, FS, PROVER, GObject)

FsProver *fs_prover_new (FsDocument *document);
