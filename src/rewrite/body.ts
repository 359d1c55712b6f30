import type { BoundRoutine } from "../binding/bound-code.js";
import type { BoundStatement } from "../binding/bound-statements.js";
import { blankLine, block } from "../csharp/build.js";
import type * as cs from "../csharp/tree/index.js";
import type { Refined } from "../refine/refined-code.js";
import type { Method } from "../symbols/index.js";
import type { Span } from "../syntax/tree/index.js";
import { BodyContext, type LateChain } from "./body-context.js";
import { declaredInChain, rewriteChain } from "./constructor-chain.js";
import { addressFunction } from "./expressions/addresses.js";
import type { FileContext } from "./file-context.js";
import { rewriteStatements } from "./statements/blocks.js";
import { asExpressionBody, finishBody } from "./statements/functions.js";

export interface RewrittenBody {
  readonly body: cs.Block | cs.Expression;
  readonly chain?: cs.MethodDeclaration["chain"];
  /** For its STATIC LOCALs. */
  readonly staticFields: cs.Declaration[];
  readonly usesPointers: boolean;
}

/** The `: base(...)` of a constructor whose source has no SUPER(), if C# would not supply the same. */
export function impliedBaseCall(file: FileContext, constructor: Method): RewrittenBody["chain"] {
  const bound = file.bound.find("routine", constructor);
  const call = bound?.body.statements[0];
  return bound && call?.kind === "constructorCall"
    ? rewriteChain(new BodyContext(file, bound), bound, call)
    : undefined;
}

/** The statements that the source has, with the comments at their end. */
function rewriteWritten(
  context: BodyContext,
  { syntax, body, parameters }: BoundRoutine,
  declaration: Span,
  chained: BoundStatement | undefined,
): cs.Block {
  const { span } = body;
  const { comments } = context.file;
  const rest = body.statements.map((statement): BoundStatement =>
    statement === chained ? { kind: "nothing", span: statement.span } : statement,
  );
  const written = "start" in syntax ? [syntax] : syntax;
  const statements = context.within(span ? undefined : written[0]?.start, (written.at(-1)?.end ?? 0) + 1, () =>
    rewriteStatements(context, rest),
  );
  // Before an END line, every comment is the body's own.
  const hasEndLine = span && span.end <= declaration.end;
  const closing = hasEndLine
    ? comments.take(span.start + 1, span.end)
    : span && comments.takeEndOfBody(span.start, span.end);
  return finishBody(context, { kind: "block", statements, closing }, body, parameters);
}

function withEpilogue(context: BodyContext, body: cs.Block, epilogue: readonly BoundStatement[]): cs.Block {
  if (epilogue.length === 0) return body;
  return block([{ kind: "try", body, catches: [], finally: block(rewriteStatements(context, epilogue)) }]);
}

function afterPrologue(prologue: readonly cs.Statement[], statements: readonly cs.Statement[]): cs.Statement[] {
  const [first, ...others] = statements;
  if (!first || prologue.length === 0) return [...prologue, ...statements];
  return [...prologue, { ...first, leading: [blankLine, ...(first.leading ?? [])] }, ...others];
}

/** Without `lateChain`, a call of another constructor moves into `chain`. */
export function rewriteBody(
  file: FileContext,
  bound: Refined<BoundRoutine>,
  declaration: Span,
  lateChain?: LateChain,
): RewrittenBody {
  const context = new BodyContext(file, bound);
  const { span } = bound.body;
  context.lateChain = lateChain;
  context.hasConditionalCode = span !== undefined && file.comments.hasConditionalDirective(span.start, span.end);

  const call = lateChain ? undefined : bound.body.statements.find((statement) => statement.kind === "constructorCall");
  const chain = call && rewriteChain(context, bound, call);
  const opening = span && file.comments.take(span.start, span.start);
  const declared = call ? declaredInChain(bound, call) : [];
  const isDeclared = (statement: BoundStatement): boolean =>
    statement.kind === "locals" && statement.variables.some(({ local }) => declared.includes(local));
  const prologue = rewriteStatements(
    context,
    bound.prologue.filter((statement) => !isDeclared(statement)),
  );
  const inner = withEpilogue(context, rewriteWritten(context, bound, declaration, call), bound.epilogue);
  const statements = afterPrologue(prologue, inner.statements);
  if (context.needsAddressFunction) statements.push(addressFunction());
  const body = { ...inner, opening, statements };
  const { staticFields, usesPointers } = context;
  return { body: span ? body : asExpressionBody(body), chain, staticFields, usesPointers };
}
