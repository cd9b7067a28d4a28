// Draws a ChartView. What differs between kinds of chart is in the folder "charts".
import * as bars from "#page/charts/bars.js";
import * as boxes from "#page/charts/boxes.js";
import * as heatMap from "#page/charts/heat-map.js";
import * as lines from "#page/charts/lines.js";
import { placement } from "#page/charts/placement.js";
import * as points from "#page/charts/points.js";
import { distinct, groupBy } from "#page/data/lists.js";
import { chosenRows } from "#page/data/table.js";
import { rowsHeight } from "#page/drawing/axes.js";
import { FAINT, INK, MAIN, MOST_COLOURS, MUTED, stylesFor } from "#page/drawing/colours.js";
import { onePanel, panelAxes, panels } from "#page/drawing/panels.js";
import { COLOUR_BAR_HEIGHT, isNarrow, legendHeight, plain } from "#page/drawing/plot.js";

const KINDS = { lines, bars, stackedBars: bars, boxes, scatter: points, intervals: points, heatMap };
const COLOURED_AT_FIRST = 4;
const MOST_BESIDE_HIGHLIGHTS = 6;

export async function draw(card, view) {
  const table = await chosenRows(card, view);
  const nameIn = (column) => (row) => (column === null ? null : String(row[column] ?? "–"));
  const styles = seriesStyles(card, view, distinct(table.rows.map(nameIn(view.series))));
  const byPanel = groupBy(table.rows, nameIn(view.panels));
  const chart = placement(card, view, table, [...styles.keys()], byPanel.size);

  // A series that only colours its own category is already named on the axis.
  const named = view.series === chart.category.field.column ? [] : [...styles.keys()].filter((name) => name !== null && !styles.get(name).faint);
  const unlisted = new Set(named);
  const foremost = [view.observed, ...view.highlight];
  // Faint series lie at the back and the first highlight in front. Bars keep their order, which is also their position.
  const layerOf = (name) => (chart.slots > 1 ? 0 : styles.get(name).faint ? -1 : foremost.toReversed().indexOf(name) + 1);
  const traces = [...byPanel.values()].flatMap((rows, panel) =>
    [...groupBy(rows, nameIn(view.series))]
      .sort(([left], [right]) => layerOf(left) - layerOf(right))
      .flatMap(([name, own]) =>
        KINDS[view.kind].traces(own, styles.get(name), chart).map((trace) => ({
          ...trace,
          ...panelAxes(panel),
          name: plain(name ?? ""),
          legendgroup: plain(name ?? ""),
          legendrank: [...foremost, ...named].indexOf(name) + 1,
          showlegend: Boolean(trace.hovertext) && unlisted.delete(name),
        })),
      ),
  );

  const layout = layoutOf(chart, [...byPanel.keys()], named);
  if (view.colour) {
    const values = table.rows.map((row) => row[view.colour.column]);
    layout.coloraxis = heatMap.colourAxis(card, view.colour, table.titleOf(view.colour), values);
    layout.coloraxis.colorbar.y = layout.legend?.y ?? 1;
  }
  if (view.kind === "boxes") {
    card.remark("A box holds the middle half and its whiskers the middle 90%. The line is the median and the diamond the mean.");
  }
  await card.plot(traces, layout);
}

/** A colour for each series or, where they are too many to tell apart, for those that the reader chooses. */
function seriesStyles(card, view, names) {
  if (view.series === null) {
    return new Map([[null, { colour: MAIN, symbol: "circle" }]]);
  }
  const rivals = names.filter((name) => name !== view.observed);
  const canFade = view.kind !== "stackedBars" && rivals.length > (view.highlight.length > 0 ? MOST_BESIDE_HIGHLIGHTS : MOST_COLOURS);
  const atFirst = view.highlight.length > 0 ? view.highlight : rivals.slice(0, COLOURED_AT_FIRST);
  const options = rivals.toSorted((left, right) => left.localeCompare(right, "en", { numeric: true }));
  const chosen = canFade ? card.chooseMany(`${view.section}.coloured-${view.series}`, "In colour", options, atFirst) : rivals;
  const styles = stylesFor(distinct([...view.highlight, ...rivals]).filter((name) => chosen.includes(name)));
  styles.set(view.observed, { colour: INK, symbol: "circle" });
  const faint = { colour: ["lines", "scatter"].includes(view.kind) ? FAINT : "#8795a1", symbol: "circle", faint: true };
  return new Map(names.map((name) => [name, styles.get(name) ?? faint]));
}

function layoutOf({ card, view, x, y, slots }, headings, named) {
  const usualHeight = headings.length > 1 ? 220 : isNarrow(card) ? 250 : 310;
  const height = y.labels ? Math.max(rowsHeight(y.labels.length), 12 * slots * y.labels.length) : usualHeight;
  const legend = view.colour ? COLOUR_BAR_HEIGHT : legendHeight(card, named, y.labels ? 160 : 70);
  const xAxis = (i) => ({ ...x.axis(), matches: i > 0 && !(view.freeScales && y.labels) ? "x" : undefined });
  const minWidth = y.labels ? 300 : x.isLong ? 480 : 230;
  const shareY = Boolean(y.labels) || !view.freeScales;
  return {
    ...(view.panels === null
      ? onePanel({ xAxis: xAxis(0), yAxis: y.axis(), height, legend })
      : panels(card, headings, { xAxis, yAxis: y.axis, height, legend, shareY, minWidth })),
    shapes: headings.flatMap((_, panel) => referenceLines(x, y, view.diagonal, panelAxes(panel))),
    barmode: slots === 1 ? "relative" : "group",
    bargap: 0.28,
  };
}

function referenceLines(x, y, diagonal, { xaxis, yaxis }) {
  const line = { type: "line", xref: xaxis, yref: yaxis, line: { color: MUTED, width: 1, dash: "dash" } };
  const [upright, level] = [x.field.reference, y.field.reference];
  return [
    level !== null && { ...line, xref: `${xaxis} domain`, x0: 0, x1: 1, y0: level, y1: level },
    upright !== null && { ...line, yref: `${yaxis} domain`, y0: 0, y1: 1, x0: upright, x1: upright },
    diagonal && { ...line, x0: x.ends[0], x1: x.ends[1], y0: x.ends[0], y1: x.ends[1] },
  ].filter(Boolean);
}
