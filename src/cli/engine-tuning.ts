import { setFlagsFromString } from "node:v8";

/**
 * A conversion spreads its time over thousands of functions, and each thread optimises them anew. Left alone, V8 spends
 * as long on that as on running them. The flags hold for the whole process, so the library leaves them to its host.
 */
export function tuneEngine(): void {
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=0");
  // Later versions have no such flag, and would say so on standard error.
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=400000");
}
