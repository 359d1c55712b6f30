import { asWritten, isRepeatable, withoutParentheses, type Bound, type BoundOf } from "../../binding/bound.js";
import type { Local } from "../../binding/locals.js";
import { visitExpression } from "../../binding/walk.js";
import { is, isInteger } from "../../binding/type-categories.js";
import { assign, block, call, local, member, name, returns, statement } from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import type { BodyContext } from "../body-context.js";
import { rewriteTargetTyped } from "./literals.js";
import { isUnderscoreTaken } from "./members.js";
import { rewriteExpression } from "./rewrite-expression.js";
import { asSequence, rewriteUnusedValue } from "./setters.js";

function isStatementExpression(expression: cs.Expression): boolean {
  if (expression.kind === "prefix") return ["++", "--", "await"].includes(expression.operator);
  return (
    ["call", "assignment", "postfix"].includes(expression.kind) ||
    (expression.kind === "new" && expression.type !== undefined)
  );
}

export function declareTemporaries(
  context: BodyContext,
  { temporaries, before }: Pick<BoundOf<"sequence">, "temporaries" | "before">,
): cs.Statement[] {
  const valueOf = (effect: Bound): unknown =>
    effect.kind === "assignment" && effect.target.kind === "local" && effect.target.local;
  const unset = temporaries.filter((temporary) => !before.some((effect) => valueOf(effect) === temporary));
  // These are declared above the statement, since an OUT VAR among them is in scope after it.
  context.pending.push(
    ...unset.map((temporary) => local(context.typeName(temporary.type), context.names.of(temporary))),
  );
  return before.flatMap((effect) => {
    const temporary = temporaries.find((candidate) => candidate === valueOf(effect));
    if (!temporary || effect.kind !== "assignment") return rewriteEffect(context, effect);
    return [
      local(
        context.typeName(temporary.type),
        context.names.of(temporary),
        rewriteTargetTyped(context, effect.value, temporary.type),
      ),
    ];
  });
}

/** Whether these steps could notice, or undo, an assignment to the local that comes before them. */
function mayUse(steps: readonly Bound[], local: Local): boolean {
  let uses = false;
  const enter = (node: Bound): void => {
    const runsCode =
      node.kind === "call" ||
      node.kind === "indexedProperty" ||
      (node.kind === "member" && node.member.kind === "property");
    uses ||=
      node.kind === "local" ? node.local === local : runsCode && (local.isCaptured === true || local.role === "static");
  };
  for (const step of steps) visitExpression(step, { expression: { enter } });
  return uses;
}

/** Other conversions can throw, so they count as effects. */
function withoutBoxing(written: Bound): Bound {
  const bound = withoutParentheses(asWritten(written));
  if (bound.kind !== "convert" || !(is(bound.type, "object") || is(bound.type, "usual"))) return bound;
  const { type } = bound.operand;
  return is(type, "bool") || is(type, "string") || isInteger(type) ? withoutBoxing(bound.operand) : bound;
}

/** The statements that evaluate an expression for its effects alone. */
export function rewriteEffect(context: BodyContext, written: Bound): cs.Statement[] {
  const bound = withoutBoxing(written);
  const effects = (all: readonly Bound[]): cs.Statement[] => all.flatMap((effect) => rewriteEffect(context, effect));
  if (bound.kind === "sequence")
    return [...declareTemporaries(context, bound), ...effects([bound.value, ...bound.after])];
  if (bound.kind === "conditional") {
    const condition = rewriteExpression(context, bound.condition);
    const [whenTrue, whenFalse] = [effects([bound.whenTrue]), effects([bound.whenFalse])];
    if (whenTrue.length === 0 && whenFalse.length > 0 && is(asWritten(bound.condition).type, "bool")) {
      const opposite: cs.Expression = { kind: "prefix", operator: "!", operand: condition };
      return [{ kind: "if", branches: [{ condition: opposite, body: block(whenFalse) }] }];
    }
    return [
      {
        kind: "if",
        branches: [{ condition, body: block(whenTrue) }],
        otherwise: whenFalse.length > 0 ? block(whenFalse) : undefined,
      },
    ];
  }
  if (bound.kind === "assignment" && bound.target.kind === "local" && !bound.operator) {
    const sequence = asSequence(asWritten(bound.value));
    if (sequence && !mayUse(sequence.after, bound.target.local))
      return [
        ...declareTemporaries(context, sequence),
        ...effects([{ ...bound, value: sequence.value }, ...sequence.after]),
      ];
  }
  if (bound.kind !== "binary" && bound.kind !== "convert" && isRepeatable(bound)) return [];
  const value = rewriteUnusedValue(context, bound);
  // As a statement, `o?.M() ?? default` needs no default.
  const expression = bound.kind === "conditionalAccess" && value.kind === "binary" ? value.left : value;
  if (isStatementExpression(expression)) return [statement(expression)];
  if (!isUnderscoreTaken(context)) return [statement(assign(name("_"), expression))];
  return [local(context.typeName(bound.type), context.newName("unused", bound.type), expression)];
}

function stepsReturning(context: BodyContext, bound: BoundOf<"sequence">): cs.Statement[] {
  const result = context.newName("result", bound.value.type);
  const before = declareTemporaries(context, bound);
  const value = rewriteExpression(context, bound.value);
  const after = bound.after.flatMap((effect) => rewriteEffect(context, effect));
  if (after.length === 0) return [...before, returns(value)];
  return [...before, local(context.typeName(bound.value.type), result, value), ...after, returns(name(result))];
}

/** An initializer has no statement above which a temporary could be declared. */
function withOwnTemporaries(context: BodyContext, bound: BoundOf<"sequence">): cs.Statement[] {
  const outer = context.pending;
  context.pending = [];
  try {
    const statements = stepsReturning(context, bound);
    return [...context.pending, ...statements];
  } finally {
    context.pending = outer;
  }
}

/** Inside another expression, the steps become the elements of a tuple, which C# evaluates in order. */
export function rewriteSequence(context: BodyContext, bound: BoundOf<"sequence">): cs.Expression {
  const { temporaries, before, value, after } = bound;
  const steps = [...before, value, ...after];
  const fitsInTuple = ({ type }: Bound): boolean =>
    !is(type, "void") && !["pointer", "null", "none"].includes(type.kind);
  const isInStatement = context.code.shape.form !== "initializer" && !context.unpacked;
  if (steps.every(fitsInTuple) && (isInStatement || temporaries.length === 0)) {
    context.pending.push(
      ...temporaries.map((temporary) => local(context.typeName(temporary.type), context.names.of(temporary))),
    );
    const elements = steps.map((step) => ({ value: rewriteExpression(context, step) }));
    return elements.length === 1 && elements[0]
      ? elements[0].value
      : member({ kind: "tuple", elements }, `Item${before.length + 1}`);
  }
  const statements = isInStatement ? stepsReturning(context, bound) : withOwnTemporaries(context, bound);
  const type = context.typeName(context.types.named("System.Func`1", [value.type]));
  return call({
    kind: "new",
    type,
    arguments: [{ value: { kind: "lambda", parameters: [], body: block(statements) } }],
  });
}

/** For an expression that its statement evaluates before all else, so that the steps of a sequence can go above it. */
export function rewriteLeading(context: BodyContext, written: Bound, rewrite = rewriteExpression): cs.Expression {
  const whole = withoutParentheses(asWritten(written));
  if (
    whole.kind === "unary" &&
    whole.operator === "!" &&
    withoutParentheses(asWritten(whole.operand)).kind === "sequence"
  )
    return { kind: "prefix", operator: "!", operand: rewriteLeading(context, whole.operand) };
  const bound = asSequence(whole);
  if (!bound) return rewrite(context, written);
  const before = declareTemporaries(context, bound);
  const value = rewriteExpression(context, bound.value);
  if (bound.after.length === 0) {
    context.pending.push(...before);
    return value;
  }
  const result = context.newName("result", bound.type);
  const after = bound.after.flatMap((effect) => rewriteEffect(context, effect));
  context.pending.push(...before, local(context.typeName(bound.type), result, value), ...after);
  return name(result);
}
