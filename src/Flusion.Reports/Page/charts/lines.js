import { isPresent } from "#page/data/lists.js";
import { MARKED, translucent } from "#page/drawing/colours.js";
import { plain } from "#page/drawing/plot.js";

const MOST_MARKERS = 40;
const MANY_POINTS = 80;
const CLOSE_SHARE = 14;

export function traces(rows, style, chart) {
  const { view } = chart;
  const isMark = (row) => view.label !== null && isPresent(row[view.label]) && row[view.label] !== "";
  const inOrder = rows.toSorted((left, right) => (chart.x.at(left) < chart.x.at(right) ? -1 : 1));
  const [points, marks] = [inOrder.filter((row) => !isMark(row)), inOrder.filter(isMark)];
  const line = {
    ...chart.points(points),
    mode: points.length === 1 || (!style.faint && points.length <= MOST_MARKERS) ? "lines+markers" : "lines",
    line: { color: style.colour, width: style.faint ? 1 : points.length > MANY_POINTS ? 1.2 : 2 },
    marker: { size: 5.5, symbol: style.symbol },
  };
  const marked = {
    ...chart.points(marks),
    mode: "markers+text",
    text: marks.map((row) => plain(row[view.label])),
    textposition: labelPositions(marks, points, chart),
    textfont: { size: 11 },
    cliponaxis: false,
    marker: { size: 11, symbol: style.symbol, color: view.series === null ? MARKED : style.colour, line: { color: "#fff", width: 1.5 } },
  };
  return [view.lower !== null && !style.faint && band(points, style, chart), points.length > 0 && line, marks.length > 0 && marked].filter(Boolean);
}

/** Each label goes on the side that the line leaves free, and on the opposite one if the mark before it is close. */
function labelPositions(marks, points, { x, y }) {
  let previous = { index: -Infinity, above: false };
  return marks.map((mark) => {
    const index = points.findIndex((point) => x.at(point) >= x.at(mark));
    const [before, after] = [points[index - 1], points[index + 1]].map((point) => y.at(point ?? mark));
    const above = !(previous.above && index - previous.index < points.length / CLOSE_SHARE);
    const rises = after > before;
    previous = { index, above };
    if (above && y.at(mark) >= Math.max(before, after)) {
      return "top center";
    }
    return `${above ? "top" : "bottom"} ${above === rises ? "left" : "right"}`;
  });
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
