import { basename } from "node:path";
import { fileIn, findAbove, isFile, resolveWritten } from "../paths.js";
import type { Evaluation } from "./evaluation.js";
import { partsOfFramework } from "./target-framework.js";
import { compareVersions } from "./versions.js";

const xsharpProps = /(^|[\\/)])XSharp\.(Default\.)?props$/i;
const commonProps = /(^|[\\/)])Microsoft\.Common\.props$/i;
const languageTargets = /(^|[\\/)])(XSharp(\.Common)?|Microsoft\.(CSharp|VisualBasic|FSharp|Common))\.targets$/i;
const installedFolder = /\$\((XSharp\w*(Dir|Path)|MSBuild(Extensions|Tools|Bin|SDKs)Path\w*|VSToolsPath)\)/i;

/**
 * What the props and targets that MSBuild, the .NET SDK and X# install do to a project's properties, each at the point
 * where it is imported. The order matters, since some of them overwrite what was set before.
 */
export class Toolset {
  private readonly done = new Set<string>();

  constructor(
    private readonly project: Evaluation,
    private readonly importFile: (path: string) => void,
  ) {}

  /** Whether an import is one of the installed files. If so, it has now had its effect. */
  takeImport(written: string, sdk: string | undefined): boolean {
    if (sdk !== undefined) {
      if (/Sdk\.props$/i.test(written)) this.sdkProps();
      if (/Sdk\.targets$/i.test(written)) this.targets();
      return true;
    }
    if (!installedFolder.test(written)) return false;
    if (xsharpProps.test(written)) this.xsharpProps();
    else if (commonProps.test(written)) this.commonProps();
    else if (languageTargets.test(written)) this.targets();
    else this.project.toolImports.push(written);
    return true;
  }

  sdkProps(): void {
    if (!this.isFirst("sdkProps")) return;
    const { project } = this;
    project.set({ UsingMicrosoftNETSdk: "true" });
    this.commonProps();
    project.groupsBeforeDefaults = project.itemGroups.length;
    project.setWhereEmpty({ Configuration: "Debug", Platform: "AnyCPU", OutputType: "Library", Prefer32Bit: "false" });
    const platform = project.text("Platform");
    if (/^(x86|x64|arm|arm64)$/i.test(platform)) project.setWhereEmpty({ PlatformTarget: platform });
    if (project.sdks.some((sdk) => /^Microsoft\.NET\.Sdk\.(Web|Worker)$/i.test(sdk)))
      project.set({ OutputType: "Exe" });
  }

  targets(): void {
    if (!this.isFirst("targets")) return;
    const { project } = this;
    // X#'s props do not import the common ones, so a classic project gets its Directory.Build.props only here.
    this.commonProps(true);
    if (project.isSdkStyle) this.inferFromMoniker();
    const userFile = fileIn(project.folder, `${basename(project.file)}.user`);
    if (userFile) this.importFile(userFile);
    project.setWhereEmpty({ TargetFrameworkIdentifier: ".NETFramework", TargetFrameworkVersion: "v4.0" });
    const [identifier, version] = [project.text("TargetFrameworkIdentifier"), project.text("TargetFrameworkVersion")];
    const isProgram = /^(win)?exe$/i.test(project.text("OutputType") || "exe");
    const name = project.raw("MSBuildProjectName")!;
    project.setWhereEmpty({
      TargetFrameworkMoniker: `${identifier},Version=${version}`,
      Prefer32Bit: `${isProgram && identifier === ".NETFramework" && compareVersions(version, "4.0") > 0}`,
      AssemblyName: name,
    });
    project.setWhereEmpty({ TargetName: project.raw("AssemblyName")! });
    this.importAbove("Directory.Build.targets", "DirectoryBuildTargets");
  }

  private isFirst(step: string): boolean {
    return !this.done.has(step) && this.done.add(step).has(step);
  }

  private importAbove(name: string, setting: string): void {
    const { project } = this;
    if (project.flag(`Import${setting}`) === false) return;
    const named = project.text(`${setting}Path`);
    const path = named ? resolveWritten(project.folder, named) : findAbove(project.folder, name);
    if (path && isFile(path)) this.importFile(path);
  }

  private commonProps(isLate = false): void {
    if (!this.isFirst("commonProps")) return;
    this.importAbove("Directory.Build.props", "DirectoryBuildProps");
    this.project.setWhereEmpty({ BaseIntermediateOutputPath: "obj\\" });
    this.project.setWhereEmpty({ MSBuildProjectExtensionsPath: this.project.raw("BaseIntermediateOutputPath")! });
    if (this.project.isXSharp) {
      this.project.setWhereEmpty({ TargetPlatformIdentifier: "Windows" });
      this.xsharpProps(isLate);
    }
    this.importAbove("Directory.Packages.props", "DirectoryPackagesProps");
  }

  /** A project that never imports them was made for an older X#, which left the project's own values alone. */
  private xsharpProps(keepsValues = false): void {
    if (!this.isFirst("xsharpProps")) return;
    const { project } = this;
    const name = project.raw("MSBuildProjectName")!;
    const configuration = project.text("Configuration").toLowerCase();
    const values = {
      ...{ Name: name, ProjectName: name, RootNamespace: name, AssemblyName: name, Dialect: "Core" },
      ...{ AppDesignerFolder: "Properties", TargetPlatformVersion: "7.0" },
      ...(configuration === "debug" && { DefineConstants: "DEBUG;TRACE", Optimize: "false" }),
      ...(configuration === "release" && { DefineConstants: "TRACE", Optimize: "true" }),
      ...(project.isSdkStyle && { DefaultItemExcludes: "" }),
    };
    if (keepsValues) project.setWhereEmpty(values);
    else project.set(values);
    project.setWhereEmpty({
      Platform: "AnyCPU",
      OutputType: "exe",
      OutputPath: `bin\\${project.raw("Configuration")}\\`,
    });
  }

  private inferFromMoniker(): void {
    const { project } = this;
    const { identifier, version, platform, platformVersion } = partsOfFramework(project.text("TargetFramework"));
    const isStated = project.text("TargetFrameworkIdentifier") && project.text("TargetFrameworkVersion");
    if (identifier && !isStated)
      project.set({ TargetFrameworkIdentifier: identifier, TargetFrameworkVersion: `v${version}` });
    project.setWhereEmpty({ TargetPlatformIdentifier: platform, TargetPlatformVersion: platformVersion });
    const processor = /-(x86|x64|arm64|arm)(-|$)/.exec(project.text("RuntimeIdentifier"))?.[1];
    if (processor) project.setWhereEmpty({ PlatformTarget: processor });
  }
}
