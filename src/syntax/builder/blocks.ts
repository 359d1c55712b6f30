import { misplacedLine } from "../../diagnostics/catalogue/syntax.js";
import type { LineHead, Surroundings } from "../marking/line-heads.js";
import type { Block, Statement } from "../tree/index.js";
import { accessorShape, methodShape, statementShapes, type OpenBlock } from "./block-shapes.js";
import { compoundBuilders } from "./compound-statements.js";
import { belongsToOpenBlock, closeIfEnded, containBlock, containLine, strayLine, unparsed } from "./containment.js";
import type { LineReader } from "./line-reader.js";
import { simpleBuilders } from "./simple-statements.js";

const inBody: Surroundings = { inBody: true, visibilityStartsField: false, hasAccessors: false };
const beforeFields: Surroundings = { ...inBody, visibilityStartsField: true };
const inAccessor: Surroundings = { ...inBody, hasAccessors: true };

/** A method needs no END METHOD, so a field of its class may follow its last statement. */
function mayEndAtField({ open }: LineReader): boolean {
  return open.at(-1)?.shape === methodShape && open.length > 1;
}

/** What the next line is, seen from inside a body. */
export function headInBody(lines: LineReader): LineHead {
  if (lines.open.at(-1)?.shape === accessorShape) return lines.head(inAccessor);
  const head = lines.head(inBody);
  if (head !== "memvars" || !mayEndAtField(lines) || lines.file.switchAt("memvar", lines.position)) return head;
  return lines.head(beforeFields);
}

function misplacedField(lines: LineReader): Statement {
  const { position } = lines;
  lines.skipLine();
  return unparsed(
    lines,
    position,
    position,
    misplacedLine("A field", "among statements; declare a variable with LOCAL"),
  );
}

/** `undefined` at a line that ends the block. */
function buildStatement(lines: LineReader, head: LineHead): Statement | undefined {
  switch (head) {
    case "expression":
    case "local":
    case "memvars":
    case "fields":
    case "jump":
    case "print":
    case "do":
      return containLine(lines, simpleBuilders[head]);
    case "if":
    case "doCase":
    case "while":
    case "repeat":
    case "for":
    case "foreach":
    case "switch":
    case "try":
    case "sequence":
    case "using":
    case "fixed":
    case "lock":
    case "scope":
    case "with":
    case "localFunction":
      return containBlock(lines, statementShapes[head], compoundBuilders[head], skipBlock);
    case "end":
    case "elseif":
    case "else":
    case "case":
    case "otherwise":
    case "until":
    case "catch":
    case "finally":
    case "recover":
      return belongsToOpenBlock(lines, head) ? undefined : strayLine(lines);
    case "field":
      return mayEndAtField(lines) || lines.range.at(lines.index).keyword === "STATIC"
        ? undefined
        : misplacedField(lines);
    case "usingDirective":
    case "namespace":
    case "assemblyAttributes":
    case "type":
    case "delegate":
    case "function":
    case "method":
    case "import":
    case "ignored":
    case "global":
    case "member":
    case "property":
    case "accessor":
    case "eof":
      return undefined;
  }
}

/** The statements from here to the first line that is none. */
export function buildBlock(lines: LineReader): Block {
  const start = lines.lastEnd;
  const statements: Statement[] = [];
  for (let next; (next = buildStatement(lines, headInBody(lines)));) statements.push(next);
  return { kind: "block", start, end: lines.position, statements };
}

/** Reads on to the end of a block whose own lines had a mistake. Mistakes in its statements are still reported. */
export function skipBlock(lines: LineReader, { shape }: OpenBlock): void {
  for (;;) {
    buildBlock(lines);
    const head = headInBody(lines);
    if (!shape.dividers.includes(head)) return void closeIfEnded(lines, head);
    lines.skipLine();
    if (head === "until") return;
  }
}
