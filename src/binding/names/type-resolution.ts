import { unknownType } from "../../diagnostics/catalogue/declarations.js";
import { arrayOf, isValueType, pointerTo } from "../../symbols/index.js";
import type { Method, NamedType, PointerType, Type } from "../../symbols/index.js";
import type { NamedTypeSyntax, NamePart, TypeSyntax } from "../../syntax/tree/index.js";
import { BindError } from "../bind-error.js";
import { typeText } from "../declarations/types/declared-types.js";
import { isVoStruct } from "../declarations/source-symbols.js";
import { removedName } from "../framework-move/removals.js";
import { withTypeArguments, type Namespace } from "./containers.js";
import { checkAvailable } from "./dialect-types.js";
import type { NameScope } from "./name-scope.js";

/** `F PTR` where F is a function: an untyped pointer that PCall can call with F's signature. */
export interface FunctionPointer extends PointerType {
  readonly pointsTo: Method;
}

function constructed(scope: NameScope, found: Type | Namespace, { typeArguments }: NamePart): Type | Namespace {
  if (found.kind !== "named" || !typeArguments || typeArguments.some(({ kind }) => kind === "omittedType"))
    return found;
  return withTypeArguments(
    found,
    typeArguments.map((argument) => resolveType(scope, argument, true)),
  );
}

/** Everything that a dotted name can mean, nearest first. A type and a namespace may share a name. */
export function findQualified(scope: NameScope, { alias, parts }: NamedTypeSyntax): (Type | Namespace)[] {
  const { program } = scope;
  const root = alias === undefined ? undefined : scope.file.imports.aliases.get(program.keyOf(alias));
  let found: readonly (Type | Namespace)[] | undefined =
    alias === undefined ? undefined : [root ?? { kind: "namespace", name: "" }];
  for (const part of parts) {
    const arity = part.typeArguments?.length ?? 0;
    const candidates: readonly (Type | Namespace)[] =
      found?.flatMap((container) =>
        container.kind === "named" || container.kind === "namespace"
          ? scope.file.candidatesIn(container, part.text, arity)
          : [],
      ) ?? scope.lookupCandidates(part.text, arity);
    found = candidates.map((candidate) => constructed(scope, candidate, part));
  }
  return [...(found ?? [])];
}

function findNamed(scope: NameScope, syntax: NamedTypeSyntax): Type | undefined {
  return findQualified(scope, syntax).find((found) => found.kind !== "namespace");
}

/** The class of an attribute, which may be written without its `Attribute` suffix. */
export function findAttributeType(scope: NameScope, syntax: NamedTypeSyntax): NamedType | undefined {
  const last = syntax.parts.at(-1) as NamePart;
  const parts = [...syntax.parts.slice(0, -1), { ...last, text: `${last.text}Attribute` }];
  const found = findNamed(scope, { ...syntax, parts }) ?? findNamed(scope, syntax);
  return found?.kind === "named" ? found : undefined;
}

function pointerType(scope: NameScope, element: TypeSyntax): Type {
  if (element.kind !== "namedType" || findNamed(scope, element)) return pointerTo(resolveType(scope, element, true));
  const untyped = pointerTo(scope.program.types.of("void"));
  const functions = scope.lookupGlobals(element.parts.at(-1)?.text ?? "").flat();
  const pointsTo = functions.find((member) => member.kind === "method");
  const typed: FunctionPointer | undefined = pointsTo && { ...untyped, pointsTo };
  if (typed) return typed;
  if (scope.switchAt("vo6", element.start)) return untyped;
  throw new BindError(element.start, unknownType(typeText(element)));
}

export function resolveType(scope: NameScope, syntax: TypeSyntax, byValue: boolean): Type {
  const { types, dialect } = scope.program;
  checkAvailable(dialect, syntax);
  switch (syntax.kind) {
    case "keywordType":
      return types.ofKeyword(syntax.keyword);
    case "namedType": {
      const type = findNamed(scope, syntax);
      if (!type)
        throw new BindError(syntax.start, removedName(scope, typeText(syntax)) ?? unknownType(typeText(syntax)));
      return !byValue && type.kind === "named" && isVoStruct(type.definition) ? pointerTo(type) : type;
    }
    case "arrayType":
      return syntax.ranks.reduceRight(
        (element, rank): Type => arrayOf(element, rank),
        resolveType(scope, syntax.element, true),
      );
    case "arrayOfType":
      return types.arrayOf(resolveType(scope, syntax.element, true));
    case "pointerType":
      return pointerType(scope, syntax.element);
    case "nullableType": {
      const element = resolveType(scope, syntax.element, true);
      return isValueType(element) ? types.nullable(element) : element;
    }
    case "tupleType":
      return types.tuple(
        syntax.elements.map(({ type }) => resolveType(scope, type, true)),
        syntax.elements.map(({ name }) => name?.text),
      );
    case "omittedType":
      throw new BindError(syntax.start, unknownType(""));
  }
}
