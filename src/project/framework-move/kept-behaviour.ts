import { runtimeOf } from "../../options/runtimes.js";
import { parseFramework } from "../frameworks.js";
import type { Translation } from "../output/assemble.js";
import type { TextFile } from "../output/output-file.js";
import type { Element } from "../output/xml-writer.js";
import { UniqueNames } from "../paths.js";
import { binaryFormatterPackage } from "./packages.js";

/** What makes a project behave on .NET as it did on .NET Framework. */
export interface KeptBehaviour {
  readonly properties: Readonly<Record<string, string>>;
  readonly items: readonly Element[];
  /** Paths are relative to the project's folder. */
  readonly files: readonly TextFile[];
}

/** A project with all that it references, itself first. */
type Family = readonly Translation[];

function says({ converted }: Translation, text: string): boolean {
  return converted.files.some((file) => file.text.includes(text));
}

function isMoved({ planned }: Translation): boolean {
  return planned.input.formerFramework !== undefined;
}

/** The shim registers the code pages that it needs; X#'s own runtime leaves that to the program. */
function needsCodePages(member: Translation): boolean {
  const { planned, converted } = member;
  const isOnOfficial = !runtimeOf(planned.input).isShipped && (converted.needs.runtime || converted.needs.data);
  return isOnOfficial || says(member, "GetEncoding(");
}

function hasOwnForms(member: Translation): boolean {
  return isMoved(member) && !member.planned.node.isFromSdk && says(member, "System.Windows.Forms");
}

const registerCodePages = `        // .NET knows only Unicode, ASCII and Latin-1 until it is given the other code pages.
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
`;

const keepDefaultFont = `        // The forms were laid out for .NET Framework's default font. .NET's is larger.
        System.Windows.Forms.Application.SetDefaultFont(System.Drawing.SystemFonts.DefaultFont);
`;

function startUpFile(
  { planned, converted }: Translation,
  statements: readonly string[],
  isProgram: boolean,
): TextFile[] {
  if (statements.length === 0) return [];
  const taken = [...converted.files.map((file) => file.outputPath), ...planned.items.map((item) => item.link)];
  const pragma = isProgram
    ? ""
    : "#pragma warning disable CA2255 // The library cannot count on its host to do this.\n\n";
  const text = `${pragma}file static class FrameworkDefaults
{
    [System.Runtime.CompilerServices.ModuleInitializer]
    internal static void Apply()
    {
${statements.join("\n")}    }
}
`;
  return [{ path: new UniqueNames(taken).claim("FrameworkDefaults", ".cs"), text }];
}

function runtimeOption(name: string, value: boolean): Element {
  return { name: "RuntimeHostConfigurationOption", attributes: { Include: name, Value: `${value}` } };
}

function programSettings(family: Family): Omit<KeptBehaviour, "files"> {
  const formsOptions = [runtimeOption("System.Windows.Forms.TreeNodeCollectionAddRangeRespectsSortOrder", false)];
  return {
    properties: { CETCompat: "false" },
    items: [runtimeOption("System.Globalization.UseNls", true), ...(family.some(hasOwnForms) ? formsOptions : [])],
  };
}

/** A `hosted` library runs in a program of the same conversion, which makes these settings for the process. */
export function keptBehaviour(family: Family, role: "program" | "hosted" | "library"): KeptBehaviour {
  const own = family[0]!;
  const framework = parseFramework(own.planned.input.framework);
  if (framework?.family !== "netcore" || framework.version < 60000) return { properties: {}, items: [], files: [] };
  const isProgram = role === "program";
  const isMovedProgram = isProgram && isMoved(own);
  const statements = [
    ...(isMovedProgram || (role !== "hosted" && family.some(needsCodePages)) ? [registerCodePages] : []),
    ...(isMovedProgram && family.some(hasOwnForms) ? [keepDefaultFont] : []),
  ];
  const { properties, items } = isMovedProgram ? programSettings(family) : { properties: {}, items: [] };
  const serializes = family.some(
    (each) => isMoved(each) && each.planned.references.packages.some(({ id }) => id === binaryFormatterPackage),
  );
  return {
    properties: { ...properties, ...(serializes && { EnableUnsafeBinaryFormatterSerialization: "true" }) },
    items,
    files: startUpFile(own, statements, isProgram),
  };
}
