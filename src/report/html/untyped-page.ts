import type { UntypedPlace } from "../../conversion/contract.js";
import { gainOf } from "../summary.js";
import { counted, number } from "./figures.js";
import type { FileList } from "./file-list.js";
import { markup, type Content, withCode } from "./markup.js";
import { placesPage } from "./place-pages.js";

export const untypedHref = "places/untyped.html";
const shownInOverview = 10;

const advice =
  "Each of these stays a `Usual`, and so does what gets its value. If you know its type, add an `AS` clause in the X# " +
  "and convert again. The first ones gain most.";

function gains({ declarations, lateAccesses }: UntypedPlace): string {
  const parts = [
    declarations > 0 && counted(declarations, "declaration"),
    lateAccesses > 0 && counted(lateAccesses, "late-bound member"),
  ];
  return parts.filter(Boolean).join(" and ");
}

function details(place: UntypedPlace, files: FileList, root: string): Content {
  return markup`${files.lineIn(place.path, place.line, root)}: ${withCode(place.reason)} It affects ${gains(place)}.`;
}

export function untypedOverview(places: readonly UntypedPlace[], files: FileList): Content {
  const items = places.slice(0, shownInOverview).map(
    (place) => markup`<li><strong class="review">${number(gainOf(place))}</strong><div>
<h3>The ${place.subject}</h3>
<p class="advice">${details(place, files, "")}</p>
</div></li>\n`,
  );
  const link = markup`<a href="${untypedHref}">${counted(places.length, "place")} in all.</a>`;
  return places.length > 0 && markup`<p class="advice">${withCode(advice)} ${link}</p><ol class="causes">${items}</ol>`;
}

export function untypedPage(places: readonly UntypedPlace[], files: FileList): string {
  const items = places.map(
    (place) => markup`<li><h2>The ${place.subject}</h2><p>${details(place, files, "../")}</p></li>\n`,
  );
  return placesPage("What stays untyped", advice, places.length, items);
}
