import { XMLParser, XMLValidator } from "fast-xml-parser";
import { malformedProject } from "../../diagnostics/catalogue/projects.js";
import { Failure } from "../../diagnostics/failure.js";
import { diagnosticAt } from "../model.js";
import { readProjectText } from "../read/project-text.js";

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  readonly text: string;
  readonly line: number;
}

type ParsedNode = Record<string | symbol, unknown>;

const maximumDepth = 100;
const positionKey = XMLParser.getMetaDataSymbol() as symbol;
const namedEntities: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

// Entities are decoded here, so that those of a DOCTYPE are never expanded.
const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  parseTagValue: false,
  processEntities: false,
  ignorePiTags: true,
  captureMetaData: true,
  cdataPropName: "#cdata",
});

function decodeEntities(text: string): string {
  return text.replace(/&(?:(lt|gt|amp|quot|apos)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g, (_, name?: string, code?: string) =>
    name ? namedEntities[name]! : String.fromCodePoint(Number(`0${code}`)),
  );
}

function textOf(node: ParsedNode): string {
  const data = node["#cdata"] as { "#text": string }[] | undefined;
  return data ? (data[0]?.["#text"] ?? "") : decodeEntities((node["#text"] as string | undefined) ?? "");
}

function toElements(nodes: readonly ParsedNode[], lineAt: (offset: number) => number, depth: number): XmlElement[] {
  if (depth > maximumDepth) throw new Error(`elements are nested more than ${maximumDepth} deep`);
  return nodes.flatMap((node) => {
    const name = Object.keys(node).find((key) => key !== ":@");
    if (name === undefined || name.startsWith("#")) return [];
    const content = node[name] as ParsedNode[];
    const written = Object.entries((node[":@"] ?? {}) as Record<string, string>);
    return {
      name,
      attributes: Object.fromEntries(written.map(([key, value]) => [key, decodeEntities(value)])),
      line: lineAt((node[positionKey] as { startIndex?: number } | undefined)?.startIndex ?? 0),
      children: toElements(content, lineAt, depth + 1),
      text: content.map(textOf).join(""),
    };
  });
}

/** Elements come in document order, so counting lines never has to go back. */
function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let counted = 0;
  return (offset) => {
    for (; counted < offset; counted++) if (text[counted] === "\n") line++;
    return line;
  };
}

/** The root element of a file, which must be called `rootName` if that is given. Throws a `Failure`. */
export function readXml(path: string, rootName?: string): XmlElement {
  const text = readProjectText(path);
  const refuse = (problem: string, line?: number): Failure =>
    new Failure(diagnosticAt(path, malformedProject(problem), line));
  const verdict = XMLValidator.validate(text.trimStart());
  if (verdict !== true) throw refuse(verdict.err.msg.replace(/\s+/g, " "), verdict.err.line);
  let root: XmlElement | undefined;
  try {
    [root] = toElements(parser.parse(text) as ParsedNode[], lineCounter(text), 0);
  } catch (error) {
    throw refuse(`${(error as Error).message}.`);
  }
  if (!root || root.name !== (rootName ?? root.name)) throw refuse(`its root element is not <${rootName}>.`);
  return root;
}

export function descendants(element: XmlElement, name: string): XmlElement[] {
  return element.children.flatMap((child) => (child.name === name ? [child] : descendants(child, name)));
}
