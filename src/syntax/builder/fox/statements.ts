import { loopInScan, notInXSharp } from "../../../diagnostics/catalogue/foxpro.js";
import { foreignCommandAt } from "../../marking/foreign-commands.js";
import { foxLineHead } from "../../marking/fox-heads.js";
import { isStatementHead, lineHead } from "../../marking/line-heads.js";
import type { Block, Unparsed } from "../../tree/index.js";
import { forEachChild, type BodyNode } from "../../walk.js";
import { unparsed } from "../blocks/containment.js";
import type { Builder } from "../builder.js";

export function refuseLine(lines: Builder, what: string, advice?: string): Unparsed {
  const { position } = lines;
  lines.skipLine();
  return unparsed(lines, position, position, notInXSharp(what, advice));
}

export function refuseCommand(lines: Builder): Unparsed {
  return refuseLine(lines, foreignCommandAt(lines.range, lines.index) ?? "this command");
}

const inBody = { inBody: true, visibilityStartsField: false, hasAccessors: false };

/** `DECLARE ... IN` is a declaration, which ends the routine before it. With more statements after it, it is refused. */
export function refuseImportAmongStatements(lines: Builder): Unparsed | undefined {
  const { range } = lines;
  let index = lines.index;
  const headAt = (): ReturnType<typeof lineHead> => foxLineHead(range, index, inBody) ?? lineHead(range, index, inBody);
  while (headAt() === "declaredImport") index = range.skipEmpty(range.endOfStatement(index));
  if (headAt() !== "end" && !isStatementHead(headAt())) return undefined;
  return refuseLine(lines, "DECLARE ... IN among statements", "move it out of the routine");
}

const loopKinds: readonly BodyNode["kind"][] = ["while", "repeat", "for", "foreach", "lambda"];

/** SCAN has become a DO WHILE by now, whose last statement stands at the ENDSCAN. */
export function warnOfLoopsInScan({ file, range }: Builder, body: Block): void {
  const last = body.statements.at(-1);
  if (!last) return;
  const { source, start, end } = range.at(last.start);
  if (!/^end\s*sc?a?n?\b/i.test(source.text.slice(start, end))) return;
  const visit = (node: BodyNode): void => {
    if (node.kind === "loop") file.report(node.start, loopInScan());
    else if (!loopKinds.includes(node.kind)) forEachChild(node, visit);
  };
  visit(body);
}
