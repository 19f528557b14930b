/* Quietly seeks the optimum of a document's jobs each time that they change, and tells the
 * document. It uses one thread, and the exact method's own time limit. Nothing runs until :active
 * is set. */
#pragma once

#include "fs-document.h"

#define FS_TYPE_PROOF_TASK (fs_proof_task_get_type ())
G_DECLARE_FINAL_TYPE (FsProofTask, fs_proof_task, FS, PROOF_TASK, GObject)

FsProofTask *fs_proof_task_new (FsDocument *document);
