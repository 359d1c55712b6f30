import type { Token } from "../../lexer/token.js";
import { isComma, splitOutsideBrackets } from "../token-text.js";
import { headOf, startsRoutine, startsType, type Head } from "./balance.js";

export interface DeclaredName {
  readonly text: string;
  readonly key: string;
  /** Equal for two declarations that other code cannot tell apart. */
  readonly shape: string;
  readonly isLocal: boolean;
}

const variableKeywords = new Set(["GLOBAL", "DEFINE", "VAR", "IMPLIED", "MEMBER", "DIM", "MEMVAR", "FIELD"]);
const namedKeywords = new Set(["PROPERTY", "EVENT", "DELEGATE", "VOSTRUCT", "UNION"]);

const shapeOf = (tokens: readonly Token[]): string => tokens.map(({ keyword, key }) => keyword ?? key).join(" ");

/** What the statements declare for the code around them. The locals of their own routines are left out. */
export function declaredNames(statements: readonly (readonly Token[])[]): DeclaredName[] {
  const names: DeclaredName[] = [];
  let isInRoutine = false;
  for (const statement of statements) {
    const head = headOf(statement);
    const [first, second] = head.tokens;
    const isLocal = head.modifiers.includes("LOCAL") || head.keyword === "VAR";
    if (!first || (isLocal && isInRoutine)) continue;
    if (startsRoutine(head) || startsType(head) || namedKeywords.has(head.keyword)) {
      isInRoutine ||= !isLocal;
      const name = second?.kind === "word" ? second : first;
      const body = head.tokens.findIndex(({ key, keyword }) => key === "=>" || keyword === "GET" || keyword === "SET");
      const shape = `${head.modifiers.join(" ")} ${shapeOf(head.tokens.slice(0, body < 0 ? undefined : body))}`;
      // ACCESS and ASSIGN share a name. Two copies of a type would have to be merged, so they never count as equal.
      const key = head.keyword === "ASSIGN" ? `${name.key}=` : name.key;
      const isUnique = startsType(head) && !head.modifiers.includes("PARTIAL");
      names.push({ text: name.text, key, shape: isUnique ? String(name.start) : shape, isLocal });
    } else if (head.modifiers.length > 0 || variableKeywords.has(head.keyword)) {
      for (const name of declaredVariables(head, isLocal)) names.push(name);
    }
  }
  return names;
}

function declaredVariables(head: Head, isLocal: boolean): DeclaredName[] {
  const list = variableKeywords.has(head.keyword) ? head.tokens.slice(1) : head.tokens;
  const kind = [...head.modifiers, variableKeywords.has(head.keyword) ? head.keyword : ""].join(" ");
  const isInferred = ["DEFINE", "VAR", "IMPLIED"].includes(head.keyword);
  let type = "";
  // A type also holds for the untyped names before it.
  return splitOutsideBrackets(list, isComma)
    .reverse()
    .flatMap((variable) => {
      const [name] = variable;
      const typeStart = variable.findLastIndex(({ keyword }) => keyword === "AS" || keyword === "IS");
      if (typeStart > 0) type = shapeOf(variable.slice(typeStart));
      else if (isInferred) type = shapeOfValue(variable.slice(2));
      return name ? [{ text: name.text, key: name.key, shape: `${kind} ${type}`, isLocal }] : [];
    });
}

function shapeOfValue(value: readonly Token[]): string {
  const [literal] = value;
  return (literal && value.length === 1 ? literalTypeOf(literal) : undefined) ?? shapeOf(value);
}

/** Equal for plain literals that are sure to have one type. */
export function literalTypeOf({ kind, keyword, text }: Token): string | undefined {
  if (kind === "logic" || keyword === "TRUE" || keyword === "FALSE") return "logic";
  return (kind === "string" && !/^(e?i|"__)/i.test(text)) || /^\d{1,9}$/.test(text) ? kind : undefined;
}
