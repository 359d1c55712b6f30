import type { DialectFeatures } from "../../options/dialects.js";

const words = (list: string): string[] => list.trim().split(/\s+/);

/** VO lets these be cut to four letters. Where two share a short form, the earlier one has it. */
const visualObjectsKeywords = words(`
  ACCESS ALIGN _AND AS ASPEN ASSIGN BEGIN BREAK CALLBACK CASE _CAST CLASS CLIPPER DECLARE DEFINE DIM _DLL DLLEXPORT DO
  DOWNTO ELSE ELSEIF END ENDCASE ENDDO ENDIF EXIT EXPORT FASTCALL FIELD _FIELD FOR FUNCTION GLOBAL HIDDEN IF IIF IN
  INHERIT INSTANCE IS LOCAL LOOP MEMBER _MEMVAR MEMVAR METHOD NEXT _NOT _OR OTHERWISE PARAMETERS PASCAL PRIVATE
  PROCEDURE PROTECTED PUBLIC RECOVER REF RETURN SELF SEQUENCE STATIC STEP STRICT SUPER THIS THISCALL TO UNION UPTO USING
  _WINCALL WHILE _XOR ARRAY BINARY BYTE CODEBLOCK CURRENCY DATE DATETIME DWORD DECIMAL FLOAT INT LOGIC LONGINT NINT NUINT
  OBJECT PSZ PTR REAL4 REAL8 SHORTINT STRING SYMBOL USUAL VOID WORD NIL NULL NULL_ARRAY NULL_CODEBLOCK NULL_DATE
  NULL_OBJECT NULL_PSZ NULL_PTR NULL_STRING NULL_SYMBOL FALSE TRUE`);

const laterKeywords = words(`
  ABSTRACT ADD ASCENDING ASTYPE ASYNC AUTO AWAIT BY CATCH CHAR CHECKED CONST CONSTRUCTOR DEFAULT DELEGATE DESCENDING
  DESTRUCTOR DYNAMIC ENUM EQUALS EVENT EXPLICIT EXTERN FINALLY FIXED FOREACH FROM FUNC GET GROUP IMPLEMENTS IMPLICIT
  IMPLIED INIT INIT1 INIT2 INIT3 INITONLY INT64 INTERFACE INTERNAL INTO JOIN LET LOCK LONG NAMEOF NAMESPACE NEW NOP NOT
  OF ON OPERATOR ORDERBY OUT OVERRIDE PARAMS PARTIAL PROC PROPERTY PROTECT RECORD REMOVE REPEAT SCOPE SEALED SELECT SET
  SHORT SIZEOF STACKALLOC STRUCT STRUCTURE SWITCH THROW TRY TUPLE TYPEOF UINT64 UNCHECKED UNSAFE UNTIL VALUE VAR VIRTUAL
  VOLATILE VOSTRUCT WHEN WHERE WITH YIELD _INIT1 _INIT2 _INIT3 _SIZEOF _TYPEOF __ARGLIST __CASTCLASS`);

const foxKeywords = words("DIMENSION EXCLUDE HELPSTRING M NOINIT OLEPUBLIC THEN");
const shortenedFoxKeywords = words("EACH LPARAMETERS");

const xppKeywords = words(
  "ASSIGNMENT DEFERRED ENDCLASS EXPORTED FINAL FREEZE INLINE INTRODUCE NOSAVE READONLY SHARED SHARING SYNC",
);
/** The only ones that Xbase++ lets be cut. */
const shortenedXppKeywords = words(
  "FUNCTION MEMVAR OTHERWISE PARAMETERS PRIVATE PROCEDURE PUBLIC RECOVER RETURN SEQUENCE",
);

const synonyms: Readonly<Record<string, string>> = {
  FUNC: "FUNCTION",
  LONG: "LONGINT",
  PROC: "PROCEDURE",
  PROTECT: "PROTECTED",
  SHORT: "SHORTINT",
  STRUCT: "STRUCTURE",
  THIS: "SELF",
  _CODEBLOCK: "CODEBLOCK",
  _FIELD: "FIELD",
  _INIT1: "INIT1",
  _INIT2: "INIT2",
  _INIT3: "INIT3",
  _MEMVAR: "MEMVAR",
  _SIZEOF: "SIZEOF",
  _TYPEOF: "TYPEOF",
};

const directives = words(`
  #COMMAND #DEFINE #ELSE #ENDIF #ENDREGION #ERROR #IFDEF #IFNDEF #INCLUDE #LINE #REGION #TRANSLATE #UNDEF #WARNING
  #XCOMMAND #XTRANSLATE #YCOMMAND #YTRANSLATE #IF #STDOUT #TEXT #PRAGMA #ENDTEXT #NULLABLE`);

/** Upper-case spellings, each with the main spelling that it stands for. */
export interface Vocabulary {
  readonly keywords: ReadonlyMap<string, string>;
  readonly directives: ReadonlyMap<string, string>;
}

function addSpellings(table: Map<string, string>, names: readonly string[], shortest = Infinity): void {
  for (const name of names) table.set(name, synonyms[name] ?? name);
  for (const name of names) {
    for (let length = name.length - 1; length >= shortest; length--) {
      const short = name.slice(0, length);
      if (!table.has(short)) table.set(short, synonyms[name] ?? name);
    }
  }
}

export function vocabularyOf(
  dialect: Pick<DialectFeatures, "shortensKeywords" | "hasFoxSyntax" | "hasXppSyntax">,
): Vocabulary {
  const vocabulary = { keywords: new Map<string, string>(), directives: new Map<string, string>() };
  const shortens = dialect.shortensKeywords;
  addSpellings(vocabulary.keywords, shortens ? laterKeywords : [...laterKeywords, "_CODEBLOCK"]);
  addSpellings(vocabulary.keywords, visualObjectsKeywords, shortens ? 4 : Infinity);
  if (dialect.hasFoxSyntax) {
    addSpellings(vocabulary.keywords, foxKeywords);
    addSpellings(vocabulary.keywords, shortenedFoxKeywords, 4);
  }
  addSpellings(vocabulary.directives, directives, shortens ? 5 : Infinity);
  if (dialect.hasXppSyntax) {
    addSpellings(vocabulary.keywords, xppKeywords);
    addSpellings(vocabulary.keywords, shortenedXppKeywords, 4);
    vocabulary.directives.set("#TRANS", "#TRANSLATE").set("#XTRANS", "#XTRANSLATE");
  }
  return vocabulary;
}
