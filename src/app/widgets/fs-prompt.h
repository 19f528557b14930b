/* A small dialog that asks for a piece of text. ::submit passes it, and its handler returns NULL to
 * accept it, or else a newly allocated message, which is shown while the user tries again. */
#pragma once

#include <adwaita.h>

#define FS_TYPE_PROMPT (fs_prompt_get_type ())
G_DECLARE_FINAL_TYPE (FsPrompt, fs_prompt, FS, PROMPT, AdwWindow)

typedef struct
{
  const char *title;
  const char *hint;
  /* The button's label. */
  const char *verb;
  const char *text;
  int n_lines;
} FsQuestion;

/* Shows the prompt over the window of @parent. */
FsPrompt *fs_prompt_show (GtkWidget *parent, const FsQuestion *question);
