import type { TypeReference } from "./records.js";

export function withoutArity(name: string): string {
  return name.includes("`") ? name.replace(/`\d+$/, "") : name;
}

export function nameKeyOf(name: string): string {
  return withoutArity(name).toLowerCase();
}

/** Splits the full name of a top-level type. */
export function splitNamespace(fullName: string): [namespace: string, name: string] {
  const dot = fullName.lastIndexOf(".");
  return [fullName.slice(0, Math.max(dot, 0)), fullName.slice(dot + 1)];
}

export function splitReference(reference: TypeReference): [assembly: string | undefined, fullName: string] {
  const bar = reference.indexOf("|");
  return bar < 0 ? [undefined, reference] : [reference.slice(0, bar), reference.slice(bar + 1)];
}
