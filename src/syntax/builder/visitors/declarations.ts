import { expectedSyntax } from "../../../diagnostics/catalogue/syntax.js";
import { XSharpParser as T } from "../../generated/XSharpParser.js";
import { written } from "../../marking/marked-token.js";
import { SyntaxFailure } from "../../syntax-failure.js";
import type { Declaration, TypeDeclaration, VariablesDeclaration } from "../../tree/index.js";
import type { VisitorPart } from "../builder.js";
import { requireFeature } from "../dialect-checks.js";
import { endOf, lowerKeyword, optionalIdentifier, startOf } from "../tokens.js";
import { attributesOf, type DeclaredName } from "./signatures.js";

function namespaceOf({ qualifier }: DeclaredName): string[] {
  return qualifier?.parts.map((part) => part.text) ?? [];
}

export const declarations = {
  visitUsingLine(node): Declaration {
    return {
      kind: "using",
      start: startOf(node),
      end: endOf(node),
      isGlobal: Boolean(node._isGlobal),
      isStatic: Boolean(node._isStatic),
      alias: optionalIdentifier(node._alias),
      target: this.visitNamedType(node._target!),
    };
  },

  visitNamespaceLine(node): string[] {
    return this.visitNamedType(node._name!).parts.map((part) => part.text);
  },

  visitAttributeLine(node): Extract<Declaration, { kind: "assemblyAttributes" }> {
    const attributes = attributesOf(this, node._blocks);
    return { kind: "assemblyAttributes", start: startOf(node), end: endOf(node), attributes };
  },

  visitTypeLine(node): Omit<TypeDeclaration, "members" | "bodyEnd"> {
    const form = node._form ? lowerKeyword<TypeDeclaration["form"]>(node._form) : "class";
    if (form === "vostruct" || form === "union")
      requireFeature(this.file, "hasVoStructs", form.toUpperCase(), node._form!.start);
    const isInterface = node._form?.type === T.INTERFACE;
    const decorated = this.visitDecorations(node._decoration!);
    const declared = this.visitDeclaredName(node._name!);
    const parents = this.visitTypeList(node._parents);
    if (!isInterface && parents[1])
      throw new SyntaxFailure(parents[1].start, expectedSyntax("one base type", "a second"));
    const parameters = node._parameters && this.visitParameterList(node._parameters);
    return {
      kind: "type",
      ...decorated,
      form,
      isRecord: Boolean(node._isRecord),
      namespace: namespaceOf(declared),
      name: declared.name,
      typeParameters: declared.typeParameters,
      constraints: node._constraints.map((clause) => this.visitConstraintClause(clause)),
      baseType: isInterface ? undefined : parents[0],
      interfaces: [...(isInterface ? parents : []), ...this.visitTypeList(node._interfaces)],
      signature: parameters && { typeParameters: [], parameters, isVariadic: false, constraints: [] },
      alignment: node._alignment ? parseInt(written(node._alignment).text) : undefined,
    };
  },

  visitDelegateLine(node): TypeDeclaration {
    const declared = this.visitDeclaredName(node._name!);
    const signature = this.visitSignature(node._heading!, declared.typeParameters);
    return {
      kind: "type",
      ...this.visitDecorations(node._decoration!),
      form: "delegate",
      isRecord: false,
      namespace: namespaceOf(declared),
      name: declared.name,
      typeParameters: signature.typeParameters,
      constraints: signature.constraints,
      interfaces: [],
      signature,
      members: [],
      bodyEnd: endOf(node),
    };
  },

  /** A line without GLOBAL, DEFINE or MEMBER is given as a field, whatever its place makes of it. */
  visitVariablesLine(node): VariablesDeclaration {
    const decorated = this.visitDecorations(node._decoration!);
    const variables = this.visitVariableList(node._variables!);
    const form = node._form ? lowerKeyword<VariablesDeclaration["form"]>(node._form) : "field";
    const first = variables[0]!;
    if (form === "define" && !first.initializer) {
      throw new SyntaxFailure(decorated.end, expectedSyntax("':=' and a value", "none"));
    }
    // The CONST of `GLOBAL CONST a, b` is for both.
    const modifiers = first.isConst ? [...decorated.modifiers, "const" as const] : decorated.modifiers;
    return { kind: "variables", ...decorated, modifiers, form, variables };
  },

  visitIgnoredLine(node): Declaration {
    return { kind: "ignored", start: startOf(node), end: endOf(node) };
  },
} satisfies VisitorPart;
