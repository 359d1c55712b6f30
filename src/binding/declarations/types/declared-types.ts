import { missingType } from "../../../diagnostics/catalogue/declarations.js";
import type { Type, UnknownType } from "../../../symbols/index.js";
import type { Identifier, TypeSyntax } from "../../../syntax/tree/index.js";
import { BindError } from "../../bind-error.js";
import { MissingTypeError } from "../../known-types.js";
import type { NameScope } from "../../names/name-scope.js";

/** A type in a signature that did not resolve. Only the declaration's own file reports `error`. */
export interface FailedType extends UnknownType {
  readonly error: Error;
}

export function failedType(name: string, error: Error): FailedType {
  return { kind: "unknown", name, error };
}

/** Other files read signatures too, so a fault in one is kept for its own file to report. */
export function orFailedType(name: string, resolve: () => Type): Type {
  try {
    return resolve();
  } catch (error) {
    if (error instanceof BindError || error instanceof MissingTypeError) return failedType(name, error);
    throw error;
  }
}

export function typeText(syntax: TypeSyntax): string {
  if (syntax.kind === "namedType") return syntax.parts.map(({ text }) => text).join(".");
  if (syntax.kind === "keywordType") return syntax.text;
  return "element" in syntax ? typeText(syntax.element) : "tuple";
}

/** The type of an AS or IS clause; without one USUAL, which Core lacks. */
export function declaredType(
  scope: NameScope,
  syntax: TypeSyntax | undefined,
  name: Identifier,
  byValue = false,
): Type {
  if (syntax) return orFailedType(typeText(syntax), () => scope.resolveType(syntax, byValue));
  if (scope.program.dialect.hasRuntimeTypes) return usualType(scope);
  return failedType(name.text, new BindError(name.start, missingType(name.text)));
}

export function usualType(scope: NameScope): Type {
  return orFailedType("USUAL", () => scope.program.types.of("usual"));
}

/** Throws what kept a type of this declaration's signature from resolving. */
export function requireResolved(type: Type): Type {
  if (type.kind === "unknown" && "error" in type) throw (type as FailedType).error;
  if (type.kind === "array" || type.kind === "pointer") requireResolved(type.element);
  return type;
}
