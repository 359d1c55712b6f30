import { inTermsOf, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { pinned, type Bound } from "../bound.js";
import { convert } from "../conversions/convert.js";
import type { Found } from "../member-lookup.js";
import { staticCall } from "../runtime-calls.js";
import { is } from "../type-categories.js";

const mostParameters = 16;

function delegateTaking(binder: Binder, parameters: readonly Type[], result: Type): Type {
  const types = is(result, "void") ? parameters : [...parameters, result];
  const name = is(result, "void") ? "System.Action" : "System.Func";
  return binder.types.named(types.length > 0 ? `${name}\`${types.length}` : name, types);
}

/**
 * X# lets a class call a protected method on an object of its base class, and C# does not. A delegate that is made by
 * name can, if the method has no overloads and only plain parameters.
 */
export function delegateToProtected(binder: Binder, receiver: Bound, found: readonly Found[]): Bound | undefined {
  const [only, other] = found;
  if (only?.member.kind !== "method" || other || only.member.typeParameters.length > 0) return undefined;
  const { parameters, returnType, name } = only.member;
  const types = [...parameters.map(({ type }) => type), returnType].map((type) => inTermsOf(only.owner, type));
  const isPlain = parameters.every(
    ({ passing, isParams, isOptional }) => passing === "value" && !isParams && !isOptional,
  );
  if (!isPlain || parameters.length > mostParameters || types.some(({ kind }) => kind === "pointer")) return undefined;
  const type = delegateTaking(binder, types.slice(0, -1), types.at(-1)!);
  const delegate = binder.types.named("System.Delegate");
  const kind: Bound = {
    kind: "typeOperator",
    type: binder.types.named("System.Type"),
    operator: "typeof",
    operand: type,
  };
  const target = pinned(convert(binder, receiver, binder.type("object")));
  const operand = staticCall(delegate, "CreateDelegate", delegate, kind, target, binder.text(name));
  return { kind: "convert", type, form: "cast", operand };
}
