import { runtimeOf, type RuntimeChoice } from "../options/runtimes.js";
import type { Assembly, Field, Method, NamedType, Type, TypeDefinition } from "../symbols/index.js";
import type { Binder } from "./binder.js";
import { byValue, type Bound, type BoundArgument } from "./bound.js";

// The language's own needs at run time. The shim has them; on the official runtime, runtime/XSharpSupport does.
// That is a source file with no metadata, so their symbols are made here.

export type SupportType =
  | "VoLanguage"
  | "DataLanguage"
  | "FoxLanguage"
  | "ShownLocals"
  | "LateCalls"
  | "UsualComparisons"
  | "Block"
  | "PszScope";

const supportTypes: Record<RuntimeChoice, Map<SupportType, NamedType>> = { shim: new Map(), xsharp: new Map() };
const none: readonly never[] = [];
const nothing = (): readonly never[] => none;

function makeSupportType(runtime: RuntimeChoice, name: SupportType): NamedType {
  const { supportNamespace, dataSupportNamespace, foxSupportNamespace } = runtimeOf({ runtime });
  const elsewhere: Partial<Record<SupportType, string>> = {
    LateCalls: `${supportNamespace}.Calls`,
    UsualComparisons: `${supportNamespace}.Calls`,
    DataLanguage: dataSupportNamespace,
    FoxLanguage: foxSupportNamespace,
    ShownLocals: foxSupportNamespace,
  };
  const namespace = elsewhere[name] ?? supportNamespace;
  const assembly: Assembly = {
    name: namespace,
    attributes: [],
    namespaces: [namespace],
    findTypes: nothing,
    findExtensions: nothing,
  };
  const definition: TypeDefinition = {
    ...{
      kind: "type",
      form: "class",
      name,
      namespace,
      fullName: `${namespace}.${name}`,
      assembly,
      visibility: "public",
    },
    ...{
      isStatic: name.endsWith("Language"),
      isAbstract: false,
      isSealed: true,
      typeParameters: [],
      interfaces: [],
      attributes: [],
    },
    ...{
      category: undefined,
      baseType: undefined,
      enumUnderlyingType: undefined,
      findMembers: nothing,
      findNestedTypes: nothing,
      allMembers: nothing,
    },
    get type() {
      return type;
    },
  };
  const type: NamedType = { kind: "named", definition, typeArguments: [] };
  return type;
}

export function supportType(runtime: RuntimeChoice, name: SupportType): NamedType {
  let type = supportTypes[runtime].get(name);
  if (!type) supportTypes[runtime].set(name, (type = makeSupportType(runtime, name)));
  return type;
}

/** A call whose overload is settled by its arguments' exact types, so that it needs no lookup. */
export function knownCall(
  owner: NamedType,
  name: string,
  type: Type,
  values: readonly BoundArgument[],
  receiver?: Bound,
): Bound {
  // prettier-ignore
  const member: Method = {
    kind: "method", name, owner: owner.definition, visibility: "public", isStatic: !receiver, attributes: none,
    isOverridable: false, isAbstract: false, isOverride: false, typeParameters: none, parameters: none, returnType: type,
    isExtension: false, isVariadic: false,
  };
  const qualifier = receiver || /(Language|Functions)$/.test(owner.definition.name) ? undefined : owner;
  return {
    kind: "call",
    type,
    callee: { kind: "method", type, member, owner, qualifier, receiver },
    arguments: values,
  };
}

export function staticCall(owner: NamedType, name: string, type: Type, ...values: readonly Bound[]): Bound {
  return knownCall(owner, name, type, byValue(values));
}

export function staticField(owner: NamedType, name: string, type: Type): Bound {
  // prettier-ignore
  const member: Field = {
    kind: "field", name, owner: owner.definition, visibility: "public", isStatic: true, attributes: none,
    type, isReadOnly: true, isFixedBuffer: false, constant: undefined,
  };
  return {
    kind: "member",
    type,
    member,
    owner,
    qualifier: owner.definition.name.endsWith("Language") ? undefined : owner,
  };
}

const officialSpellings: Readonly<Record<string, string>> = {
  Nil: "_NIL",
  InexactEquals: "__InexactEquals",
  InexactNotEquals: "__InexactNotEquals",
  Create: "__ArrayNew",
};

/** The name of a member of the runtime's value types, given the shim's. */
export function runtimeSpelling(binder: Binder, name: string): string {
  return (binder.runtime.hasInternalSpellings && officialSpellings[name]) || name;
}

export function languageType({ types }: Pick<Binder, "types">, name: SupportType = "VoLanguage"): NamedType {
  return supportType(types.runtime, name);
}

export function languageCall(
  site: Pick<Binder, "types">,
  name: string,
  type: Type,
  ...values: readonly Bound[]
): Bound {
  return staticCall(languageType(site), name, type, ...values);
}

/** A call of one of the runtime's own functions, whatever the program itself calls by that name. */
export function functionCall(binder: Binder, name: string, type: Type, ...values: readonly Bound[]): Bound {
  const classes = binder.runtime.functionClasses;
  const owner = classes.find((fullName) => binder.types.findType(fullName)?.findMembers(name.toLowerCase()).length);
  return staticCall(binder.types.named(owner ?? (classes[0] as string)), name, type, ...values);
}

export function nil(binder: Binder): Bound {
  return staticField(binder.type("usual"), runtimeSpelling(binder, "Nil"), binder.type("usual"));
}

export function isNil(expression: Bound): boolean {
  return (
    expression.kind === "member" &&
    ["Nil", "_NIL"].includes(expression.member.name) &&
    expression.owner === expression.type
  );
}

export function create(type: Type, ...values: readonly Bound[]): Bound {
  return { kind: "new", type, arguments: byValue(values) };
}

export function breakExceptionType(binder: Binder): NamedType {
  return binder.types.named(binder.runtime.breakException.fullName);
}

/** NULL_PTR, which is an IntPtr until it meets a pointer. */
export function nullPointer(binder: Binder): Bound {
  return staticField(binder.type("nint"), "Zero", binder.type("nint"));
}

export function isNullPointer(expression: Bound): boolean {
  return (
    expression.kind === "member" &&
    expression.member.name === "Zero" &&
    expression.owner.definition.fullName === "System.IntPtr"
  );
}
