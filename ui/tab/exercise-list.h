/* The exercises that come with Ogden with the student's progress, and new ones to make. A row calls win.exercise. */
#pragma once

#include <adwaita.h>

/* @owner, a widget in the window, activates the action. */
AdwPreferencesPage *ogden_exercise_list_new (GtkWidget *owner);
/* The key of an exercise is the name of a shipped one, or a topic, a space and a seed. */
char *ogden_exercise_dup_text (const char *key);
/* The one to do after it, or NULL. */
char *ogden_exercise_dup_next (const char *key);
