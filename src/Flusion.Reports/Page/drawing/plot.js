import { BRIEF_MONTHS } from "#page/data/dates.js";
import { separators } from "#page/data/words.js";
import { FAINT, INK, MUTED } from "#page/drawing/colours.js";

const FONT = { family: getComputedStyle(document.body).fontFamily, size: 12, color: INK };
// Plotly takes the names of months from a locale, which the saved pictures use too.
const LOCALE = "page";
Plotly.register({ moduleType: "locale", name: LOCALE, dictionary: {}, format: { shortMonths: BRIEF_MONTHS } });
Plotly.setPlotConfig({ locale: LOCALE });

const SETTINGS = { displayModeBar: false, showTips: false };
const PRINTED_WIDTH = 680;
const PRINTED_HALF_WIDTH = 335;
const LARGEST_PRINTED_ZOOM = 0.78;

export const COLOUR_BAR_HEIGHT = 66;

/** Plotly reads tags and %{templates} in every label, so all text from the data passes through here. */
export const plain = (text) => String(text).replace(/[&<>%]/g, (letter) => `&#${letter.charCodeAt(0)};`);

/** A hover label: a bold line, then plain ones. */
export const hover = (heading, ...lines) => [`<b>${plain(heading)}</b>`, ...lines.map(plain)].join("<br>");

export const isNarrow = (card) => card.width < 520;

/** The height that a legend of these names needs above a chart. `indent` is the width left of the chart. */
export function legendHeight(card, names, indent = 70) {
  const widths = names.map((name) => 46 + 5.8 * String(name).length);
  const room = card.width - indent;
  const fitsOneRow = widths.reduce((sum, width) => sum + width, 0) < room;
  return names.length === 0 ? 0 : 10 + 20 * (fitsOneRow ? 1 : Math.ceil(names.length / Math.max(1, Math.floor(room / Math.max(...widths)))));
}

/** A key to colours that lies above the chart, where it takes no width from a phone. */
export function colourBar(card, title, settings) {
  return {
    orientation: "h",
    x: 1,
    xanchor: "right",
    y: 1,
    yanchor: "bottom",
    ypad: 9,
    lenmode: "pixels",
    len: Math.min(300, card.width - 70),
    thickness: 9,
    outlinewidth: 0,
    tickangle: 0,
    tickfont: { size: 10.5, color: MUTED },
    title: { text: plain(title), side: "top", font: { size: 11.5, color: MUTED } },
    ...settings,
  };
}

export function drawPlot(node, traces, layout) {
  node.style.setProperty("--print-zoom", Math.min(LARGEST_PRINTED_ZOOM, PRINTED_WIDTH / layout.width));
  node.style.setProperty("--print-zoom-half", Math.min(LARGEST_PRINTED_ZOOM, PRINTED_HALF_WIDTH / layout.width));
  const legend = { orientation: "h", x: 0, y: 1, yanchor: "bottom", font: { size: 11.5 }, traceorder: "normal", itemdoubleclick: false };
  const common = {
    font: FONT,
    separators,
    hovermode: "closest",
    hoverdistance: 40,
    hoverlabel: { bgcolor: "#fff", bordercolor: FAINT, font: FONT, align: "left" },
    dragmode: false,
    showlegend: traces.some((trace) => trace.showlegend),
  };
  // Plotly draws an axis only if a trace uses it.
  const all = layout.xaxis2?.overlaying ? [...traces, { x: [], y: [], xaxis: "x2" }] : traces;
  const complete = all.map((trace) => ({ hoverinfo: trace.hovertext ? "text" : "skip", showlegend: false, ...trace }));
  return Plotly.react(node, complete, { ...common, ...layout, legend: { ...legend, ...layout.legend } }, SETTINGS);
}
