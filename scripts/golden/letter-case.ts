import type { CompilerOptions } from "../../src/options/compiler-options.js";
import { Lexer } from "../../src/syntax/lexer/lexer.js";
import { SourceParser } from "../../src/syntax/parse-source.js";
import type { Span } from "../../src/syntax/tree/index.js";
import type { CaseResult } from "./cases.js";

function isUsedName(kind: string | undefined, key: string): boolean {
  return (key === "name" && (kind === "name" || kind === "member")) || (key === "parts" && kind === "namedType");
}

/** The tokens of identifiers, told apart by whether they use a name or may declare one. */
function sortIdentifiers(node: unknown, isUse: boolean, into: { uses: Set<number>; others: Set<number> }): void {
  if (typeof node !== "object" || node === null) return;
  const { kind, text, start, end } = node as Partial<Span & { kind: string; text: unknown }>;
  if (kind === undefined && typeof text === "string" && start !== undefined) {
    for (let token = start; token <= (isUse ? start : (end ?? start)); token++)
      into[isUse ? "uses" : "others"].add(token);
  }
  // The name of an anonymous type's member or a tuple's element may come from the value.
  const declaresByUse = kind !== undefined && /anonymous(Type|Object)|^tuple$/.test(kind);
  const { declares } = node as { declares?: unknown };
  for (const [key, child] of Object.entries(declaresByUse ? {} : node)) {
    if (key === "counter" && declares) continue;
    sortIdentifiers(child, Array.isArray(node) ? isUse : isUsedName(kind, key), into);
  }
}

/** Spells each keyword and each use of a name as `respell` says. Declarations and the preprocessor's names stay. */
export function withOtherCase(
  text: string,
  path: string,
  options: CompilerOptions,
  respell: (word: string) => string,
): string {
  const unit = new SourceParser(options).parse(path, text);
  const { tokens } = new Lexer(options).lex({ path, text });
  const identifiers = { uses: new Set<number>(), others: new Set<number>() };
  sortIdentifiers(unit.declarations, false, identifiers);
  const words = new Map(tokens.filter((token) => token.kind === "word").map((token) => [token.start, token]));
  const isExpanded = (index: number): boolean =>
    unit.tokens.expansions.some(({ start, end }) => start <= index && index <= end);
  const macros = new Set(
    unit.tokens.files.flatMap((file) =>
      [...file.text.matchAll(/#define\s+(\w+)/gi)].map((match) => match[1]!.toUpperCase()),
    ),
  );

  const hasDynamic = tokens.some(({ key }) => key === "DYNAMIC");

  let result = text;
  for (const [index, start] of unit.tokens.startOffset.entries()) {
    const word = words.get(start);
    if (!word || unit.tokens.file[index] !== 0 || word.end !== unit.tokens.endOffset[index]) continue;
    if (isExpanded(index) || macros.has(word.key) || !/^(?!__)\w+$/.test(word.text) || identifiers.others.has(index))
      continue;
    // The members of a DYNAMIC are found at run time, where letter case counts.
    if (hasDynamic && text[word.start - 1] === ":") continue;
    const isFree = identifiers.uses.has(index) ? !options.switches.cs : word.keyword !== undefined;
    if (isFree) result = result.slice(0, word.start) + respell(word.text) + result.slice(word.end);
  }
  return result;
}

/** Names that are looked up at run time, and code that is not translated, stay as written: in strings and comments. */
export function withFoldedText(files: CaseResult["files"]): Record<string, string> {
  const fold = (text: string): string =>
    text.replace(/\/\/.*|#error.*|'(?:\\.|[^'])'|"(?:\\.|[^"\\\n])*"/g, (part) => part.toLowerCase());
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, fold(text)]));
}
