import { nouns, type Phrases, verbs } from "./phrases.js";
import type { Random } from "./random.js";

const deepestNesting = 4;
const placeholder = /\$(Own|Peer|Noun|New|[a-z]+(?:Var)?)/g;

export function countLines(text: string): number {
  return text.split("\n").length - 1;
}

function indent(text: string, margin: string): string {
  return text.replace(/\n(?=.)/g, `\n${margin}`);
}

/** Writes modules: each a class and a few functions, which use the modules before it. */
export class ModuleWriter {
  private readonly modules: string[] = [];
  private memberCount = 0;
  private peer = "";
  private locals = new Map<string, string[]>();

  constructor(
    private readonly phrases: Phrases,
    private readonly random: Random,
  ) {}

  write(lines: number): { name: string; text: string } {
    const { random, phrases } = this;
    const name = `${random.pick(nouns)}${random.pick(nouns)}${this.modules.length}`;
    this.modules.push(name);
    const members = this.routines("member", lines * 0.8);
    const functions = this.routines("function", lines - countLines(members + phrases.opening + phrases.closing));
    const text = this.expand(phrases.opening, 0) + indent(members, "    ") + this.expand(phrases.closing, 0);
    return { name, text: text + functions };
  }

  private routines(kind: string, lines: number): string {
    let text = "";
    for (let left = lines; left > 0;) {
      this.locals = new Map();
      this.peer = this.random.pick(this.modules);
      const routine = this.expand(`\n$${kind}\n`, 0).replace(/( *)\$locals\n/, (_, margin: string) =>
        this.localDeclarations().reduce((all, line) => `${margin}${line}\n${all}`, "\n"),
      );
      text += routine;
      left -= countLines(routine);
    }
    return text;
  }

  private localDeclarations(): string[] {
    return Object.entries(this.phrases.locals).flatMap(([type, { declarations }]) =>
      (this.locals.get(type) ?? []).map((name) => this.expand(`LOCAL ${name} ${this.random.pick(declarations)}`, 0)),
    );
  }

  private local(type: string): string {
    const names = this.locals.get(type) ?? [];
    if (names.length > 0 && this.random.chance(90)) return this.random.pick(names);
    const name = `${this.phrases.locals[type]?.prefix}${this.random.pick(nouns)}`;
    this.locals.set(type, [...new Set([...names, name])]);
    return name;
  }

  private expand(pattern: string, depth: number): string {
    const expandLine = (line: string): string =>
      line.replace(placeholder, (_, name: string) => indent(this.phrase(name, depth), /^ */.exec(line)?.[0] ?? ""));
    return pattern.split("\n").map(expandLine).join("\n");
  }

  private phrase(name: string, depth: number): string {
    const { random } = this;
    switch (name) {
      case "locals":
        return "$locals";
      case "Own":
        return this.modules.at(-1) ?? "";
      case "Peer":
        return this.peer;
      case "New":
        return `${random.pick(verbs)}${random.pick(nouns)}${this.memberCount++}`;
      case "Noun":
        return random.pick(nouns);
      case "word":
        return random.pick(nouns).toLowerCase();
      case "digit":
        return String(random.between(1, 9));
      case "block":
        return Array.from({ length: random.between(1, 4) }, () => this.phrase("statement", depth)).join("\n");
    }
    if (name.endsWith("Var")) return this.local(name.slice(0, -"Var".length));
    const patterns = this.phrases.patterns[name];
    if (!patterns) throw new Error(`No pattern is named ${name}.`);
    return this.expand(random.pick(depth > deepestNesting ? patterns.slice(0, 1) : patterns), depth + 1);
  }
}
