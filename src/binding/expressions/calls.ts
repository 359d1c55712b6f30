import { describeType, dynamicType, isReferenceType, type Method } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import type { Bound, BoundArgument, BoundOf } from "../bound.js";
import { convert, toUsualValue } from "../conversions/convert.js";
import { step } from "../conversions/steps.js";
import { amongOwnOverloads, aroundLibraryCall, withArrayVariable } from "../fox/library-calls.js";
import { isExtensionCaptured } from "../framework-move/captured-extensions.js";
import { delegateSignature } from "../member-lookup.js";
import { passArguments } from "../overloads/arguments.js";
import type { CallArgument } from "../overloads/candidates.js";
import { referTo } from "../overloads/method-groups.js";
import {
  chooseFromTiers,
  failToResolve,
  resolve,
  warnIfDoubtful,
  xsharpPasses,
  type Choice,
} from "../overloads/resolve.js";
import { read } from "../places/place.js";
import { References } from "../places/references.js";
import { functionCall, knownCall, languageType } from "../runtime-calls.js";
import { is } from "../type-categories.js";
import { bindIndexedProperty } from "./indexed-properties.js";
import { lateMember } from "./late-members.js";
import { noteRuntimeCall } from "./runtime-notes.js";

/** Arguments that are passed as they stand, for a call that C# binds at run time. */
export function untouched(binder: Binder, values: readonly CallArgument[]): BoundArgument[] {
  return values.map(({ name, passing, value }) => ({
    name,
    passing,
    value: read(binder, value ?? binder.reject("This argument cannot be left out")),
  }));
}

function throughOwner(method: BoundOf<"method">): Bound {
  const { receiver, owner } = method;
  if (!receiver) return { ...method, qualifier: owner };
  return receiver.kind === "base" ? method : { ...method, receiver: step(receiver, owner, "cast") };
}

function callChosen(
  binder: Binder,
  group: BoundOf<"methodGroup">,
  choice: Choice<Method>,
  values: readonly CallArgument[],
): Bound {
  const { candidate } = choice;
  const isExtension = values[0]?.isReceiver === true;
  const followsDot = isExtension && !isExtensionCaptured(binder, group, candidate.member, values);
  const reference = referTo(group, candidate, followsDot);
  const callee = isExtension && !followsDot ? { ...reference, qualifier: candidate.owner } : reference;
  const hasDynamic = values.some(({ value }) => value?.type.kind === "dynamic");
  if (!isExtension && choice.rivals.length > 1 && hasDynamic) {
    return { kind: "call", type: dynamicType, callee, arguments: untouched(binder, values) };
  }
  warnIfDoubtful(binder, group.name, choice, values);
  noteRuntimeCall(binder, candidate.member, values);
  const passing = passArguments(
    binder,
    amongOwnOverloads(choice),
    withArrayVariable(binder, candidate.member, values),
    {
      receiver: isExtension ? undefined : callee.receiver,
      typeArguments: group.typeArguments,
    },
  );
  const call: Bound = {
    kind: "call",
    type: candidate.returnType,
    callee: passing.isHidden ? throughOwner(callee) : callee,
    arguments: passing.arguments.slice(followsDot ? 1 : 0),
  };
  return passing.steps.around(
    hasDynamic && !is(call.type, "void")
      ? { ...call, type: dynamicType }
      : aroundLibraryCall(binder, candidate.member, values, call),
  );
}

export function callGroup(binder: Binder, group: BoundOf<"methodGroup">, values: readonly CallArgument[]): Bound {
  const { typeArguments, receiver } = group;
  for (const { rules, skipsAdditions } of xsharpPasses(binder)) {
    const own = chooseFromTiers(binder, group.tiers, { arguments: values, typeArguments, rules, skipsAdditions });
    if (own) return callChosen(binder, group, own, values);
    if (!group.extensions) continue;
    const withReceiver = [{ value: receiver, isReceiver: true }, ...values];
    const extension = chooseFromTiers(binder, group.extensions(), {
      arguments: withReceiver,
      typeArguments,
      rules,
      skipsAdditions,
    });
    if (extension) return callChosen(binder, group, extension, withReceiver);
  }
  // Only extension methods of other types have this name.
  if (receiver && group.tiers.length === 0 && binder.has("lb"))
    return call(binder, lateMember(binder, receiver, binder.text(group.name)), values);
  return failToResolve(binder, group.name, [...group.tiers, ...(group.extensions?.() ?? [])].flat(), values);
}

function callLate(
  binder: Binder,
  { receiver, name, type }: BoundOf<"lateMember">,
  values: readonly CallArgument[],
): Bound {
  const references = new References(binder, [receiver, name], values);
  const passed = references.usuals(values);
  const { steps } = references;
  if (is(receiver.type, "array"))
    return steps.around(
      functionCall(binder, "ASend", receiver.type, receiver, name, ...passed.map(({ value }) => value)),
    );
  const target = isReferenceType(receiver.type) ? receiver : toUsualValue(binder, receiver);
  return steps.around(
    knownCall(languageType(binder), "LateCall", type, [{ value: target }, { value: name }, ...passed]),
  );
}

export function call(binder: Binder, callee: Bound, values: readonly CallArgument[]): Bound {
  if (callee.kind === "methodGroup") return callGroup(binder, callee, values);
  if (callee.kind === "lateMember") return callLate(binder, callee, values);
  // `o:Cell(1)` gives a property its arguments; `o:Cell[1]()` calls the delegate that the property holds.
  const lacksArguments = callee.kind === "indexedProperty" && callee.arguments.length === 0;
  if (lacksArguments && (callee.member.parameters.length > 0 || !delegateSignature(callee.type)))
    return bindIndexedProperty(binder, callee, values);
  if (callee.kind === "argList")
    return { kind: "call", type: callee.type, callee, arguments: untouched(binder, values) };
  if (callee.type.kind === "dynamic")
    return { kind: "call", type: dynamicType, callee, arguments: untouched(binder, values) };
  const signature = delegateSignature(callee.type);
  if (!signature) return binder.reject(`A value of type '${describeType(callee.type)}' cannot be called`);
  const choice = resolve(binder, describeType(callee.type), [signature.invoke], values);
  const passing = passArguments(binder, choice, values, { receiver: callee });
  return passing.steps.around({
    kind: "call",
    type: signature.returnType,
    callee: convert(binder, callee, callee.type),
    arguments: passing.arguments,
  });
}
