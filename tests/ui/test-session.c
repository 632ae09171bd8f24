/* What a tab works out from its inputs, with no widgets. */
#include <stdio.h>

#include "canvas/motion.h"
#include "services/services.h"
#include "services/worker.h"
#include "session/session.h"

#define AMBIGUOUS "S -> SS | a"
#define AUTOMATON "%final q\np -> q : a"

/* Waits until the session has nothing left to do for its present inputs. */
static void
finish (OgdenSession *session)
{
  while (session->busy)
    g_main_context_iteration (NULL, TRUE);
}

static OgdenSession *
open_session (const char *text, const char *view, const char *word)
{
  OgdenSession *session = ogden_session_new ();

  ogden_session_set_text (session, 0, text);
  ogden_session_apply (session, (const char *const[]){ "view", view, "word", word, NULL });
  ogden_session_set_active (session, TRUE);
  finish (session);
  return session;
}

static OgdenAnswer
await_answer (OgdenSession *session)
{
  finish (session);
  g_assert_false (session->outdated);
  g_assert_nonnull (ogden_session_get_report (session));
  return ogden_session_get_report (session)->answer;
}

static void
count (guint *n)
{
  ++*n;
}

static void
test_each_edit_updates_the_verdict (void)
{
  g_autoptr (OgdenSession) session = open_session ("S -> aSb | c", "tree", "acb");

  g_assert_cmpint (await_answer (session), ==, OGDEN_ANSWER_YES);
  g_assert_nonnull (session->page);
  ogden_session_set_word (session, "ab");
  g_assert_cmpint (await_answer (session), ==, OGDEN_ANSWER_NO);
  ogden_session_set_text (session, 0, "S -> aSb | ε");
  g_assert_cmpint (await_answer (session), ==, OGDEN_ANSWER_YES);
}

static void
test_a_broken_text_keeps_the_last_figure (void)
{
  g_autoptr (OgdenSession) session = open_session (AMBIGUOUS, "tree", "aa");
  const OgdenPage *page = session->page;

  ogden_session_set_text (session, 0, "S -> \"a");
  finish (session);
  g_assert_true (ogden_document_is_broken (session->documents[0]));
  g_assert_true (session->outdated);
  g_assert_true (session->page == page);
  ogden_session_set_text (session, 0, "S -> a");
  g_assert_cmpint (await_answer (session), ==, OGDEN_ANSWER_NO);
}

static void
test_only_the_last_of_several_edits_is_answered (void)
{
  g_autoptr (OgdenSession) session = open_session (AMBIGUOUS, "tree", "a");
  guint n_answers = 0;

  g_signal_connect_swapped (session, "answered", G_CALLBACK (count), &n_answers);
  ogden_session_set_word (session, "a^90000");
  ogden_session_set_word (session, "aa");
  ogden_session_set_word (session, "b");
  g_assert_cmpint (await_answer (session), ==, OGDEN_ANSWER_NO);
  ogden_worker_finish ();
  g_assert_cmpuint (n_answers, ==, 1);
}

static void
test_a_tab_in_the_background_waits (void)
{
  g_autoptr (OgdenSession) session = open_session (AMBIGUOUS, "tree", "a");

  ogden_session_set_active (session, FALSE);
  ogden_session_set_word (session, "b");
  g_assert_false (session->busy);
  g_assert_true (session->outdated);
  ogden_session_set_active (session, TRUE);
  g_assert_cmpint (await_answer (session), ==, OGDEN_ANSWER_NO);
}

static void
test_stopped_work_never_answers (void)
{
  g_autoptr (OgdenSession) session = open_session (AMBIGUOUS, "tree", "a");
  const OgdenOutcome *outcome = session->outcome;

  ogden_session_set_word (session, "aa");
  ogden_session_stop (session);
  g_assert_false (session->busy);
  ogden_worker_finish ();
  g_assert_true (session->outdated);
  g_assert_true (session->outcome == outcome);
}

static void
test_a_step_reuses_the_report (void)
{
  g_autoptr (OgdenSession) session = open_session ("S -> aSb | c", "derive", "acb");
  const OgdenReport *report = ogden_session_get_report (session);

  ogden_session_set_step (session, 2);
  finish (session);
  g_assert_cmpuint (session->page->step, ==, 2);
  g_assert_true (ogden_session_get_report (session) == report);
  ogden_session_set_step (session, report->n_steps + 1);
  finish (session);
  g_assert_cmpuint (session->page->step, ==, 0);
}

static void
test_the_chosen_tree_outlives_the_view_but_not_the_word (void)
{
  g_autoptr (OgdenSession) session = open_session (AMBIGUOUS, "tree", "aaa");

  ogden_session_set_option (session, "index", "2");
  ogden_session_set_view (session, ogden_operation_find ("derive"));
  g_assert_cmpstr (ogden_session_get_option (session, "index"), ==, "2");
  ogden_session_set_option (session, "rightmost", "true");
  ogden_session_set_word (session, "aaaa");
  g_assert_null (ogden_session_get_option (session, "index"));
  g_assert_cmpstr (ogden_session_get_option (session, "rightmost"), ==, "true");
}

static void
test_a_view_returns_when_it_applies_again (void)
{
  g_autoptr (OgdenSession) session = open_session (AUTOMATON, "run", "a");

  ogden_session_set_text (session, 0, "{ a^n b^n | n >= 0 }");
  finish (session);
  g_assert_cmpstr (ogden_session_get_view (session)->name, ==, "game");
  ogden_session_set_text (session, 0, AUTOMATON);
  finish (session);
  g_assert_cmpstr (ogden_session_get_view (session)->name, ==, "run");
}

static void
test_settings_restore_the_view (void)
{
  const char *const expected[] = { "word", "aaa", "view", "derive", "rightmost", "true", "step", "2", NULL };
  g_autoptr (OgdenSession) session = open_session (AMBIGUOUS, "tree", "a");
  g_auto (GStrv) settings = NULL;
  guint n_edits = 0;

  g_signal_connect_swapped (session, "edited", G_CALLBACK (count), &n_edits);
  ogden_session_apply (session, expected);
  g_assert_cmpuint (n_edits, ==, 1);
  finish (session);
  settings = ogden_session_dup_settings (session);
  g_assert_cmpstrv (settings, expected);
}

static void
test_unknown_settings_are_ignored (void)
{
  const char *const expected[] = { "word", "a", "view", "tree", "step", "0", NULL };
  g_autoptr (OgdenSession) session = open_session (AMBIGUOUS, "tree", "a");
  g_auto (GStrv) settings = NULL;

  ogden_session_apply (session, (const char *const[]){ "view", "nonsense", "colour", "red", "index", NULL });
  settings = ogden_session_dup_settings (session);
  g_assert_cmpstrv (settings, expected);
}

static void
test_the_second_text_follows_the_result_until_it_is_edited (void)
{
  g_autoptr (OgdenSession) session = open_session ("S -> aSb | c", "convert", "");

  ogden_session_set_option (session, "to", "cnf");
  ogden_session_follow_result (session);
  finish (session);
  g_assert_nonnull (strchr (session->texts[1], 'c'));
  ogden_session_set_text (session, 0, "S -> aSb | z");
  finish (session);
  g_assert_nonnull (strchr (session->texts[1], 'z'));
  ogden_session_set_text (session, 1, "S -> x");
  ogden_session_set_text (session, 0, "S -> aSb | y");
  finish (session);
  g_assert_cmpstr (session->texts[1], ==, "S -> x");
}

static void
test_a_hidden_second_text_takes_no_part (void)
{
  g_autoptr (OgdenSession) session = open_session ("S -> a", "compare", "");

  ogden_session_set_text (session, 1, "S -> b");
  g_assert_cmpint (await_answer (session), ==, OGDEN_ANSWER_NO);
  ogden_session_show_second (session, FALSE);
  finish (session);
  g_assert_null (session->outcome->request->documents[1]);
}

static void
test_a_preference_updates_the_figure (void)
{
  g_autoptr (OgdenSession) session = open_session ("S -> ε", "tree", "ε");

  g_assert_true (g_settings_set_string (ogden_get_settings (), "empty", "λ"));
  finish (session);
  g_assert_cmpstr (session->outcome->request->empty, ==, "λ");
  g_settings_reset (ogden_get_settings (), "empty");
}

static void
assert_verdict (const char *text, const char *view, const char *word, const char *expected)
{
  g_autoptr (OgdenSession) session = open_session (text, view, word);
  g_autofree char *verdict = ogden_text_to_string (session->outcome->verdict.text, NULL);

  g_assert_cmpstr (verdict, ==, expected);
}

static void
test_the_verdict_is_about_the_word_in_every_view (void)
{
  static const char *const views[] = { "tree", "forest", "derive", "cyk",      "convert",
                                       "run",  "pump",   "game",   "brackets", "build" };

  for (guint i = 0; i < G_N_ELEMENTS (views); i++)
    {
      g_autoptr (OgdenSession) session = open_session ("S -> aSb | ab", views[i], "ab");

      g_assert_true (session->outcome->verdict.text != NULL && session->outcome->verdict.answer == OGDEN_ANSWER_YES);
      assert_verdict ("S -> aSb | ab", views[i], "aab", "Rejected");
    }
  assert_verdict (AMBIGUOUS, "forest", "aaaa", "Accepted · 5 trees");
}

static void
test_a_group_remembers_its_view_and_goes_on_to_the_next (void)
{
  static const struct
  {
    OgdenTopic group;
    const char *view;
  } moves[] = { { OGDEN_TOPIC_PARSE, "forest" }, { OGDEN_TOPIC_RUN, "run" },      { OGDEN_TOPIC_PUMP, "pump" },
                { OGDEN_TOPIC_PUMP, "game" },    { OGDEN_TOPIC_PARSE, "forest" }, { OGDEN_TOPIC_PUMP, "game" } };
  g_autoptr (OgdenSession) session = open_session (AMBIGUOUS, "tree", "a");

  for (guint i = 0; i < G_N_ELEMENTS (moves); i++)
    {
      ogden_session_set_group (session, moves[i].group);
      g_assert_cmpstr (ogden_session_get_view (session)->name, ==, moves[i].view);
    }
}

static void
test_a_construction_opens_at_its_start_with_the_method_of_the_textbooks (void)
{
  g_autoptr (OgdenSession) session = open_session ("S -> Sa | b", "convert", "");

  ogden_session_set_option (session, "to", "gnf");
  finish (session);
  g_assert_cmpuint (session->page->step, ==, 1);
  g_assert_cmpstr (ogden_request_get (session->outcome->request, "method"), ==, "ordering");
  ogden_session_set_text (session, 0, "S -> AA | a\nA -> BB | SS | b\nB -> CC | AA | SS | c\nC -> SS | AA | BB | d");
  g_assert_cmpint (await_answer (session), ==, OGDEN_ANSWER_YES);
  g_assert_null (ogden_request_get (session->outcome->request, "method"));
}

static char *
list_panels (OgdenSession *session)
{
  GString *names = g_string_new (NULL);

  finish (session);
  for (guint i = 0; i < session->page->n_panels; i++)
    g_string_append_printf (names, "%s ", session->page->panels[i].name);
  return g_string_free (names, FALSE);
}

static void
test_a_presentation_adds_the_grammar_to_the_chosen_panels (void)
{
  g_autoptr (OgdenSession) session = open_session (AMBIGUOUS, "forest", "aaa");
  g_autofree char *usual = list_panels (session);
  g_autofree char *presented = NULL;

  g_assert_cmpstr (usual, ==, "chart tree choices ");
  ogden_session_set_option (session, "show", "tree,graph");
  ogden_session_set_presenting (session, TRUE);
  presented = list_panels (session);
  g_assert_cmpstr (presented, ==, "grammar tree graph ");
}

/* The step replaces S → abc by S → a S₁ and S₁ → bc. */
static void
test_new_rules_grow_out_of_the_rule_that_they_replace (void)
{
  g_autoptr (OgdenSession) session = open_session ("S -> abc", "convert", "");
  g_autoptr (OgdenPage) before = ogden_page_ref (session->page);
  g_autoptr (OgdenMotion) motion = NULL;
  const OgdenScene *scene;
  OgdenPoint source = { 0, 0 };
  guint n_added = 0;

  ogden_session_set_step (session, 2);
  finish (session);
  scene = before->panels[0].scene;
  for (guint i = 0; i < scene->items.length; i++)
    if (scene->items.items[i].kind == OGDEN_SCENE_ITEM_TEXT && scene->items.items[i].subject.kind == OGDEN_SUBJECT_RULE)
      source = ogden_box_centre (scene->items.items[i].box);
  scene = session->page->panels[0].scene;
  motion = ogden_motion_new (before->panels[0].scene, scene);
  for (guint i = 0; i < scene->items.length; i++)
    if (scene->items.items[i].kind == OGDEN_SCENE_ITEM_TEXT && scene->items.items[i].role == OGDEN_ROLE_ADDED)
      {
        OgdenPoint end = ogden_box_centre (scene->items.items[i].box), shift = ogden_motion_get_shift (motion, i);

        g_assert_cmpfloat (ogden_point_distance (OGDEN_POINT (end.x + shift.x, end.y + shift.y), source), <, 0.01);
        n_added++;
      }
  g_assert_cmpuint (n_added, >=, 2);
}

int
main (int argc, char **argv)
{
  g_autofree char *config = g_dir_make_tmp ("ogden-XXXXXX", NULL);
  g_autofree char *folder = g_build_filename (config, "ogden", NULL);
  g_autofree char *file = g_build_filename (folder, "settings.ini", NULL);
  int status;

  /* The preferences outlive each test, so they cannot be in the folders that GLib isolates. */
  g_setenv ("XDG_CONFIG_HOME", config, TRUE);
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/session/each-edit-updates-the-verdict", test_each_edit_updates_the_verdict);
  g_test_add_func ("/session/a-broken-text-keeps-the-last-figure", test_a_broken_text_keeps_the_last_figure);
  g_test_add_func ("/session/only-the-last-of-several-edits-is-answered",
                   test_only_the_last_of_several_edits_is_answered);
  g_test_add_func ("/session/a-tab-in-the-background-waits", test_a_tab_in_the_background_waits);
  g_test_add_func ("/session/stopped-work-never-answers", test_stopped_work_never_answers);
  g_test_add_func ("/session/a-step-reuses-the-report", test_a_step_reuses_the_report);
  g_test_add_func ("/session/the-chosen-tree-outlives-the-view-but-not-the-word",
                   test_the_chosen_tree_outlives_the_view_but_not_the_word);
  g_test_add_func ("/session/a-view-returns-when-it-applies-again", test_a_view_returns_when_it_applies_again);
  g_test_add_func ("/session/settings-restore-the-view", test_settings_restore_the_view);
  g_test_add_func ("/session/unknown-settings-are-ignored", test_unknown_settings_are_ignored);
  g_test_add_func ("/session/the-second-text-follows-the-result-until-it-is-edited",
                   test_the_second_text_follows_the_result_until_it_is_edited);
  g_test_add_func ("/session/a-hidden-second-text-takes-no-part", test_a_hidden_second_text_takes_no_part);
  g_test_add_func ("/session/a-preference-updates-the-figure", test_a_preference_updates_the_figure);
  g_test_add_func ("/session/the-verdict-is-about-the-word-in-every-view",
                   test_the_verdict_is_about_the_word_in_every_view);
  g_test_add_func ("/session/a-group-remembers-its-view-and-goes-on-to-the-next",
                   test_a_group_remembers_its_view_and_goes_on_to_the_next);
  g_test_add_func ("/session/a-construction-opens-at-its-start-with-the-method-of-the-textbooks",
                   test_a_construction_opens_at_its_start_with_the_method_of_the_textbooks);
  g_test_add_func ("/session/a-presentation-adds-the-grammar-to-the-chosen-panels",
                   test_a_presentation_adds_the_grammar_to_the_chosen_panels);
  g_test_add_func ("/session/new-rules-grow-out-of-the-rule-that-they-replace",
                   test_new_rules_grow_out_of_the_rule_that_they_replace);
  status = g_test_run ();
  ogden_worker_finish ();
  ogden_services_stop ();
  remove (file);
  remove (folder);
  remove (config);
  return status;
}
