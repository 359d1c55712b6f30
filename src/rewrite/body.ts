import { addressFunction } from "./expressions/addresses.js";
import { bindRoutine } from "../binding/bind-routine.js";
import type { BoundRoutine } from "../binding/bound-code.js";
import { refineCode } from "../refine/refine.js";
import { readLocal } from "../binding/bound.js";
import type { BoundStatement, BoundStatementOf } from "../binding/bound-statements.js";
import type { RoutineShape } from "../binding/routine.js";
import { languageCall } from "../binding/runtime-calls.js";
import { blankLine, block } from "../csharp/build.js";
import type * as cs from "../csharp/tree/index.js";
import type { Block, Expression } from "../syntax/tree/index.js";
import { BodyContext, type LateChain } from "./body-context.js";
import { rewriteArguments, rewriteExpression } from "./expressions/rewrite-expression.js";
import type { FileContext } from "./file-context.js";
import { rewriteStatements } from "./statements/blocks.js";
import { asExpressionBody, finishBody } from "./statements/functions.js";

export interface Routine extends RoutineShape {
  /** Without it, the constructor call moves into `chain`. */
  readonly lateChain?: LateChain;
  /** The body is closed by an END line, so every comment before that is its own. */
  readonly hasEndLine?: boolean;
}

export interface RewrittenBody {
  readonly body: cs.Block | cs.Expression;
  readonly chain?: cs.MethodDeclaration["chain"];
  /** For its STATIC LOCALs. */
  readonly staticFields: cs.Declaration[];
  readonly usesPointers: boolean;
}

function rewriteChain(
  context: BodyContext,
  { argumentArray: array, parameters }: BoundRoutine,
  call: BoundStatementOf<"constructorCall">,
): RewrittenBody["chain"] {
  if (call.usesLocals) context.reject("C# cannot pass a local variable to another constructor", call.span?.start);
  const slots = array
    ? parameters.map(
        (local, i) =>
          [local, languageCall(context, "Argument", local.type, readLocal(array), context.integer(i))] as const,
      )
    : [];
  context.unpacked = new Map(
    slots.filter(([local]) => local.isRead).map(([local, slot]) => [local, rewriteExpression(context, slot)]),
  );
  const values = rewriteArguments(context, call.arguments);
  context.unpacked = undefined;
  return call.isBase && values.length === 0 ? undefined : { keyword: call.isBase ? "base" : "this", arguments: values };
}

export function rewriteBody(
  file: FileContext,
  routine: Routine,
  syntax: Block | Expression | readonly Expression[],
): RewrittenBody {
  const bound = refineCode(bindRoutine(routine, syntax));
  const context = new BodyContext(file, bound);
  const { span } = bound.body;
  const { comments } = file;
  context.lateChain = routine.lateChain;
  context.hasConditionalCode = span !== undefined && comments.hasConditionalDirective(span.start, span.end);

  const call = routine.lateChain
    ? undefined
    : bound.body.statements.find((statement) => statement.kind === "constructorCall");
  const chain = call && rewriteChain(context, bound, call);
  const rest = bound.body.statements.map((statement): BoundStatement =>
    statement === call ? { kind: "nothing", span: statement.span } : statement,
  );

  const opening = span && comments.take(span.start, span.start);
  const prologue = rewriteStatements(context, bound.prologue);
  const written = "start" in syntax ? [syntax] : syntax;
  const statements = context.within(span ? undefined : written[0]?.start, (written.at(-1)?.end ?? 0) + 1, () =>
    rewriteStatements(context, rest),
  );
  const closing =
    span &&
    (routine.hasEndLine ? comments.take(span.start + 1, span.end) : comments.takeEndOfBody(span.start, span.end));
  let body = finishBody(context, { kind: "block", statements, closing }, bound.body, bound.parameters);
  if (bound.epilogue.length > 0)
    body = block([{ kind: "try", body, catches: [], finally: block(rewriteStatements(context, bound.epilogue)) }]);
  const [first, ...others] = body.statements;
  const spaced =
    first && prologue.length > 0
      ? [{ ...first, leading: [blankLine, ...(first.leading ?? [])] }, ...others]
      : body.statements;
  body = {
    ...body,
    opening,
    statements: [...prologue, ...spaced, ...(context.needsAddressFunction ? [addressFunction()] : [])],
  };
  return {
    body: span ? body : asExpressionBody(body),
    chain,
    staticFields: context.staticFields,
    usesPointers: context.usesPointers,
  };
}
