import {
  ambiguousCall,
  needsMissingType,
  noMatchingOverload,
  surprisingOverload,
} from "../../diagnostics/catalogue/bodies.js";
import { describeType, inTermsOf, type Method, type Property, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { withoutParentheses } from "../bound.js";
import { withoutAdditions } from "../framework-move/additions.js";
import { delegateSignature, type Found } from "../member-lookup.js";
import { is, isEnum, isInteger } from "../type-categories.js";
import { compareDepth, compareInCSharp } from "./betterness.js";
import { candidateFor, type CallArgument, type CallSite, type Candidate, type Choice } from "./candidates.js";
import { chooseOnce } from "./known-choices.js";
import { compareInXSharp } from "./xsharp-preference.js";

export type { Choice };

export function choose<Kind extends Method | Property>(
  binder: Binder,
  rivals: readonly Found<Kind>[],
  site: CallSite,
): Choice<Kind> | undefined {
  return chooseOnce(binder, rivals, site, compete);
}

function compete<Kind extends Method | Property>(
  binder: Binder,
  rivals: readonly Found<Kind>[],
  site: CallSite,
): Choice<Kind> | undefined {
  const applicable: Candidate<Kind>[] = [];
  for (const found of site.skipsAdditions ? withoutAdditions(binder.scope.program, rivals) : rivals) {
    const candidate = candidateFor(binder, found, site);
    if (candidate) applicable.push(candidate);
  }
  if (applicable.length <= 1) return applicable[0] && { candidate: applicable[0], isAmbiguous: false, rivals };
  const compare = (first: Candidate, second: Candidate): number =>
    (site.rules === "csharp"
      ? compareDepth(binder, first, second)
      : compareInXSharp(binder, site.arguments, first, second)) ||
    compareInCSharp(binder, site.arguments, first, second) ||
    compareDepth(binder, first, second);
  // By X#'s conversions the overload for a CHAR would win, and `Console.Write(anEnum)` print a character.
  const isEnumBesideChar =
    site.rules === "xsharp" &&
    !binder.hasRuntime &&
    site.arguments.some(
      ({ value }, i) =>
        value &&
        isEnum(value.type) &&
        rivals.some(({ member }) => member.parameters[i] && is(member.parameters[i].type, "char")),
    );
  const asObject = isEnumBesideChar ? choose(binder, rivals, { ...site, rules: "csharp" }) : undefined;
  if (asObject) {
    binder.warn(surprisingOverload(asObject.candidate.member.name, "passes the enum itself"));
    return asObject;
  }
  const candidate = applicable.reduce((best, other) => (compare(other, best) > 0 ? other : best));
  const isAmbiguous = applicable.some((other) => other !== candidate && compare(candidate, other) <= 0);
  if (isAmbiguous && site.rules === "xsharp") {
    // X# tries again without the conversions that /vo4 adds.
    const plain = choose(binder, rivals, { ...site, rules: "csharp" });
    if (plain && !plain.isAmbiguous) return plain;
  }
  return { candidate, isAmbiguous, rivals };
}

/** What C# would call, unless it finds the call ambiguous. An overload competes there even if its conversion then fails. */
export function calledInCSharp<Kind extends Method | Property>(
  binder: Binder,
  rivals: readonly Found<Kind>[],
  site: Pick<CallSite, "arguments" | "typeArguments">,
): Candidate<Kind> | undefined {
  const choice = choose(binder, rivals, { ...site, rules: "csharp", acceptsAmbiguity: true });
  return choice && !choice.isAmbiguous ? choice.candidate : undefined;
}

export function chooseFromTiers<Kind extends Method | Property>(
  binder: Binder,
  tiers: readonly (readonly Found<Kind>[])[],
  site: CallSite,
): Choice<Kind> | undefined {
  for (const tier of tiers) {
    const choice = choose(binder, tier, site);
    if (choice) return choice;
  }
  return undefined;
}

export function warnIfDoubtful(
  binder: Binder,
  name: string,
  { candidate, isAmbiguous, rivals }: Choice<Method | Property>,
  values: readonly CallArgument[],
): void {
  const passesNumberAsChar = values.some(
    ({ value }, i) => value && isInteger(value.type) && is(candidate.targets[i] ?? value.type, "char"),
  );
  if (passesNumberAsChar && rivals.length > 1) binder.warn(surprisingOverload(name, "does the same"));
  if (isAmbiguous) binder.warn(ambiguousCall(name, candidate.parameterTypes.map(describeType).join(", ")));
}

/** Throws the most telling reason why no overload takes the arguments. */
export function failToResolve(
  binder: Binder,
  name: string,
  rivals: readonly Found<Method | Property>[],
  values: readonly CallArgument[],
): never {
  for (const { member, owner } of rivals) {
    const offset = member.kind === "method" && member.isExtension && !values[0]?.isReceiver ? 1 : 0;
    for (const [i, { value }] of values.entries()) {
      const lambda = value && withoutParentheses(value);
      const parameter = member.parameters[i + offset];
      const inputs = parameter && delegateSignature(inTermsOf(owner, parameter.type))?.parameterTypes;
      const isOpen = (type: Type): boolean => type.kind === "parameter";
      // An error inside a lambda makes every overload fail.
      if (lambda?.kind === "unboundLambda" && inputs && inputs.length === lambda.parameterCount && !inputs.some(isOpen))
        lambda.bind(inputs);
    }
  }
  const types = values.map(({ value }) => value?.type);
  const missing = [...types, ...rivals.flatMap(({ member }) => member.parameters.map(({ type }) => type))].find(
    (type) => type?.kind === "unknown",
  );
  if (missing) binder.fail(needsMissingType(describeType(missing), `which '${name}' is called`));
  binder.fail(
    noMatchingOverload(
      name,
      types.map((type) => (type && !is(type, "void") ? describeType(type) : "nothing")).join(", "),
    ),
  );
}

type Pass = Pick<CallSite, "rules" | "skipsAdditions">;

const plainPasses: readonly Pass[] = [{ rules: "xsharp" }, { rules: "lenient" }];
const movingPasses = [...plainPasses.map((pass) => ({ ...pass, skipsAdditions: true })), ...plainPasses];

export function xsharpPasses(binder: Binder): readonly Pass[] {
  return binder.scope.program.formerFramework ? movingPasses : plainPasses;
}

/** The overload that X# calls. */
export function resolve<Kind extends Method | Property>(
  binder: Binder,
  name: string,
  rivals: readonly Found<Kind>[],
  values: readonly CallArgument[],
): Choice<Kind> {
  for (const { rules, skipsAdditions } of xsharpPasses(binder)) {
    const choice = choose(binder, rivals, { arguments: values, rules, skipsAdditions });
    if (choice) {
      warnIfDoubtful(binder, name, choice, values);
      return choice;
    }
  }
  return failToResolve(binder, name, rivals, values);
}
