import { misplaced } from "../diagnostics/catalogue/bodies.js";
import type { Message, ReviewTopic } from "../diagnostics/diagnostic.js";
import { closestName } from "../diagnostics/suggestion.js";
import type { SwitchName } from "../options/compiler-options.js";
import type { DialectFeatures } from "../options/dialects.js";
import type { RuntimeFeatures } from "../options/runtimes.js";
import { sameType, type NamedType, type Type } from "../symbols/index.js";
import type { Block, Expression, Identifier } from "../syntax/tree/index.js";
import { BindError } from "./bind-error.js";
import type { BodyRecord } from "./body-record.js";
import { literal, type Bound } from "./bound.js";
import type { Findings } from "./bound-code.js";
import type { BoundBlock } from "./bound-statements.js";
import { newFunction, type Context, type FunctionContext } from "./context.js";
import type { KnownTypes } from "./known-types.js";
import { isLocal, LocalScope, type DynamicVariable, type Local } from "./locals.js";
import type { NameScope } from "./names/name-scope.js";
import type { RoutineShape } from "./routine.js";
import type { Category } from "./type-categories.js";

/** How a rule binds the parts of its construct. The rules thus need not import the switches that call them. */
export interface Dispatch {
  expression(binder: Binder, syntax: Expression): Bound;
  value(binder: Binder, syntax: Expression): Bound;
  statements(binder: Binder, block: Block): BoundBlock;
}

/** Binds code in one context, and never changes. The rules are functions in `expressions/` and `statements/`. */
export class Binder {
  readonly routine: RoutineShape;
  readonly scope: NameScope;
  readonly types: KnownTypes;
  readonly dialect: DialectFeatures;
  readonly runtime: RuntimeFeatures;
  /** Short for `dialect.hasRuntimeTypes`. */
  readonly hasRuntime: boolean;
  private readonly isCaseSensitive: boolean;

  constructor(
    private readonly dispatch: Dispatch,
    readonly body: BodyRecord,
    readonly context: Context,
  ) {
    const { program } = body.routine.scope;
    this.routine = body.routine;
    this.scope = context.scope;
    this.types = program.types;
    this.hasRuntime = program.dialect.hasRuntimeTypes;
    this.dialect = program.dialect;
    this.runtime = program.runtime;
    this.isCaseSensitive = program.options.switches.cs;
  }

  get at(): number {
    return this.body.at;
  }

  get locals(): LocalScope {
    return this.context.locals;
  }

  get function(): FunctionContext {
    return this.context.function;
  }

  /** For when the binding is done. */
  get findings(): Findings {
    const { routine: shape, at: start, locals, warnings, reviews, hasCodeblocks, mayTurnOnSoftSeek } = this.body;
    return { shape, start, locals, warnings, reviews, hasCodeblocks, mayTurnOnSoftSeek };
  }

  with(changes: Partial<Context>): Binder {
    return new Binder(this.dispatch, this.body, { ...this.context, ...changes });
  }

  /** A binder whose declarations this one does not see. */
  inScope(): Binder {
    return this.with({ locals: new LocalScope(this.locals) });
  }

  /** A binder for the body of a lambda or local function. */
  inFunction(resultType: Type | undefined): Binder {
    return this.with({
      locals: new LocalScope(this.locals),
      function: newFunction(resultType, this.function.depth + 1),
      isInLoop: false,
      isInSwitch: false,
      expectsDelegate: false,
    });
  }

  /** Binds an expression that may yet be read, assigned or indexed. */
  bindExpression(syntax: Expression): Bound {
    return this.dispatch.expression(this, syntax);
  }

  /** Binds an expression that is read. */
  bindValue(syntax: Expression): Bound {
    return this.dispatch.value(this, syntax);
  }

  /** Binds a block in a scope of its own. */
  bindBlock(block: Block): BoundBlock {
    return this.inScope().bindStatements(block);
  }

  bindStatements(block: Block): BoundBlock {
    return this.dispatch.statements(this, block);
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
    this.body.warnings.push({ at: this.at, message });
  }

  review(topic: ReviewTopic): void {
    this.body.reviews.push({ at: this.at, topic });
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
      this.body.locals.filter(({ role }) => role !== "temporary").map((local) => local.name),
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
    this.body.locals.push(local);
    return local;
  }
}
