import { Failure } from "../../diagnostics/failure.js";
import type { ProjectItem } from "../model.js";
import { readXml, type XmlElement } from "../msbuild/xml.js";

const presentationNamespaces = [
  "",
  ".Controls",
  ".Controls.Primitives",
  ".Documents",
  ".Media",
  ".Navigation",
  ".Shapes",
];

function declarationsOf(root: XmlElement, isApplication: boolean): string | undefined {
  const className = root.attributes["x:Class"];
  if (!className) return undefined;
  const typeOf = ({ name }: XmlElement): string => {
    const [prefix, local] = name.split(":");
    const namespace = /^clr-namespace:([^;]+)/.exec(root.attributes[`xmlns:${prefix}`] ?? "")?.[1];
    return namespace ? `${namespace}.${local}` : (local ?? name);
  };
  // A name inside a template or a style belongs to that, and gets no field.
  const fieldsOf = (element: XmlElement): string[] => {
    if (/(Template|Style)$/.test(element.name)) return [];
    const name = element.attributes["x:Name"] ?? element.attributes.Name;
    return [...(name ? [`INTERNAL @@${name} AS ${typeOf(element)}`] : []), ...element.children.flatMap(fieldsOf)];
  };
  const dot = className.lastIndexOf(".");
  return [
    ...presentationNamespaces.map((suffix) => `USING System.Windows${suffix}`),
    ...(dot < 0 ? [] : [`BEGIN NAMESPACE ${className.slice(0, dot)}`]),
    `PARTIAL CLASS ${className.slice(dot + 1)} INHERIT ${typeOf(root)}`,
    ...(isApplication ? [] : fieldsOf(root)),
    "PUBLIC METHOD InitializeComponent() AS VOID STRICT",
    "RETURN",
    "END CLASS",
    ...(dot < 0 ? [] : ["END NAMESPACE"]),
    "",
  ].join("\n");
}

/** Both builds generate a part of each XAML class. The binder needs to know its members; the C# build makes them. */
export function xamlStandIns(items: readonly ProjectItem[]): ProjectItem[] {
  return items.flatMap((item) => {
    if (item.type !== "Page" && item.type !== "ApplicationDefinition") return [];
    try {
      const text = declarationsOf(readXml(item.path), item.type !== "Page");
      const generated = { path: `${item.path}.g.prg`, link: `${item.link}.g.prg`, metadata: {} };
      return text === undefined ? [] : { type: "Compile", ...generated, text, isStandIn: true };
    } catch (error) {
      // The C# build reports broken XAML better than this could.
      if (error instanceof Failure) return [];
      throw error;
    }
  });
}
