import { win32 } from "node:path";
import { switchNames, type CompilerOptions } from "../../options/compiler-options.js";
import { dialectOf } from "../../options/dialects.js";
import type { Token } from "../lexer/token.js";

export interface MacroValue {
  readonly value: string | number | boolean;
  /** X# would give a time or a path here. */
  readonly isStandIn?: boolean;
}

type Macro = (use: Token, sourcePath: string) => MacroValue;

/** The version of X# whose behaviour the translator follows. */
const languageVersion = "3.0.1.1";

const standIns: Readonly<Record<string, string>> = {
  __DATE__: "19700101",
  __DATETIME__: "1970-01-01 00:00:00",
  __TIME__: "00:00:00",
  __UTCTIME__: "00:00:00",
  __WINDRIVE__: "C:",
  __WINDIR__: "C:\\Windows",
  __SYSDIR__: "C:\\Windows\\System32",
};

export function hasRuntime(options: CompilerOptions): boolean {
  return dialectOf(options).hasRuntimeTypes || options.referencesRuntime === true;
}

/** By their names in upper case. `__DEBUG__` is not among them, as it follows the build symbol. */
export function predefinedMacros(options: CompilerOptions): ReadonlyMap<string, Macro> {
  const dialect = dialectOf(options);
  const { switches } = options;
  const values: Record<string, MacroValue["value"]> = {
    __ARRAYBASE__: switches.az ? 0 : 1,
    __CLR4__: true,
    __CLRVERSION__: "4.0",
    __DIALECT__: dialect.name,
    __VERSION__: languageVersion,
    __XSHARP__: true,
    __XSHARP3__: true,
  };
  for (const name of dialect.macros) values[name] = true;
  if (hasRuntime(options)) values.__XSHARP_RT__ = true;
  for (const name of switchNames) {
    if (/^((vo|fox|xpp)\d+|memvar|undeclared)$/.test(name)) values[`__${name.toUpperCase()}__`] = switches[name];
  }
  values.__FOX1__ = false;
  // These stand for themselves until the tree builder knows the enclosing entity.
  for (const name of ["__ENTITY__", "__FUNCTION__", "__FUNCTIONS__", "__SIG__"]) values[name] = name;

  const macros = new Map<string, Macro>();
  for (const [name, value] of Object.entries(values)) macros.set(name, () => ({ value }));
  for (const [name, value] of Object.entries(standIns)) macros.set(name, () => ({ value, isStandIn: true }));
  const fileName: Macro = (_, path) => ({ value: win32.basename(path), isStandIn: true });
  return macros
    .set("__FILE__", fileName)
    .set("__MODULE__", fileName)
    .set("__LINE__", ({ line }) => ({ value: line }))
    .set("__SRCLOC__", ({ line, source }) => ({
      value: `${win32.basename(source.path)} line ${line}`,
      isStandIn: true,
    }));
}
