import type { CompilerOptions } from "../../src/options/compiler-options.js";
import { dialectOf } from "../../src/options/dialects.js";
import { Lexer } from "../../src/syntax/lexer/lexer.js";
import type { CaseResult, GoldenCase } from "./cases.js";

const marker = /«(\d+)»/g;

/** The lines where two slashes would be text: in a string, in a TEXT block, or in the message of a directive. */
function linesOfText(text: string, options: CompilerOptions): Set<number> {
  const lines = new Set<number>();
  for (const token of new Lexer(options).lex({ path: "", text }).tokens) {
    const breaks = token.kind === "eos" ? 0 : token.text.split("\n").length - 1;
    for (let offset = 0; offset < breaks; offset++) lines.add(token.line + offset);
  }
  const { hasFoxSyntax } = dialectOf(options);
  let isInTextBlock = false;
  for (const [index, line] of text.split("\n").entries()) {
    // FoxPro's lines of text, and its comments and strings that `;` carries on.
    if (hasFoxSyntax && /^\s*\\|^(\s*\*.*|[^"]*"[^"]*);$/.test(line)) lines.add(index + 1);
    if (/^\s*#?END\s*TEXT\b/i.test(line)) isInTextBlock = false;
    if (isInTextBlock || /^\s*#\s*(error|warning|stdout)\b/i.test(line)) lines.add(index + 1);
    if (/^\s*#?TEXT\b(?!\s*(:|\+=|\.|\[|\())/i.test(line) || /^\s*#TEXT\b/i.test(line)) isInTextBlock = true;
  }
  return lines;
}

/** Ends every line that can take one with a comment that holds the line's number. */
export function withNumberedComments(text: string, options: CompilerOptions): string {
  const skipped = linesOfText(text, options);
  const lines = text.replace(/\n$/, "").split("\n");
  return lines.map((line, index) => (skipped.has(index + 1) ? `${line}\n` : `${line} // «${index + 1}»\n`)).join("");
}

function numbersIn(text: string): number[] {
  return [...text.matchAll(marker)].map((match) => Number(match[1]));
}

/** What became of the numbered comments of one file, if not all is well. */
export function commentProblems(source: string, csharp: string, mayReorder: boolean): string[] {
  // A codeblock keeps its source as a string, and with it the comments inside.
  const found = numbersIn(
    csharp.replace(/\/\/.*|\/\*[^]*?\*\/|#.*|'(?:\\.|[^'])'|("(?:\\.|[^"\\\n])*")/g, (all, text) => (text ? "" : all)),
  );
  const lost = numbersIn(source).filter((number) => !found.includes(number));
  const repeated = found.filter((number, index) => found.indexOf(number) !== index);
  // A declaration may move to its first assignment, and takes its comment along.
  const lines = source.split("\n");
  const fixed = found.filter((number) => !/^\s*(LOCA|VAR\b)/i.test(lines[number - 1] ?? ""));
  const early = mayReorder ? [] : fixed.filter((number, index) => number > (fixed[index + 1] ?? Infinity));
  return Object.entries({ lost, repeated, "out of order": early })
    .filter(([, lines]) => lines.length > 0)
    .map(([what, lines]) => `comments ${what}, from lines ${lines.join(", ")}`);
}

/**
 * Converts a case again with a numbered comment on every line. A case whose members must move, as an ASSIGN does to
 * its ACCESS, says so in its options.rsp with a line `# reorders: <why>`.
 */
export async function convertWithComments(
  golden: GoldenCase,
  plain: CaseResult,
): Promise<{ result: CaseResult; problems: string[] }> {
  const result = await golden.convert((text, _, project) => withNumberedComments(text, project.options));
  const mayReorder = /^# reorders: /m.test(golden.read("options.rsp") ?? "");
  const files = result.translations.flatMap((each) => each.converted.files);
  // A moved member takes its comments along, also into another file.
  const everything = files.length > 1 && mayReorder ? files.map((file) => file.text).join("") : undefined;
  const problems = files.flatMap(({ source, text, outputPath }) => {
    const found = commentProblems(source?.text ?? "", everything ?? text, mayReorder);
    return found.filter((each) => !everything || each.includes("lost")).map((each) => `${outputPath}: ${each}`);
  });
  const codesOf = ({ diagnostics }: CaseResult): string => diagnostics.map((each) => each.code).join();
  if (codesOf(result) !== codesOf(plain))
    problems.push(`comments change the diagnostics:\n${golden.describe(result.diagnostics)}`);
  return { result, problems };
}
