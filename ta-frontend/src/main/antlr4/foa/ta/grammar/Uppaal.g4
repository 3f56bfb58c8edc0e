// UPPAAL's declarations, labels and XTA files, in the syntax of versions 3 to 5.
// Expressions are flat here and get their precedence in ExpressionReader: so prediction needs only
// a few tokens, and a long formula makes no deep tree.
grammar Uppaal;

itemsText : item* EOF;
parametersText : parameters? EOF;
bindersText : binders? EOF;
expressionsText : expressions? EOF;
synchronisationText : synchronisation? EOF;

item
  : channelPriorities
  | declaration
  | instantiation
  | process
  | systemLine
  | hook
  | ('gantt' | 'progress') skippedBlock
  | ';'
  ;

channelPriorities : 'chan' 'priority' priorityLevel ('<' priorityLevel)* ';';
priorityLevel : prioritised (',' prioritised)*;
prioritised : 'default' | operand;
instantiation : name ('(' parameters? ')')? ('=' | ':=') name '(' expressions? ')' ';';
systemLine : 'system' names ('<' names)* ';';
hook : when=('before_update' | 'after_update') '{' expressions? '}';
skippedBlock : '{' (skippedBlock | ~('{' | '}'))* '}';

process
  : 'process' name ('(' parameters? ')')? '{' (declaration | ';')*
    'state' location (',' location)* ';' marking* 'init' name ';'
    ('trans' edge (',' edge)* ';')? '}'
  ;
location : name ('{' expressions? (rate=';' expression (':' expression)?)? '}')?;
marking : kind=('commit' | 'urgent') names ';';
edge
  : source=name? ('->' | '-u->') target=name '{'
    ('select' binders ';')? ('guard' guard=expressions ';')? ('sync' synchronisation ';')?
    ('assign' update=expressions ';')? '}'
  ;
synchronisation : operand direction=('!' | '?');

declaration
  : 'typedef' type declarator (',' declarator)* ';' # typeDefinition
  | type name '(' parameters? ')' block # function
  | type declarator (',' declarator)* ';' # variables
  | 'const' oldConstant (',' oldConstant)* ';' # oldConstants
  ;
declarator : name dimension* (('=' | ':=') initialiser)?;
oldConstant : name dimension* (list | operand (arithmetic operand)*);
initialiser : expression | list;
list : '{' initialiser (',' initialiser)* '}';
dimension : '[' (range | expression) ']';
parameters : parameter (separators+=(',' | ';') parameter)*;
parameter : qualifier* (base reference='&'?)? name dimension*;
binders : binder (',' binder)*;
binder : name ':' type;

type : qualifier* base;
qualifier : 'const' | 'meta' | 'urgent' | 'broadcast';
base : range | word=('bool' | 'clock' | 'chan' | 'void' | NAME) | 'struct' '{' field+ '}';
range : 'int' ('[' expression ',' expression ']')? | scalar='scalar' '[' expression ']';
field : type declarator (',' declarator)* ';';

block : '{' blockItem* '}';
blockItem : declaration | statement;
statement
  : block # nested
  | expressions? ';' # evaluation
  | 'if' '(' expressions ')' statement ('else' statement)? # branch
  | 'while' '(' expressions ')' statement # whileLoop
  | 'do' statement 'while' '(' expressions ')' ';' # doLoop
  | 'for' '(' binder ')' statement # rangeLoop
  | 'for' '(' first=expressions? ';' test=expressions? ';' next=expressions? ')' statement # forLoop
  | 'return' expression? ';' # exit
  ;

expressions : expression (',' expression)*;
expression : operand (infix operand)*;
infix
  : arithmetic
  | '<<' | '>>' | '<?' | '>?' | '<' | '<=' | '>=' | '>' | '==' | '!=' | '&' | '^' | '|'
  | '&&' | 'and' | '||' | 'or' | 'xor' | 'imply'
  | '?' expression ':'
  | '=' | ':=' | '+=' | '-=' | '*=' | '/=' | '%=' | '&=' | '|=' | '^=' | '<<=' | '>>='
  ;
arithmetic : '**' | '*' | '/' | '%' | '+' | '-';
operand : prefix* primary postfix*;
prefix : '!' | 'not' | '-' | '+' | '~' | '++' | '--' | ('forall' | 'exists' | 'sum') '(' binder ')';
primary : NUMBER | 'true' | 'false' | 'deadlock' | name | '(' expression ')';
postfix : '[' expression ']' | '.' name | '(' expressions? ')' | '++' | '--';

names : name (',' name)*;
name
  : NAME | 'sum' | 'priority' | 'progress' | 'gantt' | 'process' | 'state' | 'commit' | 'init'
  | 'trans' | 'select' | 'guard' | 'sync' | 'assign'
  ;

CLOCK : 'clock';
RATE : '\'';
FRACTION : [0-9]+ ('.' [0-9]+ EXPONENT? | EXPONENT);
NUMBER : [0-9]+;
NAME : [a-zA-Z_\u00A1-\uFEFE] [a-zA-Z0-9_$#\u00A1-\uFEFE]*;
STRING : '"' ~["\n]* '"';
COMMENT : ('//' ~'\n'* | '/*' .*? '*/') -> skip;
OPEN_COMMENT : '/*';
SPACE : ([ \t\r\n\f\u00A0]+ | '\\' [ \t]* '\n') -> skip;
OTHER : .;
fragment EXPONENT : [eE] [+-]? [0-9]+;
