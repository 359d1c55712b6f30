import type { Method } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import type { BoundOf } from "../bound.js";
import type { Program } from "../declarations/program.js";
import { candidateFor, type CallArgument } from "../overloads/candidates.js";
import { is } from "../type-categories.js";
import { isAddition, isSpan } from "./additions.js";

const addedByName = new WeakMap<Program, Map<string, readonly Method[]>>();

/** In any namespace: which ones the C# file will import is not known yet. */
function addedExtensions(program: Program, name: string): readonly Method[] {
  const known = addedByName.get(program) ?? new Map<string, readonly Method[]>();
  addedByName.set(program, known);
  let methods = known.get(name);
  if (!methods) {
    const namespaces = new Set(program.references.flatMap((assembly) => assembly.namespaces));
    methods = [...namespaces]
      .flatMap((namespace) => program.index.findExtensions(namespace.toLowerCase(), name.toLowerCase()))
      .filter((method) => method.name === name && isAddition(program, method));
    known.set(name, methods);
  }
  return methods;
}

/** Whether C# might call something that .NET has added, if a library's or the program's extension stood after a dot. */
export function isExtensionCaptured(
  binder: Binder,
  { tiers, receiver }: BoundOf<"methodGroup">,
  extension: Method,
  values: readonly CallArgument[],
): boolean {
  const { program } = binder.scope;
  if (!receiver || !program.formerFramework || program.formerFramework.isFramework(extension)) return false;
  if (tiers.flat().some(({ member }) => member.name === extension.name && isAddition(program, member))) return true;
  const becomesSpan = receiver.type.kind === "array" || is(receiver.type, "string");
  return addedExtensions(program, extension.name).some(
    (member) =>
      (becomesSpan && isSpan(member.parameters[0]?.type)) ||
      candidateFor(binder, { member, owner: member.owner.type }, { arguments: values, rules: "xsharp" }) !== undefined,
  );
}
