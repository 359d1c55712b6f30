import type { AccessorDeclaration, Declaration, Modifier } from "../../tree/index.js";
import type { VariablesLine } from "../visitors/xpp-lines.js";
import { attributeAt, modifiersOf } from "./member-lines.js";

const readOnlySetters: Partial<Record<Modifier, Modifier>> = { public: "protected", internal: "internal" };

/** One declaration for each name: a field, or a property if fewer may assign it than read it. */
export function variablesOf(line: VariablesLine, section: Modifier): Declaration[] {
  const { names, type } = line;
  const modifiers = modifiersOf(line.words, section);
  const setter = line.setter ?? (line.isReadOnly ? (readOnlySetters[modifiers[0]!] ?? "private") : undefined);
  const unsaved = { ...attributeAt(line.start, "System.NonSerialized"), target: setter && "field" };
  const attributes = line.isSaved ? line.attributes : [...line.attributes, unsaved];
  return names.map((name, index): Declaration => {
    const start = index === 0 ? line.start : name.start;
    const end = index === names.length - 1 ? line.end : name.end;
    const common = { start, end, headerEnd: end, attributes, modifiers };
    if (!setter) {
      const variable = { start: name.start, end: name.end, name, type, isConst: false, isDim: false, isByValue: false };
      return { kind: "variables", form: "field", ...common, variables: [variable] };
    }
    const place = { start: name.start, end: name.start, headerEnd: name.start, attributes: [] };
    const accessors: AccessorDeclaration[] = [
      { ...place, form: "get", modifiers: [] },
      { ...place, form: "set", modifiers: setter === modifiers[0] ? [] : [setter] },
    ];
    return { kind: "property", ...common, name, type, isSelf: false, isAuto: true, parameters: [], accessors };
  });
}

/** A variable that has ACCESS or ASSIGN methods is reached through them, except by those methods themselves. */
export function behindProperty(member: Declaration, properties: ReadonlySet<string>, isSealed: boolean): Declaration {
  const name =
    member.kind === "variables"
      ? member.variables[0]?.name
      : member.kind === "property" && member.isAuto && member.name;
  if (!name || !properties.has(name.text.toLowerCase()) || !("modifiers" in member)) return member;
  const [visibility, ...others] = member.modifiers;
  const narrowed = visibility === "private" || isSealed ? "private" : "protected";
  const modifiers: Modifier[] = [narrowed, "instance", ...others];
  if (member.kind !== "property") return { ...member, modifiers };
  const { start, end, headerEnd, attributes, type } = member;
  const variable = { start: name.start, end: name.end, name, type, isConst: false, isDim: false, isByValue: false };
  return { kind: "variables", form: "field", start, end, headerEnd, attributes, modifiers, variables: [variable] };
}
