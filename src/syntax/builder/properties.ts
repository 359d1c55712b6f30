import { expectedSyntax } from "../../diagnostics/catalogue/syntax.js";
import { XSharpParser as T, type BareAccessorContext, type InlineAccessorContext } from "../generated/XSharpParser.js";
import type { LineHead } from "../marking/line-heads.js";
import { written } from "../marking/marked-token.js";
import { SyntaxFailure } from "../syntax-failure.js";
import type { AccessorDeclaration, Declaration, Expression, Unparsed } from "../tree/index.js";
import { accessorShape, type OpenBlock } from "./block-shapes.js";
import { buildBlock, headInBody, skipBlock } from "./blocks.js";
import { close, closeIfEnded, containBlock } from "./containment.js";
import { buildOptional, buildStatementExpression, buildExpressions } from "./expressions.js";
import type { LineReader } from "./line-reader.js";
import { identifier, lowerKeyword } from "./names.js";
import { buildDecorated, buildExplicitInterface } from "./routines.js";
import { buildParameters } from "./signatures.js";
import { buildOptionalType } from "./types.js";

type AccessorForm = AccessorDeclaration["form"];

function headInProperty(lines: LineReader): LineHead {
  return lines.head({ inBody: false, visibilityStartsField: true, hasAccessors: true });
}

function buildInlineAccessor(
  lines: LineReader,
  node: BareAccessorContext | InlineAccessorContext,
): AccessorDeclaration {
  const form = node._form!.type === T.LAMBDA_ARROW ? "get" : lowerKeyword<AccessorForm>(node._form);
  const list = "_body" in node ? node._body : undefined;
  const body: Expression[] | undefined =
    list &&
    (form === "get" ? buildExpressions(lines, list) : list._items.map((item) => buildStatementExpression(lines, item)));
  return { ...buildDecorated(lines, node._decoration!), end: node.stop!.stop, form, body };
}

function buildAccessor(lines: LineReader): AccessorDeclaration {
  const line = lines.parse("accessorLine");
  const decorated = buildDecorated(lines, line._decoration!);
  const form = lowerKeyword<AccessorForm>(line._form);
  const entity = { form, name: written(line._form).text };
  const result = lines.file.within(entity, () => buildOptional(lines, line._body));
  if (result) return { ...decorated, form, body: [result] };
  const body = lines.file.within(entity, () => buildBlock(lines));
  close(lines, headInBody(lines));
  return { ...decorated, end: lines.lastEnd, form, body };
}

function readAccessors(lines: LineReader): (AccessorDeclaration | Unparsed)[] {
  const accessors = [];
  while (headInProperty(lines) === "accessor")
    accessors.push(containBlock(lines, accessorShape, buildAccessor, skipBlock));
  return accessors;
}

export function skipProperty(lines: LineReader): void {
  if (readAccessors(lines).length > 0) closeIfEnded(lines, headInProperty(lines));
}

/** A property or an event. */
export function buildProperty(lines: LineReader, block: OpenBlock): Declaration {
  const line = lines.parse("propertyLine");
  const decorated = buildDecorated(lines, line._decoration!);
  const isEvent = line._form!.type === T.EVENT;
  const name = identifier(line._name!._name);
  const type = buildOptionalType(line._typeName);
  const parameters = buildParameters(lines, line._indexes ?? line._parameters?._sequence);
  const inline = [...line._autoAccessors, ...line._accessors];
  const isWhole = inline.length > 0 || Boolean(line._isAuto) || (isEvent && headInProperty(lines) !== "accessor");
  block.isClosed = isWhole;
  const entity = { form: isEvent ? "event" : "property", name: name.text, signature: { parameters, returnType: type } };
  const found = lines.file.within(entity, () =>
    isWhole ? inline.map((node) => buildInlineAccessor(lines, node)) : readAccessors(lines),
  );
  if (found.length === 0 && !isWhole) {
    throw new SyntaxFailure(decorated.headerEnd, expectedSyntax("AUTO, GET or SET", "the end of the line"));
  }
  if (!isWhole) close(lines, headInProperty(lines));
  const accessors: AccessorDeclaration[] = [];
  for (const accessor of found) {
    if ("message" in accessor) return { ...accessor, start: decorated.start, end: lines.lastEnd };
    if (isEvent !== (accessor.form === "add" || accessor.form === "remove")) {
      throw new SyntaxFailure(
        accessor.start,
        expectedSyntax(isEvent ? "ADD or REMOVE" : "GET or SET", accessor.form.toUpperCase()),
      );
    }
    accessors.push(accessor);
  }
  const common = {
    ...decorated,
    end: lines.lastEnd,
    name,
    explicitInterface: buildExplicitInterface(line._name),
    type,
    accessors,
  };
  if (isEvent) return { kind: "event", ...common };
  const isSelf = written(line._name!._name).keyword === "SELF";
  const initializer = buildOptional(lines, line._initializer);
  return { kind: "property", ...common, isSelf, parameters, isAuto: Boolean(line._isAuto), initializer };
}
