/* A panel goes on showing what has its name from page to page, so that it can keep its view and move to the next. */
#include "board/board.h"

#include "board/commentary.h"
#include "board/outline.h"
#include "services/worker.h"
#include "widgets/markup.h"
#include "widgets/widgets.h"

/* Pixels to the point, for type of 12 points. The largest grow with the board, from this height on. */
#define LEAST_ZOOM 1.1
#define READING_ZOOM 1.85
#define PICTURE_ZOOM 2.4
#define USUAL_HEIGHT 640.0
#define PRESENTING_FACTOR 1.5
/* No figure is set much larger than the others. */
#define MOST_DIFFERENCE 1.3
#define WORD_HEIGHT 150
#define OUTLINE_WIDTH 260
#define WIDTH_FOR_OUTLINE 820
#define WIDTH_OF_PROSE_ALONE 720

struct _OgdenBoard
{
  GtkWidget parent_instance;
  OgdenSession *session;
  OgdenEditor *editor;
  GtkWidget *commentary_holder;
  OgdenCommentary *commentary;
  OgdenOutline *outline;
  GPtrArray *panels; /* the first @n_used show the page, in its order */
  guint n_used;
  OgdenPanel *focused;
  OgdenPanel *maximised;
  OgdenArrangement arrangement;
  OgdenOutcome *outcome; /* what the page is a step of */
  OgdenPage *page;
};

G_DEFINE_FINAL_TYPE (OgdenBoard, ogden_board, GTK_TYPE_WIDGET)

/* A diagram that can be edited leaves room for more states. */
static double
get_most_zoom (OgdenCanvas *canvas)
{
  OgdenPoint origin;

  return ogden_canvas_is_for_reading (canvas) ||
                 ogden_scene_get_diagram_origin (ogden_canvas_get_scene (canvas), &origin)
             ? READING_ZOOM
             : PICTURE_ZOOM;
}

static void
place_panels (OgdenBoard *self, guint first, int top, int width, int height)
{
  OgdenPanel **panels = self->maximised != NULL ? &self->maximised : (OgdenPanel **) self->panels->pdata + first;
  guint n = self->maximised != NULL ? 1 : self->n_used - first;
  double growth = MAX (1, MIN (height, width) / USUAL_HEIGHT),
         factor = self->session->presenting ? PRESENTING_FACTOR : 1;
  double least = LEAST_ZOOM * factor;
  OgdenArrangement *arrangement = self->maximised != NULL ? &(OgdenArrangement){ 0 } : &self->arrangement;
  OgdenPanelShape shapes[OGDEN_MAX_PANELS] = { 0 };

  for (guint i = 0; i < n; i++)
    shapes[i] = ogden_panel_get_shape (panels[i]);
  ogden_arrange_panels (arrangement, shapes, n, OGDEN_POINT (width, height), least, READING_ZOOM * growth * factor);
  for (guint i = 0; i < n; i++)
    {
      OgdenBox box = arrangement->places[i];
      double most = get_most_zoom (panels[i]->canvas) * growth * factor;

      ogden_panel_prepare (panels[i], least, MIN (most, MOST_DIFFERENCE * MAX (arrangement->zoom, least)),
                           arrangement->note_beside);
      /* The line that each has at its right and below it falls off the edge of the board. */
      ogden_widget_place (panels[i], (int) box.x0, top + (int) box.y0, (int) (box.x1 - box.x0) + (box.x1 >= width),
                          (int) (box.y1 - box.y0) + (box.y1 >= height));
    }
}

/* A word that the user points at has the top of the board to itself, where nothing can move it. Returns its height. */
static int
place_steady_word (OgdenBoard *self, int width, int height)
{
  OgdenPanel *panel = self->panels->pdata[0];
  const OgdenBlock *block = self->n_used > 0 ? ogden_canvas_get_scene (panel->canvas)->block : NULL;

  if (block == NULL || self->maximised != NULL || block->kind != OGDEN_BLOCK_WORD || !block->word.steady ||
      height < 3 * WORD_HEIGHT)
    return 0;
  ogden_panel_prepare (panel, READING_ZOOM, READING_ZOOM, FALSE);
  ogden_widget_place (panel, 0, 0, width + 1, WORD_HEIGHT);
  return WORD_HEIGHT;
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  OgdenBoard *self = OGDEN_BOARD (widget);
  gboolean outlined = gtk_widget_get_visible (GTK_WIDGET (self->outline)) && width >= WIDTH_FOR_OUTLINE;
  guint first;
  int top;

  gtk_widget_set_child_visible (GTK_WIDGET (self->outline), outlined);
  if (outlined)
    {
      width -= OUTLINE_WIDTH;
      ogden_widget_place (self->outline, width, 0, OUTLINE_WIDTH, height);
    }
  top = place_steady_word (self, width, height);
  first = top > 0;
  if (gtk_widget_get_visible (self->commentary_holder) && self->n_used == 0)
    {
      int inner = MIN (width, WIDTH_OF_PROSE_ALONE),
          needed = MIN (ogden_widget_get_natural_height (self->commentary, inner), height);

      ogden_widget_place (self->commentary_holder, (width - inner) / 2, (height - needed) / 3, inner, needed);
    }
  else if (gtk_widget_get_visible (self->commentary_holder))
    {
      int needed = MIN (ogden_widget_get_natural_height (self->commentary, width), 2 * height / 5);

      ogden_widget_place (self->commentary_holder, 0, top, width, needed);
      top += needed;
    }
  if (self->n_used > first)
    place_panels (self, first, top, width, height - top);
}

static void
show_panels (OgdenBoard *self)
{
  gboolean had_focus = gtk_widget_get_focus_child (GTK_WIDGET (self)) != NULL;

  if (self->maximised != NULL && (self->maximised->name == NULL || self->n_used == 1))
    self->maximised = NULL;
  for (guint i = 0; i < self->panels->len; i++)
    {
      OgdenPanel *panel = self->panels->pdata[i];

      gtk_widget_set_visible (GTK_WIDGET (panel),
                              self->maximised != NULL ? panel == self->maximised : i < self->n_used);
      if (i < self->n_used)
        ogden_panel_set_buttons (panel, self->n_used > 1 && !self->session->presenting, panel == self->maximised);
    }
  if (had_focus && self->focused != NULL && !gtk_widget_get_visible (GTK_WIDGET (self->focused)))
    gtk_widget_grab_focus (GTK_WIDGET (ogden_board_get_panel (self)->canvas));
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

static void
maximise (OgdenBoard *self, OgdenPanel *panel)
{
  self->maximised = self->maximised == NULL ? panel : NULL;
  ogden_canvas_fit (panel->canvas, FALSE);
  show_panels (self);
}

static void
pointed (OgdenBoard *self, GArray *subjects)
{
  g_signal_emit_by_name (self, "pointed", subjects);
}

static void
set_focus_child (GtkWidget *widget, GtkWidget *child)
{
  if (OGDEN_IS_PANEL (child))
    OGDEN_BOARD (widget)->focused = OGDEN_PANEL (child);
  GTK_WIDGET_CLASS (ogden_board_parent_class)->set_focus_child (widget, child);
}

static OgdenPanel *
panel_new (OgdenBoard *self)
{
  OgdenPanel *panel = ogden_panel_new (self->session, self->editor);

  gtk_widget_insert_before (GTK_WIDGET (panel), GTK_WIDGET (self), GTK_WIDGET (self->outline));
  ogden_connect (panel, "maximise", maximise, self);
  ogden_connect (panel->explorer, "pointed", pointed, self);
  return panel;
}

/* Takes from @spare the first panel with this name, or NULL. */
static OgdenPanel *
take_panel (GPtrArray *spare, const char *name)
{
  for (guint i = 0; i < spare->len; i++)
    if (g_strcmp0 (OGDEN_PANEL (spare->pdata[i])->name, name) == 0)
      return g_ptr_array_steal_index (spare, i);
  return NULL;
}

static void
deal_panels (OgdenBoard *self, const OgdenPage *page)
{
  GPtrArray *spare = self->panels;

  self->panels = g_ptr_array_new ();
  self->n_used = page->n_panels;
  for (guint i = 0; i < page->n_panels; i++)
    g_ptr_array_add (self->panels, take_panel (spare, page->panels[i].name));
  for (guint i = 0; i < page->n_panels; i++)
    if (self->panels->pdata[i] == NULL)
      self->panels->pdata[i] = spare->len > 0 ? g_ptr_array_steal_index (spare, 0) : panel_new (self);
  g_ptr_array_extend_and_steal (self->panels, spare);
}

static gboolean
has_news (OgdenPanel *panel)
{
  OgdenBox news = ogden_canvas_get_news (panel->canvas);

  return news.x0 <= news.x1;
}

/* The panel that the note stands by: the list of a derivation or a run, else the first in which something changed. */
static OgdenPanel *
find_explained (OgdenBoard *self, const OgdenPage *page)
{
  guint first = page->starts_with_document && page->n_panels > 1;

  if (self->maximised != NULL)
    return self->maximised;
  for (guint i = 0; i < page->n_panels; i++)
    if (g_str_equal (page->panels[i].name, "forms") || g_str_equal (page->panels[i].name, "configurations"))
      return self->panels->pdata[i];
  for (guint i = first; i < page->n_panels; i++)
    if (has_news (self->panels->pdata[i]))
      return self->panels->pdata[i];
  return self->panels->pdata[first];
}

/* In a presentation, the rules that the step speaks of are highlighted in the grammar. */
static void
highlight_rules (OgdenBoard *self, const OgdenPage *page)
{
  g_autoptr (GArray) rules = g_array_new (FALSE, FALSE, sizeof (OgdenSubject));

  for (guint i = 0; i < page->sentence->n_runs; i++)
    if (page->sentence->runs[i].subject.kind == OGDEN_SUBJECT_RULE)
      g_array_append_val (rules, page->sentence->runs[i].subject);
  ogden_canvas_highlight (OGDEN_PANEL (self->panels->pdata[0])->canvas, rules);
}

static OgdenSequel
find_sequel (OgdenBoard *self)
{
  const OgdenRequest *before = self->outcome != NULL ? self->outcome->request : NULL,
                     *now = self->session->outcome->request;

  if (before == NULL || before->operation != now->operation)
    return OGDEN_SEQUEL_OTHER;
  if (before == now)
    return self->page->stage == self->session->page->stage &&
                   (self->page->step == 0) == (self->session->page->step == 0)
               ? OGDEN_SEQUEL_STEP
               : OGDEN_SEQUEL_VARIANT;
  if (before->documents[0] != now->documents[0] || before->words->len != now->words->len ||
      (now->words->len > 0 && !g_str_equal (before->words->pdata[0], now->words->pdata[0])))
    return OGDEN_SEQUEL_EDITED;
  return OGDEN_SEQUEL_VARIANT;
}

static char *
spell_note (const OgdenPage *page)
{
  g_autoptr (OgdenText) note = ogden_text_copy (page->sentence);

  if (page->commentary->n_runs > 0)
    ogden_text_join (note, "\n", ogden_text_copy (page->commentary));
  return ogden_text_to_markup (note, NULL);
}

/* Freeing a large report or scene takes longer than a frame. */
static void
let_go (OgdenBoard *self)
{
  if (self->page == NULL)
    return;
  ogden_worker_start (NULL, g_steal_pointer (&self->page), (GDestroyNotify) ogden_page_unref);
  ogden_worker_start (NULL, g_steal_pointer (&self->outcome), (GDestroyNotify) ogden_outcome_unref);
}

static void
drawn (OgdenBoard *self)
{
  OgdenPage *page = self->session->page;
  g_autofree char *note = NULL;
  OgdenSequel sequel;

  if (self->session->outdated || page == self->page)
    return;
  sequel = find_sequel (self);
  note = page->step > 0 ? spell_note (page) : NULL;
  if (sequel == OGDEN_SEQUEL_OTHER)
    {
      self->maximised = NULL;
      self->arrangement.n_panels = 0;
    }
  deal_panels (self, page);
  for (guint i = 0; i < self->panels->len; i++)
    {
      OgdenPanel *panel = self->panels->pdata[i];

      ogden_panel_set_presenting (panel, self->session->presenting);
      ogden_panel_show (panel, i < page->n_panels ? &page->panels[i] : NULL, sequel);

      if (i < page->n_panels && page->step > 0)
        ogden_canvas_follow_news (panel->canvas);
    }
  for (guint i = 0; i < self->panels->len; i++)
    ogden_panel_set_note (self->panels->pdata[i], self->panels->pdata[i] == find_explained (self, page) ? note : NULL);
  if (page->starts_with_document && page->n_panels > 0)
    highlight_rules (self, page);
  gtk_widget_set_visible (self->commentary_holder, ogden_commentary_update (self->commentary));
  gtk_widget_set_visible (GTK_WIDGET (self->outline),
                          !self->session->presenting && ogden_outline_update (self->outline));
  show_panels (self);
  let_go (self);
  self->page = ogden_page_ref (page);
  self->outcome = ogden_outcome_ref (self->session->outcome);
}

void
ogden_board_detach (OgdenBoard *self)
{
  if (self->session == NULL)
    return;
  g_signal_handlers_disconnect_by_data (g_steal_pointer (&self->session), self);
  self->n_used = 0;
  self->focused = self->maximised = NULL;
  g_clear_pointer (&self->panels, g_ptr_array_unref);
  for (GtkWidget *child; (child = gtk_widget_get_first_child (GTK_WIDGET (self))) != NULL;)
    {
      g_autoptr (GtkWidget) held = g_object_ref (child);

      gtk_widget_unparent (held);
      g_object_run_dispose (G_OBJECT (held));
    }
  let_go (self);
}

static void
ogden_board_class_init (OgdenBoardClass *class)
{

  GTK_WIDGET_CLASS (class)->size_allocate = size_allocate;
  GTK_WIDGET_CLASS (class)->set_focus_child = set_focus_child;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "board");
  g_signal_new ("pointed", OGDEN_TYPE_BOARD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void
ogden_board_init (OgdenBoard *self)
{
  self->panels = g_ptr_array_new ();
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
}

void
ogden_board_attach (OgdenBoard *self, OgdenSession *session, OgdenEditor *editor)
{
  self->session = session;
  self->editor = editor;
  self->commentary = ogden_commentary_new (session);
  self->commentary_holder =
      g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->commentary, "hscrollbar-policy", GTK_POLICY_NEVER,
                    "vscrollbar-policy", GTK_POLICY_EXTERNAL, "visible", FALSE, NULL);
  self->outline = ogden_outline_new (session);
  gtk_widget_set_visible (GTK_WIDGET (self->outline), FALSE);
  gtk_widget_set_parent (self->commentary_holder, GTK_WIDGET (self));
  gtk_widget_set_parent (GTK_WIDGET (self->outline), GTK_WIDGET (self));
  g_ptr_array_add (self->panels, panel_new (self));
  ogden_connect (session, "drawn", drawn, self);
}

OgdenPanel *
ogden_board_get_panel (OgdenBoard *self)
{
  if (self->maximised != NULL)
    return self->maximised;
  return self->focused != NULL && self->focused->name != NULL ? self->focused : self->panels->pdata[0];
}

void
ogden_board_focus (OgdenBoard *self)
{
  OgdenPanel *panel = ogden_board_get_panel (self);
  guint place;

  if (gtk_widget_is_focus (GTK_WIDGET (panel->canvas)) && self->maximised == NULL && self->n_used > 0 &&
      g_ptr_array_find (self->panels, panel, &place))
    panel = self->panels->pdata[(place + 1) % self->n_used];
  if (self->page != NULL && self->n_used == 0)
    gtk_widget_child_focus (GTK_WIDGET (self->commentary), GTK_DIR_TAB_FORWARD);
  else
    gtk_widget_grab_focus (GTK_WIDGET (panel->canvas));
}

void
ogden_board_toggle_maximised (OgdenBoard *self)
{
  maximise (self, ogden_board_get_panel (self));
}

void
ogden_board_highlight (OgdenBoard *self, const GArray *subjects)
{
  for (guint i = 0; i < self->n_used; i++)
    ogden_canvas_highlight (OGDEN_PANEL (self->panels->pdata[i])->canvas, subjects);
}
