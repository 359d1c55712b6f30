import type { Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import { hasStandardCast } from "../conversions/standard.js";
import { namesChangedIn } from "../declarations/routines/changed-names.js";
import { forEachNode } from "../declarations/routines/constructor-calls.js";
import type { Local } from "../locals.js";
import { isNil } from "../runtime-calls.js";
import { categoryOf, is, isRuntimeType, underlying } from "../type-categories.js";
import { visitExpression } from "../walk.js";

// Whether an expression can be evaluated later, or again, instead of being kept in a temporary.

/** What running some code may change. */
export interface Effects {
  /** The locals that it assigns by name. */
  readonly locals: ReadonlySet<Local>;
  /** It calls the program's code or assigns to something other than a local, so any field may change. */
  readonly reachesFields: boolean;
}

export const noEffects: Effects = { locals: new Set(), reachesFields: false };

/** Those of a getter, or of any other call whose arguments assign nothing. */
export const effectsOfCall: Effects = { locals: new Set(), reachesFields: true };

function changedByClosures({ body }: Binder): ReadonlySet<string> {
  if (body.changedByClosures) return body.changedByClosures;
  const names: string[] = [];
  for (const root of body.syntax)
    forEachNode(root, (node) => {
      if (node.kind === "lambda" || node.kind === "localFunction") names.push(...namesChangedIn(node));
    });
  return (body.changedByClosures = new Set(names));
}

/** Whether code that does not name this local can change it. */
function isShared(binder: Binder, local: Local): boolean {
  if (local.role === "temporary") return false;
  if (local.role === "static" || local.isAddressed || (local.passing ?? "value") !== "value") return true;
  if (local.isCaptured && local.isAssigned) return true;
  // A closure further down, which is not bound yet, may have been stored by an earlier pass of a loop.
  return changedByClosures(binder).has(local.name.toLowerCase());
}

/** A parameter that is passed IN, or a read-only field outside the constructors of its own class. */
export function isReadOnlyVariable({ routine, scope }: Binder, value: Bound): boolean {
  if (value.kind === "local") return value.local.passing === "in";
  if (value.kind !== "member" || value.member.kind !== "field" || !value.member.isReadOnly) return false;
  return routine.form !== "constructor" || value.member.owner !== scope.container;
}

/** The program cannot declare operators for such a type. */
function isBuiltIn(type: Type): boolean {
  return categoryOf(underlying(type)) !== undefined || type.kind === "pointer" || type.kind === "null";
}

/** The operands of a node that only computes with them. Nothing for any other node. */
function operandsOf(binder: Binder, node: Bound): readonly Bound[] | undefined {
  const ifBuiltIn = (operands: readonly Bound[]): readonly Bound[] | undefined =>
    isBuiltIn(node.type) && operands.every(({ type }) => isBuiltIn(type)) ? operands : undefined;
  switch (node.kind) {
    case "literal":
    case "default":
    case "self":
    case "base":
    case "conditionalReceiver":
      return [];
    case "parenthesized":
      return [node.operand];
    case "convert": {
      const isRuntimeOrStandard =
        isRuntimeType(node.type) || hasStandardCast(binder.types, node.operand.type, node.type);
      return isRuntimeOrStandard ? [node.operand] : ifBuiltIn([node.operand]);
    }
    case "unary":
      return node.operator === "*" || node.operator === "await" ? undefined : ifBuiltIn([node.operand]);
    case "binary":
      return ifBuiltIn([node.left, node.right]);
    case "new":
      return is(node.type, "symbol") ? node.arguments.map(({ value }) => value) : undefined;
    default:
      return undefined;
  }
}

/** Whether the node itself changes nothing, whatever its children do. */
function onlyReads(binder: Binder, node: Bound): boolean {
  if (node.kind === "member") return node.member.kind === "field" || isNil(node);
  if (node.kind === "index") return node.receiver.type.kind === "array" || is(node.receiver.type, "array");
  const isPassive = ["local", "conditional", "newArray", "methodGroup", "sequence"].includes(node.kind);
  return isPassive || operandsOf(binder, node) !== undefined;
}

function changedBy(node: Bound): readonly Bound[] {
  if (node.kind === "assignment")
    return node.target.kind === "tuple" ? node.target.elements.map(({ value }) => value) : [node.target];
  if (node.kind === "increment" || node.kind === "address") return [node.operand];
  return "arguments" in node ? node.arguments.filter(({ passing }) => passing).map(({ value }) => value) : [];
}

/** `others`, and those of evaluating `code`. */
export function effectsOf(binder: Binder, code: readonly Bound[], others = noEffects): Effects {
  const locals = new Set(others.locals);
  let { reachesFields } = others;
  const enter = (node: Bound): void => {
    const targets = changedBy(node);
    for (const target of targets) if (target.kind === "local") locals.add(target.local);
    const changesOnlyLocals =
      (node.kind === "assignment" || node.kind === "increment") &&
      targets.every((target) => target.kind === "local" && isBuiltIn(target.type) && !isShared(binder, target.local));
    reachesFields ||= !changesOnlyLocals && !onlyReads(binder, node);
  };
  for (const expression of code) visitExpression(expression, { expression: { enter } });
  return { locals, reachesFields };
}

/** Whether `value` has no effects of its own, and is the same before and after code with these effects. */
export function isUnaffected(binder: Binder, value: Bound, effects: Effects): boolean {
  if (value.constant !== undefined || isNil(value)) return true;
  if (value.kind === "local")
    return !effects.locals.has(value.local) && !(effects.reachesFields && isShared(binder, value.local));
  if (value.kind === "member" && value.member.kind === "field") {
    const isFixed = isReadOnlyVariable(binder, value);
    return (isFixed || !effects.reachesFields) && (!value.receiver || isUnaffected(binder, value.receiver, effects));
  }
  return operandsOf(binder, value)?.every((operand) => isUnaffected(binder, operand, effects)) ?? false;
}
