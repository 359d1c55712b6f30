import type { Token as GrammarToken } from "antlr4ng";
import { written } from "../../marking/marked-token.js";
import type { AttributeSyntax, Decorated, Expression, Modifier, NamedTypeSyntax, Span } from "../../tree/index.js";

/** What each line of an Xbase++ class starts with. `words` are its modifiers, in upper case. */
export interface MemberLine extends Omit<Decorated, "modifiers"> {
  readonly words: readonly string[];
}

const visibilities: Readonly<Record<string, Modifier>> = {
  EXPORTED: "public",
  PUBLIC: "public",
  PROTECTED: "protected",
  INTERNAL: "internal",
};

export function visibilityOf(token: GrammarToken): Modifier {
  return visibilities[written(token).keyword ?? ""] ?? "private";
}

// prettier-ignore
const memberModifiers: Readonly<Record<string, Modifier>> = {
  CLASS: "static", DEFERRED: "abstract", ABSTRACT: "abstract", FINAL: "sealed", SEALED: "sealed", INTRODUCE: "new",
  NEW: "new", OVERRIDE: "override", VIRTUAL: "virtual", ASYNC: "async", UNSAFE: "unsafe", EXTERN: "extern",
};

/** STATIC makes a member internal, whatever its section. CLASS is what makes it static. */
export function modifiersOf(words: readonly string[], section: Modifier): Modifier[] {
  const visibility = words.includes("STATIC") ? "internal" : section;
  return [visibility, ...new Set(words.flatMap((word) => memberModifiers[word] ?? []))];
}

export function dottedType({ start, end }: Span, name: string): NamedTypeSyntax {
  return { kind: "namedType", start, end, parts: name.split(".").map((text) => ({ start, end, text })) };
}

export function attributeAt(at: number, name: string, ...values: readonly Expression[]): AttributeSyntax {
  const place = { start: at, end: at };
  return { ...place, type: dottedType(place, name), arguments: values.map((value) => ({ value })) };
}

/** The attribute by which .NET locks the object, or the class, while a method runs. */
export function synchronizedAt(at: number): AttributeSyntax {
  const place = { start: at, end: at };
  const namespace = "System.Runtime.CompilerServices";
  const [root, ...parts] = dottedType(place, `${namespace}.MethodImplOptions.Synchronized`).parts;
  const option = parts.reduce<Expression>(
    (target, name) => ({ kind: "member", ...place, target, separator: ".", name }),
    {
      kind: "name",
      ...place,
      name: root!,
    },
  );
  return attributeAt(at, `${namespace}.MethodImpl`, option);
}

/** The class around a CLASS METHOD, as the target of one of its members. */
export function ownClassAt({ start, end }: Span, text: string): Expression {
  return { kind: "name", start, end, name: { start, end, text }, isOwnClass: true };
}
