import { shortenAll } from "#page/drawing/names.js";
import { isNarrow, plain } from "#page/drawing/plot.js";

const MARGIN = { l: 60, r: 14, t: 8, b: 56 };
const HEADING_HEIGHT = 24;
const TICKS_HEIGHT = 28;
const SECOND_LINE_HEIGHT = 12;
const ROWS_BETWEEN_TITLES = 4;
const TALL = 600;
const TOP_TICKS_HEIGHT = 24;
const LETTER_WIDTH = 7;

const suffix = (i) => (i === 0 ? "" : i + 1);

/** The axes that put a trace in a panel. */
export const panelAxes = (i) => ({ xaxis: `x${suffix(i)}`, yaxis: `y${suffix(i)}` });

/** Plotly's layout for one chart. `height` is that of the area inside the axes, and `legend` what is needed above it. */
export function onePanel({ xAxis, yAxis, height, legend = 0 }) {
  const topTicks = height > TALL && xAxis.tickangle === 0 ? TOP_TICKS_HEIGHT : 0;
  const margin = { ...MARGIN, t: MARGIN.t + legend + topTicks };
  const layout = {
    margin,
    height: height + margin.t + margin.b,
    xaxis: xAxis,
    yaxis: withTitleFitted(yAxis, height + margin.b),
    legend: { y: 1 + topTicks / height },
  };

  // A tall chart repeats its scale on top, since its foot is off the screen.
  const repeated = { ...xAxis, title: undefined, overlaying: "x", matches: "x", side: "top", showgrid: false, showline: false, automargin: false };
  return topTicks > 0 ? { ...layout, xaxis2: repeated } : layout;
}

/** Breaks an upright title that is longer than its chart at the space nearest its middle. */
function withTitleFitted(axis, height) {
  const text = axis.title?.text ?? "";
  const middle = text.indexOf(" ", text.length / 2 - 4);
  const isTooLong = axis.automargin && text.length * LETTER_WIDTH > height && middle > 0;
  return isTooLong ? { ...axis, title: { ...axis.title, text: `${text.slice(0, middle)}<br>${text.slice(middle + 1)}` } } : axis;
}

/** The layout for a small chart under each heading, in as many columns as fit. `xAxis` and `yAxis` take a panel's number. */
export function panels(card, headings, { xAxis, yAxis, height, minWidth, shareY = false, legend = 0 }) {
  const margin = { ...MARGIN, t: MARGIN.t + legend };
  const gap = shareY ? 20 : isNarrow(card) ? 36 : 44;
  const room = card.width - margin.l - margin.r;
  const rows = Math.ceil(headings.length / Math.max(1, Math.floor((room + gap) / (minWidth + gap))));
  const columns = Math.ceil(headings.length / rows);
  const width = (room - gap * (columns - 1)) / columns;
  const ticksHeight = TICKS_HEIGHT + (xAxis(0).type === "date" && xAxis(0).tickformat !== "%b" ? SECOND_LINE_HEIGHT : 0);
  const rowHeight = HEADING_HEIGHT + height + ticksHeight;
  const total = rows * rowHeight - ticksHeight;
  const layout = { margin, height: total + margin.t + margin.b, annotations: [] };

  const shortened = shortenAll(headings, Math.floor((width + margin.r) / LETTER_WIDTH));
  for (const [i, heading] of shortened.entries()) {
    const [row, column] = [Math.floor(i / columns), i % columns];
    const left = (column * (width + gap)) / room;
    const top = 1 - (row * rowHeight + HEADING_HEIGHT) / total;
    const x = { ...xAxis(i), domain: [left, Math.min(1, left + width / room)], anchor: panelAxes(i).yaxis };
    const y = { ...yAxis(i), domain: [Math.max(0, top - height / total), top], anchor: panelAxes(i).xaxis };

    // Titles stand only at the edges. One that is wider than its panel stands once, in the middle of the last row.
    const middleOfLastRow = (rows - 1) * columns + Math.floor(((headings.length - 1) % columns) / 2);
    const hasXTitle = x.title.text.length * LETTER_WIDTH < width + gap ? i + columns >= headings.length : i === middleOfLastRow;
    const hasYTitle = column === 0 && (rows > ROWS_BETWEEN_TITLES ? row % ROWS_BETWEEN_TITLES === 1 : row === Math.floor((rows - 1) / 2));
    layout[`xaxis${suffix(i)}`] = { ...x, title: hasXTitle ? x.title : undefined, automargin: x.automargin && row === rows - 1 };
    layout[`yaxis${suffix(i)}`] = {
      ...y,
      title: hasYTitle ? y.title : undefined,
      automargin: y.automargin && column === 0,
      ...(shareY && { showticklabels: column === 0, matches: i > 0 ? "y" : undefined }),
    };

    const text = `<b>${plain(heading)}</b>`;
    layout.annotations.push({ text, xref: "paper", yref: "paper", x: left, y: top, xanchor: "left", yanchor: "bottom", showarrow: false });
  }
  return layout;
}
