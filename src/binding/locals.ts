import type { Constant, Method, Type } from "../symbols/index.js";

export interface Local {
  /** The name in C#. A temporary gets its final one when the whole body is bound. */
  name: string;
  type: Type;
  readonly role: "variable" | "parameter" | "static" | "temporary" | "function";
  /** How deep in lambdas and local functions it is declared. */
  readonly depth: number;
  passing?: "value" | "ref" | "out" | "in";
  constant?: Constant;
  method?: Method;
  isDim?: boolean;

  /** For a DIM array whose address is taken: the pointer that pins it. */
  pin?: Local;
  /** Declared in a loop, with no value: it keeps what the last pass left in it. */
  survivesPasses?: boolean;
  /** Its own initializer is being bound. */
  isUnset?: boolean;
  isRead?: boolean;
  isAssigned?: boolean;
  /** A part of this structure is assigned. */
  isModified?: boolean;
  /** Its declaration could not be bound, so its type is not known. */
  hasFailed?: boolean;
  isCaptured?: boolean;
  isAddressed?: boolean;
}

/** A name that a MEMVAR, PRIVATE, PUBLIC or FIELD statement declares. */
export interface DynamicVariable {
  readonly role: "memvar" | "field";
  readonly name: string;
  readonly area?: string;
}

export class LocalScope {
  private readonly entries = new Map<string, Local | DynamicVariable>();

  constructor(readonly parent?: LocalScope) {}

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  add(key: string, entry: Local | DynamicVariable): void {
    this.entries.set(key, entry);
  }

  own(key: string): Local | DynamicVariable | undefined {
    return this.entries.get(key);
  }

  /** The locals that code in this scope can name, outermost first, each with its key. */
  visible(): Map<string, Local | DynamicVariable> {
    return new Map([...(this.parent?.visible() ?? []), ...this.entries]);
  }

  find(key: string): Local | DynamicVariable | undefined {
    return this.entries.get(key) ?? this.parent?.find(key);
  }
}

export function isLocal(entry: Local | DynamicVariable): entry is Local {
  return entry.role !== "memvar" && entry.role !== "field";
}
