import { inheritedMembers } from "../declarations/types/inheritance.js";
import type { SourceType } from "../declarations/types/source-type.js";

// Every name that the translation adds, or renames something to, is chosen here. refine/local-names.ts says what is
// taken in a body; `addedMemberName` what is taken in a class.

/** `wanted`, or else the first of `wanted2`, `wanted3` and so on that is free. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = wanted + number;
  return name;
}

/** For the names that earlier releases told apart by underscores, and that other code may use. */
export function freeMarkedName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  while (isTaken(name)) name += "_";
  return name;
}

/**
 * Whether a new member of `owner` with this name could hide something, or be hidden. A word that the related projects
 * never spell is no member of a subclass, no local or parameter in any body, and no function or type that they use.
 */
export function isTakenInClass(owner: SourceType, name: string): boolean {
  const key = name.toLowerCase();
  return owner.program.usage.spells(key) || inheritedMembers(owner, key).length > 0;
}

export function addedMemberName(owner: SourceType, wanted: string): string {
  return freeMarkedName(wanted, (name) => isTakenInClass(owner, name));
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
