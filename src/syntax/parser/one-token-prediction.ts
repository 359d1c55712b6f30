import { ParserATNSimulator, type DecisionState, type Parser, type TokenStream } from "antlr4ng";
import { XSharpParser } from "../generated/XSharpParser.js";
import { firstTokensAt } from "./first-tokens.js";

/** One choice in the grammar. Its alternatives count from 1, and 0 is none. */
interface Decision {
  /** By token type: the first alternative that can start with it, and its precedence there. */
  readonly alternatives: Uint8Array;
  readonly precedences: Float64Array;
  /** The alternative that lets the rule end. */
  readonly ending: number;
}

function tabulate({ transitions }: DecisionState): Decision {
  const firsts = transitions.map(({ target }) => firstTokensAt(target));
  const alternatives = new Uint8Array(XSharpParser.symbolicNames.length);
  const precedences = new Float64Array(alternatives.length).fill(-Infinity);
  firsts.forEach(({ types }, index) => {
    for (const [type, precedence] of types) {
      if (alternatives[type] !== 0) continue;
      alternatives[type] = index + 1;
      precedences[type] = precedence;
    }
  });
  return { alternatives, precedences, ending: firsts.findIndex(({ mayEnd }) => mayEnd) + 1 };
}

/**
 * Makes the choices that ANTLR does not compile into a `switch`, such as whether an expression takes the next operator.
 * ANTLR would look ahead as far as it must. Here the next token decides, by a table.
 */
export class OneTokenPrediction extends ParserATNSimulator {
  private readonly decisions = this.atn.decisionToState.map((): Decision | undefined => undefined);

  constructor(
    parser: Parser,
    private readonly describeMismatch: () => Error,
  ) {
    super(parser, parser.atn, []);
  }

  override adaptivePredict(input: TokenStream, decision: number): number {
    const { alternatives, precedences, ending } = (this.decisions[decision] ??= tabulate(
      this.atn.decisionToState[decision]!,
    ));
    const type = input.LA(1);
    if (precedences[type]! >= this.parser.getPrecedence()) return alternatives[type]!;
    if (ending === 0) throw this.describeMismatch();
    return ending;
  }
}
