import { diffArrays } from "diff";
import { followDirectives, type LineState, type Symbols } from "./directives.js";

/** The C# of one file, as it was translated for one framework. */
export interface Variant {
  /** The symbols of its framework, among them one that no other variant has. */
  readonly symbols: readonly string[];
  readonly text: string;
}

export interface MergedLine {
  readonly text: string;
  /** The variants that have it, each with the number of its line there. None for an added directive. */
  readonly origins: ReadonlyMap<Variant, number>;
}

interface KeyedLine extends MergedLine {
  readonly key: string;
}

/** Past this many differences, aligning two texts takes long and gives nothing readable. */
const maximumEdits = 3000;

function linesOf({ text }: Variant): string[] {
  return text === "" ? [] : text.replace(/\n$/, "").split("\n");
}

function isCode(text: string): boolean {
  return !/^\s*(\/\/.*)?$/.test(text);
}

function directive(text: string): MergedLine {
  return { text, origins: new Map() };
}

/** Makes one text of several, so that the build for each framework compiles exactly what was translated for it. */
class Merger {
  private readonly varying: ReadonlySet<string>;

  constructor(private readonly variants: readonly Variant[]) {
    const isInAll = (symbol: string): boolean => variants.every(({ symbols }) => symbols.includes(symbol));
    this.varying = new Set(variants.flatMap(({ symbols }) => symbols).filter((symbol) => !isInAll(symbol)));
  }

  merge(): MergedLine[] {
    const aligned = this.variants.reduce<KeyedLine[] | undefined>(
      (lines, variant) => lines && this.align(lines, variant),
      [],
    );
    const merged = aligned && this.guarded(aligned);
    if (merged && this.variants.every((variant) => this.isTrueTo(merged, variant))) return merged;
    return this.variants.flatMap((variant) => [
      directive(`#if ${this.conditionFor([variant], this.variants)}`),
      ...linesOf(variant).map((text, index) => ({ text, origins: new Map([[variant, index + 1]]) })),
      directive("#endif"),
    ]);
  }

  private statesOf(lines: readonly string[], variant: Variant): LineState[] | undefined {
    const symbols: Symbols = (name) => (this.varying.has(name) ? variant.symbols.includes(name) : undefined);
    return followDirectives(lines, symbols);
  }

  /** Adds a variant's lines, but for the branches of other frameworks, which were bound against the wrong libraries. */
  private align(earlier: readonly KeyedLine[], variant: Variant): KeyedLine[] | undefined {
    const texts = linesOf(variant);
    const own = (this.statesOf(texts, variant) ?? []).flatMap(({ isCompiled, path }, index) =>
      isCompiled
        ? { text: texts[index]!, key: `${path}\n${texts[index]}`, origins: new Map([[variant, index + 1]]) }
        : [],
    );
    const keysOf = (lines: readonly KeyedLine[]): string[] => lines.map(({ key }) => key);
    const isOneSided = earlier.length === 0 || own.length === 0;
    if (isOneSided) return [...earlier, ...own];
    let [left, right] = [0, 0];
    return diffArrays(keysOf(earlier), keysOf(own), { maxEditLength: maximumEdits })?.flatMap(
      ({ added, removed, value }) =>
        value.map(() => {
          if (added) return own[right++]!;
          const line = earlier[left++]!;
          return removed ? line : { ...line, origins: new Map([...line.origins, ...own[right++]!.origins]) };
        }),
    );
  }

  /** Puts `#if` around the lines that a framework would otherwise compile without having them. */
  private guarded(lines: readonly MergedLine[]): MergedLine[] | undefined {
    const texts = lines.map(({ text }) => text);
    const states = this.variants.map((variant) => this.statesOf(texts, variant));
    if (states.includes(undefined)) return undefined;
    const result: MergedLine[] = [];
    let open: { condition: string; opposite?: string } | undefined;
    for (const [index, line] of lines.entries()) {
      const reaching = this.variants.filter((_, number) => states[number]![index]!.isCompiled);
      const having = reaching.filter((variant) => line.origins.has(variant));
      const lacking = reaching.filter((variant) => !line.origins.has(variant));
      const condition = lacking.length === 0 ? undefined : this.conditionFor(having, reaching);
      // A comment or a blank line is not worth a directive of its own.
      const isWorthIt = condition === undefined || isCode(line.text);
      if (condition !== open?.condition && isWorthIt) {
        const isElse = condition !== undefined && condition === open?.opposite;
        if (open) result.push(directive(isElse ? "#else" : "#endif"));
        if (condition && !isElse) result.push(directive(`#if ${condition}`));
        open = condition
          ? { condition, opposite: isElse ? undefined : this.conditionFor(lacking, reaching) }
          : undefined;
      }
      result.push(line);
    }
    return open ? [...result, directive("#endif")] : result;
  }

  /** The plainest condition that holds for `wanted`, and for no other of `among`. */
  private conditionFor(wanted: readonly Variant[], among: readonly Variant[]): string {
    const tells = (symbol: string, isDefined: boolean): boolean =>
      among.every((variant) => (variant.symbols.includes(symbol) === isDefined) === wanted.includes(variant));
    const plain = [...this.varying].find((symbol) => tells(symbol, true));
    const negated = [...this.varying].find((symbol) => tells(symbol, false));
    if (plain ?? negated) return plain ?? `!${negated}`;
    return wanted.length < 2 ? "false" : wanted.map((variant) => this.conditionFor([variant], among)).join(" || ");
  }

  private isTrueTo(merged: readonly MergedLine[], variant: Variant): boolean {
    const compiled = (lines: readonly string[]): string | undefined =>
      this.statesOf(lines, variant)
        ?.flatMap(({ isCompiled, isSettled }, index) =>
          isCompiled && !isSettled && isCode(lines[index]!) ? lines[index]! : [],
        )
        .join("\n");
    const text = compiled(merged.map((line) => line.text));
    return text !== undefined && text === compiled(linesOf(variant));
  }
}

export function mergeSources(variants: readonly Variant[]): MergedLine[] {
  return new Merger(variants).merge();
}
