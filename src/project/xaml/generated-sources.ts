import { Failure } from "../../diagnostics/failure.js";
import type { ProjectItem } from "../model.js";
import { readXml, type XmlElement } from "../msbuild/xml.js";

const presentationNamespaces = [
  "",
  ".Controls",
  ".Controls.Primitives",
  ".Data",
  ".Documents",
  ".Input",
  ".Media",
  ".Media.Animation",
  ".Media.Effects",
  ".Media.Imaging",
  ".Media.Media3D",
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

function startFunctionOf(root: XmlElement, splash: ProjectItem | undefined): string {
  const image = splash && (splash.metadata.Link ?? splash.link).toLowerCase();
  return `[STAThread];
FUNCTION Start() AS VOID${image ? `\n    System.Windows.SplashScreen{"${image}"}:Show(TRUE)` : ""}
    VAR application := ${root.attributes["x:Class"]}{}
    application:InitializeComponent()
    application:Run()
`;
}

function itemsFor(item: ProjectItem, splash: ProjectItem | undefined): ProjectItem[] {
  const root = readXml(item.path);
  const isApplication = item.type === "ApplicationDefinition";
  const text = declarationsOf(root, isApplication);
  if (text === undefined) return [item];
  const source = (ending: string, text: string): ProjectItem => ({
    ...{ type: "Compile", metadata: {}, text },
    ...{ path: `${item.path}.${ending}.prg`, link: `${item.link}.${ending}.prg` },
  });
  // As a page the application gets no Main from the C# build, which would skip the start-up that X# code needs.
  return [
    { ...item, type: "Page" },
    { ...source("g", text), isStandIn: true },
    ...(isApplication ? [source("Start", startFunctionOf(root, splash))] : []),
  ];
}

/** Adds what the X# build generates from XAML: a part of each class, which the binder must know, and `Start`. */
export function withXamlSources(items: readonly ProjectItem[]): ProjectItem[] {
  const splash = items.find((item) => item.type === "SplashScreen");
  const all = items.flatMap((item) => {
    // `Start` shows it, so the C# build only has to embed it.
    if (item.type === "SplashScreen") return { ...item, type: "Resource" };
    try {
      return item.type === "Page" || item.type === "ApplicationDefinition" ? itemsFor(item, splash) : item;
    } catch (error) {
      // The C# build reports broken XAML better than this could.
      if (error instanceof Failure) return item;
      throw error;
    }
  });
  // The first spelling of a class or namespace counts, and that must be the code's, not the XAML's.
  return [...all.filter(({ text }) => text === undefined), ...all.filter(({ text }) => text !== undefined)];
}
