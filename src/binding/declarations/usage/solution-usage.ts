import { addTo } from "../../../symbols/multimap.js";
import type { AccessorFacts, RoutineFacts, UnitFacts } from "./unit-facts.js";

/**
 * How all the projects of a conversion use their declarations. It is gathered before binding, so it goes by simple
 * names: two classes with one name count as one, which can only make an answer more cautious.
 */
export class SolutionUsage {
  readonly coreLibrariesWithFunctions = new Set<string>();
  private readonly calls = new Map<string, number>();
  private readonly indirectReferences = new Set<string>();
  private readonly shown = new Set<string>();
  private readonly routinesByPlace = new Map<string, RoutineFacts>();
  private readonly clipperMethods = new Map<string, RoutineFacts[]>();
  private readonly accessors = new Map<string, AccessorFacts[]>();
  private readonly bases = new Map<string, string[]>();
  private readonly parents = new Map<string, string[]>();
  private readonly interfaces = new Set<string>();
  private readonly withConstructor = new Set<string>();
  /** For each class, the assemblies that run one of its constructors late. */
  private readonly initializedLate = new Map<string, string[]>();
  private readonly ancestorCache = new Map<string, ReadonlySet<string>>();
  /** By property, then by class. */
  private readonly subclassAccessorCache = new Map<string, ReadonlyMap<string, readonly AccessorFacts[]>>();
  private readonly arrayOwnerCache = new Map<string, ReadonlySet<string>>();

  private readonly words: readonly ReadonlySet<string>[];
  private readonly symbols = new Map<string, string>();
  private readonly spelledCache = new Map<string, boolean>();
  /** By assembly, class and stem: the file of each STATIC LOCAL. */
  private readonly staticLocals = new Map<string, string[]>();

  private hasArrayDelegate = false;

  constructor(units: readonly UnitFacts[]) {
    this.words = units.map(({ words }) => words);
    for (const unit of units) this.add(unit);
    for (const [key, count] of [...this.calls])
      for (const constructor of this.constructorsCalledBy(key)) this.addCall(constructor, count);
    for (const reference of units.flatMap((unit) => [...unit.indirectReferences])) this.addIndirectReference(reference);
    this.followRelays(units.flatMap((unit) => unit.relays));
    for (const { assemblyName, routines } of units) {
      for (const { owner, lateCalls } of routines) {
        if (lateCalls.length === 0) continue;
        if (lateCalls.includes("self")) addTo(this.initializedLate, owner, assemblyName);
        for (const ancestor of this.ancestorsOf(owner)) addTo(this.initializedLate, ancestor, assemblyName);
      }
    }
  }

  routineAt(assemblyName: string, path: string, start: number): RoutineFacts | undefined {
    return this.routinesByPlace.get(`${assemblyName}|${path}|${start}`);
  }

  /** Whether any code has this word, given in lower case. */
  spells(word: string): boolean {
    let isSpelled = this.spelledCache.get(word);
    if (isSpelled === undefined) this.spelledCache.set(word, (isSpelled = this.words.some((words) => words.has(word))));
    return isSpelled;
  }

  /** How many files have this word, given in lower case. */
  filesSpelling(word: string): number {
    return this.words.filter((words) => words.has(word)).length;
  }

  /** The first spelling in mixed case, or else the first. */
  spellingOfSymbol(upperCase: string): string | undefined {
    return this.symbols.get(upperCase);
  }

  /** The file of each STATIC LOCAL of a class whose field would like this name. */
  filesWithStaticLocal(assemblyName: string, className: string, stem: string): readonly string[] {
    return this.staticLocals.get(`${assemblyName}|${`${className}.${stem}`.toLowerCase()}`) ?? [];
  }

  /** Whether named optional parameters would change what a Clipper routine does. */
  needsArgumentArray(routine: RoutineFacts): boolean {
    if (routine.owner === "" || routine.name === ".ctor") return this.needsArrayItself(routine);
    return this.arrayOwners(routine.name).has(routine.owner);
  }

  /** Whether some code calls a function of this name. */
  callsFunction(name: string): boolean {
    return this.calls.has(name.toLowerCase());
  }

  /** Under /fox2: whether some code declares, assigns or passes a variable of this name. */
  mayBeVariable(name: string): boolean {
    return this.callsFunction(`[${name}`) || this.callsFunction(`&${name}`);
  }

  /** Whether some code may read the text of a codeblock that is stored in a field, property or global of this name. */
  showsVariable(name: string): boolean {
    return this.shown.has(name.toLowerCase());
  }

  /** The same for an argument. `key` is that of the call: see `UnitFacts.calls`. */
  showsArgument(key: string, position: number): boolean {
    return this.shown.has(`${key.toLowerCase()}@${position}`);
  }

  /** Whether some call passes a reference to a constructor of this class. */
  passesReferenceToConstructor(className: string): boolean {
    const key = `{${className.toLowerCase()}`;
    const mayBeMeant = (reference: string): boolean => reference.startsWith(`${key}@`) || reference.startsWith("{*@");
    return this.calls.get(key) === Infinity || [...this.indirectReferences].some(mayBeMeant);
  }

  /** The assemblies in which a constructor runs one of this class's constructors after other statements. */
  lateInitializers(className: string): readonly string[] {
    return this.initializedLate.get(className.toLowerCase()) ?? [];
  }

  /** The halves of a property that the subclasses of a class declare: one for each half and spelling. */
  accessorsInSubclasses(className: string, property: string): readonly AccessorFacts[] {
    const key = property.toLowerCase();
    let byClass = this.subclassAccessorCache.get(key);
    if (!byClass) this.subclassAccessorCache.set(key, (byClass = this.accessorsByAncestor(key)));
    return byClass.get(className.toLowerCase()) ?? [];
  }

  hasClipperMethodInSubclass(className: string, method: string): boolean {
    const key = className.toLowerCase();
    return (
      this.clipperMethods.get(method.toLowerCase())?.some(({ owner }) => this.ancestorsOf(owner).has(key)) ?? false
    );
  }

  private addSymbol(spelling: string): void {
    const isMixed = (text: string): boolean => text !== text.toUpperCase() && text !== text.toLowerCase();
    const known = this.symbols.get(spelling.toUpperCase());
    if (known === undefined || (isMixed(spelling) && !isMixed(known)))
      this.symbols.set(spelling.toUpperCase(), spelling);
  }

  private add(unit: UnitFacts): void {
    if (unit.hasCoreLibraryFunctions) this.coreLibrariesWithFunctions.add(unit.assemblyName);
    this.hasArrayDelegate ||= unit.hasArrayDelegate;
    for (const [key, count] of unit.calls) this.addCall(key, count);
    for (const spelling of unit.symbols) this.addSymbol(spelling);
    for (const stem of unit.staticLocals) addTo(this.staticLocals, `${unit.assemblyName}|${stem}`, unit.path);
    for (const each of unit.shown) this.shown.add(each);
    for (const accessor of unit.accessors) addTo(this.accessors, accessor.name, accessor);
    for (const { name, isInterface, base, interfaces } of unit.types) {
      if (isInterface) this.interfaces.add(name);
      if (base) addTo(this.bases, name, base);
      for (const parent of base ? [base, ...interfaces] : interfaces) addTo(this.parents, name, parent);
    }
    for (const routine of unit.routines) {
      this.routinesByPlace.set(`${unit.assemblyName}|${unit.path}|${routine.start}`, routine);
      if (routine.name === ".ctor") this.withConstructor.add(routine.owner);
      else if (routine.owner !== "") addTo(this.clipperMethods, routine.name, routine);
    }
  }

  private addCall(key: string, count: number): void {
    if (count >= (this.calls.get(key) ?? 0)) this.calls.set(key, count);
  }

  /** The keys of the constructors that a call may run. A class without one may hand its arguments to its base (/vo16). */
  private constructorsCalledBy(key: string): string[] {
    const name = key.slice(1);
    const classes = new Set(key.startsWith("{") ? [name] : key.startsWith("^") ? this.bases.get(name) : []);
    for (const each of classes)
      if (!this.withConstructor.has(each)) for (const base of this.bases.get(each) ?? []) classes.add(base);
    return [...classes].map((each) => `{${each}`);
  }

  private addIndirectReference(reference: string): void {
    const [key = "", position] = reference.split("@");
    for (const each of [key, ...this.constructorsCalledBy(key)]) this.indirectReferences.add(`${each}@${position}`);
  }

  private followRelays(relays: readonly (readonly [string, string])[]): void {
    const getsReferences = (key: string): boolean =>
      this.calls.get(key) === Infinity || this.indirectReferences.has(`${key}@*`);
    for (let known = -1; known !== this.indirectReferences.size;) {
      known = this.indirectReferences.size;
      for (const [from, to] of relays) if (getsReferences(from)) this.addIndirectReference(`${to}@*`);
    }
  }

  /** Whether a parameter that the routine assigns may be passed by reference in a way that no direct call shows. */
  private assignsIndirectReference({ owner, name, assignedParameters }: RoutineFacts): boolean {
    if (assignedParameters.length === 0) return false;
    // NoMethod stands in for any method that the object lacks.
    if (name === "nomethod" && [...this.calls].some(([key, count]) => count === Infinity && key.startsWith(":")))
      return true;
    const keys = name === ".ctor" ? [`{${owner}`, "{*"] : [name, `:${name}`, owner === "" ? "*" : ":*"];
    return keys.some((key) => ["*", ...assignedParameters].some((at) => this.indirectReferences.has(`${key}@${at}`)));
  }

  private needsArrayItself(routine: RoutineFacts): boolean {
    const { owner, name, readsArguments, parameterCount } = routine;
    const keys = name === ".ctor" ? [`{${owner}`] : [name, `:${name}`];
    const mayBeDelegated = this.hasArrayDelegate && this.calls.has(`&${name}`);
    const getsMore = keys.some((key) => (this.calls.get(key) ?? 0) > parameterCount);
    return readsArguments || mayBeDelegated || getsMore || this.assignsIndirectReference(routine);
  }

  private ancestorsOf(name: string): ReadonlySet<string> {
    const cached = this.ancestorCache.get(name);
    if (cached) return cached;
    const found = new Set(this.parents.get(name));
    for (const ancestor of found) for (const parent of this.parents.get(ancestor) ?? []) found.add(parent);
    this.ancestorCache.set(name, found);
    return found;
  }

  private accessorsByAncestor(name: string): Map<string, AccessorFacts[]> {
    const found = new Map<string, AccessorFacts[]>();
    for (const accessor of this.accessors.get(name) ?? []) {
      const isAlike = ({ half, spelling }: AccessorFacts): boolean =>
        half === accessor.half && spelling === accessor.spelling;
      for (const ancestor of this.ancestorsOf(accessor.owner))
        if (!found.get(ancestor)?.some(isAlike)) addTo(found, ancestor, accessor);
    }
    return found;
  }

  /** The classes whose method of this name takes an array. Methods that may override each other must agree. */
  private arrayOwners(name: string): ReadonlySet<string> {
    const cached = this.arrayOwnerCache.get(name);
    if (cached) return cached;
    const methods = this.clipperMethods.get(name) ?? [];
    const owners = new Set(methods.map(({ owner }) => owner));
    const relatives = new Map<string, string[]>();
    // A subclass may implement an interface with an inherited method, so every class counts as related to these.
    const interfaces = [...owners].filter((owner) => this.interfaces.has(owner));
    for (const owner of owners) {
      for (const other of [...this.ancestorsOf(owner), ...interfaces]) {
        if (!owners.has(other)) continue;
        addTo(relatives, owner, other);
        addTo(relatives, other, owner);
      }
    }
    const counts = new Map(methods.map(({ owner, parameterCount }) => [owner, parameterCount]));
    const disagrees = ({ owner, parameterCount }: RoutineFacts): boolean =>
      [owner, ...(relatives.get(owner) ?? [])].some((other) => counts.get(other) !== parameterCount);
    const found = new Set(
      methods.filter((method) => this.needsArrayItself(method) || disagrees(method)).map(({ owner }) => owner),
    );
    for (const owner of found) for (const other of relatives.get(owner) ?? []) found.add(other);
    this.arrayOwnerCache.set(name, found);
    return found;
  }
}

/** The usage for each project. Projects that no chain of references connects do not affect each other's C#. */
export function usageOfProjects(
  projects: readonly { readonly name: string; readonly projectReferences: readonly string[] }[],
  factsByProject: readonly (readonly UnitFacts[])[],
): SolutionUsage[] {
  const indexes = new Map(projects.map(({ name }, index) => [name, index]));
  const parents = projects.map((_, index) => index);
  const rootOf = (index: number): number =>
    parents[index] === index ? index : (parents[index] = rootOf(parents[index] as number));
  projects.forEach(({ projectReferences }, index) => {
    for (const name of projectReferences) parents[rootOf(index)] = rootOf(indexes.get(name) ?? index);
  });
  const groups = new Map<number, UnitFacts[]>();
  factsByProject.forEach((facts, index) => facts.forEach((unit) => addTo(groups, rootOf(index), unit)));
  const usages = projects.map((_, index) => new SolutionUsage(groups.get(index) ?? []));
  return projects.map((_, index) => usages[rootOf(index)] as SolutionUsage);
}
