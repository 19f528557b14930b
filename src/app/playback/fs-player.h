/* Runs a method, and replays its steps on a document's chart at a pace that people can follow. Each
 * step is a preview. The best schedule becomes the document's, and the run is recorded, when the
 * playhead reaches the end, or on a stop. Another run, or a change to the jobs or the schedule,
 * interrupts it: the run is recorded with the best seen, which becomes the schedule if it is
 * shorter.
 *
 * ::changed comes at every move of the playhead, and at every change of state. ::interrupted
 * (makespan) follows the document's ::interrupt, with FS_TIME_INFINITE if nothing was recorded.
 * ::failed (message) tells of a user's program, whose run is then dropped. */
#pragma once

#include "fs-document.h"

#include "fs-trace.h"

#define FS_TYPE_PLAYER (fs_player_get_type ())
G_DECLARE_FINAL_TYPE (FsPlayer, fs_player, FS, PLAYER, GObject)

/* Every field is read-only. */
typedef struct
{
  /* Both NULL when there is no run. */
  FsTrace *trace;
  const FsSettings *settings;
  /* The makespan that was on screen when it began. */
  FsTime before;
  /* The events that can be played. While it is 0, the next two fields mean nothing. */
  guint length;
  guint playhead;
  /* The event on the chart. It trails a fast playhead, to give the bars time to glide. */
  guint frame;
  /* The last iteration, as far as it is known or planned. */
  guint last_iteration;
  gboolean playing;
  /* No more events will come. */
  gboolean complete;
  /* The user ended it, at what is now the last event. */
  gboolean stopped;
  /* Its result is yet to be taken. */
  gboolean running;
} FsPlayback;

FsPlayer *fs_player_new (FsDocument *document);
const FsPlayback *fs_player_get_playback (FsPlayer *self);

void fs_player_run (FsPlayer *self, const FsSettings *settings);
/* Makes the run that has just been started wait at its first step. Otherwise a search plays, and a
 * heuristic shows its result. */
void fs_player_pause_at_start (FsPlayer *self);
/* Keeps the best that was seen up to the playhead. */
void fs_player_stop (FsPlayer *self);
void fs_player_set_playing (FsPlayer *self, gboolean playing);
/* Pauses on the very frame that is on the chart, and leaves the chart alone. An order that is
 * only partly built is completed instead. */
void fs_player_freeze (FsPlayer *self);
void fs_player_seek (FsPlayer *self, guint event);
/* Pauses, and moves by @events. */
void fs_player_step (FsPlayer *self, int events);
/* Also stays with the end while the solver is still at work. */
void fs_player_seek_end (FsPlayer *self);
void fs_player_set_speed (FsPlayer *self, double speed);
void fs_player_set_shows_best (FsPlayer *self, gboolean shows_best);
/* Plays on by @seconds. The player calls this itself, from the main loop. */
void fs_player_advance (FsPlayer *self, double seconds);

gboolean fs_playback_has_steps (const FsPlayback *self);
/* Whether the frame is the last that there will be, and so shows the result. */
gboolean fs_playback_shows_result (const FsPlayback *self);
