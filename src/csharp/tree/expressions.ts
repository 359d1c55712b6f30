import type { Block, Comment, Parameter } from "./statements.js";

/** Names are plain: the printer escapes keywords, and adds every parenthesis that precedence needs. */
export type TypeName =
  | { kind: "keyword"; keyword: string }
  /** A `qualifier` of `"global"` prints `global::`. A type argument that is the keyword `""` is left out, as in `List<>`. */
  | { kind: "named"; qualifier?: TypeName | "global"; name: string; typeArguments?: readonly TypeName[] }
  /** As in .NET: `int[][,]` is an array of rank 1 whose element has rank 2. */
  | { kind: "array"; element: TypeName; rank: number }
  | { kind: "pointer" | "nullable"; element: TypeName }
  | { kind: "tuple"; elements: readonly { name?: string; type: TypeName }[] }
  /** `delegate* unmanaged[convention]<...>`; the last of `types` is the result. */
  | { kind: "functionPointer"; convention?: string; types: readonly TypeName[] };

// prettier-ignore
export type BinaryOperator =
  | "*" | "/" | "%" | "+" | "-" | "<<" | ">>" | "<" | "<=" | ">" | ">=" | "==" | "!=" | "&" | "^" | "|" | "&&" | "||" | "??";

export interface Argument {
  name?: string;
  modifier?: "ref" | "out" | "in";
  value: Expression;
}

export type Interpolation = string | { value: Expression; alignment?: Expression; format?: string };

export type QueryClause = { comments?: readonly Comment[] } & (
  | { kind: "from"; type?: TypeName; name: string; source: Expression }
  | { kind: "let"; name: string; value: Expression }
  | { kind: "where" | "select"; value: Expression }
  | {
      kind: "join";
      type?: TypeName;
      name: string;
      source: Expression;
      outerKey: Expression;
      innerKey: Expression;
      into?: string;
    }
  | { kind: "orderBy"; keys: readonly { value: Expression; descending: boolean }[] }
  | { kind: "group"; value: Expression; key: Expression }
  | { kind: "into"; name: string }
);

interface Shapes {
  /** Printed as it is: a number with its suffix, `true`, `null`, `default`, `this`, `base`, `__arglist`. */
  token: { text: string };
  string: { value: string };
  char: { value: string };
  interpolated: { parts: readonly Interpolation[] };
  name: { name: string; typeArguments?: readonly TypeName[] };
  type: { type: TypeName };
  /** `?.` and `?[` extend over the rest of the chain, as in C#. */
  member: { target: Expression; name: string; typeArguments?: readonly TypeName[]; operator?: "?." | "->" };
  call: { callee: Expression; arguments: readonly Argument[] };
  index: { target: Expression; arguments: readonly Argument[]; isConditional?: boolean };
  /** No `type` prints `new(...)`; with neither `type` nor `arguments` it is an anonymous object. */
  new: { type?: TypeName; arguments?: readonly Argument[]; initializer?: readonly Expression[] };
  /** `type` is the array's own type; without it, `new[] { ... }`. */
  newArray: {
    type?: TypeName;
    sizes?: readonly Expression[];
    elements?: readonly Expression[];
    isStackAlloc?: boolean;
  };
  /** `{ a, b }` inside an initializer. */
  initializer: { elements: readonly Expression[] };
  /** `[a, b]`. */
  collection: { elements: readonly Expression[] };
  tuple: { elements: readonly Argument[] };
  /** `var x` or `int x`, after `out` or in a tuple. */
  declaration: { type: TypeName; name: string };
  cast: { type: TypeName; operand: Expression };
  prefix: {
    operator: "+" | "-" | "!" | "~" | "++" | "--" | "&" | "*" | "^" | "await" | "throw" | "ref";
    operand: Expression;
  };
  postfix: { operator: "++" | "--"; operand: Expression };
  binary: { operator: BinaryOperator; left: Expression; right: Expression };
  range: { left?: Expression; right?: Expression };
  assignment: { operator?: BinaryOperator; target: Expression; value: Expression };
  conditional: { condition: Expression; whenTrue: Expression; whenFalse: Expression };
  /** No `type` means `is null`. */
  is: { operand: Expression; negated?: boolean; type?: TypeName; name?: string };
  as: { operand: Expression; type: TypeName };
  typeOperator: { operator: "typeof" | "sizeof" | "default"; type: TypeName };
  checked: { isChecked: boolean; operand: Expression };
  /** No `parameters` prints `delegate { ... }`. */
  lambda: { isAsync?: boolean; parameters?: readonly Parameter[]; body: Block | Expression };
  query: { clauses: readonly QueryClause[] };
  /** The author's parentheses. The printer keeps them around an operator inside another operator, and drops the rest. */
  parenthesized: { operand: Expression };
}

/** `comments` follow the expression: a line comment moves to the end of its line, which then breaks. */
export type ExpressionOf<Kind extends keyof Shapes> = { kind: Kind; comments?: readonly Comment[] } & Shapes[Kind];
export type Expression = { [Kind in keyof Shapes]: ExpressionOf<Kind> }[keyof Shapes];
