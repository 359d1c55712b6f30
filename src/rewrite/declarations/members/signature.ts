import { SourceParameter } from "../../../binding/declarations/members/source-parameter.js";
import { isWrittenAs } from "../../../binding/declarations/source-attributes.js";
import type { SourceTypeParameter } from "../../../binding/declarations/types/type-parameters.js";
import type { NameScope } from "../../../binding/names/name-scope.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import type { Parameter } from "../../../symbols/index.js";
import { lineOf } from "../../../syntax/locations.js";
import type { Span } from "../../../syntax/tree/index.js";
import type { FileContext } from "../../file-context.js";
import { writtenAttributes, xsharpAttribute } from "../attributes.js";
import { when } from "../modifiers.js";
import { declaredDefault, defaultAttribute } from "./default-values.js";
import { signatureType } from "../nullable-annotations.js";

/** A parameter without its attributes and its default. */
export function bareParameter(
  file: FileContext,
  scope: NameScope,
  parameter: Parameter,
  plain?: readonly string[],
): cs.Parameter {
  const { name, type, passing, isParams } = parameter;
  const syntax = parameter instanceof SourceParameter ? parameter.typeSyntax : undefined;
  const modifiers = [...when(passing !== "value", passing), ...when(isParams, "params")];
  return { name, modifiers, type: signatureType(file, scope, type, syntax, plain) };
}

export function rewriteParameter(
  file: FileContext,
  scope: NameScope,
  parameter: Parameter,
  plain?: readonly string[],
): cs.Parameter {
  const node = bareParameter(file, scope, parameter, plain);
  if (!(parameter instanceof SourceParameter)) {
    return parameter.isOptional ? { ...node, defaultValue: build.token("default") } : node;
  }
  const { attributes, defaultValue } = parameter.syntax;
  const added = defaultValue && !parameter.isOptional ? defaultAttribute(file, parameter, defaultValue) : [];
  if (parameter.isPszImport && file.program.runtime.readsXSharpAttributes) {
    const type = file.namer.typeName(file.program.types.of("psz"), scope);
    added.push(...xsharpAttribute(file.namer, scope, "ActualType", { kind: "typeOperator", operator: "typeof", type }));
  }
  const written = attributes.filter((attribute) => !isWrittenAs(attribute, "paramarray"));
  node.attributes = [...writtenAttributes(file, scope, written), ...added];
  if (parameter.isOptional) node.defaultValue = declaredDefault(file, parameter);
  return node;
}

/**
 * Gives each parameter the block comment in front of it and the comments that follow it, and returns the others of the
 * declaration's first line. A comment at its very end is left for the body.
 */
export function takeHeaderComments(
  file: FileContext,
  declaration: Span & { readonly headerEnd: number },
  written: readonly Span[] = [],
  parameters: readonly cs.Parameter[] = [],
): cs.Comment[] {
  const take = (from: number, to: number): cs.Comment[] =>
    file.comments.take(from, to).filter(({ kind }) => kind !== "blank");
  const last = declaration.headerEnd - 1;
  const [first] = written;
  const hasDirective = file.comments.hasConditionalDirective(declaration.start + 1, last);
  if (!first || written.length !== parameters.length || hasDirective) return take(declaration.start + 1, last);
  const introductions = written.map(({ start }) => {
    const followsOnLine = lineOf(file.unit, start - 1) === lineOf(file.unit, start);
    return file.comments.take(start, start, ({ kind, ownLine }) => kind === "block" && (ownLine || followsOnLine));
  });
  const before = take(declaration.start + 1, first.start);
  parameters.forEach((parameter, index) => {
    const comments = [...(introductions[index] ?? []), ...take(first.start, written[index + 1]?.start ?? last)];
    if (comments.length > 0) parameter.comments = comments;
  });
  return before;
}

/** An override or explicit implementation inherits its constraints, and cannot repeat them. */
export function rewriteTypeParameters(
  file: FileContext,
  scope: NameScope,
  parameters: readonly SourceTypeParameter[],
  hasConstraints = true,
): cs.TypeParameter[] {
  return parameters.map((parameter) => {
    const { name, variance, kinds, hasConstructor } = parameter;
    const constraints = !hasConstraints
      ? []
      : [
          ...kinds.map(build.keywordType),
          ...parameter.constraints.map((type) => file.namer.typeName(type, scope)),
          ...when(hasConstructor, "new()").map(build.keywordType),
        ];
    return { name, variance, constraints, attributes: writtenAttributes(file, scope, parameter.syntax.attributes) };
  });
}

/** The arguments that hand a member's parameters on to another with the same signature. */
export function forwardedArguments(parameters: readonly Parameter[]): cs.Argument[] {
  return parameters.map(({ name, passing }) => ({
    value: build.name(name),
    modifier: passing === "value" ? undefined : passing,
  }));
}
