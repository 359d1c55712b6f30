import { expect, test } from "@jest/globals";
import {
  BailErrorStrategy,
  CommonToken,
  CommonTokenStream,
  ListTokenSource,
  ParseCancellationException,
  ParserRuleContext,
  RuleStopState,
  RuleTransition,
  Token,
  type ATNState,
} from "antlr4ng";
import fc from "fast-check";
import { XSharpBlocks } from "../../src/syntax/generated/XSharpBlocks.js";
import { lineOf } from "../../src/syntax/locations.js";
import type { Span } from "../../src/syntax/tree/index.js";
import { parse } from "./parsing.js";

/** A line for each token of XSharpBlocks.g4 that is not spelt like its name. Names are in lower case. */
const samples: Record<string, string> = {
  SIMPLE_STATEMENT: "? 1",
  MEMVARS: "MEMVAR a",
  IF: "IF (a)",
  ELSEIF: "ELSEIF (a)",
  SWITCH: "SWITCH (a)",
  CASE: "CASE 1",
  WHILE: "DO WHILE a",
  UNTIL: "UNTIL (a)",
  FOR: "FOR a := 1 TO 2",
  FOREACH: "FOREACH VAR a IN b",
  BEGIN_USING: "BEGIN USING a",
  BEGIN_FIXED: "BEGIN FIXED VAR a := b",
  BEGIN_LOCK: "BEGIN LOCK a",
  WITH: "WITH (a)",
  DIRECTIVE: "USING a",
  GLOBAL: "GLOBAL a",
  NAMESPACE: "BEGIN NAMESPACE a",
  ENUM: "ENUM a",
  DELEGATE: "DELEGATE a()",
  IGNORED: "DECLARE METHOD a",
  CLASS: "CLASS a",
  VOSTRUCT: "VOSTRUCT a",
  MEMBER: "MEMBER a",
  FIELD: "PROTECTED field1 AS INT",
  FUNCTION: "FUNCTION a",
  WHOLE_FUNCTION: "FUNCTION a => 1",
  LOCAL_FUNCTION: "LOCAL FUNCTION a",
  WHOLE_LOCAL_FUNCTION: "LOCAL FUNCTION a => 1",
  METHOD: "METHOD a",
  WHOLE_METHOD: "METHOD a => 1",
  PROPERTY: "PROPERTY a AS INT",
  WHOLE_PROPERTY: "PROPERTY a AS INT AUTO",
  EVENT: "EVENT a AS b",
  WHOLE_EVENT: "EVENT a AS b ADD c",
  WHOLE_GET: "GET => 1",
  WHOLE_ADD: "ADD => 1",
  END_IF: "ENDIF",
  END_WHILE: "ENDDO",
  END_FOR: "NEXT",
  END_ACCESSOR: "END GET",
};

/** The lines that only one dialect has. */
const ownLines: Record<string, Record<string, string>> = {
  vulcan: {},
  foxpro: {
    DEFINE_CLASS: "DEFINE CLASS a AS b",
    END_DEFINE: "ENDDEFINE",
    CLASS_PROPERTY: "ADD OBJECT a AS b",
    CONSTRUCTOR: "CONSTRUCTOR()",
  },
  xpp: {
    XPP_CLASS: "CLASS a",
    ENDCLASS: "ENDCLASS",
    SECTION: "EXPORTED:",
    CLASS_VARIABLES: "CLASS VAR a",
    DECLARED_METHODS: "METHOD b, c",
    INLINE_METHOD: "INLINE METHOD a",
  },
};

const lineTypes = XSharpBlocks.symbolicNames.flatMap((name, type) => (name ? [type] : []));

const nameOf = (type: number): string => XSharpBlocks.symbolicNames[type]!;
const typeOf = (name: string): number => XSharpBlocks.symbolicNames.indexOf(name);
const dialectLines: Record<string, string> = Object.assign({}, ...Object.values(ownLines));
const sharedTypes = lineTypes.filter((type) => !dialectLines[nameOf(type)]);

function textOf(lines: readonly number[]): string {
  return lines
    .map(nameOf)
    .map((name) => `${samples[name] ?? dialectLines[name] ?? name.replace("_", " ")}\n`)
    .join("");
}

/** A random walk through the grammar. Once it is long enough, it takes the last alternative, which leaves a loop. */
function walk(start: ATNState, pick: (count: number) => number, lines: number[]): number[] {
  for (let state = start; !(state instanceof RuleStopState);) {
    const { transitions } = state;
    const transition = transitions[lines.length < 12 ? pick(transitions.length) : transitions.length - 1]!;
    const types = transition.label?.toArray().filter((type) => type > 0) ?? [];
    if (types.length > 0) lines.push(types[pick(types.length)]!);
    if (transition instanceof RuleTransition) walk(transition.target, pick, lines);
    state = transition instanceof RuleTransition ? transition.followState : transition.target;
  }
  return lines;
}

/** The dialect, the rule to walk, and the lines before and after. Core has no VOSTRUCT. */
const starts: [string, number, string[], string[]][] = [
  ["vulcan", XSharpBlocks.RULE_file, [], []],
  ["vulcan", XSharpBlocks.RULE_statement, ["FUNCTION"], []],
  ["vulcan", XSharpBlocks.RULE_member, ["CLASS"], ["END_CLASS"]],
  ["foxpro", XSharpBlocks.RULE_definedClass, ["SIMPLE_STATEMENT"], []],
  ["xpp", XSharpBlocks.RULE_xppClass, [], []],
];

/** Half of the programs have a line added, dropped or replaced. */
const programs = fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()))).map((numbers) => {
  const pick = (count: number): number => (count === 1 ? 0 : (numbers.next().value as number) % count);
  const [dialect, rule, before, after] = starts[pick(starts.length)]!;
  const lines = [...walk(XSharpBlocks._ATN.ruleToStartState[rule]!, pick, before.map(typeOf)), ...after.map(typeOf)];
  // Outside a DEFINE CLASS, a CONSTRUCTOR is a METHOD.
  const own = Object.keys(ownLines[dialect]!)
    .filter((name) => name !== "CONSTRUCTOR")
    .map(typeOf);
  const strays = own.length > 0 ? [...own, typeOf("END_FUNCTION"), typeOf("END_IF")] : sharedTypes;
  if (pick(2) === 0) lines.splice(pick(lines.length + 1), pick(2), ...(pick(3) ? [strays[pick(strays.length)]!] : []));
  return { dialect, lines };
});

// prettier-ignore
const listedRules = [
  "declaration", "member", "statement", "propertyAccessor", "eventAccessor", "mainProgram", "definedClass", "definedMember",
  "xppClass", "xppMember",
];

/** The first and last line of each declaration, accessor and statement of several lines; nothing after a mistake. */
function nestingByGrammar(lines: readonly number[], dialect: string): string[] | undefined {
  const tokens = [...lines, Token.EOF].map((type) => CommonToken.fromType(type, ""));
  const parser = new XSharpBlocks(new CommonTokenStream(new ListTokenSource(tokens)));
  parser.removeErrorListeners();
  parser.errorHandler = new BailErrorStrategy();
  const spans = (node: ParserRuleContext): string[] => {
    const [first, last] = [node.start!.tokenIndex + 1, (node.stop?.tokenIndex ?? 0) + 1];
    const own =
      listedRules.includes(XSharpBlocks.ruleNames[node.ruleIndex]!) && last > first ? [`${first}-${last}`] : [];
    return [...own, ...node.children.filter((child) => child instanceof ParserRuleContext).flatMap(spans)];
  };
  try {
    return spans(dialect === "foxpro" ? parser.foxFile() : dialect === "xpp" ? parser.xppFile() : parser.file()).sort();
  } catch (error) {
    if (error instanceof ParseCancellationException) return undefined;
    throw error;
  }
}

/** In the samples, or made up for a DEFINE CLASS. */
const expectedNames = ["INT", "CONSTRUCTOR", "_Args", "__AddObject"];

function nestingByBuilder(text: string, dialect): string[] | undefined {
  const unit = parse(text, { dialect });
  if (unit.diagnostics.some(({ severity }) => severity === "error" || dialect === "vulcan")) return undefined;
  const spans: string[] = [];
  JSON.stringify({ members: unit.declarations }, (key, value) => {
    // Away from its block, a line such as ELSE or GET can be a name, and in an enum any word can be a member.
    fc.pre(key !== "text" || expectedNames.includes(value) || value === value.toLowerCase());
    fc.pre(value?.form !== "enum" || !JSON.stringify(value).includes("field1"));
    if (["members", "statements", "accessors"].includes(key)) {
      for (const { start, end } of value as Span[]) {
        if (lineOf(unit, end) > lineOf(unit, start)) spans.push(`${lineOf(unit, start)}-${lineOf(unit, end)}`);
      }
    }
    return typeof value === "bigint" ? undefined : value;
  });
  return spans.sort();
}

test("the builder nests lines as XSharpBlocks.g4 says", () => {
  const accepted = new Set<number>();
  fc.assert(
    fc.property(programs, ({ dialect, lines }) => {
      const text = textOf(lines);
      // Here the grammar looks ahead to see whose END it is; the builder gives it to the inner function.
      fc.pre(!/LOCAL FUNCTION a\n[^]*LOCAL FUNCTION a => 1\nEND FUNCTION/.test(text));
      const nesting = nestingByGrammar(lines, dialect);
      expect({ text, nesting: nestingByBuilder(text, dialect) }).toEqual({ text, nesting });
      if (nesting) for (const type of lines) accepted.add(type);
    }),
    { seed: 20_240_131, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) },
  );
  expect(lineTypes.filter((type) => !accepted.has(type)).map(nameOf)).toEqual([]);
});
