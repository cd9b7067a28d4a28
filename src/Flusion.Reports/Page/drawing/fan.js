// The traces of a fan chart. Each carries `meta.role`, by which tests find what was drawn.
import { addDays, daysBetween } from "#page/data/dates.js";
import { bounds, isHub, levels, median, newestRound } from "#page/data/forecasts.js";
import { extent, isPresent } from "#page/data/lists.js";
import { period } from "#page/data/periods.js";
import { say } from "#page/data/words.js";
import { axis, dateAxis } from "#page/drawing/axes.js";
import { INK, translucent } from "#page/drawing/colours.js";
import { withoutDoubts } from "#page/drawing/doubts.js";
import { formatEstimate, formatReported, formatWidth } from "#page/drawing/format.js";
import { panelAxes } from "#page/drawing/panels.js";
import { hover, plain } from "#page/drawing/plot.js";

export const USUAL_INTERVALS = [50, 95];

const QUANTILE_COLUMNS = levels.map((level) => `q${level}`);
const HUB_COLUMNS = ["location", "location_name", "series", "reference_date", "horizon", "date", "value", ...QUANTILE_COLUMNS];
const TABLE_COLUMNS = ["series", "kind", "data_up_to", "steps_ahead", "date", "value", ...QUANTILE_COLUMNS];
export const COLUMNS = isHub ? HUB_COLUMNS : TABLE_COLUMNS;

const MOST_STRETCH = 1.3;
const BAND_OPACITY = 0.16;
const MANY_POINTS = 40;

// A forecast with more steps than this is a long one. Its points get no markers, and it is set beside whole earlier years.
const MANY_STEPS = 12;

// Far ahead, the top of a 95% range can be many times any value, and would flatten all else.
const MOST_STRETCH_BY_BAND = 2.5;

export const isLong = (forecasts) =>
  forecasts.filter((forecast) => forecast.date > forecast.round.cutoff).length > (period.name === "Month" ? MANY_STEPS / 2 : MANY_STEPS);

export function describe(forecast, widths = USUAL_INTERVALS) {
  const text = (value) => formatEstimate(value, forecast.format);
  const range = (width) => say("labelled", { label: formatWidth(width), value: rangeInWords(bounds(forecast, width), forecast.format) });
  return [say("labelled", { label: say("median"), value: text(median(forecast)) }), ...widths.map(range)];
}

export const rangeInWords = ([lower, upper], format) => say("range", { lower: formatEstimate(lower, format), upper: formatEstimate(upper, format) });

export const rangeName = (width) => say("range-of", { width: formatWidth(width) });

/** A band for each interval, the widest first, and then the median. With `hasKey`, the legend names the bands too. */
export function forecastTraces(forecasts, { colour, symbol = "circle", widths = USUAL_INTERVALS, small = false, hasKey = false }) {
  if (forecasts.length === 0) {
    return [];
  }
  const { model, place } = forecasts[0];
  const name = isHub ? model : say("forecast");
  const bands = widths
    .toSorted((left, right) => right - left)
    .map((width) => ({ ...band(forecasts, width, colour), ...(hasKey && { name: rangeName(width), legendrank: 1100 + width }) }));
  const middle = {
    x: forecasts.map((forecast) => forecast.date),
    y: forecasts.map(median),
    mode: (small && forecasts.length > 1) || forecasts.length > 2 * MANY_STEPS ? "lines" : "lines+markers",
    line: { color: colour, width: 2 },
    marker: { size: 6, symbol },
    name: plain(name),
    hovertext: forecasts.map((forecast) => hover(small ? place.name : name, period.long(forecast.date), ...describe(forecast, widths))),
    meta: { role: "median", model },
  };
  return hasKey ? [...bands, middle] : [...bands, middle].map((trace) => ({ ...trace, legendgroup: plain(model) }));
}

function band(forecasts, width, colour) {
  const complete = forecasts.filter((forecast) => bounds(forecast, width).every(isPresent));
  const dates = complete.map((forecast) => forecast.date);
  const [lower, upper] = [0, 1].map((side) => complete.map((forecast) => bounds(forecast, width)[side]));
  const shade = translucent(colour, width > 50 ? BAND_OPACITY : 2 * BAND_OPACITY);
  return {
    x: [...dates, ...dates.toReversed()],
    y: [...lower, ...upper.toReversed()],
    mode: "lines",
    // A single date has no area to fill.
    ...(complete.length === 1 ? { line: { width: 14, color: shade } } : { fill: "toself", fillcolor: shade, line: { width: 0 } }),
    meta: { role: "band", model: forecasts[0].model, width },
  };
}

export function observedTrace(points, name, { role = "known", small = false, format = {}, ...style } = {}) {
  return {
    x: points.map((point) => point.date),
    y: points.map((point) => point.value),
    mode: "lines+markers",
    line: { color: INK, width: 1.5 },
    marker: { color: INK, size: small || points.length > MANY_POINTS ? 3.5 : 6 },
    name: plain(name),
    hovertext: points.map((point) =>
      hover(name, say("labelled", { label: period.long(point.observedOn ?? point.date), value: formatReported(point.value, format) })),
    ),
    meta: { role },
    ...style,
  };
}

/**
 * The reported values up to a forecast. Those that it estimates anew are still incomplete, so they are hollow and off the line, where they
 * would look like a fall. A faint line leads from the last complete value into the forecast.
 */
export function reportedTraces(data, points, forecasts, { colour, small = false }) {
  const { format } = data;
  const isIncomplete = (point) => forecasts.some((forecast) => forecast.date === point.date);
  const complete = points.filter((point) => !isIncomplete(point));
  const incomplete = points.filter((point) => isIncomplete(point) && isPresent(point.value));
  const marker = { color: "#fff", size: small ? 3.5 : 6, line: { color: INK, width: 1.2 } };
  const last = withoutDoubts(complete, data).findLast((point) => isPresent(point.value));
  const ends = last && forecasts.length > 0 ? [last, { date: forecasts[0].date, value: median(forecasts[0]) }] : [];
  return [
    { x: ends.map((end) => end.date), y: ends.map((end) => end.value), mode: "lines", line: { color: colour, width: 1.2, dash: "2px,2px" } },
    observedTrace(complete, say("reported"), { format, small, legendrank: 1 }),
    observedTrace(incomplete, data.hasRelease(newestRound) ? say("reported-so-far") : "Reported by now", {
      role: "incomplete",
      format,
      mode: "markers",
      marker,
      legendrank: 2,
    }),
  ].filter((trace) => trace.x.length > 0);
}

export const within = (points, [from, to]) => points.filter((point) => point.date >= from && point.date <= to);

/** From some periods before a round to just past the last of its forecasts. */
export function datesAround(round, forecasts, before) {
  const last = [round.date, ...forecasts.map((forecast) => forecast.date)].sort().at(-1);
  const margin = Math.ceil(0.35 * period.days);
  return [addDays(round.cutoff, -Math.round(period.days * before) - margin), addDays(last, margin)];
}

/** How many periods to show before a forecast: the usual number, or for a long forecast as many as it has. */
export const periodsBefore = (forecasts, usual) =>
  Math.max(usual, isLong(forecasts) ? forecasts.filter((each) => each.date > each.round.cutoff).length : 0);

export const valuesOf = (points, forecasts, widths) => [
  ...points.map((point) => point.value),
  ...forecasts.flatMap((forecast) => [median(forecast), ...widths.flatMap((width) => bounds(forecast, width))]),
];

/**
 * A scale from zero that holds the data and the bands. `others`, such as past seasons, may stretch it only so far that these stay legible,
 * and `limits` somewhat further. Beside a long forecast, earlier years are shown whole, and the wide band may leave the chart.
 */
export function valueRange(points, forecasts, { widths = USUAL_INTERVALS, others = [], limits = [] } = {}) {
  const [least, greatest] = extent([0, ...valuesOf(points, forecasts, widths)]);
  const [, highestOther] = extent([0, ...others.map((point) => point.value)]);
  let top = Math.min(Math.max(greatest, highestOther), MOST_STRETCH * greatest || Infinity);
  if (isLong(forecasts)) {
    const [, likely] = extent([0, ...valuesOf(points, forecasts, [50])]);
    top = Math.min(Math.max(greatest, highestOther), MOST_STRETCH_BY_BAND * likely || Infinity);
  }
  const [, highest] = extent([top, ...limits.filter((limit) => limit <= MOST_STRETCH_BY_BAND * top)]);
  return [least, highest * 1.06 || 1];
}

export function valueAxis(target, settings) {
  const percent = { 1: { tickformat: ".2~%" }, 100: { ticksuffix: "%" } };
  return axis(target.unit, { ...percent[target.format.hundredPercent], ...settings });
}

/** An axis of dates for a small chart, which has room for little more than the months. */
export function smallDateAxis(range, settings = {}) {
  const months = daysBetween(...range) / 30.4;
  const every = [1, 2, 3, 4, 6].find((count) => months / count <= 4);
  const ticks = every ? { dtick: `M${every}`, tickformat: "%b", ...(period.name === "Month" && monthEnds) } : { dtick: "M12", tickformat: "%Y" };
  return dateAxis(period.title, { range, ...(months < 2.5 ? { nticks: 3, tickformat: "%-d %b" } : ticks), ...settings });
}

// A month is dated by its last day, so its tick stands there too. Plotly counts months from the 28th without slipping.
const monthEnds = { tick0: "2000-01-28" };

/** An axis of dates for a large chart. */
export function largeDateAxis(range, nticks) {
  const months = Math.ceil((Date.parse(range[1]) - Date.parse(range[0])) / (30.4 * 86_400_000) / nticks);
  const ticks = period.name === "Month" ? { ...monthEnds, dtick: `M${months}`, tickformat: "%b\n%Y" } : { nticks };
  return dateAxis(period.title, { range, ...ticks });
}

/** Rows under COLUMNS. `observed` has the points of each named series. */
export function csvRows({ code, name }, observed, forecasts) {
  const names = isHub ? [code, name] : [name];
  const pointRow = (series, point) => [...names, series, null, null, point.observedOn ?? point.date, point.value, ...levels.map(() => null)];
  const pointRows = ([series, points]) => points.filter((point) => isPresent(point.value)).map((point) => pointRow(series, point));
  return [
    ...Object.entries(observed).flatMap(pointRows),
    ...forecasts.map((each) => [...names, each.model, each.round.date, each.horizon, each.date, median(each), ...each.values]),
  ];
}

/** Puts traces into a panel. The legend lists those whose name is still in `unlisted`, and takes the name out. */
export const inPanel = (traces, panel, unlisted = new Set()) =>
  traces.map((trace) => ({
    legendgroup: trace.name,
    ...trace,
    ...panelAxes(panel),
    showlegend: trace.x.length > 0 && unlisted.delete(trace.name),
  }));

/** The names of those traces that have something to show. */
export const namesOf = (traces) => new Set(traces.flatMap((trace) => (trace.name && trace.x.length > 0 ? [trace.name] : [])));
