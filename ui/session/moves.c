/* The moves are options of the view, so the last one can be read from them. Only what was undone has to be remembered.
 */
#include "session/moves.h"

typedef struct
{
  const char *option;
  char *value;    /* before it was undone */
  char *position; /* afterwards. It can be redone only from there */
} Undone;

static void
undone_free (gpointer data)
{
  Undone *undone = data;

  g_free (undone->value);
  g_free (undone->position);
  g_free (undone);
}

static GPtrArray *
get_undone (OgdenSession *session)
{
  static const char key[] = "undone-moves";

  if (g_object_get_data (G_OBJECT (session), key) == NULL)
    g_object_set_data_full (G_OBJECT (session), key, g_ptr_array_new_with_free_func (undone_free),
                            (GDestroyNotify) g_ptr_array_unref);
  return g_object_get_data (G_OBJECT (session), key);
}

/* The options that hold the moves of the present view, the latest first; or NULL. */
static const char *const *
list_options (OgdenSession *session)
{
  static const char *const building[] = { "moves", NULL };
  static const char *const pumping[] = { "times", "split", NULL };
  static const char *const splitting[] = { "split", "draft", NULL };
  const OgdenRequest *request = session->outcome != NULL ? session->outcome->request : NULL;
  const OgdenOperation *view = ogden_session_get_view (session);
  const char *side;

  if (g_str_equal (view->name, "build"))
    return building;
  if (!g_str_equal (view->name, "game") || request == NULL || request->operation != view)
    return NULL;
  side = ogden_request_get (request, "side");
  if (g_str_equal (side, "both"))
    return NULL;
  return g_str_equal (side, "eloise") ? pumping : splitting;
}

static char *
describe_position (OgdenSession *session, const char *const *options)
{
  GString *position = g_string_new (NULL);

  g_string_append_printf (position, "%s\n%s", session->texts[0], session->word);
  for (; *options != NULL; options++)
    {
      const char *value = ogden_session_get_option (session, *options);

      g_string_append_printf (position, "\n%s=%s", *options, value != NULL ? value : "");
    }
  return g_string_free (position, FALSE);
}

/* A hint is about the position that is left. */
static void
go_to (OgdenSession *session, const char *option, const char *value)
{
  ogden_session_apply (session, (const char *[]){ option, value, "hint", "", NULL });
}

/* "moves" is a list, and any other option is one move. */
static char *
drop_last_move (const char *option, const char *value)
{
  const char *comma = g_str_equal (option, "moves") ? strrchr (value, ',') : NULL;

  return g_strndup (value, comma != NULL ? comma - value : 0);
}

gboolean
ogden_moves_undo (OgdenSession *session)
{
  const char *const *options = list_options (session), *const *last = options;
  g_autofree char *earlier = NULL;
  Undone *undone;

  if (options == NULL)
    return FALSE;
  while (*last != NULL && ogden_session_get_option (session, *last) == NULL)
    last++;
  if (*last == NULL)
    return TRUE;
  undone = g_new (Undone, 1);
  undone->option = *last;
  undone->value = g_strdup (ogden_session_get_option (session, *last));
  earlier = drop_last_move (*last, undone->value);
  go_to (session, *last, earlier);
  undone->position = describe_position (session, options);
  g_ptr_array_add (get_undone (session), undone);
  return TRUE;
}

gboolean
ogden_moves_redo (OgdenSession *session)
{
  const char *const *options = list_options (session);
  GPtrArray *stack = get_undone (session);
  const Undone *last = stack->len > 0 ? stack->pdata[stack->len - 1] : NULL;
  g_autofree char *position = options != NULL ? describe_position (session, options) : NULL;

  if (position != NULL && last != NULL && g_str_equal (last->position, position))
    {
      go_to (session, last->option, last->value);
      g_ptr_array_remove_index (stack, stack->len - 1);
    }
  return options != NULL;
}
