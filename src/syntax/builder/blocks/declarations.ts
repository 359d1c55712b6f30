import { misplacedLine } from "../../../diagnostics/catalogue/syntax.js";
import { isStatementHead, skipDecorations, type LineHead, type Surroundings } from "../../marking/line-heads.js";
import type { Declaration, NamespaceDeclaration } from "../../tree/index.js";
import { endedBy, endedOnlyBy, functionShape, methodShape } from "./shapes.js";
import { buildBlock, skipBlock } from "./statements.js";
import {
  belongsToOpenBlock,
  closeIfEnded,
  containBlock,
  containLine,
  leadingWords,
  strayLine,
  unparsed,
} from "./containment.js";
import type { Builder } from "../builder.js";
import { buildProperty, skipProperty } from "./properties.js";
import { buildRoutine } from "./routines.js";
import { buildTypeDeclaration, buildVariables } from "./type-declarations.js";
import { buildDefinedClass } from "../fox/defined-class.js";
import { buildMainProgram } from "../fox/main-program.js";
import { buildOutsideMethod, buildXppClass, withOwnXppClasses } from "../xpp/class-blocks.js";

const inFile: Surroundings = { inBody: false, visibilityStartsField: false, hasAccessors: false };
const inType: Surroundings = { ...inFile, visibilityStartsField: true };
const namespaceShape = endedOnlyBy("NAMESPACE");

/** No type can hold these, so they show that its END is missing. */
const endsTypes: readonly LineHead[] = [
  "eof",
  "function",
  "import",
  "declaredImport",
  "definedClass",
  "global",
  "namespace",
  "usingDirective",
  "assemblyAttributes",
];

export function headInType(lines: Builder): LineHead {
  return lines.head(inType);
}

/** END NAMESPACE may be left out at the end of the file. */
function buildNamespace(lines: Builder): NamespaceDeclaration {
  const start = lines.position;
  const name = lines.read("namespaceLine");
  const headerEnd = lines.lastEnd;
  const members = lines.file.within({ form: "namespace", name: name.join(".") }, () => buildDeclarations(lines));
  const bodyEnd = lines.position;
  closeIfEnded(lines, lines.head(inFile));
  return { kind: "namespace", start, end: lines.lastEnd, name, members, headerEnd, bodyEnd };
}

function skipNamespace(lines: Builder): void {
  buildDeclarations(lines);
  closeIfEnded(lines, lines.head(inFile));
}

/** One message for a whole run of statements that no routine holds. */
function strayStatements(lines: Builder, head: LineHead): Declaration {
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

function buildPropertyOrEvent(lines: Builder): Declaration {
  const { keyword = "" } = lines.range.at(skipDecorations(lines.range, lines.index));
  return containBlock(lines, endedBy(keyword), buildProperty, skipProperty);
}

function misplacedProperty(lines: Builder): Declaration {
  const { position, index } = lines;
  buildPropertyOrEvent(lines);
  return unparsed(lines, position, position, misplacedLine(leadingWords(lines, index), "outside a class"));
}

type Builders = Partial<Record<LineHead, (lines: Builder) => Declaration>>;

const sharedBuilders: Builders = {
  method: (lines) => containBlock(lines, methodShape, buildRoutine, skipBlock),
  type: buildTypeDeclaration,
  delegate: (lines) => containLine(lines, () => lines.read("delegateLine")),
  ignored: (lines) => containLine(lines, () => lines.read("ignoredLine")),
};

const memberBuilders: Builders = {
  ...sharedBuilders,
  property: buildPropertyOrEvent,
  field: (lines) => buildVariables(lines, "field"),
};

const fileBuilders: Builders = {
  ...sharedBuilders,
  function: (lines) => containBlock(lines, functionShape, buildRoutine, skipBlock),
  property: misplacedProperty,
  import: (lines) => containLine(lines, () => lines.read("importLine")),
  declaredImport: (lines) => containLine(lines, () => lines.read("declaredImportLine")),
  definedClass: buildDefinedClass,
  xppClass: buildXppClass,
  xppMethod: buildOutsideMethod,
  global: (lines) => buildVariables(lines, "global"),
  usingDirective: (lines) => containLine(lines, () => lines.read("usingLine")),
  namespace: (lines) => containBlock(lines, namespaceShape, buildNamespace, skipNamespace),
  assemblyAttributes: (lines) => containLine(lines, () => lines.read("attributeLine")),
  memvars: (lines) => containLine(lines, () => lines.read("memvarLine")),
  fields: (lines) => containLine(lines, () => lines.read("fieldLine")),
};

export function buildMembers(lines: Builder): Declaration[] {
  const members: Declaration[] = [];
  for (;;) {
    const head = headInType(lines);
    if (endsTypes.includes(head) || belongsToOpenBlock(lines, head)) return members;
    members.push(memberBuilders[head]?.(lines) ?? strayStatements(lines, head));
  }
}

/** `STATIC x` outside a type is a STATIC GLOBAL. */
function headInFile(lines: Builder): LineHead {
  const head = lines.head(inFile);
  const { range, index } = lines;
  const isStatic =
    head === "field" &&
    range.tokens.slice(index, skipDecorations(range, index)).some(({ keyword }) => keyword === "STATIC");
  return isStatic ? "global" : head;
}

/** In FoxPro, statements may stand before the first entity. A PUBLIC or MEMVAR there is still for the whole file. */
function startsMainProgram(lines: Builder, head: LineHead, earlier: readonly Declaration[]): boolean {
  if (!lines.file.dialect.hasFoxSyntax || lines.open.length > 0 || !isStatementHead(head)) return false;
  const isFileWide = head === "fields" || /^(PUBLIC|MEMVAR)$/.test(lines.range.at(lines.index).keyword ?? "");
  return (!isFileWide || head === "dimension") && earlier.every(({ kind }) => kind !== "routine" && kind !== "type");
}

/** The declarations of a file or namespace. */
export function buildDeclarations(lines: Builder): Declaration[] {
  return withOwnXppClasses(lines, () => readDeclarations(lines));
}

function readDeclarations(lines: Builder): Declaration[] {
  const declarations: Declaration[] = [];
  for (;;) {
    const head = headInFile(lines);
    if (head === "eof" || belongsToOpenBlock(lines, head)) return declarations;
    const build = startsMainProgram(lines, head, declarations) ? buildMainProgram : fileBuilders[head];
    declarations.push(build?.(lines) ?? strayStatements(lines, head));
  }
}
