import { PrecedencePredicateTransition, RuleStopState, RuleTransition, type ATNState, type Transition } from "antlr4ng";

/** What a rule of the grammar can go on with, from one of its states. */
export interface FirstTokens {
  /** Each type, with its precedence if it is an operator of the `expression` rule, and otherwise Infinity. */
  readonly types: ReadonlyMap<number, number>;
  /** The rule may also end here. */
  readonly mayEnd: boolean;
}

const known = new Map<ATNState, FirstTokens>();

export function firstTokensAt(start: ATNState): FirstTokens {
  const found = known.get(start) ?? collect(start);
  known.set(start, found);
  return found;
}

function collect(start: ATNState): FirstTokens {
  const types = new Map<number, number>();
  const visited = new Set<ATNState>();

  const enter = (state: ATNState, precedence: number): void => {
    if (visited.has(state)) return;
    visited.add(state);
    if (!(state instanceof RuleStopState)) for (const transition of state.transitions) follow(transition, precedence);
  };

  const follow = (transition: Transition, precedence: number): void => {
    if (transition instanceof PrecedencePredicateTransition) enter(transition.target, transition.precedence);
    else if (transition instanceof RuleTransition) {
      const inner = firstTokensAt(transition.target);
      for (const type of inner.types.keys()) types.set(type, precedence);
      if (inner.mayEnd) enter(transition.followState, precedence);
    } else if (transition.isEpsilon) enter(transition.target, precedence);
    else for (const type of transition.label?.toArray() ?? []) types.set(type, precedence);
  };

  enter(start, Infinity);
  return { types, mayEnd: [...visited].some((state) => state instanceof RuleStopState) };
}
