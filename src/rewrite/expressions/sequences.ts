import { asWritten, isRepeatable, withoutParentheses, type Bound, type BoundOf } from "../../binding/bound.js";
import { is } from "../../binding/type-categories.js";
import { assign, block, call, local, member, name, returns, statement } from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import type { BodyContext } from "../body-context.js";
import { rewriteTargetTyped } from "./literals.js";
import { isUnderscoreTaken } from "./members.js";
import { rewriteExpression } from "./rewrite-expression.js";

function isStatementExpression(expression: cs.Expression): boolean {
  if (expression.kind === "prefix") return ["++", "--", "await"].includes(expression.operator);
  return (
    ["call", "assignment", "postfix"].includes(expression.kind) ||
    (expression.kind === "new" && expression.type !== undefined)
  );
}

function declareTemporaries(context: BodyContext, { temporaries, before }: BoundOf<"sequence">): cs.Statement[] {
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

/** The statements that evaluate an expression for its effects alone. */
export function rewriteEffect(context: BodyContext, written: Bound): cs.Statement[] {
  const bound = withoutParentheses(asWritten(written));
  const effects = (all: readonly Bound[]): cs.Statement[] => all.flatMap((effect) => rewriteEffect(context, effect));
  if (bound.kind === "sequence")
    return [...declareTemporaries(context, bound), ...effects([bound.value, ...bound.after])];
  if (bound.kind === "conditional") {
    const condition = rewriteExpression(context, bound.condition);
    const [whenTrue, whenFalse] = [effects([bound.whenTrue]), effects([bound.whenFalse])];
    return [
      {
        kind: "if",
        branches: [{ condition, body: block(whenTrue) }],
        otherwise: whenFalse.length > 0 ? block(whenFalse) : undefined,
      },
    ];
  }
  if (
    bound.kind === "assignment" &&
    bound.target.kind === "local" &&
    !bound.operator &&
    asWritten(bound.value).kind === "sequence"
  ) {
    const sequence = asWritten(bound.value) as BoundOf<"sequence">;
    const mayOverwrite = sequence.after.some(
      (effect) =>
        effect.kind !== "assignment" ||
        (effect.target.kind === "local" && bound.target.kind === "local" && effect.target.local === bound.target.local),
    );
    if (!mayOverwrite)
      return [
        ...declareTemporaries(context, sequence),
        ...effects([{ ...bound, value: sequence.value }, ...sequence.after]),
      ];
  }
  if (bound.kind !== "binary" && bound.kind !== "convert" && isRepeatable(bound)) return [];
  const value = rewriteExpression(context, bound);
  // As a statement, `o?.M() ?? default` needs no default.
  const expression = bound.kind === "conditionalAccess" && value.kind === "binary" ? value.left : value;
  if (isStatementExpression(expression)) return [statement(expression)];
  if (!isUnderscoreTaken(context)) return [statement(assign(name("_"), expression))];
  return [local(context.typeName(bound.type), context.newName("unused", bound.type), expression)];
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
  const result = context.newName("result", value.type);
  const statements = declareTemporaries(context, bound);
  const computed = rewriteExpression(context, value);
  const rest = after.flatMap((effect) => rewriteEffect(context, effect));
  statements.push(
    ...(rest.length > 0
      ? [local(context.typeName(value.type), result, computed), ...rest, returns(name(result))]
      : [returns(computed)]),
  );
  const type = context.typeName(context.types.named("System.Func`1", [value.type]));
  return call({
    kind: "new",
    type,
    arguments: [{ value: { kind: "lambda", parameters: [], body: block(statements) } }],
  });
}

/** For an expression that its statement evaluates before all else, so that the steps of a sequence can go above it. */
export function rewriteLeading(context: BodyContext, written: Bound, rewrite = rewriteExpression): cs.Expression {
  const bound = withoutParentheses(asWritten(written));
  if (
    bound.kind === "unary" &&
    bound.operator === "!" &&
    withoutParentheses(asWritten(bound.operand)).kind === "sequence"
  ) {
    return { kind: "prefix", operator: "!", operand: rewriteLeading(context, bound.operand) };
  }
  if (bound.kind !== "sequence") return rewrite(context, written);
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
