import { describe, expect, test } from "@jest/globals";
import { run } from "./harness.js";

describe("#command and #translate", () => {
  test.each([
    ["an expression", "#command SAY <x> => Out(<x>)", "SAY a + f(1, 2)[3]:b", "Out(a+f(1,2)[3]:b)"],
    ["two expressions in a row", "#command PAIR <a> <b> => P(<a>, <b>)", "PAIR x + 1 y", "P(x+1,y)"],
    ["a list", "#command SAY <x,...> => Out({<x>})", "SAY 1, f(2, 3), 4", "Out({1,f(2,3),4})"],
    ["a choice", "#command GEAR <g:UP,WAY DOWN> => G(<(g)>)", "gear way down", 'G("way down")'],
    ["a macro as the choice", "#command GEAR <g:UP,&> => G(<(g)>)", "GEAR &cName", "G(cName)"],
    ["the rest", "#command NOTE <*t*> => N(#<t>)", "NOTE a  b/c", 'N("a  b/c")'],
    ["a path", "#command OPEN <(f)> => O(<(f)>)", "OPEN C:\\data\\2024.dbf", 'O("C:\\data\\2024.dbf")'],
    ["parentheses for a path", "#command OPEN <(f)> => O(<(f)>)", 'OPEN (c + ".x")', 'O(c+".x")'],
    ["one glued token", "#command KEY <#k> <v> => K(#<k>, <v>)", "KEY ctrl-x 5", 'K("ctrl-x",5)'],
    ["a mask", "#command DROP <%m%> NOW => D(#<m>)", "DROP tmp?* NOW", 'D("tmp?*")'],
    ["a string per item", '#command H <n,...> => H2(<"n">)', "H a, b + 1", 'H2("a","b + 1")'],
    ["quotes within a string", '#command Q <e> => Q2(<"e">)', 'Q a == "x"', 'Q2("a == ""x""")'],
    ["a block per item", "#command B <n,...> => B2(<{n}>)", "B f(1, 2), {|x| x}", "B2({||f(1,2)},{|x|x})"],
    ["presence", "#command P [<n:NOW>] [<t:THEN>] => P2(<.n.>, <.t.>)", "P THEN", "P2(FALSE,TRUE)"],
    ["absence", "#command A [TO <x>] => A2(<x>, <!x!>, #<x>, <{x}>)", "A", "A2(,NIL,NULL_STRING,)"],
    ["clauses in any order", "#command C [X <x>] [Y <y>] => C2(<x>, <y>)", "C Y 2 X 1", "C2(1,2)"],
    ["a repeated clause", "#translate Sum(<a1> [, <aN>]) => (<a1> [+ <aN>])", "? Sum(1, 2, 3)", "?(1+2+3)"],
    ["a clause not named as repeated", "#translate Sum(<a> [, <b>]) => (<a> [+ <b>])", "? Sum(1, 2, 3)", "?Sum(1,2,3)"],
    ["escapes", "#xtranslate :First => :items\\[1\\]", "? o:First", "?o:items[1]"],
    ["a pasted name", "#xtranslate Get(<n>) => Get_<n>()", "? Get(Name)", "?Get_Name()"],
    ["the whole match", '#command LOG IT => L(<"udc">)', "log it", 'L("log it")'],
    ["a marker before '='", "#command LET <a>=<b> => <a> := <b>", "LET x = 1", "x:=1"],
    ["four letters", "#command DISPLAY <x> => D(<x>)", "disp 1", "D(1)"],
    ["not three letters", "#command DISPLAY <x> => D(<x>)", "dis 1", "dis 1"],
    ["whole words for x", "#xcommand DISPLAY <x> => D(<x>)", "disp 1", "disp 1"],
    ["exact case for y", "#ytranslate Half(<x>) => <x>/2", "? Half(a), half(b)", "?a/2,half(b)"],
    ["the newest rule", "#command GET IT => Old()\n#command GET IT => Young()", "GET IT", "Young()"],
    ["a command only as a whole", "#command BEEP => B()", "BEEP := 1", "BEEP:=1"],
    ["not a lone ++", "#command TALLY [<x>] => T(<x>)", "tally ++", "tally++"],
    ["a clause cut short", "#command PUT [AT <r>, <c>] => P(<r>, <c>)", "PUT AT 1", "P(1,)"],
    ["not a call as a clause cut short", "#command TALLY [<x> TO <v>] => <v> := <x>", "tally()", "tally()"],
    ["nested translations", "#translate Sq(<x>) => (<x> * <x>)", "? Sq(Sq(a))", "?((a*a)*(a*a))"],
    ["a list of other clauses", "#command A [B <b>] => F(<b>)\n#command A [<c,...>] Z => A <c>", "A B 1 Z", "F(1)"],
    ["a define with parameters", "#define TWICE(x) x + x", "? twice(f(1, 2))", "?f(1,2)+f(1,2)"],
  ])("%s", (_, rule, line, expected) => {
    const { code, problems } = run(`${rule}\n${line}\n`);
    expect({ code, problems }).toEqual({ code: [expected], problems: [] });
  });

  test("a rule can put a date together", () => {
    const { tokens } = run("#translate Day(<d>/<m>/<y>) => {^<y>-<m>-<d>}\n? Day(31/01/2024)");
    expect(tokens[1]).toMatchObject({ kind: "date", text: "{^2024-01-31 }" });
  });

  test("each statement of a result is expanded again", () => {
    expect(run("#command HOME => GO TOP ; SKIP\nHOME ; ZAP").code).toEqual(["DbGoTop()", "DbSkip(1)", "DbZap()"]);
  });

  test("comments on a rewritten line, and the rule itself, stay", () => {
    const { all } = run("#command TWO => A() ; B() // rule\n// above\nTWO // after\n");
    expect(all).toEqual(["// #command TWO => A() ; B() // rule", "// above", "A()", "B() // after"]);
  });

  test("a line that a rule removes stays as a comment", () => {
    expect(run("#command TRACE <x> =>\nTRACE 1 // why\n").all.slice(1)).toEqual(["// TRACE 1 // why"]);
  });

  test("expanded tokens have the user's line and the rule's name", () => {
    const { tokens, expansions } = run("#command SHOW IT <x> => Out(<x>)\n\nSHOW IT 1\n");
    expect(new Set(tokens.map(({ line }) => line))).toEqual(new Set([3]));
    expect(expansions).toEqual([{ start: 0, end: 3, rule: "#command SHOW IT" }]);
  });

  test("a rule may raise an error at the line that uses it", () => {
    expect(run("#command OLD <x> => #error gone\n\nOLD 1\n").problems).toEqual(["XC2006@3"]);
  });

  test.each(["A", "=> B", "A [<x> => B", "A <x> <x> => B", "A => <x>", "A <x:B => C", "A <x> => b[1]"])(
    "#command %s is malformed",
    (rule) => expect(run(`#command ${rule}\n`).problems).toEqual(["XC2004@1"]),
  );
});
