import type { Token as GrammarToken } from "antlr4ng";
import { onlyInOlderCompilers } from "../../../diagnostics/catalogue/dialects.js";
import { expectedSyntax } from "../../../diagnostics/catalogue/syntax.js";
import {
  XSharpParser as T,
  type AttributeBlockContext,
  type DecorationsContext,
  type ParameterListContext,
  type ParameterTypeContext,
} from "../../generated/XSharpParser.js";
import { written } from "../../marking/marked-token.js";
import { conventionsByKeyword } from "../../marking/token-types.js";
import { SyntaxFailure } from "../../syntax-failure.js";
import type {
  AttributeSyntax,
  ConstraintClause,
  Decorated,
  Identifier,
  Modifier,
  NamedTypeSyntax,
  ParameterSyntax,
  Signature,
  TypeParameterSyntax,
  VariableSyntax,
} from "../../tree/index.js";
import type { Builder, VisitorPart } from "../builder.js";
import { fragmentBuilder } from "../literals/interpolation.js";
import { aliasOf, endOf, identifier, lowerKeyword, startOf } from "../tokens.js";

export interface DeclaredName {
  readonly name: Identifier;
  /** What stands before the last dot: a type's namespace, or the interface of `METHOD IList<T>.Add`. */
  readonly qualifier?: NamedTypeSyntax;
  readonly typeParameters: readonly TypeParameterSyntax[];
}

const modifierSynonyms: Readonly<Record<string, Modifier>> = { export: "public", hidden: "private" };

function modifierOf(token: GrammarToken): Modifier {
  const word = lowerKeyword<Modifier>(token);
  return modifierSynonyms[word] ?? word;
}

export function attributesOf(builder: Builder, blocks: readonly AttributeBlockContext[]): AttributeSyntax[] {
  return blocks.flatMap((block) => builder.visitAttributeBlock(block));
}

export const signatures = {
  /** What every declaration has. It ends with the line that was just parsed, until a body is added. */
  visitDecorations(node: Pick<DecorationsContext, "start" | "_blocks" | "_modifiers">): Decorated {
    const end = this.lastEnd;
    const attributes = attributesOf(this, node._blocks);
    return { start: node.start!.start, end, attributes, modifiers: node._modifiers.map(modifierOf), headerEnd: end };
  },

  visitAttributeBlock({ _unsplit: unsplit, _target: label, _items: items }): readonly AttributeSyntax[] {
    if (unsplit) return fragmentBuilder(this, unsplit, written(unsplit).text, true).read("attributeLine").attributes;
    const target = label ? written(label).key.toLowerCase() : undefined;
    return items.map((item) => this.visitAttribute(item, target));
  },

  visitAttribute(node, target?: string): AttributeSyntax {
    const type = this.visitNamedType(node._typeName!);
    return { start: startOf(node), end: endOf(node), target, type, arguments: this.visitNamedValues(node._values) };
  },

  visitDeclaredName(node): DeclaredName {
    const parts = node._qualifiers.map((part) => this.visitTypePart(part));
    const last = parts.at(-1);
    return {
      name: identifier(node._name),
      qualifier: last && { kind: "namedType", start: startOf(node), end: last.end, alias: aliasOf(node._alias), parts },
      typeParameters: node._typeParameters.map((item) => this.visitTypeParameter(item)),
    };
  },

  visitTypeParameter(node): TypeParameterSyntax {
    const variance = node._variance ? lowerKeyword<"in" | "out">(node._variance) : undefined;
    return { attributes: attributesOf(this, node._blocks), name: identifier(node._name), variance };
  },

  visitConstraintClause(node): ConstraintClause {
    return { name: identifier(node._name), constraints: node._items.map((item) => this.visitConstraint(item)) };
  },

  visitConstraint(node): ConstraintClause["constraints"][number] {
    // These two are no keywords of X#, but pass through to the C# compiler under it.
    const word = node.start === node.stop ? written(node.start).text : undefined;
    if (word === "unmanaged" || word === "notnull") return word;
    if (node._typeName) return this.type(node._typeName);
    return node.start!.type === T.STRUCTURE ? "struct" : lowerKeyword<"class" | "new">(node.start);
  },

  /** The type parameters are written with the routine's name. */
  visitSignature(node, typeParameters: readonly TypeParameterSyntax[] = []): Signature {
    const convention = node._convention ? conventionsByKeyword.get(written(node._convention).keyword) : undefined;
    if (convention === "clipper" && !this.file.dialect.hasRuntimeTypes) {
      this.file.report(endOf(node), onlyInOlderCompilers("CLIPPER in the Core dialect", "it is ignored"));
    }
    return {
      typeParameters,
      parameters: this.visitParameterList(node._parameters),
      isVariadic: node._parameters?.stop?.type === T.ELLIPSIS,
      returnType: this.optionalType(node._returnType),
      constraints: node._constraints.map((clause) => this.visitConstraintClause(clause)),
      convention,
    };
  },

  /** A closing `...` is left out. */
  visitParameterList(node: ParameterListContext | undefined): ParameterSyntax[] {
    const items = node?._items ?? [];
    const early = items.slice(0, -1).find((item) => !item._name);
    if (early) throw new SyntaxFailure(startOf(early) + 1, expectedSyntax("')' after '...'", "','"));
    return items.filter((item) => item._name).map((item) => this.visitParameter(item));
  },

  visitParameter(node): ParameterSyntax {
    const { passing, isConst, type } = this.visitParameterType(node._typing);
    return {
      start: startOf(node),
      end: endOf(node),
      attributes: attributesOf(this, node._blocks),
      name: identifier(node._name),
      isSelf: Boolean(node._isSelf),
      passing,
      isConst,
      type,
      defaultValue: this.optionalExpression(node._defaultValue),
    };
  },

  visitParameterType(node: ParameterTypeContext | undefined): Pick<ParameterSyntax, "passing" | "isConst" | "type"> {
    return {
      passing: node && lowerKeyword<NonNullable<ParameterSyntax["passing"]>>(node._passing),
      isConst: Boolean(node?._isConst),
      type: this.optionalType(node?._typeName),
    };
  },

  visitVariableList(node): VariableSyntax[] {
    return node._items.map((item) => this.visitVariable(item));
  },

  visitVariable(node, mayBeMacro: boolean = false): VariableSyntax {
    if (node._isMacro && !mayBeMacro) throw new SyntaxFailure(node._isMacro.start, expectedSyntax("a name", "'&'"));
    if (node._parenthesis && !this.file.dialect.hasFoxSyntax)
      throw new SyntaxFailure(node._parenthesis.start, expectedSyntax("'[' for the sizes of an array", "'('"));
    if (node._library) this.visitClassLibrary(node._library);
    const hasDimensions = node._dimensions.length > 0;
    if (node._isDim && !hasDimensions) {
      throw new SyntaxFailure(node._name!.start, expectedSyntax("dimensions for this DIM array", "none"));
    }
    return {
      start: startOf(node),
      end: endOf(node),
      name: identifier(node._name),
      isConst: Boolean(node._isConst),
      isDim: Boolean(node._isDim),
      dimensions: hasDimensions ? node._dimensions.flatMap((list) => this.visitExpressionList(list)) : undefined,
      initializer: this.optionalExpression(node._initializer),
      type: this.optionalType(node._typeName),
      isByValue: node._passing?.type === T.IS,
    };
  },
} satisfies VisitorPart;
