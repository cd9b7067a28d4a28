// Every place as a small fan chart.
import { chooseModel, choosePlaces, chooseTarget } from "#page/data/choices.js";
import { newestRound } from "#page/data/forecasts.js";
import { period } from "#page/data/periods.js";
import { say } from "#page/data/words.js";
import { MAIN } from "#page/drawing/colours.js";
import { doubtTraces, markedName, withoutDoubts } from "#page/drawing/doubts.js";
import * as fan from "#page/drawing/fan.js";
import { panelAxes, panels } from "#page/drawing/panels.js";
import { pastSeasons, pastTraces } from "#page/drawing/past-seasons.js";
import { isNarrow, legendHeight } from "#page/drawing/plot.js";
import { limitsOf, thresholdTraces } from "#page/drawing/thresholds.js";
import { showPlace } from "#page/frame/places.js";

const MANY_PLACES = 24;
const PAST_SEASONS = 2;
const LONG_TICKS = 1500;

export async function draw(card, view) {
  const target = chooseTarget(card, view);
  const { model, all, newest } = await chooseModel(card, target, choosePlaces(card, target));
  const dates = fan.datesAround(newestRound, newest, fan.periodsBefore(all[0].forecasts(model, newestRound), 2 * period.shownSmall) / 2);
  const charts = all.map((data) => chartOf(data, model, dates));
  const named = fan.namesOf(charts.flatMap((chart) => chart.traces));

  const [minWidth, height] = isNarrow(card) ? [100, 70] : charts.length > MANY_PLACES ? [135, 86] : [180, 116];
  const shortTicks = (range) => (range[1] > LONG_TICKS ? { tickformat: "~s" } : {});
  const layout = panels(card, all.map(markedName), {
    xAxis: () => fan.smallDateAxis(dates, { ticklen: 3, automargin: false }),
    yAxis: (i) => fan.valueAxis(target, { range: charts[i].range, nticks: 4, automargin: false, ...shortTicks(charts[i].range) }),
    height,
    minWidth,
    legend: legendHeight(card, [...named]),
  });
  layout.annotations.push(...charts.flatMap(({ forecasts }, i) => (forecasts.length > 0 ? [] : [noForecast(panelAxes(i))])));

  const traces = charts.flatMap((chart, i) => fan.inPanel(chart.traces, i, named));
  card.offerCsv(fan.COLUMNS, () => charts.flatMap(({ place, known, past, forecasts }) => fan.csvRows(place, { observed: known, past }, forecasts)));
  await card.plot(traces, layout, (point) => showPlace(point.data.meta.place));
}

function chartOf(data, model, dates) {
  const { place, format } = data;
  const forecasts = data.forecasts(model, newestRound);
  const known = fan.within(data.knownIn(newestRound), dates);
  const seasons = pastSeasons(data, dates, PAST_SEASONS, forecasts);
  const past = seasons.flatMap((season) => season.points);
  const range = fan.valueRange(withoutDoubts(known, data), forecasts, { others: [...past, ...known], limits: limitsOf(data, dates) });
  const traces = [
    ...pastTraces(seasons, format),
    ...fan.forecastTraces(forecasts, { colour: MAIN, small: true, hasKey: true }),
    ...thresholdTraces(data, dates, { small: true }),
    ...fan.reportedTraces(data, known, forecasts, { colour: MAIN, small: true }),
    ...doubtTraces(data, dates, { top: range[1], small: true }),
  ];
  return { place, forecasts, known, past, range, traces: traces.map((trace) => ({ ...trace, meta: { ...trace.meta, place: place.code } })) };
}

function noForecast({ xaxis, yaxis }) {
  return { text: say("no-forecast"), xref: `${xaxis} domain`, yref: `${yaxis} domain`, x: 0.5, y: 0.5, bgcolor: "#fff", showarrow: false };
}
