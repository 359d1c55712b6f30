import type { Token } from "../../lexer/token.js";
import { assignmentOperators } from "../rules/expression-extent.js";
import { closerOf, isComma, splitOutsideBrackets } from "../token-text.js";

const keywords = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const modifiers = keywords(
  "ABSTRACT ASYNC CONST EXPORT EXTERN HIDDEN INITONLY INSTANCE INTERNAL LOCAL NEW OVERRIDE PARTIAL PRIVATE PROTECTED PUBLIC " +
    "SEALED STATIC UNSAFE VIRTUAL VOLATILE _DLL",
);
const routines = keywords("FUNCTION PROCEDURE METHOD ACCESS ASSIGN CONSTRUCTOR DESTRUCTOR OPERATOR");
const types = keywords("CLASS STRUCTURE INTERFACE ENUM");
const otherDeclarations = keywords("GLOBAL DEFINE DELEGATE PROPERTY EVENT VOSTRUCT UNION DECLARE");
const fieldModifiers = keywords("EXPORT HIDDEN INITONLY INSTANCE INTERNAL PROTECTED");
const blockOpeners = keywords("IF DO WHILE FOR FOREACH REPEAT TRY BEGIN SWITCH WITH");
const blockDividers = keywords("ELSE ELSEIF CASE OTHERWISE CATCH FINALLY RECOVER");
const blockClosers = keywords("END ENDIF ENDDO ENDCASE NEXT UNTIL");
const accessors = keywords("GET SET INIT ADD REMOVE");

/** A statement, less its attributes and modifiers. */
export interface Head {
  readonly modifiers: readonly string[];
  /** Empty if it starts with a name. */
  readonly keyword: string;
  /** From the keyword on. */
  readonly tokens: readonly Token[];
}

export function headOf(statement: readonly Token[]): Head {
  let at = 0;
  while (statement[at]?.key === "[") at = closerOf(statement, at) + 1 || statement.length;
  const first = at;
  while (modifiers.has(statement[at]?.keyword ?? "") && statement[at + 1]?.kind === "word") at++;
  const next = statement[at + 1]?.key ?? "";
  const isName = assignmentOperators.has(next) || ([".", ":", "->"].includes(next) && !statement[at + 1]?.spaced);
  return {
    modifiers: statement.slice(first, at).map(({ keyword }) => keyword ?? ""),
    keyword: isName ? "" : (statement[at]?.keyword ?? ""),
    tokens: statement.slice(at),
  };
}

export const startsRoutine = ({ keyword }: Head): boolean => routines.has(keyword);
export const startsType = ({ keyword }: Head): boolean => types.has(keyword);

export function startsDeclaration(head: Head): boolean {
  if (head.modifiers.includes("LOCAL")) return false;
  if (startsRoutine(head) || startsType(head) || otherDeclarations.has(head.keyword)) return true;
  if (head.keyword === "BEGIN") return head.tokens[1]?.keyword === "NAMESPACE";
  if (head.keyword === "USING") return !head.tokens.some(({ keyword }) => keyword === "VAR" || keyword === "LOCAL");
  // Only a class has typed PRIVATE and PUBLIC variables, or STATIC ones with a visibility.
  const isVisible = head.modifiers.includes("PRIVATE") || head.modifiers.includes("PUBLIC");
  if (isVisible && (head.modifiers.length > 1 || head.tokens.some(({ keyword }) => keyword === "AS"))) return true;
  return head.tokens.length === 0 || head.modifiers.some((modifier) => fieldModifiers.has(modifier));
}

/** Whether a routine that stands before this statement is over. No tokens stand for the end of the file. */
export function endsRoutine(statement: readonly Token[]): boolean {
  const head = headOf(statement);
  const closed = head.tokens[1]?.keyword ?? "";
  return startsDeclaration(head) || (head.keyword === "END" && (types.has(closed) || closed === "NAMESPACE"));
}

/** `routines` may hold other declarations too; a `fragment` cannot stand alone. */
export type Content = "nothing" | "statements" | "routines" | "fragment";

export function contentOf(statements: readonly (readonly Token[])[]): Content {
  let content: Content = "nothing";
  let depth = 0;
  /** Declarations that have started here, and that an END may close. */
  const closable = new Set<string>();
  for (const statement of statements) {
    const head = headOf(statement);
    const { keyword, tokens } = head;
    const closed = keyword === "END" ? (tokens[1]?.keyword ?? "") : "";
    if (startsDeclaration(head)) {
      if (content === "statements") return "fragment";
      content = "routines";
    } else if (content === "nothing") content = "statements";

    if (routines.has(closed) || otherDeclarations.has(closed) || accessors.has(closed)) {
      if (!closable.has(routines.has(closed) ? "routine" : closed)) return "fragment";
    } else if (blockClosers.has(keyword)) {
      // A bare END may close an accessor or a property.
      const closesMember =
        tokens.length === 1 && keyword === "END" && (closable.has("PROPERTY") || closable.has("EVENT"));
      if (depth > 0) depth--;
      else if (!closesMember) return "fragment";
    } else if (blockDividers.has(keyword)) {
      if (depth === 0) return "fragment";
    } else if (opensBlock(head)) depth++;
    else if (accessors.has(keyword) && tokens.length === 1 && content === "statements") return "fragment";
    else closable.add(startsRoutine(head) ? "routine" : keyword);
  }
  return depth === 0 ? content : "fragment";
}

function opensBlock(head: Head): boolean {
  const { keyword, tokens } = head;
  if (keyword === "DO") return ["WHILE", "CASE", "SWITCH"].includes(tokens[1]?.keyword ?? "");
  if (keyword === "IF" && tokens[1]?.key === "(") return !isInlineIf(tokens);
  return blockOpeners.has(keyword) || startsType(head);
}

/** `IF(a, b, c)` as a statement. */
function isInlineIf(tokens: readonly Token[]): boolean {
  if (closerOf(tokens, 1) !== tokens.length - 1) return false;
  return splitOutsideBrackets(tokens.slice(2, -1), isComma).length === 3;
}
