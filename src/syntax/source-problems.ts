import * as messages from "../diagnostics/catalogue/source.js";
import type { Message } from "../diagnostics/diagnostic.js";
import { maximumSourceMegabytes, type SourceProblem } from "../source/decode.js";

export function describeSourceProblem(problem: SourceProblem): Message {
  switch (problem.kind) {
    case "binary":
      return messages.binarySource();
    case "tooLarge":
      return messages.sourceTooLarge(maximumSourceMegabytes);
    case "unreadable":
      return messages.unreadableSource(problem.reason);
    case "unknownEncoding":
      return messages.unknownEncoding(problem.encoding);
    case "malformed":
      return messages.malformedText(problem.encoding, problem.line);
  }
}
