import { misplacedLine } from "../../diagnostics/catalogue/syntax.js";
import { XSharpParser as T, type LambdaContext } from "../generated/XSharpParser.js";
import type { StatementsToken } from "../marking/marked-token.js";
import { SyntaxFailure } from "../syntax-failure.js";
import type { Block, Expression } from "../tree/index.js";
import { buildGappedList } from "./arguments.js";
import { buildBlock } from "./blocks.js";
import { LineReader } from "./line-reader.js";
import { buildParameters } from "./signatures.js";

function buildStatements({ file, range, depth }: LineReader, { open, close }: StatementsToken): Block {
  const lines = new LineReader(file, range.before(close), open, depth + 1);
  const body = buildBlock(lines);
  if (lines.index < close) throw new SyntaxFailure(lines.position, misplacedLine("A declaration", "inside a lambda"));
  return body;
}

export function buildLambda(lines: LineReader, node: LambdaContext): Expression {
  const { start, type } = node.start!;
  const isCodeblock = type === T.CODEBLOCK_OPEN;
  const form =
    isCodeblock && !node._hasArrow ? "codeblock" : isCodeblock || type === T.LAMBDA_OPEN ? "lambda" : "delegate";
  const parameters = form === "delegate" && !node._parameters ? undefined : buildParameters(lines, node._parameters);
  const body = node._values
    ? buildGappedList(lines, node._values).filter((value) => value !== undefined)
    : buildStatements(lines, node._statements as StatementsToken);
  return { kind: "lambda", start, end: node.stop!.stop, form, isAsync: Boolean(node._isAsync), parameters, body };
}
