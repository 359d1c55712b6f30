import { removedFromFramework } from "../../diagnostics/catalogue/framework-move.js";
import type { Message } from "../../diagnostics/diagnostic.js";
import type { NamedType } from "../../symbols/index.js";
import type { NameScope } from "../names/name-scope.js";

/** Explains an unknown type or namespace that the project's own framework had. */
export function removedName({ program, file }: NameScope, dotted: string): Message | undefined {
  const { formerFramework } = program;
  if (!formerFramework) return undefined;
  const imported = [...program.globalUsings, ...file.usings].map(({ syntax }) =>
    syntax.target.parts.map(({ text }) => `${text}.`).join(""),
  );
  const simple = dotted.replace(/<.*/, "");
  const [name] = ["", "System.", ...imported].flatMap((prefix) => formerFramework.formerName(prefix + simple) ?? []);
  return name === undefined ? undefined : removedFromFramework(name);
}

/** Explains an unknown member that one of these types had there. */
export function removedMember({ program }: NameScope, owners: readonly NamedType[], name: string): Message | undefined {
  const [member] = owners.flatMap(
    ({ definition }) => program.formerFramework?.formerMembers(definition, name.toLowerCase()) ?? [],
  );
  return member && removedFromFramework(`${member.owner.name}.${member.name}`);
}
