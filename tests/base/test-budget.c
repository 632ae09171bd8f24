/* Limits on time and memory, cancellation and progress. */
#include "base/budget.h"

static void
test_no_time_is_a_limit (void)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new (0, OGDEN_DEFAULT_BYTES, NULL);
  g_autoptr (OgdenBudget) part = ogden_budget_new_part (budget, 1e6);
  g_autoptr (GError) error = NULL;

  g_assert_false (ogden_budget_spend (budget, 1, &error));
  g_assert_error (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT);
  g_assert_false (ogden_budget_check (part, NULL));
  g_assert_true (ogden_budget_spend (NULL, G_MAXUINT32, NULL));
}

static void
test_a_part_can_end_alone (void)
{
  g_autoptr (OgdenBudget) whole = ogden_budget_new (1e6, OGDEN_DEFAULT_BYTES, NULL);
  g_autoptr (OgdenBudget) part = ogden_budget_new_part (whole, 0);

  g_assert_false (ogden_budget_check (part, NULL));
  g_assert_true (ogden_budget_check (whole, NULL));
}

static void
test_cancelling_is_not_a_limit (void)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (OgdenBudget) budget = ogden_budget_new (1e6, OGDEN_DEFAULT_BYTES, cancellable);
  g_autoptr (GError) problem = NULL, error = NULL;

  g_assert_true (ogden_budget_spend (budget, 1, NULL));
  g_cancellable_cancel (cancellable);
  g_assert_false (ogden_budget_spend (budget, 1000000, &problem));
  g_assert_false (ogden_keep_if_limit (&problem, &error));
  g_assert_error (error, OGDEN_ERROR, OGDEN_ERROR_CANCELLED);
}

static void
test_a_large_allocation_is_refused_in_advance (void)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new (1e6, 64 << 20, NULL);
  g_autoptr (GError) error = NULL;

  g_assert_true (ogden_budget_allow (budget, 1 << 20, 4, NULL));
  g_assert_false (ogden_budget_allow (budget, G_MAXUINT64 / 2, 8, &error));
  g_assert_error (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT);
}

static void
store_fraction (double fraction, gpointer seen)
{
  *(double *) seen = fraction;
}

static void
test_progress_is_reported (void)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new (1e6, OGDEN_DEFAULT_BYTES, NULL);
  double seen = 0;

  budget->progress = store_fraction;
  budget->progress_data = &seen;
  ogden_budget_set_fraction (budget, 0.25);
  g_assert_true (ogden_budget_check (budget, NULL));
  g_assert_cmpfloat (seen, ==, 0.25);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/budget/no-time-is-a-limit", test_no_time_is_a_limit);
  g_test_add_func ("/budget/a-part-can-end-alone", test_a_part_can_end_alone);
  g_test_add_func ("/budget/cancelling-is-not-a-limit", test_cancelling_is_not_a_limit);
  g_test_add_func ("/budget/a-large-allocation-is-refused-in-advance", test_a_large_allocation_is_refused_in_advance);
  g_test_add_func ("/budget/progress-is-reported", test_progress_is_reported);
  return g_test_run ();
}
