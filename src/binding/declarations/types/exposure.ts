import type { Member, Type, Visibility } from "../../../symbols/index.js";
import { isVisibleOutside, reachOf } from "../modifiers.js";
import type { Program } from "../program.js";
import { SourceField } from "../members/source-field.js";
import { SourceType } from "./source-type.js";

const widenedByProgram = new WeakMap<Program, ReadonlyMap<SourceType, Visibility>>();

/** A type's visibility in C#, which unlike X# requires it to be as visible as the signatures that name it. */
export function exposedVisibility(type: SourceType): Visibility {
  const { program, visibility } = type;
  if (visibility === "public" || type.holdsFunctions) return visibility;
  let widened = widenedByProgram.get(program);
  if (!widened) widenedByProgram.set(program, (widened = widenTypes(program)));
  return widened.get(type) ?? visibility;
}

function typesInSignature(member: Member): Type[] {
  const parameters = member.kind === "method" || member.kind === "property" ? member.parameters : [];
  const constraints =
    member.kind === "method" ? member.typeParameters.flatMap((parameter) => parameter.constraints) : [];
  return [
    member.kind === "method" ? member.returnType : member.type,
    ...parameters.map(({ type }) => type),
    ...constraints,
  ];
}

function narrower(a: Visibility, b: Visibility): Visibility {
  if (isVisibleOutside(a) !== isVisibleOutside(b)) return isVisibleOutside(a) ? b : a;
  return reachOf(a) <= reachOf(b) ? a : b;
}

function widenTypes(program: Program): Map<SourceType, Visibility> {
  const widened = new Map<SourceType, Visibility>();
  const ownVisibility = (type: SourceType): Visibility => widened.get(type) ?? type.visibility;
  const effective = (type: SourceType): Visibility =>
    type.owner ? narrower(ownVisibility(type), effective(type.owner)) : ownVisibility(type);
  const expose = (type: Type, needed: Visibility): void => {
    if (type.kind === "array" || type.kind === "pointer") expose(type.element, needed);
    if (type.kind !== "named") return;
    for (const argument of type.typeArguments) expose(argument, needed);
    for (let part = type.definition as SourceType | undefined; part instanceof SourceType; part = part.owner) {
      if (part.program !== program || reachOf(ownVisibility(part)) >= reachOf(needed)) continue;
      widened.set(part, isVisibleOutside(needed) ? "public" : "internal");
    }
  };
  const state = (): string => [...widened.values()].join();
  for (let before: string | undefined; before !== state();) {
    before = state();
    for (const type of program.assembly.allTypes) {
      const outer = effective(type);
      const bases = type.form === "interface" ? type.interfaces : type.baseType ? [type.baseType] : [];
      for (const base of [...bases, ...type.ownTypeParameters.flatMap(({ constraints }) => constraints)])
        expose(base, outer);
      for (const member of [...type.members.all, ...type.signatureMembers]) {
        const needed = narrower(member.visibility, outer);
        const isInferred = member instanceof SourceField && member.syntax.form === "define" && !member.variable.type;
        if (needed === "private" || isInferred) continue;
        for (const used of typesInSignature(member)) expose(used, needed);
      }
    }
  }
  return widened;
}
