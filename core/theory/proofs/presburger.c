/* isl cannot call back, so a second thread watches the budget and tells it to stop. */
#include "theory/proofs/presburger.h"

#include <isl/aff.h>
#include <isl/constraint.h>
#include <isl/options.h>
#include <isl/point.h>
#include <isl/val.h>

#define WATCH_MICROSECONDS 5000
#define MAX_CONDITIONS 12

struct _OgdenArithmetic
{
  isl_ctx *context;
  OgdenBudget *budget;
  GAsyncQueue *finished;
  GThread *watcher;
};

static gpointer
watch (gpointer data)
{
  OgdenArithmetic *self = data;

  while (g_async_queue_timeout_pop (self->finished, WATCH_MICROSECONDS) == NULL)
    if (!ogden_budget_check (self->budget, NULL))
      isl_ctx_abort (self->context);
  return NULL;
}

OgdenArithmetic *
ogden_arithmetic_new (const OgdenBudget *budget)
{
  OgdenArithmetic *self = g_new (OgdenArithmetic, 1);

  *self = (OgdenArithmetic){ isl_ctx_alloc (), ogden_budget_new_part (budget, G_MAXINT), g_async_queue_new () };
  self->budget->progress = NULL;
  isl_options_set_on_error (self->context, ISL_ON_ERROR_CONTINUE);
  self->watcher = g_thread_try_new ("ogden-arithmetic", watch, self, NULL);
  if (self->watcher == NULL)
    isl_ctx_abort (self->context);
  return self;
}

void
ogden_arithmetic_free (OgdenArithmetic *arithmetic)
{
  g_async_queue_push (arithmetic->finished, arithmetic);
  g_clear_pointer (&arithmetic->watcher, g_thread_join);
  g_async_queue_unref (arithmetic->finished);
  ogden_budget_free (arithmetic->budget);
  isl_ctx_free (arithmetic->context);
  g_free (arithmetic);
}

static GString *
start_vector (guint n_dimensions)
{
  GString *text = g_string_new ("{ [");

  for (guint d = 0; d < n_dimensions; d++)
    g_string_append_printf (text, "%se%u", d > 0 ? ", " : "", d);
  return text;
}

isl_set *
ogden_arithmetic_read (OgdenArithmetic *arithmetic, guint n_dimensions, const char *hidden, const char *formula)
{
  g_autoptr (GString) text = start_vector (n_dimensions);

  g_string_append_printf (text, *hidden != '\0' ? "] : exists (%s : %s) }" : "] : %s%s }", hidden, formula);
  return isl_ctx_aborted (arithmetic->context) ? NULL : isl_set_read_from_str (arithmetic->context, text->str);
}

isl_set *
ogden_set_pull_back (isl_set *set, guint n_dimensions, const char *images)
{
  g_autoptr (GString) text = start_vector (n_dimensions);

  g_string_append_printf (text, "] -> [%s] }", images);
  return set != NULL ? isl_set_preimage_multi_aff (set, isl_multi_aff_read_from_str (isl_set_get_ctx (set), text->str))
                     : NULL;
}

static isl_set *
read_linear (OgdenArithmetic *arithmetic, const OgdenLinear *linear, guint n_dimensions)
{
  g_autoptr (GString) hidden = g_string_new (NULL), formula = g_string_new ("true");

  for (guint i = 0; i < linear->periods.length; i++)
    {
      g_string_append_printf (hidden, "%st%u", i > 0 ? ", " : "", i);
      g_string_append_printf (formula, " and t%u >= 0", i);
    }
  for (guint d = 0; d < n_dimensions; d++)
    {
      g_string_append_printf (formula, " and e%u = %u", d, linear->base.at[d]);
      for (guint i = 0; i < linear->periods.length; i++)
        g_string_append_printf (formula, " + %u * t%u", linear->periods.items[i].at[d], i);
    }
  return ogden_arithmetic_read (arithmetic, n_dimensions, hidden->str, formula->str);
}

isl_set *
ogden_arithmetic_read_semilinear (OgdenArithmetic *arithmetic, const OgdenSemilinear *set, guint n_kept,
                                  guint n_dimensions, const char *hidden, const char *formula)
{
  isl_set *whole = ogden_arithmetic_read (arithmetic, n_dimensions, "", "false");

  for (guint i = 0; i < set->length; i++)
    whole = isl_set_union (whole, read_linear (arithmetic, &set->items[i], n_dimensions));
  whole = isl_set_intersect (whole, ogden_arithmetic_read (arithmetic, n_dimensions, hidden, formula));
  return isl_set_coalesce (
      isl_set_compute_divs (isl_set_project_out (whole, isl_dim_set, n_kept, n_dimensions - n_kept)));
}

/* Takes @value. FALSE if it is not a small integer. */
static gboolean
take_number (isl_val *value, int *number)
{
  gboolean fits = isl_val_is_int (value) == isl_bool_true && isl_val_cmp_si (value, -1000000) > 0 &&
                  isl_val_cmp_si (value, 1000000) < 0;

  *number = fits ? (int) isl_val_get_num_si (value) : 0;
  isl_val_free (value);
  return fits;
}

gboolean
ogden_set_find_least (isl_set *set, const guint32 *weights, OgdenPowers *least)
{
  isl_size n = isl_set_dim (set, isl_dim_set);
  isl_set *weighed = isl_set_insert_dims (isl_set_copy (set), isl_dim_set, 0, 1);
  isl_constraint *sum = isl_constraint_alloc_equality (isl_local_space_from_space (isl_set_get_space (weighed)));
  isl_point *point;
  gboolean found;

  for (int d = 0; d <= n; d++)
    sum = isl_constraint_set_coefficient_si (sum, isl_dim_set, d, d == 0 ? -1 : (int) weights[d - 1]);
  point = isl_set_sample_point (isl_set_lexmin (isl_set_add_constraint (weighed, sum)));
  found = isl_point_is_void (point) == isl_bool_false;
  for (int d = 0, number = 0; found && d < n; d++)
    {
      found = take_number (isl_point_get_coordinate_val (point, isl_dim_set, d + 1), &number);
      least->at[d] = number;
    }
  isl_point_free (point);
  return found;
}

/* An equality with one quotient says that the rest is a multiple. The bounds that define a quotient say nothing. */
static isl_stat
add_condition (isl_constraint *constraint, void *data)
{
  OgdenConditions *conditions = data;
  OgdenCondition condition = { .is_equality = isl_constraint_is_equality (constraint) == isl_bool_true };
  gboolean fits = take_number (isl_constraint_get_constant_val (constraint), &condition.constant);

  for (int d = 0; d < isl_constraint_dim (constraint, isl_dim_set); d++)
    fits &= take_number (isl_constraint_get_coefficient_val (constraint, isl_dim_set, d), &condition.factors[d]);
  for (int d = 0, factor; d < isl_constraint_dim (constraint, isl_dim_div); d++)
    {
      fits &= take_number (isl_constraint_get_coefficient_val (constraint, isl_dim_div, d), &factor) &&
              (factor == 0 || (condition.is_equality && condition.modulus == 0));
      condition.modulus = MAX (condition.modulus, ABS (factor));
    }
  if (fits)
    OGDEN_PUSH (*conditions) = condition;
  isl_constraint_free (constraint);
  return isl_stat_ok;
}

static isl_stat
add_alternative (isl_basic_set *part, void *data)
{
  OgdenConditions *conditions = data;
  guint first = conditions->length;
  isl_basic_set *brief =
      isl_basic_set_gist (isl_basic_set_copy (part), isl_basic_set_nat_universe (isl_basic_set_get_space (part)));

  isl_basic_set_foreach_constraint (brief, add_condition, conditions);
  if (conditions->length == first)
    OGDEN_PUSH (*conditions) = (OgdenCondition){ .is_equality = TRUE };
  conditions->items[first].first = TRUE;
  isl_basic_set_free (brief);
  isl_basic_set_free (part);
  return conditions->length <= MAX_CONDITIONS ? isl_stat_ok : isl_stat_error;
}

static isl_set *
read_condition (isl_ctx *context, guint n_dimensions, const OgdenCondition *condition)
{
  g_autoptr (GString) formula = g_string_new (NULL);

  g_string_printf (formula, "(%d", condition->constant);
  for (guint d = 0; d < n_dimensions; d++)
    g_string_append_printf (formula, " + %d * e%u", condition->factors[d], d);
  if (condition->modulus > 0)
    g_string_append_printf (formula, ") mod %d = 0", condition->modulus);
  else
    g_string_append (formula, condition->is_equality ? ") = 0" : ") >= 0");
  return ogden_arithmetic_read (&(OgdenArithmetic){ context }, n_dimensions, "", formula->str);
}

isl_set *
ogden_arithmetic_read_condition (OgdenArithmetic *arithmetic, guint n_dimensions, const OgdenCondition *condition)
{
  return read_condition (arithmetic->context, n_dimensions, condition);
}

/* The description is read back, since conditions that do not fit are left out of it. */
gboolean
ogden_set_describe (isl_set *set, OgdenConditions *conditions)
{
  g_autoptr (OgdenVectors) tidy =
      isl_set_coalesce (isl_set_detect_equalities (isl_set_compute_divs (isl_set_copy (set))));
  g_autoptr (OgdenVectors) whole = isl_set_empty (isl_set_get_space (set));
  gboolean fits = isl_set_foreach_basic_set (tidy, add_alternative, conditions) == isl_stat_ok;

  for (guint i = 0; fits && i < conditions->length;)
    {
      isl_set *alternative = isl_set_nat_universe (isl_set_get_space (set));

      do
        alternative =
            isl_set_intersect (alternative, read_condition (isl_set_get_ctx (set), isl_set_dim (set, isl_dim_set),
                                                            &conditions->items[i++]));
      while (i < conditions->length && !conditions->items[i].first);
      whole = isl_set_union (whole, alternative);
    }
  fits = fits && isl_set_is_equal (whole, tidy) == isl_bool_true;
  conditions->length = fits ? conditions->length : 0;
  return fits;
}
