import { group, indent, line, type Doc } from "../layout/docs.js";
import type { Writer } from "../layout/writer.js";
import type { StatementOf, SwitchLabel } from "../tree/index.js";
import { printOperand } from "./expressions.js";
import { designation } from "./identifiers.js";
import { Precedence } from "./precedence.js";
import { printHeader, writeStatements } from "./statements.js";
import { printType } from "./types.js";

export function writeSwitch(out: Writer, node: StatementOf<"switch">): void {
  out.line(printHeader("switch", node.value));
  out.braces(node, node.sections.length === 0, () => {
    for (const { labels, statements } of node.sections) {
      for (const label of labels) out.commented(label, () => out.line(printLabel(label)));
      const isOneBlock = statements.length === 1 && statements[0]?.kind === "block";
      if (isOneBlock) writeStatements(out, statements);
      else out.indented(() => writeStatements(out, statements));
    }
  });
}

function printLabel({ value, pattern, when }: SwitchLabel): Doc {
  const matched = pattern
    ? printType(pattern.type) + designation(pattern.name)
    : value && printOperand(value, Precedence.Coalescing);
  if (!matched && !when) return "default:";
  const guard = when ? group(indent([line, "when ", printOperand(when, Precedence.Coalescing)])) : "";
  return ["case ", matched ?? "var _", guard, ":"];
}
