import { withoutParentheses, type Bound, type BoundArgument, type BoundOf } from "../../binding/bound.js";
import { step } from "../../binding/conversions/steps.js";
import { accessLate } from "../../binding/expressions/late-members.js";
import { is } from "../../binding/type-categories.js";
import { sameType, type Type } from "../../symbols/index.js";
import type { Hooks } from "../../traversal/steps.js";
import { Absence } from "../facts.js";
import { isUntyped } from "../gather/terms.js";
import { isSourceMember } from "../keys.js";
import { lateAccessOf } from "../late-access.js";
import { plainClassOf, runtimeCallee, wrappedIn } from "../typed-values.js";
import { callArguments, constructorArguments, hasWrapper, typedOverload } from "./arguments.js";
import type { Changes } from "./changes.js";
import { objectBehind, simplifyConversion, simplifyTypeTest } from "./conversions.js";
import { directAccess } from "./direct-access.js";
import { integerIn, nullTest, simplifyBinary, simplifyEquality, simplifyUnary } from "./operators.js";

/** Changes expressions from the leaves up. */
export class ExpressionChanger implements Hooks<Bound> {
  /** The late-bound accesses that became direct, as they were bound. */
  readonly madeDirect: Bound[] = [];
  /** The nodes around the one that is being changed, as they were bound. */
  private readonly path: Bound[] = [];

  constructor(private readonly changes: Changes) {}

  readonly enter = (node: Bound): void => void this.path.push(node);

  readonly leave = (node: Bound): Bound => {
    const original = this.path.pop() as Bound;
    const changed = this.change(node, original);
    if (changed !== node && changed.end === undefined && node.end !== undefined) changed.end = node.end;
    this.changes.replaces(changed, original);
    return changed;
  };

  /** `node` is a USUAL that now has `type`. */
  private retyped(node: Bound, type: Type | undefined): Bound {
    if (!type || !is(node.type, "usual") || is(type, "usual")) return node;
    const typed = { ...node, type };
    return is(type, "void") ? typed : this.changes.wrap(typed);
  }

  private change(node: Bound, original: Bound): Bound {
    const { changes } = this;
    switch (node.kind) {
      case "local":
        return this.retyped(node, node.local.type);
      case "member":
        return this.retyped(node, isSourceMember(node.member) ? node.member.inferredType : undefined);
      case "call":
        return this.call(node, original);
      case "new":
        return this.creation(node, original as BoundOf<"new">);
      default:
        return node === original ? node : this.afterOperands(node, original, changes);
    }
  }

  private afterOperands(node: Bound, original: Bound, changes: Changes): Bound {
    switch (node.kind) {
      case "convert":
        return simplifyConversion(changes, node, original as BoundOf<"convert">);
      case "binary":
        return simplifyBinary(changes, node, changes.factOf(original));
      case "unary":
        return simplifyUnary(changes, node, changes.factOf(original));
      case "is":
      case "as":
        return simplifyTypeTest(changes, node);
      case "assignment":
        return this.assignment(node);
      case "increment": {
        const operand = changes.inside(node.operand);
        return operand ? changes.wrap({ ...node, type: operand.type, operand }) : node;
      }
      case "index":
        return this.index(node, original);
      case "conditional":
        return this.conditional(node);
      case "parenthesized": {
        const operand = changes.inside(node.operand);
        return operand ? changes.wrap({ ...node, type: operand.type, operand }) : node;
      }
      case "sequence":
        return this.sequence(node);
      default:
        return node;
    }
  }

  private call(node: BoundOf<"call">, original: Bound): Bound {
    const { changes } = this;
    const { callee } = node;
    if (callee.kind !== "method") return node;
    const late = lateAccessOf(node);
    const parent = late && this.path.findLast(({ kind }) => kind !== "parenthesized");
    const direct = late && directAccess(changes, late, original, parent);
    if (direct) {
      this.madeDirect.push(original);
      return changes.piece.unread.has(original) || is(direct.type, "usual") ? direct : changes.wrap(direct);
    }
    const object = late && changes.inside(late.receiver);
    if (object && plainClassOf(object.type) && runtimeCallee(node) !== "Send")
      return this.onObject(node, callee, object);
    const simpler = hasWrapper(changes, node.arguments) ? this.runtimeCall(node, callee) : undefined;
    if (simpler) return simpler;
    const values = callArguments(changes, node, callee, (original as BoundOf<"call">).arguments);
    const call = values === node.arguments ? node : { ...node, arguments: values };
    return this.retyped(call, isSourceMember(callee.member) ? callee.member.inferredType : undefined);
  }

  /** A late-bound access takes an object as it is. */
  private onObject(node: BoundOf<"call">, callee: BoundOf<"method">, receiver: Bound): Bound {
    const [, name, ...rest] = callArguments(this.changes, node, callee) as [
      BoundArgument,
      BoundArgument,
      ...BoundArgument[],
    ];
    if (callee.member.name === "LateCall") return { ...node, arguments: [{ value: receiver }, name, ...rest] };
    const member = { kind: "lateMember", type: node.type, receiver, name: name.value } as const;
    return rest[0] ? accessLate(this.changes.binder, member, rest[0].value) : accessLate(this.changes.binder, member);
  }

  private runtimeCall(node: BoundOf<"call">, callee: BoundOf<"method">): Bound | undefined {
    const object = objectBehind(this.changes, node);
    if (object) return this.changes.box(object);
    const name = runtimeCallee(node)?.replace(/^__/, "");
    if (name === "IsNil") return nullTest(this.changes, node.arguments[0]?.value as Bound, "==");
    if (name !== "InexactEquals" && name !== "InexactNotEquals")
      return name === undefined ? undefined : typedOverload(this.changes, node, callee);
    return simplifyEquality(this.changes, node, name === "InexactEquals" ? "==" : "!=");
  }

  private creation(node: BoundOf<"new">, original: BoundOf<"new">): Bound {
    const { changes } = this;
    if (node.type.kind !== "named" || node.created || is(node.type, "usual")) return node;
    if (is(node.type, "array") && node.initializer?.some((element) => changes.isWrapper(element)))
      return { ...node, initializer: node.initializer.map((element) => changes.loosened(element)) };
    const values = constructorArguments(changes, node.type, node.arguments, original.arguments);
    return values === node.arguments ? node : { ...node, arguments: values };
  }

  private assignment(node: BoundOf<"assignment">): Bound {
    const { changes } = this;
    const { operator, value } = node;
    const target = changes.inside(node.target);
    if (!target) return isUntyped(node.target.type) ? { ...node, value: changes.loosened(value) } : node;
    const { type } = target;
    return changes.wrap({
      ...node,
      type,
      target,
      value: operator ? this.operand(value, type) : changes.asType(value, type),
    });
  }

  /** The right side of `+=` and its kin. As a USUAL, it makes C# use USUAL's operator. */
  private operand(value: Bound, type: Type): Bound {
    const typed = wrappedIn(value);
    if (typed && is(type, "string") && is(typed.type, "string")) return typed;
    if (typed && is(type, "date") && is(typed.type, "int")) return typed;
    const integer = is(type, "int") ? integerIn(value) : undefined;
    if (integer) return step(integer, type, is(integer.type, "uint") ? "cast" : "implicit");
    return value.kind === "convert" ? { ...value, form: "cast" } : value;
  }

  private index(node: BoundOf<"index">, original: Bound): Bound {
    const { changes } = this;
    const { piece, solution } = changes;
    const array = changes.inside(node.receiver);
    if (!array || !is(array.type, "array") || !node.arguments.every(({ value }) => is(value.type, "int"))) return node;
    const mayBeNull = (changes.factOf(node.receiver).absences & Absence.value) !== 0;
    const isSeen = mayBeNull && solution.showsMissingObjects(piece.builder.graph, piece.zones.get(original) ?? 0);
    return isSeen ? node : { ...node, receiver: array };
  }

  private sequence(node: BoundOf<"sequence">): Bound {
    const { changes } = this;
    const [before, after] = [node.before, node.after].map((steps) => steps.map((each) => changes.inside(each) ?? each));
    const typed = changes.inside(node.value);
    const value = typed ?? node.value;
    const changed: Bound = { ...node, type: value.type, before: before ?? [], value, after: after ?? [] };
    return typed ? changes.wrap(changed) : changed;
  }

  private conditional(node: BoundOf<"conditional">): Bound {
    const { changes } = this;
    if (!changes.isWrapper(node.whenTrue) && !changes.isWrapper(node.whenFalse)) return node;
    const [whenTrue, whenFalse] = [wrappedIn(node.whenTrue), wrappedIn(node.whenFalse)];
    if (!whenTrue || !whenFalse || !sameType(whenTrue.type, whenFalse.type)) return node;
    const isKept = [whenTrue, whenFalse].every((arm) => withoutParentheses(arm).kind !== "convert");
    const canWrap = isKept && (plainClassOf(whenTrue.type) !== undefined || !is(whenTrue.type, "object"));
    return canWrap ? changes.wrap({ ...node, type: whenTrue.type, whenTrue, whenFalse }) : node;
  }
}
