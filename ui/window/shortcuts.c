/* One table gives the keys and the window that lists them. */
#include "window/shortcuts.h"

#include "request/operation.h"
#include "widgets/widgets.h"

/* An entry with no keys starts a group. One with no action is handled by the widget that has the focus. */
static const struct
{
  const char *title;
  const char *keys;
  const char *action;
} shortcuts[] = {
  { N_ ("Documents") },
  { N_ ("New tab"), "<Control>t <Control>n", "win.new" },
  { N_ ("Open"), "<Control>o", "win.open" },
  { N_ ("Examples"), "<Control>g", "win.examples" },
  { N_ ("Save"), "<Control>s", "tab.save" },
  { N_ ("Save as"), "<Control><Shift>s", "tab.save-as" },
  { N_ ("Close the tab"), "<Control>w", "win.close-tab" },
  { N_ ("Next tab"), "<Control>Page_Down" },
  { N_ ("Undo"), "<Control>z" },
  { N_ ("Redo"), "<Control><Shift>z" },
  { N_ ("Editor") },
  { N_ ("Find"), "<Control>f", "win.find" },
  { N_ ("Find and replace"), "<Control>h", "win.replace" },
  { N_ ("Rename the symbol or state everywhere"), "F2" },
  { N_ ("Complete the name or setting"), "<Control>space" },
  { N_ ("Change the size of the text"), "<Control>plus <Control>minus <Control>0" },
  { N_ ("Window") },
  { N_ ("Go to the editor"), "<Control>1", "tab.focus::editor" },
  { N_ ("Go to the word"), "<Control>2 <Control>l", "tab.focus::word" },
  { N_ ("Go to the figure, or to its next panel"), "<Control>3", "tab.focus::figure" },
  { N_ ("Go to the second document"), "<Control>4", "tab.focus::second" },
  { N_ ("Show or hide the second document"), "F9", "tab.second" },
  { N_ ("Choose a group, or its next view"), "<Alt>1...6" },
  { N_ ("Maximise or restore this panel"), "<Control>m", "tab.maximise" },
  { N_ ("Present"), "F5 <Shift>F5", "win.present" },
  { N_ ("Preferences"), "<Control>comma", "win.preferences" },
  { N_ ("Help"), "F1", "win.help" },
  { N_ ("Keyboard shortcuts"), "<Control>question", "win.shortcuts" },
  { N_ ("Quit"), "<Control>q", "window.close" },
  { N_ ("Figure") },
  { N_ ("Next step"), "<Alt>Right", "tab.step(1)" },
  { N_ ("Previous step"), "<Alt>Left", "tab.step(-1)" },
  { N_ ("Next tree"), "<Alt>Down", "tab.turn(1)" },
  { N_ ("Previous tree"), "<Alt>Up", "tab.turn(-1)" },
  { N_ ("Zoom in"), "<Control>plus <Control>equal", "tab.zoom(1)" },
  { N_ ("Zoom out"), "<Control>minus", "tab.zoom(-1)" },
  { N_ ("Fit"), "<Control>0", "tab.zoom(0)" },
  { N_ ("Export"), "<Control>e", "tab.export" },
  { N_ ("Copy the figure"), "<Control><Shift>c", "tab.copy" },
  { N_ ("Copy as command"), "<Control><Shift>k", "tab.copy-command" },
  { N_ ("On the Canvas") },
  { N_ ("Go through the steps"), "Left Right Home End" },
  { N_ ("Play or pause"), "space" },
  { N_ ("Go through the parts"), "Up Down" },
  { N_ ("Go through the parts that can be clicked"), "<Shift>Up <Shift>Down" },
  { N_ ("Click, fold or edit the part"), "Return" },
  { N_ ("Pan"), "<Control>Left <Control>Right" },
  { N_ ("Drawing an Automaton") },
  { N_ ("Add a state"), "Insert" },
  { N_ ("Add the part to the selection, or take it out"), "<Control>space" },
  { N_ ("Select all"), "<Control>a" },
  { N_ ("Move the states, bend the edge or turn the loop"), "<Shift>Left <Shift>Right <Shift>Up <Shift>Down" },
  { N_ ("Delete the selection"), "Delete" },
  { N_ ("Menu of the state or transition"), "<Shift>F10" },
};

void
ogden_shortcuts_install (GtkApplication *application)
{
  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    if (shortcuts[i].action != NULL)
      {
        g_auto (GStrv) keys = g_strsplit (shortcuts[i].keys, " ", -1);

        gtk_application_set_accels_for_action (application, shortcuts[i].action, (const char *const *) keys);
      }
  for (guint place = 0; place < OGDEN_N_TOPICS; place++)
    {
      g_autofree char *action = g_strdup_printf ("tab.group(%u)", place);
      g_autofree char *key = g_strdup_printf ("<Alt>%u", place + 1);

      gtk_application_set_accels_for_action (application, action, (const char *const[]){ key, NULL });
    }
}

/* The Latin letter on the same key, by its place on the keyboard; or 0. */
static guint
find_latin_key (guint code)
{
  static const struct
  {
    guint first_code;
    const char *letters;
  } rows[] = { { 24, "qwertyuiop" }, { 38, "asdfghjkl" }, { 52, "zxcvbnm," } };

  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    if (code - rows[i].first_code < strlen (rows[i].letters))
      return gdk_unicode_to_keyval (rows[i].letters[code - rows[i].first_code]);
  return 0;
}

static gboolean
edit_text (GtkWidget *focus, guint key, gboolean shift)
{
  static const struct
  {
    guint key;
    const char *action;
  } edits[] = { { GDK_KEY_c, "clipboard.copy" },       { GDK_KEY_v, "clipboard.paste" }, { GDK_KEY_x, "clipboard.cut" },
                { GDK_KEY_a, "selection.select-all" }, { GDK_KEY_z, "text.undo" },       { GDK_KEY_y, "text.redo" } };

  if (shift && key == GDK_KEY_z)
    key = GDK_KEY_y;
  for (guint i = 0; i < G_N_ELEMENTS (edits); i++)
    if (edits[i].key == key && gtk_widget_activate_action (focus, edits[i].action, NULL))
      return TRUE;
  /* Away from any text, these undo and redo the gestures on a diagram. */
  return (key == GDK_KEY_z || key == GDK_KEY_y) &&
         gtk_widget_activate_action (focus, key == GDK_KEY_z ? "tab.undo" : "tab.redo", NULL);
}

/* Gets the keys that nothing else took. GTK falls back on Latin letters only if one of the user's layouts has them. */
static gboolean
key_left_over (GtkWindow *window, guint typed, guint code, GdkModifierType state)
{
  guint key = typed < 128 ? gdk_keyval_to_lower (typed) : find_latin_key (code);
  GtkWidget *focus = gtk_window_get_focus (window) != NULL ? gtk_window_get_focus (window) : GTK_WIDGET (window);
  g_autofree char *name = NULL;
  g_auto (GStrv) actions = NULL;
  g_autofree char *action = NULL;
  g_autoptr (GVariant) target = NULL;

  state &= gtk_accelerator_get_default_mod_mask ();
  if ((state & ~GDK_SHIFT_MASK) != GDK_CONTROL_MASK || key == 0)
    return FALSE;
  name = gtk_accelerator_name (key, state);
  actions = gtk_application_get_actions_for_accel (gtk_window_get_application (window), name);
  if (actions[0] != NULL && g_action_parse_detailed_name (actions[0], &action, &target, NULL))
    return gtk_widget_activate_action_variant (focus, action, target);
  return edit_text (focus, key, (state & GDK_SHIFT_MASK) != 0);
}

void
ogden_shortcuts_attach (GtkWindow *window)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (key_left_over), window);
  gtk_widget_add_controller (GTK_WIDGET (window), keys);
}

/* A list scrolls on a small screen and can be searched, where GtkShortcutsWindow would have pages. */
void
ogden_shortcuts_show (GtkWindow *parent)
{
  AdwPreferencesPage *page = ADW_PREFERENCES_PAGE (adw_preferences_page_new ());
  AdwPreferencesGroup *group = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    if (shortcuts[i].keys == NULL)
      {
        group = g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", _ (shortcuts[i].title), NULL);
        adw_preferences_page_add (page, group);
      }
    else
      {
        AdwActionRow *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", _ (shortcuts[i].title), NULL);

        adw_action_row_add_suffix (row, g_object_new (OGDEN_TYPE_SHORTCUT_LABEL, "accelerator", shortcuts[i].keys,
                                                      "valign", GTK_ALIGN_CENTER, NULL));
        adw_preferences_group_add (group, GTK_WIDGET (row));
      }
  ogden_show_page (parent, _ ("Keyboard shortcuts"), page, TRUE);
}
