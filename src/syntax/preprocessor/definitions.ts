import type { Token } from "../lexer/token.js";
import type { Configuration, Guard } from "./configuration.js";
import type { Rule } from "./rules/rule.js";

export interface Define {
  /** Absent for a symbol of the command line. */
  readonly name: Token | undefined;
  readonly body: readonly Token[];
  readonly guard: Guard;
}

/** A list with the newest first, which a file extends without changing what it shares with others. */
interface Entry<Value> {
  readonly value: Value;
  readonly guard: Guard;
  readonly older: Entry<Value> | undefined;
}

class Table<Value> {
  private readonly entries = new Map<string, Entry<Value>>();

  constructor(private readonly base: Table<Value> | undefined) {}

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  newest(key: string): Entry<Value> | undefined {
    return this.entries.get(key) ?? this.base?.newest(key);
  }

  add(key: string, value: Value, guard: Guard): void {
    this.entries.set(key, { value, guard, older: this.newest(key) });
  }
}

/** The defines and rules in force. Each is guarded by the build symbols that it was defined under. */
export class Definitions {
  /** The keys of all tokens that a define or a `#translate` may touch. It is shared and only grows: a quick filter. */
  readonly triggers: Set<string>;
  /** The same for the first token of a `#command`. */
  readonly commandTriggers: Set<string>;
  /** What each header that has been included on top of these definitions has made of them. */
  readonly afterInclude = new Map<string, Definitions>();
  private readonly defines: Table<Define | undefined>;
  private readonly commands: Table<Rule>;
  private readonly translations: Table<Rule>;

  constructor(
    private readonly ignoresCase: boolean,
    private readonly configuration: Configuration,
    private readonly base?: Definitions,
  ) {
    this.triggers = base?.triggers ?? new Set();
    this.commandTriggers = base?.commandTriggers ?? new Set();
    this.defines = new Table(base?.defines);
    this.commands = new Table(base?.commands);
    this.translations = new Table(base?.translations);
  }

  /** The definitions shared with other files, as long as nothing has been added to them. */
  get untouchedBase(): Definitions | undefined {
    return this.defines.isEmpty && this.commands.isEmpty && this.translations.isEmpty ? this.base : undefined;
  }

  /** Definitions for the same file that start from `base`, which must not change any more. */
  rebasedOn(base: Definitions): Definitions {
    return new Definitions(this.ignoresCase, this.configuration, base);
  }

  /** An absent `define` undefines the name. */
  setDefine(name: Pick<Token, "text" | "key">, define: Define | undefined): void {
    this.defines.add(this.ignoresCase ? name.key : name.text, define, define?.guard ?? this.configuration.guard);
    this.triggers.add(name.key);
  }

  findDefine(name: Pick<Token, "text" | "key">): Define | undefined {
    let entry = this.defines.newest(this.ignoresCase ? name.key : name.text);
    while (entry && !this.configuration.holds(entry.guard)) entry = entry.older;
    return entry?.value;
  }

  /** A build symbol is an empty define. In code that means a mistake, so a symbol that is off never erases a name. */
  findDefineInCode(name: Pick<Token, "text" | "key">): Define | undefined {
    const newest = this.defines.newest(this.ignoresCase ? name.key : name.text);
    const symbol = newest?.value && !newest.value.name ? newest.guard[0]?.symbol : undefined;
    return symbol === undefined || this.configuration.isChosen(symbol) ? this.findDefine(name) : undefined;
  }

  addRule(rule: Rule): void {
    const table = rule.isCommand ? this.commands : this.translations;
    const triggers = rule.isCommand ? this.commandTriggers : this.triggers;
    const abbreviates = rule.wordMatch === "abbreviated";
    for (const { key } of rule.firstTokens) {
      table.add((abbreviates ? key.slice(0, 4) : key).toUpperCase(), rule, this.configuration.guard);
      triggers.add(key).add(key.toUpperCase());
      for (let length = 4; abbreviates && length < key.length; length++) triggers.add(key.slice(0, length));
    }
  }

  /** What `attempt` gives for the first rule that it accepts: whole words before abbreviations, then the newest first. */
  findRule<Result>(first: Token, isCommand: boolean, attempt: (rule: Rule) => Result | undefined): Result | undefined {
    const table = isCommand ? this.commands : this.translations;
    const whole = first.kind === "word" ? first.key : first.key.toUpperCase();
    for (const key of whole.length > 4 ? [whole, whole.slice(0, 4)] : [whole]) {
      for (let entry = table.newest(key); entry; entry = entry.older) {
        const result = attempt(entry.value);
        if (result !== undefined && this.configuration.holds(entry.guard)) return result;
      }
    }
    return undefined;
  }
}
