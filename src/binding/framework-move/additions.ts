import type { FormerFramework } from "../../metadata/former-framework.js";
import type { Member, Type, TypeDefinition } from "../../symbols/index.js";

// What .NET has added to the project's own framework is seen only where nothing else has the name.

interface Moving {
  readonly formerFramework: FormerFramework | undefined;
}

export function isAddition({ formerFramework }: Moving, symbol: TypeDefinition | Member): boolean {
  return formerFramework?.isAddition(symbol) ?? false;
}

export function isAddedType(program: Moving, meaning: Type | { readonly kind: "namespace" }): boolean {
  return meaning.kind === "named" && isAddition(program, meaning.definition);
}

export function withoutAdditions<Entry extends { readonly member: Member }>(
  program: Moving,
  found: readonly Entry[],
): readonly Entry[] {
  return program.formerFramework ? found.filter(({ member }) => !isAddition(program, member)) : found;
}

export function isSpan(type: Type | undefined): boolean {
  return type?.kind === "named" && /^System\.(ReadOnly)?Span`1$/.test(type.definition.fullName);
}

/** An added overload with a PARAMS span does what the one with a PARAMS array does, so C# may as well call it. */
export function isSpanTwin(program: Moving, member: Member): boolean {
  const last = member.kind === "method" ? member.parameters.at(-1) : undefined;
  return last?.isParams === true && isSpan(last.type) && isAddition(program, member);
}
