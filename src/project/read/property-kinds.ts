import { switchNames } from "../../options/compiler-options.js";

/** What becomes of an MSBuild property that a project sets. docs/projects.md has the same lists. */
export type PropertyKind = "translated" | "unneeded" | "listed" | "assemblyInfo" | "clickOnce" | "carried";

function anyOf(names: string): RegExp {
  return new RegExp(`^(${names.trim().split(/\s+/).join("|")})$`, "i");
}

/** The conversion reads these, and the C# or its project file says the same in its own way. */
const translated = anyOf(`
  ${switchNames.join(" ")} NoStandardDefs StandardDefs Dialect NS IncludePaths CodePage CommandLineOption
  CompilerResponseFile VulcanCompatibleResources DefineConstants DisableImplicit(Framework|Configuration)Defines
  DisableDiagnosticTracing OutputType PlatformTarget Prefer32Bit StartupObject AssemblyName RootNamespace
  Configurations? Platforms? TargetFramework(s|Version|Identifier|Moniker|Profile)? UseWindowsForms UseWPF
  ImplicitUsings Nullable EnableDefault\\w+ DefaultItemExcludes\\w* DefaultExcludesInProjectFolder
  EmbeddedResourceUseDependentUponConvention ApplicationIcon ApplicationManifest Win32Manifest Win32Resource AppConfig
  SignAssembly AssemblyOriginatorKeyFile KeyOriginatorFile DocumentationFile GenerateAssemblyInfo ReferencePath
  AdditionalLibPaths ManagePackageVersionsCentrally CentralPackageTransitivePinningEnabled RestorePackagesPath
  (Base)?OutputPath OutDir ImportDirectory\\w+ Directory(Build|Packages)(Props|Targets)Path`);

/** These change nothing in the program. */
const unneeded = [
  // The IDE and its debugger.
  `Name Project(Guid|TypeGuids|Version|View|Name|Dir) ProductVersion SchemaVersion OutputName AppDesignerFolder Scc\\w+
   Solution\\w+ (Minimum)?VisualStudioVersion VSToolsPath OldToolsVersion FileUpgradeFlags UpgradeBackupLocation
   Debugger(Command\\w*|WorkingDirectory|Attach) Enable(Unmanaged|SQLServer)Debugging UseVSHostingProcess
   Start(Action|Program|Arguments|WorkingDirectory) IsCodedUITest TestProjectType AccelerateBuildsInVisualStudio
   XSharp\\w+ TransporterVersion`,
  // The messages of the X# compiler, whose numbers mean other things to C#.
  `WarningLevel NoWarn DisabledWarnings TreatWarningsAsErrors Warnings(Not)?AsErrors Error(Report|Log|EndLocation)
   CodeAnalysis\\w+ RunCodeAnalysis NoLogo GenerateFullPaths Utf8Output PreferredUILang SuppressRCWarnings`,
  // How the X# build runs, and the switches that it passes to no effect on these dialects.
  `LangVersion LanguageTargets UseSharedCompilation UseNativeVersion UseHostCompilerIfAvailable Xsc\\w+ PPO MSBuild\\w+
   (Base)?IntermediateOutputPath EnableBaseIntermediateOutputPathMismatchWarning RunPostBuildEvent BuildInParallel
   EmitDebugInformation DebugSymbols PdbFile NuGetPackageImportStamp ResolveNuGetPackages RestorePackages
   RestoreProjectStyle NoStdLib NoCompilerStandardLib AllowUnsafeBlocks CheckForOverflowUnderflow Fox1`,
].map(anyOf);

/** In the C# project these would fail, do something else, or write outside the output. */
const listed = anyOf(`
  (Pre|Post)BuildEvent NoInit RegisterForComInterop GenerateSerializationAssemblies KeyContainerName ModuleAssemblyName
  Target(Name|Ext) AssemblySearchPaths FrameworkPathOverride Custom(Before|After)\\w+ \\w+DependsOn Publish(Dir|Url)
  PackageOutputPath ArtifactsPath UseArtifactsOutput Restore\\w*Sources`);

const clickOnce = anyOf(`
  Install Install(From|Url) Update(Enabled|Mode|Interval|IntervalUnits|Periodically|Required|Url) MapFileExtensions
  Application(Revision|Version) IsWebBootstrapper UseApplicationTrust BootstrapperEnabled PublishWizardCompleted
  (Generate|Sign)Manifests Manifest(CertificateThumbprint|KeyFile) TargetZone`);

const assemblyInfo = anyOf(`
  Assembly(Title|Version) Authors Company Copyright Description (File|Informational)?Version Version(Prefix|Suffix)
  NeutralLanguage PackageId Product`);

/** A property that is not known here is carried over. */
export function kindOfProperty(name: string): PropertyKind {
  if (translated.test(name)) return "translated";
  if (unneeded.some((names) => names.test(name))) return "unneeded";
  if (listed.test(name)) return "listed";
  return clickOnce.test(name) ? "clickOnce" : assemblyInfo.test(name) ? "assemblyInfo" : "carried";
}
