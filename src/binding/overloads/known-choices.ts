import type { Member, Method, Property } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import type { Program } from "../declarations/program.js";
import { isDeclaredInSource } from "../declarations/source-symbols.js";
import type { Found } from "../member-lookup.js";
import { is, isEnum } from "../type-categories.js";
import type { CallArgument, CallSite, Choice } from "./candidates.js";

// A program calls `Empty`, `Append` or FLOAT's `+` thousands of times with a few types of argument, and each has over a
// dozen overloads. Whatever a rule of conversion or preference reads of an argument, `isPlain` must exclude or
// `areAlike` must compare.

const plainKinds: ReadonlySet<Bound["kind"]> = new Set([
  ...(["literal", "local", "self", "member", "call", "index", "new"] as const),
  ...(["unary", "binary", "convert"] as const),
]);

/** NULL_PTR converts as no other IntPtr does, and choosing for an enum may warn. */
function isPlain({ value, name, passing, isReceiver }: CallArgument): boolean {
  if (!value || name !== undefined || passing || isReceiver || !plainKinds.has(value.kind)) return false;
  if (value.kind === "convert" && value.keepsValue) return false;
  return value.type.kind === "named" && !is(value.type, "nint") && !isEnum(value.type);
}

/** Only the value of an integer counts, and these fit every type of integer. */
function sortOfConstant({ constant }: Bound): bigint | boolean {
  if (typeof constant !== "bigint") return constant !== undefined;
  return constant > 0n && constant < 128n ? 1n : constant;
}

function areAlike(a: Bound, b: Bound): boolean {
  return a.type === b.type && a.largestOperand === b.largestOperand && sortOfConstant(a) === sortOfConstant(b);
}

function isSameSite(a: CallSite, b: CallSite): boolean {
  return (
    a.arguments.length === b.arguments.length &&
    a.rules === b.rules &&
    a.arguments.every(({ value }, i) => areAlike(value as Bound, b.arguments[i]?.value as Bound)) &&
    a.skipsAdditions === b.skipsAdditions &&
    a.acceptsAmbiguity === b.acceptsAmbiguity
  );
}

function areSameRivals(a: readonly Found[], b: readonly Found[]): boolean {
  if (a === b) return true;
  return a.length === b.length && a.every(({ member, owner }, i) => member === b[i]?.member && owner === b[i].owner);
}

interface Known {
  readonly rivals: readonly Found[];
  readonly site: CallSite;
  readonly choice: Choice<Method | Property> | undefined;
}

/** With more, looking through them would take as long as choosing. */
const mostForOneName = 40;

/** By the first of the overloads. */
const knownChoices = new WeakMap<Program, Map<Member, Known[]>>();

/** What `choose` gives, unless it has been asked about such a call before. */
export function chooseOnce<Kind extends Method | Property>(
  binder: Binder,
  rivals: readonly Found<Kind>[],
  site: CallSite,
  choose: (binder: Binder, rivals: readonly Found<Kind>[], site: CallSite) => Choice<Kind> | undefined,
): Choice<Kind> | undefined {
  const { program, unit } = binder.scope;
  const first = rivals.length > 1 ? rivals[0]?.member : undefined;
  // Inference changes the parameters of the program's own members, and a #pragma the rules.
  if (!first || isDeclaredInSource(first) || unit.switchChanges.length > 0) return choose(binder, rivals, site);
  if (site.typeArguments || !site.arguments.every(isPlain)) return choose(binder, rivals, site);
  let ofProgram = knownChoices.get(program);
  if (!ofProgram) knownChoices.set(program, (ofProgram = new Map<Member, Known[]>()));
  let earlier = ofProgram.get(first);
  if (!earlier) ofProgram.set(first, (earlier = []));
  const known = earlier.find((each) => isSameSite(each.site, site) && areSameRivals(each.rivals, rivals));
  if (known) return known.choice as Choice<Kind> | undefined;
  const choice = choose(binder, rivals, site);
  if (earlier.length < mostForOneName && !rivals.some(({ member }) => isDeclaredInSource(member)))
    earlier.push({ rivals, site, choice });
  return choice;
}
