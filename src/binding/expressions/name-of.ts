import type { Type } from "../../symbols/index.js";
import type { Expression, ExpressionOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { attempt } from "../bind-error.js";
import type { Bound } from "../bound.js";
import { lookupMembers } from "../member-lookup.js";
import { asTypeOrNamespace } from "./members.js";
import { findVariable } from "./names.js";

/** The name in C# of what `nameof` can take there. */
function declaredName(operand: Bound | Type): string | undefined {
  if (operand.kind === "named") return operand.definition.name;
  if (operand.kind === "member") return operand.member.name;
  return operand.kind === "local" && operand.local.role !== "static" ? operand.local.name : undefined;
}

/** `Type.Member`, which is no value if it is an instance member. */
function memberOfType(binder: Binder, { target, name }: ExpressionOf<"member">): Bound | undefined {
  const qualifier = target && asTypeOrNamespace(binder, target);
  if (qualifier?.kind !== "named") return undefined;
  const found = lookupMembers(binder, qualifier, name.text)[0];
  if (!found || found.member.kind === "method") return undefined;
  return { kind: "member", type: binder.type("string"), member: found.member, owner: found.owner, qualifier };
}

function bindOperand(binder: Binder, syntax: ExpressionOf<"name"> | ExpressionOf<"member">): Bound | Type | undefined {
  const isVariable = syntax.kind === "name" && findVariable(binder, syntax.name, false);
  const named = isVariable ? undefined : asTypeOrNamespace(binder, syntax);
  if (named) return named.kind === "named" ? named : undefined;
  if (syntax.kind === "name") return binder.bindValue(syntax);
  return attempt(() => binder.bindValue(syntax)) ?? memberOfType(binder, syntax);
}

/** X# gives the name as it is written here. C#'s `nameof` gives the declared one, so it serves only if they agree. */
export function bindNameOf(binder: Binder, syntax: Expression): Bound {
  if (syntax.kind !== "name" && syntax.kind !== "member") return binder.reject("nameof needs a name");
  const written = syntax.name.text;
  // `DEFINE A := nameof(A)` must not ask for the value of A.
  if (binder.routine.form === "initializer" && syntax.kind === "name") return binder.text(written);
  const operand = bindOperand(binder, syntax);
  if (!operand || declaredName(operand) !== written) return binder.text(written);
  return { kind: "nameOf", type: binder.type("string"), constant: written, operand };
}
