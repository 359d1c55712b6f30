import type { Message } from "../../diagnostics/diagnostic.js";
import type { Identifier, Modifier, Signature, Span, TypeSyntax, VariableSyntax } from "./common.js";
import type { Argument, Expression } from "./expressions.js";

/**
 * `start` is the end-of-statement token of the line that opens the block. `end` is the first token after its last
 * statement: ELSE, ENDIF, the next declaration, or the end of the file.
 */
export interface Block extends Span {
  readonly kind: "block";
  readonly statements: readonly Statement[];
}

export interface Branch extends Span {
  readonly condition: Expression;
  readonly body: Block;
}

/** With neither `value` nor `pattern` it is OTHERWISE. */
export interface SwitchSection extends Span {
  readonly value?: Expression;
  readonly pattern?: { readonly name: Identifier; readonly type: TypeSyntax };
  readonly when?: Expression;
  readonly body: Block;
}

export interface CatchClause extends Span {
  readonly name?: Identifier;
  readonly type?: TypeSyntax;
  readonly when?: Expression;
  readonly body: Block;
}

export interface MemVarSyntax extends VariableSyntax {
  /** `PRIVATE &name`. */
  readonly isMacro: boolean;
}

/** Text that did not parse. Its diagnostic is already in the file's list. */
export interface Unparsed extends Span {
  readonly kind: "unparsed";
  readonly message: Message;
}

interface Shapes {
  /** `isImplied` for VAR and IMPLIED; `isUsing` for `USING VAR`. */
  local: { isStatic: boolean; isImplied: boolean; isUsing: boolean; variables: readonly VariableSyntax[] };
  deconstruction: {
    variables: readonly { readonly name: Identifier; readonly type?: TypeSyntax }[];
    value: Expression;
  };
  /** An `=>` body is an expression. */
  localFunction: {
    modifiers: readonly Modifier[];
    isProcedure: boolean;
    name: Identifier;
    signature: Signature;
    body: Block | Expression;
  };
  memvars: { form: "memvar" | "parameters" | "lparameters" | "private" | "public"; variables: readonly MemVarSyntax[] };
  fields: { names: readonly Identifier[]; area?: Identifier };
  /** IF and DO CASE. */
  if: { branches: readonly Branch[]; otherwise?: Block };
  while: { condition: Expression; body: Block };
  repeat: { body: Block; condition: Expression };
  /** `declares` is set for `FOR LOCAL` and `FOR VAR`; `counter` is then that name. */
  for: {
    declares?: { readonly isImplied: boolean; readonly type?: TypeSyntax };
    counter: Expression;
    from: Expression;
    direction: "to" | "upto" | "downto";
    to: Expression;
    step?: Expression;
    body: Block;
  };
  foreach: {
    isAwait: boolean;
    name: Identifier;
    isImplied: boolean;
    type?: TypeSyntax;
    source: Expression;
    body: Block;
  };
  switch: { value: Expression; sections: readonly SwitchSection[] };
  try: { body: Block; catches: readonly CatchClause[]; finally?: Block };
  sequence: { body: Block; recover?: { readonly variable?: Identifier; readonly body: Block }; finally?: Block };
  /** `resource` holds the variables when it declares some; the last may carry the type. */
  using: { isAwait: boolean; resource: Expression | readonly VariableSyntax[]; body: Block };
  fixed: { variables: readonly VariableSyntax[]; body: Block };
  lock: { value: Expression; body: Block };
  scope: { form: "scope" | "checked" | "unchecked" | "unsafe"; body: Block };
  with: { value: Expression; type?: TypeSyntax; body: Block };
  exit: object;
  loop: object;
  nop: object;
  break: { value?: Expression };
  throw: { value?: Expression };
  return: { value?: Expression };
  yieldReturn: { value?: Expression };
  yieldBreak: object;
  /** `?` starts a new line; `??` does not. */
  print: { newLine: boolean; values: readonly Expression[] };
  /** `DO name WITH a, b`. */
  do: { name: Identifier; arguments: readonly Argument[] };
  expressions: { expressions: readonly Expression[] };
}

/** A statement's `end` is its last end-of-statement token. */
export type StatementOf<Kind extends keyof Shapes> = Span & { readonly kind: Kind } & Readonly<Shapes[Kind]>;
export type Statement = { [Kind in keyof Shapes]: StatementOf<Kind> }[keyof Shapes] | Unparsed;
