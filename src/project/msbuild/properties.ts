import { parseBoolean } from "./condition.js";
import { splitValues, unescapeValue } from "./expansion.js";

export type PropertyValues = Readonly<Record<string, string>>;

/** MSBuild's properties. Names ignore letter case, and values are kept escaped. */
export class Properties {
  private readonly values = new Map<string, string>();
  private readonly globalKeys = new Set<string>();

  /** A project cannot change `globals`. */
  constructor(globals: PropertyValues) {
    this.set(globals);
    for (const name of Object.keys(globals)) this.globalKeys.add(name.toLowerCase());
  }

  raw(name: string): string | undefined {
    return this.values.get(name.toLowerCase());
  }

  text(name: string): string {
    return unescapeValue(this.raw(name) ?? "").trim();
  }

  flag(name: string): boolean | undefined {
    return parseBoolean(this.text(name));
  }

  list(name: string): string[] {
    return splitValues(this.text(name));
  }

  set(values: PropertyValues): void {
    for (const [name, value] of Object.entries(values)) {
      if (!this.globalKeys.has(name.toLowerCase())) this.values.set(name.toLowerCase(), value);
    }
  }

  setWhereEmpty(values: PropertyValues): void {
    for (const [name, value] of Object.entries(values)) if (!this.raw(name)) this.set({ [name]: value });
  }
}
