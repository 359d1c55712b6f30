import { BindError } from "../../../binding/bind-error.js";
import { isActiveAt } from "../../../binding/declarations/collection/conditional-branches.js";
import { isWrittenAs } from "../../../binding/declarations/source-attributes.js";
import { typeText } from "../../../binding/declarations/types/declared-types.js";
import { headerConstantOf } from "../../../binding/declarations/types/functions-class.js";
import type { SourceType } from "../../../binding/declarations/types/source-type.js";
import { NameScope } from "../../../binding/names/name-scope.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import { invalidDeclaration, memberRenamed, unknownImport } from "../../../diagnostics/catalogue/declarations.js";
import type { Declaration, TypeDeclaration } from "../../../syntax/tree/index.js";
import { rewriteBody } from "../../body.js";
import type { FileContext } from "../../file-context.js";
import { withOwnSymbols } from "../../program/symbol-table.js";
import { writtenAttributes } from "../attributes.js";
import { contained, rewriteMember, rewriteUnparsed } from "../members/member.js";
import { unsafeModifier } from "../modifiers.js";
import { apart, commentsOnly, withLeading, type Rewritten } from "../rewritten.js";
import { extensionClass } from "../types/extension-class.js";
import { impliedMembers } from "../types/implied-members.js";
import { rewriteType } from "../types/type.js";
import { Encloser } from "./enclosures.js";
import { takeFileHeader } from "./file-header.js";
import { Outline, type Enclosure } from "./outline.js";

function namespacePath({ namespace }: SourceType): Enclosure[] {
  return namespace === "" ? [] : [namespace];
}

/** Whether a library's class of functions has a namespace that it lacks in X#. */
function isRenamedFunctionsClass({ holdsFunctions, namespace, program }: SourceType): boolean {
  const isInLibrary = holdsFunctions === "project" && program.options.target === "library";
  return isInLibrary && !program.dialect.qualifiesFunctionsClass && /^[^.]+$/.test(namespace);
}

/** The C# for one X# file. */
export function rewriteUnit(file: FileContext): cs.CompilationUnit {
  return new UnitRewriter(file).rewrite();
}

class UnitRewriter {
  private readonly outline = new Outline();
  private readonly encloser = new Encloser();
  /** Assembly attributes that X# has after a declaration; C# wants them first. */
  private readonly lateAttributes: cs.Declaration[] = [];
  private hasDeclarations = false;

  constructor(private readonly file: FileContext) {}

  rewrite(): cs.CompilationUnit {
    const { file } = this;
    const header = takeFileHeader(file, file.unit.declarations);
    this.addAll(file.unit.declarations);
    this.add(this.outline.addDirectives(file.comments.rest()), { nodes: [] });
    const body = withOwnSymbols(file, [
      ...this.lateAttributes,
      ...this.encloser.enclose(this.outline.finish(), file.unit),
    ]);
    const usings = file.namer.usings();
    if (body[0] && usings.length > 0) apart(body[0]);
    for (const need of ["runtime", "data", "fox", "xpp", "dynamic"] as const)
      file.needs[need] ||= file.namer.needs[need];
    return { members: [...(header.length > 0 ? [commentsOnly(header)] : []), ...usings, ...body] };
  }

  private addAll(declarations: readonly Declaration[]): void {
    const { file } = this;
    for (const syntax of declarations) {
      if (headerConstantOf(syntax)) continue;
      if (syntax.kind === "namespace") this.addAll(syntax.members);
      else if (syntax.kind === "using") {
        const isUnknown =
          file.program.namesOf(file.unit).imports.unresolved.has(syntax) && isActiveAt(file.unit, syntax.start);
        if (isUnknown) file.report(syntax.target.start, unknownImport(typeText(syntax.target)));
      } else if (
        syntax.kind !== "ignored" &&
        syntax.kind !== "fields" &&
        (syntax.kind !== "memvars" || syntax.form === "public")
      ) {
        // The comments of the lines that C# does not need go to the next declaration.
        this.addDeclaration(syntax, this.outline.addDirectives(file.comments.take(0, syntax.start)));
      }
    }
  }

  private addDeclaration(syntax: Declaration, leading: readonly cs.Comment[]): void {
    const { file } = this;
    const type = file.program.declarations.typeOf.get(syntax);
    if (syntax.kind === "assemblyAttributes") return this.addAssemblyAttributes(syntax, leading);
    if (syntax.kind === "unparsed") return this.add(leading, rewriteUnparsed(file, syntax));
    if (!type || (syntax.kind === "routine" && type.holdsFunctions && !/^(function|procedure)$/.test(syntax.form))) {
      const error = new BindError(
        syntax.start,
        invalidDeclaration("This declaration must be inside a class, or name one in a CLASS clause"),
      );
      return this.add(leading, { nodes: [commentsOnly(file.failure(syntax, error))] });
    }
    this.hasDeclarations = true;
    if (syntax.kind === "type") return this.addType(syntax, type, leading);
    const path = [...namespacePath(type), type];
    if (syntax.kind === "memvars") return this.add(leading, this.rewritePublics(syntax), path);
    const rewritten = rewriteMember(file, type, syntax);
    this.add(leading, rewritten, rewritten.nodes.length > 0 ? path : undefined);
    const [first] = type.outsideMembers;
    if (first?.syntax !== syntax || type.parts.length > 0) return;
    // A class that no CLASS line declares starts with its first member.
    this.add([], { nodes: impliedMembers(file, first.scope, type) }, path);
    if (isRenamedFunctionsClass(type))
      file.report(syntax.start, memberRenamed("Functions", type.fullName, "another project has a class of that name"));
  }

  private addType(syntax: TypeDeclaration, type: SourceType, leading: readonly cs.Comment[]): void {
    const rewritten = rewriteType(this.file, syntax);
    for (const node of rewritten.nodes) this.encloser.noteType(node, type);
    this.add(leading, rewritten, namespacePath(type));
    const isTranslated = rewritten.nodes[0]?.kind === "type";
    this.add([], { nodes: isTranslated ? extensionClass(this.file, type, syntax) : [] }, namespacePath(type));
  }

  private add(leading: readonly cs.Comment[], rewritten: Rewritten, path?: readonly Enclosure[]): void {
    this.outline.add({ kind: "item", path, nodes: withLeading(leading, rewritten) });
  }

  private addAssemblyAttributes(
    syntax: Declaration & { kind: "assemblyAttributes" },
    leading: readonly cs.Comment[],
  ): void {
    const { file } = this;
    const scope = new NameScope(file.program.namesOf(file.unit), "");
    // Only the X# compiler reads these, and the shim has no class for them.
    const needed = syntax.attributes.filter(
      (attribute) =>
        !["implicitnamespace", "classlibrary"].some((name) => isWrittenAs(attribute, name)) ||
        scope.findAttributeType(attribute.type),
    );
    const rewritten = contained(file, syntax, () => {
      const attributes = writtenAttributes(file, scope, needed).map((attribute) => ({
        ...attribute,
        target: attribute.target ?? "assembly",
      }));
      if (attributes.length === 0) return { nodes: [] };
      return {
        nodes: [{ kind: "attributes", attributes, trailing: file.comments.take(syntax.start + 1, syntax.end) }],
      };
    });
    if (!this.hasDeclarations) return this.add(leading, rewritten, []);
    this.add(leading, { nodes: [] });
    if (isActiveAt(file.unit, syntax.start)) this.lateAttributes.push(...rewritten.nodes);
  }

  /** A file-wide PUBLIC becomes a method that start-up calls. */
  private rewritePublics(syntax: Declaration & { kind: "memvars" }): Rewritten {
    const { file } = this;
    return contained(file, syntax, () => {
      const bound = file.bound.find("routine", syntax);
      if (!bound) return { nodes: [] };
      const { body, usesPointers } = rewriteBody(file, bound, syntax);
      const modifiers = ["internal", "static", ...unsafeModifier(file, usesPointers, [])];
      const [name, returnType] = [bound.shape.name, build.keywordType("void")];
      return { nodes: [{ kind: "method", form: "method", name, modifiers, returnType, parameters: [], body }] };
    });
  }
}
