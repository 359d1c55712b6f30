import type { SourceMethod } from "../../../../binding/declarations/members/source-method.js";
import { freeName } from "../../../../binding/names/added-names.js";
import type * as cs from "../../../../csharp/tree/index.js";
import { assignedNames, declaredNames, mentionedNames } from "../../../../csharp/variables.js";
import { findAll, type Code } from "../../../../csharp/walk.js";
import type { Field, Member, Method } from "../../../../symbols/index.js";
import { enclosingMembers } from "../../../names/csharp-lookup.js";
import { hasReturn } from "./early-returns.js";

/** Tells how a constructor's C# uses the object under construction. */
export class SelfUse {
  private readonly locals: ReadonlySet<string>;

  constructor(
    private readonly method: SourceMethod,
    body: cs.Block,
  ) {
    this.locals = new Set([...method.parameters.map(({ name }) => name), ...declaredNames(body)]);
  }

  isLocal(name: string): boolean {
    return this.locals.has(name);
  }

  /** A name for a new variable, which hides no other and no member. */
  freeName(wanted: string): string {
    return freeName(wanted, (name) => this.locals.has(name) || enclosingMembers(this.method.scope, name).length > 0);
  }

  /** The instance field that an expression is. */
  fieldOf(node: cs.Expression | cs.Statement): Field | undefined {
    const member = this.memberOf(node);
    return member?.kind === "field" ? member : undefined;
  }

  fieldsIn(code: Code): Field[] {
    return [...new Set(findAll(code, (node) => [this.fieldOf(node) ?? []].flat()))];
  }

  /** Whether code does more with the object than read and assign its fields. */
  needsObject(code: Code): boolean {
    // Each `this.field` is one use of `this` that a stand-in can replace.
    const uses = findAll(code, (node) =>
      this.isSelf(node) || (node.kind === "name" && this.isNoField(node)) ? [node] : [],
    );
    const usesForFields = findAll(code, (node) => (node.kind === "member" && this.fieldOf(node) ? [node] : []));
    return uses.length > usesForFields.length;
  }

  /** The object's method, if a statement is a call of one that has no overload. */
  methodCalledBy(statement: cs.Statement): { method: Method; arguments: readonly cs.Argument[] } | undefined {
    if (statement.kind !== "expression" || statement.expression.kind !== "call") return undefined;
    const method = this.memberOf(statement.expression.callee);
    const isOnly = method?.kind === "method" && method.owner.findMembers(method.name.toLowerCase()).length === 1;
    return isOnly ? { method, arguments: statement.expression.arguments } : undefined;
  }

  private isSelf(node: cs.Expression | cs.Statement): boolean {
    return node.kind === "token" && (node.text === "this" || node.text === "base");
  }

  private isNoField(node: cs.Expression): boolean {
    const member = this.memberOf(node);
    return member !== undefined && member.kind !== "field";
  }

  private memberOf(node: cs.Expression | cs.Statement): Member | undefined {
    const isOnThis = node.kind === "member" && node.target.kind === "token" && node.target.text === "this";
    const name = isOnThis || (node.kind === "name" && !this.locals.has(node.name)) ? node.name : undefined;
    return name === undefined ? undefined : enclosingMembers(this.method.scope, name).find(({ isStatic }) => !isStatic);
  }
}

/** The statements above a constructor call, divided into those that can still run before it and those that cannot. */
export interface Prelude {
  readonly early: readonly cs.Statement[];
  readonly late: readonly cs.Statement[];
  /** As `late`, but below a RETURN of `early`. */
  readonly skippable: readonly cs.Statement[];
  /** Those of `late` and `skippable` that have effects, which X# has before the call. */
  readonly postponed: readonly cs.Statement[];
}

/** Whether it is neither `const` nor `using`. It may be a `ref` to a Clipper argument. */
export function isPlainLocal({ modifiers = [] }: cs.StatementOf<"local">): boolean {
  return modifiers.every((modifier) => modifier === "ref");
}

function overlap(a: Iterable<string>, b: ReadonlySet<string>): boolean {
  return [...a].some((name) => b.has(name));
}

function isLiteral(value: cs.Expression | undefined): boolean {
  if (value?.kind === "member") return value.target.kind === "type" && (value.name === "Nil" || value.name === "_NIL");
  if (value?.kind === "prefix") return value.operator === "-" && isLiteral(value.operand);
  return !value || value.kind === "token" || value.kind === "string" || value.kind === "char";
}

/** For a statement that only gives locals a literal or an argument: those locals. */
function inertlySet(statement: cs.Statement, self: SelfUse, parameters: ReadonlySet<string>): string[] | undefined {
  if (statement.kind === "nothing") return [];
  if (statement.kind === "local") {
    const isInert = statement.variables.every(
      ({ name, initializer }) => parameters.has(name) || isLiteral(initializer),
    );
    return isInert ? statement.variables.map(({ name }) => name) : undefined;
  }
  if (statement.kind !== "expression" || statement.expression.kind !== "assignment") return undefined;
  const { target, operator, value } = statement.expression;
  return target.kind === "name" && self.isLocal(target.name) && !operator && isLiteral(value)
    ? [target.name]
    : undefined;
}

function oneVariableEach(statement: cs.Statement): cs.Statement[] {
  if (statement.kind !== "local" || statement.variables.length === 1) return [statement];
  return statement.variables.map((variable, index, all) => ({
    ...statement,
    variables: [variable],
    leading: index === 0 ? statement.leading : undefined,
    trailing: index === all.length - 1 ? statement.trailing : undefined,
  }));
}

/** `call` is the statement with the constructor call. Gives nothing when the call needs what cannot run early. */
export function dividePrelude(
  method: SourceMethod,
  self: SelfUse,
  statements: readonly cs.Statement[],
  call: cs.Statement,
): Prelude | undefined {
  const parameters = new Set(method.declaredParameters.map(({ name }) => name));
  if (self.needsObject(call)) return undefined;
  const used = mentionedNames(call);
  const assigned = assignedNames(call);
  const early: cs.Statement[] = [];
  const late: cs.Statement[] = [];
  const postponed: cs.Statement[] = [];
  let skippable: cs.Statement[] = [];
  for (const statement of statements.flatMap(oneVariableEach).toReversed()) {
    const declared = statement.kind === "local" ? declaredNames(statement) : [];
    const isScope = statement.kind === "local" && !isPlainLocal(statement);
    if (isScope) {
      late.unshift(statement);
      if (overlap(declared, used)) early.unshift({ ...statement, leading: undefined, trailing: undefined });
    } else if (self.needsObject(statement)) {
      const locals = (names: Iterable<string>): string[] => [...names].filter((name) => self.isLocal(name));
      const writes = locals([...declared, ...assignedNames(statement)]);
      if (overlap(writes, used) || overlap(locals(mentionedNames(statement)), assigned)) return undefined;
      // Its RETURN would come too late to skip the statements below it that run early.
      if (early.length > 0 && hasReturn(statement)) return undefined;
      late.unshift(statement);
      postponed.unshift(statement);
    } else if (inertlySet(statement, self, parameters)?.every((name) => !used.has(name))) late.unshift(statement);
    else {
      if (hasReturn(statement)) {
        // One flag cannot tell which of two RETURNs was taken.
        if (hasReturn(early) && late.some((each) => postponed.includes(each))) return undefined;
        skippable = [...late.splice(0), ...skippable];
      }
      early.unshift(statement);
      for (const name of mentionedNames(statement)) used.add(name);
      for (const name of assignedNames(statement)) assigned.add(name);
    }
  }
  return { early, late, skippable, postponed };
}
