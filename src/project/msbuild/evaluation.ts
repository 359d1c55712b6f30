import { basename, dirname, extname } from "node:path";
import { malformedProject, missingImport, unevaluatedExpression } from "../../diagnostics/catalogue/projects.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { Failure } from "../../diagnostics/failure.js";
import { diagnosticAt } from "../model.js";
import { extensionOf, isFile, stemOf, withClosingSlash } from "../paths.js";
import { holds } from "./condition.js";
import { escapeValue, expandAll, ExpressionError, type ExpressionScope, splitValues } from "./expansion.js";
import { Properties, type PropertyValues } from "./properties.js";
import { Toolset } from "./toolset.js";
import { expandWildcard } from "./wildcards.js";
import { descendants, readXml, type XmlElement } from "./xml.js";

export interface PlacedElement {
  readonly element: XmlElement;
  readonly file: string;
}

/** A property that the project or one of its own imports sets. */
export interface Assignment {
  readonly name: string;
  /** Its value comes from this machine's environment, or from an expression that is not evaluated. */
  readonly isUncertain: boolean;
}

export type ItemScope = Pick<ExpressionScope, "withItems" | "withMetadata">;

/** What packages.config adds to a project. The C# project gets it from its package references. */
const packageImport = /[\\/]packages[\\/][^\\/]+\.\d+\.\d+[^\\/]*[\\/]/i;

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

function sdksNamedBy({ name, attributes }: XmlElement): string[] {
  return splitValues((name === "Sdk" ? attributes.Name : attributes.Sdk) ?? "");
}

function reservedProperties(file: string): PropertyValues {
  return {
    MSBuildProjectName: escapeValue(stemOf(file)),
    MSBuildProjectFile: escapeValue(basename(file)),
    MSBuildProjectExtension: extname(file),
    MSBuildProjectFullPath: escapeValue(file),
    MSBuildProjectDirectory: escapeValue(dirname(file)),
    ProjectDir: escapeValue(withClosingSlash(dirname(file))),
    ProjectFileName: escapeValue(basename(file)),
    ProjectPath: escapeValue(file),
    OS: "Windows_NT",
  };
}

const thisFileProperties = new Map<string, (file: string) => string>([
  ["msbuildthisfile", (file) => basename(file)],
  ["msbuildthisfilename", stemOf],
  ["msbuildthisfileextension", extname],
  ["msbuildthisfilefullpath", (file) => file],
  ["msbuildthisfiledirectory", (file) => withClosingSlash(dirname(file))],
]);

/** MSBuild's first pass over a project: properties and imports, in order. Item groups are kept for the second. */
export class Evaluation extends Properties {
  readonly folder: string;
  readonly sdks: readonly string[];
  readonly isSdkStyle: boolean;
  readonly isXSharp: boolean;
  readonly itemDefinitionGroups: PlacedElement[] = [];
  readonly itemGroups: PlacedElement[] = [];
  /** How many of `itemGroups` come before the SDK's default items. */
  groupsBeforeDefaults = 0;
  readonly targets: PlacedElement[] = [];
  readonly conditions: string[] = [];
  readonly importedFiles = new Set<string>();
  /** Imports of files that Visual Studio or a tool installs, other than the props and targets of the language. */
  readonly toolImports: string[] = [];
  /** By lower-case name. */
  readonly assignments = new Map<string, Assignment>();
  /** The lower-case names of the properties that the value of another property, an item or an import uses. */
  readonly usedProperties = new Set<string>();
  readonly diagnostics: Diagnostic[] = [];
  private readonly toolset?: Toolset;
  private isUncertain = false;
  /** The lower-case names that the expression being evaluated has read. */
  private read = new Set<string>();

  /** `globals` cannot be changed by the project; `defaults` can. Throws a `Failure`. */
  constructor(
    readonly file: string,
    private readonly files: ProjectFiles,
    globals: PropertyValues,
    defaults: PropertyValues = {},
  ) {
    super(globals);
    const root = files.rootOf(file);
    this.folder = dirname(file);
    const implicitSdks = [root, ...descendants(root, "Sdk")].flatMap(sdksNamedBy);
    this.sdks = [...new Set([...implicitSdks, ...descendants(root, "Import").flatMap(sdksNamedBy)])];
    this.isSdkStyle = this.sdks.length > 0;
    this.isXSharp = extensionOf(file) === ".xsproj";
    this.set({ ...defaults, ...reservedProperties(file) });
    // A package's .props or .targets file is evaluated alone.
    if (extensionOf(file).endsWith("proj")) this.toolset = new Toolset(this, (path) => this.importFile(path));
    if (implicitSdks.length > 0) this.toolset?.sdkProps();
    this.importFile(file);
    this.toolset?.targets();
  }

  expand(text: string, place: PlacedElement, items: ItemScope = {}): string {
    this.read = new Set();
    const value = this.within(place, items, (scope) => expandAll(text, scope));
    for (const key of this.read) if (key !== place.element.name.toLowerCase()) this.usedProperties.add(key);
    return value;
  }

  /** Whether the element's `Condition` holds. */
  applies(place: PlacedElement, items: ItemScope = {}): boolean {
    const condition = place.element.attributes.Condition;
    if (condition === undefined) return true;
    this.conditions.push(condition);
    return this.within(place, items, (scope) => holds(condition, scope));
  }

  /** Variable names ignore letter case on Windows. */
  private environment(name: string): string {
    const key = Object.keys(process.env).find((each) => each.toLowerCase() === name.toLowerCase());
    this.isUncertain ||= key !== undefined;
    return key === undefined ? "" : process.env[key]!;
  }

  private property(name: string, file: string): string {
    const key = name.toLowerCase();
    const ofThisFile = thisFileProperties.get(key);
    if (ofThisFile) return escapeValue(ofThisFile(file));
    this.read.add(key);
    this.isUncertain ||= this.assignments.get(key)?.isUncertain ?? false;
    return this.raw(key) ?? this.environment(name);
  }

  private within<Result>(
    { element, file }: PlacedElement,
    items: ItemScope,
    evaluate: (scope: ExpressionScope) => Result,
  ): Result {
    const scope: ExpressionScope = {
      ...items,
      // The conditions of imports and of property groups start at their own file.
      folder: /^(Import|ImportGroup|PropertyGroup)$/.test(element.name) ? dirname(file) : this.folder,
      property: (name) => this.property(name, file),
      environment: (name) => this.environment(name),
      onUnsupported: (text) => {
        this.isUncertain = true;
        this.diagnostics.push(diagnosticAt(file, unevaluatedExpression(text), element.line));
      },
    };
    try {
      return evaluate(scope);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      throw new Failure(diagnosticAt(file, malformedProject(error.message), element.line));
    }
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
      else if (element.name === "ItemDefinitionGroup") this.itemDefinitionGroups.push(place);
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
      if (!this.applies({ element, file })) continue;
      const { name } = element;
      this.isUncertain = false;
      this.set({ [name]: this.expand(element.text, { element, file }) });
      // A .user file holds one person's debugger and window settings.
      if (extensionOf(file) !== ".user")
        this.assignments.set(name.toLowerCase(), { name, isUncertain: this.isUncertain });
    }
  }

  private import(place: PlacedElement): void {
    const { Project: written = "", Sdk: sdk } = place.element.attributes;
    if (packageImport.test(written) || this.toolset?.takeImport(written, sdk) || !this.applies(place)) return;
    const folder = dirname(place.file);
    for (const pattern of splitValues(this.expand(written, place))) {
      for (const { path } of expandWildcard(folder, pattern)) {
        if (isFile(path)) this.importFile(path);
        else this.diagnostics.push(diagnosticAt(place.file, missingImport(written), place.element.line));
      }
    }
  }
}
