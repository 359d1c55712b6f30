// How the lines of X# nest. A token here is a whole line; XSharpParser.g4 has what is inside one.
//
// src/syntax/builder/blocks nests lines by these rules, and also goes on after a mistake, so that it costs only its
// own line or block. tests/syntax/blocks.test.ts checks that the two accept the same programs and nest them alike.
// FoxPro's DEFINE CLASS and its statements before the first entity are nested in src/syntax/builder/fox,
// and Xbase++'s CLASS ... ENDCLASS in src/syntax/builder/xpp.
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

    END,               // END alone
    END_IF, END_CASE, END_SWITCH, END_WHILE, END_FOR, END_FOREACH, END_TRY, END_SEQUENCE, END_USING, END_FIXED, END_LOCK,
    END_SCOPE, END_WITH, END_NAMESPACE, END_CLASS, END_ENUM, END_VOSTRUCT, END_FUNCTION, END_METHOD, END_PROPERTY,
    END_EVENT,
    END_ACCESSOR       // END GET, SET, INIT, ADD or REMOVE
}

file
    : declaration* EOF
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
