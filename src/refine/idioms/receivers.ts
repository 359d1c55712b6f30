import { asWritten, type Bound, type BoundOf } from "../../binding/bound.js";
import { knownCall, supportType, type SupportType } from "../../binding/runtime-calls.js";
import { is } from "../../binding/type-categories.js";
import { baseTypeOf, isReferenceType, type NamedType } from "../../symbols/index.js";
import type { Refined } from "../refined-code.js";
import { runtimeCallee } from "./same-value.js";

// The shim has extension methods for the calls that read best on their first argument.

const extensions: Readonly<Record<string, readonly [owner: SupportType, name: string]>> = {
  LateCall: ["LateCalls", "Call"],
  LateGet: ["LateCalls", "Get"],
  LateSet: ["LateCalls", "Set"],
  IVarGet: ["LateCalls", "Get"],
  IVarPut: ["LateCalls", "Set"],
  InexactEquals: ["UsualComparisons", "InexactEquals"],
  InexactNotEquals: ["UsualComparisons", "InexactNotEquals"],
};
const functions = Object.keys(extensions);

function hasMember(type: NamedType | undefined, key: string): boolean {
  if (!type) return false;
  const { definition } = type;
  const inInterfaces =
    definition.form === "interface" &&
    definition.interfaces.some((each) => each.kind === "named" && hasMember(each, key));
  return definition.findMembers(key).length > 0 || inInterfaces || hasMember(baseTypeOf(type), key);
}

const primaries: readonly Bound["kind"][] = ["local", "member", "call", "index", "indexedProperty"];

function reachesExtension({ kind, type }: Bound, owner: SupportType, name: string): boolean {
  if (owner === "UsualComparisons") return is(type, "usual") && primaries.includes(kind);
  return type.kind === "named" && (is(type, "usual") || isReferenceType(type)) && !hasMember(type, name.toLowerCase());
}

/** `LateCall(o, "Post")` becomes `o.Call("Post")`, unless C# could find another `Call` for `o`. */
export function asCallOnReceiver({ shape: { scope } }: Refined, node: BoundOf<"call">): Bound | undefined {
  const callee = runtimeCallee(node, functions);
  // One that has parameters is a call that the source itself makes.
  if (!callee || callee.member.parameters.length > 0) return undefined;
  const [target, ...rest] = node.arguments;
  const [owner, name] = extensions[callee.member.name]!;
  const receiver = target && asWritten(target.value);
  if (!receiver || receiver.kind === "default" || !reachesExtension(receiver, owner, name)) return undefined;
  if (scope.lookupExtensions(name).some((tier) => tier.length > 0)) return undefined;
  const call = knownCall(
    supportType(scope.program.input.runtime, owner),
    name,
    node.type,
    rest,
    receiver,
  ) as BoundOf<"call">;
  const method = call.callee as BoundOf<"method">;
  return {
    ...call,
    end: node.end,
    callee: { ...method, member: { ...method.member, isStatic: true, isExtension: true } },
  };
}
