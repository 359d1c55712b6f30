import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "@jest/globals";
import { resolveOptions, type PartialOptions } from "../../src/options/defaults.js";
import { Lexer } from "../../src/syntax/lexer/lexer.js";
import { macroConstantOf } from "../../src/syntax/preprocessor/constant-names.js";
import { Preprocessor, type Preprocessed } from "../../src/syntax/preprocessor/preprocess.js";

const root = mkdtempSync(join(tmpdir(), "xs2cs-preprocessor-"));
afterAll(() => rmSync(root, { recursive: true }));

export function folderWith(files: Record<string, string | Buffer>) {
  const folder = mkdtempSync(join(root, "case-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function preprocessorFor(partial: PartialOptions = {}) {
  const options = resolveOptions({ dialect: "vo", ...partial });
  return new Preprocessor(options, new Lexer(options));
}

const standard = preprocessorFor();

/** One line for each statement, comment and directive. Blanks stand only between words; a named constant is in «». */
export function render({ tokens, trivia }: Preprocessed, kinds: readonly string[]) {
  const lines: string[] = [];
  let line = "";
  for (let at = 0, next = 0; at <= tokens.length; at++) {
    for (let item = trivia[next]; item?.at === at; item = trivia[++next]) {
      if (!kinds.includes(item.kind)) continue;
      const text = item.kind === "directive" ? item.text : `//${item.text}`;
      if (item.ownLine) lines.push(text);
      else line += ` ${text}`;
    }
    const token = tokens[at];
    if (token?.kind === "eos") {
      lines.push(line);
      line = "";
    } else if (token) {
      const constant = token.kind === "word" ? macroConstantOf(token.text) : undefined;
      const text = constant ? `«${constant.name}${constant.header ? `@${constant.header}` : ""}»` : token.text;
      line += /[\w"»]$/.test(line) && /^[\w"«]/.test(text) ? ` ${text}` : text;
    }
  }
  return lines;
}

export function run(text: string, options?: PartialOptions, folder = root) {
  const result = (options ? preprocessorFor(options) : standard).preprocess({ path: join(folder, "main.prg"), text });
  return {
    ...result,
    code: render(result, []),
    withDirectives: render(result, ["directive"]),
    all: render(result, ["directive", "line", "block"]),
    problems: result.diagnostics.map(({ code, location }) => `${code}@${location?.line}`),
  };
}
