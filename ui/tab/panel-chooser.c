/* It lives only as long as its popover is open. */
#include "tab/panel-chooser.h"

#include "topics/kinds/kinds.h"
#include "widgets/widgets.h"

/* A panel that has no check box stays. */
static void
toggled (OgdenSession *session, GtkWidget *check)
{
  const OgdenOperation *view = ogden_session_get_view (session);
  g_auto (GStrv) all = g_strsplit (view->panels, ",", -1);
  g_autoptr (GPtrArray) shown = g_ptr_array_new_null_terminated (0, NULL, TRUE);
  g_autofree char *names = NULL;

  for (char **name = all; *name != NULL; name++)
    {
      GtkCheckButton *button = g_object_get_data (G_OBJECT (gtk_widget_get_parent (check)), *name);

      if (button == NULL || gtk_check_button_get_active (button))
        g_ptr_array_add (shown, *name);
    }
  names = shown->len > 0 ? g_strjoinv (",", (char **) shown->pdata) : NULL;
  ogden_session_set_option (session, "show", names);
}

static gboolean
is_shown (const OgdenOutcome *outcome, const char *name)
{
  if (outcome->shown != NULL)
    return g_strv_contains ((const char *const *) outcome->shown, name);
  return ogden_has_panel (outcome->report->body, name);
}

GtkWidget *
ogden_panel_chooser_new (OgdenSession *session)
{
  GtkWidget *box = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "visible", FALSE, NULL);
  const OgdenRequest *request = session->outcome != NULL ? session->outcome->request : NULL;
  g_auto (GStrv) names = NULL;

  if (request == NULL || request->operation->optional_panels == NULL ||
      !ogden_document_is (request->documents[0], OGDEN_TRAIT_GRAMMAR))
    return box;
  names = g_strsplit (request->operation->optional_panels, ",", -1);
  gtk_box_append (GTK_BOX (box), g_object_new (GTK_TYPE_LABEL, "label", _ ("Panels"), "xalign", 0.0, "css-classes",
                                               (const char *[]){ "heading", NULL }, NULL));
  for (char **name = names; *name != NULL; name++)
    {
      GtkWidget *check = g_object_new (GTK_TYPE_CHECK_BUTTON, "label", ogden_panel_get_title (*name), "active",
                                       is_shown (session->outcome, *name), NULL);

      g_object_set_data (G_OBJECT (box), *name, check);
      ogden_connect (check, "toggled", toggled, session);
      gtk_box_append (GTK_BOX (box), check);
    }
  gtk_widget_set_visible (box, TRUE);
  return box;
}
