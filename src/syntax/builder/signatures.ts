import { expectedSyntax } from "../../diagnostics/catalogue/syntax.js";
import {
  XSharpParser as T,
  type AttributeBlockContext,
  type AttributeContext,
  type ConstraintClauseContext,
  type DeclaredNameContext,
  type DecorationsContext,
  type ParameterContext,
  type ParameterSequenceContext,
  type SignatureContext,
  type VariableContext,
  type VariableListContext,
} from "../generated/XSharpParser.js";
import { written } from "../marking/marked-token.js";
import { conventionsByKeyword } from "../marking/token-types.js";
import { SyntaxFailure } from "../syntax-failure.js";
import type {
  AttributeSyntax,
  ConstraintClause,
  Modifier,
  ParameterSyntax,
  Signature,
  TypeParameterSyntax,
  VariableSyntax,
} from "../tree/index.js";
import { asNamedValue } from "./arguments.js";
import { buildExpressions, buildOptional } from "./expressions.js";
import { fragmentReader } from "./interpolation.js";
import type { LineReader } from "./line-reader.js";
import { identifier, lowerKeyword } from "./names.js";
import { buildNamedType, buildOptionalType, buildType } from "./types.js";

function buildAttribute(lines: LineReader, node: AttributeContext, target: string | undefined): AttributeSyntax {
  const values = buildExpressions(lines, node._values).map(asNamedValue);
  return {
    start: node.start!.start,
    end: node.stop!.stop,
    target,
    type: buildNamedType(node._typeName!),
    arguments: values,
  };
}

export function buildAttributes(lines: LineReader, blocks: readonly AttributeBlockContext[]): AttributeSyntax[] {
  return blocks.flatMap(({ _unsplit: unsplit, _target: label, _items: items }) => {
    if (!unsplit)
      return items.map((item) => buildAttribute(lines, item, label ? written(label).key.toLowerCase() : undefined));
    const fragment = fragmentReader(lines, unsplit, written(unsplit).text, true);
    return buildAttributes(fragment, fragment.parse("attributeLine")._blocks);
  });
}

const modifierSynonyms: Readonly<Record<string, Modifier>> = { export: "public", hidden: "private" };

export function buildModifiers(node: DecorationsContext): Modifier[] {
  return node._modifiers.map((token) => lowerKeyword<Modifier>(token)).map((word) => modifierSynonyms[word] ?? word);
}

function buildParameter(lines: LineReader, node: ParameterContext): ParameterSyntax {
  return {
    start: node.start!.start,
    end: node.stop!.stop,
    attributes: buildAttributes(lines, node._blocks),
    name: identifier(node._name),
    isSelf: Boolean(node._isSelf),
    passing: node._passing ? lowerKeyword<"as" | "is" | "ref" | "out" | "in" | "params">(node._passing) : undefined,
    isConst: Boolean(node._isConst),
    type: buildOptionalType(node._typeName),
    defaultValue: buildOptional(lines, node._defaultValue),
  };
}

export function buildParameters(lines: LineReader, node: ParameterSequenceContext | undefined): ParameterSyntax[] {
  const items = node?._items ?? [];
  const early = items.slice(0, -1).find((item) => !item._name);
  if (early) throw new SyntaxFailure(early.start!.start + 1, expectedSyntax("')' after '...'", "','"));
  return items.filter((item) => item._name).map((item) => buildParameter(lines, item));
}

export function buildTypeParameters(lines: LineReader, node: DeclaredNameContext | undefined): TypeParameterSyntax[] {
  return (node?._typeParameters ?? []).map((item) => ({
    attributes: buildAttributes(lines, item._blocks),
    name: identifier(item._name),
    variance: item._variance ? lowerKeyword<"in" | "out">(item._variance) : undefined,
  }));
}

export function buildConstraints(node: ConstraintClauseContext): ConstraintClause {
  const constraints = node._items.map((item) => {
    if (item._typeName) return buildType(item._typeName);
    return item.start!.type === T.STRUCTURE ? "struct" : lowerKeyword<"class" | "new">(item.start);
  });
  return { name: identifier(node._name), constraints };
}

export function buildSignature(lines: LineReader, node: SignatureContext, name?: DeclaredNameContext): Signature {
  const sequence = node._parameters?._sequence;
  return {
    typeParameters: buildTypeParameters(lines, name),
    parameters: buildParameters(lines, sequence),
    isVariadic: sequence?.stop?.type === T.ELLIPSIS,
    returnType: buildOptionalType(node._returnType),
    constraints: node._constraints.map(buildConstraints),
    convention: node._convention ? conventionsByKeyword.get(written(node._convention).keyword) : undefined,
  };
}

export function buildVariable(lines: LineReader, node: VariableContext, mayBeMacro = false): VariableSyntax {
  if (node._isMacro && !mayBeMacro) throw new SyntaxFailure(node._isMacro.start, expectedSyntax("a name", "'&'"));
  const hasDimensions = node._dimensions.length > 0;
  if (node._isDim && !hasDimensions)
    throw new SyntaxFailure(node._name!.start, expectedSyntax("dimensions for this DIM array", "none"));
  return {
    start: node.start!.start,
    end: node.stop!.stop,
    name: identifier(node._name),
    isConst: Boolean(node._isConst),
    isDim: Boolean(node._isDim),
    dimensions: hasDimensions ? node._dimensions.flatMap((list) => buildExpressions(lines, list)) : undefined,
    initializer: buildOptional(lines, node._initializer),
    type: buildOptionalType(node._typeName),
    isByValue: node._passing?.type === T.BY_VALUE,
  };
}

export function buildVariables(lines: LineReader, node: VariableListContext): VariableSyntax[] {
  return node._items.map((item) => buildVariable(lines, item));
}
