import type { Constant, Event, Field, Method, NamedType, Property, Type } from "../symbols/index.js";
import type { Span } from "../syntax/tree/index.js";
import type { BoundBlock } from "./bound-statements.js";
import type { Local } from "./locals.js";
import { is, isEnum, isSystemNumber } from "./type-categories.js";

// The bound tree has .NET's meaning. What X# adds to it (index shifts, narrowing, runtime calls) is spelled out in
// nodes, so each node has the same type in X# as in the C# written for it, except for an `implicit` conversion.

// prettier-ignore
export type Operator =
  | "*" | "/" | "%" | "+" | "-" | "<<" | ">>" | "<" | "<=" | ">" | ">=" | "==" | "!=" | "&" | "^" | "|" | "&&" | "||" | "??";

export interface BoundArgument {
  readonly name?: string;
  readonly passing?: "ref" | "out";
  /** The source says OUT. Otherwise it may count on the variable keeping its value, as an OUT parameter lets it. */
  readonly isMarkedOut?: boolean;
  readonly value: Bound;
}

export interface BoundLambda {
  /** Absent for `DELEGATE { ... }`. */
  readonly parameters: readonly Local[] | undefined;
  readonly showsTypes: boolean;
  readonly isAsync: boolean;
  readonly body: BoundBlock;
  /** The body is one expression, held in a lone `return` or expression statement. */
  readonly isExpression: boolean;
  readonly returnType: Type;
}

export type BoundClause = Span &
  (
    | { readonly kind: "from"; readonly variable: Local; readonly showsType: boolean; readonly source: Bound }
    | { readonly kind: "let"; readonly variable: Local; readonly value: Bound }
    | { readonly kind: "where" | "select"; readonly value: Bound }
    | {
        readonly kind: "join";
        readonly variable: Local;
        readonly showsType: boolean;
        readonly source: Bound;
        readonly outerKey: Bound;
        readonly innerKey: Bound;
        readonly into?: Local;
      }
    | { readonly kind: "orderBy"; readonly keys: readonly { readonly value: Bound; readonly descending: boolean }[] }
    | { readonly kind: "group"; readonly value: Bound; readonly key: Bound }
    | { readonly kind: "into"; readonly variable: Local }
  );

export interface NamedBound {
  readonly name?: string;
  readonly value: Bound;
}

/** Methods of one name that are tried together, each with the construction of the type that declares it. */
export type MethodTier = readonly { readonly member: Method; readonly owner: NamedType }[];

/** No `receiver` means a static member; `qualifier` is then the type that the source named, if it named one. */
interface MemberReference {
  receiver?: Bound;
  owner: NamedType;
  qualifier?: Type;
}

interface Shapes {
  /** Its value is `constant`. `digits` keeps the author's spelling; `note` is the keyword that a number stands for. */
  literal: { digits?: string; note?: string; hasSuffix?: boolean };
  /** With the type `none` until it is converted. */
  default: object;
  interpolated: { parts: readonly (string | { value: Bound; alignment?: Bound; format?: string })[] };
  local: { local: Local };
  /** `OUT VAR x`; without a local, a discard. */
  declaration: { local?: Local; showsType: boolean };
  self: object;
  base: object;
  argList: object;
  member: MemberReference & { member: Field | Property | Event };
  /** A member that has no symbol: of DYNAMIC, of a tuple or of an anonymous type. */
  looseMember: { receiver: Bound; name: string };
  /** Found at run time. Becomes a runtime call once it is known whether it is read, assigned or called. */
  lateMember: { receiver: Bound; name: Bound };
  /** A property with parameters that is no indexer. */
  indexedProperty: MemberReference & { member: Property; arguments: readonly BoundArgument[] };
  /** A method, to be called or made a delegate. An extension method has its first argument as `receiver`. */
  method: MemberReference & { member: Method; typeArguments?: readonly Type[]; local?: Local };
  /** Before overload resolution. */
  methodGroup: {
    name: string;
    receiver?: Bound;
    qualifier?: Type;
    tiers: readonly MethodTier[];
    typeArguments?: readonly Type[];
    extensions?: () => readonly MethodTier[];
    local?: Local;
  };
  /** Before its parameter types are known. */
  unboundLambda: {
    parameterCount: number | undefined;
    declaredTypes: readonly Type[] | undefined;
    isAsync: boolean;
    /** Without `returnType`, infers it. Throws a `BindError` if the body does not fit. */
    bind: (parameterTypes: readonly Type[], returnType?: Type) => BoundLambda;
    asCodeblock: () => Bound;
  };
  lambda: { lambda: BoundLambda };
  call: { callee: Bound; arguments: readonly BoundArgument[] };
  index: { receiver: Bound; arguments: readonly BoundArgument[] };
  /** `receiver?.access`, where `access` is built on a `conditionalReceiver`. */
  conditionalAccess: { receiver: Bound; access: Bound };
  conditionalReceiver: object;
  /** `created` is the class that is instantiated, where that is not `type` itself. */
  new: { arguments: readonly BoundArgument[]; initializer?: readonly Bound[]; created?: Type };
  /** `Name = value` or `{ a, b }` inside an initializer. */
  memberInitializer: { name: string; value: Bound };
  initializer: { elements: readonly Bound[] };
  newArray: { sizes?: readonly Bound[]; elements?: readonly Bound[]; isStackAlloc?: boolean };
  anonymous: { members: readonly NamedBound[] };
  tuple: { elements: readonly NamedBound[] };
  /**
   * An `implicit` conversion is one that C# makes by itself. An `unchecked` one never throws, whatever its context.
   * One that `keepsValue` matters only where the type does, and goes when another conversion follows.
   */
  convert: { operand: Bound; form: "implicit" | "cast" | "unchecked"; keepsValue?: boolean };
  unary: { operator: "+" | "-" | "!" | "~" | "*" | "^" | "await"; operand: Bound; overflows?: boolean };
  /** `@x`, which a call may still take for an argument by reference. */
  address: { operand: Bound };
  /** `@x` of a variable that cannot move. */
  fixedAddress: { operand: Bound };
  increment: { operator: "++" | "--"; isPrefix: boolean; operand: Bound };
  /** `overflows` marks a constant that wraps around. */
  binary: { operator: Operator; left: Bound; right: Bound; overflows?: boolean };
  range: { left?: Bound; right?: Bound };
  assignment: { operator?: Operator; target: Bound; value: Bound };
  conditional: { condition: Bound; whenTrue: Bound; whenFalse: Bound };
  is: { operand: Bound; negated: boolean; tested?: Type; local?: Local };
  as: { operand: Bound };
  typeOperator: { operator: "typeof" | "sizeof"; operand: Type; isUnbound?: boolean };
  checked: { isChecked: boolean; operand: Bound };
  nameOf: { operand: Bound | Type };
  /** A call through a native function pointer. */
  pointerCall: { pointer: Bound; convention: string; arguments: readonly BoundArgument[] };
  query: { clauses: readonly BoundClause[] };
  parenthesized: { operand: Bound };
  /** Runs `before`, computes `value`, runs `after`, and gives the value. */
  sequence: { temporaries: readonly Local[]; before: readonly Bound[]; value: Bound; after: readonly Bound[] };
}

export type BoundOf<Kind extends keyof Shapes> = {
  readonly kind: Kind;
  readonly type: Type;
  readonly constant?: Constant;
  /** The last token of its source text, for the comment that may follow. */
  end?: number;
  /** Of an operation on integers: see apparent-type.ts. */
  readonly largestOperand?: Type;
  /** The source casts it to its integer type, whether or not that took a conversion. */
  readonly isCast?: boolean;
} & Readonly<Shapes[Kind]>;

export type Bound = { [Kind in keyof Shapes]: BoundOf<Kind> }[keyof Shapes];

/** The expression that C# sees, once the conversions that it makes by itself are left out. */
export function asWritten(expression: Bound): Bound {
  return expression.kind === "convert" && expression.form === "implicit" ? asWritten(expression.operand) : expression;
}

/** `expression` with its conversion spelled out, so that C# sees its exact type. */
export function pinned(expression: Bound): Bound {
  return expression.kind === "convert" && expression.form === "implicit" ? { ...expression, form: "cast" } : expression;
}

export function withoutParentheses(expression: Bound): Bound {
  return expression.kind === "parenthesized" ? withoutParentheses(expression.operand) : expression;
}

export function byValue(values: readonly Bound[]): BoundArgument[] {
  return values.map((value) => ({ value }));
}

export function literal(type: Type, constant: Constant): Bound {
  return { kind: "literal", type, constant };
}

export function readLocal(local: Local): Bound {
  return { kind: "local", type: local.type, constant: local.constant, local };
}

export function assignTo(target: Bound, value: Bound): Bound {
  return { kind: "assignment", type: target.type, target, value };
}

/** Whether evaluating it once more, or not at all, can make no difference. */
export function isRepeatable(expression: Bound): boolean {
  if (expression.constant !== undefined) return true;
  if (expression.kind === "member")
    return expression.member.kind === "field" && (!expression.receiver || isRepeatable(expression.receiver));
  if (expression.kind === "convert" || expression.kind === "parenthesized") return isRepeatable(expression.operand);
  if (expression.kind === "binary") return isRepeatable(expression.left) && isRepeatable(expression.right);
  return ["local", "self", "base", "default"].includes(expression.kind);
}

/** The expression without a conversion that only gives it X#'s type. */
export function sameValue(expression: Bound): Bound {
  const value = withoutParentheses(expression);
  return value.kind === "convert" && value.keepsValue ? value.operand : expression;
}

/** Whether C# can pass it by reference. */
export function isVariable(value: Bound): boolean {
  if (value.kind === "member")
    return value.member.kind === "field" && value.constant === undefined && !value.member.isFixedBuffer;
  if (value.kind === "index") return value.receiver.type.kind === "array" || value.receiver.type.kind === "pointer";
  if (value.kind === "local") return value.constant === undefined;
  return value.kind === "declaration" || (value.kind === "unary" && value.operator === "*");
}

/** The value, where C# accepts the expression as a `const` of its type. */
export function constantValue({ type, constant }: Bound): Constant | undefined {
  return isSystemNumber(type) || isEnum(type) || is(type, "bool") || is(type, "string") ? constant : undefined;
}
