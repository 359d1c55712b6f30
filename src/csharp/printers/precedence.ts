import type { BinaryOperator, Expression } from "../tree/index.js";

// prettier-ignore
export const Precedence = {
  Assignment: 0, Conditional: 1, Coalescing: 2, Or: 3, And: 4, BitOr: 5, BitXor: 6, BitAnd: 7, Equality: 8,
  Relational: 9, Shift: 10, Additive: 11, Multiplicative: 12, Range: 13, Unary: 14, Primary: 15,
};

// prettier-ignore
export const binaryPrecedence: Readonly<Record<BinaryOperator, number>> = {
  "??": Precedence.Coalescing, "||": Precedence.Or, "&&": Precedence.And,
  "|": Precedence.BitOr, "^": Precedence.BitXor, "&": Precedence.BitAnd,
  "==": Precedence.Equality, "!=": Precedence.Equality,
  "<": Precedence.Relational, "<=": Precedence.Relational, ">": Precedence.Relational, ">=": Precedence.Relational,
  "<<": Precedence.Shift, ">>": Precedence.Shift, "+": Precedence.Additive, "-": Precedence.Additive,
  "*": Precedence.Multiplicative, "/": Precedence.Multiplicative, "%": Precedence.Multiplicative,
};

export function withoutParentheses(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === "parenthesized") inner = inner.operand;
  return inner;
}

/** The precedence of an expression, looking through the parentheses that the X# has. */
export function precedenceOf(expression: Expression): number {
  const node = withoutParentheses(expression);
  const { kind } = node;
  if (kind === "binary") return binaryPrecedence[node.operator];
  if (kind === "token") return /^[-+]/.test(node.text) ? Precedence.Unary : Precedence.Primary;
  if (kind === "cast" || kind === "prefix") return Precedence.Unary;
  if (kind === "is" || kind === "as") return Precedence.Relational;
  if (kind === "conditional") return Precedence.Conditional;
  if (kind === "range") return Precedence.Range;
  return kind === "assignment" || kind === "lambda" || kind === "query" ? Precedence.Assignment : Precedence.Primary;
}

/**
 * Whether an operand that binds tighter than its operator still gets parentheses, because few readers
 * know the order: `a || (b && c)`, `(a + b) << c`, `(a < b) == c`, `a | (b & c)`.
 */
export function wouldPuzzle(outer: number, inner: number): boolean {
  if (inner >= Precedence.Range) return false;
  if (outer === Precedence.Or || outer === Precedence.And) return inner <= Precedence.BitAnd;
  if (outer === Precedence.Equality || outer === Precedence.Relational) return inner <= Precedence.Shift;
  return outer <= Precedence.Shift;
}

/** The sign or other symbol that an expression of unary precedence starts with. */
export function leadingSymbol(expression: Expression): string {
  const node = withoutParentheses(expression);
  if (node.kind === "prefix") return node.operator.charAt(0);
  if (node.kind === "token") return node.text.charAt(0);
  return node.kind === "collection" ? "[" : "";
}

/** After `new int[n]`, C# takes a `*` or a `?` for more of the type. */
export function endsWithArraySize(expression: Expression): boolean {
  for (let node = expression; ;) {
    if (node.kind === "binary") node = node.right;
    else if (node.kind === "cast" || node.kind === "prefix" || node.kind === "parenthesized") node = node.operand;
    else return node.kind === "newArray" && !node.elements;
  }
}

/** Whether the operator is met on the way down one side of an expression. */
function hasAtEdge(expression: Expression, side: "left" | "right", operator: "<" | ">"): boolean {
  for (let node = withoutParentheses(expression); ; node = withoutParentheses(node)) {
    if (node.kind === "binary" && node.operator.startsWith(operator)) return true;
    if (node.kind === "binary") node = node[side];
    else if (node.kind === "conditional") node = side === "left" ? node.condition : node.whenFalse;
    else if (node.kind === "assignment" && side === "right") node = node.value;
    else if (node.kind === "lambda" && side === "right" && node.body.kind !== "block") node = node.body;
    else return false;
  }
}

/**
 * In `F(a < b, c > (d))` C# reads `a<b, c>` as a generic name. Gives the positions in a list that need
 * parentheses to prevent it: those of the items that would close the bracket.
 */
export function falseGenericEnds(values: readonly Expression[]): number[] {
  const first = values.length > 1 ? values.findIndex((value) => hasAtEdge(value, "right", "<")) : -1;
  return first < 0 ? [] : values.flatMap((value, i) => (i > first && hasAtEdge(value, "left", ">") ? [i] : []));
}
