import { addTo } from "../../../symbols/multimap.js";
import type { SourceType } from "../../../binding/declarations/types/source-type.js";
import type * as cs from "../../../csharp/tree/index.js";
import type { SourceUnit } from "../../../syntax/tree/index.js";
import type { Enclosure, Entry } from "./outline.js";
import { apart, commentsOnly } from "../rewritten.js";
import { typeKeyword, typeModifiers } from "../types/type.js";

type Path = readonly Enclosure[];

/** The namespace and class that all the declarations of an entry share. */
function pathOf(entry: Entry): Path | undefined {
  if (entry.kind === "item") return entry.path;
  let shared: Path | undefined;
  for (const inner of entry.sections.flatMap(({ entries }) => entries)) {
    const path = pathOf(inner);
    if (!path) continue;
    const differs = shared?.findIndex((enclosure, index) => path[index] !== enclosure) ?? -1;
    shared = differs < 0 ? (shared ?? path) : path.slice(0, differs);
  }
  return shared;
}

/** Writes the namespaces and classes around a file's declarations, opening each as seldom as the order allows. */
export class Encloser {
  private readonly types = new Map<cs.Declaration, SourceType>();

  /** Notes the block of a class, so that a `METHOD ... CLASS` directly after it can be put inside. */
  noteType(node: cs.Declaration, type: SourceType): void {
    this.types.set(node, type);
  }

  enclose(entries: readonly Entry[], unit: SourceUnit): cs.Declaration[] {
    const nodes = this.nest(entries, 0);
    const blocks = new Map<SourceType, cs.TypeDeclaration[]>();
    for (const [node, type] of this.types) if (node.kind === "type") addTo(blocks, type, node);
    for (const [type, written] of blocks) {
      const isElsewhere = [...type.parts, ...type.outsideMembers].some(({ scope }) => scope.unit !== unit);
      if (written.length === 1 && !isElsewhere && type.holdsFunctions !== "project") continue;
      for (const node of written)
        if (!node.modifiers.includes("partial")) node.modifiers = [...node.modifiers, "partial"];
    }
    return nodes;
  }

  private nest(entries: readonly Entry[], depth: number): cs.Declaration[] {
    const paths = entries.map(pathOf);
    const runs: { enclosure: Enclosure | undefined; entries: Entry[] }[] = [];
    let path = paths.find((candidate) => candidate !== undefined);
    entries.forEach((entry, index) => {
      path = paths[index] ?? path;
      const enclosure = path?.[depth];
      const last = runs.at(-1);
      if (last && last.enclosure === enclosure) last.entries.push(entry);
      else runs.push({ enclosure, entries: [entry] });
    });
    const nodes: cs.Declaration[] = [];
    for (const { enclosure, entries: run } of runs) {
      const inner =
        enclosure === undefined ? run.flatMap((entry) => this.flatten(entry, depth)) : this.nest(run, depth + 1);
      if (enclosure !== undefined) this.addBlock(nodes, enclosure, inner);
      else {
        if (inner[0] && nodes.length > 0) apart(inner[0]);
        for (const node of inner) nodes.push(node);
      }
    }
    return nodes;
  }

  private flatten(entry: Entry, depth: number): readonly cs.Declaration[] {
    if (entry.kind === "item") return entry.nodes;
    const sections = entry.sections.flatMap(({ opening, entries }) => [
      commentsOnly(opening),
      ...this.nest(entries, depth),
    ]);
    return [...sections, commentsOnly(entry.closing)];
  }

  private addBlock(nodes: cs.Declaration[], enclosure: Enclosure, members: cs.Declaration[]): void {
    const last = nodes.at(-1);
    if (last?.kind === "type" && this.types.get(last) === enclosure) {
      const comments = [...(last.closing ?? []), ...(last.trailing ?? [])].filter(({ kind }) => kind !== "blank");
      if (members[0]) apart(members[0]);
      last.members = [...last.members, ...(comments.length > 0 ? [commentsOnly(comments)] : []), ...members];
      last.closing = last.trailing = undefined;
      return;
    }
    const block: cs.Declaration =
      typeof enclosure === "string"
        ? { kind: "namespace", name: enclosure.split("."), isFileScoped: false, members }
        : {
            kind: "type",
            keyword: typeKeyword(enclosure),
            name: enclosure.name,
            modifiers: typeModifiers(enclosure),
            baseTypes: [],
            members,
          };
    if (typeof enclosure !== "string") this.types.set(block, enclosure);
    nodes.push(last ? apart(block) : block);
  }
}
