// Draws a TableView.
import { longDate, monthAndYear } from "#page/data/dates.js";
import { isPresent } from "#page/data/lists.js";
import { page } from "#page/data/page.js";
import { chosenRows } from "#page/data/table.js";
import { along, DIVERGING } from "#page/drawing/colours.js";
import { formatChance, formatEstimate, formatReported, formatValue, humanise } from "#page/drawing/format.js";
import { showTable } from "#page/drawing/table.js";
import { element } from "#page/frame/dom.js";

export async function draw(card, view) {
  const { rows, typeOf, titleOf } = await chosenRows(card, view);
  const unselected = view.table.columns.filter((column) => !view.selectors.includes(column));
  const all = view.fields.length > 0 ? view.fields : unselected.map((column) => ({ column, title: humanise(column) }));
  const fields = all.filter((field) => isFilled(field, rows)).map((field) => aligned(field, rows));
  const columns = fields.map((field) => ({
    key: field.column,
    title: titleOf(field),
    style: typeOf(field.column) === "text" ? null : "number",
    sortValue: (row) => row[field.column],
    content: (row) => (typeOf(field.column) === "date" && row[field.column] ? dateInWords(row[field.column]) : content(row, field)),
  }));
  const isHighlighted = (row) => view.highlight.includes(row[fields[0].column]);
  showTable(card, { title: view.title, columns, rows, isHighlighted, shortened: view.shortened });
}

const dateInWords = page.forecasts?.period === "Month" ? monthAndYear : longDate;

function isFilled(field, rows) {
  const filled = rows.filter((row) => isPresent(row[field.column])).length;
  return filled > (field.optional ? rows.length / 2 : 0);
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

/** A number with a reference is tinted by how far it lies below or above it. */
function content(row, field) {
  const value = row[field.column];
  const text = textOf(value, field);
  if (!isPresent(field.reference) || typeof value !== "number") {
    return text;
  }
  const tint = element("span", { class: "tint" }, text);
  tint.style.background = along(DIVERGING, 0.5 + 0.3 * Math.max(-1, Math.min(1, distance(value, field))));
  return tint;
}

function textOf(value, field) {
  if (field.isChance) {
    return formatChance(value);
  }
  if (field.estimate) {
    return formatEstimate(value, field.estimate);
  }
  return field.reported ? formatReported(value, field.reported) : formatValue(value, field);
}

function distance(value, { reference, signed, percent }) {
  if (signed && percent) {
    return Math.log2(1 + value);
  }
  return reference > 0 && value > 0 ? Math.log2(value / reference) : Math.sign(value - reference);
}
