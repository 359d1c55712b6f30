import { describeType, inTermsOf, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { constructionOf, lookupMembers, methodsOf, propertiesOf } from "../member-lookup.js";

export function elementTypeOf(binder: Binder, type: Type, isAwait = false): Type {
  if (type.kind === "array") return type.element;
  if (type.kind === "dynamic") return type;
  const getter = methodsOf(lookupMembers(binder, type, isAwait ? "GetAsyncEnumerator" : "GetEnumerator"))[0];
  const current =
    getter && propertiesOf(lookupMembers(binder, inTermsOf(getter.owner, getter.member.returnType), "Current"))[0];
  if (current) return inTermsOf(current.owner, current.member.type);
  const element = constructionOf(binder.types, type, "System.Collections.Generic.IEnumerable`1")?.[0];
  if (element) return element;
  return constructionOf(binder.types, type, "System.Collections.IEnumerable")
    ? binder.type("object")
    : binder.reject(`A value of type '${describeType(type)}' cannot be enumerated`);
}
