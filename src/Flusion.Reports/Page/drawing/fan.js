// The traces of a fan chart. Each carries `meta.role`, by which tests find what was drawn.
import { addDays, longDate } from "#page/data/dates.js";
import { bounds, levels, median } from "#page/data/forecasts.js";
import { extent, isPresent } from "#page/data/lists.js";
import { FAINT, INK, translucent } from "#page/drawing/colours.js";
import { formatValue } from "#page/drawing/format.js";
import { panelAxes } from "#page/drawing/panels.js";
import { hover, plain } from "#page/drawing/plot.js";

export const USUAL_INTERVALS = [50, 90];
export const COLUMNS = ["location", "location_name", "series", "reference_date", "horizon", "date", "value", ...levels.map((level) => `q${level}`)];

const PAST_SEASONS = 5;
const MOST_STRETCH = 1.3;
const BAND_OPACITY = 0.2;

export function describe(forecast, widths = USUAL_INTERVALS) {
  const range = (width) => bounds(forecast, width).map((bound) => formatValue(bound));
  return [`Median: ${formatValue(median(forecast))}`, ...widths.map((width) => `${width}%: ${range(width).join(" to ")}`)];
}

/** A band for each interval, the widest first, and then the median. */
export function forecastTraces(forecasts, { colour, symbol = "circle", widths = USUAL_INTERVALS, small = false }) {
  if (forecasts.length === 0) {
    return [];
  }
  const { model, place } = forecasts[0];
  const bands = widths.toSorted((left, right) => right - left).map((width) => band(forecasts, width, colour));
  const middle = {
    x: forecasts.map((forecast) => forecast.date),
    y: forecasts.map(median),
    mode: small && forecasts.length > 1 ? "lines" : "lines+markers",
    line: { color: colour, width: 2 },
    marker: { size: 6, symbol },
    name: plain(model),
    hovertext: forecasts.map((forecast) => hover(small ? place.name : model, longDate(forecast.date), ...describe(forecast, widths))),
    meta: { role: "median", model },
  };
  return [...bands, middle].map((trace) => ({ ...trace, legendgroup: plain(model) }));
}

function band(forecasts, width, colour) {
  const complete = forecasts.filter((forecast) => bounds(forecast, width).every(isPresent));
  const dates = complete.map((forecast) => forecast.date);
  const [lower, upper] = [0, 1].map((side) => complete.map((forecast) => bounds(forecast, width)[side]));
  const shade = translucent(colour, BAND_OPACITY);
  return {
    x: [...dates, ...dates.toReversed()],
    y: [...lower, ...upper.toReversed()],
    mode: "lines",
    // A single date has no area to fill.
    ...(complete.length === 1 ? { line: { width: 14, color: shade } } : { fill: "toself", fillcolor: shade, line: { width: 0 } }),
    meta: { role: "band", model: forecasts[0].model, width },
  };
}

export function observedTrace(points, name, { role = "known", small = false, ...style } = {}) {
  return {
    x: points.map((point) => point.date),
    y: points.map((point) => point.value),
    mode: "lines+markers",
    line: { color: INK, width: 1.5 },
    marker: { color: INK, size: small ? 3.5 : 6 },
    name: plain(name),
    hovertext: points.map((point) => hover(name, `${longDate(point.observedOn ?? point.date)}: ${formatValue(point.value)}`)),
    meta: { role },
    ...style,
  };
}

export const within = (points, [from, to]) => points.filter((point) => point.date >= from && point.date <= to);

/** The same weeks of earlier years, moved onto a range of dates, with a gap between one year and the next. */
export function pastSeasons(data, [from, to]) {
  const points = [];
  for (let years = 1; years <= PAST_SEASONS; years++) {
    const shift = data.stepDays * Math.round((365.25 * years) / data.stepDays);
    const season = within(data.latest, [addDays(from, -shift), addDays(to, -shift)]);
    if (season.some((point) => isPresent(point.value))) {
      points.push(...season.map(({ date, value }) => ({ date: addDays(date, shift), observedOn: date, value })), { date: to, value: null });
    }
  }
  return points;
}

export const pastTrace = (points) => observedTrace(points, "Past seasons", { role: "past", mode: "lines", line: { color: FAINT, width: 1.2 } });

/** From some weeks before a round to just past the last of its forecasts. */
export function datesAround(round, forecasts, weeksBefore) {
  const last = [round.date, ...forecasts.map((forecast) => forecast.date)].sort().at(-1);
  return [addDays(round.cutoff, -7 * weeksBefore - 2), addDays(last, 3)];
}

export const valuesOf = (points, forecasts, widths) => [
  ...points.map((point) => point.value),
  ...forecasts.flatMap((forecast) => [median(forecast), ...widths.flatMap((width) => bounds(forecast, width))]),
];

/** A scale from zero that holds the data and the bands. Past seasons may stretch it, but only so far that the forecast stays legible. */
export function valueRange(points, forecasts, { widths = USUAL_INTERVALS, past = [] } = {}) {
  const [least, greatest] = extent([0, ...valuesOf(points, forecasts, widths)]);
  const [, highestPast] = extent([greatest, ...past.map((point) => point.value)]);
  return [least, Math.min(highestPast, MOST_STRETCH * greatest || Infinity) * 1.06 || 1];
}

/** Rows under COLUMNS. `observed` has the points of each named series. */
export function csvRows({ code, name }, observed, forecasts) {
  const pointRow = (series, point) => [code, name, series, null, null, point.observedOn ?? point.date, point.value, ...levels.map(() => null)];
  return [
    ...Object.entries(observed).flatMap(([series, points]) =>
      points.filter((point) => isPresent(point.value)).map((point) => pointRow(series, point)),
    ),
    ...forecasts.map((each) => [code, name, each.model, each.round.date, each.horizon, each.date, median(each), ...each.values]),
  ];
}

export const dateTitle = (data) => (data.stepDays === 7 ? "Week ending" : "Date");

export const inPanel = (traces, panel, { legend }) =>
  traces.map((trace) => ({
    legendgroup: trace.name,
    ...trace,
    ...panelAxes(panel),
    showlegend: legend && Boolean(trace.name) && trace.x.length > 0,
  }));
