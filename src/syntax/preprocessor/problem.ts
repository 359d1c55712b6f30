import * as messages from "../../diagnostics/catalogue/preprocessor.js";
import type { Message } from "../../diagnostics/diagnostic.js";
import { limits } from "./limits.js";

/** Ends the work on one line. The line stays as a comment under the message. */
export class LineProblem extends Error {
  constructor(readonly problem: Message) {
    super(problem.text);
  }
}

/** Ends the work on the whole file, whose remaining lines would only fail one by one. */
export class FileProblem extends Error {
  constructor(readonly problem: Message) {
    super(problem.text);
  }
}

export function malformed(directive: string, reason: string): LineProblem {
  return new LineProblem(messages.malformedDirective(directive.toLowerCase(), reason));
}

/** Counts the work done for one source file. */
export class Budget {
  private steps = 0;
  private addedTokens = 0;

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps <= limits.stepsPerFile) return;
    throw new FileProblem(messages.preprocessorLimit("preprocessor steps for one file", limits.stepsPerFile));
  }

  grow(tokens: number): void {
    this.addedTokens += tokens;
    if (this.addedTokens <= limits.addedTokensPerFile) return;
    throw new FileProblem(messages.preprocessorLimit("tokens added to one file", limits.addedTokensPerFile));
  }
}
