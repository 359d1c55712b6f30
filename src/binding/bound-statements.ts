import type { Message } from "../diagnostics/diagnostic.js";
import type { Method, Type } from "../symbols/index.js";
import type { Span } from "../syntax/tree/index.js";
import type { Bound, BoundArgument } from "./bound.js";
import type { Local } from "./locals.js";

/** `span` is absent for a block that the source does not have. */
export interface BoundBlock {
  readonly statements: readonly BoundStatement[];
  readonly span?: Span;
  /** What a function returns if control reaches the end of this, its body. */
  readonly fallback?: Bound;
  /** Of a SWITCH section: its statements declare a name, perhaps inside an expression. */
  readonly declares?: boolean;
}

export interface BoundVariable {
  readonly local: Local;
  readonly initializer?: Bound;
  /** What a switch starts it with. It is written only if the program may read it. */
  readonly startValue?: Bound;
  /** The source left the type to be inferred. */
  readonly isImplied?: boolean;
}

export interface BoundSection {
  readonly span: Span;
  readonly value?: Bound;
  readonly pattern?: { readonly type: Type; readonly local?: Local };
  readonly when?: Bound;
  readonly body: BoundBlock;
}

export interface BoundCatch {
  readonly type?: Type;
  readonly local?: Local;
  readonly when?: Bound;
  readonly body: BoundBlock;
}

interface Shapes {
  locals: { variables: readonly BoundVariable[]; isUsing?: boolean };
  localFunction: {
    local: Local;
    method: Method;
    parameters: readonly Local[];
    defaults: readonly (Bound | undefined)[];
    isAsync: boolean;
    body: BoundBlock;
    isExpression: boolean;
  };
  expressions: { expressions: readonly Bound[] };
  /** `SUPER(...)` or `SELF(...)`. */
  constructorCall: {
    isBase: boolean;
    constructor: Method;
    arguments: readonly BoundArgument[];
    usesLocals: boolean;
    /** As in a `sequence`: what passing by reference needs around the call. */
    temporaries: readonly Local[];
    before: readonly Bound[];
    after: readonly Bound[];
  };
  if: {
    branches: readonly { readonly condition: Bound; readonly body: BoundBlock; readonly span?: Span }[];
    otherwise?: BoundBlock;
  };
  while: { condition: Bound; body: BoundBlock };
  do: { body: BoundBlock; condition: Bound };
  for: { initializer: BoundVariable | Bound; condition: Bound; step: Bound; body: BoundBlock };
  foreach: { isAwait: boolean; variable: BoundVariable; source: Bound; body: BoundBlock };
  switch: { value: Bound; sections: readonly BoundSection[]; headerEnd: number };
  try: { body: BoundBlock; catches: readonly BoundCatch[]; finally?: BoundBlock };
  guarded: {
    form: "using" | "await using" | "fixed" | "lock";
    resource: Bound | readonly BoundVariable[];
    body: BoundBlock;
  };
  scope: { form: "scope" | "checked" | "unchecked" | "unsafe"; body: BoundBlock };
  /** `before` are effects that the jump cannot carry, such as a value returned from a VOID routine. */
  jump: {
    form: "break" | "continue" | "return" | "throw" | "yield return" | "yield break";
    value?: Bound;
    before?: readonly Bound[];
  };
  /** A statement with no effect: NOP, FIELD, MEMVAR. `isShown` keeps its text as a comment. */
  nothing: { isShown?: boolean };
  /** `error` is what binding threw; without it, `message` is a syntax error that is already reported. */
  failed: { error?: unknown; message?: Message };
}

export type BoundStatementOf<Kind extends keyof Shapes> = {
  readonly kind: Kind;
  span?: Span;
  /** The declaration that has moved here, whose comment comes along. */
  readonly movedFrom?: Span;
} & Readonly<Shapes[Kind]>;
export type BoundStatement = { [Kind in keyof Shapes]: BoundStatementOf<Kind> }[keyof Shapes];

export function prefixed(statements: readonly BoundStatement[], block: BoundBlock): BoundBlock {
  return { span: block.span, statements: [...statements, ...block.statements] };
}

export function evaluate(...expressions: readonly Bound[]): BoundStatement {
  return { kind: "expressions", expressions };
}
