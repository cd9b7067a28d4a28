import { dimension } from "#page/charts/dimension.js";
import { distinct, groupBy, isPresent } from "#page/data/lists.js";
import { say } from "#page/data/words.js";
import { formatValue, humanise } from "#page/drawing/format.js";
import { hover } from "#page/drawing/plot.js";

const SHARE_OF_CATEGORY = 0.76;

const labelled = (label, value) => say("labelled", { label, value });

/** What every kind of chart needs to place and label the rows of a ChartView. */
export function placement(card, view, table, seriesNames, panelCount) {
  const horizontal = table.typeOf(view.y.column) === "text";
  const categorical = !["lines", "scatter"].includes(view.kind);
  const boundColumns = view.kind === "boxes" ? ["p05", "p95"] : [view.lower, view.upper].filter(isPresent);
  const isValue = (name) => view.kind !== "heatMap" && name === (horizontal ? "x" : "y");
  const [x, y] = ["x", "y"].map((name) => dimension(card, name, view[name], table, isValue(name) ? { boundColumns } : { categorical }));
  const [category, value] = horizontal ? [y, x] : [x, y];

  // Series stand side by side only if they meet in a category; otherwise they merely colour it.
  const cells = groupBy(table.rows, (row) => `${row[view.panels]} ${category.at(row)}`);
  const meet = view.series !== null && [...cells.values()].some((rows) => rows.length > 1);
  const slots = meet && ["bars", "boxes", "intervals"].includes(view.kind) ? seriesNames.length : 1;
  const offset = (row) => ((seriesNames.indexOf(String(row[view.series] ?? "–")) + 0.5) / slots - 0.5) * SHARE_OF_CATEGORY;

  const points = (rows, { apart = false } = {}) => ({
    [category.name]: rows.map((row) => (apart && slots > 1 && category.labels ? category.at(row) + offset(row) : category.at(row))),
    [value.name]: rows.map(value.at),
    hovertext: rows.map((row) => hoverOf(row, view, table, category, value)),
  });
  return { card, view, x, y, category, value, horizontal, slots, panelCount, points };
}

function hoverOf(row, view, table, category, value) {
  const names = [view.series, view.label].map((column) => row[column]).filter(isPresent);
  const lines = distinct([...names, category.name === "y" ? category.textOf(row) : labelled(category.title, category.textOf(row))]);
  lines.push(labelled(value.title, value.textOf(row) + (view.kind === "boxes" ? " (median)" : "")));
  if (isPresent(row[view.lower])) {
    lines.push(`From ${formatValue(row[view.lower], value.field)} to ${formatValue(row[view.upper], value.field)}`);
  }
  if (view.colour) {
    lines.push(`${table.titleOf(view.colour)}: ${formatValue(row[view.colour.column], view.colour)}`);
  }
  if (view.detail !== null) {
    lines.push(`${humanise(view.detail)}: ${row[view.detail]}`);
  }
  if (view.panels !== null) {
    lines.push(`${humanise(view.panels)}: ${row[view.panels]}`);
  }
  return hover(...lines);
}
