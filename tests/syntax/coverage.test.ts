import { beforeAll, expect, test } from "@jest/globals";
import { goldenCases } from "../../scripts/golden/cases.js";
import { XSharpParser } from "../../src/syntax/generated/XSharpParser.js";
import { XSharpParserVisitor } from "../../src/syntax/generated/XSharpParserVisitor.js";
import { createBuilder } from "../../src/syntax/builder/builder.js";
import { TokenRange } from "../../src/syntax/marking/token-range.js";
import { SourceParser } from "../../src/syntax/parse-source.js";
import { LineStream } from "../../src/syntax/parser/line-stream.js";

/** The generated visitor declares a field for each rule and labelled alternative. */
const methods = Object.keys(new XSharpParserVisitor());
const visited = new Set<string>();
const taken = new Set<number>();

beforeAll(async () => {
  const builder = Object.getPrototypeOf(createBuilder(undefined!, new TokenRange([]), 0, 0));
  for (const name of methods) {
    const visit = builder[name];
    builder[name] = function (node: unknown, ...rest: unknown[]) {
      if (node) visited.add(name);
      return visit.call(this, node, ...rest);
    };
  }
  const { take } = LineStream.prototype;
  LineStream.prototype.take = function () {
    const token = take.call(this);
    taken.add(token.type);
    return token;
  };
  for (const golden of goldenCases().filter((each) => each.read("expected.txt") !== undefined)) {
    for (const { input } of (await golden.plan()).projects) {
      const parser = new SourceParser(input.options);
      for (const { path, text } of input.sources) parser.parse(path, text);
    }
  }
}, 120_000);

test("each rule and labelled alternative of the grammar is in a golden case that runs", () => {
  expect(methods).toContain("visitForLine");
  expect(methods.filter((name) => !visited.has(name))).toEqual([]);
});

test("so is each token type", () => {
  const unused = XSharpParser.symbolicNames.filter((name, type) => name && !taken.has(type));
  expect(unused).toEqual(["UNKNOWN"]);
});
