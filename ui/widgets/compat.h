/* The widgets that differ between Debian 12 (GTK 4.8, libadwaita 1.2) and the current GNOME. No other file tests the
 * version at compile time. A dialog is a window in the older libadwaita, and a part of its parent in the newer. */
#pragma once

#include <adwaita.h>

/* It has the property "accelerator". */
#if ADW_CHECK_VERSION(1, 8, 0)
#define OGDEN_TYPE_SHORTCUT_LABEL ADW_TYPE_SHORTCUT_LABEL
#else
#define OGDEN_TYPE_SHORTCUT_LABEL GTK_TYPE_SHORTCUT_LABEL
#endif

/* Takes the parent window, and then names and values of properties that end in NULL. */
#if ADW_CHECK_VERSION(1, 5, 0)
#define ogden_show_about(parent, ...) adw_show_about_dialog (GTK_WIDGET (parent), __VA_ARGS__)
#else
#define ogden_show_about(parent, ...) adw_show_about_window (GTK_WINDOW (parent), __VA_ARGS__)
#endif

typedef struct
{
  const char *id;
  const char *label; /* not yet translated */
  AdwResponseAppearance appearance;
} OgdenResponse;

/* Shows a message with a button for each of @responses, which end in one with no id. Escape gives the first, and Enter
 * gives @default_id. The result has the signal "response", with the id as its detail and its argument. */
GObject *ogden_show_alert (GtkWindow *parent, const char *heading, const char *body, const OgdenResponse *responses,
                           const char *default_id);
/* Shows @page in a dialog. */
void ogden_show_page (GtkWindow *parent, const char *title, AdwPreferencesPage *page, gboolean searchable);
/* Closes the dialog that holds @widget. */
void ogden_close_dialog (GtkWidget *widget);

/* A button that chooses a font family. It has the property "font-desc". */
GtkWidget *ogden_font_button_new (void);

/* @file is NULL if the user chose nothing. */
typedef void (*OgdenFileFunc) (gpointer widget, GFile *file, gpointer data);
/* Asks for a file to write, with a @name to suggest; else for one to open, with @filters; else for a folder. @folder
 * may be NULL. The dialog belongs to @widget: if that is finalised first, @chosen is not called. */
void ogden_show_file_dialog (GtkWidget *widget, const char *title, const char *name, GFile *folder, GListModel *filters,
                             OgdenFileFunc chosen, gpointer data);
