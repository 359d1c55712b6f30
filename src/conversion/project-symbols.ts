import type { Program } from "../binding/declarations/program.js";
import { SourceAssembly } from "../binding/declarations/source-assembly.js";
import type { ProjectSymbols } from "./contract.js";

export function symbolsOf({ assembly, references }: Program): ProjectSymbols {
  const assemblies = [assembly, ...references];
  return {
    assemblies,
    sourceTypes: assemblies.flatMap((each) => (each instanceof SourceAssembly ? each.allTypes : [])),
  };
}
