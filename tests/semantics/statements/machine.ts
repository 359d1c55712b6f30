// The state of a sample as X# defines it, and the X# declarations that have the same state.

const boxCells = ["nField", "uField", "sPair:n", "nBehind"];
const boxLists = ["aInts[#]", "aList[#]", "uList[#]", "aNested[#][1]", "aPairs[#]:n", "sPair:aParts[#]", "aBehind[#]"];

/** Every variable that a sample can change. Each is named by X# that reaches it without logging. */
const globalCells = [
  ...["gnGlobal", "Box.nShared", "_MEMVAR->mVariable", "ONE->N", "TWO->N"],
  ...[1, 2].flatMap((box) =>
    [...boxCells, ...boxLists.flatMap((list) => ["1", "2"].map((index) => list.replace("#", index)))].map(
      (cell) => `gaBoxes[${box}]:${cell}`,
    ),
  ),
];

export class Machine {
  readonly log: string[] = [];
  readonly cells = new Map<string, number>([
    ...globalCells.map((cell, i) => [cell, 10 + i] as const),
    ["nLocal", 7],
    ["uLocal", 8],
  ]);
  /** These are 1 or 2: two indexes, and the boxes that `oLocal` and `goCurrent` hold. */
  i = 1;
  position = 1;
  localBox = 1;
  currentBox = 1;
  private ticks = 0;

  flip() {
    this.log.push("flip");
    return (this.position = 3 - this.position);
  }

  swap() {
    this.log.push("swap");
    return (this.currentBox = 3 - this.currentBox);
  }

  /** What every routine that takes a reference does. It changes what the parts of a place may depend on. */
  bump(value: number) {
    this.log.push(`bump${value}`);
    this.flip();
    this.swap();
    return value + 100;
  }

  /** True from its second call on, so that every loop ends. */
  tick() {
    this.log.push("tick");
    return ++this.ticks >= 2;
  }

  see(value: number) {
    this.log.push(`seen${value}`);
  }

  get report() {
    const changed = globalCells.filter((cell, i) => this.cells.get(cell) !== 10 + i);
    const locals = [this.cells.get("nLocal"), this.cells.get("uLocal"), this.i, this.localBox];
    return [...this.log, ...changed.map((cell) => `${cell}=${this.cells.get(cell)}`), ...locals].join(" ");
  }
}

export const typedParameters = "nLocal AS INT, uLocal AS USUAL, i AS INT, oLocal AS Box";
export const initialArguments = "7, 8, 1, gaBoxes[1]";
export const reportCall = "Report(nLocal, uLocal, i, oLocal)";

export const declarations = `
GLOBAL gcLog AS STRING
GLOBAL gnGlobal, gnPosition, gnTicks AS INT
GLOBAL gaBoxes AS Box[]
GLOBAL goCurrent AS Box
GLOBAL guCurrent AS USUAL

STRUCTURE Pair
  EXPORT n AS INT
  EXPORT aParts AS INT[]
  PROPERTY Part[i AS INT] AS INT GET Got("Part", aParts[i]) SET aParts[i] := Put("Part", value)
END STRUCTURE

CLASS Box
  STATIC EXPORT nShared AS INT
  EXPORT nId, nField, nBehind AS INT
  EXPORT uField AS USUAL
  EXPORT sPair AS Pair
  EXPORT aInts := INT[]{2}, aBehind := INT[]{2} AS INT[]
  EXPORT aPairs := Pair[]{2} AS Pair[]
  EXPORT aList := {0, 0}, aNested := {{0}, {0}} AS ARRAY
  EXPORT uList := {0, 0} AS USUAL
  CONSTRUCTOR(n AS INT)
    nId := n
    sPair:aParts := INT[]{2}
  PROPERTY Prop AS INT GET Got("Prop", nBehind) SET nBehind := Put("Prop", value)
  PROPERTY Cell[i AS INT] AS INT GET Got("Cell", aBehind[i]) SET aBehind[i] := Put("Cell", value)
  PROPERTY SELF[i AS INT] AS INT GET Got("Item", aBehind[i]) SET aBehind[i] := Put("Item", value)
  ACCESS Slot(i AS INT) AS USUAL
    RETURN Got("Slot", aBehind[i])
  ASSIGN Slot(u AS USUAL, i AS INT)
    aBehind[i] := Put("Slot", u)
  PROPERTY Other AS Box GET gaBoxes[Got("Other", 3 - nId)]
  PROPERTY AnyOther AS USUAL GET SELF:Other
  PROPERTY AnyList AS USUAL GET gaBoxes[Got("AnyList", nId)]:uList
  METHOD BumpHere(u)
    Note("box", nId)
    RETURN u := Bumped(u)
  METHOD BumpByName(u)
    Note("box", nId)
    RETURN u := Bumped(u)
END CLASS

CLASS Bumper
  EXPORT nResult AS INT
  CONSTRUCTOR(u)
    nResult := u := Bumped(u)
END CLASS

CLASS Holder
  CONSTRUCTOR(u AS USUAL)
    Seen(u)
END CLASS

FUNCTION Note(c AS STRING, n AS INT) AS INT
  gcLog += c + n:ToString() + " "
  RETURN n
FUNCTION Got(c AS STRING, n AS INT) AS INT
  RETURN Note("get" + c, n)
FUNCTION Put(c AS STRING, n AS INT) AS INT
  RETURN Note("set" + c, n)
FUNCTION Pick(n AS INT) AS INT
  RETURN Note("pick", n)
FUNCTION Seen(n AS INT) AS INT
  RETURN Note("seen", n)
PROCEDURE SeenAll(a AS INT, b AS INT, c AS INT)
  Seen(a), Seen(b), Seen(c)
FUNCTION BoxAt(n AS INT) AS Box
  RETURN gaBoxes[Note("at", n)]
FUNCTION AnyOf(o AS Box) AS USUAL
  Note("any", o:nId)
  RETURN o
FUNCTION AreaAt(n AS INT) AS STRING
  RETURN IIF(Note("area", n) == 1, "ONE", "TWO")
FUNCTION Named(c AS STRING) AS STRING
  gcLog += c + " "
  RETURN c
FUNCTION Flip() AS INT
  gcLog += "flip "
  RETURN gnPosition := 3 - gnPosition
FUNCTION Swap() AS Box
  gcLog += "swap "
  guCurrent := goCurrent := gaBoxes[3 - goCurrent:nId]
  RETURN goCurrent
FUNCTION Tick() AS LOGIC
  gcLog += "tick "
  RETURN ++gnTicks >= 2
FUNCTION Bumped(n AS INT) AS INT
  Note("bump", n), Flip(), Swap()
  RETURN n + 100
FUNCTION Bump(u)
  RETURN u := Bumped(u)
FUNCTION BumpBoth(uFirst, u, v)
  Seen(uFirst)
  u := Bumped(u)
  RETURN v := Bumped(v) + 100
FUNCTION BumpInt(n REF INT) AS INT
  RETURN n := Bumped(n)
FUNCTION BumpUsual(u REF USUAL) AS INT
  RETURN u := Bumped(u)
FUNCTION GiveInt(n OUT INT) AS INT
  RETURN n := Bumped(0)

PROCEDURE OpenTables()
  FOREACH cName AS STRING IN {"ONE", "TWO"}
    DbCreate(cName, {{"N", "N", 12, 0}})
    DbUseArea(TRUE, , cName, cName)
    DbAppend()
  NEXT
  gaBoxes := <Box>{Box{1}, Box{2}}

PROCEDURE ResetAll()
  gcLog := ""
  gnPosition := 1
  gnTicks := 0
  guCurrent := goCurrent := gaBoxes[1]
${globalCells.map((cell, i) => `  ${cell} := ${10 + i}`).join("\n")}

PROCEDURE ReportCell(c AS STRING, n AS INT, nBefore AS INT)
  IF n != nBefore
    Note(c + "=", n)
  ENDIF

PROCEDURE Report(${typedParameters})
${globalCells.map((cell, i) => `  ReportCell("${cell}", ${cell}, ${10 + i})`).join("\n")}
  Console.WriteLine(gcLog + String.Join(" ", <INT>{nLocal, uLocal, i, oLocal:nId}))
  ResetAll()
`;
