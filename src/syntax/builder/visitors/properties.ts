import { XSharpParser as T } from "../../generated/XSharpParser.js";
import { written } from "../../marking/marked-token.js";
import type { AccessorDeclaration, EventDeclaration, PropertyDeclaration } from "../../tree/index.js";
import type { VisitorPart } from "../builder.js";
import type { Entity } from "../literals/entity-names.js";
import { endOf, lowerKeyword } from "../tokens.js";

/** A declaration as far as its first line goes, and the name that `__ENTITY__` has in the lines that follow. */
export interface Header<Node> {
  readonly declaration: Node;
  readonly entity: Entity;
}

export const properties = {
  visitPropertyLine(node): Header<PropertyDeclaration | EventDeclaration> {
    const decorated = this.visitDecorations(node._decoration!);
    const { name, qualifier: explicitInterface } = this.visitDeclaredName(node._name!);
    const type = this.optionalType(node._typeName);
    const parameters = this.visitParameterList(node._parameters);
    const entity = { form: lowerKeyword(node._form), name: name.text, signature: { parameters, returnType: type } };
    const accessors = this.file.within(entity, () => [
      ...node._autoAccessors.map((accessor) => this.visitAutoAccessor(accessor)),
      ...node._accessors.map((accessor) => this.visitInlineAccessor(accessor)),
    ]);
    const common = { ...decorated, name, explicitInterface, type, accessors };
    if (node._form!.type === T.EVENT) return { declaration: { kind: "event", ...common }, entity };
    const isSelf = written(node._name!._name).keyword === "SELF";
    const isAuto = Boolean(node._isAuto);
    const initializer = this.optionalExpression(node._initializer);
    return { declaration: { kind: "property", ...common, isSelf, parameters, isAuto, initializer }, entity };
  },

  visitAutoAccessor(node): AccessorDeclaration {
    return { ...this.visitDecorations(node), end: endOf(node), form: lowerKeyword(node._form) };
  },

  visitInlineAccessor(node): AccessorDeclaration {
    const form = node._form!.type === T.LAMBDA_ARROW ? "get" : lowerKeyword<AccessorDeclaration["form"]>(node._form);
    const body = node._effects
      ? this.visitEffectList(node._effects)
      : node._values && this.visitExpressionList(node._values);
    return { ...this.visitDecorations(node), end: endOf(node), form, body };
  },

  visitAccessorLine(node): Header<AccessorDeclaration> {
    const form = lowerKeyword<AccessorDeclaration["form"]>(node._form);
    const entity = { form, name: written(node._form).text };
    const body = node._body && [this.file.within(entity, () => this.expression(node._body))];
    return { declaration: { ...this.visitDecorations(node._decoration!), form, body }, entity };
  },
} satisfies VisitorPart;
