/* The table of styles. */
#include "report/style.h"

#include "base/error.h"

static const OgdenStyle styles[] = {
  { "default", N_ ("Default"), "ε", "u,x,z,y,v", "{1} $→$ {2}", "[{1}]", "⊣", "rows" },
  { "sipser", N_ ("Sipser"), "ε", "u,v,x,y,z", "{1} $→$ {2}", "({1})", "⊣", "rows" },
  { "hopcroft", N_ ("Hopcroft, Motwani and Ullman"), "ε", "u,v,w,x,y", "{1}$/${2}", "({1})", "$", "pyramid" },
  { "linz", N_ ("Linz"), "λ", "u,v,x,y,z", "{1}, {2}", "({1})", "$", "rows" },
  { "dragon", N_ ("The Dragon book"), "ε", "u,v,w,x,y", "{1} $→$ {2}", "({1})", "$", "rows" },
  { "shur", N_ ("Shur"), "λ", "u,x,z,y,v", "{1} $→$ {2}", "[{1}]", "⊣", "rows", .commands = TRUE },
  { NULL },
};

static _Thread_local const OgdenStyle *in_force = styles;

const OgdenStyle *
ogden_styles (void)
{
  return styles;
}

const OgdenStyle *
ogden_style_find (const char *name)
{
  for (const OgdenStyle *style = styles; style->name != NULL; style++)
    if (g_strcmp0 (style->name, name) == 0)
      return style;
  return NULL;
}

const OgdenStyle *
ogden_style_get (void)
{
  return in_force;
}

const OgdenStyle *
ogden_style_use (const OgdenStyle *style)
{
  const OgdenStyle *before = in_force;

  in_force = style != NULL ? style : styles;
  return before;
}
