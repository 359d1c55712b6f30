import { followsFailure, unknownFunction, unknownName } from "../../diagnostics/catalogue/bodies.js";
import { notInDialect } from "../../diagnostics/catalogue/dialects.js";
import { baseTypeOf, construct, inTermsOf, noType, type Member, type Type } from "../../symbols/index.js";
import type { Expression, ExpressionOf, NamePart } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { readLocal, type Bound, type MethodTier } from "../bound.js";
import { hiddenParameter } from "../declarations/members/implicit-members.js";
import { isInstanceVariable as isDeclaredInstance } from "../declarations/source-symbols.js";
import { withoutAdditions } from "../framework-move/additions.js";
import { removedMember, removedName } from "../framework-move/removals.js";
import { isLocal, type DynamicVariable, type Local } from "../locals.js";
import { ancestry, delegateSignature, lookupMembers, methodsOf, type Found } from "../member-lookup.js";
import { isRuntimeAssembly } from "../names/libraries.js";
import type { Namespace } from "../names/name-scope.js";
import { field, mayBeField, memVar, undeclared } from "../dynamic-variables.js";

export function bindSelf(binder: Binder, keyword: "self" | "super"): Bound {
  const type = binder.scope.type?.type;
  if (!type || binder.routine.isStatic)
    return binder.reject(`${keyword.toUpperCase()} is only available in an instance member`);
  return keyword === "self"
    ? { kind: "self", type }
    : { kind: "base", type: baseTypeOf(type) ?? binder.type("object") };
}

export function typeArgumentsOf(binder: Binder, name: NamePart): Type[] | undefined {
  return name.typeArguments?.map((argument) => binder.scope.resolveType(argument));
}

/** The field, property or event among `found`. An ACCESS or ASSIGN hides an INSTANCE variable, except in its own body. */
export function pickVariable(binder: Binder, found: readonly Found[], name: string): Found | undefined {
  const variables = found.filter(({ member }) => member.kind !== "method");
  if (variables.length <= 1) return variables[0];
  const own = binder.routine.member;
  const isInstanceVariable = ({ member }: Found): boolean => member.kind === "field" && isDeclaredInstance(member);
  const reachable = variables.filter((entry) => !isInstanceVariable(entry));
  const nearest = reachable.filter(({ owner }) => owner === reachable[0]?.owner);
  // A property does not hide a field that is not public, not even one of a base class.
  const isInnerField = ({ member }: Found): boolean =>
    member.kind === "field" && member.visibility !== "public" && member.visibility !== "internal";
  const served = own?.kind === "property" ? (own.originalName ?? own.name) : binder.routine.servesProperty;
  const instanceField =
    served !== undefined && binder.scope.program.sameName(served, name)
      ? variables.find(isInstanceVariable)
      : undefined;
  return (
    instanceField ??
    (nearest.some(({ member }) => member.kind === "property") ? reachable.find(isInnerField) : undefined) ??
    nearest.find(({ member }) => member.name === name) ??
    nearest[0] ??
    variables[0]
  );
}

export function referToVariable({ member, owner }: Found, receiver: Bound | undefined, qualifier?: Type): Bound {
  if (member.kind === "method") throw new Error("A method is not a variable");
  const reference = member.isStatic
    ? { qualifier: qualifier ?? (receiver && receiver.kind !== "self" ? owner : undefined) }
    : { receiver };
  const type = inTermsOf(owner, member.type);
  if (member.kind === "property" && (member.parameters.length > 0 || member.isMethodPair))
    return { kind: "indexedProperty", type, member, owner, ...reference, arguments: [] };
  return {
    kind: "member",
    type,
    member,
    owner,
    constant: member.kind === "field" ? member.constant : undefined,
    ...reference,
  };
}

export function useLocal(binder: Binder, local: Local, isRead: boolean): Bound {
  if (local.hasFailed) binder.fail(followsFailure(local.name));
  if (local.depth < binder.function.depth) local.isCaptured = true;
  if (local.role !== "parameter") binder.body.variableUses++;
  if (isRead) local.isRead = true;
  return readLocal(local);
}

function useDynamic(binder: Binder, { role, name, area }: DynamicVariable): Bound {
  return role === "memvar"
    ? memVar(binder, binder.text(name))
    : field(binder, area === undefined ? undefined : binder.text(area), binder.text(name));
}

function asFound(members: readonly Member[]): Found[] {
  return members.map((member) => ({ member, owner: member.owner.type }));
}

/** The members that a bare name reaches in the class and the classes around it, nearest first. */
function classMembers(binder: Binder, name: string): { found: Found[]; receiver?: Bound }[] {
  const levels: { found: Found[]; receiver?: Bound }[] = [];
  for (let type = binder.scope.type; type; type = type.owner) {
    const hasInstance = type === binder.scope.type && !binder.routine.isStatic;
    const found = lookupMembers(binder, type.type, name).filter(({ member }) => member.isStatic || hasInstance);
    if (found.length > 0) levels.push({ found, receiver: hasInstance ? { kind: "self", type: type.type } : undefined });
  }
  return levels;
}

function primaryParameter({ routine, scope: { type: owner } }: Binder, name: string): Bound | undefined {
  const member = owner && routine.form === "initializer" && !routine.isStatic && hiddenParameter(owner, name);
  return member ? referToVariable({ member, owner: owner.type }, { kind: "self", type: owner.type }) : undefined;
}

/** A local, parameter, memvar, field of a work area, member, GLOBAL or DEFINE. */
export function findVariable(binder: Binder, { text }: NamePart, isRead = true): Bound | undefined {
  const entry = binder.findLocal(text);
  if (entry && entry.role !== "function")
    return isLocal(entry) ? useLocal(binder, entry, isRead) : useDynamic(binder, entry);
  const fileWide = binder.scope.fileVariable(text);
  if (fileWide) return useDynamic(binder, { role: fileWide.kind, name: text, area: fileWide.area });
  const parameter = primaryParameter(binder, text);
  if (parameter) return parameter;
  for (const { found, receiver } of classMembers(binder, text)) {
    const isOtherwiseKnown = binder.scope.lookupGlobals(text).length > 0 || binder.has("undeclared");
    const variable = pickVariable(
      binder,
      isOtherwiseKnown ? withoutAdditions(binder.scope.program, found) : found,
      text,
    );
    if (variable) return referToVariable(variable, receiver);
  }
  for (const tier of binder.scope.lookupGlobals(text)) {
    const variable = pickVariable(binder, asFound(tier), text);
    if (variable) return referToVariable(variable, undefined);
  }
  return undefined;
}

/** `_` throws a value away, unless the program has a variable of that name. */
export function isDiscard(binder: Binder, syntax: Expression): boolean {
  return syntax.kind === "name" && syntax.name.text === "_" && !findVariable(binder, syntax.name, false);
}

/** The global methods of one name, by whether they come before or after those of the class. */
interface GlobalMethods {
  readonly functions: readonly MethodTier[];
  readonly others: readonly MethodTier[];
}

const globalMethods = new WeakMap<readonly (readonly Member[])[], GlobalMethods>();

function findGlobalMethods(binder: Binder, name: string): GlobalMethods {
  const globals = binder.scope.lookupGlobals(name);
  let methods = globalMethods.get(globals);
  if (methods) return methods;
  const imported = globals.map((tier) => methodsOf(asFound(tier)));
  const tiersOf = (belongs: (found: Found) => boolean): MethodTier[] =>
    imported.map((tier) => tier.filter(belongs)).filter((tier) => tier.length > 0);
  // A Core project that did not reference the X# runtime gets a function of the shim only as a last resort.
  const isReferenced = binder.hasRuntime || binder.scope.program.options.referencesRuntime;
  const isStandIn = ({ member }: Found): boolean => !isReferenced && member.owner.namespace.startsWith("VoRuntime");
  const isFunction = (found: Found): boolean => found.member.owner.name.endsWith("Functions") && !isStandIn(found);
  const isImported = (found: Found): boolean => !isFunction(found) && !isStandIn(found);
  methods = { functions: tiersOf(isFunction), others: [...tiersOf(isImported), ...tiersOf(isStandIn)] };
  globalMethods.set(globals, methods);
  return methods;
}

/** The functions and methods that a bare name can call. Functions come first. */
export function findMethods(binder: Binder, name: NamePart): Bound | undefined {
  const typeArguments = typeArgumentsOf(binder, name);
  const entry = binder.findLocal(name.text);
  if (entry?.role === "function" && entry.method) {
    const tiers = [[{ member: entry.method, owner: entry.method.owner.type }]];
    return { kind: "methodGroup", type: noType, name: name.text, tiers, typeArguments, local: entry };
  }
  const { functions, others } = findGlobalMethods(binder, name.text);
  const levels = classMembers(binder, name.text);
  const ofClasses = levels.map(({ found }) => methodsOf(found)).filter((tier) => tier.length > 0);
  const tiers = ofClasses.length + others.length === 0 ? functions : [...functions, ...ofClasses, ...others];
  if (tiers.length === 0) return undefined;
  return { kind: "methodGroup", type: noType, name: name.text, tiers, typeArguments, receiver: levels[0]?.receiver };
}

export function instantiate(
  binder: Binder,
  found: Type | Namespace | undefined,
  name: NamePart,
  outer: readonly Type[] = [],
): Type | Namespace | undefined {
  if (found?.kind !== "named" || (!name.typeArguments && outer.length === 0)) return found;
  const own = typeArgumentsOf(binder, name) ?? [];
  const inherited = found.typeArguments.slice(0, found.typeArguments.length - own.length);
  return construct(found.definition, [...(outer.length === inherited.length ? outer : inherited), ...own]);
}

export function findTypeOrNamespace(binder: Binder, name: NamePart): Type | Namespace | undefined {
  return instantiate(binder, binder.scope.lookupTypeOrNamespace(name.text, name.typeArguments?.length ?? 0), name);
}

export function bindName(binder: Binder, { name, isMemory }: ExpressionOf<"name">, isRead = true): Bound {
  const variable = name.typeArguments ? undefined : findVariable(binder, name, isRead);
  if (isMemory && binder.has("memvar") && (!variable || mayBeField(variable)))
    return memVar(binder, binder.text(name.text));
  if (variable) return variable;
  const allowsUndeclared = binder.has("memvar") && binder.has("undeclared");
  const methods = findMethods(binder, name);
  const isOwnMethod = methods?.kind === "methodGroup" && binder.context.expectsDelegate;
  if (methods && (!allowsUndeclared || isOwnMethod)) return methods;
  if (allowsUndeclared) return undeclared(binder, name.text);
  if (findTypeOrNamespace(binder, name)) binder.reject(`'${name.text}' is a type or namespace, not a value`);
  const { scope } = binder;
  const removed =
    removedName(scope, name.text) ??
    removedMember(scope, scope.type ? ancestry(binder.types, scope.type.type) : [], name.text);
  return binder.fail(removed ?? unknownName(name.text, binder.suggest(name.text)));
}

/** Whether the program itself has a variable or routine of this name, which it may have written as `@@name`. */
function isDeclaredHere(binder: Binder, { text }: NamePart): boolean {
  const isOwn = ({ owner }: Member): boolean => !isRuntimeAssembly(owner.assembly);
  return (
    binder.findLocal(text) !== undefined ||
    classMembers(binder, text).length > 0 ||
    binder.scope.lookupGlobals(text).flat().some(isOwn)
  );
}

/** What `name(...)` calls: a delegate in a variable, or else a function or method. Other variables are passed over. */
export function bindCallee(binder: Binder, { name }: ExpressionOf<"name">): Bound {
  const isCallable = ({ type }: { type: Type }): boolean =>
    type.kind === "dynamic" || delegateSignature(type) !== undefined;
  if (!binder.hasRuntime && /^(array|date|datetime)$/i.test(name.text) && !isDeclaredHere(binder, name))
    binder.fail(notInDialect(`The function ${name.text}()`, binder.dialect.name), name.start);
  const entry = binder.findLocal(name.text);
  if (entry && isLocal(entry) && entry.role !== "function" && isCallable(entry)) return useLocal(binder, entry, true);
  const methods = findMethods(binder, name);
  if (methods) return methods;
  const variable = findVariable(binder, name);
  if (variable && (isCallable(variable) || variable.kind === "indexedProperty")) return variable;
  return binder.fail(unknownFunction(name.text, binder.hasRuntime && binder.runtime.isShipped), name.start);
}
