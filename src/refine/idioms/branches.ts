import { asWritten, type Bound, type BoundOf } from "../../binding/bound.js";
import type { BoundBlock, BoundStatement, BoundStatementOf } from "../../binding/bound-statements.js";
import type { Local } from "../../binding/locals.js";
import { ancestry } from "../../binding/member-lookup.js";
import { is, isEnum, isInteger } from "../../binding/type-categories.js";
import { isReferenceType, sameType, type Type } from "../../symbols/index.js";
import type { Refined } from "../refined-code.js";
import { bare, isSameVariable, unwrappedUsual } from "./same-value.js";
import { hasCommentsInside } from "./source-trivia.js";

type If = BoundStatementOf<"if">;

function hasOwnEquality({ shape }: Refined, type: Type): boolean {
  const owners = ancestry(shape.scope.program.types, type);
  return !is(type, "string") && owners.some(({ definition }) => definition.findMembers("op_equality").length > 0);
}

/** Whether `!=` is the opposite of `==` for this operand, as it is not for a USUAL or a FLOAT. */
function comparesPlainly(code: Refined, operand: Bound): boolean {
  const { type } = bare(operand);
  if (isInteger(type) || isEnum(type) || is(type, "bool") || type.kind === "null" || type.kind === "pointer")
    return true;
  return type.kind === "named" && isReferenceType(type) && !hasOwnEquality(code, type);
}

function negated(code: Refined, condition: Bound): Bound | undefined {
  const test = bare(condition);
  // In FoxPro, .NULL. and its negation are both not true.
  const canBeUsual = !code.shape.scope.program.dialect.hasLogicalNil;
  if (!is(test.type, "bool") && !(canBeUsual && is(test.type, "usual"))) return undefined;
  if (test.kind === "unary" && test.operator === "!" && is(bare(test.operand).type, "bool")) return test.operand;
  const isEquality = test.kind === "binary" && (test.operator === "==" || test.operator === "!=");
  if (isEquality && comparesPlainly(code, test.left) && comparesPlainly(code, test.right))
    return { ...test, constant: undefined, operator: test.operator === "==" ? "!=" : "==" };
  return { kind: "unary", type: condition.type, operator: "!", operand: test };
}

function isEmpty(code: Refined, { statements, span }: BoundBlock): boolean {
  const hasCode = statements.some((each) => each.kind !== "nothing" || each.isShown);
  return !hasCode && !!span && !hasCommentsInside(code.shape.scope.unit, { start: span.start - 2, end: span.end });
}

/** `if (a) { } else { b }` becomes `if (!a) { b }`, and an empty `else` goes. */
export function withoutEmptyBranch(code: Refined, node: If): If {
  const { branches, otherwise } = node;
  const last = branches.at(-1);
  if (!last || !otherwise) return node;
  if (isEmpty(code, otherwise)) return { ...node, otherwise: undefined };
  const condition = isEmpty(code, last.body) ? negated(code, last.condition) : undefined;
  if (!condition) return node;
  return { ...node, branches: branches.with(-1, { ...last, condition, body: otherwise }), otherwise: undefined };
}

function testedForNull(code: Refined, condition: Bound): Bound | undefined {
  const test = bare(condition);
  if (test.kind !== "binary" || test.operator !== "!=" || bare(test.right).constant !== null) return undefined;
  const tested = bare(test.left);
  return tested.type.kind === "named" && comparesPlainly(code, tested) ? tested : undefined;
}

/** `if (x != null) x.M();` becomes `x?.M();`. */
export function asConditionalCall(code: Refined, node: If): BoundStatement | undefined {
  const [branch, other] = node.branches;
  const [only, second] = branch?.body.statements ?? [];
  if (!branch || other || node.otherwise || second || only?.kind !== "expressions" || !node.span) return undefined;
  const [call, further] = only.expressions;
  const receiver = testedForNull(code, branch.condition);
  if (!receiver || further || call?.kind !== "call" || call.callee.kind !== "method") return undefined;
  const { callee, type } = call;
  // C# cannot make a pointer or a type parameter nullable.
  if (type.kind !== "named" || !callee.receiver || !isSameVariable(receiver, callee.receiver)) return undefined;
  if (hasCommentsInside(code.shape.scope.unit, node.span)) return undefined;
  const access: Bound = {
    ...call,
    callee: { ...callee, receiver: { kind: "conditionalReceiver", type: receiver.type } },
  };
  return { kind: "expressions", span: node.span, expressions: [{ kind: "conditionalAccess", type, receiver, access }] };
}

function castOf(test: BoundOf<"is">, { statements: [first] }: BoundBlock): Local | undefined {
  const [variable, other] = first?.kind === "locals" && !first.isUsing ? first.variables : [];
  const value = variable?.initializer && asWritten(variable.initializer);
  if (!variable || other || value?.kind !== "convert" || !test.tested) return undefined;
  const isSameType = sameType(value.type, test.tested) && sameType(variable.local.type, test.tested);
  const held = (operand: Bound): Bound => unwrappedUsual(operand) ?? operand;
  const isSameValue = isSameVariable(held(test.operand), held(value.operand));
  return isSameType && isSameValue && isReferenceType(value.type) && !is(value.type, "string")
    ? variable.local
    : undefined;
}

/** `if (x is T) { T t = (T)x; ... }` becomes `if (x is T t) { ... }`. `isSingle` says that no other block declares `t`. */
export function withPatterns(node: If, isSingle: (local: Local) => boolean): If {
  const branches = node.branches.map((branch) => {
    const test = bare(branch.condition);
    const local = test.kind === "is" && !test.negated && !test.local ? castOf(test, branch.body) : undefined;
    const [first, ...rest] = branch.body.statements;
    if (test.kind !== "is" || local?.role !== "variable" || local.isCaptured || !isSingle(local)) return branch;
    const statements: BoundStatement[] = [{ kind: "nothing", span: first?.span, movedFrom: first?.movedFrom }, ...rest];
    return { ...branch, condition: { ...test, local }, body: { ...branch.body, statements } };
  });
  return branches.every((branch, i) => branch === node.branches[i]) ? node : { ...node, branches };
}
