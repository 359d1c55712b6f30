import type { PackageReference, SourceProject } from "../model.js";
import { peekAtSource, withoutCommentsAndStrings } from "../read/project-text.js";

interface MovedLibrary {
  readonly id: string;
  /** What code that uses it must say, all of it. By default, the namespace of the package's name. */
  readonly signs?: readonly RegExp[];
  readonly version?: string;
  /** Windows Forms and WPF bring it along. */
  readonly isInDesktop?: boolean;
}

const usualVersion = "10.0.13";

export const binaryFormatterPackage = "System.Runtime.Serialization.Formatters";

/** The parts of .NET Framework that Microsoft ships for .NET as packages. */
const movedLibraries: readonly MovedLibrary[] = [
  { id: "System.Data.OleDb" },
  { id: "System.Data.Odbc" },
  { id: "System.Data.SqlClient", version: "4.9.1" },
  { id: "System.IO.Ports" },
  { id: "System.Management", signs: [/\bSystem\.Management\b(?!\.Automation)/i] },
  { id: "System.Speech" },
  { id: "System.Runtime.Caching" },
  { id: "System.ComponentModel.Composition" },
  { id: "System.DirectoryServices.AccountManagement" },
  { id: "System.DirectoryServices.Protocols" },
  { id: "System.ServiceProcess.ServiceController", signs: [/\bSystem\.ServiceProcess\b/i] },
  { id: binaryFormatterPackage, signs: [/\bFormatters\.Binary\b/i, /\bBinaryFormatter\b/i] },
  ...[
    { id: "System.Configuration.ConfigurationManager", signs: [/\bSystem\.Configuration\b/i] },
    { id: "System.Drawing.Common", signs: [/\bSystem\.Drawing\b/i, /\b(Bitmap|Graphics|Image|Font|Icon|Printing)\b/i] },
    { id: "System.Diagnostics.EventLog", signs: [/\bSystem\.Diagnostics\b/i, /\bEventLog\b/i] },
    { id: "System.Diagnostics.PerformanceCounter", signs: [/\bSystem\.Diagnostics\b/i, /\bPerformanceCounter/i] },
    { id: "System.Security.Cryptography.ProtectedData", signs: [/\bCryptography\b/i, /\bProtectedData\b/i] },
    { id: "System.Security.Cryptography.Pkcs" },
    { id: "System.Security.Cryptography.Xml" },
    { id: "System.DirectoryServices" },
    { id: "System.IO.Packaging" },
  ].map((library) => ({ ...library, isInDesktop: true })),
];

function usesDesktop({ usesWindowsForms, usesWpf, references }: SourceProject): boolean {
  const isDesktop = ({ name }: { name: string }): boolean => /^(System\.Windows\.Forms$|Presentation)/i.test(name);
  return usesWindowsForms || usesWpf || references.some(isDesktop);
}

/** Names cannot be bound before the references are known, so this goes by the text. */
export function packagesForMove(project: SourceProject): PackageReference[] {
  const hasDesktop = usesDesktop(project);
  const wanted = movedLibraries
    .filter(({ id }) => !project.packages.some((own) => own.id.toLowerCase() === id.toLowerCase()))
    .filter(({ isInDesktop }) => !(isInDesktop && hasDesktop))
    .map(({ id, version = usualVersion, signs = [new RegExp(`\\b${id.replaceAll(".", "\\.")}\\b`, "i")] }) => ({
      ...{ id, version, signs, isUsed: false },
    }));
  for (const { path, text } of project.items.filter(({ type }) => type === "Compile")) {
    const written = text ?? peekAtSource(path);
    for (const library of wanted) {
      const isIn = (code: string): boolean => library.signs.every((sign) => sign.test(code));
      library.isUsed ||= isIn(written) && isIn(withoutCommentsAndStrings(written));
    }
  }
  return wanted.filter(({ isUsed }) => isUsed).map(({ id, version }) => ({ id, version }));
}
