// How the lines of X# nest. A token here is a whole line; XSharpParser.g4 has what is inside one.
//
// src/syntax/builder/blocks nests lines by these rules, and also goes on after a mistake, so that it costs only its
// own line or block. tests/syntax/blocks.test.ts checks that the two accept the same programs and nest them alike.
// The blocks of FoxPro and of Xbase++ are nested in src/syntax/builder/fox and src/syntax/builder/xpp.
parser grammar XSharpBlocks;

// The first words of a line give its type (src/syntax/marking/line-heads.ts), even if the rest does not parse.
// ENDIF is END_IF, ENDDO and `END DO` are END_WHILE, ENDCASE is END_CASE, and NEXT is END_FOR.
tokens {
    // Statements of one line.
    SIMPLE_STATEMENT,  // expressionLine, localLine, jumpLine, printLine, doLine
    MEMVARS,           // memvarLine, fieldLine

    // Lines that open or divide a block of statements.
    IF, ELSEIF, ELSE, DO_CASE, SWITCH, CASE, OTHERWISE, WHILE, REPEAT, UNTIL, FOR, FOREACH, TRY, CATCH, FINALLY,
    BEGIN_SEQUENCE, RECOVER, BEGIN_USING, BEGIN_FIXED, BEGIN_LOCK, WITH,
    BEGIN_SCOPE,       // also BEGIN CHECKED, UNCHECKED and UNSAFE

    // Declarations. Those named WHOLE_ have their body on the line: after `=>`, as AUTO, or as inline accessors.
    DIRECTIVE,         // usingLine, attributeLine, importLine
    GLOBAL,            // also DEFINE
    NAMESPACE, ENUM, DELEGATE,
    IGNORED,           // ignoredLine
    CLASS,             // also STRUCTURE, INTERFACE and RECORD, each with its own END
    VOSTRUCT,          // also UNION
    MEMBER,            // in an enum, the word MEMBER may be left out
    FIELD,             // variables after a modifier
    FUNCTION, WHOLE_FUNCTION, LOCAL_FUNCTION, WHOLE_LOCAL_FUNCTION, // also PROCEDURE
    METHOD, WHOLE_METHOD, // also ACCESS, ASSIGN, CONSTRUCTOR, DESTRUCTOR and OPERATOR
    PROPERTY, WHOLE_PROPERTY, EVENT, WHOLE_EVENT,
    GET, WHOLE_GET,    // also SET and INIT
    ADD, WHOLE_ADD,    // also REMOVE

    // FoxPro. ENDPROC, ENDDEFINE and their kin are END_FUNCTION, END_DEFINE and so on.
    DEFINE_CLASS, END_DEFINE,
    CLASS_PROPERTY,    // classPropertyLine, addObjectLine, implementsLine, and the arrays that X# ignores
    CONSTRUCTOR,       // also DESTRUCTOR; elsewhere these two are METHOD

    // Xbase++. Its CLASS line is an XPP_CLASS if ENDCLASS closes it.
    XPP_CLASS, ENDCLASS,
    SECTION,           // HIDDEN:, PROTECTED:, EXPORTED:
    CLASS_VARIABLES, DECLARED_METHODS, INLINE_METHOD,

    END,               // END alone
    END_IF, END_CASE, END_SWITCH, END_WHILE, END_FOR, END_FOREACH, END_TRY, END_SEQUENCE, END_USING, END_FIXED, END_LOCK,
    END_SCOPE, END_WITH, END_NAMESPACE, END_CLASS, END_ENUM, END_VOSTRUCT, END_FUNCTION, END_METHOD, END_PROPERTY,
    END_EVENT,
    END_ACCESSOR       // END GET, SET, INIT, ADD or REMOVE
}

file
    : declaration* EOF
    ;

// The statements before the first declaration are a function, named after the file.
// A MEMVARS line that comes before them all is for the whole file, unless it is PRIVATE or PARAMETERS.
foxFile
    : MEMVARS* mainProgram? (declaration | definedClass)* EOF
    ;

mainProgram
    : statement+ END_FUNCTION?
    ;

definedClass
    : DEFINE_CLASS definedMember* END_DEFINE
    ;

definedMember
    : CLASS_PROPERTY
    | (FUNCTION block | WHOLE_FUNCTION) END_FUNCTION?
    | CONSTRUCTOR block END_METHOD?
    ;

// A METHOD among the declarations has the code of a method that an earlier class of the file declares.
xppFile
    : (declaration | xppClass)* EOF
    ;

xppClass
    : XPP_CLASS xppMember* ENDCLASS
    ;

xppMember
    : SECTION | CLASS_VARIABLES | DECLARED_METHODS
    | INLINE_METHOD block END_METHOD?
    ;

declaration
    : DIRECTIVE | GLOBAL | MEMVARS | IGNORED
    | NAMESPACE declaration* END_NAMESPACE?
    | (FUNCTION block | WHOLE_FUNCTION) END_FUNCTION?
    // VO writes `METHOD Name CLASS Owner` outside the class.
    | method
    | typeDeclaration
    ;

typeDeclaration
    : CLASS member* END_CLASS
    | ENUM MEMBER* (END_ENUM | END)
    | VOSTRUCT MEMBER* END_VOSTRUCT?
    | DELEGATE
    ;

member
    : FIELD | IGNORED | WHOLE_PROPERTY | WHOLE_EVENT
    | PROPERTY propertyAccessor+ (END_PROPERTY | END)
    | EVENT (eventAccessor+ (END_EVENT | END))?
    | method
    | typeDeclaration
    ;

// Without its END, a routine ends at the next declaration.
method
    : (METHOD block | WHOLE_METHOD) END_METHOD?
    ;

propertyAccessor
    : GET block (END_ACCESSOR | END)
    | WHOLE_GET
    ;

eventAccessor
    : ADD block (END_ACCESSOR | END)
    | WHOLE_ADD
    ;

block
    : statement*
    ;

statement
    : SIMPLE_STATEMENT | MEMVARS
    | IF block (ELSEIF block)* (ELSE block)? (END_IF | END)
    | DO_CASE (CASE block)* (OTHERWISE block)? (END_CASE | END)
    | SWITCH ((CASE | OTHERWISE) block)* (END_SWITCH | END)
    | WHILE block (END_WHILE | END)
    | REPEAT block UNTIL
    | FOR block (END_FOR | END)
    | FOREACH block (END_FOR | END_FOREACH | END)
    | TRY block (CATCH block)* (FINALLY block)? (END_TRY | END)
    | BEGIN_SEQUENCE block (RECOVER block)? (FINALLY block)? (END_SEQUENCE | END)
    | BEGIN_USING block (END_USING | END)
    | BEGIN_FIXED block (END_FIXED | END)
    | BEGIN_LOCK block (END_LOCK | END)
    | BEGIN_SCOPE block (END_SCOPE | END)
    | WITH block (END_WITH | END)
    | LOCAL_FUNCTION block END_FUNCTION
    | WHOLE_LOCAL_FUNCTION END_FUNCTION?
    ;
