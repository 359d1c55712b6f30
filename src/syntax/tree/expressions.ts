import type { Identifier, NamePart, ParameterSyntax, Span, TypeSyntax } from "./common.js";
import type { Block } from "./statements.js";

export type Literal =
  | { readonly type: "logic"; readonly value: boolean }
  /** Decoded: quotes undoubled, escapes resolved. */
  | { readonly type: "string" | "char"; readonly value: string }
  /** `digits` is as written, with `0x` or `0b` but no suffix. */
  | { readonly type: "integer"; readonly value: bigint; readonly digits: string; readonly suffix: "" | "l" | "u" }
  /** `$1.5` has the suffix `$`. `digits` is as written, without it. */
  | { readonly type: "real"; readonly digits: string; readonly suffix: "" | "s" | "d" | "m" | "$" }
  /** Year, month and day; a `dateTime` adds hours, minutes and seconds. */
  | { readonly type: "date" | "dateTime"; readonly parts: readonly number[] }
  /** Upper case, without `#`. */
  | { readonly type: "symbol"; readonly value: string }
  | { readonly type: "binary"; readonly bytes: readonly number[] }
  | { readonly type: NullLiteral };

// prettier-ignore
export type NullLiteral =
  | "nil" | "null" | "null_array" | "null_codeblock" | "null_date" | "null_object" | "null_psz" | "null_ptr"
  | "null_string" | "null_symbol" | "db_null";

/** `^` is power (also `**`) and `~` is bitwise XOR. `<>` and `#` are `!=`; `DEFAULT` is `??`. */
// prettier-ignore
export type BinaryOperator =
  | "^" | "*" | "/" | "%" | "+" | "-" | "<<" | ">>" | "<" | "<=" | ">" | ">=" | "=" | "==" | "!=" | "$" | "&" | "~" | "|"
  | "and" | "xor" | "or" | "??";

/** `^` is index-from-end. */
export type PrefixOperator = "+" | "-" | "~" | "@" | "++" | "--" | "^" | "not";

export interface Argument extends Span {
  /** Set only under /namedargs; otherwise `x := 1` is an assignment. */
  readonly name?: Identifier;
  readonly modifier?: "ref" | "out";
  /** Absent for a skipped argument, and for `OUT VAR x`, `OUT x AS T` and `OUT NULL`. `F()` has no arguments at all. */
  readonly value?: Expression;
  /** `OUT VAR x` or `OUT x AS T`. With neither this nor `value`, an `out` argument is a discard. */
  readonly declares?: { readonly name: Identifier; readonly type?: TypeSyntax };
}

export type Initializer = Span &
  (
    | { readonly kind: "objectInitializer"; readonly members: readonly MemberInitializer[] }
    /** A nested `collectionInitializer` holds the arguments of one `Add`. */
    | { readonly kind: "collectionInitializer"; readonly elements: readonly (Expression | Initializer)[] }
  );

export interface MemberInitializer {
  readonly name: Identifier;
  readonly value: Expression | Initializer;
}

export interface NamedValue {
  readonly name?: Identifier;
  readonly value: Expression;
}

export type Interpolation =
  string | { readonly value: Expression; readonly alignment?: Expression; readonly format?: string };

/** In source order; a query starts with `from`, and `into` goes on after a `select` or `group`. */
export type QueryClause = Span &
  (
    | { readonly kind: "from"; readonly name: Identifier; readonly type?: TypeSyntax; readonly source: Expression }
    | { readonly kind: "let"; readonly name: Identifier; readonly value: Expression }
    | { readonly kind: "where" | "select"; readonly value: Expression }
    | {
        readonly kind: "join";
        readonly name: Identifier;
        readonly type?: TypeSyntax;
        readonly source: Expression;
        readonly outerKey: Expression;
        readonly innerKey: Expression;
        readonly into?: Identifier;
      }
    | {
        readonly kind: "orderBy";
        readonly keys: readonly { readonly value: Expression; readonly descending: boolean }[];
      }
    | { readonly kind: "group"; readonly value: Expression; readonly key: Expression }
    | { readonly kind: "into"; readonly name: Identifier }
  );

interface Shapes {
  literal: { literal: Literal };
  interpolated: { parts: readonly Interpolation[] };
  /** Also `nameof`, `PCount`, `String2Psz` and other pseudo-functions, and DATE, ARRAY, DATETIME called with several arguments. `isMemory` is FoxPro's `m.name`, and `isOwnClass` the `::` of an Xbase++ CLASS METHOD. `asType` is what a type keyword means if no variable has its name. */
  name: { name: NamePart; alias?: string; isMemory?: true; isOwnClass?: true; asType?: TypeSyntax };
  /** A type keyword as an operand: `UsualType(u) == LONG`. Before a dot, as in `String.Empty`, it is a `name`. */
  typeKeyword: { type: TypeSyntax };
  self: object;
  super: object;
  /** No `target` in a WITH block. `::x` arrives as `SELF:x`. */
  member: { target?: Expression; separator: "." | ":"; name: NamePart };
  /** `o:&name` and `o:&(expr)`. */
  lateMember: { target?: Expression; name: Expression };
  /** `o:(expr)`. */
  memberScope: { target: Expression; operand: Expression };
  /** `SUPER(x)` and `SELF(x)` are calls of `super` and `self`. */
  call: { callee: Expression; arguments: readonly Argument[] };
  index: { target: Expression; indexes: readonly Expression[] };
  /** `target?:a:b`. The innermost target of `access` is a `conditionalReceiver`. */
  conditionalAccess: { target: Expression; access: Expression };
  conditionalReceiver: object;
  /** `(T) x` is `cast`; `INT(x)` is `conversion`; `INT(_CAST, x)` is `reinterpret`; `__CastClass(T, x)` and `PTR(T, x)` follow. */
  cast: {
    form: "cast" | "conversion" | "reinterpret" | "castClass" | "pointer";
    type: TypeSyntax;
    operand: Expression;
  };
  prefix: { operator: PrefixOperator; operand: Expression };
  postfix: { operator: "++" | "--"; operand: Expression };
  await: { operand: Expression };
  stackAlloc: { operand: Expression };
  /** No `type` means `IS NULL`. */
  is: { operand: Expression; negated: boolean; type?: TypeSyntax; variable?: Identifier };
  asType: { operand: Expression; type: TypeSyntax };
  binary: { operator: BinaryOperator; left: Expression; right: Expression };
  range: { left?: Expression; right?: Expression };
  /** `operator` is absent for `:=`. */
  assignment: { operator?: BinaryOperator; target: Expression; value: Expression };
  /** `DEFAULT(T)` and `NULL(T)`. */
  default: { type?: TypeSyntax };
  /** A gap is `undefined`. */
  arrayLiteral: { elementType?: TypeSyntax; elements: readonly (Expression | undefined)[] };
  /** The sizes of DIMENSION or LOCAL ARRAY, as the value that is assigned. An array that the target holds is resized. */
  foxArray: { sizes: readonly Expression[] };
  anonymousObject: { members: readonly NamedValue[] };
  tuple: { elements: readonly NamedValue[] };
  /** `{|a| ...}` is a `codeblock`; anything with `=>` is a `lambda`. An expression list may be empty. */
  lambda: {
    form: "codeblock" | "lambda" | "delegate";
    isAsync: boolean;
    /** Absent for `DELEGATE { ... }`. */
    parameters?: readonly ParameterSyntax[];
    body: Block | readonly Expression[];
  };
  query: { clauses: readonly QueryClause[] };
  /** Also `Handler{o, @Method()}`: the binder tells it by the type. */
  new: { type: TypeSyntax; arguments: readonly Argument[]; initializer?: Initializer };
  checked: { isChecked: boolean; operand: Expression };
  typeOf: { type: TypeSyntax };
  sizeOf: { type: TypeSyntax };
  iif: { condition: Expression; whenTrue?: Expression; whenFalse?: Expression };
  /** `_AND`, `_OR`, `_XOR` and `_NOT`. */
  bitwise: { operator: "and" | "or" | "xor" | "not"; operands: readonly Expression[] };
  /** `MEMVAR->x`, `_MEMVAR->x` and `M->x`. */
  memvar: { name: Identifier };
  /** `FIELD->x`, `cust->x`, `(area)->x`, `cust->&name`. A string is a name as written; an expression is evaluated. */
  field: { area?: string | Expression; name: string | Expression };
  /** `cust->(expr)`, `(area)->Func()`. */
  aliased: { area: string | Expression; operand: Expression };
  /** `&name` and `&(expr)`. */
  macro: { operand: Expression };
  parenthesized: { expressions: readonly Expression[] };
  argList: object;
}

export type ExpressionOf<Kind extends keyof Shapes> = Span & { readonly kind: Kind } & Readonly<Shapes[Kind]>;
export type Expression = { [Kind in keyof Shapes]: ExpressionOf<Kind> }[keyof Shapes];
