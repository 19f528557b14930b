/* The program as the desktop sees it: it opens windows, and has Help, About and Quit. */
#pragma once

#include <adwaita.h>

#define FS_TYPE_APPLICATION (fs_application_get_type ())
G_DECLARE_FINAL_TYPE (FsApplication, fs_application, FS, APPLICATION, AdwApplication)

FsApplication *fs_application_new (void);
