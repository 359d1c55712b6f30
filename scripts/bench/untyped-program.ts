import { join } from "node:path";
import { shippedPath } from "../../src/package-root.js";
import { dotnetPath } from "../../src/project/build/dotnet.js";
import { time, type Timed } from "./runner.js";

export interface ProgramRun extends Timed {
  readonly printed: string;
}

/** Converts the untyped business program with this build of xs2cs, builds it in `folder`, and gives a way to run it. */
export function buildUntypedProgram(build: string, options: readonly string[], folder: string): () => ProgramRun {
  const source = shippedPath("scripts", "bench", "Billing.prg");
  const [csharp, built] = [join(folder, "csharp"), join(folder, "built")];
  const switches = ["/dialect:VO", "/lb", "/vo3", "/vo16", "/out:Billing"];
  time(process.execPath, [build, "convert", source, ...switches, ...options, "-o", csharp]);
  const project = join(csharp, "Billing.csproj");
  time(dotnetPath(), ["build", project, "-c", "Release", "-o", built, "--disable-build-servers"]);
  return () => {
    const { seconds, output } = time(dotnetPath(), [join(built, "Billing.dll")]);
    return { seconds, printed: output[1] ?? "" };
  };
}
