/** A constant whose value is worked out when first asked for, which may ask for others. */
export interface Evaluated {
  /** Its value was needed to find its value. */
  isCircular: boolean;
}

const deepestRecursion = 50;

/** Those whose values are waiting for one another. */
const stack: Evaluated[] = [];
let depth = 0;

class Postponed extends Error {
  readonly waiting = [...stack];

  constructor(readonly resume: () => void) {
    super();
  }
}

/**
 * Runs `evaluate`, unless `item` is part of a cycle. The outcome does not depend on which constant is asked for first,
 * as that differs between threads: all of a cycle is marked, and a chain of any length fits the call stack.
 */
export function evaluateInTurn(item: Evaluated, evaluate: () => void): void {
  if (stack.includes(item)) {
    for (const each of stack.slice(stack.indexOf(item))) each.isCircular = true;
    return;
  }
  if (depth === deepestRecursion) throw new Postponed(() => evaluateInTurn(item, evaluate));
  const [outerLength, outerDepth] = [stack.length, depth];
  try {
    stack.push(item);
    depth++;
    return evaluate();
  } catch (error) {
    if (outerDepth > 0 || !(error instanceof Postponed)) throw error;
    stack.push(...error.waiting.slice(stack.length));
    depth = 0;
    error.resume();
  } finally {
    [stack.length, depth] = [outerLength, outerDepth];
  }
  evaluateInTurn(item, evaluate);
}
