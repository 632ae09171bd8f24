list : '(' items ')' { $$ = $2; } | '(' ')' { $$ = NULL; } ;
items : element | items ',' element ;
element : ITEM | list ;
