import {
  sameType,
  type Member,
  type Method,
  type Parameter,
  type Property,
  type Type,
} from "../../../symbols/index.js";
import type { RoutineDeclaration, Signature } from "../../../syntax/tree/index.js";
import { isClipper } from "../routines/clipper.js";
import { isWrittenAs } from "../source-attributes.js";
import { SourceMethod } from "./source-method.js";
import { plainParameter } from "./source-parameter.js";
import type { SourceType, TypePart } from "../types/source-type.js";

/** The constructor of a class that declares none. Under /vo16 it hands its arguments to a Clipper base constructor. */
export interface ImplicitConstructor extends Method {
  readonly isClipper: boolean;
  readonly forwardsTo: Method | undefined;
}

const notOverridable = { isOverridable: false, isAbstract: false, isOverride: false } as const;

function implicitMethod(owner: SourceType, name: string, parameters: readonly Parameter[], returnType: Type): Method {
  const fixed = { visibility: "public", isStatic: false, isExtension: false, isVariadic: false } as const;
  return {
    kind: "method",
    name,
    owner,
    parameters,
    returnType,
    typeParameters: [],
    attributes: [],
    ...fixed,
    ...notOverridable,
  };
}

/** A delegate's signature or a primary constructor, as a method. */
function signatureMethod(owner: SourceType, { syntax, scope }: TypePart, signature: Signature): SourceMethod {
  const isDelegate = syntax.form === "delegate";
  const declaration: RoutineDeclaration = {
    kind: "routine",
    form: isDelegate ? "method" : "constructor",
    name: { ...syntax.name, text: "Invoke" },
    signature: { ...signature, typeParameters: [], constraints: [] },
    attributes: [],
    modifiers: [],
    start: syntax.start,
    end: syntax.end,
    headerEnd: syntax.headerEnd,
  };
  return new SourceMethod(owner, declaration, scope, true);
}

function delegateMembers(owner: SourceType, invoke: Method): Member[] {
  const { types } = owner.program;
  const result = types.named("System.IAsyncResult");
  const extra = [
    plainParameter("callback", types.named("System.AsyncCallback")),
    plainParameter("state", types.of("object")),
  ];
  const written = invoke.parameters.filter(({ passing }) => passing !== "value");
  return [
    invoke,
    implicitMethod(owner, "BeginInvoke", [...invoke.parameters, ...extra], result),
    implicitMethod(owner, "EndInvoke", [...written, plainParameter("result", result)], invoke.returnType),
  ];
}

/** A record's parameters are properties; those of a class can be read like private ones. */
function parameterProperty(owner: SourceType, { name, type }: Parameter, isRecord: boolean): Property {
  const visibility = isRecord ? "public" : "private";
  const accessors = { visibility, getter: visibility, setter: visibility } as const;
  const plain = { isStatic: false, isIndexer: false, parameters: [], attributes: [] };
  return { kind: "property", name, owner, type, ...accessors, ...plain, ...notOverridable };
}

/** The members that come from the signature on a type's first line. */
export function signatureMembers(owner: SourceType): Member[] {
  const part = owner.parts.find(({ syntax }) => syntax.signature);
  if (!part?.syntax.signature) return [];
  const method = signatureMethod(owner, part, part.syntax.signature);
  if (owner.form === "delegate") return delegateMembers(owner, method);
  const properties = method.parameters
    .filter(({ name }) => owner.declaredWithName(name.toLowerCase()).length === 0)
    .map((parameter) => parameterProperty(owner, parameter, part.syntax.isRecord));
  return [method, ...properties];
}

/** A parameter of the primary constructor that a member of its name hides, except in initializers. */
export function hiddenParameter(owner: SourceType, name: string): Property | undefined {
  const [primary] = owner.signatureMembers;
  if (primary?.kind !== "method" || owner.declaredWithName(name.toLowerCase()).length === 0) return undefined;
  const parameter = primary.parameters.find((each) => owner.program.sameName(each.name, name));
  return parameter && parameterProperty(owner, parameter, false);
}

/** What the compiler adds to a record, unless it declares such a member itself. */
export function recordMembers(owner: SourceType): Member[] {
  const { type, program } = owner;
  const bool = program.types.of("bool");
  const operands = [plainParameter("left", type), plainParameter("right", type)];
  const operators = ["op_Equality", "op_Inequality"].map((name) => ({
    ...implicitMethod(owner, name, operands, bool),
    isStatic: true,
  }));
  const [primary] = owner.signatureMembers;
  const parameters = primary?.kind === "method" ? primary.parameters : [];
  const outputs = parameters.map(({ name, type }): Parameter => ({ ...plainParameter(name, type), passing: "out" }));
  const methods = [
    implicitMethod(owner, "Equals", [plainParameter("other", type)], bool),
    ...(outputs.length > 0 ? [implicitMethod(owner, "Deconstruct", outputs, program.types.of("void"))] : []),
  ];
  const isDeclared = (method: Method): boolean =>
    owner
      .declaredWithName(method.name.toLowerCase())
      .some(
        (own) =>
          own.kind === "method" &&
          own.parameters.length === method.parameters.length &&
          own.parameters.every(({ type }, i) => sameType(type, method.parameters[i]!.type)),
      );
  return [...operators, ...methods.filter((method) => !isDeclared(method))];
}

export function implicitConstructor(owner: SourceType): ImplicitConstructor {
  const { options, types } = owner.program;
  const [part] = owner.parts;
  const isComImport = part?.syntax.attributes.some((attribute) => isWrittenAs(attribute, "comimport"));
  const generates = part ? part.scope.switchAt("vo16", part.syntax.start) : options.switches.vo16;
  const inherited = generates && !isComImport && owner.program.dialect.hasRuntimeTypes ? owner.baseType : undefined;
  const [only, other] = inherited?.definition.findMembers(".ctor") ?? [];
  const forwardsTo = only?.kind === "method" && !other && isClipper(only) ? only : undefined;
  const parameters = (forwardsTo?.parameters ?? []).map((parameter) =>
    parameter.isParams ? { ...plainParameter("args", parameter.type), isParams: true } : parameter,
  );
  return { ...implicitMethod(owner, ".ctor", parameters, types.of("void")), isClipper: !!forwardsTo, forwardsTo };
}
