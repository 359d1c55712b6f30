import type { Argument, Expression, TypeName } from "./expressions.js";

/** `text` is what follows `//` or `///`, or stands between the delimiters. A directive is the whole line. */
export interface Comment {
  readonly kind: "line" | "block" | "doc" | "blank" | "directive";
  readonly text: string;
}

export interface Commented {
  /** On lines of their own, before the node. */
  leading?: readonly Comment[];
  /** At the end of the node's last line. */
  trailing?: readonly Comment[];
  /** The X# line that the node came from, for the line map. */
  sourceLine?: number;
}

/** The comments of a pair of braces. */
export interface Braced {
  /** At the end of the line before the opening brace: `if (x) // why`. */
  opening?: readonly Comment[];
  /** On lines of their own, before the closing brace. */
  closing?: readonly Comment[];
}

export interface Block extends Commented, Braced {
  kind: "block";
  /** It is the body of a property's or an event's accessor, though it may have become a method. */
  isAccessorBody?: boolean;
  statements: readonly Statement[];
}

export interface Attribute {
  target?: string;
  type: TypeName;
  /** A named property is an `assignment`. */
  arguments: readonly Argument[];
  trailing?: readonly Comment[];
}

export interface Parameter {
  attributes?: readonly Attribute[];
  modifiers?: readonly string[];
  type?: TypeName;
  name: string;
  defaultValue?: Expression;
  comments?: readonly Comment[];
}

export interface TypeParameter {
  attributes?: readonly Attribute[];
  variance?: "in" | "out";
  name: string;
  /** `class`, `struct` and `new()` are keywords. */
  constraints?: readonly TypeName[];
}

export interface Variables {
  type: TypeName;
  variables: readonly { name: string; initializer?: Expression; fixedSize?: Expression }[];
}

/** With neither `value` nor `pattern` it is `default`. */
export interface SwitchLabel extends Commented {
  value?: Expression;
  pattern?: { type: TypeName; name?: string };
  when?: Expression;
}

export interface CatchClause {
  type?: TypeName;
  name?: string;
  when?: Expression;
  body: Block;
}

interface Shapes {
  /** `modifiers` are `const`, `using`, `await using`. */
  local: Variables & { modifiers?: readonly string[] };
  localFunction: {
    modifiers: readonly string[];
    returnType: TypeName;
    name: string;
    typeParameters?: readonly TypeParameter[];
    parameters: readonly Parameter[];
    body: Block | Expression;
  };
  expression: { expression: Expression };
  /** Flat, so that a thousand `else if`s need no recursion. */
  if: { branches: readonly { condition: Expression; body: Block; sourceLine?: number }[]; otherwise?: Block };
  while: { condition: Expression; body: Block };
  do: { body: Block; condition: Expression };
  for: { initializer?: Variables | Expression; condition?: Expression; step?: Expression; body: Block };
  foreach: { isAwait?: boolean; type: TypeName; name: string; source: Expression; body: Block };
  /** A section's statements print without braces, unless one of them is a block. */
  switch: Braced & {
    value: Expression;
    sections: readonly { labels: readonly SwitchLabel[]; statements: readonly Statement[] }[];
  };
  try: { body: Block; catches: readonly CatchClause[]; finally?: Block };
  guarded: { keyword: "using" | "await using" | "fixed" | "lock"; resource: Variables | Expression; body: Block };
  keywordBlock: { keyword: "checked" | "unchecked" | "unsafe"; body: Block };
  jump: {
    keyword: "break" | "continue" | "return" | "throw" | "yield return" | "yield break" | "goto";
    value?: Expression;
  };
  label: { name: string };
  /** Prints only its comments. */
  nothing: object;
}

export type StatementOf<Kind extends keyof Shapes> = Commented & { kind: Kind } & Shapes[Kind];
export type Statement = { [Kind in keyof Shapes]: StatementOf<Kind> }[keyof Shapes] | Block;
