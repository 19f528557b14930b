/* A job being moved by hand, whether by pointer or keyboard, in the chart or the table. Until it is
 * dropped, the document only previews the outcome. Any other change to what is shown calls it off.
 *
 * ::picking-up comes before a move begins, and ::changed after it begins, moves or ends. */
#pragma once

#include "fs-document.h"
#include "fs-order.h"
#include "fs-reorder.h"

#define FS_TYPE_HAND (fs_hand_get_type ())
G_DECLARE_FINAL_TYPE (FsHand, fs_hand, FS, HAND, GObject)

typedef enum
{
  FS_GRIP_POINTER,
  FS_GRIP_KEYBOARD,
  /* The keyboard's grip, on a move that the program proposes. */
  FS_GRIP_SUGGESTION,
} FsGrip;

/* Every field is read-only. */
typedef struct
{
  /* NULL when nothing is held, and then the rest means nothing. */
  FsReorder *reorder;
  guint position;
  FsGrip grip;
  /* What was on screen when the job was picked up. */
  FsPreview before;
} FsHold;

FsHand *fs_hand_new (FsDocument *document);
const FsHold *fs_hand_get_hold (FsHand *self);

void fs_hand_pick_up (FsHand *self, guint job, FsStage stage, FsGrip grip);
/* Shows an insertion on the common machine, for the user to take, change or leave. */
void fs_hand_suggest (FsHand *self, FsMove move);
/* These three do nothing when nothing is held. @position is brought into range. */
void fs_hand_move_to (FsHand *self, gint64 position);
void fs_hand_drop (FsHand *self);
void fs_hand_cancel (FsHand *self);
