import type { Machine } from "./machine.js";

/** A piece of X#, and what it does. A box is its number, 1 or 2. */
export interface Code<Result = number> {
  readonly source: string;
  readonly run: (machine: Machine) => Result;
  /** It only reads variables. */
  readonly isPlain?: boolean;
}

export interface Chooser {
  readonly oneOf: <Item>(items: readonly Item[]) => Item;
  /** False in a field initializer. */
  readonly hasLocals: boolean;
  /** The locals are the parameters of an untyped routine. */
  readonly isUntyped: boolean;
  /** Whether the sample declares `cbFlip`, which assigns `i`. */
  readonly hasClosure: boolean;
}

const plain = (source: string, run: Code["run"]): Code => ({ source, run, isPlain: true });

export function logged(name: string, machine: Machine, value: number) {
  machine.log.push(`${name}${value}`);
  return value;
}

export const pick = (value: number): Code => ({ source: `Pick(${value})`, run: (m) => logged("pick", m, value) });

/** A number that is 1 or 2. */
export function index({ oneOf, hasLocals, hasClosure }: Chooser): Code {
  const value = oneOf([1, 2]);
  const toggle = (m: Machine) => (m.i = 3 - m.i);
  return oneOf<Code>([
    plain(String(value), () => value),
    pick(value),
    plain("gnPosition", (m) => m.position),
    plain("goCurrent:nId", (m) => m.currentBox),
    { source: "Flip()", run: (m) => m.flip() },
    { source: "Swap():nId", run: (m) => m.swap() },
    ...(hasLocals
      ? [plain("i", (m) => m.i), plain("3 - i", (m) => 3 - m.i), { source: "(i := 3 - i)", run: toggle }]
      : []),
    ...(hasClosure ? [{ source: "INT(Eval(cbFlip))", run: toggle }] : []),
  ]);
}

/** An expression of type Box. */
export function box(chooser: Chooser): Code {
  const hasBox = chooser.hasLocals && !chooser.isUntyped;
  const variables = [plain("goCurrent", (m) => m.currentBox), ...(hasBox ? [plain("oLocal", (m) => m.localBox)] : [])];
  const [variable, at] = [chooser.oneOf(variables), index(chooser)];
  return chooser.oneOf<Code>([
    variable,
    variable,
    { source: "Swap()", run: (m) => m.swap() },
    { source: `BoxAt(${at.source})`, run: (m) => logged("at", m, at.run(m)) },
    { source: `${variable.source}:Other`, run: (m) => logged("getOther", m, 3 - variable.run(m)) },
    ...(hasBox ? [{ source: "(oLocal := Swap())", run: (m: Machine) => (m.localBox = m.swap()) }] : []),
  ]);
}

/** A box as a USUAL or an OBJECT. */
export function untypedBox(chooser: Chooser): Code {
  const typed = box(chooser);
  return chooser.oneOf<Code>([
    plain("guCurrent", (m) => m.currentBox),
    { ...typed, source: `((OBJECT) ${typed.source})` },
    { source: `AnyOf(${typed.source})`, run: (m) => logged("any", m, typed.run(m)) },
    { source: `${typed.source}:AnyOther`, run: (m) => logged("getOther", m, 3 - typed.run(m)) },
  ]);
}
