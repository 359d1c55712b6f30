import { posix } from "node:path";
import type { ProjectItem } from "../model.js";
import { escapeValue } from "../msbuild/expansion.js";
import { safeRelativePath } from "../paths.js";
import { hostContent } from "../read/implicit-items.js";
import type { Element } from "./xml-writer.js";

/** The item type that the SDK gives a file unasked. */
function implicitType({ link }: ProjectItem, usesWpf: boolean, sdk: string | undefined): string | undefined {
  if (/^(bin|obj)\/|(^|\/)\.[^/]*\//i.test(link)) return undefined;
  if (sdk && hostContent.test(link)) return "Content";
  if (link.endsWith(".cs")) return "Compile";
  if (link.endsWith(".resx")) return "EmbeddedResource";
  if (usesWpf && link.endsWith(".xaml")) return link === "App.xaml" ? "ApplicationDefinition" : "Page";
  return "None";
}

function csharpValueOf(name: string, value: string): string {
  if (name === "DependentUpon" || name === "LastGenOutput") return posix.normalize(value).replace(/\.prg$/i, ".cs");
  if (name === "Generator") return value.replace(/^XSharp/, "");
  return name === "TargetPath" ? safeRelativePath(value) : value;
}

function metadataOf({ metadata }: ProjectItem): Element[] {
  return Object.entries(metadata).map(([name, value]) => ({ name, content: escapeValue(csharpValueOf(name, value)) }));
}

/** Says only what the SDK's own globs do not. */
export function fileElements(items: readonly ProjectItem[], usesWpf: boolean, sdk?: string): Element[] {
  const keyOf = (type: string | undefined, link: string): string => `${type}:${link}`;
  const wanted = new Set(items.map(({ type, link }) => keyOf(type, link)));
  const updated = new Set<string>();
  return items.flatMap((item): Element[] => {
    const path = escapeValue(item.link);
    const implicit = implicitType(item, usesWpf, sdk);
    const content = metadataOf(item);
    const key = keyOf(implicit, item.link);
    if (implicit === item.type && !updated.has(key)) {
      updated.add(key);
      return content.length > 0 ? [{ name: item.type, attributes: { Update: path }, content }] : [];
    }
    const isUnwanted = implicit && implicit !== "None" && !wanted.has(key);
    const removal = isUnwanted ? [{ name: implicit, attributes: { Remove: path } }] : [];
    return [...removal, { name: item.type, attributes: { Include: path }, content }];
  });
}
