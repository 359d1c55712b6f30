import { expect, test } from "@jest/globals";
import { renderReport } from "../../src/report/html/render-report.js";
import { convertText } from "../declarations/converting.js";

const options = { dialect: "vo", switches: ["/lb"], wholeProgram: true };
const source = (type: string) => `CLASS Account
  METHOD Post()
    RETURN NIL
END CLASS
FUNCTION Book(oAccount)
  oAccount:Post()
  oAccount:Post()
FUNCTION Start()
  LOCAL oFirst${type}
  LOCAL uMixed := 1
  LOCAL nTotal := 0
  LOCAL nMaybe
  LOCAL aAll := {Account{}}
  oFirst := aAll[1]
  Book(oFirst)
  uMixed := "one"
  nTotal += Len(aAll) * 5
  ? nMaybe`;

test("each place has the line that prevents a type, and the one that gains most comes first", async () => {
  const migration = await convertText(source(""), options);
  const summary = migration.summarize();
  const places = summary.untypedPlaces.map(
    ({ line, subject, cause, declarations, lateAccesses }) =>
      `${line} ${subject}: ${cause} ${declarations}+${lateAccesses}`,
  );
  expect(places).toEqual([
    "14 local oFirst of Start: element 2+2",
    "16 local uMixed of Start: conflict 1+0",
    "17 local nTotal of Start: overflow 1+0",
    "12 local nMaybe of Start: nil 1+0",
  ]);
  const pages = [...renderReport(summary, [migration.translations[0].converted], { title: "Books" })];
  for (const path of ["index.html", "places/untyped.html"]) {
    const { text } = pages.find((page) => page.path === path);
    expect(text).toMatch(/The local oFirst of Start[^]*?#L14"[^]*?2 declarations and 2 late-bound members/);
  }
});

test("an AS clause at that place gains what the report says", async () => {
  const [before, after] = [await convertText(source(""), options), await convertText(source(" AS Account"), options)];
  expect(before.summarize().reviewNotes.lateBinding).toBe(2);
  expect(after.summarize().reviewNotes.lateBinding).toBe(0);
  expect(after.summarize().untypedPlaces).toHaveLength(3);
});
