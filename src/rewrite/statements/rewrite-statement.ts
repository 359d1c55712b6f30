import type { Bound } from "../../binding/bound.js";
import type { BoundBlock, BoundStatement, BoundStatementOf } from "../../binding/bound-statements.js";
import { takesArgumentArray } from "../../binding/declarations/routines/clipper.js";
import { assign, call, member, name, statement } from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import { lineOf, sourceTextOf } from "../../syntax/locations.js";
import type { Span } from "../../syntax/tree/index.js";
import type { BodyContext } from "../body-context.js";
import { rewriteTargetTyped } from "../expressions/literals.js";
import { isUnderscoreTaken } from "../expressions/members.js";
import { rewriteArguments, rewriteExpression } from "../expressions/rewrite-expression.js";
import { rewriteUnusedValue } from "../expressions/setters.js";
import { declareTemporaries, rewriteEffect, rewriteLeading } from "../expressions/sequences.js";
import { rewriteBlock } from "./blocks.js";
import { rewriteLocalFunction } from "./functions.js";
import { rewriteSwitch } from "./switches.js";
import { rewriteLocals, rewriteVariables, variableType } from "./variables.js";

/** Rewrites the line that opens `body`, and then the body. */
function opened<Header>(
  context: BodyContext,
  from: number | undefined,
  body: BoundBlock,
  header: () => Header,
): [Header, cs.Block] {
  const rewritten = context.within(from, body.span?.start, header);
  return [rewritten, rewriteBlock(context, body, from === undefined ? undefined : from + 1)];
}

/** The outermost loop gets the declarations of the locals that keep their values from one pass to the next. */
function loop(context: BodyContext, rewrite: () => cs.Statement): cs.Statement[] {
  if (context.beforeLoop) return [rewrite()];
  const declarations: cs.Statement[] = (context.beforeLoop = []);
  try {
    const rewritten = rewrite();
    return [...declarations, rewritten];
  } finally {
    context.beforeLoop = undefined;
  }
}

/** The start or step of a `for`, which must be one expression. */
function rewriteClause(context: BodyContext, effect: Bound): cs.Expression {
  const expression = rewriteUnusedValue(context, effect);
  if (effect.kind !== "sequence") return expression;
  if (!isUnderscoreTaken(context)) return assign(name("_"), expression);
  return call(member(context.typeExpression(context.types.named("System.GC")), "KeepAlive"), expression);
}

function rewriteConstructorCall(context: BodyContext, bound: BoundStatementOf<"constructorCall">): cs.Statement[] {
  const chain =
    context.lateChain ?? context.reject("C# can call another constructor only once, and first", bound.span?.start);
  const before = declareTemporaries(context, bound);
  const [first, other] = bound.arguments;
  const passesArray = !other && first?.value.type.kind === "array" && takesArgumentArray(bound.constructor);
  const call = chain(
    bound.constructor,
    rewriteArguments(context, bound.arguments),
    bound.isBase ? "base" : "this",
    passesArray,
  );
  return [...before, statement(call), ...bound.after.flatMap((effect) => rewriteEffect(context, effect))];
}

function rewriteFor(
  context: BodyContext,
  { initializer, condition, step, body: block, span }: BoundStatementOf<"for">,
): cs.Statement {
  const [header, body] = opened(context, span?.start, block, () => ({
    initializer: "kind" in initializer ? rewriteClause(context, initializer) : rewriteVariables(context, [initializer]),
    condition: rewriteExpression(context, condition),
    step: rewriteClause(context, step),
  }));
  return { kind: "for", ...header, body };
}

function rewriteForEach(context: BodyContext, bound: BoundStatementOf<"foreach">): cs.Statement {
  const { variable, isAwait } = bound;
  const name = context.names.of(variable.local);
  const [source, body] = opened(context, bound.span?.start, bound.body, () => rewriteExpression(context, bound.source));
  context.names.release(variable.local);
  return { kind: "foreach", isAwait, type: variableType(context, variable), name, source, body };
}

function rewriteIf(context: BodyContext, bound: BoundStatementOf<"if">): cs.Statement[] {
  const branches = bound.branches.map(({ condition: test, body: block, span }, i) => {
    const [condition, body] = opened(context, span?.start, block, () =>
      (i === 0 ? rewriteLeading : rewriteExpression)(context, test),
    );
    return { condition, body, sourceLine: span && lineOf(context.file.unit, span.start) };
  });
  const otherwise = bound.otherwise && rewriteBlock(context, bound.otherwise, bound.branches.at(-1)?.body.span?.end);
  return branches.length > 0 ? [{ kind: "if", branches, otherwise }] : otherwise ? [otherwise] : [];
}

function rewriteTry(context: BodyContext, bound: BoundStatementOf<"try">): cs.Statement {
  const body = rewriteBlock(context, bound.body, bound.span?.start);
  const [first] = bound.body.statements;
  if (first?.kind === "locals") context.names.release(first.variables[0]?.local);
  let from = bound.body.span?.end;
  const catches = bound.catches.map(({ type, local, when: filter, body: block }): cs.CatchClause => {
    const name = local?.isRead || local?.isAssigned ? context.names.of(local) : undefined;
    const [when, handler] = opened(context, from, block, () => filter && rewriteExpression(context, filter));
    context.names.release(local);
    from = block.span?.end ?? from;
    return { type: type && context.typeName(type), name, when, body: handler };
  });
  return { kind: "try", body, catches, finally: bound.finally && rewriteBlock(context, bound.finally, from) };
}

function rewriteScope(context: BodyContext, { form, body: block, span }: BoundStatementOf<"scope">): cs.Statement {
  const { isChecked, usesPointers } = context;
  if (form === "checked" || form === "unchecked") context.isChecked = form === "checked";
  const body = rewriteBlock(context, block, span?.start);
  context.isChecked = isChecked;
  const [first] = block.statements;
  if (first?.kind === "locals") context.names.release(first.variables[0]?.local);
  if (form === "unsafe") [context.usesPointers, context.file.needs.unsafe] = [usesPointers, true];
  return form === "scope" ? body : { kind: "keywordBlock", keyword: form, body };
}

function rewriteJump(context: BodyContext, bound: BoundStatementOf<"jump">): cs.Statement[] {
  const before = bound.before?.flatMap((effect) => rewriteEffect(context, effect)) ?? [];
  const rewrite = context.isInLambda ? rewriteExpression : rewriteTargetTyped;
  const value =
    bound.value &&
    (before.length === 0 ? rewriteLeading(context, bound.value, rewrite) : rewrite(context, bound.value));
  return [...before, { kind: "jump", keyword: bound.form, value }];
}

/** For a statement that C# does not need, and a reader does, such as FIELD. */
function asComment({ file }: BodyContext, { start, end }: Span): cs.Statement {
  // The text has these comments in it.
  file.comments.take(start + 1, end - 1);
  const lines = sourceTextOf(file.unit, { start, end: end - 1 }).split("\n");
  return { kind: "nothing", leading: lines.map((line) => ({ kind: "line", text: ` ${line.trim()}` })) };
}

export function rewriteKind(context: BodyContext, bound: BoundStatement): cs.Statement[] {
  const start = bound.span?.start;
  switch (bound.kind) {
    case "locals":
      return rewriteLocals(context, bound);
    case "localFunction":
      return [rewriteLocalFunction(context, bound)];
    case "expressions":
      return bound.expressions.length === 1
        ? rewriteEffect(context, bound.expressions[0]!)
        : bound.expressions.flatMap((expression) => rewriteEffect(context, expression));
    case "constructorCall":
      return rewriteConstructorCall(context, bound);
    case "if":
      return rewriteIf(context, bound);
    case "while":
      return loop(context, () => {
        const [condition, body] = opened(context, start, bound.body, () => rewriteExpression(context, bound.condition));
        return { kind: "while", condition, body };
      });
    case "do":
      return loop(context, () => ({
        kind: "do",
        body: rewriteBlock(context, bound.body, start),
        condition: rewriteExpression(context, bound.condition),
      }));
    case "for":
      return loop(context, () => rewriteFor(context, bound));
    case "foreach":
      return loop(context, () => rewriteForEach(context, bound));
    case "switch":
      return [rewriteSwitch(context, bound)];
    case "try":
      return [rewriteTry(context, bound)];
    case "guarded": {
      const [resource, body] = opened(context, start, bound.body, () =>
        "kind" in bound.resource
          ? rewriteExpression(context, bound.resource)
          : rewriteVariables(context, bound.resource),
      );
      return [{ kind: "guarded", keyword: bound.form, resource, body }];
    }
    case "scope":
      return [rewriteScope(context, bound)];
    case "jump":
      return rewriteJump(context, bound);
    case "nothing":
      return bound.isShown && bound.span ? [asComment(context, bound.span)] : [];
    case "failed":
      throw bound.error;
  }
}
