import { misplacedLine } from "../../../diagnostics/catalogue/syntax.js";
import type { DividerHead, LineHead, StatementHead, Surroundings } from "../../marking/line-heads.js";
import type { LineRule } from "../../parser/line-parser.js";
import type { Block, Statement } from "../../tree/index.js";
import { accessorShape, definedClassShape, methodShape, statementShapes, type OpenBlock } from "./shapes.js";
import { compoundBuilders } from "./compound-statements.js";
import { belongsToOpenBlock, closeIfEnded, containBlock, containLine, strayLine, unparsed } from "./containment.js";
import type { Builder } from "../builder.js";
import { refuseCommand, refuseImportAmongStatements } from "../fox/statements.js";

const inBody: Surroundings = { inBody: true, visibilityStartsField: false, hasAccessors: false };
const beforeFields: Surroundings = { ...inBody, visibilityStartsField: true };
const inAccessor: Surroundings = { ...inBody, hasAccessors: true };

/** A method needs no END METHOD, so a field of its class may follow its last statement. */
function mayEndAtField({ open }: Builder): boolean {
  return (open.at(-1)?.shape === methodShape && open.length > 1) || open.at(-2)?.shape === definedClassShape;
}

/** What the next line is, seen from inside a body. */
export function headInBody(lines: Builder): LineHead {
  if (lines.open.at(-1)?.shape === accessorShape) return lines.head(inAccessor);
  const head = lines.head(inBody);
  if (head !== "memvars" || !mayEndAtField(lines) || lines.file.switchAt("memvar", lines.position)) return head;
  return lines.head(beforeFields);
}

function misplacedField(lines: Builder): Statement {
  const { position } = lines;
  lines.skipLine();
  return unparsed(
    lines,
    position,
    position,
    misplacedLine("A field", "among statements; declare a variable with LOCAL"),
  );
}

/** The statements of one line, with their rules in the grammar. */
const simpleRules = {
  expression: "expressionLine",
  local: "localLine",
  memvars: "memvarLine",
  fields: "fieldLine",
  jump: "jumpLine",
  print: "printLine",
  do: "doLine",
  dimension: "dimensionLine",
} as const satisfies Record<Exclude<StatementHead, keyof typeof statementShapes>, LineRule>;

// prettier-ignore
const continuingHeads: Readonly<Record<DividerHead | "end", true>> = {
  end: true, elseif: true, else: true, case: true, otherwise: true, until: true, catch: true, finally: true, recover: true,
};

function isIn<Table extends object>(table: Table, head: LineHead): head is LineHead & keyof Table {
  return head in table;
}

/** `undefined` at a line that ends the block: one that continues an open block, a declaration, or the end of the file. */
function buildStatement(lines: Builder, head: LineHead): Statement | undefined {
  if (isIn(simpleRules, head)) return containLine(lines, () => lines.read(simpleRules[head]));
  if (isIn(statementShapes, head)) return containBlock(lines, statementShapes[head], compoundBuilders[head], skipBlock);
  if (isIn(continuingHeads, head)) return belongsToOpenBlock(lines, head) ? undefined : strayLine(lines);
  if (head === "foreign") return refuseCommand(lines);
  if (head === "declaredImport") return refuseImportAmongStatements(lines);
  const isMisplaced = head === "field" && !mayEndAtField(lines) && lines.range.at(lines.index).keyword !== "STATIC";
  return isMisplaced ? misplacedField(lines) : undefined;
}

/** The statements from here to the first line that is none. */
export function buildBlock(lines: Builder): Block {
  const start = lines.lastEnd;
  const statements: Statement[] = [];
  for (let next; (next = buildStatement(lines, headInBody(lines)));) statements.push(next);
  return { kind: "block", start, end: lines.position, statements };
}

/** Reads on to the end of a block whose own lines had a mistake. Mistakes in its statements are still reported. */
export function skipBlock(lines: Builder, { shape }: OpenBlock): void {
  for (;;) {
    buildBlock(lines);
    const head = headInBody(lines);
    if (!shape.dividers.includes(head)) return void closeIfEnded(lines, head);
    lines.skipLine();
    if (head === "until") return;
  }
}
