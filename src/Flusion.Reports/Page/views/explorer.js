// Any model's forecast in any round, against the data as they were then and as they are now.
import { chooseHorizon, choosePlace, chooseTarget } from "#page/data/choices.js";
import { addDays, longDate } from "#page/data/dates.js";
import { INTERVALS, load, rounds } from "#page/data/forecasts.js";
import { distinct, extent, isPresent } from "#page/data/lists.js";
import { period } from "#page/data/periods.js";
import { axis, dateAxis, logTicks } from "#page/drawing/axes.js";
import { CATEGORY_COLUMNS, categoriesOf, categoryRows, outcomeAxis, probabilityHover, probabilityTitle } from "#page/drawing/categories.js";
import { INK, MUTED, REVISED, stylesFor, translucent } from "#page/drawing/colours.js";
import { doubtTraces } from "#page/drawing/doubts.js";
import * as fan from "#page/drawing/fan.js";
import { RoundMarker } from "#page/drawing/marker.js";
import { onePanel } from "#page/drawing/panels.js";
import { isNarrow, legendHeight, plain } from "#page/drawing/plot.js";
import { write } from "#page/frame/address.js";

const SHAPES = { series: drawSeries, season: drawSeason, categories: drawCategories, cumulative: drawCategories };
const LEAST_WEEKS_SHOWN = 20;
const HANDLE_HEIGHT = 26;
let marker = null;

const heightOf = (card) => (isNarrow(card) ? 300 : 420);

export async function draw(card, view) {
  const target = chooseTarget(card, view, "target");
  const place = choosePlace(card, target);
  const models = card.chooseMany("model", "Models", target.models, [target.firstModel]);
  const data = await load(target, place);
  const { season, round } = chooseRound(card, target);
  marker ??= new RoundMarker(card, (moved) => write("round", moved.date, { isMoving: true }));
  marker.follow(season, round, { handle: target.categories.length === 0 });

  const absent = models.filter((model) => data.forecasts(model, round).length === 0);
  if (absent.length > 0) {
    card.remark(`No forecast in this round from ${absent.join(", ")}.`);
  }
  await SHAPES[target.shape](card, { target, data, models, styles: stylesFor(models), season, round });
}

/** A round named in the address brings its season with it, unless the address names another. */
function chooseRound(card, target) {
  const held = rounds.filter((each) => target.rounds.includes(each.date));
  const named = held.find((each) => each.date === card.recall("round")) ?? held.at(-1);
  const name = card.choose("season", "Season", distinct(held.map((each) => each.season)), named.season);
  const season = held.filter((each) => each.season === name);
  const options = season.map((each) => ({ value: each.date, label: longDate(each.date) }));
  const date = card.choose("round", "Round", options, season.at(-1).date);
  return { season, round: season.find((each) => each.date === date) };
}

function chooseIntervals(card) {
  const options = INTERVALS.map((width) => ({ value: String(width), label: `${width}%` }));
  return card.chooseMany("interval", "Intervals", options, fan.USUAL_INTERVALS.map(String)).map(Number);
}

async function drawSeries(card, { target, data, models, styles, season, round }) {
  const widths = chooseIntervals(card);
  const log = card.choose("scale", "Scale", ["Linear", "Log"]) === "Log";

  // The dates stay fixed through a season, so that the chart does not move under the marker.
  const ofSeason = season.flatMap((each) => models.flatMap((model) => data.forecasts(model, each)));
  const [from] = fan.datesAround(season[0], [], Math.max(4, LEAST_WEEKS_SHOWN - season.length));
  const [, to] = fan.datesAround(season.at(-1), ofSeason, 0);
  const latest = fan.within(data.latest, [from, to]);
  const known = fan.within(data.knownIn(round), [from, to]);
  const then = new Map(known.map((point) => [point.date, point.value]));
  const revised = latest.filter((point) => isPresent(point.value) && then.has(point.date) && then.get(point.date) !== point.value);
  const added = latest.filter((point) => !then.has(point.date));
  const forecasts = ofSeason.filter((forecast) => forecast.round === round);

  const { format } = data;
  const hollow = (colour, symbol) => ({ color: "#fff", size: 7, symbol, line: { color: colour, width: 1.5 } });
  const traces = [
    fan.observedTrace(revised, "Revised later", { role: "revised", format, mode: "markers", marker: hollow(REVISED, "diamond"), legendrank: 2 }),
    fan.observedTrace(known, data.hasRelease(round) ? "Known then" : "Before the round", { format, legendrank: 1 }),
    fan.observedTrace(added, "Added later", { role: "added", format, line: { color: MUTED, width: 1, dash: "dot" }, marker: hollow(INK, "circle") }),
    ...models.flatMap((model) => fan.forecastTraces(data.forecasts(model, round), { ...styles.get(model), widths })),
    ...doubtTraces(data, [from, to]),
  ];
  if (!data.hasRelease(round) && known.length > 0) {
    card.remark("This round's own release of the data is not in the report, so the values before it are the latest ones.");
  }

  const points = [...latest, ...known];
  const scale = log ? logScale(fan.valuesOf(points, forecasts, widths)) : { range: fan.valueRange(points, forecasts, { widths }) };
  card.offerCsv(fan.COLUMNS, () => fan.csvRows(data.place, { "known then": known, "revised later": revised, "added later": added }, forecasts));
  await plotWithMarker(card, traces, dateAxis(period.title, { range: [from, to] }), fan.valueAxis(target, scale), round, (each) => each.cutoff);
}

function logScale(values) {
  const [least, greatest] = extent(values.filter((value) => value > 0));
  return { type: "log", ...(least <= greatest && { range: [Math.log10(least / 1.2), Math.log10(greatest * 1.2)], ...logTicks(least, greatest) }) };
}

/** A quantity of the whole season has no dates of its own, so each round's forecast stands at that round. */
async function drawSeason(card, { target, data, models, styles, season, round }) {
  const widths = chooseIntervals(card);
  const byModel = models.map((model) => season.flatMap((each) => data.forecasts(model, each)));
  const atRounds = (forecasts) => forecasts.map((forecast) => ({ ...forecast, date: forecast.round.date }));
  const traces = models.flatMap((model, i) => fan.forecastTraces(atRounds(byModel[i]), { ...styles.get(model), widths }));
  const range = [addDays(season[0].date, -7), addDays(season.at(-1).date, 7)];
  card.offerCsv(fan.COLUMNS, () => fan.csvRows(data.place, {}, byModel.flat()));
  await plotWithMarker(card, traces, dateAxis("Round", { range }), fan.valueAxis(target, { rangemode: "tozero" }), round, (each) => each.date);
}

async function plotWithMarker(card, traces, xAxis, yAxis, round, dateOf) {
  const height = heightOf(card);
  const legend = legendHeight(card, traces.map((trace) => trace.name).filter(isPresent)) + HANDLE_HEIGHT;
  const layout = onePanel({ xAxis, yAxis: { ...yAxis, automargin: false }, height, legend });
  const upright = { x0: dateOf(round), yref: "paper", y0: 0, y1: 1, layer: "below" };
  layout.margin.l = 68;
  layout.legend = { y: 1 + HANDLE_HEIGHT / height };
  layout.shapes = [
    { type: "rect", ...upright, x1: xAxis.range[1], fillcolor: translucent(INK, 0.035), line: { width: 0 } },
    { type: "line", ...upright, x1: upright.x0, line: { color: MUTED, width: 1.5 } },
  ];
  marker.place(await card.plot(fan.inPanel(traces, 0, fan.namesOf(traces)), layout), dateOf);
}

async function drawCategories(card, { target, data, models, styles, round }) {
  const every = models.flatMap((model) => data.forecasts(model, round));
  const horizon = chooseHorizon(card, "horizon", every);
  const forecasts = every.filter((forecast) => forecast.horizon === horizon);
  if (forecasts.length === 0) {
    card.showNothing("Choose a model that forecast this place in this round.");
    return;
  }

  const categories = categoriesOf(target, forecasts);
  const layout = onePanel({
    xAxis: outcomeAxis(card, target, categories, card.width),
    yAxis: axis(probabilityTitle(target), { tickformat: ".0%", rangemode: "tozero" }),
    height: heightOf(card),
    legend: legendHeight(card, models),
  });
  const traces = forecasts.map((forecast) => ({
    type: "bar",
    x: [...categories.keys()],
    y: categories.map((category) => forecast.values[category.position]),
    name: plain(forecast.model),
    showlegend: true,
    marker: { color: styles.get(forecast.model).colour },
    hovertext: categories.map((category) => probabilityHover(forecast.model, forecast, category)),
    meta: { role: "probability", model: forecast.model },
  }));
  card.offerCsv(CATEGORY_COLUMNS, () => categoryRows(forecasts, categories));
  await card.plot(traces, layout);
}
