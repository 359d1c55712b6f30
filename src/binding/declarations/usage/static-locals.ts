import type { Declaration } from "../../../syntax/tree/index.js";
import type { BodyNode } from "../../../syntax/walk.js";
import { forEachNode } from "../routines/constructor-calls.js";

/** The name that the field of a STATIC LOCAL has unless that is taken. */
export function staticFieldStem(routine: string, local: string): string {
  return `${routine.replace(/\W/g, "")}_${local}`;
}

function stemsIn(routine: string, bodies: readonly (BodyNode | undefined)[]): string[] {
  const stems: string[] = [];
  const visit = (node: BodyNode): void => {
    if (node.kind === "local" && node.isStatic)
      stems.push(...node.variables.map(({ name }) => staticFieldStem(routine, name.text).toLowerCase()));
  };
  for (const body of bodies) if (body) forEachNode(body, visit);
  return stems;
}

/** Each stem follows the simple name of its class, as in `job.run_n`; that name is empty for a function. */
export function staticLocalsOf(declarations: readonly Declaration[], type = ""): string[] {
  return declarations.flatMap((each): string[] => {
    if (each.kind === "namespace") return staticLocalsOf(each.members);
    if (each.kind === "type") return staticLocalsOf(each.members, each.name.text);
    if (each.kind !== "routine" && each.kind !== "property" && each.kind !== "event") return [];
    const owner = (type || (each.kind === "routine" && each.ownerClass?.text) || "").toLowerCase();
    const bodies =
      each.kind === "routine" ? [each.body] : each.accessors.flatMap<BodyNode | undefined>(({ body }) => body);
    return stemsIn(each.name.text, bodies).map((stem) => `${owner}.${stem}`);
  });
}
