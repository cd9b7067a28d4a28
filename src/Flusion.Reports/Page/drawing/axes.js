import { DAY } from "#page/data/dates.js";
import { FAINT, GRID, INK, MUTED } from "#page/drawing/colours.js";
import { formatValue } from "#page/drawing/format.js";
import { shortenAll } from "#page/drawing/names.js";
import { isNarrow, plain } from "#page/drawing/plot.js";

export function axis(title, { standoff = 10, ...settings } = {}) {
  return {
    title: { text: plain(title), font: { size: 12, color: MUTED }, standoff },
    tickfont: { size: 11, color: MUTED },
    tickangle: 0,
    gridcolor: GRID,
    linecolor: FAINT,
    zeroline: false,
    fixedrange: true,
    automargin: true,
    exponentformat: "none",
    separatethousands: true,
    ...settings,
  };
}

export function dateAxis(title, settings = {}) {
  const tickformatstops = [
    { dtickrange: [null, 27 * DAY], value: "%-d %b" },
    { dtickrange: [27 * DAY, "M11"], value: "%b\n%Y" },
    { dtickrange: ["M12", null], value: "%Y" },
  ];
  const format = settings.tickformat ? {} : { tickformatstops };
  return axis(title, { type: "date", showgrid: false, showline: true, ticks: "outside", tickcolor: FAINT, ...format, ...settings });
}

/** An axis with the positions 0, 1, 2 … named by labels, so that names which look like numbers or dates stay names. */
export function categoryAxis(card, title, labels, { vertical, every = 1, longest = isNarrow(card) ? 20 : 48 }) {
  const shortened = shortenAll(labels, longest);
  const tickvals = [...labels.keys()].filter((position) => position % every === 0);
  return axis(title, {
    type: "linear",
    standoff: vertical ? 8 : 20,
    range: vertical ? [labels.length - 0.5, -0.5] : [-0.5, labels.length - 0.5],
    tickvals,
    ticktext: tickvals.map((position) => plain(shortened[position])),
    tickfont: { size: isNarrow(card) ? 10 : 11.5, color: INK },
    tickangle: "auto",
    showgrid: false,
    ticks: "outside",
    ticklen: 4,
    tickcolor: "#fff",
  });
}

/** The height of a chart with a row for each of so many names. */
export const rowsHeight = (count) => Math.max(80, count * (count > 24 ? 17 : 25));

/** Plotly labels the steps between powers of ten with bare digits, which readers take for values. */
export function logTicks(least, greatest, { sparse = false } = {}) {
  const decades = Math.log10(greatest / least);
  if (!(decades >= 0.5 && Number.isFinite(decades))) {
    return {};
  }
  const crowding = decades * (sparse ? 2 : 1);
  const steps = crowding > 3 ? [1] : crowding > 1.2 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  const tickvals = [];
  for (let power = Math.floor(Math.log10(least)); power <= Math.ceil(Math.log10(greatest)); power++) {
    tickvals.push(...steps.map((step) => step * 10 ** power));
  }
  return { tickvals, ticktext: tickvals.map((tick) => formatValue(tick)) };
}
