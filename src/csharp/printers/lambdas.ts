import { group, indent, line, type Doc } from "../layout/docs.js";
import { commentMarks } from "../layout/marks.js";
import { nestedLines } from "../layout/nested-lines.js";
import { hasText, printsNothing } from "../layout/writer.js";
import type { Block, ExpressionOf } from "../tree/index.js";
import { printExpression } from "./expressions.js";
import { printParameter, printParameters } from "./signatures.js";
import { writeStatements } from "./statements.js";

/** `after` follows an expression body, and breaks with it. */
export function printLambda({ isAsync, parameters, body }: ExpressionOf<"lambda">, after: Doc): Doc {
  const [first] = parameters ?? [];
  const isBare = parameters?.length === 1 && first && !first.type && !first.modifiers?.length;
  const signature = parameters ? [isBare ? printParameter(first) : printParameters(parameters), " =>"] : "delegate";
  const head = [isAsync ? "async " : "", signature];
  if (body.kind === "block") return [head, printLambdaBlock(body)];
  // An anonymous method has no expression form.
  if (!parameters) return [head, " { return ", printExpression(body), "; }"];
  return [head, group([indent([line, printExpression(body, true)]), after])];
}

function printLambdaBlock(body: Block): Doc {
  if (printsNothing(body.statements) && !hasText(body.closing) && !hasText(body.leading)) {
    return [" { }", commentMarks(body.opening), commentMarks(body.trailing)];
  }
  const lines = nestedLines((out) => {
    out.comments(body.leading?.filter(({ kind }) => kind !== "blank"));
    out.bareBraces(body.closing, () => writeStatements(out, body.statements));
  });
  return [commentMarks(body.opening), lines, commentMarks(body.trailing)];
}
