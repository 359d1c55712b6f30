import { extensionCaptured } from "../../diagnostics/catalogue/framework-move.js";
import { inTermsOf, sameType, type Method, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import type { Bound, BoundOf } from "../bound.js";
import { convertsByReference } from "../conversions/standard.js";
import { withoutAdditions } from "../framework-move/additions.js";
import { delegateSignature, type DelegateSignature } from "../member-lookup.js";
import { is } from "../type-categories.js";
import type { CallArgument, Candidate } from "./candidates.js";
import { resultOf } from "./inference.js";
import { chooseFromTiers } from "./resolve.js";

/** The method of the group that a delegate with these parameters would call. */
export function resolveForParameters(
  binder: Binder,
  group: BoundOf<"methodGroup">,
  inputs: readonly Type[],
  invoke?: Method,
): Candidate<Method> | undefined {
  const values = inputs.map((type, i): CallArgument => {
    const passing = invoke?.parameters[i]?.passing;
    return {
      value: { kind: "conditionalReceiver", type },
      passing: passing === "ref" || passing === "out" ? passing : undefined,
    };
  });
  const choose = (
    tiers: BoundOf<"methodGroup">["tiers"],
    all: readonly CallArgument[],
  ): Candidate<Method> | undefined => {
    const exact = tiers.map((tier) => tier.filter(({ member }) => member.parameters.length === all.length));
    return chooseFromTiers(binder, exact, { arguments: all, typeArguments: group.typeArguments, rules: "csharp" })
      ?.candidate;
  };
  return (
    choose(group.tiers, values) ??
    (group.extensions && choose(group.extensions(), [{ value: group.receiver, isReceiver: true }, ...values]))
  );
}

/** The reference to `candidate` through the receiver or type that the group was reached by. */
export function referTo(
  group: BoundOf<"methodGroup">,
  { member, owner }: Candidate<Method>,
  isExtension: boolean,
): BoundOf<"method"> {
  const receiver = member.isStatic && !isExtension ? undefined : group.receiver;
  // A static method reached through an object still needs its class in C#.
  const qualifier =
    group.qualifier ?? (!receiver && group.receiver && group.receiver.kind !== "self" ? owner : undefined);
  return {
    kind: "method",
    type: group.type,
    member,
    owner,
    receiver,
    qualifier,
    typeArguments: group.typeArguments,
    local: group.local,
  };
}

/** C# can make a delegate of an extension only after a dot, where a method that .NET has added comes first. */
function refuseCapturedExtension(
  binder: Binder,
  group: BoundOf<"methodGroup">,
  { parameterTypes, invoke }: DelegateSignature,
  chosen: Method,
): void {
  const { program } = binder.scope;
  if (!program.formerFramework?.isAddition(chosen)) return;
  const tiers = group.tiers.map((tier) => withoutAdditions(program, tier));
  const meant = resolveForParameters(binder, { ...group, tiers }, parameterTypes, invoke.member)?.member;
  if (meant?.isExtension && !program.formerFramework.isFramework(meant)) binder.fail(extensionCaptured(meant.name));
}

export function methodForDelegate(binder: Binder, group: BoundOf<"methodGroup">, to: Type): Bound | undefined {
  const signature = delegateSignature(to);
  const candidate = signature && resolveForParameters(binder, group, signature.parameterTypes, signature.invoke.member);
  if (!candidate || candidate.isExpanded) return undefined;
  refuseCapturedExtension(binder, group, signature, candidate.member);
  const skipped = candidate.targets.length - signature.parameterTypes.length;
  const takesInputs = signature.parameterTypes.every((type, i) =>
    convertsByReference(binder.types, type, candidate.targets[i + skipped] as Type),
  );
  const gives =
    sameType(candidate.returnType, signature.returnType) ||
    convertsByReference(binder.types, candidate.returnType, signature.returnType);
  return takesInputs && gives ? referTo(group, candidate, skipped > 0) : undefined;
}

export function functionType(binder: Binder, inputs: readonly Type[], result: Type): Type {
  if (!is(result, "void")) return binder.types.named(`System.Func\`${inputs.length + 1}`, [...inputs, result]);
  return binder.types.named(inputs.length > 0 ? `System.Action\`${inputs.length}` : "System.Action", inputs);
}

/** The Func or Action that a lambda with typed parameters, or a lone method, is when nothing says otherwise. */
export function naturalDelegate(binder: Binder, value: Bound): Type | undefined {
  let inputs: readonly Type[] | undefined;
  if (value.kind === "unboundLambda") inputs = value.parameterCount === 0 ? [] : value.declaredTypes;
  const [only, other] = value.kind === "methodGroup" ? value.tiers.flat() : [];
  if (only && !other) inputs = only.member.parameters.map(({ type }) => inTermsOf(only.owner, type));
  const result = inputs && resultOf(binder, value, inputs);
  return inputs && result && functionType(binder, inputs, result);
}
