import { misplaced } from "../diagnostics/catalogue/bodies.js";
import type { Message, ReviewTopic } from "../diagnostics/diagnostic.js";
import type { SwitchName } from "../options/compiler-options.js";
import type { DialectFeatures } from "../options/dialects.js";
import type { RuntimeFeatures } from "../options/runtimes.js";
import { sameType, type NamedType, type Type } from "../symbols/index.js";
import type { Identifier } from "../syntax/tree/index.js";
import { BindError } from "./bind-error.js";
import { literal, type Bound } from "./bound.js";
import type { Findings } from "./bound-code.js";
import type { KnownTypes } from "./known-types.js";
import { isLocal, LocalScope, type DynamicVariable, type Local } from "./locals.js";
import type { NameScope } from "./names/name-scope.js";
import type { RoutineShape } from "./routine.js";
import { closestName } from "../diagnostics/suggestion.js";
import type { Category } from "./type-categories.js";

/** The routine, lambda or local function whose statements are being bound. */
export interface FunctionContext {
  /** What RETURN converts to; absent while a lambda's result is being inferred. */
  readonly resultType: Type | undefined;
  readonly returned: Bound[];
  readonly depth: number;
  loopDepth: number;
  /** A SWITCH is nearer than any loop. */
  isInSwitch?: boolean;
  isIterator: boolean;
}

/** The state of binding one body or initializer. The rules are functions in `expressions/` and `statements/`. */
export class Binder {
  scope: NameScope;
  locals = new LocalScope();
  function: FunctionContext;
  /** The first token of what is being bound: where a problem is reported, and where switches are looked up. */
  at = 0;
  withTarget: Bound | undefined;
  conditionalReceiver: Bound | undefined;
  isInDefine = false;
  /** Set while binding text of another place, such as a default value: its positions mean nothing here. */
  isElsewhere = false;
  /** A delegate is being assigned, so a bare method name is no undeclared variable. */
  expectsDelegate = false;
  /** Whether the call being bound stores or shows the text of a codeblock that it is given, if that is known. */
  keepsBlockText: boolean | undefined;
  /** How often something that may be a field of a work area has been named. */
  fieldUses = 0;
  usesMemVarScope = false;
  pszScope: Local | undefined;
  argumentArray: Local | undefined;
  readsArgumentArray = false;
  /** How often a local that is no parameter has been named. */
  variableUses = 0;
  readonly allLocals: Local[] = [];
  readonly warnings: { readonly at: number; readonly message: Message }[] = [];
  readonly reviews: { readonly at: number; readonly topic: ReviewTopic }[] = [];
  readonly types: KnownTypes;
  readonly dialect: DialectFeatures;
  readonly runtime: RuntimeFeatures;
  /** Short for `dialect.hasRuntimeTypes`. */
  readonly hasRuntime: boolean;
  private readonly isCaseSensitive: boolean;

  constructor(readonly routine: RoutineShape) {
    const { program } = routine.scope;
    this.scope = routine.scope;
    this.types = program.types;
    this.hasRuntime = program.dialect.hasRuntimeTypes;
    this.dialect = program.dialect;
    this.runtime = program.runtime;
    this.isCaseSensitive = program.options.switches.cs;
    this.function = newFunction(undefined, 0);
  }

  /** For when the binding is done. */
  get findings(): Findings {
    const { routine: shape, at: start, allLocals: locals, warnings, reviews } = this;
    return { shape, start, locals, warnings, reviews };
  }

  has(name: SwitchName): boolean {
    return this.scope.switchAt(name, this.at);
  }

  type(category: Category): NamedType {
    return this.types.of(category);
  }

  integer(value: number | bigint): Bound {
    return literal(this.type("int"), BigInt(value));
  }

  text(value: string): Bound {
    return literal(this.type("string"), value);
  }

  fail(message: Message, at = this.at): never {
    throw new BindError(at, message);
  }

  reject(problem: string, at = this.at): never {
    return this.fail(misplaced(problem), at);
  }

  warn(message: Message): void {
    this.warnings.push({ at: this.at, message });
  }

  review(topic: ReviewTopic): void {
    this.reviews.push({ at: this.at, topic });
  }

  key(name: string): string {
    const lower = name.toLowerCase();
    // VALUE is a keyword, which /cs does not touch.
    return this.isCaseSensitive && lower !== "value" ? name : lower;
  }

  findLocal(name: string): Local | DynamicVariable | undefined {
    return this.locals.find(this.key(name));
  }

  suggest(name: string): string | undefined {
    return closestName(
      name,
      this.allLocals.filter(({ role }) => role !== "temporary").map((local) => local.name),
    );
  }

  declare(name: Identifier | string, type: Type, role: Local["role"] = "variable"): Local {
    const text = typeof name === "string" ? name : name.text;
    const local = this.temporary(text, type, role);
    this.locals.add(this.key(text), local);
    return local;
  }

  /** Declares a LOCAL, which both branches of an #ifdef may do. */
  declareOnce(name: Identifier, type: Type, role: Local["role"]): Local {
    const twin = this.locals.own(this.key(name.text));
    return twin && isLocal(twin) && twin.role === role && sameType(twin.type, type)
      ? twin
      : this.declare(name, type, role);
  }

  /** Memory variables are not bound to the block that declares them. */
  declareForRoutine(variable: DynamicVariable): void {
    let scope = this.locals;
    while (scope.parent) scope = scope.parent;
    scope.add(this.key(variable.name), variable);
  }

  /** A local that the source cannot name. */
  temporary(name: string, type: Type, role: Local["role"] = "temporary"): Local {
    const local: Local = { name, type, role, depth: this.function.depth };
    this.allLocals.push(local);
    return local;
  }

  inScope<Result>(bind: () => Result, parent = this.locals): Result {
    const outer = this.locals;
    this.locals = new LocalScope(parent);
    try {
      return bind();
    } finally {
      this.locals = outer;
    }
  }

  inFunction<Result>(context: FunctionContext, bind: () => Result, parent = this.locals): Result {
    const { function: outer, at } = this;
    this.function = context;
    try {
      return this.inScope(bind, parent);
    } finally {
      this.function = outer;
      this.at = at;
    }
  }
}

export function newFunction(resultType: Type | undefined, depth: number): FunctionContext {
  return { resultType, depth, returned: [], loopDepth: 0, isIterator: false };
}
