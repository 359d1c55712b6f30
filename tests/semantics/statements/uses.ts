import type { Machine } from "./machine.js";
import { box, type Chooser, type Code, index, logged, pick, untypedBox } from "./operands.js";
import { anyPlace, type Location, type Place } from "./places.js";

type Use = (place: Place, chooser: Chooser) => Code;

function assignment(place: Place, value: Code): Code {
  return { source: `${place.source} := ${value.source}`, run: (m) => place.locate(m).set(value.run(m)) };
}

/** 1 or 2, now and then as the value of another assignment. */
function operand(chooser: Chooser): Code {
  if (chooser.oneOf([true, true, true, false])) return index(chooser);
  const inner = assignment(anyPlace(chooser), index(chooser));
  return { ...inner, source: `INT(${inner.source})` };
}

function compound(operator: string, apply: (a: number, b: number) => number, right = operand): Use {
  return (place, chooser) => {
    const value = right(chooser);
    return {
      source: `${place.source} ${operator}= ${value.source}`,
      run(m) {
        const location = place.locate(m);
        return location.set(apply(location.get(), value.run(m)) | 0);
      },
    };
  };
}

function onBits(operator: string, apply: (a: number, b: number) => number, right = operand): Use {
  return (place, chooser) =>
    (place.isInTable ? compound("+", (a, b) => a + b) : compound(operator, apply, right))(place, chooser);
}

function step(isPrefix: boolean): Use {
  return (place, { oneOf }) => {
    const [operator, change] = oneOf([["++", 1] as const, ["--", -1] as const]);
    return {
      source: isPrefix ? operator + place.source : place.source + operator,
      run(m) {
        const location = place.locate(m);
        const old = location.get();
        location.set(old + change);
        return isPrefix || place.incrementsByAssignment ? old + change : old;
      },
    };
  };
}

/** The place is located first. Then come the receiver, the place's value, the call, and the store. */
function byReference(place: Place, source: string, receiver?: Code): Code {
  return {
    source,
    run(m) {
      const location = place.locate(m, true);
      const owner = receiver?.run(m);
      const value = location.get();
      if (owner) logged("box", m, owner);
      return location.set(m.bump(value));
    },
  };
}

const marked = (place: Place, { oneOf }: Chooser) => oneOf(["@", "REF "]) + place.source;

const callOf =
  (open: string, close = ")"): Use =>
  (place, chooser) =>
    byReference(place, open + marked(place, chooser) + close);

function methodCall(receiverOf: (chooser: Chooser) => Code): Use {
  return (place, chooser) => {
    const receiver = receiverOf(chooser);
    return byReference(place, `${receiver.source}:BumpHere(${marked(place, chooser)})`, receiver);
  };
}

const send: Use = (place, chooser) => {
  const target = box(chooser);
  const run = (m: Machine) => [target.run(m), m.log.push("BumpByName")][0];
  return byReference(place, `Send(${target.source}, Named("BumpByName"), ${marked(place, chooser)})`, {
    ...target,
    run,
  });
};

const twoReferences: Use = (place, chooser) => {
  const [first, other] = [index(chooser), anyPlace(chooser)];
  return {
    source: `BumpBoth(${first.source}, ${marked(place, chooser)}, ${marked(other, chooser)})`,
    run(m) {
      const [a, b] = [place.locate(m, true), other.locate(m, true)];
      const [seen, u, v] = [first.run(m), a.get(), b.get()];
      m.see(seen);
      const results = [m.bump(u), m.bump(v) + 100];
      a.set(results[0]);
      return b.set(results[1]);
    },
  };
};

const out: Use = (place) => ({
  source: `GiveInt(OUT ${place.source})`,
  run(m) {
    // A routine may leave an OUT parameter as it is, so a copy starts with the place's value.
    const location = place.locate(m, true);
    location.get();
    return location.set(m.bump(0));
  },
});

/** The uses that have a value. */
export const expressionUses: Record<string, Use> = {
  ":=": (place, chooser) => assignment(place, operand(chooser)),
  "+=": compound("+", (a, b) => a + b),
  "-=": compound("-", (a, b) => a - b),
  "*=": compound("*", (a, b) => a * b),
  // An INT and a USUAL divide differently, unless nothing remains.
  "/=": compound(
    "/",
    (a, b) => a / b,
    () => pick(1),
  ),
  "%=": compound("%", (a, b) => a % b),
  "^=": compound("^", (a, b) => a ** b),
  "&=": onBits("&", (a, b) => a & b),
  "|=": onBits("|", (a, b) => a | b),
  // There is no XOR for two USUALs.
  "~=": onBits(
    "~",
    (a, b) => a ^ b,
    ({ oneOf }) => pick(oneOf([1, 2])),
  ),
  "<<=": onBits("<<", (a, b) => a << b),
  ">>=": onBits(">>", (a, b) => a >> b),
  "prefix step": step(true),
  "postfix step": step(false),
  "reference to an untyped function": callOf("Bump("),
  "two references": twoReferences,
  "reference to an untyped method": methodCall(box),
  "reference to a late-bound method": methodCall(untypedBox),
  "reference through Send": send,
  "reference to a constructor": callOf("Bumper{", "}:nResult"),
  "reference to an INT": callOf("BumpInt("),
  "reference to a USUAL": callOf("BumpUsual("),
  OUT: out,
};

export function forLoop(place: Place, chooser: Chooser): Code<void> {
  const start = assignment(place, index(chooser));
  const addOne = (location: Location) => location.set(location.get() + 1);
  return {
    source: `FOR ${start.source} TO Pick(2)\nIF Tick()\nEXIT\nENDIF\nNEXT`,
    run(m) {
      // The counter is evaluated anew for each test and each step.
      for (start.run(m); place.locate(m).get() <= pick(2).run(m) && !m.tick();) addOne(place.locate(m));
    },
  };
}

export function deconstruction(place: Place, chooser: Chooser): Code<void> {
  const [other, first, second] = [anyPlace(chooser), index(chooser), index(chooser)];
  return {
    source: `(${place.source}, ${other.source}) := TUPLE{INT(${first.source}), INT(${second.source})}`,
    run(m) {
      const locations = [place.locate(m), other.locate(m)];
      [first.run(m), second.run(m)].forEach((value, i) => locations[i].set(value));
    },
  };
}

export const referenceToBase = callOf("SUPER(");
