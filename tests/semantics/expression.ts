import type { IntegerType } from "./integers.js";

export const variables = { b: "Byte", si: "Int16", w: "UInt16", n: "Int32", dw: "UInt32", big: "Int64" } as const;
export type Variable = keyof typeof variables;
export type Values = Record<Variable, bigint>;

export const keywords: Partial<Record<IntegerType, string>> = {
  Byte: "BYTE",
  Int16: "SHORT",
  UInt16: "WORD",
  Int32: "INT",
  UInt32: "DWORD",
  Int64: "INT64",
};

export type Expression =
  | { kind: "literal"; value: bigint; suffix: "" | "U" | "L" }
  | { kind: "logic"; value: boolean }
  | { kind: "variable"; name: Variable }
  | { kind: "unary"; operator: "-" | "+" | "~" | "!"; operand: Expression }
  | { kind: "binary"; operator: string; left: Expression; right: Expression }
  | { kind: "power"; left: Expression; right: Expression }
  | { kind: "iif"; condition: Expression; whenTrue: Expression; whenFalse: Expression }
  | { kind: "cast"; form: "parentheses" | "function" | "_CAST"; type: IntegerType; operand: Expression }
  | { kind: "assignment"; operator: string; name: Variable; value: Expression }
  | { kind: "step"; operator: "++" | "--"; isPrefix: boolean; name: Variable };

export const comparisons = ["<", "<=", ">", ">=", "=", "==", "!=", "<>"];

/** Loosest first. */
const levels = [
  ["assignment"],
  [".OR."],
  [".XOR."],
  [".AND."],
  ["!"],
  ["|"],
  ["~"],
  ["&"],
  comparisons,
  [">>"],
  ["<<"],
  ["+", "-"],
  ["*", "/", "%"],
  ["^"],
  ["prefix"],
  ["postfix"],
  ["cast"],
  ["primary"],
];
const level = (operator: string): number => levels.findIndex((each) => each.includes(operator));

/** The text, and how tightly it binds. */
function layout(node: Expression): [string, string] {
  switch (node.kind) {
    case "literal":
      return [`${node.value}${node.suffix}`, "primary"];
    case "logic":
      return [node.value ? "TRUE" : "FALSE", "primary"];
    case "variable":
      return [node.name, "primary"];
    case "unary": {
      const binding = node.operator === "!" ? "!" : "prefix";
      return [`${node.operator} ${sourceOf(node.operand, level(binding))}`, binding];
    }
    case "binary": {
      const own = level(node.operator);
      return [`${sourceOf(node.left, own)} ${node.operator} ${sourceOf(node.right, own + 1)}`, node.operator];
    }
    case "power":
      return [`INT64(${layout({ ...node, kind: "binary", operator: "^" })[0]})`, "primary"];
    case "iif":
      return [
        `IIF(${[node.condition, node.whenTrue, node.whenFalse].map((each) => sourceOf(each)).join(", ")})`,
        "primary",
      ];
    case "cast":
      if (node.form === "parentheses")
        return [`(${keywords[node.type]}) ${sourceOf(node.operand, level("cast"))}`, "cast"];
      return [`${keywords[node.type]}(${node.form === "_CAST" ? "_CAST, " : ""}${sourceOf(node.operand)})`, "primary"];
    case "assignment":
      return [`${node.name} ${node.operator}= ${sourceOf(node.value, 0)}`, "assignment"];
    case "step":
      return node.isPrefix ? [node.operator + node.name, "prefix"] : [node.name + node.operator, "postfix"];
  }
}

/** X# with only the parentheses that its precedence needs. An assignment gets them, or it would name an argument. */
export function sourceOf(node: Expression, tightest = 1): string {
  const [text, binding] = layout(node);
  return level(binding) < tightest ? `(${text})` : text;
}
