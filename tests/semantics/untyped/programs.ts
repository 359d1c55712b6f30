import { Random } from "../../../scripts/bench/generated-code/random.js";
import { classes, library, patterns, sorts, type Sort } from "./phrases.js";

const functionsPerModule = 4;
const deepestNesting = 3;

interface Signature {
  name: string;
  result: Sort;
  parameters: Sort[];
}

/** A family of classes, and functions of which each calls only earlier ones. */
class Module {
  private readonly functions: Signature[] = [];
  private variables = new Map<Sort, string[]>();
  private lastVariable = "";
  private names = 0;
  /** How often in a hundred a value or statement is one that breaks a proof. */
  private readonly mischief: number;

  constructor(
    private readonly random: Random,
    private readonly number: number,
    private readonly computesNames: boolean,
  ) {
    this.mischief = random.pick([0, 1, 3, 8]);
  }

  write(): { declarations: string; calls: string } {
    const functions = Array.from({ length: functionsPerModule }, (_, i) => this.routine(`F${this.number}x${i}`));
    this.variables = new Map();
    const calls = this.functions.map(
      (signature) =>
        `? "${signature.name}"\nBEGIN SEQUENCE\n${this.random.pick(["Show", ""])}(${this.call(signature, Infinity)})\nRECOVER\n?? " failed"\nEND SEQUENCE\n`,
    );
    const numbered = (text: string) => text.replace(/(?<! )%|(?<=\()%/g, String(this.number));
    return { declarations: numbered(this.expand(classes, 0) + functions.join("")), calls: numbered(calls.join("")) };
  }

  private routine(name: string): string {
    const { random } = this;
    const parameters = Array.from({ length: random.between(0, 3) }, () => random.pick(sorts));
    const signature = { name, result: random.pick(sorts), parameters };
    this.variables = new Map(sorts.map((sort) => [sort, []]));
    const names = parameters.map((sort, i) => `${sort}P${i}`);
    parameters.forEach((sort, i) => this.variables.get(sort).push(names[i]));
    const locals = [...sorts, "int", "text"].map((sort: Sort, i) => {
      const value = this.phrase(sort, deepestNesting + 1);
      this.variables.get(sort).push(`${sort}${i}`);
      if (random.chance(this.mischief * 2)) return `LOCAL ${sort}${i}\n`;
      return random.chance(50) ? `LOCAL ${sort}${i} := ${value}\n` : `LOCAL ${sort}${i}\n${sort}${i} := ${value}\n`;
    });
    const body = this.expand(`$block\n$block\n$block\nShow($anyVar)\nRETURN $${signature.result}`, 0);
    this.functions.push(signature);
    const header = `${random.pick(["", "STATIC "])}FUNCTION ${name}(${names.join(", ")})`;
    return `${header}\nLOCAL i0, i1, i2, i3, i4, oError\n${locals.join("")}${body}\n`;
  }

  private call({ name, parameters }: Signature, depth: number): string {
    const passed = this.random.chance(this.mischief) ? parameters.slice(0, -1) : parameters;
    return `${name}(${passed.map((sort) => this.phrase(sort, depth)).join(", ")})`;
  }

  private variable(sort: string): string {
    const names = sort === "any" ? [...this.variables.values()].flat() : this.variables.get(sort as Sort);
    return sort === "last" ? this.lastVariable : (this.lastVariable = this.random.pick(names));
  }

  private expand(pattern: string, depth: number): string {
    return pattern.replace(/\$([a-z]+(?:Var|Call)?)/g, (_, name) => this.phrase(name, depth));
  }

  private phrase(name: string, depth: number): string {
    const { random } = this;
    if (name.endsWith("Var")) return this.variable(name.slice(0, -3));
    if (name.endsWith("Call")) {
      const sort = name.slice(0, -4);
      const fitting = this.functions.filter(({ result }) => sort === "any" || result === sort);
      if (fitting.length > 0) return this.call(random.pick(fitting), depth + 1);
      return this.phrase(sort === "any" ? "statement" : sort, Infinity);
    }
    if (name === "digit") return String(random.between(1, 9));
    if (name === "counter") return `i${Math.min(depth, 4)}`;
    if (name === "fresh" || name === "same") return String(name === "fresh" ? ++this.names : this.names);
    if (name === "block")
      return Array.from({ length: random.between(1, 3) }, () => this.phrase("statement", depth)).join("\n");
    if (depth > deepestNesting) return this.expand(patterns[name][0], depth);
    return this.expand(random.pick(patterns[this.substitute(name)]), depth + 1);
  }

  private substitute(name: string): string {
    const { random, mischief } = this;
    if (name !== "statement" || !random.chance(mischief * 3)) return name;
    return this.computesNames && random.chance(20) ? "computed" : "trick";
  }
}

/** A program in the VO dialect that needs /lb and /vo7. It prints a line for each of its functions. */
export function untypedProgram(seed: number, moduleCount: number): string {
  const random = new Random(Math.imul(seed, 2654435761));
  const modules = Array.from({ length: moduleCount }, (_, i) => new Module(random, i + 1, seed % 4 === 0).write());
  const start = `FUNCTION Start() AS VOID\n${modules.map(({ calls }) => calls).join("")}`;
  return library + modules.map(({ declarations }) => declarations).join("") + start;
}
