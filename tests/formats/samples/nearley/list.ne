# Lists in brackets.
@{% const lexer = makeLexer (); %}
@lexer lexer
separated[X, SIGN] -> $X ($SIGN $X):* {% id %}
list -> "(" items ")" {% d => d[1] %}
items -> null | separated[element, ","]
element -> %ITEM | list
