import type { Member, NamedType, Type } from "../../symbols/index.js";
import type { Expression, ExpressionOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { attempt } from "../bind-error.js";
import { asWritten, type Bound } from "../bound.js";
import { SourceType } from "../declarations/types/source-type.js";
import { lookupMembers } from "../member-lookup.js";
import { asTypeOrNamespace } from "./members.js";
import { bindCallee, findVariable } from "./names.js";

/** What a name stands for, with the name that its declaration has in X#. */
interface Named {
  readonly name: string;
  /** What C#'s `nameof` could take. */
  readonly operand?: Bound | Type;
}

function nameOfMember(member: Member): string {
  return member.originalName ?? member.name;
}

function nameOfType({ definition }: NamedType): string {
  return definition instanceof SourceType
    ? (definition.parts[0]?.syntax.name.text ?? definition.name)
    : definition.name;
}

function nameOfValue(binder: Binder, operand: Bound): Named | undefined {
  const value = asWritten(operand);
  if (value.kind === "member") return { name: nameOfMember(value.member), operand: value };
  if (value.kind === "indexedProperty") return { name: nameOfMember(value.member) };
  const method = value.kind === "methodGroup" ? value.tiers[0]?.[0]?.member : undefined;
  if (method) return { name: nameOfMember(method) };
  if (value.kind !== "local") return undefined;
  const parameter = value.local.depth === 0 && value.local.role === "parameter";
  const declared = parameter
    ? binder.routine.parameters.find((each) => each.csharpName === value.local.name)
    : undefined;
  return { name: declared?.name ?? value.local.name, operand: value };
}

/** `Type.Member`, which is no value if it is an instance member. */
function memberOfType(binder: Binder, { target, name }: ExpressionOf<"member">): Named | undefined {
  const qualifier = target && asTypeOrNamespace(binder, target);
  if (qualifier?.kind !== "named") return undefined;
  const { member, owner } = lookupMembers(binder, qualifier, name.text)[0] ?? {};
  if (!member || !owner) return undefined;
  if (member.kind === "method") return { name: nameOfMember(member) };
  return {
    name: nameOfMember(member),
    operand: { kind: "member", type: binder.type("string"), member, owner, qualifier },
  };
}

function findNamed(binder: Binder, syntax: ExpressionOf<"name"> | ExpressionOf<"member">): Named | undefined {
  const { scope, routine } = binder;
  if (syntax.kind === "name" && routine.form === "initializer") {
    // `DEFINE A := nameof(A)` must not ask for the value of A.
    const own = scope.type && lookupMembers(binder, scope.type.type, syntax.name.text)[0]?.member;
    const member = own ?? scope.lookupGlobals(syntax.name.text).flat()[0];
    if (member) return { name: nameOfMember(member) };
  }
  const isVariable = syntax.kind === "name" && findVariable(binder, syntax.name, false);
  const named = isVariable ? undefined : asTypeOrNamespace(binder, syntax);
  if (named?.kind === "named") return { name: nameOfType(named), operand: named };
  if (named) return "name" in named ? { name: named.name.split(".").at(-1) as string } : undefined;
  const ofType = syntax.kind === "member" && memberOfType(binder, syntax);
  if (ofType) return ofType;
  const method = syntax.kind === "name" && !isVariable ? attempt(() => bindCallee(binder, syntax)) : undefined;
  return nameOfValue(binder, method ?? binder.bindExpression(syntax));
}

/** X# gives the name as it is declared, however it is written here. */
export function bindNameOf(binder: Binder, syntax: Expression): Bound {
  if (syntax.kind !== "name" && syntax.kind !== "member") return binder.reject("nameof needs a name");
  const { name, operand } = findNamed(binder, syntax) ?? { name: syntax.name.text };
  return operand ? { kind: "nameOf", type: binder.type("string"), constant: name, operand } : binder.text(name);
}
