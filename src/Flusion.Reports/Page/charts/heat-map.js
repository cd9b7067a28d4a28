import { distinct, extent } from "#page/data/lists.js";
import { asColourScale, INK, PALE_DIVERGING, PALE_SEQUENTIAL } from "#page/drawing/colours.js";
import { formatValue } from "#page/drawing/format.js";
import { colourBar } from "#page/drawing/plot.js";

const CELL_WIDTH_FOR_TEXT = 44;
const LABELS_WIDTH = 180;

const scaled = (value, field) => (field.log ? (value > 0 ? Math.log2(value) : null) : value);

export function traces(rows, _style, chart) {
  const { x, y, view } = chart;
  const field = { ...view.colour, decimals: view.colour.decimals ?? (view.colour.percent ? 0 : 2) };
  const [xs, ys] = [x, y].map((dimension) => distinct(rows.map(dimension.at)).sort((left, right) => (left < right ? -1 : 1)));
  const [z, text, hovertext] = [null, "", ""].map((blank) => ys.map(() => xs.map(() => blank)));
  const labels = chart.points(rows).hovertext;
  for (const [i, row] of rows.entries()) {
    const [line, column] = [ys.indexOf(y.at(row)), xs.indexOf(x.at(row))];
    z[line][column] = scaled(row[field.column], field);
    text[line][column] = z[line][column] === null ? "" : formatValue(row[field.column], field);
    hovertext[line][column] = labels[i];
  }
  const hasRoom = (chart.card.width - LABELS_WIDTH) / chart.panelCount / xs.length > CELL_WIDTH_FOR_TEXT;
  const numbers = hasRoom ? { text, texttemplate: "%{text}", textfont: { size: 11, color: INK } } : {};
  return [{ type: "heatmap", x: xs, y: ys, z, hovertext, hoverongaps: false, xgap: 1, ygap: 1, coloraxis: "coloraxis", ...numbers }];
}

/** One scale of colours for all panels: diverging around the field's reference if it has one. */
export function colourAxis(card, field, title, values) {
  const [least, greatest] = extent(values.map((value) => scaled(value, field)));
  let low = field.min === null ? least : Math.max(least, scaled(field.min, field));
  let high = field.max === null ? greatest : Math.min(greatest, scaled(field.max, field));
  if (field.reference !== null) {
    const middle = scaled(field.reference, field);
    const reach = Math.max(high - middle, middle - low, 0) || 1;
    [low, high] = [middle - reach, middle + reach];
  }
  const tickvals = [0, 0.25, 0.5, 0.75, 1].map((share) => low + share * (high - low));
  const ticks = field.log ? { tickvals, ticktext: tickvals.map((tick) => Number((2 ** tick).toPrecision(2))) } : { nticks: 6 };
  return {
    cmin: low,
    cmax: high,
    colorscale: asColourScale(field.reference === null ? PALE_SEQUENTIAL : PALE_DIVERGING),
    colorbar: colourBar(card, title, { tickformat: field.percent ? ".0%" : "", ...ticks }),
  };
}
