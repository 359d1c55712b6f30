import { wrongUsage } from "../diagnostics/catalogue/cli.js";
import { catalogue, findKind } from "../diagnostics/catalogue/index.js";
import { Failure } from "../diagnostics/failure.js";
import { closestName, didYouMean } from "../diagnostics/suggestion.js";
import { paintFor, type Streams } from "./terminal.js";

/** Without a code, lists them all. */
export function explainCommand(codes: readonly string[], { stdout, env }: Streams): number {
  const paint = paintFor(stdout, env);
  if (codes.length === 0)
    stdout.write(catalogue.map(({ code, severity, title }) => `${code}  ${severity.padEnd(7)}  ${title}\n`).join(""));
  for (const [index, code] of codes.entries()) {
    const kind = findKind(code);
    if (!kind) {
      const suggestion = closestName(
        code,
        catalogue.map((each) => each.code),
      );
      throw new Failure(
        wrongUsage(`There is no diagnostic '${code}'.${didYouMean(suggestion)} 'xs2cs explain' lists them.`),
      );
    }
    const help = kind.help.replace(/(.{1,100})(?: +|$)/g, "$1\n");
    stdout.write(
      `${index > 0 ? "\n" : ""}${paint("bold", `${kind.code} (${kind.severity}): ${kind.title}`)}\n\n${help}`,
    );
  }
  return 0;
}
