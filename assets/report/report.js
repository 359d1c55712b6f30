// The report reads without this script. It adds filtering, sorting, and the selection of lines.
/* global document, location, history, addEventListener, getSelection, innerHeight, HTMLInputElement, Node */
"use strict";

/** @param {(event: KeyboardEvent) => boolean} handle Says whether it used the key. */
function onKey(handle) {
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.target instanceof HTMLInputElement) return;
    if (handle(event)) event.preventDefault();
  });
}

/** @param {HTMLTableElement} table */
function setUpFileTable(table) {
  const textColumns = 2;
  const filter = document.querySelector("#filter");
  const rows = [...table.tBodies[0].rows].map((row) => ({ row, cells: [...row.cells].map((c) => c.textContent) }));

  filter.addEventListener("input", () => {
    const words = filter.value.toLowerCase().split(/\s+/);
    for (const { row, cells } of rows) {
      const text = cells.slice(0, textColumns).join(" ").toLowerCase();
      row.hidden = !words.every((word) => text.includes(word));
    }
    const shown = rows.filter(({ row }) => !row.hidden).length;
    document.querySelector("output").value = `${shown.toLocaleString("en")} of ${rows.length.toLocaleString("en")}`;
  });
  onKey(({ key }) => {
    if (key === "/") filter.focus();
    return key === "/";
  });

  const headers = [...table.tHead.rows[0].cells];
  const collator = new Intl.Collator("en", { numeric: true });
  const byValue = (a, b) => (parseFloat(a.replaceAll(",", "")) || 0) - (parseFloat(b.replaceAll(",", "")) || 0);
  headers.forEach((header, column) => {
    header.addEventListener("click", () => {
      const isAscending = header.ariaSort ? header.ariaSort === "descending" : column < textColumns;
      const compare = column < textColumns ? collator.compare : byValue;
      for (const other of headers) other.ariaSort = null;
      header.ariaSort = isAscending ? "ascending" : "descending";
      rows.sort((a, b) => (isAscending ? 1 : -1) * compare(a.cells[column], b.cells[column]));
      table.tBodies[0].replaceChildren(...rows.map(({ row }) => row));
    });
  });
}

/**
 * A line's id is its side (L for X#, C for C#) and its number. Lines of one statement share `data-s`.
 * @param {HTMLElement} listing
 */
function setUpListing(listing) {
  /** @type {HTMLElement | undefined} */
  let selected;
  /** @type {HTMLElement[]} */
  let partners = [];
  const sideOf = (line) => line.id[0];

  /** @param {HTMLElement | null | undefined} line */
  function select(line, block = "nearest") {
    if (!line) return;
    selected?.classList.remove("selected");
    selected?.removeAttribute("tabindex");
    for (const partner of partners) partner.classList.remove("partner");
    selected = line;
    partners = line.dataset.s
      ? [...listing.querySelectorAll(`[data-s="${line.dataset.s}"]`)]
      : [...line.parentElement.querySelectorAll("code:not([data-s])")];
    for (const partner of partners) partner.classList.add("partner");
    line.classList.add("selected");
    line.tabIndex = -1;
    line.focus({ preventScroll: true });
    line.scrollIntoView({ block });
  }

  function step(distance) {
    const id = selected && sideOf(selected) + (Number(selected.dataset.n) + distance);
    select(id ? document.getElementById(id) : listing.querySelector("code"));
  }

  /** Goes to the partner, even where it has moved out of sight, or else to the line beside this one. */
  function cross(side) {
    if (!selected || sideOf(selected) === side) return;
    const beside = [...selected.parentElement.querySelectorAll("code")];
    const candidates = [...beside.filter((line) => partners.includes(line)), ...partners, ...beside];
    select(candidates.find((line) => sideOf(line) === side));
  }

  function goToMessage(isForward) {
    const lines = [...listing.querySelectorAll("p + .note")].map((note) => note.previousElementSibling.firstChild);
    const direction = isForward ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
    if (!isForward) lines.reverse();
    select(lines.find((line) => selected?.compareDocumentPosition(line) & direction) ?? lines[0], "center");
  }

  const actions = {
    ArrowDown: () => step(1),
    ArrowUp: () => step(-1),
    ArrowLeft: () => cross("L"),
    ArrowRight: () => cross("C"),
    n: () => goToMessage(true),
    p: () => goToMessage(false),
  };
  onKey(({ key, shiftKey }) => {
    const action = shiftKey ? undefined : actions[key];
    action?.();
    return action !== undefined;
  });
  listing.addEventListener("click", (event) => {
    const line = event.target.closest("code");
    if (!line || !getSelection().isCollapsed) return;
    select(line);
    history.replaceState(null, "", `#${line.id}`);
    // A member that moved is far from its source, and would be marked out of sight.
    const others = partners.filter((partner) => sideOf(partner) !== sideOf(line));
    if (others.length > 0 && !others.some(isInView)) others[0].scrollIntoView({ block: "center" });
  });

  const selectFromAddress = () => select(document.getElementById(location.hash.slice(1))?.closest("code"), "center");
  addEventListener("hashchange", selectFromAddress);
  addEventListener("load", selectFromAddress);
}

/** @param {Element} element */
function isInView(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > document.querySelector(".bar").offsetHeight && top < innerHeight;
}

const fileTable = document.querySelector("#file-table");
const listing = document.querySelector("#listing");
if (fileTable) setUpFileTable(fileTable);
if (listing) setUpListing(listing);
