"""Makes the grammar of a programming language with as many rules as are asked for, as a Yacc file.

Its core is a small language with modules, types, patterns, statements and twelve levels of operators. It grows as
SQL has: by commands with keywords, clauses and options of their own, and by built-in forms of expression. Its one
conflict is the dangling else.
"""

import itertools
import re
from collections.abc import Iterator

CORE = """
program: header imports declarations
header: | MODULE path ';'
imports: | imports import
import: IMPORT path ';' | IMPORT path AS NAME ';' | IMPORT path '{' names '}' ';'
path: NAME | path '.' NAME
names: NAME | names ',' NAME
declarations: | declarations visibility declaration
visibility: | PUBLIC | PRIVATE
declaration: function | variable | record | enumeration | interface | TYPE NAME generics '=' type ';'
function: signature block | EXTERN signature ';'
signature: FUNCTION NAME generics '(' parameters ')' result
generics: | '[' bounds ']'
bounds: bound | bounds ',' bound
bound: NAME | NAME ':' type
parameters: | parameter_list | parameter_list ',' ELLIPSIS
parameter_list: parameter | parameter_list ',' parameter
parameter: NAME ':' type | NAME ':' type '=' expression | REF NAME ':' type
result: | ARROW type
variable: VAR pattern annotation initialiser ';' | CONST NAME annotation '=' expression ';'
annotation: | ':' type
initialiser: | '=' expression
record: RECORD NAME generics parents '{' members '}'
parents: | ':' types
members: | members visibility member
member: NAME ':' type initialiser ';' | function | STATIC function
enumeration: ENUM NAME generics '{' variants '}' | ENUM NAME generics '{' variants ',' '}'
variants: variant | variants ',' variant
variant: NAME initialiser | NAME '(' types ')'
interface: INTERFACE NAME generics parents '{' signatures '}'
signatures: | signatures signature ';'
type: simple_type | '*' type | '?' type | '[' ']' type | '[' expression ']' type | FUNCTION '(' types ')' result
simple_type: path | path '[' types ']' | INT | FLOAT | BOOL | CHAR | TEXT | '(' types ')'
types: type | types ',' type
pattern: '_' | NAME | literal | '(' patterns ')' | NAME '(' patterns ')' | '[' patterns ']' | NAME '@' pattern
patterns: pattern | patterns ',' pattern
block: '{' statements '}'
statements: | statements statement
statement: block | variable | ';' | action ';' | NAME ':' loop | loop | RETURN ';' | RETURN expression ';'
statement: IF '(' expression ')' statement | IF '(' expression ')' statement ELSE statement
statement: BREAK label ';' | CONTINUE label ';' | THROW expression ';' | DEFER block
statement: MATCH '(' expression ')' '{' arms '}' | TRY block handlers | TRY block handlers FINALLY block
loop: WHILE '(' expression ')' statement | DO statement WHILE '(' expression ')' ';'
loop: FOR '(' pattern IN expression ')' statement
label: | NAME
arms: arm | arms arm
arm: CASE patterns guard ':' statements | DEFAULT ':' statements
guard: | IF expression
handlers: | handlers CATCH '(' NAME ':' type ')' block
action: expression | unary assignment expression
assignment: '=' | ADD_TO | TAKE_FROM | MULTIPLY_BY | DIVIDE_BY
expression: disjunction | disjunction '?' expression ':' expression | LAMBDA '(' parameters ')' expression
disjunction: conjunction | disjunction OR conjunction
conjunction: equality | conjunction AND equality
equality: comparison | comparison EQUAL comparison | comparison UNEQUAL comparison
comparison: range | range '<' range | range '>' range | range AT_MOST range | range AT_LEAST range
range: bits | bits DOTS bits
bits: mask | bits '|' mask | bits '^' mask
mask: shift | mask '&' shift
shift: sum | shift LEFT sum | shift RIGHT sum
sum: product | sum '+' product | sum '-' product
product: unary | product '*' unary | product '/' unary | product '%' unary
unary: postfix | '-' unary | '!' unary | '~' unary | '*' unary | '&' unary
postfix: primary | postfix '(' arguments ')' | postfix '[' expression ']' | postfix '.' NAME
primary: NAME | literal | '(' expressions ')' | '[' arguments ']' | NEW simple_type '{' arguments '}'
literal: NUMBER | STRING | CHARACTER | TRUE | FALSE | NIL
arguments: | expressions
expressions: expression | expressions ',' expression
"""

# Each of these is added again and again, with a new number for the #.
EXTENSIONS = [
    """
    statement: COMMAND# path source# filter# ';' | COMMAND# ALL source# block
    source#: | FROM path | FROM '(' expressions ')' AS NAME
    filter#: | WHERE expression | WITH '(' options# ')'
    options#: option# | options# ',' option#
    option#: LIMIT# NUMBER | MODE# '=' NAME | NO MODE# | DEFAULT
    """,
    """
    declaration: OBJECT# NAME generics '{' properties# '}' | OBJECT# NAME '=' path ';'
    properties#: | properties# property# ';'
    property#: NAME ':' type | KEY# names | ON NAME action# | WITH literal
    action#: DO block | NO NAME | DEFAULT
    """,
    """
    primary: BUILTIN# '(' operands# ')'
    operands#: type | type ',' expression | ALL NAME IN expression | DEFAULT
    """,
]


def rules_in(text: str) -> Iterator[str]:
    for line in text.strip().splitlines():
        left, rights = line.strip().split(":", 1)
        for right in re.split(r" \|(?= |$)", rights):
            yield f"{left}:{right};"


def language_grammar(rule_count: int) -> str:
    rules = list(rules_in(CORE))
    for number, extension in enumerate(itertools.cycle(EXTENSIONS)):
        added = list(rules_in(extension.replace("#", str(number))))
        if len(rules) + len(added) > rule_count:
            break
        rules += added
    rules += [f"literal: CONSTANT{number};" for number in range(rule_count - len(rules))]
    tokens = dict.fromkeys(re.findall(r"\b[A-Z][A-Z_0-9]+", " ".join(rules)))
    return "".join(f"%token {token}\n" for token in tokens) + "%%\n" + "\n".join(rules) + "\n"
