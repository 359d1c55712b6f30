/** The files in `indexes/`, without their extension. */
export type IndexName = "net10.0" | "net10.0-desktop" | "net10.0-web" | "net48" | "shim";

export interface Framework {
  readonly index: IndexName;
  /** Where Windows Forms and WPF are, when not in `index`. */
  readonly desktopIndex?: IndexName;
  /** Where ASP.NET Core is. */
  readonly webIndex?: IndexName;
  /** The assemblies of a project that names none. Absent means all of them. */
  readonly defaultReferences?: readonly string[];
  /** The assemblies that every project has, where projects name the others. */
  readonly implicitReferences?: readonly string[];
}

export const aspNetCore = "Microsoft.AspNetCore.App";

const netCore: Framework = { index: "net10.0", desktopIndex: "net10.0-desktop", webIndex: "net10.0-web" };
const netFramework: Framework = { index: "net48", implicitReferences: ["mscorlib", "System", "System.Core"] };

/** .NET Standard up to 2.0 is, closely enough, this part of .NET Framework. */
const netStandard: Framework = {
  ...netFramework,
  defaultReferences: [
    "System.Data",
    "System.Drawing",
    "System.IO.Compression",
    "System.IO.Compression.FileSystem",
    "System.Net.Http",
    "System.Numerics",
    "System.Runtime.Serialization",
    "System.Transactions",
    "System.Xml",
    "System.Xml.Linq",
  ],
};

/** The shipped API that is nearest to that of a target framework moniker. */
export function nearestFramework(moniker: string): Framework {
  if (/^(net[1-4]\d{1,2}|(net|v)[1-4](\.\d+)+)(-|$)/i.test(moniker)) return netFramework;
  return /^netstandard(1|2\.0)/i.test(moniker) ? netStandard : netCore;
}
