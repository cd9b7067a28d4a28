// A table that the reader can sort by any column.
import { isPresent } from "#page/data/lists.js";
import { language, say } from "#page/data/words.js";
import { write } from "#page/frame/address.js";
import { element } from "#page/frame/dom.js";

const MOST_ROWS = 500;

// The style sheet hides the rows beyond this.
const ROWS_WHEN_SHORTENED = 12;

// A printed brief has a page for its table, or half of one if further charts follow.
const ROWS_PRINTED = document.querySelector(".briefed section:has(.foremost) ~ section .foremost") ? 24 : 56;
const isBrief = document.querySelector(".briefed") !== null;

/**
 * Shows rows in a card. A column has a `key` for the address, a `title`, `sortValue(row)` to sort by and `content(row)` to show. It may have
 * a `style`, a `hint`, and `largestFirst`. A shortened table shows only its first rows until the reader asks for all.
 */
export function showTable(card, { title, columns, rows, isHighlighted = () => false, shortened = false }) {
  const sortKey = card.ownKey("sort");
  const [, minus, sortedBy] = /^(-?)(.*)$/s.exec(card.recall(sortKey) ?? "");
  const order = minus ? "descending" : "ascending";
  const headings = columns.map((column) => heading(column, column.key === sortedBy ? order : null, sortKey));
  const sortColumn = columns.find((column) => column.key === sortedBy);
  const shown = (sortColumn ? sorted(rows, sortColumn.sortValue, minus ? -1 : 1) : rows).slice(0, MOST_ROWS);
  if (rows.length > shown.length) {
    card.remark(say("first-rows", { shown: shown.length, count: rows.length }));
  }

  const printed = isBrief ? ROWS_PRINTED : shown.length;
  const lines = shown.map((row, i) => {
    const line = element("tr", {}, ...cellsOf(row, columns));
    line.classList.toggle("highlight", isHighlighted(row));
    line.classList.toggle("unprinted", i >= printed);
    return line;
  });
  const table = element("table", {}, element("thead", {}, element("tr", {}, ...headings)), element("tbody", {}, ...lines));
  const canShorten = shortened && shown.length > ROWS_WHEN_SHORTENED + 2;
  const isShort = canShorten && card.recall(card.ownKey("rows")) !== "all";
  const frame = element("div", { class: isShort ? "scrolls short" : "scrolls", tabindex: "0", role: "region", "aria-label": title }, table);
  const unprinted =
    shown.length > printed ? [element("p", { class: "remark printed" }, say("first-rows", { shown: printed, count: rows.length }))] : [];
  replaceKeepingPlace(card, element("div", {}, frame, ...(canShorten ? [lengthButton(card, isShort, shown.length)] : []), ...unprinted));
}

function heading(column, order, sortKey) {
  const descends = order === null ? column.largestFirst : order === "ascending";
  const click = () => write(sortKey, descends ? `-${column.key}` : column.key);
  const button = element("button", { type: "button", "data-focus": column.key, title: column.hint ?? null, click }, column.title);
  // A heading that is repeated on a second printed page cannot hold a button, so the style sheet prints this attribute instead.
  return element("th", { scope: "col", class: column.style ?? null, "aria-sort": order, "data-title": column.title }, button);
}

function cellsOf(row, columns) {
  const cellOf = (column, i) =>
    element(i === 0 ? "th" : "td", { scope: i === 0 ? "row" : null, class: column.style ?? null }, ...[column.content(row)].flat());
  return columns.map(cellOf);
}

function lengthButton(card, isShort, count) {
  const click = () => write(card.ownKey("rows"), isShort ? "all" : "first");
  return element("button", { type: "button", class: "more", "data-focus": "more", click }, isShort ? say("show-all", { count }) : say("show-fewer"));
}

/** Empty cells come last in either direction. */
function sorted(rows, sortValue, direction) {
  const compare = (left, right) => (typeof left === "number" ? left - right : String(left).localeCompare(right, language, { numeric: true }));
  const filled = rows.filter((row) => isPresent(sortValue(row)));
  filled.sort((left, right) => direction * compare(sortValue(left), sortValue(right)));
  return [...filled, ...rows.filter((row) => !isPresent(sortValue(row)))];
}

// The table is replaced, but the keyboard's focus and the sideways scrolling stay.
function replaceKeepingPlace(card, content) {
  const focused = card.node.contains(document.activeElement) ? document.activeElement.dataset.focus : undefined;
  const scrolled = card.node.querySelector(".scrolls")?.scrollLeft ?? 0;
  card.show(content);
  content.firstChild.scrollLeft = scrolled;
  [...content.querySelectorAll("[data-focus]")].find((button) => button.dataset.focus === focused)?.focus({ preventScroll: true });
}
