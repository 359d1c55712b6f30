import { notCarriedOver } from "../../diagnostics/catalogue/projects.js";
import { diagnosticAt } from "../model.js";
import type { Translation } from "../output/assemble.js";
import type { Plan, PlannedProject } from "../plan.js";
import { allDependencies, type ProjectNode } from "../references/project-graph.js";

export interface Stages {
  plan(preferredFramework: string): Promise<Plan>;
  translate(plan: Plan): Promise<Translation[]>;
}

function frameworksOf({ node }: PlannedProject): string[] {
  return Object.keys(node.project.frameworks ?? {});
}

function isPlannedFor(framework: string, planned: PlannedProject): boolean {
  return frameworksOf(planned).includes(framework) && planned.node.project.ownFramework === framework;
}

/**
 * The part of a plan that bears on the projects that have this framework. How a library is translated depends on how it
 * is used, so its users come along; they are bound against its framework, and their C# is not kept.
 */
function partFor(framework: string, plan: Plan): Plan {
  const owners = plan.projects.filter((each) => isPlannedFor(framework, each));
  const familyOf = ({ node }: PlannedProject): ProjectNode[] => [node, ...allDependencies(node)];
  const users = plan.projects.filter((each) => owners.some(({ node }) => familyOf(each).includes(node)));
  const needed = new Set(users.flatMap(familyOf));
  const projects = plan.projects
    .filter(({ node }) => needed.has(node))
    .map((each) => (owners.includes(each) ? each : { ...each, input: { ...each.input, framework } }));
  return { ...plan, projects };
}

/** A symbol that tells apart frameworks such as net8.0 and net8.0-windows, for which X# defines the same. */
function symbolOf(framework: string): string {
  return `TARGET_${framework.toUpperCase().replace(/\W/g, "_")}`;
}

/** A translation of another plan, with its place and its dependencies in the main one. */
function transplanted(
  { planned, converted }: Translation,
  main: Translation,
  nodes: readonly ProjectNode[],
): Translation {
  const { project, dependencies } = planned.node;
  const counterpartOf = (node: ProjectNode): ProjectNode | undefined =>
    nodes.find((each) => each.project.key === node.project.key);
  const lost = dependencies
    .filter((each) => !counterpartOf(each))
    .map((each) => `the reference to ${each.project.name} on ${project.framework}`);
  const defines = [...(project.options.defines ?? []), symbolOf(project.ownFramework!)];
  const node = {
    ...planned.node,
    project: { ...project, options: { ...project.options, defines } },
    dependencies: dependencies.flatMap((each) => counterpartOf(each) ?? []),
  };
  const diagnostics = [
    ...converted.diagnostics,
    ...(lost.length > 0 ? [diagnosticAt(project.file, notCarriedOver(lost))] : []),
  ];
  return { planned: { ...planned, node }, converted: { ...converted, diagnostics }, placement: main.placement };
}

async function merged(main: Translation, variants: readonly Translation[]): Promise<Translation> {
  const { mergeTranslations } = await import("./merge-translations.js");
  const converted = mergeTranslations(
    variants.map(({ planned: { node }, converted }) => ({ symbols: node.project.options.defines ?? [], converted })),
  );
  // Each variant keeps its own needs, which decide what the project references for that framework.
  return {
    ...main,
    converted,
    variants: variants.map((each) => ({ ...each, converted: { ...each.converted, files: converted.files } })),
  };
}

/** Translates each project that has several frameworks once for each, and merges the results under `#if`. */
export async function withAllFrameworks(
  plan: Plan,
  translations: readonly Translation[],
  stages: Stages,
): Promise<Translation[]> {
  const results = new Map<string, Translation[]>();
  for (const framework of new Set(plan.projects.flatMap(frameworksOf))) {
    const isDone = plan.projects.every(({ node }) => node.project.ownFramework === framework);
    const all = isDone ? translations : await stages.translate(partFor(framework, await stages.plan(framework)));
    results.set(
      framework,
      all.filter(({ planned }) => isPlannedFor(framework, planned)),
    );
  }
  const nodes = [...plan.projects.map(({ node }) => node), ...plan.carried];
  const complete: Translation[] = [];
  for (const main of translations) {
    const { key } = main.planned.node.project;
    const variants = frameworksOf(main.planned)
      .flatMap((framework) => results.get(framework)!.filter(({ planned }) => planned.node.project.key === key))
      .map((each) => transplanted(each, main, nodes));
    complete.push(variants.length > 1 ? await merged(main, variants) : main);
  }
  return complete;
}
