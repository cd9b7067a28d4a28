import { translucent } from "#page/drawing/colours.js";
import { formatValue } from "#page/drawing/format.js";
import { plain } from "#page/drawing/plot.js";

/** Draws the rows of BoxSummary. Plotly's own hover labels would call the whiskers fences, so the mean carries ours. */
export function traces(rows, style, chart) {
  const column = (name) => rows.map((row) => row[name]);
  const text = (value) => formatValue(value, chart.value.field);
  const points = chart.points(rows, { apart: true });
  const box = {
    type: "box",
    orientation: chart.horizontal ? "h" : "v",
    [chart.category.name]: points[chart.category.name],
    lowerfence: column("p05"),
    q1: column("p25"),
    median: points[chart.value.name],
    q3: column("p75"),
    upperfence: column("p95"),
    width: 0.66 / chart.slots,
    line: { color: style.colour, width: 1.4 },
    fillcolor: translucent(style.colour, 0.22),
  };
  const details = (row) => [
    `Middle half: ${text(row.p25)} to ${text(row.p75)}`,
    `Middle 90%: ${text(row.p05)} to ${text(row.p95)}`,
    `Mean of ${formatValue(row.box_count, { decimals: 0 })}: ${text(row.box_mean)}`,
  ];
  const means = {
    ...points,
    [chart.value.name]: column("box_mean"),
    hovertext: rows.map((row, i) => [points.hovertext[i], ...details(row).map(plain)].join("<br>")),
    mode: "markers",
    marker: { color: style.colour, symbol: "diamond", size: 6 },
  };
  return [box, means];
}
