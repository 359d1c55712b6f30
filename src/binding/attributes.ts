import { unknownName } from "../diagnostics/catalogue/bodies.js";
import type { AttributeSyntax } from "../syntax/tree/index.js";
import type { Binder } from "./binder.js";
import type { Bound } from "./bound.js";
import type { BoundAttribute } from "./bound-code.js";
import { convert } from "./conversions/convert.js";
import { constructorsOf, lookupMembers } from "./member-lookup.js";
import { passArguments } from "./overloads/arguments.js";
import type { CallArgument } from "./overloads/candidates.js";
import { resolve } from "./overloads/resolve.js";

export function bindAttribute(binder: Binder, syntax: AttributeSyntax): BoundAttribute {
  const type =
    binder.scope.findAttributeType(syntax.type) ??
    binder.fail(unknownName(syntax.type.parts.map(({ text }) => text).join(".")));
  const values: CallArgument[] = [];
  const properties: Bound[] = [];
  for (const { name, value: written } of syntax.arguments) {
    const value = binder.bindValue(written);
    const member = name && lookupMembers(binder, type, name.text)[0]?.member;
    if (member && member.kind !== "method")
      properties.push({
        kind: "memberInitializer",
        type: member.type,
        name: member.name,
        value: convert(binder, value, member.type),
      });
    else values.push({ name: name?.text, value });
  }
  const choice = resolve(binder, type.definition.name, constructorsOf(binder, type), values);
  const passed = passArguments(binder, choice, values).arguments;
  return { kind: "attribute", ...binder.findings, type, arguments: passed, properties };
}
