import { malformedProject, unevaluatedExpression } from "../../diagnostics/catalogue/projects.js";
import { Failure } from "../../diagnostics/failure.js";
import { diagnosticAt } from "../model.js";
import { resolveWritten } from "../paths.js";
import type { Evaluation, ItemScope, PlacedElement } from "./evaluation.js";
import { closingParenthesis, escapeValue, refuseOverlong, unescapeValue } from "./expansion.js";
import { type EvaluatedItem, Metadata, withMetadataOf } from "./item-metadata.js";
import { expandWildcard, wildcardMatcher } from "./wildcards.js";

export type { EvaluatedItem };

const operations = /^(Include|Exclude|Remove|Update|Condition|Label|Keep\w+|RemoveMetadata|MatchOnMetadata\w*|xmlns)$/;
const itemList = /@\(\s*([\w-]+?)\s*(?:->\s*(?:'([^']*)'|(Count|Distinct)\(\))\s*)?(?:,\s*'([^']*)'\s*)?\)/gi;
/** A list that includes itself doubles each time. */
const maximumItems = 500_000;

export function isOfType(item: Pick<EvaluatedItem, "type">, type: string): boolean {
  return item.type.toLowerCase() === type.toLowerCase();
}

/** Splits at each `;` that is not inside an `@(...)`. */
function splitPatterns(text: string): string[] {
  const parts = [""];
  for (let index = 0; index < text.length; index++) {
    const end = text.startsWith("@(", index) ? Math.max(index, closingParenthesis(text, index + 1)) : index;
    if (text[index] === ";") parts.push("");
    else parts[parts.length - 1] += text.slice(index, end + 1);
    index = end;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** MSBuild's second pass over a project. */
export class ItemEvaluation {
  items: EvaluatedItem[] = [];
  /** The lower-case types of the lists that an expression has read. */
  readonly usedTypes = new Set<string>();
  private readonly definitions: PlacedElement[] = [];
  private readonly scope: ItemScope = { withItems: (text) => this.withItems(text) };

  /** `implicit` holds what an SDK includes before the project's own item groups. Throws a `Failure`. */
  constructor(
    private readonly evaluation: Evaluation,
    implicit: readonly EvaluatedItem[] = [],
  ) {
    this.forEachElement(evaluation.itemDefinitionGroups, (place) => this.definitions.push(place));
    const { itemGroups, groupsBeforeDefaults } = evaluation;
    this.forEachElement(itemGroups.slice(0, groupsBeforeDefaults), (place) => this.apply(place));
    for (const item of implicit) this.items.push(this.defined(item));
    this.forEachElement(itemGroups.slice(groupsBeforeDefaults), (place) => this.apply(place));
  }

  private forEachElement(groups: readonly PlacedElement[], visit: (place: PlacedElement) => void): void {
    for (const group of groups) {
      if (!this.evaluation.applies(group, this.scope)) continue;
      for (const element of group.element.children) {
        const place = { element, file: group.file };
        if (this.evaluation.applies(place, this.scope)) visit(place);
      }
    }
  }

  private ofType(type: string): EvaluatedItem[] {
    return this.items.filter((item) => isOfType(item, type));
  }

  private listed(type: string, transform?: string, method = ""): EvaluatedItem[] {
    this.usedTypes.add(type.toLowerCase());
    const items = this.ofType(type);
    if (/^Distinct$/i.test(method)) return [...new Map(items.map((item) => [item.name.toLowerCase(), item])).values()];
    if (transform === undefined) return items;
    return items.flatMap((item) => {
      const name = unescapeValue(withMetadataOf(item, transform));
      return name ? { ...item, name, path: resolveWritten(this.evaluation.folder, name) } : [];
    });
  }

  private withItems(text: string): string {
    const result = text.replace(itemList, (_, type: string, transform?: string, method?: string, between?: string) => {
      const names = this.listed(type, transform, method).map((item) => escapeValue(item.name));
      return method?.toLowerCase() === "count" ? `${names.length}` : names.join(between ?? ";");
    });
    refuseOverlong(result);
    return result;
  }

  /** The items of a pattern that is an `@(...)`. */
  private listedBy(pattern: string, place: PlacedElement): EvaluatedItem[] | undefined {
    if (!pattern.startsWith("@(")) return undefined;
    const [match] = pattern.matchAll(itemList);
    if (match?.[0] === pattern) return this.listed(match[1]!, match[2], match[3]);
    this.evaluation.diagnostics.push(diagnosticAt(place.file, unevaluatedExpression(pattern), place.element.line));
    return [];
  }

  private patternsOf(attribute: string, place: PlacedElement): string[] {
    return splitPatterns(this.evaluation.expand(place.element.attributes[attribute] ?? "", place));
  }

  private matcherOf(attribute: string, place: PlacedElement): (item: Pick<EvaluatedItem, "path">) => boolean {
    const matchers = this.patternsOf(attribute, place).map((pattern) => {
      const listed = this.listedBy(pattern, place);
      if (!listed) return wildcardMatcher(this.evaluation.folder, pattern);
      const paths = new Set(listed.map((item) => item.path.toLowerCase()));
      return (path: string) => paths.has(path.toLowerCase());
    });
    return (item) => matchers.some((matches) => matches(item.path));
  }

  private setMetadata(item: EvaluatedItem, place: PlacedElement): void {
    const scope = { ...this.scope, withMetadata: (text: string) => withMetadataOf(item, text) };
    const set = (name: string, written: string): void =>
      item.metadata.set(name, unescapeValue(this.evaluation.expand(written, place, scope)).trim());
    for (const [name, value = ""] of Object.entries(place.element.attributes)) {
      if (!operations.test(name)) set(name, value);
    }
    for (const element of place.element.children) {
      if (this.evaluation.applies({ element, file: place.file }, scope)) set(element.name, element.text);
    }
  }

  /** A copy of the item, whose own metadata lies over that of its type's definitions. */
  private defined(source: EvaluatedItem): EvaluatedItem {
    const item = { ...source, metadata: new Metadata() };
    for (const place of this.definitions) if (isOfType(item, place.element.name)) this.setMetadata(item, place);
    for (const [name, value] of source.metadata.entries()) item.metadata.set(name, value);
    return item;
  }

  private include(place: PlacedElement): void {
    const isExcluded = this.matcherOf("Exclude", place);
    const sources = this.patternsOf("Include", place).flatMap(
      (pattern) =>
        this.listedBy(pattern, place) ??
        expandWildcard(this.evaluation.folder, pattern).map((match) => ({ ...match, metadata: new Metadata() })),
    );
    if (this.items.length + sources.length > maximumItems) {
      const problem = malformedProject(`it has more than ${maximumItems} items.`);
      throw new Failure(diagnosticAt(place.file, problem, place.element.line));
    }
    const added = sources
      .filter((source) => !isExcluded(source))
      .map((source) => this.defined({ ...source, type: place.element.name, isImplicit: false }));
    for (const item of added) this.setMetadata(item, place);
    for (const item of added) this.items.push(item);
  }

  private apply(place: PlacedElement): void {
    const { name: type, attributes } = place.element;
    if (attributes.Remove !== undefined) {
      const removed = new Set(this.ofType(type).filter(this.matcherOf("Remove", place)));
      this.items = this.items.filter((item) => !removed.has(item));
    } else if (attributes.Update !== undefined) {
      for (const item of this.ofType(type).filter(this.matcherOf("Update", place))) this.setMetadata(item, place);
    } else {
      this.include(place);
    }
  }
}
