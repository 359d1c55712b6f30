// The lines of X#. Each rule whose name ends in `Line` parses one statement or declaration, or the line that opens,
// divides or closes a block, so a mistake stays in its line. XSharpBlocks.g4 says how the lines nest, and README.md
// what happens to the text first.
//
// Every decision is made on one token: the first alternative that can start with it wins, so loops and optional parts
// take all that they can. What needs more look-ahead is a token type of its own, listed below.
parser grammar XSharpParser;

options { contextSuperClass = ParseNode; }

@header {
import { ParseNode } from "../parser/parse-node.js";
}

// A piece of text can have several types. It gets the first one that the rules allow at its place and whose condition
// holds. The conditions are in src/syntax/marking.
tokens {
    EOS,               // the end of a statement: a line end, or `;`
    UNKNOWN,           // text that has no type that is allowed at its place
    NAME,              // any word that is not a keyword at its place
    LITERAL,           // also TRUE, NIL, NULL_DATE and the like

    // Operators and punctuation, with all their spellings.
    LPAREN,            // (
    RPAREN,            // )
    LBRACKET,          // [
    RBRACKET,          // ]
    LBRACE,            // {
    RBRACE,            // }
    COMMA,             // ,
    DOT,               // .
    COLON,             // : .:
    SELF_COLON,        // ::
    LAMBDA_ARROW,      // =>
    ELLIPSIS,          // ...
    PRINT,             // ? ?? \ \\
    ADDRESS,           // @
    INCREMENT,         // ++ --
    FROM_END,          // ^
    POWER,             // ^ **
    TIMES,             // *
    DIVIDE,            // /
    MODULO,            // %
    PLUS,              // +
    MINUS,             // -
    SHIFT_LEFT,        // <<
    COMPARISON,        // < <= > >= = == != <> # $
    AMPERSAND,         // &
    TILDE,             // ~
    PIPE,              // |
    NOT,               // ! .NOT.
    AND,               // .AND. &&
    XOR,               // .XOR.
    OR,                // .OR. ||
    COALESCE,          // ??
    RANGE,             // ..
    ASSIGN,            // := =
    COMPOUND_ASSIGN,   // += -= *= /= %= ^= **= &= |= ~= <<= >>= ??=
    TYPE_CLOSE,        // >

    // Operators that are told apart by what stands around them.
    CAST_OPEN,         // `(` before a type, `)` and an operand: `(WORD) -1`, but not `(count) - 1`
    CODEBLOCK_OPEN,    // `{` before `|` or `||`
    LAMBDA_OPEN,       // `{` before parameters and `=>`
    ATTRIBUTE_OPEN,    // `[` where no index can stand
    RANK,              // all of `[]` or `[,]`
    TYPE_OPEN,         // `<` in a type, or before the element type of an array literal
    GENERIC_OPEN,      // `<` after the name of a value, before types, `>` and one of `( ) ] } , . : ? == != {` or EOS
    NO_TYPE_ARGUMENTS, // `<>` before `)`
    SHIFT_RIGHT,       // `>` `>` where no type arguments are open
    NULLABLE,          // `?` after a type, unless `:` or `.` follows
    QUESTION,          // `?` before `:`, `.` or `[`
    ARROW,             // `->` before a field's name, `&` or `(`
    IN_AREA,           // any other `->`, as in `cust->Eof()`
    OPEN_RANGE,        // `..` with no operand after it
    OLD_ASSIGN,        // `=` directly after the first operand of a statement

    // Names that are told apart by what follows them.
    QUALIFIER,         // a name with its `::`, as in `global::System`
    DECLARED_NAME,     // the last part of a dotted name that is being declared
    ASSIGNED_NAME,     // before `:=` or `=`
    ARGUMENT_NAME,     // before `:= REF` or `:= OUT`
    TYPED_NAME,        // before AS
    ATTRIBUTE_TARGET,  // before `:`, also the class of `METHOD Class:Name`
    MEMORY_PREFIX,     // FoxPro's `m.` before a name
    NEW_OBJECT,        // no text: it stands before a type that `{` follows

    // Groups of keywords.
    MODIFIER,          // PUBLIC, STATIC, VIRTUAL and the like, before another word
    VISIBILITY,        // PUBLIC, PROTECTED and the like, before another word
    XPP_MODIFIER,      // INLINE, DEFERRED, SYNC and the like, before another word
    SECTION,           // HIDDEN, PROTECTED, EXPORTED and their synonyms
    CONVENTION,        // CLIPPER STRICT PASCAL ASPEN CALLBACK FASTCALL THISCALL _WINCALL
    INIT_LEVEL,        // _INIT1 _INIT2 _INIT3
    BITWISE,           // _AND _OR _XOR _NOT
    TYPE_KEYWORD,      // INT, STRING, USUAL and the like, unless `.` follows directly
    CONVERSION,        // one of them before `(`, except in calls such as `Array(3)` and `Date(2024, 1, 31)`
    TYPE_VALUE,        // one of them as an operand: `UsualType(u) == LONG`

    // Keywords with a second meaning.
    POINTER,           // PTR after a type
    POINTER_CAST,      // the PTR of `PTR(INT, p)`
    ARRAY_OF,          // ARRAY OF
    REINTERPRET,       // the `_CAST,` of `INT(_CAST, x)`
    NEGATION,          // the NOT of `IS NOT`
    AWAITED,           // the AWAIT of `FOREACH AWAIT` and `BEGIN USING AWAIT`

    // Text that is taken as it is.
    INTEGER, QUOTED_TEXT,
    OPERATOR_NAME,     // an operator that can be overloaded, TRUE, FALSE, IMPLICIT or EXPLICIT
    IGNORED_TEXT,      // anything
    IMPORT_TEXT,       // anything: the pieces of `library.function`
    ATTRIBUTE_STRING,  // attributes that the lexer took for a string in brackets; they are lexed again
    LINE_BREAK,        // line ends after an attribute
    STATEMENTS,        // all the lines of a lambda's body, which are parsed one by one

    // Keywords, spelt like their types but for ASSIGNER (ASSIGN), DLL (_DLL), ARGLIST (__ARGLIST) and CASTCLASS
    // (__CASTCLASS). Where a name could stand too, the word is the keyword only if what follows suits the keyword:
    // a name after CONST, `(` after CHECKED. Before `:=`, `->` or a dot it is a name.
    ACCESS, ADD, ALIGN, ARGLIST, AS, ASCENDING, ASSIGNER, ASTYPE, ASYNC, AUTO, AWAIT, BEGIN, BREAK, BY, CASE, CASTCLASS,
    CATCH, CHECKED, CLASS, CONST, CONSTRUCTOR, DECLARE, DEFAULT, DEFINE, DELEGATE, DESCENDING, DESTRUCTOR, DIM, DLL,
    DLLEXPORT, DO, DOWNTO, ELSE, ELSEIF, END, ENDCASE, ENDDO, ENDIF, ENUM, EQUALS, EVENT, EXIT, EXPORT, FIELD, FINALLY,
    FIXED, FOR, FOREACH, FROM, FUNCTION, GET, GLOBAL, GROUP, IF, IIF, IMPLEMENTS, IMPLIED, IN, INHERIT, INIT, INTERFACE,
    INTO, IS, JOIN, LET, LOCAL, LOCK, LOOP, MEMBER, MEMVAR, METHOD, NAMESPACE, NEW, NEXT, NOP, NULL, ON, OPERATOR, ORDERBY,
    OTHERWISE, OUT, PARAMETERS, PARAMS, PRIVATE, PROCEDURE, PROPERTY, PUBLIC, RECORD, RECOVER, REF, REMOVE, REPEAT, RETURN,
    SCOPE, SELECT, SELF, SEQUENCE, SET, SIZEOF, STACKALLOC, STATIC, STEP, STRUCTURE, SUPER, SWITCH, THROW, TO, TRY, TUPLE,
    TYPEOF, UNCHECKED, UNION, UNSAFE, UNTIL, UPTO, USING, VAR, VOSTRUCT, WHEN, WHERE, WHILE, WITH, YIELD,

    // The keywords of Xbase++'s classes.
    ASSIGNMENT, ENDCLASS, NOSAVE, READONLY, SHARED, SHARING,

    // The keywords of FoxPro's lines.
    ARRAY, DIMENSION, EACH, EXCLUDE, HELPSTRING, LPARAMETERS, NOINIT, OBJECT, OF, OLEPUBLIC, THEN
}

// Declarations

usingLine
    : isGlobal=GLOBAL? USING isStatic=STATIC? UNSAFE? (alias=ASSIGNED_NAME ASSIGN)? target=namedType EOS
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
      name=declaredName (LPAREN parameters=parameterList RPAREN)? (ALIGN alignment=INTEGER)?
      ((INHERIT | AS | COLON) parents=typeList)? (IMPLEMENTS interfaces=typeList)? constraints+=constraintClause* EOS
    ;

delegateLine
    : decoration=decorations DELEGATE name=declaredName heading=signature EOS
    ;

// Fields, globals, defines, and the members of enums, VOSTRUCTs and unions.
variablesLine
    : decoration=decorations form=(GLOBAL | DEFINE | MEMBER)? variables=variableList EOS
    ;

// X# ignores `DECLARE METHOD` and `_DLL METHOD`.
ignoredLine
    : (DECLARE | DLL) IGNORED_TEXT+ EOS
    ;

// Routines and properties

routineLine
    : decoration=decorations
      ( form=(FUNCTION | PROCEDURE | METHOD | ACCESS | ASSIGNER) name=declaredName
      | runsAt=(INIT | EXIT) form=PROCEDURE name=declaredName
      | form=(CONSTRUCTOR | DESTRUCTOR)
      | form=OPERATOR spelling=OPERATOR_NAME
      )
      heading=signature
      ( CLASS owner=NAME
      | LAMBDA_ARROW body=expression
      | runsAt=(INIT_LEVEL | EXIT)
      | EXPORT LOCAL
      | DLLEXPORT QUOTED_TEXT
      | HELPSTRING QUOTED_TEXT
      )* EOS
    ;

importLine
    : decoration=decorations DLL form=(FUNCTION | PROCEDURE) name=declaredName heading=signature
      COLON parts+=IMPORT_TEXT+ EOS
    ;

propertyLine
    : decoration=decorations form=(PROPERTY | EVENT) name=declaredName
      (LPAREN parameters=parameterList RPAREN | LBRACKET parameters=parameterList RBRACKET)? (AS typeName=dataType)?
      ( isAuto=AUTO autoAccessors+=autoAccessor* (ASSIGN initializer=expression)?
      | accessors+=inlineAccessor*
      ) EOS
    ;

autoAccessor
    : blocks+=attributeBlock* modifiers+=VISIBILITY* form=(GET | SET | INIT)
    ;

inlineAccessor
    : blocks+=attributeBlock* modifiers+=VISIBILITY*
      (form=(GET | LAMBDA_ARROW) values=expressionList? | form=(SET | INIT | ADD | REMOVE) effects=effectList?)
    ;

accessorLine
    : decoration=decorations form=(GET | SET | INIT | ADD | REMOVE) (LAMBDA_ARROW body=expression)? EOS
    ;

// Parts of declarations

decorations
    : (blocks+=attributeBlock LINE_BREAK?)* modifiers+=MODIFIER*
    ;

attributeBlock
    : ATTRIBUTE_OPEN (target=ATTRIBUTE_TARGET COLON)? items+=attribute (COMMA items+=attribute)* RBRACKET
    | unsplit=ATTRIBUTE_STRING
    ;

attribute
    : typeName=namedType (LPAREN values=namedValues RPAREN)?
    ;

// `Name`, `Name<T>` or `IList<T>.Name`.
declaredName
    : alias=QUALIFIER? (qualifiers+=typePart DOT)* name=DECLARED_NAME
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
    : (LPAREN parameters=parameterList RPAREN)? (AS returnType=dataType)? constraints+=constraintClause*
      convention=CONVENTION?
    ;

parameterList
    : (items+=parameter (COMMA items+=parameter)*)?
    ;

parameter
    : blocks+=attributeBlock* isSelf=SELF? MEMORY_PREFIX? name=NAME (ASSIGN defaultValue=expression)? typing=parameterType?
    | ELLIPSIS
    ;

parameterType
    : passing=(AS | IS | REF | OUT | IN | PARAMS) isConst=CONST? typeName=dataType
    ;

variableList
    : items+=variable (COMMA items+=variable)*
    ;

variable
    : isConst=CONST? isDim=DIM? isMacro=AMPERSAND? MEMORY_PREFIX? name=NAME
      (LBRACKET dimensions+=expressionList RBRACKET | parenthesis=LPAREN dimensions+=expressionList RPAREN)*
      (ASSIGN initializer=expression)? (passing=(AS | IS) typeName=dataType library=classLibrary?)?
    ;

// Statements of one line

expressionLine
    : mark=ASSIGN? effects=effectList EOS
    ;

effectList
    : items+=effect (COMMA items+=effect)*
    ;

// An expression that is there for its effect. Only here can `=` assign.
effect
    : value=expression (op=OLD_ASSIGN assigned=expression)?
    ;

localLine
    : isUsing=USING?
      ( (isStatic=STATIC LOCAL? | LOCAL isStatic=STATIC?) isImplied=(VAR | IMPLIED)?
      | isImplied=(VAR | IMPLIED)
      )
      (variables=variableList | LPAREN targets=variableList RPAREN ASSIGN value=expression) EOS
    ;

memvarLine
    : form=(MEMVAR | PARAMETERS | LPARAMETERS | PRIVATE | PUBLIC) variables=variableList EOS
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
    : DO isMacro=AMPERSAND? MEMORY_PREFIX? name=NAME (WITH values=argumentList)? EOS
    ;

// Lines that open, divide or close a block of statements

conditionLine
    : (IF | ELSEIF | UNTIL | WHILE | SWITCH | DO (WHILE | SWITCH) | BEGIN (SWITCH | LOCK)) value=expression THEN? EOS
    ;

caseLine
    : CASE value=expression (AS typeName=dataType)? (WHEN guard=expression)? THEN? EOS
    ;

forLine
    : FOR ((LOCAL isImplied=IMPLIED? | isImplied=(VAR | IMPLIED)) declared=variable | first=effect)
      direction=(TO | UPTO | DOWNTO) last=expression (STEP step=expression)? EOS
    ;

foreachLine
    : (FOREACH | FOR EACH) isAwait=AWAITED? isImplied=(VAR | IMPLIED)? MEMORY_PREFIX? name=NAME (AS typeName=dataType)?
      IN source=expression EOS
    ;

catchLine
    : CATCH TO? MEMORY_PREFIX? name=NAME? (AS typeName=dataType)? (WHEN guard=expression)? EOS
    ;

recoverLine
    : RECOVER (USING name=NAME)? EOS
    ;

resourceLine
    : BEGIN (USING isAwait=AWAITED? | FIXED) ((LOCAL IMPLIED? | VAR | IMPLIED) variables=variableList | value=expression) EOS
    ;

withLine
    : WITH value=expression (AS typeName=dataType library=classLibrary?)? EOS
    ;

keywordLine
    : (ELSE | OTHERWISE | TRY | FINALLY | REPEAT | DO CASE | BEGIN form=(SEQUENCE | SCOPE | CHECKED | UNCHECKED | UNSAFE)) EOS
    ;

// The word after END says which block it closes. All other text here is a remark, as in `NEXT i`.
closingLine
    : (END | ENDIF | ENDDO | ENDCASE | ENDCLASS | NEXT) IGNORED_TEXT* EOS
    ;

// The lines of an Xbase++ class

xppClassLine
    : decoration=xppDecorations CLASS name=declaredName ((FROM | SHARING) parents=typeList)?
      (IMPLEMENTS interfaces=typeList)? EOS
    ;

xppDecorations
    : (blocks+=attributeBlock LINE_BREAK?)* modifiers+=XPP_MODIFIER*
    ;

sectionLine
    : SECTION COLON EOS
    ;

classVariablesLine
    : decoration=xppDecorations VAR names+=NAME (COMMA names+=NAME)* (AS typeName=dataType)? elsewhere=redirection?
      isShared=SHARED? isReadOnly=READONLY? (ASSIGNMENT setter=SECTION)? isUnsaved=NOSAVE? EOS
    ;

declaredMethodsLine
    : decoration=xppDecorations METHOD methods+=declaredMethod (COMMA methods+=declaredMethod)* elsewhere=redirection?
      (VAR accessed=NAME)? (AS typeName=dataType)? EOS
    ;

declaredMethod
    : name=NAME (LPAREN parameterList RPAREN)?
    ;

redirection
    : IS NAME (IN NAME)?
    | IN NAME
    ;

// With INLINE inside its class, or below it.
xppMethodLine
    : decoration=xppDecorations METHOD (owner=ATTRIBUTE_TARGET COLON)? name=declaredName heading=signature
      (LAMBDA_ARROW body=expression)? EOS
    ;

// FoxPro's own lines

dimensionLine
    : (DIMENSION | DECLARE | scope=(LOCAL | PRIVATE | PUBLIC) ARRAY) items+=dimensioned (COMMA items+=dimensioned)* EOS
    ;

// `a[2, 3]` or `THIS.a(2)`.
dimensioned
    : value=expression (AS dataType classLibrary?)?
    ;

classLibrary
    : OF (namedType | QUOTED_TEXT)
    ;

definedClassLine
    : (blocks+=attributeBlock LINE_BREAK?)* DEFINE modifiers+=MODIFIER* CLASS name=declaredName
      AS parent=dataType classLibrary? constraints+=constraintClause* isCom=OLEPUBLIC? EOS
    ;

classPropertyLine
    : decoration=decorations isField=FIELD? variables=variableList EOS
    ;

addObjectLine
    : (blocks+=attributeBlock LINE_BREAK?)* ADD OBJECT modifiers+=MODIFIER* name=NAME AS typeName=dataType
      skipsInit=NOINIT? (WITH members=namedValues)? EOS
    ;

implementsLine
    : IMPLEMENTS typeName=dataType EXCLUDE? (IN expression)? EOS
    ;

declaredImportLine
    : decoration=decorations DECLARE first=dataType name=NAME? IN library=NAME (DOT extension=NAME)? (AS alias=NAME)?
      (parameters+=importedParameter (COMMA parameters+=importedParameter)*)? EOS
    ;

importedParameter
    : typeName=dataType isReference=ADDRESS? name=NAME?
    ;

// Expressions

// From the tightest operator to the loosest. All group from the left, except assignments.
expression
    : value=primary suffixes+=suffix*                                                           # operand
    | CAST_OPEN typeName=dataType RPAREN value=expression                                       # cast
    | op=(PLUS | MINUS | TILDE | ADDRESS | INCREMENT | FROM_END | AWAIT | STACKALLOC) value=expression # prefix
    | value=expression IS negated=NEGATION? (NULL | typeName=dataType (VAR name=NAME)?)         # typeTest
    | value=expression ASTYPE typeName=dataType suffixes+=suffix*                               # safeCast
    | left=expression op=POWER right=expression                                                 # binary
    | left=expression op=(TIMES | DIVIDE | MODULO) right=expression                             # binary
    | left=expression op=(PLUS | MINUS) right=expression                                        # binary
    | left=expression op=SHIFT_LEFT right=expression                                            # binary
    | left=expression op=SHIFT_RIGHT right=expression                                           # binary
    | left=expression op=COMPARISON right=expression                                            # binary
    | left=expression op=AMPERSAND right=expression                                             # binary
    | left=expression op=TILDE right=expression                                                 # binary
    | left=expression op=PIPE right=expression                                                  # binary
    | op=NOT value=expression                                                                   # prefix
    | left=expression op=AND right=expression                                                   # binary
    | left=expression op=XOR right=expression                                                   # binary
    | left=expression op=OR right=expression                                                    # binary
    | left=expression op=(COALESCE | DEFAULT) right=expression                                  # binary
    | RANGE right=expression                                                                    # range
    | left=expression RANGE right=expression                                                    # range
    | left=expression OPEN_RANGE                                                                # range
    | OPEN_RANGE                                                                                # range
    | <assoc=right> target=expression op=(ASSIGN | COMPOUND_ASSIGN) value=expression            # assignment
    ;

suffix
    // In `order:(Price * Count)`, the names are first members of the object.
    : (DOT | COLON) (name=valueName | macro=macroOperand | LPAREN scoped=expression RPAREN)     # memberSuffix
    | LPAREN values=argumentList RPAREN                                                         # callSuffix
    | LBRACKET values=expressionList RBRACKET                                                   # indexSuffix
    | INCREMENT                                                                                 # incrementSuffix
    // The rest of the chain runs only if the operand is not NULL.
    | QUESTION rest+=suffix+                                                                    # conditionalSuffix
    | ARROW (name=NAME | macro=macroOperand | LPAREN values=expressionList RPAREN)              # aliasSuffix
    // All of `Eof() .AND. x` in `cust->Eof() .AND. x` runs in the work area.
    | IN_AREA value=expression                                                                  # inAreaSuffix
    ;

primary
    : (alias=QUALIFIER | isMemory=MEMORY_PREFIX)? name=valueName                                # nameValue
    | LITERAL                                                                                   # literalValue
    | (SELF | SUPER | ARGLIST)                                                                  # keywordValue
    | LPAREN values=expressionList RPAREN                                                       # parenthesized
    | NEW_OBJECT typeName=dataType LBRACE values=argumentList RBRACE (open=LBRACE members=namedValues RBRACE)? # newObject
    | (TYPE_OPEN typeName=dataType TYPE_CLOSE)? LBRACE elements=gappedList RBRACE               # arrayLiteral
    | TYPE_VALUE                                                                                # typeValue
    | CONVERSION LPAREN isReinterpret=REINTERPRET? value=expression RPAREN                      # conversion
    | (CASTCLASS | POINTER_CAST) LPAREN typeName=dataType COMMA value=expression RPAREN         # typedCast
    | (DOT | COLON | SELF_COLON) (name=valueName | macro=macroOperand)                          # implicitMember
    | IIF LPAREN condition=expression COMMA whenTrue=expression? COMMA whenFalse=expression? RPAREN # iif
    | (BITWISE | CHECKED | UNCHECKED) LPAREN values=expressionList RPAREN                       # intrinsic
    | (TYPEOF | SIZEOF | DEFAULT) LPAREN typeName=dataType? RPAREN                              # typeOperation
    | ( LAMBDA_OPEN parameters=lambdaParameters LAMBDA_ARROW
      | CODEBLOCK_OPEN (PIPE parameters=lambdaParameters PIPE | OR) hasArrow=LAMBDA_ARROW?
      | isAsync=ASYNC? DELEGATE (LPAREN parameters=lambdaParameters RPAREN)? LBRACE
      ) (statements=STATEMENTS | values=gappedList) RBRACE                                      # lambda
    | CLASS LBRACE members=namedValues RBRACE                                                   # anonymousObject
    | TUPLE (LBRACE members=namedValues RBRACE | LPAREN members=namedValues RPAREN)             # tuple
    | macro=macroOperand                                                                        # macroValue
    | value=query                                                                               # queryValue
    ;

valueName
    : name=NAME (GENERIC_OPEN typeArguments=typeArgumentList TYPE_CLOSE)?
    ;

macroOperand
    : AMPERSAND (name=NAME | LPAREN value=expression RPAREN)
    ;

lambdaParameters
    : (items+=lambdaParameter (COMMA items+=lambdaParameter)*)?
    ;

lambdaParameter
    : name=NAME typing=parameterType?
    ;

// The hole of an interpolated string. X# ignores a comma and what follows it.
holeLine
    : value=expression (ignored+=COMMA ignored+=IGNORED_TEXT*)? EOS
    ;

// Lists of values

expressionList
    : items+=expression (COMMA items+=expression)*
    ;

gappedList
    : items+=optionalValue (COMMA items+=optionalValue)*
    ;

optionalValue
    : value=expression?
    ;

namedValues
    : (items+=namedValue (COMMA items+=namedValue)*)?
    ;

namedValue
    : (name=ASSIGNED_NAME ASSIGN)? value=expression
    ;

argumentList
    : items+=argument (COMMA items+=argument)*
    ;

// Under /namedargs, an assignment to a name is a named argument.
argument
    : (label=ARGUMENT_NAME ASSIGN)?
      ( modifier=REF value=expression
      | modifier=OUT (VAR declared=NAME | declared=TYPED_NAME AS typeName=dataType | NULL | value=expression)
      | value=expression
      )?
    ;

// Queries

query
    : source=queryFrom bodies+=queryBody (INTO continuations+=NAME bodies+=queryBody)*
    ;

queryFrom
    : FROM name=NAME (AS typeName=dataType)? IN source=expression
    ;

queryBody
    : clauses+=queryClause* (result=SELECT value=expression | result=GROUP value=expression BY key=expression)
    ;

queryClause
    : source=queryFrom                                                                          # fromClause
    | LET name=NAME ASSIGN value=expression                                                     # letClause
    | WHERE value=expression                                                                    # whereClause
    | JOIN name=NAME (AS typeName=dataType)? IN source=expression ON outerKey=expression EQUALS innerKey=expression
      (INTO into=NAME)?                                                                         # joinClause
    | ORDERBY keys+=orderingKey (COMMA keys+=orderingKey)*                                      # orderClause
    ;

orderingKey
    : value=expression direction=(ASCENDING | DESCENDING)?
    ;

// Types

dataType
    : (keyword=TYPE_KEYWORD | named=namedType) suffixes+=(RANK | POINTER | NULLABLE)*           # plainType
    | ARRAY_OF element=dataType                                                                 # arrayOfType
    | (LPAREN elements=tupleElements RPAREN | TUPLE (LPAREN elements=tupleElements RPAREN | LBRACE elements=tupleElements RBRACE)) # tupleType
    ;

tupleElements
    : items+=tupleElement (COMMA items+=tupleElement)+
    ;

tupleElement
    : (name=TYPED_NAME AS)? typeName=dataType
    ;

namedType
    : alias=QUALIFIER? parts+=typePart (DOT parts+=typePart)*
    ;

typePart
    : name=NAME (TYPE_OPEN typeArguments=typeArgumentList TYPE_CLOSE | NO_TYPE_ARGUMENTS)?
    ;

// They are left out in `typeof(Dictionary<,>)`.
typeArgumentList
    : types=typeList
    | gaps+=COMMA*
    ;

typeList
    : items+=dataType (COMMA items+=dataType)*
    ;
