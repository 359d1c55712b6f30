// X# in the Core, VO and Vulcan dialects.
//
// X# is a language of lines. Each rule whose name ends in `Line` parses one statement, or the line that opens, divides
// or closes a block; src/syntax/builder nests them. A mistake therefore stays in its line.
//
// src/syntax/marking gives the tokens their types, and settles there what needs look-ahead. Every decision below is
// made on one token, so the generated parser is plain switches and never simulates the ATN. A test keeps it so.
parser grammar XSharpParser;

options { contextSuperClass = ParseNode; }

@header {
import { ParseNode } from "../parser/parse-node.js";
}

tokens {
    EOS, NAME, LITERAL, TYPE_KEYWORD, MODIFIER, CONVENTION, RUNS_AT, UNKNOWN,

    LPAREN, RPAREN, LBRACKET, RBRACKET, LBRACE, RBRACE, COMMA, DOT, COLON, SELF_COLON, ARROW, LAMBDA_ARROW, ELLIPSIS,
    ASSIGN, COMPOUND_ASSIGN, PLUS, MINUS, TIMES, DIVIDE, MODULO, POWER, SHIFT_LEFT, SHIFT_RIGHT, COMPARISON, AMPERSAND,
    TILDE, PIPE, AND, XOR, OR, NOT, COALESCE, RANGE, INCREMENT, ADDRESS, QUESTION, PRINT,

    // Told apart by their place.
    DECLARED_NAME,    // the last part of a dotted name that is being declared
    LABEL,            // the name of an argument, a tuple element or the target of an attribute
    QUALIFIER,        // `global::` or an extern alias
    TYPE_OPEN, TYPE_CLOSE,
    NO_TYPE_ARGUMENTS, // the `<>` of `typeof(List<>)`
    RANK,             // `[]`, `[,]`
    NULLABLE, POINTER, ARRAY_OF, TUPLE_TYPE,
    CAST_OPEN, ATTRIBUTE_OPEN, LAMBDA_OPEN, CODEBLOCK_OPEN, CODEBLOCK_BAR,
    ATTRIBUTE_STRING, // attributes that the lexer took for a bracket string
    OPEN_RANGE,       // `..` with nothing after it
    IN_AREA,          // the `->` of `cust->Eof()`, which takes the rest of the expression
    REINTERPRET,      // the `_CAST,` of `INT(_CAST, x)`
    POINTER_CAST,     // the PTR of `PTR(INT, p)`
    BITWISE,          // _AND, _OR, _XOR, _NOT
    CONVERSION,       // a type keyword before `(`
    BY_VALUE,         // the IS of `LOCAL s IS Point`
    NEGATION,         // the NOT of `IS NOT`
    AWAITED,          // the AWAIT of `FOREACH AWAIT` and `BEGIN USING AWAIT`
    OPERATOR_NAME, IGNORED_TEXT, IMPORT_TEXT,
    STATEMENTS,       // all the lines of a lambda's body

    // Markers that stand for no text.
    NEW_OBJECT, QUERY_END,

    ACCESS, ADD, ALIGN, ARGLIST, AS, ASCENDING, ASSIGNER, ASTYPE, ASYNC, AUTO, AWAIT, BEGIN, BREAK, BY, CASE, CASTCLASS,
    CATCH, CHECKED, CLASS, CONST, CONSTRUCTOR, DECLARE, DEFAULT, DEFINE, DELEGATE, DESCENDING, DESTRUCTOR, DIM, DLL,
    DLLEXPORT, DO, DOWNTO, ELSE, ELSEIF, END, ENDCASE, ENDDO, ENDIF, ENUM, EQUALS, EVENT, EXIT, EXPORT, FIELD, FINALLY,
    FIXED, FOR, FOREACH, FROM, FUNCTION, GET, GLOBAL, GROUP, IF, IIF, IMPLEMENTS, IMPLIED, IN, INHERIT, INIT, INTERFACE,
    INTO, IS, JOIN, LET, LOCAL, LOCK, LOOP, MEMBER, MEMVAR, METHOD, NAMESPACE, NEW, NEXT, NOP, NULL, ON, OPERATOR, ORDERBY,
    OTHERWISE, OUT, PARAMETERS, PARAMS, PRIVATE, PROCEDURE, PROPERTY, PUBLIC, RECORD, RECOVER, REF, REMOVE, REPEAT, RETURN,
    SCOPE, SELECT, SELF, SEQUENCE, SET, SIZEOF, STACKALLOC, STATIC, STEP, STRUCTURE, SUPER, SWITCH, THROW, TO, TRY, TUPLE,
    TYPEOF, UNCHECKED, UNION, UNSAFE, UNTIL, UPTO, USING, VAR, VOSTRUCT, WHEN, WHERE, WHILE, WITH, YIELD
}

// The hole of an interpolated string. X# ignores what follows its expression.
holeLine
    : value=expression ignored+=IGNORED_TEXT* EOS
    ;

// Declarations

usingLine
    : isGlobal=GLOBAL? USING isStatic=STATIC? UNSAFE? (alias=LABEL ASSIGN)? target=namedType EOS
    ;

namespaceLine
    : BEGIN? NAMESPACE name=namedType EOS
    ;

attributeLine
    : blocks+=attributeBlock+ EOS
    ;

typeLine
    : decoration=decorations
      (isRecord=RECORD form=(CLASS | STRUCTURE)? | form=(CLASS | STRUCTURE | INTERFACE | ENUM | VOSTRUCT | UNION))
      name=declaredName parameters=parameterList? (ALIGN alignment=LITERAL)?
      ((INHERIT | AS | COLON) parents=typeList)? (IMPLEMENTS interfaces=typeList)? constraints+=constraintClause* EOS
    ;

delegateLine
    : decoration=decorations DELEGATE name=declaredName heading=signature EOS
    ;

routineLine
    : decoration=decorations
      ( form=(FUNCTION | PROCEDURE | METHOD | ACCESS | ASSIGNER) name=declaredName
      | form=(CONSTRUCTOR | DESTRUCTOR)
      | form=OPERATOR spelling=OPERATOR_NAME
      )
      heading=signature clauses+=routineClause* EOS
    ;

routineClause
    : CLASS owner=NAME
    | LAMBDA_ARROW body=expression
    | runsAt=RUNS_AT
    | EXPORT LOCAL
    | DLLEXPORT LITERAL
    ;

importLine
    : decoration=decorations DLL form=(FUNCTION | PROCEDURE) name=declaredName heading=signature
      COLON parts+=IMPORT_TEXT+ EOS
    ;

ignoredLine
    : (DECLARE | DLL) IGNORED_TEXT+ EOS
    ;

// Fields, globals, defines, and the members of enums, VOSTRUCTs and unions.
variablesLine
    : decoration=decorations (form=(GLOBAL | DEFINE | MEMBER))? variables=variableList EOS
    ;

propertyLine
    : decoration=decorations form=(PROPERTY | EVENT) name=declaredName
      (parameters=parameterList | LBRACKET indexes=parameterSequence RBRACKET)? (AS typeName=dataType)?
      ( isAuto=AUTO autoAccessors+=bareAccessor* (ASSIGN initializer=expression)?
      | accessors+=inlineAccessor*
      ) EOS
    ;

bareAccessor
    : decoration=decorations form=(GET | SET | INIT)
    ;

inlineAccessor
    : decoration=decorations form=(GET | SET | INIT | ADD | REMOVE | LAMBDA_ARROW) body=expressionList?
    ;

accessorLine
    : decoration=decorations form=(GET | SET | INIT | ADD | REMOVE) (LAMBDA_ARROW body=expression)? EOS
    ;

decorations
    : blocks+=attributeBlock* modifiers+=MODIFIER*
    ;

attributeBlock
    : ATTRIBUTE_OPEN (target=LABEL COLON)? items+=attribute (COMMA items+=attribute)* RBRACKET
    | unsplit=ATTRIBUTE_STRING
    ;

attribute
    : typeName=namedType (LPAREN values=expressionList? RPAREN)?
    ;

declaredName
    : alias=QUALIFIER? (qualifiers+=simpleName DOT)* name=DECLARED_NAME
      (TYPE_OPEN typeParameters+=typeParameter (COMMA typeParameters+=typeParameter)* TYPE_CLOSE)?
    ;

typeParameter
    : blocks+=attributeBlock* variance=(IN | OUT)? name=NAME
    ;

constraintClause
    : WHERE name=NAME IS items+=constraint (COMMA items+=constraint)*
    ;

constraint
    : CLASS | STRUCTURE | NEW LPAREN RPAREN | typeName=dataType
    ;

signature
    : parameters=parameterList? (AS returnType=dataType)? constraints+=constraintClause* convention=CONVENTION?
    ;

parameterList
    : LPAREN sequence=parameterSequence RPAREN
    ;

parameterSequence
    : (items+=parameter (COMMA items+=parameter)*)?
    ;

parameter
    : blocks+=attributeBlock* isSelf=SELF? name=NAME (ASSIGN defaultValue=expression)?
      (passing=(AS | BY_VALUE | REF | OUT | IN | PARAMS) isConst=CONST? typeName=dataType)?
    | ELLIPSIS
    ;

variableList
    : items+=variable (COMMA items+=variable)*
    ;

variable
    : isConst=CONST? isDim=DIM? isMacro=AMPERSAND? name=NAME (LBRACKET dimensions+=expressionList RBRACKET)*
      (ASSIGN initializer=expression)? (passing=(AS | BY_VALUE) typeName=dataType)?
    ;

// Statements

expressionLine
    : values=expressionList EOS
    ;

localLine
    : words=localWords (variables=variableList | LPAREN targets=variableList RPAREN ASSIGN value=expression) EOS
    ;

localWords
    : isUsing=USING? (isStatic=STATIC LOCAL? | LOCAL isStatic=STATIC?)? isImplied=(VAR | IMPLIED)?
    ;

memvarLine
    : form=(MEMVAR | PARAMETERS | PRIVATE | PUBLIC) variables=variableList EOS
    ;

fieldLine
    : FIELD names+=NAME (COMMA names+=NAME)* (IN area=NAME)? EOS
    ;

jumpLine
    : ( form=(EXIT | LOOP)
      | form=NOP (LPAREN RPAREN)?
      | form=(RETURN | BREAK | THROW) value=expression?
      | isYield=YIELD (form=RETURN value=expression? | form=(BREAK | EXIT))
      ) EOS
    ;

printLine
    : PRINT values=expressionList? EOS
    ;

doLine
    : DO isMacro=AMPERSAND? name=NAME (WITH values=argumentList)? EOS
    ;

conditionLine
    : (IF | ELSEIF | UNTIL | WHILE | SWITCH | DO (WHILE | SWITCH) | BEGIN (SWITCH | LOCK)) value=expression EOS
    ;

caseLine
    : CASE value=expression (AS typeName=dataType)? (WHEN guard=expression)? EOS
    ;

forLine
    : FOR ((LOCAL isImplied=IMPLIED? | isImplied=(VAR | IMPLIED)) declared=variable | first=expression)
      direction=(TO | UPTO | DOWNTO) last=expression (STEP step=expression)? EOS
    ;

foreachLine
    : FOREACH isAwait=AWAITED? isImplied=(VAR | IMPLIED)? name=NAME (AS typeName=dataType)? IN source=expression EOS
    ;

catchLine
    : CATCH TO? name=NAME? (AS typeName=dataType)? (WHEN guard=expression)? EOS
    ;

recoverLine
    : RECOVER (USING name=NAME)? EOS
    ;

resourceLine
    : BEGIN (USING isAwait=AWAITED? | FIXED) ((LOCAL IMPLIED? | VAR | IMPLIED) variables=variableList | value=expression) EOS
    ;

withLine
    : WITH value=expression (AS typeName=dataType)? EOS
    ;

keywordLine
    : (ELSE | OTHERWISE | TRY | FINALLY | REPEAT | DO CASE | BEGIN form=(SEQUENCE | SCOPE | CHECKED | UNCHECKED | UNSAFE)) EOS
    ;

// What follows NEXT, ENDDO or `END WHILE` is a remark.
closingLine
    : (END | ENDIF | ENDDO | ENDCASE | NEXT) IGNORED_TEXT* EOS
    ;

// Expressions. Operators are listed as written, so that a long chain needs no deep recursion; their precedence is in
// src/syntax/builder/operators.ts.

expressionList
    : items+=expression (COMMA items+=expression)*
    ;

expression
    : operands+=operand
      ( operators+=( POWER | TIMES | DIVIDE | MODULO | PLUS | MINUS | SHIFT_LEFT | SHIFT_RIGHT | COMPARISON | AMPERSAND
                   | TILDE | PIPE | AND | XOR | OR | COALESCE | RANGE | ASSIGN | COMPOUND_ASSIGN | IN_AREA )
        operands+=operand
      )*
    ;

operand
    : prefixes+=prefix* value=primary suffixes+=suffix* tests+=operandTest*
    ;

prefix
    : PLUS | MINUS | TILDE | ADDRESS | INCREMENT | POWER | NOT | RANGE | AWAIT | STACKALLOC
    | CAST_OPEN typeName=dataType RPAREN
    ;

suffix
    : (DOT | COLON) (name=simpleName | macro=macroOperand)
    | LPAREN values=argumentList RPAREN
    | LBRACKET list=expressionList RBRACKET
    | ARROW (name=simpleName | macro=macroOperand | LPAREN list=expressionList RPAREN)
    | QUESTION
    | INCREMENT
    ;

operandTest
    : IS negated=NEGATION? (NULL | typeName=dataType (VAR name=NAME)?)
    | ASTYPE typeName=dataType
    | OPEN_RANGE
    ;

primary
    : alias=QUALIFIER? name=simpleName                                                      # nameValue
    | LITERAL                                                                               # literalValue
    | (SELF | SUPER | ARGLIST)                                                              # keywordValue
    | LPAREN values=expressionList RPAREN                                                   # parenthesized
    | NEW_OBJECT typeName=dataType LBRACE values=argumentList RBRACE initializer=braceList?     # newObject
    | (TYPE_OPEN typeName=dataType TYPE_CLOSE)? elements=braceList                              # arrayLiteral
    | TYPE_KEYWORD                                                                          # typeValue
    | CONVERSION LPAREN isReinterpret=REINTERPRET? value=expression RPAREN                  # conversion
    | (CASTCLASS | POINTER_CAST) LPAREN typeName=dataType COMMA value=expression RPAREN         # typedCast
    | (DOT | COLON | SELF_COLON) (name=simpleName | macro=macroOperand)                     # implicitMember
    | IIF LPAREN condition=expression COMMA whenTrue=expression? COMMA whenFalse=expression? RPAREN # iif
    | (BITWISE | CHECKED | UNCHECKED) LPAREN values=expressionList RPAREN                   # intrinsic
    | (TYPEOF | SIZEOF | DEFAULT) LPAREN typeName=dataType? RPAREN                              # typeOperation
    | ( LAMBDA_OPEN parameters=parameterSequence LAMBDA_ARROW
      | CODEBLOCK_OPEN (CODEBLOCK_BAR parameters=parameterSequence CODEBLOCK_BAR)? hasArrow=LAMBDA_ARROW?
      | isAsync=ASYNC? DELEGATE (LPAREN parameters=parameterSequence RPAREN)? LBRACE
      ) (statements=STATEMENTS | values=gappedList) RBRACE                                  # lambda
    | CLASS LBRACE members=expressionList? RBRACE                                           # anonymousObject
    | TUPLE (LBRACE members=expressionList RBRACE | LPAREN members=expressionList RPAREN)   # tuple
    | macro=macroOperand                                                                    # macroValue
    | range=fromClause bodies+=queryBody (INTO continuations+=NAME bodies+=queryBody)* QUERY_END # query
    ;

macroOperand
    : AMPERSAND (name=NAME | LPAREN value=expression RPAREN)
    ;

// An array literal, or an object or collection initializer.
braceList
    : LBRACE values=gappedList RBRACE
    ;

gappedList
    : items+=optionalValue (COMMA items+=optionalValue)*
    ;

optionalValue
    : value=expression?
    ;

argumentList
    : items+=argument (COMMA items+=argument)*
    ;

argument
    : (label=LABEL ASSIGN)?
      ( modifier=REF value=expression
      | modifier=OUT (VAR declared=DECLARED_NAME | declared=DECLARED_NAME AS typeName=dataType | NULL | value=expression)
      | value=expression
      )?
    ;

queryBody
    : clauses+=queryClause* last=queryResult
    ;

fromClause
    : FROM name=NAME (AS typeName=dataType)? IN source=expression
    ;

queryClause
    : range=fromClause
    | LET name=NAME ASSIGN value=expression
    | WHERE value=expression
    | JOIN name=NAME (AS typeName=dataType)? IN value=expression ON outerKey=expression EQUALS innerKey=expression
      (INTO into=NAME)?
    | ORDERBY keys+=orderingKey (COMMA keys+=orderingKey)*
    ;

orderingKey
    : value=expression direction=(ASCENDING | DESCENDING)?
    ;

queryResult
    : SELECT value=expression
    | GROUP value=expression BY key=expression
    ;

// Types

typeList
    : items+=dataType (COMMA items+=dataType)*
    ;

dataType
    : (keyword=TYPE_KEYWORD | named=namedType) suffixes+=(RANK | POINTER | NULLABLE)*
    | ARRAY_OF element=dataType
    | TUPLE_TYPE elements+=tupleElement (COMMA elements+=tupleElement)* (RPAREN | RBRACE)
    ;

tupleElement
    : (name=LABEL AS)? typeName=dataType
    ;

namedType
    : alias=QUALIFIER? parts+=simpleName (DOT parts+=simpleName)*
    ;

simpleName
    : name=NAME (TYPE_OPEN (typeArguments=typeList | gaps+=COMMA*) TYPE_CLOSE | NO_TYPE_ARGUMENTS)?
    ;
