import type { Argument, Expression, ExpressionOf } from "../../../syntax/tree/index.js";

// The ways in which a routine can get an argument by reference without a call that names it and shows the `@`.
// Each is noted as `key@position`, where `key` is that of a call (see `UnitFacts.calls`) and `*` stands for any name or
// any position.

/** The functions that call by name: the kind of what they call, and the position of the name among their arguments. */
const callsByName: ReadonlyMap<string, { readonly prefix: string; readonly position: number }> = new Map([
  ["send", { prefix: ":", position: 1 }],
  ["asend", { prefix: ":", position: 1 }],
  ["__internalsend", { prefix: ":", position: 1 }],
  ["createinstance", { prefix: "{", position: 0 }],
  ["_callclipfunc", { prefix: "", position: 0 }],
]);

export interface CallByName {
  /** With `*` for a name that is computed. */
  readonly key: string;
  readonly arguments: readonly Argument[];
}

function keyFor(prefix: string, name: Expression | undefined): string {
  const literal = name?.kind === "literal" ? name.literal : undefined;
  return prefix + (literal?.type === "symbol" || literal?.type === "string" ? literal.value.toLowerCase() : "*");
}

/** What `Send(o, name, ...)`, `o:&name(...)` and their like call. */
export function asCallByName({ callee, arguments: values }: ExpressionOf<"call">): CallByName | undefined {
  if (callee.kind === "lateMember") return { key: keyFor(":", callee.name), arguments: values };
  // The method of Xbase++'s class objects.
  if (callee.kind === "member" && callee.name.text.toLowerCase() === "new") return { key: "{*", arguments: values };
  const form = callee.kind === "name" ? callsByName.get(callee.name.text.toLowerCase()) : undefined;
  return form && { key: keyFor(form.prefix, values[form.position]?.value), arguments: values.slice(form.position + 1) };
}

export function isReference({ modifier, value }: Argument): boolean {
  return modifier !== undefined || (value?.kind === "prefix" && value.operator === "@");
}

export const macroFunctionKeys: ReadonlySet<string> = new Set(["evaluate", "mcompile"]);

/**
 * The references that a string would pass if it were compiled as a macro, as `"Fill(1, @x)"` does. In a piece of a
 * macro, such as `"(@x)"` or `", @x"`, the name or the position is missing.
 */
export function referencesInText(text: string): string[] {
  const found: string[] = [];
  const open: { key: string; position: number }[] = [];
  const marks = /(:?)(\w*)\s*([({])|[)}]|,|(?<=(?:^|[({,])\s*)(?:@|REF\s+|OUT\s+)(?=[a-z_]|$)/gi;
  for (const [mark, colon = "", name, bracket] of text.matchAll(marks)) {
    const call = open.at(-1);
    if (bracket) open.push({ key: name ? (bracket === "{" ? "{" : colon) + name.toLowerCase() : "*", position: 0 });
    else if (mark === ")" || mark === "}") open.pop();
    else if (mark !== ",") found.push(call ? `${call.key}@${call.position}` : "*@*");
    else if (call) call.position++;
  }
  // A piece without a name may follow the name of a function, a method or a class.
  return found.flatMap((reference) =>
    reference.startsWith("*") ? [reference, `:${reference}`, `{${reference}`] : reference,
  );
}
