import { readFileSync } from "node:fs";
import { keywords as reserved } from "../../src/csharp/printers/identifiers.js";
import { shippedIndex } from "../../src/metadata/indexes/shipped.js";
import { shippedPath } from "../../src/package-root.js";
import { walkFiles } from "../../src/project/file-walk.js";
import { readSource } from "../../src/source/decode.js";
import { Lexer } from "../../src/syntax/lexer/lexer.js";
import type { Token } from "../../src/syntax/lexer/token.js";
import type { CaseResult, GoldenCase } from "./cases.js";

// Gives a golden case's own variables, members and types the names that xs2cs makes up, and C#'s contextual keywords.

const keywords =
  `value field var dynamic nameof await async yield record file scoped required partial extension init when
  and or not with from select where let on by global nint unmanaged _ lock event string base`.split(/\s+/);

/** Library names that the C# uses, and X# code has no reason to. */
const supportNames = "Usual VoArray VoSymbol Block Exception LateCall Argument ArgumentSlot Main Program".split(" ");

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}_][\p{L}\d_]*/gu) ?? [];
}

function keysOf(texts: readonly string[]): Set<string> {
  return new Set(texts.flatMap((text) => wordsOf(text.toLowerCase())));
}

let libraryKeys: ReadonlySet<string> | undefined;

/** The words of .NET, of the shim and of the standard headers, apart from the names of parameters in VO's style. */
function isLibraryWord(word: string): boolean {
  libraryKeys ??= keysOf([
    ...(["net10.0", "shim"] as const).flatMap((name) => shippedIndex(name).contents()),
    ...walkFiles(shippedPath("headers"), () => true).map((path) => readSource(path)),
  ]);
  const key = word.toLowerCase();
  return !/^[a-z][A-Z]/.test(word) && (libraryKeys.has(key) || libraryKeys.has(`${key}attribute`));
}

function codeWords(files: CaseResult["files"]): string[] {
  return [
    ...new Set(
      Object.values(files).flatMap((text) => wordsOf(text.replace(/\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"/g, ""))),
    ),
  ];
}

/** The words that must stay, because the program or the preprocessor can see how they are spelled. */
function visibleKeys(golden: GoldenCase, tokens: readonly Token[], texts: readonly string[]): Set<string> {
  const others = walkFiles(golden.folder, (name) => name !== "expected").filter((path) => !/\.prg$/i.test(path));
  return keysOf([
    ...others.map((path) => readFileSync(path, "latin1")),
    ...tokens.filter(({ kind }) => kind === "string" || kind === "symbol").map(({ text }) => text),
    ...texts.flatMap((text) => text.match(/^\s*(?:#|_DLL\b|\[DllImport.*\n)(?:.*;\s*\n)*.*|&\w+/gim) ?? []),
  ]);
}

/** The new name for each word, by its lower case. `round` shifts which word gets which. */
async function chooseNames(
  golden: GoldenCase,
  plain: CaseResult["files"],
  round: number,
): Promise<Map<string, string>> {
  const sources = (await golden.plan()).projects.flatMap(({ input }) =>
    input.sources.map(({ path }) => ({ path, text: readSource(path, input.options.encoding), options: input.options })),
  );
  const tokens = sources.flatMap((source) => new Lexer(source.options).lex(source).tokens);
  const visible = visibleKeys(
    golden,
    tokens,
    sources.map(({ text }) => text),
  );
  const written = codeWords(plain);
  const inCSharp = keysOf(written);
  const words = tokens.filter(({ kind }) => kind === "word");
  const spelled = keysOf(words.map(({ text }) => text));
  const endings = tokens.filter(({ kind }) => kind === "string").map(({ text }) => text.slice(1, -1).toLowerCase());
  const mayBeComputed = (key: string): boolean => endings.some((ending) => ending.length > 3 && key.endsWith(ending));
  const own = words
    .filter(({ text, keyword }) => keyword === undefined && !text.startsWith("_") && !isLibraryWord(text))
    .map(({ text }) => text.toLowerCase())
    .filter((key) => inCSharp.has(key) && !visible.has(key) && key !== "main" && !mayBeComputed(key));
  const isMadeUp = (word: string): boolean =>
    /^[a-z]/.test(word) || supportNames.includes(word) || !isLibraryWord(word);
  const hasSetter = ["set", "add"].some((word) => spelled.has(word));
  const isFree = (word: string): boolean =>
    !spelled.has(word.toLowerCase()) && !visible.has(word.toLowerCase()) && !(hasSetter && word === "value");
  const madeUp = written.filter(
    (word) => isMadeUp(word) && !reserved.has(word) && !/^([gs]et_|op_|App$|Exe$|Functions$|VoRuntime$)/.test(word),
  );
  const shift = (round * 7 + golden.name.length) % keywords.length;
  // Under /fox2, X# takes `set(1)` for the runtime's function, whatever variable has that name.
  const hasRoundIndexes = sources.some(({ options }) => options.switches.fox2);
  const offered = [...madeUp, ...keywords.slice(shift), ...keywords.slice(0, shift)].filter(
    (word) => isFree(word) && !(hasRoundIndexes && isLibraryWord(word)),
  );
  const targets = [...new Map(offered.map((word) => [word.toLowerCase(), word])).values()];
  const keys = [...new Set(own)];
  return new Map(targets.slice(0, keys.length).map((target, i) => [keys[(i + round) % keys.length] as string, target]));
}

/** Under /cs, words that differ in letter case are different names, so such a case is left as it is. */
export async function convertWithAwkwardNames(
  golden: GoldenCase,
  plain: CaseResult["files"],
  round = 0,
): Promise<CaseResult> {
  const names = await chooseNames(golden, plain, round);
  return golden.convert((text, path, { options }) => {
    if (options.switches.cs) return text;
    return new Lexer(options).lex({ path, text }).tokens.reduceRight((edited, { kind, text: word, start, end }) => {
      const name = kind === "word" ? names.get(word.toLowerCase()) : undefined;
      return name === undefined ? edited : `${edited.slice(0, start)}@@${name}${edited.slice(end)}`;
    }, text);
  });
}
