import { misplacedLine } from "../../diagnostics/catalogue/syntax.js";
import { skipDecorations, type LineHead, type Surroundings } from "../marking/line-heads.js";
import type { Declaration, NamespaceDeclaration } from "../tree/index.js";
import { endedBy, endedOnlyBy, functionShape, methodShape } from "./block-shapes.js";
import { buildBlock, skipBlock } from "./blocks.js";
import {
  belongsToOpenBlock,
  closeIfEnded,
  containBlock,
  containLine,
  leadingWords,
  strayLine,
  unparsed,
} from "./containment.js";
import type { LineReader } from "./line-reader.js";
import { optionalIdentifier } from "./names.js";
import { buildProperty, skipProperty } from "./properties.js";
import { buildImport, buildRoutine } from "./routines.js";
import { buildAttributes } from "./signatures.js";
import { buildFields, buildMemvars } from "./simple-statements.js";
import { buildDelegate, buildTypeDeclaration, buildVariablesLine } from "./type-declarations.js";
import { buildNamedType } from "./types.js";

const inFile: Surroundings = { inBody: false, visibilityStartsField: false, hasAccessors: false };
const inType: Surroundings = { ...inFile, visibilityStartsField: true };
const namespaceShape = endedOnlyBy("NAMESPACE");

/** No type can hold these, so they show that its END is missing. */
const endsTypes: readonly LineHead[] = [
  "eof",
  "function",
  "import",
  "global",
  "namespace",
  "usingDirective",
  "assemblyAttributes",
];

export function headInType(lines: LineReader): LineHead {
  return lines.head(inType);
}

function buildUsing(lines: LineReader): Declaration {
  const start = lines.position;
  const line = lines.parse("usingLine");
  return {
    kind: "using",
    start,
    end: lines.lastEnd,
    isGlobal: Boolean(line._isGlobal),
    isStatic: Boolean(line._isStatic),
    alias: optionalIdentifier(line._alias),
    target: buildNamedType(line._target!),
  };
}

function buildAssemblyAttributes(lines: LineReader): Declaration {
  const start = lines.position;
  const attributes = buildAttributes(lines, lines.parse("attributeLine")._blocks);
  return { kind: "assemblyAttributes", start, end: lines.lastEnd, attributes };
}

function buildIgnored(lines: LineReader): Declaration {
  const start = lines.position;
  lines.parse("ignoredLine");
  return { kind: "ignored", start, end: lines.lastEnd };
}

/** END NAMESPACE may be left out at the end of the file. */
function buildNamespace(lines: LineReader): NamespaceDeclaration {
  const start = lines.position;
  const name = buildNamedType(lines.parse("namespaceLine")._name!).parts.map((part) => part.text);
  const headerEnd = lines.lastEnd;
  const members = lines.file.within({ form: "namespace", name: name.join(".") }, () => buildDeclarations(lines));
  const bodyEnd = lines.position;
  closeIfEnded(lines, lines.head(inFile));
  return { kind: "namespace", start, end: lines.lastEnd, name, members, headerEnd, bodyEnd };
}

function skipNamespace(lines: LineReader): void {
  buildDeclarations(lines);
  closeIfEnded(lines, lines.head(inFile));
}

/** One message for a whole run of statements that no routine holds. */
function strayStatements(lines: LineReader, head: LineHead): Declaration {
  if (head === "end") return strayLine(lines);
  const { position, index, file } = lines;
  const reported = file.problems.length;
  const isStatement = head !== "field" && head !== "member" && head !== "accessor";
  if (isStatement) buildBlock(lines);
  else lines.skipLine();
  if (lines.index === index) lines.skipLine();
  file.problems.length = reported;
  const message = isStatement
    ? misplacedLine("A statement", "outside a function or method")
    : misplacedLine(head === "field" ? "A field" : leadingWords(lines, index), "here");
  return unparsed(lines, position, position, message);
}

function buildPropertyOrEvent(lines: LineReader): Declaration {
  const { keyword = "" } = lines.range.at(skipDecorations(lines.range, lines.index));
  return containBlock(lines, endedBy(keyword), buildProperty, skipProperty);
}

function misplacedProperty(lines: LineReader): Declaration {
  const { position, index } = lines;
  buildPropertyOrEvent(lines);
  return unparsed(lines, position, position, misplacedLine(leadingWords(lines, index), "outside a class"));
}

type Builders = Partial<Record<LineHead, (lines: LineReader) => Declaration>>;

const sharedBuilders: Builders = {
  method: (lines) => containBlock(lines, methodShape, buildRoutine, skipBlock),
  type: buildTypeDeclaration,
  delegate: (lines) => containLine(lines, buildDelegate),
  ignored: (lines) => containLine(lines, buildIgnored),
};

const memberBuilders: Builders = {
  ...sharedBuilders,
  property: buildPropertyOrEvent,
  field: (lines) => containLine(lines, () => buildVariablesLine(lines, "field")),
};

const fileBuilders: Builders = {
  ...sharedBuilders,
  function: (lines) => containBlock(lines, functionShape, buildRoutine, skipBlock),
  property: misplacedProperty,
  import: (lines) => containLine(lines, buildImport),
  global: (lines) => containLine(lines, () => buildVariablesLine(lines, "global")),
  usingDirective: (lines) => containLine(lines, buildUsing),
  namespace: (lines) => containBlock(lines, namespaceShape, buildNamespace, skipNamespace),
  assemblyAttributes: (lines) => containLine(lines, buildAssemblyAttributes),
  memvars: (lines) => containLine(lines, buildMemvars),
  fields: (lines) => containLine(lines, buildFields),
};

export function buildMembers(lines: LineReader): Declaration[] {
  const members: Declaration[] = [];
  for (;;) {
    const head = headInType(lines);
    if (endsTypes.includes(head) || belongsToOpenBlock(lines, head)) return members;
    members.push(memberBuilders[head]?.(lines) ?? strayStatements(lines, head));
  }
}

/** `STATIC x` outside a type is a STATIC GLOBAL. */
function headInFile(lines: LineReader): LineHead {
  const head = lines.head(inFile);
  const { range, index } = lines;
  const isStatic =
    head === "field" &&
    range.tokens.slice(index, skipDecorations(range, index)).some(({ keyword }) => keyword === "STATIC");
  return isStatic ? "global" : head;
}

/** The declarations of a file or namespace. */
export function buildDeclarations(lines: LineReader): Declaration[] {
  const declarations: Declaration[] = [];
  for (;;) {
    const head = headInFile(lines);
    if (head === "eof" || belongsToOpenBlock(lines, head)) return declarations;
    declarations.push(fileBuilders[head]?.(lines) ?? strayStatements(lines, head));
  }
}
