import { dirname, resolve } from "node:path";
import type { Assembly, TypeDefinition } from "../symbols/index.js";
import { openAssemblyFile, type AssemblyFile } from "./ecma335/assembly-file.js";
import { nearestFramework, type Framework, type IndexName } from "./frameworks.js";
import { shippedIndex } from "./indexes/shipped.js";
import type { DesktopLibrary } from "./records.js";
import { Library } from "./symbols/library.js";

export type DesktopChoice = Readonly<Record<DesktopLibrary, boolean>>;

interface LoadedFile {
  readonly file: AssemblyFile;
  readonly library: Library;
  readonly assembly: Assembly;
  readonly folder: string;
}

/**
 * The assemblies of one target framework, and the DLLs loaded beside them.
 * A member's types are resolved once, so load every DLL before the first lookup.
 */
export class AssemblySet {
  private readonly framework: Framework;
  private readonly indexes = new Map<IndexName, Library>();
  private readonly views = new Map<string, readonly Assembly[]>();
  private readonly byPath = new Map<string, Assembly>();
  private readonly files: LoadedFile[] = [];
  private readonly ofFramework = new Set<Assembly>();
  private readonly foundTypes = new Map<string, TypeDefinition>();
  private readonly webIndex: IndexName | undefined;

  /** `hasAspNetCore` says that one of the projects references it. */
  constructor(moniker: string, hasAspNetCore = false) {
    this.framework = nearestFramework(moniker);
    this.webIndex = hasAspNetCore ? this.framework.webIndex : undefined;
  }

  /** The framework as one or two merged assemblies. `names` matters only where projects name framework assemblies. */
  frameworkAssemblies(desktop: DesktopChoice, names?: readonly string[]): readonly Assembly[] {
    const key = JSON.stringify([desktop.windowsForms, desktop.wpf, names]);
    let view = this.views.get(key);
    if (!view) this.views.set(key, (view = this.selectFramework(desktop, names)));
    return view;
  }

  isFramework(assembly: Assembly): boolean {
    return this.ofFramework.has(assembly);
  }

  /** ASP.NET Core as one merged assembly. */
  aspNetCoreAssemblies(): readonly Assembly[] {
    const { webIndex } = this;
    if (!webIndex) return [];
    if (!this.views.has(webIndex))
      this.views.set(webIndex, [this.index(webIndex).merge(webIndex, this.index(webIndex).assemblies)]);
    return this.views.get(webIndex)!;
  }

  shimAssemblies(): readonly Assembly[] {
    return this.index("shim").assemblies;
  }

  /**
   * Throws a `MetadataError` when the file is no readable assembly. A second copy of a DLL gives the first, and a
   * copy of one of the framework's gives the framework's, so that each type has one definition.
   */
  load(path: string): Assembly {
    const key = resolve(path);
    let assembly = this.byPath.get(key);
    if (!assembly) this.byPath.set(key, (assembly = this.add(openAssemblyFile(path), dirname(key))));
    return assembly;
  }

  /** By metadata name, in the framework, the loaded DLLs and the shim, whether or not a project references them. */
  findType(fullName: string): TypeDefinition | undefined {
    let type = this.foundTypes.get(fullName);
    if (type) return type;
    type = this.index(this.framework.index).findType(fullName);
    if (this.webIndex) type ??= this.index(this.webIndex).findType(fullName);
    for (const { library } of this.files) type ??= library.findType(fullName);
    if (fullName.startsWith("VoRuntime.")) type ??= this.index("shim").findType(fullName);
    else if (this.framework.desktopIndex) type ??= this.index(this.framework.desktopIndex).findType(fullName);
    if (type) this.foundTypes.set(fullName, type);
    return type;
  }

  private index(name: IndexName): Library {
    let library = this.indexes.get(name);
    if (!library) {
      library = new Library(shippedIndex(name), (_, fullName) => this.findType(fullName));
      this.indexes.set(name, library);
      if (name !== "shim") for (const assembly of library.assemblies) this.ofFramework.add(assembly);
    }
    return library;
  }

  private selectFramework(desktop: DesktopChoice, names: readonly string[] | undefined): Assembly[] {
    const { index, desktopIndex, implicitReferences, defaultReferences } = this.framework;
    const listed = defaultReferences ?? names;
    const named =
      implicitReferences && listed && new Set([...implicitReferences, ...listed].map((name) => name.toLowerCase()));
    const select = (name: IndexName, isNamed: (assembly: string) => boolean): Assembly => {
      const library = this.index(name);
      const selected = library.assemblies.filter(
        (assembly, i) => isNamed(assembly.name) || library.store.assemblies[i]?.desktop?.some((part) => desktop[part]),
      );
      return library.merge(name, selected);
    };
    const base = select(index, (name) => named?.has(name.toLowerCase()) ?? true);
    return desktopIndex && (desktop.windowsForms || desktop.wpf) ? [base, select(desktopIndex, () => false)] : [base];
  }

  private add(file: AssemblyFile, folder: string): Assembly {
    const known =
      this.files.find((other) => other.file.identity === file.identity)?.assembly ??
      [this.framework.index, this.webIndex ?? []]
        .flat()
        .flatMap((index) => this.index(index).assemblies)
        .find(({ name }) => name === file.assemblies[0].name);
    if (known) return known;
    const library = new Library(file, (assembly, fullName) => this.resolveReference(assembly, fullName, folder));
    const assembly = library.assemblies[0] as Assembly;
    this.files.push({ file, library, assembly, folder });
    return assembly;
  }

  /** Follows type forwarders from the named assembly. Of two DLLs with that name, the one in `folder` wins. */
  private resolveReference(assembly: string | undefined, fullName: string, folder: string): TypeDefinition | undefined {
    for (let hops = 0; assembly !== undefined && hops < this.files.length; hops++) {
      const key = assembly.toLowerCase();
      const candidates = this.files.filter((loaded) => loaded.assembly.name.toLowerCase() === key);
      const target = candidates.find((loaded) => loaded.folder === folder) ?? candidates[0];
      const type = target?.library.findType(fullName);
      if (type) return type;
      assembly = target?.file.forwardedTo(fullName.split("+")[0] as string);
    }
    return this.findType(fullName);
  }
}
