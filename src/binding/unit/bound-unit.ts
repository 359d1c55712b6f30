import type { Member } from "../../symbols/index.js";
import type { AttributeSyntax, Declaration } from "../../syntax/tree/index.js";
import type { BodySyntax, BoundCode } from "../bound-code.js";

/**
 * What a piece of code is filed under: a body, an attribute, a default value, a size or a property's initializer under
 * its syntax; a field's initial value under the field; the SUPER() that X# supplies under the constructor; and a
 * file-wide PUBLIC under its declaration.
 */
export type CodeKey = BodySyntax | AttributeSyntax | Declaration | Member;

/** All the code of one file, bound. A piece that could not be bound is held as what was thrown. */
export class BoundUnit<Code extends BoundCode = BoundCode> {
  private readonly pieces = new Map<CodeKey, Code>();
  private failures = new Map<CodeKey, unknown>();

  /** Files what `make` gives or throws, unless the key has been filed. */
  add(key: CodeKey, make: () => Code | undefined | void): void {
    if (this.pieces.has(key) || this.failures.has(key)) return;
    try {
      const code = make();
      if (code) this.pieces.set(key, code);
    } catch (error) {
      this.failures.set(key, error);
    }
  }

  entries(): Iterable<[CodeKey, Code]> {
    return this.pieces;
  }

  /** The same unit with each piece replaced. A piece for which `replace` throws fails alone. */
  map<Other extends BoundCode>(replace: (code: Code, key: CodeKey) => Other): BoundUnit<Other> {
    const unit = new BoundUnit<Other>();
    unit.failures = new Map(this.failures);
    for (const [key, code] of this.pieces) unit.add(key, () => replace(code, key));
    return unit;
  }

  /** Throws again what was thrown for `key`, so that it costs the member that needs it. */
  throwIfFailed(key: CodeKey): void {
    if (this.failures.has(key)) throw this.failures.get(key);
  }

  /** Gives nothing where there is no code, as for an abstract method. */
  find<Kind extends Code["kind"]>(kind: Kind, key: CodeKey | undefined): (Code & { kind: Kind }) | undefined {
    if (!key) return undefined;
    this.throwIfFailed(key);
    const code = this.pieces.get(key);
    return code?.kind === kind ? (code as Code & { kind: Kind }) : undefined;
  }

  get<Kind extends Code["kind"]>(kind: Kind, key: CodeKey): Code & { kind: Kind } {
    const code = this.find(kind, key);
    if (!code) throw new Error(`This ${kind} was not bound`);
    return code;
  }
}
