import { expect, test } from "@jest/globals";
import type { StatementOf } from "../../src/syntax/tree/index.js";
import { bodyOf, parse, parseClean } from "./parsing.js";

test("a file of 100,000 lines", () => {
  const unit = parseClean(`FUNCTION F\n${"a++\n".repeat(100_000)}`);
  expect([unit.lineCount, bodyOf(unit).length]).toEqual([100_001, 100_000]);
});

test("5,000 ELSEIFs", () => {
  const [statement] = bodyOf(parseClean(`FUNCTION F\nIF a\n${"ELSEIF b\n".repeat(5000)}ENDIF`));
  expect((statement as StatementOf<"if">).branches).toHaveLength(5001);
});

test("a concatenation of 20,000 terms", () => {
  let { value } = bodyOf(parseClean(`FUNCTION F\nRETURN a${' + ;\n"b"'.repeat(19_999)}`))[0] as StatementOf<"return">;
  let terms = 1;
  for (; value?.kind === "binary"; value = value.left) terms++;
  expect(terms).toBe(20_000);
});

const nestings: Record<string, (depth: number) => string> = {
  parentheses: (depth) => `? ${"(".repeat(depth)}1${")".repeat(depth)}`,
  arrays: (depth) => `? ${"{".repeat(depth)}1${"}".repeat(depth)}`,
  calls: (depth) => `? ${"F(".repeat(depth)}${")".repeat(depth)}`,
  prefixes: (depth) => `? ${"!".repeat(depth)}a`,
  assignments: (depth) => `${"a := ".repeat(depth)}1`,
  conditionals: (depth) => `a${"?:b".repeat(depth)}`,
  types: (depth) => `LOCAL a AS ${"List<".repeat(depth)}INT${">".repeat(depth)}`,
  queries: (depth) => `? ${"FROM a IN b SELECT ".repeat(depth)}a`,
  blocks: (depth) => `${"IF a\n".repeat(depth)}${"ENDIF\n".repeat(depth)}`,
  lambdas: (depth) => `${"? { =>\n".repeat(depth)}${"}\n".repeat(depth)}`,
  classes: (depth) => `${"CLASS C\n".repeat(depth)}${"END CLASS\n".repeat(depth)}`,
};

test.each(Object.entries(nestings))("%s nest deeply, but not without end", (_, nest) => {
  expect(parse(`FUNCTION F\n${nest(90)}`).diagnostics).toEqual([]);
  const codes = parse(`FUNCTION F\n${nest(5000)}`).diagnostics.map(({ code }) => code);
  expect(new Set(codes)).toEqual(new Set(["XC1010"]));
  expect(codes.length).toBeLessThan(4);
});

test.each([
  ["terms", `? a${"+a".repeat(20_000)}`],
  ["members", `? a${":b".repeat(1001)}`],
])("too many %s are refused", (_, text) => {
  expect(parse(`FUNCTION F\n${text}`).diagnostics.map(({ code }) => code)).toEqual(["XC1010"]);
});
