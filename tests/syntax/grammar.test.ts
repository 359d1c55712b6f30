import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { XSharpParser } from "../../src/syntax/generated/XSharpParser.js";
import { operatorSpellings } from "../../src/syntax/marking/token-types.js";
import { firstTokensAt } from "../../src/syntax/parser/first-tokens.js";

const grammar = readFileSync(new URL("../../grammar/XSharpParser.g4", import.meta.url), "utf8");

test("one token tells the alternatives of every choice apart", () => {
  const clashes = XSharpParser._ATN.decisionToState.flatMap(({ transitions, ruleIndex }) => {
    const types = transitions.flatMap(({ target }) => [...firstTokensAt(target).types.keys()]);
    const repeated = types.filter((type, index) => types.indexOf(type) < index);
    return repeated.map((type) => `${XSharpParser.ruleNames[ruleIndex]}: ${XSharpParser.symbolicNames[type]}`);
  });
  expect(clashes).toEqual([]);
});

test("the grammar gives the true spellings of the operators", () => {
  const listed = /with all their spellings\.\n(.*?)\n\n/s.exec(grammar)![1]!.split("\n");
  const used = operatorSpellings.map(([type, spellings]) => `${XSharpParser.symbolicNames[type]} ${spellings}`);
  expect(listed.map((line) => line.trim().replace(/, +\/\//, "")).sort()).toEqual(used.sort());
});
