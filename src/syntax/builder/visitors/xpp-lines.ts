import { expectedSyntax } from "../../../diagnostics/catalogue/syntax.js";
import { ignoredInXppClass, refusedInXppClass } from "../../../diagnostics/catalogue/xbasepp.js";
import { written } from "../../marking/marked-token.js";
import { SyntaxFailure } from "../../syntax-failure.js";
import type { Identifier, Modifier, RoutineDeclaration, TypeDeclaration, TypeSyntax } from "../../tree/index.js";
import type { VisitorPart } from "../builder.js";
import { identifier, optionalIdentifier, startOf } from "../tokens.js";
import { dottedType, visibilityOf, type MemberLine } from "../xpp/member-lines.js";
import { attributesOf } from "./signatures.js";

export interface VariablesLine extends MemberLine {
  readonly names: readonly Identifier[];
  readonly type?: TypeSyntax;
  readonly isReadOnly: boolean;
  /** After ASSIGNMENT. */
  readonly setter?: Modifier;
  readonly isSaved: boolean;
}

export interface DeclaredMethodsLine extends MemberLine {
  readonly names: readonly Identifier[];
  /** Of an ACCESS or ASSIGN method: the variable that it stands for. */
  readonly variable?: Identifier;
  readonly type?: TypeSyntax;
}

const classModifiers: Readonly<Record<string, readonly Modifier[]>> = {
  STATIC: ["internal"],
  FINAL: ["sealed"],
  SEALED: ["sealed"],
  ABSTRACT: ["abstract"],
  FREEZE: [],
};

export const xppLines = {
  visitXppDecorations(node): MemberLine {
    const { lastEnd: end } = this;
    const words = node._modifiers.map((token) => written(token).keyword!);
    return { start: startOf(node), end, headerEnd: end, attributes: attributesOf(this, node._blocks), words };
  },

  visitXppClassLine(node): Omit<TypeDeclaration, "members" | "bodyEnd"> {
    const { words, ...decorated } = this.visitXppDecorations(node._decoration!);
    const { name, qualifier, typeParameters } = this.visitDeclaredName(node._name!);
    const [parent, second] = this.visitTypeList(node._parents);
    const misplaced = words.find((word) => !classModifiers[word]);
    if (misplaced) throw new SyntaxFailure(decorated.start, expectedSyntax("CLASS", misplaced));
    if (second) throw new SyntaxFailure(second.start, refusedInXppClass("a class with several parents"));
    if (typeParameters.length > 0)
      throw new SyntaxFailure(name.start, refusedInXppClass("type parameters on a class that ENDCLASS closes"));
    if (words.includes("FREEZE")) this.file.report(decorated.start, ignoredInXppClass("FREEZE"));
    const hasImpliedParent = !parent && this.file.switchAt("xpp1", name.start);
    return {
      ...{ kind: "type", form: "class", isRecord: false, typeParameters, constraints: [], ...decorated },
      modifiers: words.flatMap((word) => classModifiers[word] ?? []),
      namespace: qualifier?.parts.map((part) => part.text) ?? [],
      name,
      baseType: hasImpliedParent ? dottedType(name, "XSharp.XPP.Abstract") : parent,
      interfaces: this.visitTypeList(node._interfaces),
      xpp: { namesParent: parent !== undefined, isFileOnly: words.includes("STATIC") },
    };
  },

  visitSectionLine(node): Modifier {
    return visibilityOf(node.start!);
  },

  visitClassVariablesLine(node): VariablesLine {
    if (node._elsewhere) this.visitRedirection(node._elsewhere);
    if (node._isShared) this.file.report(node._isShared.start, ignoredInXppClass("SHARED"));
    return {
      ...this.visitXppDecorations(node._decoration!),
      names: node._names.map(identifier),
      type: this.optionalType(node._typeName),
      isReadOnly: Boolean(node._isReadOnly),
      setter: node._setter ? visibilityOf(node._setter) : undefined,
      isSaved: !node._isUnsaved,
    };
  },

  visitRedirection(node): void {
    this.file.report(startOf(node), ignoredInXppClass("IS and IN"));
  },

  visitDeclaredMethodsLine(node): DeclaredMethodsLine {
    if (node._elsewhere) this.visitRedirection(node._elsewhere);
    return {
      ...this.visitXppDecorations(node._decoration!),
      names: node._methods.map((method) => this.visitDeclaredMethod(method)),
      variable: optionalIdentifier(node._accessed),
      type: this.optionalType(node._typeName),
    };
  },

  /** Its parameters mean nothing. */
  visitDeclaredMethod(node): Identifier {
    return identifier(node._name);
  },

  /** The method's modifiers depend on its class. What follows `=>` is read when that is known. */
  visitXppMethodLine(node): { line: MemberLine; method: RoutineDeclaration; result: () => RoutineDeclaration["body"] } {
    const line = this.visitXppDecorations(node._decoration!);
    const { start, end, headerEnd, attributes } = line;
    const { name, qualifier, typeParameters } = this.visitDeclaredName(node._name!);
    const method: RoutineDeclaration = {
      ...{ kind: "routine", form: "method", start, end, headerEnd, attributes, modifiers: [], name },
      explicitInterface: qualifier,
      signature: this.visitSignature(node._heading!, typeParameters),
      ownerClass: optionalIdentifier(node._owner),
    };
    return { line, method, result: () => this.optionalExpression(node._body) };
  },
} satisfies VisitorPart;
