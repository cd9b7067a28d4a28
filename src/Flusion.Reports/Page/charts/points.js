import { isPresent } from "#page/data/lists.js";
import { plain } from "#page/drawing/plot.js";

const MANY_POINTS = 300;

/** Scatter charts and intervals: a point for each row, with whiskers if there are bounds. */
export function traces(rows, style, chart) {
  const { label, kind } = chart.view;
  const crowded = rows.length > MANY_POINTS;
  return [
    {
      ...chart.points(rows, { apart: kind === "intervals" }),
      ...whiskers(rows, chart, style.colour),
      mode: label === null || style.faint ? "markers" : "markers+text",
      text: label === null ? undefined : rows.map((row) => plain(row[label] ?? "")),
      textposition: "top center",
      textfont: { size: 11 },
      marker: { color: style.colour, symbol: style.symbol, size: crowded ? 4 : style.faint ? 5.5 : 8, opacity: crowded ? 0.45 : 1 },
    },
  ];
}

export function whiskers(rows, { view, value }, colour) {
  if (view.lower === null) {
    return {};
  }
  const distances = (column, sign) => rows.map((row) => (isPresent(row[column]) ? sign * (row[column] - value.at(row)) : null));
  const bars = { array: distances(view.upper, 1), arrayminus: distances(view.lower, -1), color: colour, thickness: 1.8, width: 3 };
  return { [`error_${value.name}`]: bars };
}
