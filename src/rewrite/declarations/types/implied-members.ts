import { SourceMethod } from "../../../binding/declarations/members/source-method.js";
import { takesArgumentArray } from "../../../binding/declarations/routines/clipper.js";
import { hasOwnConstruction, isSplit } from "../../../binding/declarations/routines/constructor-chains.js";
import { operatorOf } from "../../../binding/declarations/routines/routine-forms.js";
import {
  inheritedMembers,
  keyOf,
  ownInterfaces,
  sameParameters,
  sameResult,
  type OwnedMember,
} from "../../../binding/declarations/types/inheritance.js";
import type { SourceType } from "../../../binding/declarations/types/source-type.js";
import { getsUsualOperators } from "../../../binding/declarations/types/usual-conversions.js";
import type { NameScope } from "../../../binding/names/name-scope.js";
import { is } from "../../../binding/type-categories.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import { findAttribute, inTermsOf, sameTypes, type Member, type Method } from "../../../symbols/index.js";
import { impliedBaseCall } from "../../body.js";
import type { FileContext } from "../../file-context.js";
import { constructionCall, splitConstructor, deferringMembers } from "../constructors/deferred-construction.js";
import { withLateInitializers } from "../members/late-initializers.js";
import { clipperAttribute, signatureTypes } from "../members/method.js";
import { bareParameter, forwardedArguments, rewriteParameter } from "../members/signature.js";
import { unsafeModifier } from "../modifiers.js";
import { apart } from "../rewritten.js";
import { parentProperty } from "../../program/xpp-names.js";

function clipperNames(method: Method): string[] {
  if (method instanceof SourceMethod) return method.declaredParameters.map(({ name }) => name);
  if ("forwardsTo" in method && method.forwardsTo) return clipperNames(method.forwardsTo as Method);
  const [names] = findAttribute(method, "ClipperCallingConventionAttribute")?.arguments ?? [];
  return Array.isArray(names) ? names.map(String) : [];
}

/** The constructor that X# supplies, where C# would not supply the same. */
function implicitConstructor(file: FileContext, scope: NameScope, type: SourceType): cs.Declaration[] {
  const constructor = type.implicitConstructor;
  if (!constructor) return [];
  const empty = build.block([]);
  const body = withLateInitializers(type, empty);
  const supplied = impliedBaseCall(file, constructor);
  if (constructor.parameters.length === 0 && !isSplit(type) && body === empty && !supplied) return [];
  const { parameters } = constructor;
  const node: cs.MethodDeclaration = {
    kind: "method",
    form: "constructor",
    name: type.name,
    attributes: takesArgumentArray(constructor) ? clipperAttribute(file, scope, clipperNames(constructor)) : [],
    modifiers: ["public"],
    parameters: parameters.map((parameter) => rewriteParameter(file, scope, parameter)),
    chain: parameters.length > 0 ? { keyword: "base", arguments: forwardedArguments(parameters) } : supplied,
    body,
  };
  if (!isSplit(type) || !hasOwnConstruction(type)) return [node];
  const baseCall = constructionCall(type.baseType?.definition, node.chain?.arguments);
  const whole = withLateInitializers(type, build.block(baseCall ? [build.statement(baseCall)] : []));
  return splitConstructor(type, node, forwardedArguments(parameters), { modifiers: [], body: whole });
}

function forwarder(
  file: FileContext,
  scope: NameScope,
  { member, owner }: OwnedMember,
  target: Member,
): cs.Declaration[] {
  const { namer } = file;
  const common = { name: member.name, explicitInterface: namer.typeName(owner, scope), modifiers: [] };
  const access = build.member(build.token("this"), target.name);
  if (member.kind === "method") {
    const parameters = member.parameters.map((parameter) => ({ ...parameter, type: inTermsOf(owner, parameter.type) }));
    const typeArguments = member.typeParameters.map(({ name }): cs.TypeName => ({ kind: "named", name }));
    const callee = typeArguments.length > 0 ? { ...access, typeArguments } : access;
    const node: cs.Declaration = {
      ...common,
      kind: "method",
      form: "method",
      modifiers: unsafeModifier(file, false, signatureTypes(member)),
      typeParameters: member.typeParameters.map(({ name }) => ({ name })),
      returnType: namer.typeName(inTermsOf(owner, member.returnType), scope),
      parameters: parameters.map((parameter) => bareParameter(file, scope, parameter)),
      body: { kind: "call", callee, arguments: forwardedArguments(parameters) },
    };
    return [node];
  }
  if (member.kind === "field" || (member.kind === "property" && member.parameters.length > 0)) return [];
  const change = (keyword: cs.Accessor["keyword"], operator?: "+" | "-"): cs.Accessor => ({
    keyword,
    modifiers: [],
    body: { kind: "assignment", operator, target: access, value: build.name("value") },
  });
  const accessors: cs.Accessor[] =
    member.kind === "event"
      ? [change("add", "+"), change("remove", "-")]
      : [
          ...(member.getter ? [{ keyword: "get" as const, modifiers: [], body: access }] : []),
          ...(member.setter ? [change("set")] : []),
        ];
  const type = namer.typeName(inTermsOf(owner, member.type), scope);
  return [{ ...common, kind: "property", isEvent: member.kind === "event", type, accessors }];
}

/** Explicit implementations for the interface members that the type spells in another case, as X# allows. */
function interfaceForwarders(file: FileContext, scope: NameScope, type: SourceType): cs.Declaration[] {
  if (type.form === "interface" || file.program.options.switches.cs) return [];
  const explicit = type.members.all.flatMap((member) =>
    member.kind !== "field" && member.header.explicitInterface ? [member.implemented?.member] : [],
  );
  return ownInterfaces(type).flatMap((owner) =>
    owner.definition.allMembers().flatMap((member) => {
      if (member.isStatic || explicit.some((other) => other === member)) return [];
      const key = keyOf(member);
      const candidates = [
        ...type.findMembers(key),
        ...inheritedMembers(type, key).map((inherited) => inherited.member),
      ];
      const required = { member, owner };
      const fitting = candidates.filter(
        (candidate) =>
          candidate.visibility === "public" &&
          !candidate.isStatic &&
          sameParameters(candidate, required) &&
          sameResult(candidate, required),
      );
      const [target] = fitting;
      return target && target.name !== member.name && key !== "[]" ? forwarder(file, scope, required, target) : [];
    }),
  );
}

// prettier-ignore
const counterparts: Readonly<Record<string, string>> = {
  "==": "!=", "!=": "==", "<": ">", ">": "<", "<=": ">=", ">=": "<=", true: "false", false: "true",
};

/** C# wants comparison operators in pairs. X# code never calls the one that it left out. */
function missingOperators(file: FileContext, scope: NameScope, type: SourceType): cs.Declaration[] {
  const operators = type.members.all.filter(
    (member): member is SourceMethod => member.kind === "method" && member.form === "operator",
  );
  const symbolOf = ({ syntax }: SourceMethod): string => operatorOf(syntax)?.symbol ?? "";
  return operators.flatMap((operator): cs.Declaration[] => {
    const symbol = symbolOf(operator);
    const name = counterparts[symbol];
    const types = signatureTypes(operator);
    const isPaired = operators.some((other) => symbolOf(other) === name && sameTypes(signatureTypes(other), types));
    if (!name || isPaired || types.some(({ kind }) => kind === "unknown")) return [];
    const [left, right] = operator.parameters.map((parameter) => build.name(parameter.name));
    const exception = (): cs.Expression =>
      build.create(file.namer.typeName(file.program.types.named("System.NotSupportedException"), scope));
    const body: cs.Expression =
      left && right && (symbol === "==" || symbol === "!=") && is(operator.returnType, "bool")
        ? { kind: "prefix", operator: "!", operand: build.binary(left, symbol, right) }
        : left && right && sameTypes(types.slice(1, 2), types.slice(2))
          ? build.binary(right, symbol as cs.BinaryOperator, left)
          : { kind: "prefix", operator: "throw", operand: exception() };
    const parameters = operator.parameters.map((parameter) => bareParameter(file, scope, parameter));
    const returnType = file.namer.typeName(operator.returnType, scope);
    return [{ kind: "method", form: "operator", name, modifiers: ["public", "static"], returnType, parameters, body }];
  });
}

function usualOperators({ namer, program }: FileContext, scope: NameScope, type: SourceType): cs.Declaration[] {
  if (!getsUsualOperators(type)) return [];
  const [own, usual] = [namer.typeName(type.type, scope), namer.typeName(program.types.of("usual"), scope)];
  const value = build.name("value");
  const operator = (
    form: "implicit" | "explicit",
    from: cs.TypeName,
    to: cs.TypeName,
    body: cs.Expression,
  ): cs.Declaration => ({
    ...{ kind: "method", form, name: form, modifiers: ["public", "static"] },
    ...{ returnType: to, parameters: [{ type: from, name: "value" }], body },
  });
  const qualifier = namer.typeName(program.types.of("usual"), scope, (name) => name === "value");
  const content = build.call(build.member(build.typeExpression(qualifier), "ToObject"), value);
  return [
    operator("implicit", own, usual, { kind: "new", arguments: [{ value }] }),
    operator("explicit", usual, own, build.cast(own, content)),
  ];
}

/** The members that a type has in C# and not in its source. */
export function impliedMembers(file: FileContext, scope: NameScope, type: SourceType): cs.Declaration[] {
  return [
    ...implicitConstructor(file, scope, type),
    ...deferringMembers(type),
    ...interfaceForwarders(file, scope, type),
    ...missingOperators(file, scope, type),
    ...usualOperators(file, scope, type),
    ...parentProperty(file.namer, scope, type),
  ].map(apart);
}
