import type { Token } from "../lexer/token.js";
import { maximumAttributeBlocks } from "../limits.js";
import type { TokenRange } from "./token-range.js";
import { declaresName, isAssignment, isName, makesName, wordSet } from "./token-types.js";

/** What a line is, as its first words tell. It is known even when the rest of the line does not parse. */
export type LineHead = StatementHead | DividerHead | DeclarationHead | "foreign" | "end" | "eof";

// prettier-ignore
const statementHeads = [
  "expression", "local", "localFunction", "memvars", "fields", "jump", "print", "do", "if", "doCase", "while", "repeat",
  "for", "foreach", "switch", "try", "sequence", "using", "fixed", "lock", "scope", "with", "dimension",
] as const;

export type StatementHead = (typeof statementHeads)[number];

export function isStatementHead(head: LineHead): boolean {
  return head === "foreign" || (statementHeads as readonly LineHead[]).includes(head);
}

export type DividerHead = "elseif" | "else" | "case" | "otherwise" | "until" | "catch" | "finally" | "recover";

// prettier-ignore
export type DeclarationHead =
  | "usingDirective" | "namespace" | "assemblyAttributes" | "type" | "delegate" | "function" | "method" | "import"
  | "ignored" | "global" | "field" | "member" | "property" | "accessor" | "definedClass" | "declaredImport"
  | "xppClass" | "xppMethod" | "section" | "classVariables";

/** Where a line stands, as far as that changes what it is. */
export interface Surroundings {
  readonly inBody: boolean;
  /** `PRIVATE x` after a method's statements declares a field, unless memory variables are on. */
  readonly visibilityStartsField: boolean;
  /** Inside a property or event. */
  readonly hasAccessors: boolean;
}

export const accessorWords = wordSet("GET SET INIT ADD REMOVE");

export const modifierWords = wordSet(`
  PUBLIC EXPORT PROTECTED INTERNAL PRIVATE HIDDEN INSTANCE STATIC CONST INITONLY VOLATILE NEW ABSTRACT SEALED VIRTUAL
  OVERRIDE PARTIAL ASYNC UNSAFE EXTERN FIXED LOCAL`);

function headTable<Head extends LineHead>(table: Partial<Record<Head, string>>): ReadonlyMap<string | undefined, Head> {
  const entries = Object.entries(table) as [Head, string][];
  return new Map(entries.flatMap(([head, keywords]) => keywords.split(" ").map((keyword) => [keyword, head] as const)));
}

const reservedHeads = headTable<LineHead>({
  if: "IF",
  elseif: "ELSEIF",
  else: "ELSE",
  case: "CASE",
  otherwise: "OTHERWISE",
  while: "WHILE",
  for: "FOR",
  jump: "RETURN EXIT LOOP BREAK THROW",
  catch: "CATCH",
  finally: "FINALLY",
  recover: "RECOVER",
  repeat: "REPEAT",
  end: "END ENDIF ENDDO ENDCASE ENDCLASS NEXT",
});

const headsAfterDo = headTable<LineHead>({ doCase: "CASE", while: "WHILE", switch: "SWITCH" });

const headsAfterBegin = headTable<LineHead>({
  sequence: "SEQUENCE",
  switch: "SWITCH",
  using: "USING",
  fixed: "FIXED",
  lock: "LOCK",
  scope: "SCOPE CHECKED UNCHECKED UNSAFE",
  namespace: "NAMESPACE",
});

/** Each is followed by a name. */
const declarationHeads = headTable<DeclarationHead>({
  type: "CLASS STRUCTURE INTERFACE ENUM VOSTRUCT UNION RECORD",
  delegate: "DELEGATE",
  function: "FUNCTION PROCEDURE",
  method: "METHOD ACCESS ASSIGN",
  property: "PROPERTY EVENT",
  global: "GLOBAL DEFINE",
  member: "MEMBER",
  namespace: "NAMESPACE",
  ignored: "DECLARE",
});

const reservedDeclarations = wordSet("CLASS FUNCTION PROCEDURE METHOD");
const variableWords = wordSet("STATIC VAR IMPLIED LOCAL");
const yieldedWords = wordSet("RETURN BREAK EXIT");

/** A modifier needs a word after it: in `EXPORT Instance AS Window`, Instance is the field's name. */
export function isModifierAt(range: TokenRange, index: number): boolean {
  return modifierWords.has(range.at(index).keyword) && isName(range.at(index + 1));
}

/** The index after the brackets that open at `open`, and how many commas stand directly in them. */
export function measureBrackets(range: TokenRange, open: number): { commas: number; after: number } {
  let commas = 0;
  let after = open;
  let depth = 0;
  do {
    const { key, kind } = range.at(after);
    if (kind === "eos") break;
    if (key === "(" || key === "[" || key === "{") depth++;
    else if (key === ")" || key === "]" || key === "}") depth--;
    else if (key === "," && depth === 1) commas++;
    after++;
  } while (depth > 0);
  return { commas, after };
}

/** The index of the keyword or name that follows a declaration's attributes and modifiers. */
export function skipDecorations(range: TokenRange, start: number): number {
  let index = start;
  for (let count = 0; count < maximumAttributeBlocks && range.at(index).text.startsWith("["); count++) {
    index = range.skipEmpty(measureBrackets(range, index).after);
  }
  while (isModifierAt(range, index)) index++;
  return index;
}

function continuesName(next: Token): boolean {
  return (
    next.kind === "operator" &&
    !next.spaced &&
    (next.key === ":" || next.key === "[" || next.key === "++" || next.key === "--")
  );
}

/** `IF(a, b, c)` alone on its line is IIF, and opens no block. */
function isInlineIf(range: TokenRange, open: number): boolean {
  const { commas, after } = measureBrackets(range, open);
  return commas === 2 && (range.at(after).kind === "eos" || continuesName(range.at(after)));
}

/** `INIT PROCEDURE` and `EXIT PROCEDURE`. */
function startsInitProcedure(range: TokenRange, index: number): boolean {
  const { keyword } = range.at(index);
  return (keyword === "INIT" || keyword === "EXIT") && range.at(index + 1).keyword === "PROCEDURE";
}

export function lineHead(range: TokenRange, start: number, surroundings: Surroundings): LineHead {
  if (start >= range.limit) return "eof";
  const { keyword, key } = range.at(start);
  if (keyword === undefined) {
    if (key === "?" || key === "??") return "print";
    return key === "[" ? attributedHead(range, start, surroundings) : "expression";
  }
  const next = range.at(start + 1);
  if (keyword === "SELF" || makesName(next)) return "expression";
  if (startsInitProcedure(range, start)) return "function";
  if (keyword === "IF" && next.key === "(" && isInlineIf(range, start + 1)) return "expression";
  const head = reservedHeads.get(keyword) ?? contextualHeads.get(keyword)?.(next, range, start + 1);
  return head || declarationHead(range, start, surroundings);
}

/** `next` is the token after the line's first word, and `after` its index. */
type HeadRule = (next: Token, range: TokenRange, after: number) => LineHead | false;

function unlessExpression(head: LineHead): HeadRule {
  return (next, range, after) =>
    !continuesName(next) && !(next.key === "(" && measureBrackets(range, after).commas > 0) && head;
}

const impliedHead: HeadRule = (next) => (isName(next) || next.key === "(") && "local";
const memvarHead: HeadRule = (next) => next.kind === "word" && "memvars";

function usingHead(next: Token, range: TokenRange, after: number): LineHead | false {
  const { keyword } = next.keyword === "STATIC" ? range.at(after + 1) : next;
  return isName(next) && (variableWords.has(keyword) ? "local" : "usingDirective");
}

/** These words are also good names, so what follows them decides whether they lead the line. */
const contextualHeads: ReadonlyMap<string, HeadRule> = new Map(
  Object.entries<HeadRule>({
    DO: (next) => headsAfterDo.get(next.keyword) ?? "do",
    BEGIN: (next) => headsAfterBegin.get(next.keyword) ?? "scope",
    TRY: (next) => next.kind !== "operator" && "try",
    FOREACH: (next) => next.kind !== "operator" && "foreach",
    YIELD: (next) => yieldedWords.has(next.keyword) && "jump",
    VAR: impliedHead,
    IMPLIED: impliedHead,
    FIELD: (next) => next.kind === "word" && "fields",
    MEMVAR: memvarHead,
    PARAMETERS: memvarHead,
    GLOBAL: (next, range, after) => next.keyword === "USING" && isName(range.at(after + 1)) && "usingDirective",
    USING: usingHead,
    SWITCH: unlessExpression("switch"),
    WITH: unlessExpression("with"),
    UNTIL: unlessExpression("until"),
    NOP: unlessExpression("jump"),
  }),
);

function attributedHead(range: TokenRange, start: number, surroundings: Surroundings): LineHead {
  const target = range.at(start + 2).key === ":" ? range.at(start + 1).key : undefined;
  if (target === "ASSEMBLY" || target === "MODULE") return "assemblyAttributes";
  const head = declarationHead(range, start, { ...surroundings, inBody: false, visibilityStartsField: true });
  return head === "expression" ? "field" : head;
}

/** Tells `CONSTRUCTOR(a)` and `OPERATOR +(a, b)` from fields and variables of those names. */
function startsNamelessRoutine(range: TokenRange, index: number): boolean {
  const { keyword } = range.at(index);
  const next = range.at(index + 1);
  if (keyword === "OPERATOR")
    return (
      range.at(index + (range.at(index + 2).key === ">" ? 3 : 2)).key === "(" && next.key !== "(" && !isAssignment(next)
    );
  if (keyword !== "CONSTRUCTOR" && keyword !== "DESTRUCTOR") return false;
  if (next.keyword === "AS") return range.at(index + 2).keyword === "VOID";
  return !isAssignment(next) && next.key !== ":" && next.key !== ",";
}

function declarationHead(range: TokenRange, start: number, surroundings: Surroundings): LineHead {
  const index = skipDecorations(range, start);
  const { keyword, key } = range.at(index);
  const next = range.at(index + 1);
  if (keyword === "_DLL") return declarationHeads.get(next.keyword) === "function" ? "import" : "ignored";
  if (startsNamelessRoutine(range, index)) return "method";
  if (startsInitProcedure(range, index)) return "function";
  if (surroundings.hasAccessors && accessorWords.has(keyword) && (next.kind === "eos" || next.key === "=>")) {
    return "accessor";
  }
  const isReserved = index === start && reservedDeclarations.has(key) && next.key !== "{";
  const head = isReserved || declaresName(range, index + 1) ? declarationHeads.get(keyword) : undefined;
  if (head === "function" && index > start && range.at(index - 1).keyword === "LOCAL") return "localFunction";
  return head ?? variablesHead(range, start, index, surroundings);
}

/** A line of modifiers and names: locals, memory variables, fields or globals. */
function variablesHead(range: TokenRange, start: number, name: number, surroundings: Surroundings): LineHead {
  const { keyword } = range.at(start);
  if (keyword === "LOCAL") return "local";
  if (keyword === "STATIC" && surroundings.inBody) {
    if (name <= start + 1 || range.at(start + 1).keyword === "LOCAL") return "local";
  }
  if ((keyword === "PRIVATE" || keyword === "PUBLIC") && name <= start + 1 && !surroundings.visibilityStartsField) {
    const end = range.endOfStatement(start);
    return range.tokens.slice(start, end).some((token) => token.keyword === "AS") ? "field" : "memvars";
  }
  return name > start ? "field" : "expression";
}
