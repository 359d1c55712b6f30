import type { RuleTransition } from "antlr4ng";
import { XSharpParser } from "../generated/XSharpParser.js";
import { firstTokensAt } from "./first-tokens.js";

const { states } = XSharpParser._ATN;

/**
 * The token types that can come next. ANTLR's own answer is too slow to ask for at each token. Here equal sets are one
 * object, so that each union is worked out once.
 */
export class ExpectedTokens {
  private static readonly byContent = new Map<string, ExpectedTokens>();
  private static readonly byState = states.map((): ExpectedTokens | undefined => undefined);
  private readonly flags = new Uint8Array(XSharpParser.symbolicNames.length);
  private readonly byCaller = new Map<number, ExpectedTokens>();

  private constructor(
    readonly types: readonly number[],
    /** The rules looked at so far may all end here, so what follows them counts too. */
    readonly isOpen: boolean,
  ) {
    for (const type of types) this.flags[type] = 1;
  }

  static of(types: Iterable<number>, isOpen: boolean): ExpectedTokens {
    const sorted = [...new Set(types)].sort((a, b) => a - b);
    const content = `${sorted.join()} ${isOpen}`;
    const set = ExpectedTokens.byContent.get(content) ?? new ExpectedTokens(sorted, isOpen);
    ExpectedTokens.byContent.set(content, set);
    return set;
  }

  /** What the rule of this state can go on with. */
  static at(state: number): ExpectedTokens {
    const known = ExpectedTokens.byState[state];
    if (known) return known;
    const { types, mayEnd } = firstTokensAt(states[state]!);
    return (ExpectedTokens.byState[state] = ExpectedTokens.of(types.keys(), mayEnd));
  }

  has(type: number): boolean {
    return this.flags[type] === 1;
  }

  /** With what can follow the rule that was called at this state. */
  returningTo(caller: number): ExpectedTokens {
    let union = this.byCaller.get(caller);
    if (!union) {
      const { types, mayEnd } = firstTokensAt((states[caller]!.transitions[0] as RuleTransition).followState);
      union = ExpectedTokens.of([...this.types, ...types.keys()], mayEnd);
      this.byCaller.set(caller, union);
    }
    return union;
  }
}
