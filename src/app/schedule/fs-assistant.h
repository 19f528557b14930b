/* Works on the schedule on screen, on a thread of its own. If what is shown changes meanwhile, the
 * work is dropped. ::changed tells of its start and its end. */
#pragma once

#include "fs-hand.h"

#define FS_TYPE_ASSISTANT (fs_assistant_get_type ())
G_DECLARE_FINAL_TYPE (FsAssistant, fs_assistant, FS, ASSISTANT, GObject)

FsAssistant *fs_assistant_new (FsDocument *document, FsHand *hand);
/* Puts the best single move in the hand, if there is one that helps. */
void fs_assistant_suggest_move (FsAssistant *self);
void fs_assistant_order_machines (FsAssistant *self);
/* Keeps the best machine orders so far. */
void fs_assistant_stop (FsAssistant *self);

gboolean fs_assistant_is_busy (FsAssistant *self);
/* What it is doing, or what came of it; NULL once the schedule has changed since. */
const char *fs_assistant_get_remark (FsAssistant *self);
