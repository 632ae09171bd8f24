/* Lists in brackets. */
%{
static int depth; /* } */
%}
%define api.value.type {int}
%union { char *text; }
%token <text> ITEM 300 "item"
%left ','
%start list
%%
items: element { $$ = '}'; }
     | items[head] ',' element %prec ',' { puts ("{"); }
element: "item" | list;
list: '(' { depth++; } items ')' { depth--; }
    | '(' nothing ')'
    ;
nothing: %empty ;
%%
int main (void) { return yyparse (); }
