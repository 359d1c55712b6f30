import { extname } from "node:path";
import { stemOf } from "../paths.js";
import type { Evaluation, PlacedElement } from "./evaluation.js";
import { splitValues, unescapeValue } from "./expansion.js";
import { expandWildcard, wildcardMatcher } from "./wildcards.js";

export interface EvaluatedItem {
  readonly type: string;
  /** What `Include` says, for an item that is a name. */
  readonly name: string;
  /** The file, for an item that is one. */
  readonly path: string;
  readonly recursiveFolder: string;
  /** By lower-case name. */
  readonly metadata: Map<string, string>;
}

const operations = new Set(["Include", "Exclude", "Remove", "Update", "Condition", "KeepDuplicates", "Label"]);
const namedTypes =
  /^(Reference|PackageReference|PackageVersion|FrameworkReference|Using|COMReference|InternalsVisibleTo)$/i;

function setMetadata(item: EvaluatedItem, place: PlacedElement, evaluation: Evaluation): void {
  const wellKnown = new Map([
    ["filename", stemOf(item.path)],
    ["extension", extname(item.path)],
    ["recursivedir", item.recursiveFolder],
    ["identity", item.name],
  ]);
  const set = (name: string, written: string): void => {
    const value = evaluation
      .expand(written, place)
      .replace(/%\((\w+)\)/g, (_, key: string) => wellKnown.get(key.toLowerCase()) ?? "");
    item.metadata.set(name.toLowerCase(), unescapeValue(value).trim());
  };
  for (const [name, value = ""] of Object.entries(place.element.attributes))
    if (!operations.has(name)) set(name, value);
  for (const child of place.element.children) {
    if (evaluation.applies({ element: child, file: place.file })) set(child.name, child.text);
  }
}

function applyItemElement(items: EvaluatedItem[], place: PlacedElement, evaluation: Evaluation): EvaluatedItem[] {
  const { name: type, attributes } = place.element;
  const patternsOf = (written = ""): string[] => splitValues(evaluation.expand(written, place));
  const ofType = (wanted: string): EvaluatedItem[] =>
    items.filter((item) => item.type.toLowerCase() === wanted.toLowerCase());
  const listedBy = (pattern: string): EvaluatedItem[] | undefined =>
    pattern.startsWith("@(") ? ofType(pattern.slice(2, -1)) : undefined;
  const matcherOf = (written?: string): ((item: EvaluatedItem) => boolean) => {
    const matchers = patternsOf(written).map((pattern) => {
      const listed = listedBy(pattern)?.map((item) => item.path);
      return listed ? (path: string) => listed.includes(path) : wildcardMatcher(evaluation.folder, pattern);
    });
    return (item) => matchers.some((matches) => matches(item.path));
  };

  if (attributes.Remove !== undefined) {
    const removed = new Set(ofType(type).filter(matcherOf(attributes.Remove)));
    return items.filter((item) => !removed.has(item));
  }
  if (attributes.Update !== undefined) {
    for (const item of ofType(type).filter(matcherOf(attributes.Update))) setMetadata(item, place, evaluation);
    return items;
  }
  const isExcluded = matcherOf(attributes.Exclude);
  for (const pattern of patternsOf(attributes.Include)) {
    const name = unescapeValue(pattern);
    const matches =
      listedBy(pattern) ??
      expandWildcard(evaluation.folder, namedTypes.test(type) ? pattern.replace(/[*?]/g, "") : pattern);
    for (const { path, recursiveFolder } of matches) {
      const item = { type, name, path, recursiveFolder, metadata: new Map<string, string>() };
      if (isExcluded(item)) continue;
      setMetadata(item, place, evaluation);
      items.push(item);
    }
  }
  return items;
}

/** MSBuild's second pass. `implicit` holds what an SDK includes before the project's own item groups. */
export function evaluateItems(evaluation: Evaluation, implicit: readonly EvaluatedItem[]): EvaluatedItem[] {
  let items = [...implicit];
  for (const group of evaluation.itemGroups) {
    if (!evaluation.applies(group)) continue;
    for (const element of group.element.children) {
      const place = { element, file: group.file };
      if (evaluation.applies(place)) items = applyItemElement(items, place, evaluation);
    }
  }
  return items;
}
