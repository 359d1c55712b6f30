import {
  behaviourChanged,
  defaultEncodingChanged,
  unsupportedOnNet,
} from "../../diagnostics/catalogue/framework-move.js";
import type { Message } from "../../diagnostics/diagnostic.js";
import type { FormerFramework } from "../../metadata/former-framework.js";
import { findAttribute, type Member, type TypeDefinition } from "../../symbols/index.js";

// From Microsoft's notes on breaking changes. Names are those of a type and its member, without `System.`.

const changes: readonly (readonly [members: RegExp, change: string])[] = [
  [/^Reflection\.Assembly\.(Location|CodeBase)$/, "names the program's .dll, and not its .exe"],
  [/^Environment\.(GetCommandLineArgs|CommandLine)$/, "starts with the program's .dll, and not its .exe"],
  [/^AppDomain\.FriendlyName$/, "lacks the ending .exe"],
  [/^Windows\.Forms\.Application\.StartupPath$/, "ends with a backslash"],
  [/^Environment\.OSVersion$/, "gives the true version of Windows, whatever the manifest says"],
  [/^Environment\.Version$/, "gives the version of .NET, and not 4.0"],
  [/^String\.GetHashCode$/, "gives another number in each run, so it cannot be stored"],
  [/^UriBuilder\.(Query|Fragment)$/, "does not add a second ? or # to a value that starts with one"],
  [/^Diagnostics\.(Debug|Trace)\.(Assert|Fail)$/, "ends the program where it showed a dialog"],
  [
    /^(IO\.Compression\.(Deflate|GZip)Stream|Security\.Cryptography\.CryptoStream)\.Read(Async)?$/,
    "may return fewer bytes than are asked for before the end, so it must be called in a loop",
  ],
  [/^Security\.Cryptography\.(Rijndael\w*|SymmetricAlgorithm)\.BlockSize$/, "can only be 128 for Rijndael"],
  [/^Windows\.Forms\.FolderBrowserDialog\.\.ctor$/, "shows the newer dialog, unless AutoUpgradeEnabled is off"],
  [/^Windows\.Forms\.ImageList\.\.ctor$/, "has 32-bit colours by default, where it had 8"],
  [/^Windows\.Forms\.DateTimePicker\.Text$/, "is empty until the control has its window"],
  [/^Windows\.Forms\.DataGridView\.CellFormatting$/, "is not raised for a tooltip"],
  [
    /^Runtime\.Serialization\.Formatters\.Binary\.BinaryFormatter\.\.ctor$/,
    "works only through an unsupported package, and cannot read all types that .NET Framework wrote",
  ],
];

/** Those that throw, and are not marked as obsolete. */
const unsupported =
  /^(CodeDom\.Compiler\.CodeDomProvider\.CompileAssemblyFrom\w+|Net\.WebProxy\.GetDefaultProxy|Threading\.Thread\.(Suspend|Resume)|Configuration\.RsaProtectedConfigurationProvider\..*|Runtime\.Serialization\.XsdDataContractExporter\.Schemas)$/;

const saysUnsupported = /not supported|no longer supported|not honored|PlatformNotSupported|binary compatibility/i;

function obsoletionOf(symbol: TypeDefinition | Member | undefined): string {
  const text = symbol && findAttribute(symbol, "ObsoleteAttribute")?.arguments[0];
  return typeof text === "string" && saysUnsupported.test(text) ? text.replace(/\.$/, "") : "";
}

/** What .NET itself says of a type or member that it keeps only in name. */
export function unsupportedUse(former: FormerFramework, symbol: TypeDefinition | Member): Message | undefined {
  const reason = former.isFramework(symbol) ? obsoletionOf(symbol) : "";
  if (reason === "" || obsoletionOf(former.counterpartOf(symbol)) !== "") return undefined;
  return unsupportedOnNet(symbol.kind === "type" ? symbol.name : shortNameOf(symbol), reason);
}

function shortNameOf({ owner, name }: Member): string {
  return name === ".ctor" ? owner.name : `${owner.name}.${name}`;
}

export function changeOf(former: FormerFramework, member: Member): Message | undefined {
  const { owner } = member;
  if (owner.form === "delegate" && member.name === "BeginInvoke")
    return unsupportedOnNet(shortNameOf(member), "it throws. Task.Run does the same job");
  if (!owner.fullName.startsWith("System.")) return undefined;
  const name = `${owner.fullName.slice("System.".length)}.${member.name}`;
  if (name === "Text.Encoding.Default") return defaultEncodingChanged();
  if (unsupported.test(name)) return unsupportedOnNet(shortNameOf(member), "it throws");
  const change = changes.find(([members]) => members.test(name))?.[1];
  if (change) return behaviourChanged(shortNameOf(member), change);
  return unsupportedUse(former, member) ?? (member.name === ".ctor" ? unsupportedUse(former, owner) : undefined);
}
