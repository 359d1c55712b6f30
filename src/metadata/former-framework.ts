import { describeType, type Member, type TypeDefinition } from "../symbols/index.js";
import { AssemblySet } from "./assembly-set.js";

function signatureOf(member: Member): string {
  const parameters = member.kind === "method" || member.kind === "property" ? member.parameters : [];
  const arity = member.kind === "method" ? member.typeParameters.length : 0;
  return [arity, ...parameters.map(({ type, passing }) => `${passing === "value"} ${describeType(type)}`)].join();
}

/** The framework that a project was written for, seen from the newer one that it is converted for. */
export class FormerFramework {
  private readonly former: AssemblySet;
  private readonly counterparts = new Map<TypeDefinition | Member, TypeDefinition | Member | undefined>();

  constructor(
    moniker: string,
    private readonly current: AssemblySet,
  ) {
    this.former = new AssemblySet(moniker);
  }

  isFramework(symbol: TypeDefinition | Member): boolean {
    return this.current.isFramework((symbol.kind === "type" ? symbol : symbol.owner).assembly);
  }

  /** Whether only the newer framework has it, so that the project's code cannot have meant it. */
  isAddition(symbol: TypeDefinition | Member): boolean {
    return this.isFramework(symbol) && this.counterpartOf(symbol) === undefined;
  }

  counterpartOf(symbol: TypeDefinition | Member): TypeDefinition | Member | undefined {
    if (!this.counterparts.has(symbol)) this.counterparts.set(symbol, this.findCounterpart(symbol));
    return this.counterparts.get(symbol);
  }

  /** The members that a type of the framework had under a name, inherited ones included. */
  formerMembers(type: TypeDefinition, nameKey: string): Member[] {
    const members: Member[] = [];
    const start = this.isFramework(type) ? this.former.findType(type.fullName) : undefined;
    for (let owner = start; owner; owner = nameKey === ".ctor" ? undefined : owner.baseType?.definition)
      members.push(...owner.findMembers(nameKey));
    return members;
  }

  /** The spelling of a top-level type or a namespace that the former framework had. */
  formerName(dotted: string): string | undefined {
    const key = dotted.toLowerCase();
    const dot = key.lastIndexOf(".");
    const [all] = this.former.frameworkAssemblies({ windowsForms: true, wpf: true });
    const types = all?.findTypes(key.slice(0, Math.max(dot, 0)), key.slice(dot + 1)) ?? [];
    const type = types.find(({ visibility }) => visibility === "public");
    return type ? `${type.namespace}.${type.name}` : all?.namespaces.find((name) => name.toLowerCase() === key);
  }

  private findCounterpart(symbol: TypeDefinition | Member): TypeDefinition | Member | undefined {
    if (symbol.kind === "type") return this.former.findType(symbol.fullName);
    const signature = signatureOf(symbol);
    const key = symbol.kind === "property" && symbol.isIndexer ? "[]" : symbol.name.toLowerCase();
    return this.formerMembers(symbol.owner, key).find((other) => signatureOf(other) === signature);
  }
}
