import { testPackagesAdded } from "../../diagnostics/catalogue/project-settings.js";
import { frameworkRaised } from "../../diagnostics/catalogue/projects.js";
import type { Message } from "../../diagnostics/diagnostic.js";
import { parseFramework } from "../frameworks.js";
import { diagnosticAt, type PackageReference, type SourceProject } from "../model.js";

interface TestFramework {
  /** Its packages and assemblies. */
  readonly names: RegExp;
  /** The packages with which `dotnet test` finds its tests. */
  readonly adapters: RegExp;
  readonly adapter: (version: string) => PackageReference;
}

const msTestVersion = "3.6.4";
const testSdk = { id: "Microsoft.NET.Test.Sdk", version: "17.12.0" };
/** The oldest .NET Framework that these packages support. */
const lowestFramework = "net462";
/** The MSTest that came with Visual Studio. Its package has the same namespace. */
const installedMsTest = /^Microsoft\.VisualStudio\.QualityTools\.UnitTestFramework$/i;

const testFrameworks: readonly TestFramework[] = [
  {
    names: /^xunit(\.core)?$/i,
    adapters: /^xunit\.runner\.visualstudio$/i,
    adapter: () => ({ id: "xunit.runner.visualstudio", version: "2.8.2" }),
  },
  {
    names: /^nunit(\.framework)?$/i,
    adapters: /^NUnit3?TestAdapter$/i,
    adapter: (version) =>
      version.startsWith("2.")
        ? { id: "NUnitTestAdapter", version: "2.3.0" }
        : { id: "NUnit3TestAdapter", version: "4.6.0" },
  },
  {
    names: /^(MSTest\.TestFramework|Microsoft\.VisualStudio\.TestPlatform\.TestFramework)$/i,
    adapters: /^MSTest(\.TestAdapter)?$/i,
    // The two packages are released together.
    adapter: (version) => ({ id: "MSTest.TestAdapter", version: version || msTestVersion }),
  },
];

function missingPackages({ references }: SourceProject, packages: readonly PackageReference[]): PackageReference[] {
  const has = (names: RegExp): boolean => packages.some(({ id }) => names.test(id));
  const used = testFrameworks.filter(({ names }) => has(names) || references.some(({ name }) => names.test(name)));
  const adapters = used
    .filter((each) => !has(each.adapters))
    .map(({ names, adapter }) => adapter(packages.find(({ id }) => names.test(id))?.version ?? ""));
  return used.length === 0 || has(/^(Microsoft\.NET\.Test\.Sdk|MSTest)$/i) ? adapters : [...adapters, testSdk];
}

/** Gives a project that references xunit, NUnit or MSTest what `dotnet test` needs to run it. */
export function withTestPackages(project: SourceProject): SourceProject {
  const references = project.references.filter(({ name }) => !installedMsTest.test(name));
  const isOnOldMsTest = references.length < project.references.length;
  const replacement = isOnOldMsTest ? [{ id: "MSTest.TestFramework", version: msTestVersion }] : [];
  const tools = missingPackages(project, [...project.packages, ...replacement]);
  if (tools.length + replacement.length === 0) return project;
  const messages: Message[] = [testPackagesAdded([...replacement, ...tools].map(({ id }) => id))];
  const { family, version = 0 } = parseFramework(project.framework) ?? {};
  const isTooOld = family === "netframework" && version < parseFramework(lowestFramework)!.version;
  if (isTooOld) messages.push(frameworkRaised(project.framework, lowestFramework));
  return {
    ...project,
    references,
    framework: isTooOld ? lowestFramework : project.framework,
    packages: [...project.packages, ...replacement, ...tools.map((each) => ({ ...each, isBuildOnly: true }))],
    // The test SDK would give a program a second Main.
    properties: {
      ...project.properties,
      ...(project.options.target !== "library" && { GenerateProgramFile: "false" }),
    },
    diagnostics: [...project.diagnostics, ...messages.map((message) => diagnosticAt(project.file, message))],
  };
}
