import { basename, dirname, extname } from "node:path";
import { malformedProject, missingImport, unevaluatedExpression } from "../../diagnostics/catalogue/projects.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { Failure } from "../../diagnostics/failure.js";
import { diagnosticAt } from "../model.js";
import { findAbove, isFile, stemOf } from "../paths.js";
import { holds, parseBoolean } from "./condition.js";
import { escapeValue, expand, ExpressionError, type ExpressionScope, splitValues, unescapeValue } from "./expansion.js";
import { expandWildcard } from "./wildcards.js";
import { readXml, type XmlElement } from "./xml.js";

export interface PlacedElement {
  readonly element: XmlElement;
  readonly file: string;
}

type Properties = Readonly<Record<string, string>>;

/** What MSBuild, the SDKs and X# install. Their effect is built in. */
const toolImport =
  /\$\((XSharpMsBuildDir|XSharpProjectExtensionsPath|MSBuild(Extensions|Tools|Bin|SDKs)Path\w*|VSToolsPath)\)|[\\/]packages[\\/]/i;

/** Keeps the XML of files that many projects and configurations import. */
export class ProjectFiles {
  private readonly roots = new Map<string, XmlElement>();

  get paths(): string[] {
    return [...this.roots.keys()];
  }

  rootOf(path: string): XmlElement {
    if (!this.roots.has(path)) this.roots.set(path, readXml(path, "Project"));
    return this.roots.get(path)!;
  }
}

/** MSBuild's first pass over a project: properties and imports, in order. Item groups are kept for the second. */
export class Evaluation {
  readonly folder: string;
  readonly sdks: readonly string[];
  readonly isSdkStyle: boolean;
  readonly itemGroups: PlacedElement[] = [];
  readonly targets: PlacedElement[] = [];
  readonly conditions: string[] = [];
  readonly importedFiles = new Set<string>();
  readonly diagnostics: Diagnostic[] = [];
  private readonly values = new Map<string, string>();
  private readonly fixedNames = new Set<string>();

  /** `globals` cannot be changed by the project; `defaults` can. Throws a `Failure`. */
  constructor(
    readonly file: string,
    private readonly files: ProjectFiles,
    globals: Properties,
    defaults: Properties,
  ) {
    const root = files.rootOf(file);
    this.folder = dirname(file);
    const sdkOf = ({ name, attributes }: XmlElement): string[] =>
      splitValues((name === "Sdk" ? attributes.Name : attributes.Sdk) ?? "");
    this.sdks = [...new Set([root, ...root.children].flatMap(sdkOf))];
    this.isSdkStyle = this.sdks.length > 0;
    for (const [name, value] of Object.entries({ ...defaults, ...globals, ...this.reservedProperties() })) {
      this.values.set(name.toLowerCase(), value);
    }
    for (const name of Object.keys(globals)) this.fixedNames.add(name.toLowerCase());
    this.importAbove("Directory.Build.props");
    if (this.isSdkStyle) this.importAbove("Directory.Packages.props");
    this.importFile(file);
    this.importAbove("Directory.Build.targets");
  }

  text(name: string): string {
    return unescapeValue(this.values.get(name.toLowerCase()) ?? "").trim();
  }

  flag(name: string): boolean | undefined {
    return parseBoolean(this.text(name));
  }

  list(name: string): string[] {
    return splitValues(this.text(name));
  }

  expand(text: string, place: PlacedElement): string {
    return this.within(place, (scope) => expand(text, scope));
  }

  /** Whether the element's `Condition` holds. */
  applies(place: PlacedElement): boolean {
    const condition = place.element.attributes.Condition;
    if (condition === undefined) return true;
    this.conditions.push(condition);
    return this.within(place, (scope) => holds(condition, scope));
  }

  private within<Result>({ element, file }: PlacedElement, evaluate: (scope: ExpressionScope) => Result): Result {
    const thisFile: Properties = {
      msbuildthisfile: basename(file),
      msbuildthisfilename: stemOf(file),
      msbuildthisfilefullpath: file,
      msbuildthisfiledirectory: `${dirname(file)}/`,
    };
    const scope: ExpressionScope = {
      folder: element.name.startsWith("Import") ? dirname(file) : this.folder,
      property: (name) => {
        const key = name.toLowerCase();
        if (Object.hasOwn(thisFile, key)) return escapeValue(thisFile[key]!);
        return this.values.get(key) ?? (Object.hasOwn(process.env, name) ? process.env[name]! : "");
      },
      onUnsupported: (text) => this.diagnostics.push(diagnosticAt(file, unevaluatedExpression(text), element.line)),
    };
    try {
      return evaluate(scope);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      throw new Failure(diagnosticAt(file, malformedProject(error.message), element.line));
    }
  }

  private reservedProperties(): Properties {
    return {
      MSBuildProjectName: escapeValue(stemOf(this.file)),
      MSBuildProjectFile: escapeValue(basename(this.file)),
      MSBuildProjectExtension: extname(this.file),
      MSBuildProjectFullPath: escapeValue(this.file),
      MSBuildProjectDirectory: escapeValue(this.folder),
      ProjectDir: escapeValue(`${this.folder}/`),
      UsingMicrosoftNETSdk: this.isSdkStyle ? "true" : "",
      OS: "Windows_NT",
    };
  }

  private importAbove(name: string): void {
    const path = findAbove(this.folder, name);
    if (path) this.importFile(path);
  }

  /** MSBuild skips a file that it has already imported, which also ends a cycle. */
  private importFile(file: string): void {
    if (this.importedFiles.has(file)) return;
    this.importedFiles.add(file);
    this.visitChildren({ element: this.files.rootOf(file), file });
  }

  private visitChildren({ element: parent, file }: PlacedElement): void {
    for (const element of parent.children) {
      const place = { element, file };
      if (element.name === "ItemGroup") this.itemGroups.push(place);
      else if (element.name === "Target") this.targets.push(place);
      else if (element.name === "Choose") this.choose(place);
      else if (element.name === "PropertyGroup" && this.applies(place)) this.setProperties(place);
      else if (element.name === "ImportGroup" && this.applies(place)) this.visitChildren(place);
      else if (element.name === "Import") this.import(place);
    }
  }

  private choose({ element, file }: PlacedElement): void {
    const branch = element.children.find((each) => this.applies({ element: each, file }));
    if (branch) this.visitChildren({ element: branch, file });
  }

  private setProperties({ element: group, file }: PlacedElement): void {
    for (const element of group.children) {
      const key = element.name.toLowerCase();
      if (this.fixedNames.has(key) || !this.applies({ element, file })) continue;
      this.values.set(key, this.expand(element.text, { element, file }));
    }
  }

  private import(place: PlacedElement): void {
    const { Project: written = "", Sdk: sdk } = place.element.attributes;
    if (sdk !== undefined || toolImport.test(written) || !this.applies(place)) return;
    const folder = dirname(place.file);
    for (const pattern of splitValues(this.expand(written, place))) {
      for (const { path } of expandWildcard(folder, pattern)) {
        if (isFile(path)) this.importFile(path);
        else this.diagnostics.push(diagnosticAt(place.file, missingImport(written), place.element.line));
      }
    }
  }
}
