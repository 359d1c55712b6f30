import type { Fact } from "./facts.js";

// How values flow through one file. All of it is plain data, which threads exchange.

/** A position in `FlowGraph.nodes`. */
export type Term = number;

/** Why a value needs a USUAL. */
// prettier-ignore
export type Cause =
  | "nil" | "conflict" | "overflow" | "element" | "lateBound" | "unknown" | "reference" | "outside" | "byName"
  | "conditional" | "fixed" | "number" | "indexed";

// prettier-ignore
export type Operation =
  | "+" | "-" | "*" | "%" | "bitwise" | "negate" | "++" | "--"
  /** FoxPro's `+`, which gives .NULL. if either input is. */
  | "+ or null"
  /** The first input, where it is known to compare so with the second. */
  | "<" | "<=" | ">" | ">="
  /** The input, where it is known not to be NIL. */
  | "present"
  /** Only the ways in which the input holds nothing. */
  | "absences"
  | "asObject";

export type LateForm = "call" | "get" | "set";

/** What a member gives, what it is given at a position, or all that such a parameter or field must hold. */
export type Part = "result" | `given ${number}` | `held ${number}`;

/** Something that an AS clause could give a type: a part of a member, or a position in `FlowGraph.locals`. */
export type Subject = number | { readonly member: string; readonly part: Part };

export type FlowNode = { readonly inputs: Term[] } & (
  | { readonly op: "constant"; readonly fact: Fact; readonly cause: Cause }
  | { readonly op: "join" | "loop" }
  /** A join that all files share. */
  | { readonly op: "slot"; readonly member: string; readonly part: Part }
  /** Its input, on the way into a declaration. */
  | { readonly op: "store"; readonly line: number; readonly into: Subject }
  | { readonly op: Operation }
  /** The input, where it is known to be of a class that is given by its key or by its simple name. */
  | { readonly op: "instance"; readonly class: string; readonly isByName: boolean }
  /** What the input must be held in so that one of its elements can be assigned. */
  | { readonly op: "indexed"; readonly zone: number }
  /** The inputs are the receiver and then the arguments. */
  | { readonly op: "late"; readonly form: LateForm; readonly name: string; readonly isRead: boolean }
);

/** What a name that is computed at run time can stand for. */
export type Reach = "methods" | "variables" | "constructors" | "functions" | "globals";

export const everything: readonly Reach[] = ["methods", "variables", "constructors", "functions", "globals"];

/** Code uses members by name, with values that are not followed. Without `name`, it can be any. */
export interface UseByName {
  readonly reaches: readonly Reach[];
  readonly name?: string;
  readonly line: number;
  /** It depends on their signatures too. */
  readonly fixes?: boolean;
  /** It loads an assembly, so names can reach projects that no reference connects with this one. */
  readonly loadsAssembly?: boolean;
}

/** A routine, a lambda, or a body whose handler looks at errors. */
export interface Zone {
  /** The keys by which other zones call it. */
  readonly entries: readonly string[];
  readonly calls: Set<string>;
  /** The zone that it is written in. */
  readonly outer: number | undefined;
  readonly isHandled: boolean;
}

/** The keys of `Zone.calls` that stand for no one member. */
export const [anyRoutine, anyBlock, impliedCall] = ["*", "{}", "()"];

export interface ConstructorFacts {
  readonly class: string;
  /** The fields that it assigns before anything can read them. */
  readonly sets: readonly string[];
  /** Other code may see the object while it runs. */
  readonly leaks: boolean;
  /** It calls another constructor. Otherwise that of the base class gets no arguments. */
  readonly chains: boolean;
}

export interface LocalFacts {
  readonly name: string;
  readonly routine: string;
  readonly line: number;
  readonly held: Term;
}

export interface FlowGraph {
  /** The file's position among all the files of the conversion, and its project's. */
  readonly index: number;
  readonly project: number;
  readonly path: string;
  readonly nodes: FlowNode[];
  readonly zones: Zone[];
  readonly locals: LocalFacts[];
  readonly usesByName: UseByName[];
  /** Members whose signature the code depends on, and whose values it does not follow. */
  readonly fixed: Set<string>;
  /** Methods that are called, and those whose result is used. */
  readonly called: Set<string>;
  readonly read: Set<string>;
  /** A method, and another that only returns its result. */
  readonly returned: (readonly [callee: string, caller: string])[];
  /** Methods, with the fewest leading arguments that a call passes. */
  readonly fewestArguments: Map<string, number>;
  readonly constructors: ConstructorFacts[];
  /** Fields that have an initializer. */
  readonly initialized: Set<string>;
  /** Types whose fields may be read before they get their first value. */
  readonly readEarly: Set<string>;
}
