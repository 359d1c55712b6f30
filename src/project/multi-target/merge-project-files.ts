import { type Element, printElement } from "../output/xml-writer.js";

function childrenOf({ content = "" }: Element): readonly Element[] {
  return typeof content === "string" ? [] : content;
}

function isAmong(elements: readonly Element[], element: Element): boolean {
  return elements.some((other) => printElement(other) === printElement(element));
}

function frameworkOf(project: Element): string {
  const value = childrenOf(childrenOf(project)[0]!).find(({ name }) => name === "TargetFramework")?.content;
  return typeof value === "string" ? value : "";
}

function onlyFor(framework: string, element: Element): Element {
  const own = element.attributes?.Condition;
  const Condition = `'$(TargetFramework)' == '${framework}'${own ? ` And ${own}` : ""}`;
  return { ...element, attributes: { ...element.attributes, Condition } };
}

/** The order of references means nothing, so those that all frameworks have can be said once. */
function isReference({ name }: Element): boolean {
  return name.endsWith("Reference");
}

/** Parts the children of some groups into those of every framework, and those of each. */
function regroup(name: string, lists: ReadonlyMap<string, readonly Element[]>): Element[] {
  const all = [...lists.values()];
  const shared = all[0]!.filter((element) => all.every((list) => isAmong(list, element)));
  const own = [...lists].map(([framework, list]) =>
    onlyFor(framework, { name, content: list.filter((element) => !isAmong(shared, element)) }),
  );
  return [{ name, content: shared }, ...own].filter((group) => childrenOf(group).length > 0);
}

/** One project file that says for each framework what that framework's own would. The first group holds properties. */
export function mergeProjectFiles(projects: readonly Element[]): Element {
  if (projects.length === 1) return projects[0]!;
  // Two old frameworks may have been raised to the same one.
  const byFramework = new Map(projects.map((project) => [frameworkOf(project), childrenOf(project)]));
  const collect = (select: (groups: readonly Element[]) => readonly Element[]): Map<string, readonly Element[]> =>
    new Map([...byFramework].map(([framework, groups]) => [framework, select(groups)]));
  const holdsReferences = (group: Element): boolean =>
    group.name === "ItemGroup" && !group.attributes?.Condition && childrenOf(group).every(isReference);
  const frameworks = { name: "TargetFrameworks", content: [...byFramework.keys()].join(";") };
  const properties = collect(([main]) =>
    childrenOf(main!).map((each) => (each.name === "TargetFramework" ? frameworks : each)),
  );
  const others = collect((groups) => groups.slice(1).filter((group) => !holdsReferences(group)));
  const isShared = (group: Element): boolean => [...others.values()].every((list) => isAmong(list, group));
  const rest = [...others].flatMap(([framework, groups], index) =>
    groups.flatMap((group) => (!isShared(group) ? onlyFor(framework, group) : index === 0 ? group : [])),
  );
  const content = [
    ...regroup("PropertyGroup", properties),
    ...rest.filter(({ name }) => name === "PropertyGroup"),
    ...regroup(
      "ItemGroup",
      collect((groups) => groups.filter(holdsReferences).flatMap(childrenOf)),
    ),
    ...rest.filter(({ name }) => name !== "PropertyGroup"),
  ];
  return { ...projects[0]!, content };
}
