import { expectedSyntax } from "../../../diagnostics/catalogue/syntax.js";
import type { LineHead } from "../../marking/line-heads.js";
import { SyntaxFailure } from "../../syntax-failure.js";
import type { AccessorDeclaration, Declaration, Unparsed } from "../../tree/index.js";
import type { Builder } from "../builder.js";
import { close, closeIfEnded, containBlock } from "./containment.js";
import { accessorShape, type OpenBlock } from "./shapes.js";
import { buildBlock, headInBody, skipBlock } from "./statements.js";

function headInProperty(lines: Builder): LineHead {
  return lines.head({ inBody: false, visibilityStartsField: true, hasAccessors: true });
}

function buildAccessor(lines: Builder): AccessorDeclaration {
  const { declaration, entity } = lines.read("accessorLine");
  if (declaration.body) return declaration;
  const body = lines.file.within(entity, () => buildBlock(lines));
  close(lines, headInBody(lines));
  return { ...declaration, end: lines.lastEnd, body };
}

function readAccessors(lines: Builder): (AccessorDeclaration | Unparsed)[] {
  const accessors = [];
  while (headInProperty(lines) === "accessor") {
    accessors.push(containBlock(lines, accessorShape, buildAccessor, skipBlock));
  }
  return accessors;
}

export function skipProperty(lines: Builder): void {
  if (readAccessors(lines).length > 0) closeIfEnded(lines, headInProperty(lines));
}

function checkForm({ start, form }: AccessorDeclaration, isEvent: boolean): void {
  if (isEvent === (form === "add" || form === "remove")) return;
  throw new SyntaxFailure(start, expectedSyntax(isEvent ? "ADD or REMOVE" : "GET or SET", form.toUpperCase()));
}

/** A property or an event. */
export function buildProperty(lines: Builder, block: OpenBlock): Declaration {
  const { declaration, entity } = lines.read("propertyLine");
  const isEvent = declaration.kind === "event";
  const isWhole =
    declaration.accessors.length > 0 || (isEvent ? headInProperty(lines) !== "accessor" : declaration.isAuto);
  block.isClosed = isWhole;
  const found = isWhole ? declaration.accessors : lines.file.within(entity, () => readAccessors(lines));
  if (found.length === 0 && !isWhole) {
    throw new SyntaxFailure(declaration.headerEnd, expectedSyntax("AUTO, GET or SET", "the end of the line"));
  }
  if (!isWhole) close(lines, headInProperty(lines));
  const accessors: AccessorDeclaration[] = [];
  for (const accessor of found) {
    if ("message" in accessor) return { ...accessor, start: declaration.start, end: lines.lastEnd };
    checkForm(accessor, isEvent);
    accessors.push(accessor);
  }
  return { ...declaration, end: lines.lastEnd, accessors };
}
