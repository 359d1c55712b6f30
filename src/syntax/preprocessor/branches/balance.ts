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

/** The INIT or EXIT of `INIT PROCEDURE`. */
function precedesProcedure(statement: readonly Token[], at: number): boolean {
  return statement[at + 1]?.keyword === "PROCEDURE" && /^(INIT|EXIT)$/.test(statement[at]!.key);
}

/** Whether the word before `next` is a name, whichever keyword it spells. */
function continuesAsName(next: Token | undefined): boolean {
  if (!next) return false;
  return assignmentOperators.has(next.key) || ([".", ":", "->"].includes(next.key) && !next.spaced);
}

export function headOf(statement: readonly Token[]): Head {
  let at = 0;
  while (statement[at]?.key === "[") at = closerOf(statement, at) + 1 || statement.length;
  const first = at;
  while (modifiers.has(statement[at]?.keyword ?? "") && statement[at + 1]?.kind === "word") at++;
  if (precedesProcedure(statement, at)) at++;
  return {
    modifiers: statement.slice(first, at).map(({ keyword }) => keyword ?? ""),
    keyword: continuesAsName(statement[at + 1]) ? "" : (statement[at]?.keyword ?? ""),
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

/**
 * What the branch of an `#if` holds. `routines` stands for declarations of any kind. A `fragment` cannot stand alone,
 * as it opens, divides or closes a block that goes on outside it.
 */
export type Content = "nothing" | "statements" | "routines" | "fragment";

export function contentOf(statements: readonly (readonly Token[])[]): Content {
  const heads = statements.map(headOf);
  const [first] = heads;
  if (!first) return "nothing";
  const content = startsDeclaration(first) ? "routines" : "statements";
  // Statements belong to a routine or property that began earlier, and these lines would end it.
  if (content === "statements" && heads.some((head) => startsDeclaration(head) || opensAccessor(head)))
    return "fragment";
  return isBalanced(heads) ? content : "fragment";
}

function opensAccessor({ keyword, tokens }: Head): boolean {
  return accessors.has(keyword) && tokens.length === 1;
}

/** For `END METHOD`, `END GET` and the like: the kind of declaration that the line closes. */
function closedDeclaration({ keyword, tokens }: Head): string | undefined {
  const closed = keyword === "END" ? (tokens[1]?.keyword ?? "") : "";
  if (routines.has(closed)) return "routine";
  return otherDeclarations.has(closed) || accessors.has(closed) ? closed : undefined;
}

/** A bare END may close an accessor or a property. */
function mayCloseMember({ keyword, tokens }: Head, begun: ReadonlySet<string>): boolean {
  return keyword === "END" && tokens.length === 1 && (begun.has("PROPERTY") || begun.has("EVENT"));
}

function isBalanced(heads: readonly Head[]): boolean {
  let openBlocks = 0;
  /** The kinds of declaration that have begun here. Their END is optional, so they are not counted. */
  const begun = new Set<string>();
  for (const head of heads) {
    const closed = closedDeclaration(head);
    if (closed !== undefined) {
      if (!begun.has(closed)) return false;
    } else if (blockClosers.has(head.keyword)) {
      if (openBlocks > 0) openBlocks--;
      else if (!mayCloseMember(head, begun)) return false;
    } else if (blockDividers.has(head.keyword)) {
      if (openBlocks === 0) return false;
    } else if (opensBlock(head)) openBlocks++;
    else begun.add(startsRoutine(head) ? "routine" : head.keyword);
  }
  return openBlocks === 0;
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
