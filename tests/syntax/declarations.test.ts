import { expect, test } from "@jest/globals";
import type { TypeDeclaration } from "../../src/syntax/tree/index.js";
import { parseClean, sketch, vo } from "./parsing.js";

test.each([
  [
    "USING STATIC A.B\n#using C\nGLOBAL USING L := List<INT>",
    "using(isStatic A.B); using(C); using(isGlobal L List<INT>)",
  ],
  ['[assembly: A("x", B := 1)]', 'assemblyAttributes([(assembly A ["x" (B 1)])])'],
  ["STATIC DEFINE A := 1 AS INT", "variables([static] define [(A 1 INT)])"],
  ["GLOBAL CONST a := 1", "variables([const] global [(a isConst 1)])"],
  ["STATIC a[2] AS ARRAY OF INT", "variables([static] global [(a [2] arrayOfType(INT))])"],
  ["MEMVAR a\nPUBLIC b := 1", "memvars(memvar [a]); memvars(public [(b 1)])"],
  ["PROC P() _INIT2\nFUNC F CLIPPER", "routine(procedure P (_) init2 {}); routine(function F clipper {})"],
  [
    "FUNCTION F<T>(SELF a AS T, [In] b := 1 REF INT?, ...) AS (x AS INT, T) WHERE T IS CLASS, NEW() => a",
    "routine(function F ([T] [(a isSelf as T) ([In] b ref nullableType(INT) 1)] isVariadic tupleType([(x INT) T]) [(T [class new])]) a)",
  ],
  ["_DLL FUNC F() AS INT PASCAL:my.ocx.Go@8 ANSI", "routine(function F (INT pascal) (my.ocx Go@8 ansi))"],
  ["_DLL PROC P:USER32.Beep#12", "routine(procedure P (_) (USER32 Beep))"],
  ["ACCESS Name CLASS Person\nRETURN 1", "routine(access Name (_) Person {return(1)})"],
  ["BEGIN NAMESPACE A.B\nDELEGATE D() AS INT\nEND NAMESPACE", "namespace([A B] [type(delegate D INT)])"],
  [
    "ENUM E AS BYTE\nMEMBER A := 1\nDefault\nEND",
    "type(enum E BYTE [variables(member [(A 1)]) variables(member [Default])])",
  ],
  [
    "VOSTRUCT S ALIGN 1\nMEMBER DIM a[2] IS P\nFUNC F",
    "type(vostruct S 1 [variables(member [(a isDim [2] P isByValue)])]); routine(function F (_) {})",
  ],
  ["ENUM E\nMEMBER IS\nRepeat\nEND", "type(enum E [variables(member [IS]) variables(member [Repeat])])"],
  ["INTERFACE I<OUT T> INHERIT A, B\nEND INTERFACE", "type(interface I [(T out)] [A B])"],
  ["[A];\nSEALED CLASS N.C INHERIT B IMPLEMENTS I\nEND CLASS", "type([A] [sealed] class [N] C B [I])"],
  ["RECORD R(a AS INT)\nEND RECORD", "type(class isRecord R [(a as INT)])"],
])("%j", (text, tree) => {
  const { declarations } = parseClean(text, { ...vo, switches: { memvar: true } });
  expect(declarations.map(sketch).join("; ")).toBe(tree);
});

function members(text: string, memvar = false): string {
  const [type] = parseClean(`CLASS C\n${text}\nEND CLASS`, { ...vo, switches: { memvar } }).declarations;
  return (type as TypeDeclaration).members.map(sketch).join("; ");
}

test.each([
  ["EXPORT Instance, Event AS INT", "variables([public] field [Instance (Event INT)])"],
  ["DECLARE METHOD A, B", "ignored"],
  [
    "CONSTRUCTOR(a)\nSUPER(a)\nDESTRUCTOR",
    "routine(constructor CONSTRUCTOR [a] {call(super [a])}); routine(destructor DESTRUCTOR (_) {})",
  ],
  ["HIDDEN METHOD IList<T>.Add<U>\nEND METHOD", "routine([private] method Add IList<T> [U] {})"],
  [
    "OPERATOR >>(a)\nOPERATOR <>(a)\nOPERATOR IMPLICIT(a)",
    "routine(operator >> [a] {}); routine(operator != [a] {}); routine(operator implicit [a] {})",
  ],
  ["PROPERTY P AS INT AUTO GET PRIVATE SET := 1", "property(P INT [get ([private] set)] isAuto 1)"],
  ["PROPERTY P AS INT GET SET", "property(P INT [get set])"],
  [
    "PROPERTY P GET (a) SET Set(1, value), b()",
    "property(P [(get [parenthesized([a])]) (set [call(Set [1 value]) call(b)])])",
  ],
  ["PROPERTY SELF[i AS INT] => i", "property(SELF [(get [i])] isSelf [(i as INT)])"],
  ["PROPERTY P\nGET\nRETURN 1\nEND GET\nINIT => a()\nEND PROPERTY", "property(P [(get {return(1)}) (init [call(a)])])"],
  ["EVENT A AS H\nEVENT B AS H\nADD\nEND\nREMOVE => a()\nEND", "event(A H); event(B H [(add {}) (remove [call(a)])])"],
  ["METHOD M\nSTATIC a\nPRIVATE b", "routine(method M (_) {local(isStatic [a])}); variables([private] field [b])"],
])("in a class: %j", (text, tree) => expect(members(text)).toBe(tree));

test("under /memvar, an untyped PRIVATE goes on with the method", () => {
  expect(members("METHOD M\nPRIVATE a\nPRIVATE b AS INT", true)).toBe(
    "routine(method M (_) {memvars(private [a])}); variables([private] field [(b INT)])",
  );
});

test("the entity macros name the member", () => {
  expect(members('ACCESS Size(n REF INT, u) AS LONG\n? "__ENTITY__", "__FUNCTION__", "__SIG__"')).toContain(
    '["C.SIZE:Access" "Size" "LONG C.Size( REF INT, USUAL ):Access"]',
  );
});
