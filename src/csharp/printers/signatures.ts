import { bracketed, hardline, indent, join, type Doc } from "../layout/docs.js";
import { withComments } from "../layout/marks.js";
import type { Attribute, Parameter, TypeParameter } from "../tree/index.js";
import { printArguments } from "./arguments.js";
import { printExpression } from "./expressions.js";
import { identifier, typeIdentifier } from "./identifiers.js";
import { printType } from "./types.js";

// prettier-ignore
const modifierOrder = [
  "public", "private", "protected", "internal", "file", "static", "extern", "new", "virtual", "abstract", "sealed",
  "override", "readonly", "unsafe", "required", "volatile", "async", "const", "fixed", "ref", "partial", "event",
];

const printedModifiers = new Map<string, string>();

/** The modifiers in the conventional order, each followed by a space. */
export function printModifiers(modifiers: readonly string[]): string {
  if (modifiers.length < 2) return modifiers[0] ? `${modifiers[0]} ` : "";
  const written = modifiers.join(" ");
  let printed = printedModifiers.get(written);
  if (printed === undefined) {
    const words = [...new Set(written.split(" "))].filter(Boolean);
    words.sort((a, b) => modifierOrder.indexOf(a) - modifierOrder.indexOf(b));
    printedModifiers.set(written, (printed = words.map((word) => `${word} `).join("")));
  }
  return printed;
}

/** Without its comments. */
export function printAttribute({ target, type, arguments: args }: Attribute): Doc {
  return ["[", target ? `${target}: ` : "", printType(type), args.length > 0 ? printArguments(args) : "", "]"];
}

function printInlineAttributes(attributes: readonly Attribute[] | undefined): Doc {
  return attributes?.map((attribute) => [withComments(printAttribute(attribute), attribute.trailing), " "]) ?? "";
}

export function printParameter({ attributes, modifiers, type, name, defaultValue, comments }: Parameter): Doc {
  const words = modifiers?.map((modifier) => `${modifier} `).join("") ?? "";
  const declared = words + (type ? `${printType(type)} ` : "") + identifier(name);
  const value = defaultValue ? [" = ", printExpression(defaultValue)] : "";
  return withComments([printInlineAttributes(attributes), declared, value], comments);
}

export function printParameters(parameters: readonly Parameter[], isVariadic = false): Doc {
  return bracketed("(", [...parameters.map(printParameter), ...(isVariadic ? ["__arglist"] : [])], ")");
}

export function printTypeParameters(parameters: readonly TypeParameter[] | undefined): Doc {
  if (!parameters || parameters.length === 0) return "";
  const printed = parameters.map(({ attributes, variance, name }) => [
    printInlineAttributes(attributes),
    variance ? `${variance} ` : "",
    typeIdentifier(name),
  ]);
  return ["<", join(", ", printed), ">"];
}

/** Each `where` on a line of its own, with `class` or `struct` first and `new()` last, as C# demands. */
export function printConstraints(parameters: readonly TypeParameter[] | undefined): Doc {
  if (!parameters) return "";
  const rank = (text: string): number =>
    text === "new()" ? 2 : /^(class|struct|unmanaged|notnull)$/.test(text) ? 0 : 1;
  return parameters.map(({ name, constraints }) => {
    if (!constraints?.length) return "";
    const printed = constraints.map(printType).sort((a, b) => rank(a) - rank(b));
    return indent([hardline, `where ${typeIdentifier(name)} : ${printed.join(", ")}`]);
  });
}
