import type { Machine } from "./machine.js";
import { box, type Chooser, type Code, index, logged, untypedBox } from "./operands.js";

/** A place whose parts have been evaluated. */
export interface Location {
  readonly get: () => number;
  readonly set: (value: number) => number;
}

export interface Place {
  readonly source: string;
  readonly locate: (machine: Machine, isByReference?: boolean) => Location;
  /** It gives a FLOAT, which has no bits. */
  readonly isInTable?: boolean;
  /** `place++` gives the new value. */
  readonly incrementsByAssignment?: boolean;
}

/** `accessor` is the name under which a property logs. */
function at(machine: Machine, cell: () => string, accessor?: string): Location {
  const note = (half: string, value: number) => (accessor ? logged(half + accessor, machine, value) : value);
  return {
    get: () => note("get", machine.cells.get(cell())!),
    set: (value) => (machine.cells.set(cell(), note("set", value)), value),
  };
}

const variable = (source: string, cell = source): Place => ({ source, locate: (m) => at(m, () => cell) });

interface Member {
  /** `#` stands for the index, here and in `cell`. */
  readonly path: string;
  readonly cell?: string;
  readonly accessor?: string;
  /** By reference, X# stores back into the object that the receiver's variable holds after the call. */
  readonly rereads?: boolean;
}

function memberOf(receiver: Code, { path, cell = path.slice(1), accessor, rereads }: Member, part?: Code): Place {
  return {
    source: receiver.source + path.replace("#", part?.source ?? ""),
    locate(m, isByReference) {
      const owner = isByReference && rereads && receiver.isPlain ? undefined : receiver.run(m);
      const within = cell.replace("#", String(part?.run(m)));
      return at(m, () => `gaBoxes[${owner ?? receiver.run(m)}]:${within}`, accessor);
    },
  };
}

const member = (shape: Member) => (chooser: Chooser) =>
  memberOf(box(chooser), shape, shape.path.includes("#") ? index(chooser) : undefined);

const late = (shape: Member, name?: Code) => (chooser: Chooser) =>
  memberOf(untypedBox(chooser), { ...shape, rereads: true }, name);

function elementOfResult(chooser: Chooser): Place {
  const owner = box(chooser);
  const list: Code = { source: `${owner.source}:AnyList`, run: (m) => logged("getAnyList", m, owner.run(m)) };
  return memberOf(list, { path: "[#]", cell: "uList[#]" }, index(chooser));
}

function fieldOfComputedArea(chooser: Chooser): Place {
  const area = index(chooser);
  return {
    source: `(AreaAt(${area.source}))->N`,
    isInTable: true,
    incrementsByAssignment: true,
    locate(m) {
      const cell = logged("area", m, area.run(m)) === 1 ? "ONE->N" : "TWO->N";
      return at(m, () => cell);
    },
  };
}

const propertyName: Code = { source: 'Named("Prop")', run: (m) => m.log.push("Prop") };

export const placeKinds: Record<string, (chooser: Chooser) => Place> = {
  local: ({ oneOf, hasLocals }) => variable(hasLocals ? oneOf(["nLocal", "uLocal"]) : "gnGlobal"),
  "static field": ({ oneOf }) => variable(oneOf(["gnGlobal", "Box.nShared"])),
  field: (chooser) => member({ path: chooser.oneOf([":nField", ":uField"]) })(chooser),
  "field of a structure": (chooser) => member({ path: chooser.oneOf([":sPair:n", ":aPairs[#]:n"]) })(chooser),
  property: member({ path: ":Prop", cell: "nBehind", accessor: "Prop" }),
  "element of a .NET array": member({ path: ":aInts[#]" }),
  "element of an ARRAY": member({ path: ":aList[#]", rereads: true }),
  "element of a nested ARRAY": member({ path: ":aNested[#, 1]", cell: "aNested[#][1]", rereads: true }),
  "element of a USUAL": member({ path: ":uList[#]", rereads: true }),
  "element of a USUAL result": elementOfResult,
  indexer: member({ path: "[#]", cell: "aBehind[#]", accessor: "Item", rereads: true }),
  "property with parameters": member({ path: ":Cell[#]", cell: "aBehind[#]", accessor: "Cell" }),
  "ACCESS with parameters": member({ path: ":Slot[#]", cell: "aBehind[#]", accessor: "Slot" }),
  "property of a structure": member({ path: ":sPair:Part[#]", cell: "sPair:aParts[#]", accessor: "Part" }),
  "late-bound field": late({ path: ":uField" }),
  "late-bound property": late({ path: ":Prop", cell: "nBehind", accessor: "Prop" }),
  "member with a computed name": late({ path: ":&(#)", cell: "nBehind", accessor: "Prop" }, propertyName),
  memvar: () => variable("_MEMVAR->mVariable"),
  "table field": ({ oneOf }) => ({ ...oneOf([variable("ONE->N"), variable("_FIELD->N", "TWO->N")]), isInTable: true }),
  "table field of a computed area": fieldOfComputedArea,
};

export function anyPlace(chooser: Chooser): Place {
  return chooser.oneOf(Object.values(placeKinds))(chooser);
}
