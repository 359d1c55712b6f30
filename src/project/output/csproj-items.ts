import { posix } from "node:path";
import type { ConvertedFile } from "../../conversion/contract.js";
import type { ProjectItem } from "../model.js";
import { escapeValue } from "../msbuild/expansion.js";
import type { Element } from "./xml-writer.js";

/** The item type that the SDK gives a file unasked. */
function implicitType({ link }: ProjectItem, usesWpf: boolean): string | undefined {
  if (/^(bin|obj)\/|(^|\/)\.[^/]*\//i.test(link)) return undefined;
  if (link.endsWith(".cs")) return "Compile";
  if (link.endsWith(".resx")) return "EmbeddedResource";
  if (usesWpf && link.endsWith(".xaml")) return link === "App.xaml" ? "ApplicationDefinition" : "Page";
  return "None";
}

function metadataOf(item: ProjectItem): Element[] {
  return Object.entries(item.metadata).map(([name, value]) => {
    const namesSource = name === "DependentUpon" || name === "LastGenOutput";
    const generator = name === "Generator" ? value.replace(/^XSharp/, "") : value;
    return { name, content: escapeValue(namesSource ? posix.normalize(value).replace(/\.prg$/i, ".cs") : generator) };
  });
}

const staticInitializer = /^\s*(?:\w+ )*static (?!.*=>)[^(=\n]* =/m;

/** The initializers of a partial class run in the order of its files, so those files keep their X# order. */
export function initializerOrder(files: readonly ConvertedFile[]): Element[] {
  const paths = files.filter((file) => staticInitializer.test(file.text)).map((file) => file.outputPath);
  const isAsGlobbed = paths.every(
    (path, index) => index === 0 || (!path.includes("/") && paths[index - 1]!.toUpperCase() < path.toUpperCase()),
  );
  if (isAsGlobbed && !(paths.length > 1 && paths[0]!.includes("/"))) return [];
  const list = paths.map(escapeValue).join(";");
  return [
    { name: "Compile", attributes: { Remove: list } },
    { name: "Compile", attributes: { Include: list, Label: "In the order in which their globals are initialized" } },
  ];
}

/** Says only what the SDK's own globs do not. */
export function fileElements(items: readonly ProjectItem[], usesWpf: boolean): Element[] {
  return items.flatMap((item): Element[] => {
    const path = escapeValue(item.link);
    const implicit = implicitType(item, usesWpf);
    const content = metadataOf(item);
    if (implicit === item.type)
      return content.length > 0 ? [{ name: item.type, attributes: { Update: path }, content }] : [];
    const removal = implicit && implicit !== "None" ? [{ name: implicit, attributes: { Remove: path } }] : [];
    return [...removal, { name: item.type, attributes: { Include: path }, content }];
  });
}
