/* The GTK application: its command line, and its one window. */
#pragma once

#include <adwaita.h>

GApplication *ogden_application_new (void);
/* Takes @application over, and returns the exit status once all work has ended. */
int ogden_application_run (GApplication *application, int argc, char **argv);
