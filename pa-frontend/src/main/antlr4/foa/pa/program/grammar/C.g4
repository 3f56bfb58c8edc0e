// C after preprocessing. The grammar takes more than foa verifies, so that what is not supported
// can be refused by name. TokenFilter makes the tokens TypeName, Tag and Members, which leaves no
// ambiguity but the dangling else. Binary operators form flat lists; Operands applies precedence.
grammar C;

tokens { TypeName, Tag, Members }

unit : external* EOF ;
wholeExpression : expression EOF ;

external : specifier* declarators? (block | ';') ;
declaration : specifier+ declarators? ';' ;
declarators : initialised (',' initialised)* ;
initialised : declarator ('=' initialiser)? ;
initialiser : assignment | '{' (element (',' element)* ','?)? '}' ;
element : (('.' Identifier | '[' expression ']')+ '=')? initialiser ;

specifier
  : word=('typedef' | 'extern' | 'static' | 'auto' | 'register' | '_Thread_local' | 'const'
         | 'volatile' | '_Atomic' | 'void' | 'char' | 'short' | 'int' | 'long' | 'signed'
         | 'unsigned' | '_Bool' | 'float' | 'double' | '_Complex' | TypeName)
  | word=('struct' | 'union') Tag? Members?
  | word='enum' Tag? ('{' enumerator (',' enumerator)* ','? '}')?
  ;
enumerator : Identifier ('=' assignment)? ;

declarator : pointer+ direct? | direct ;
pointer : '*' ('const' | 'volatile')* ;
direct : (Identifier | '(' declarator ')' | shape) shape* ;
shape
  : array='[' assignment? ']'
  | '(' (typeName (',' typeName)* (',' variadic='...')?)? ')'
  ;
typeName : specifier+ declarator? ;

block : '{' (declaration | statement)* '}' ;
statement
  : block                                                                   # compound
  | expression? ';'                                                         # simple
  | 'if' '(' expression ')' statement ('else' statement)?                   # conditional
  | 'while' '(' expression ')' statement                                    # whileLoop
  | 'do' statement 'while' '(' expression ')' ';'                           # doLoop
  | 'for' '(' (declaration | first=expression? ';') test=expression? ';'
      step=expression? ')' statement                                        # forLoop
  | 'switch' '(' expression ')' statement                                   # selection
  | ('case' assignment | 'default') ':' statement?                          # caseLabel
  | Identifier ':' statement?                                               # labelled
  | 'goto' Identifier ';'                                                   # jump
  | word=('break' | 'continue') ';'                                         # leave
  | 'return' expression? ';'                                                # result
  ;

expression : assignment (',' assignment)* ;
assignment
  : operands+=unary
    (operators+=('*' | '/' | '%' | '+' | '-' | '<<' | '>>' | '<' | '>' | '<=' | '>=' | '==' | '!='
                | '&' | '^' | '|' | '&&' | '||') operands+=unary)*
    ( '?' expression ':' assignment
    | store=('=' | '*=' | '/=' | '%=' | '+=' | '-=' | '<<=' | '>>=' | '&=' | '^=' | '|=') assignment
    )?
  ;
unary
  : prefix=('++' | '--' | '+' | '-' | '!' | '~' | '*' | '&') unary
  | size='sizeof' ('(' typeName ')' | unary)
  | '(' typeName ')' unary
  | primary suffix*
  ;
primary : Identifier | Number | Character | Text+ | '(' expression ')' | '(' block ')' ;
suffix
  : kind='(' (assignment (',' assignment)*)? ')'
  | kind='[' expression ']'
  | kind=('.' | '->') (Identifier | TypeName)
  | kind=('++' | '--')
  ;

// Only the names that foa makes up start with a dollar sign.
Identifier : [\p{L}_] [\p{L}\p{N}_$]* ;
Number : '.'? [0-9] ([eEpP] [+-] | [0-9a-zA-Z_.])* ;
// Closing marks are optional, so that the lexer never backtracks; TokenFilter insists on them.
Character : '\'' (~['\\\n] | '\\' .)* '\''? ;
Text : '"' (~["\\\n] | '\\' .)* '"'? ;
Comment : '/*' .*? ('*/' | EOF) ;
LineComment : '//' ('\\\n' | ~'\n')* -> skip ;
Splice : '\\\n' ;
Newline : '\n' ;
Space : [ \t\f\u000B]+ -> skip ;
Paste : '##' ;
Hash : '#' ;
Other : . ;
