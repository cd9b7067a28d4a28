// Draws a TableView.
import { isPresent } from "#page/data/lists.js";
import { chosenRows } from "#page/data/table.js";
import { along, DIVERGING } from "#page/drawing/colours.js";
import { formatValue, humanise } from "#page/drawing/format.js";
import { write } from "#page/frame/address.js";
import { element } from "#page/frame/dom.js";

const MOST_ROWS = 500;

export async function draw(card, view) {
  const { rows, typeOf, titleOf } = await chosenRows(card, view);
  const unselected = view.table.columns.filter((column) => !view.selectors.includes(column));
  const all = view.fields.length > 0 ? view.fields : unselected.map((column) => ({ column, title: humanise(column) }));
  const fields = all.filter((field) => rows.some((row) => isPresent(row[field.column]))).map((field) => aligned(field, rows));
  const key = card.ownKey("sort");
  const [, minus, sortedBy] = /^(-?)(.*)$/s.exec(card.recall(key) ?? "");
  const style = (field) => (typeOf(field.column) === "text" ? null : "number");

  const headings = fields.map((field) => {
    const order = field.column === sortedBy ? (minus ? "descending" : "ascending") : null;
    const click = () => write(key, order === "ascending" ? `-${field.column}` : field.column);
    const button = element("button", { type: "button", "data-column": field.column, click }, titleOf(field));
    return element("th", { scope: "col", class: style(field), "aria-sort": order }, button);
  });
  const lineOf = (row) => {
    const cellOf = (field, i) => element(i === 0 ? "th" : "td", { scope: i === 0 ? "row" : null, class: style(field) }, content(row, field));
    return element("tr", { class: view.highlight.includes(row[fields[0].column]) ? "highlight" : null }, ...fields.map(cellOf));
  };
  const shown = sorted(rows, sortedBy, minus ? -1 : 1).slice(0, MOST_ROWS);
  if (rows.length > shown.length) {
    card.remark(`The first ${shown.length} of ${formatValue(rows.length)} rows; the CSV has all.`);
  }

  // The table is replaced, but the reader's place in it stays.
  const focused = card.node.contains(document.activeElement) ? document.activeElement.dataset.column : undefined;
  const scrolled = card.node.querySelector(".scrolls")?.scrollLeft ?? 0;
  const table = element("table", {}, element("thead", {}, element("tr", {}, ...headings)), element("tbody", {}, ...shown.map(lineOf)));
  const frame = element("div", { class: "scrolls", tabindex: "0", role: "region", "aria-label": view.title }, table);
  card.show(frame);
  frame.scrollLeft = scrolled;
  headings[fields.findIndex((field) => field.column === focused)]?.firstChild.focus({ preventScroll: true });
}

/** Gives a column one number of decimals, enough for three digits of its middle value, so that the points line up. */
function aligned(field, rows) {
  const numbers = rows.map((row) => row[field.column]).filter((value) => typeof value === "number" && value !== 0);
  if (field.percent || isPresent(field.decimals) || numbers.every(Number.isInteger)) {
    return field;
  }
  const middle = numbers.map(Math.abs).sort((left, right) => left - right)[numbers.length >> 1];
  return { ...field, decimals: Math.max(0, Math.min(10, 2 - Math.floor(Math.log10(middle)))) };
}

/** Empty cells come last in either direction. */
function sorted(rows, column, direction) {
  const compare = (left, right) => (typeof left === "number" ? left - right : String(left).localeCompare(right, "en", { numeric: true }));
  const filled = rows.filter((row) => isPresent(row[column]));
  return [...filled.sort((left, right) => direction * compare(left[column], right[column])), ...rows.filter((row) => !isPresent(row[column]))];
}

/** A number with a reference is tinted by how far it lies below or above it. */
function content(row, field) {
  const value = row[field.column];
  const text = formatValue(value, field);
  if (!isPresent(field.reference) || typeof value !== "number") {
    return text;
  }
  const distance = field.reference > 0 && value > 0 ? Math.log2(value / field.reference) : Math.sign(value - field.reference);
  const tint = element("span", { class: "tint" }, text);
  tint.style.background = along(DIVERGING, 0.5 + 0.3 * Math.max(-1, Math.min(1, distance)));
  return tint;
}
