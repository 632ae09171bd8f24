// Lists in brackets.
grammar List;
options { language = Java; }
@parser::members { int depth; }

element returns [int size] : ITEM # Leaf | list # Inner ;
file : list EOF ;
list : '(' (parts+=element (',' parts+=element)*?)? {depth++;} ')' ;

ITEM : LETTER+ ;
fragment LETTER : [a-z;\]] ;
SPACE : ' ' -> skip ;
