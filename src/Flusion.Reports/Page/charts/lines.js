import { isPresent } from "#page/data/lists.js";
import { translucent } from "#page/drawing/colours.js";
import { plain } from "#page/drawing/plot.js";

const MOST_MARKERS = 40;
const LABEL_POSITIONS = ["top center", "bottom center"];

export function traces(rows, style, chart) {
  const { view } = chart;
  const isMark = (row) => view.label !== null && isPresent(row[view.label]) && row[view.label] !== "";
  const inOrder = rows.toSorted((left, right) => (chart.x.at(left) < chart.x.at(right) ? -1 : 1));
  const [points, marks] = [inOrder.filter((row) => !isMark(row)), inOrder.filter(isMark)];
  const line = {
    ...chart.points(points),
    mode: points.length === 1 || (!style.faint && points.length <= MOST_MARKERS) ? "lines+markers" : "lines",
    line: { color: style.colour, width: style.faint ? 1 : 2 },
    marker: { size: 5.5, symbol: style.symbol },
  };
  const marked = {
    ...chart.points(marks),
    mode: "markers+text",
    text: marks.map((row) => plain(row[view.label])),
    textposition: marks.map((_, i) => LABEL_POSITIONS[i % 2]),
    textfont: { size: 11 },
    cliponaxis: false,
    marker: { size: 11, symbol: style.symbol, color: style.colour, line: { color: "#fff", width: 1.5 } },
  };
  return [view.lower !== null && !style.faint && band(points, style, chart), points.length > 0 && line, marks.length > 0 && marked].filter(Boolean);
}

function band(points, style, { view, x }) {
  const bounded = points.filter((row) => isPresent(row[view.lower]) && isPresent(row[view.upper]));
  const back = bounded.toReversed();
  return {
    x: [...bounded, ...back].map(x.at),
    y: [...bounded.map((row) => row[view.lower]), ...back.map((row) => row[view.upper])],
    mode: "lines",
    fill: "toself",
    fillcolor: translucent(style.colour, 0.16),
    line: { width: 0 },
  };
}
