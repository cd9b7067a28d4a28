import { whiskers } from "#page/charts/points.js";
import { INK } from "#page/drawing/colours.js";

export function traces(rows, style, chart) {
  const bars = { type: "bar", orientation: chart.horizontal ? "h" : "v", marker: { color: style.colour } };
  return [{ ...chart.points(rows), ...whiskers(rows, chart, INK), ...bars }];
}
