// One place's earlier forecasts, each at the date that it was for, against what was reported.
import { choosePlace, chooseTarget } from "#page/data/choices.js";
import { addDays } from "#page/data/dates.js";
import { bounds, load, median, rounds } from "#page/data/forecasts.js";
import { distinct, isPresent } from "#page/data/lists.js";
import { aheadInWords, period, stepsAhead } from "#page/data/periods.js";
import { say } from "#page/data/words.js";
import { MAIN, REVISED, translucent } from "#page/drawing/colours.js";
import { doubtTraces, withoutDoubts } from "#page/drawing/doubts.js";
import * as fan from "#page/drawing/fan.js";
import { onePanel } from "#page/drawing/panels.js";
import { hover, isNarrow, legendHeight } from "#page/drawing/plot.js";

const PERIODS_BEFORE = 4;
const WIDEST_BAR = 14;

export async function draw(card, view) {
  const target = chooseTarget(card, view);
  const data = await load(target, choosePlace(card, target, view.places));
  const reported = new Map(data.latest.map((point) => [point.date, point.value]));
  const earlier = rounds.filter((round) => view.rounds.includes(round.date)).flatMap((round) => data.forecasts(view.model, round));
  const checkable = earlier.filter((forecast) => isPresent(reported.get(forecast.date)));
  if (checkable.length === 0) {
    card.showNothing(say("nothing-to-check", { name: data.place.name }));
    return;
  }

  const forecasts = chooseStep(card, checkable);
  const [from] = fan.datesAround(checkable[0].round, [], PERIODS_BEFORE);
  const dates = [
    from,
    addDays(
      checkable
        .map((forecast) => forecast.date)
        .sort()
        .at(-1),
      Math.ceil(period.days),
    ),
  ];
  const known = fan.within(data.latest, dates);
  const isDoubted = (date) => data.doubts.some((doubt) => doubt.date === date && doubt.isSerious);
  const judged = forecasts.filter((forecast) => !isDoubted(forecast.date));
  const misses = judged.filter((forecast) => !holds(forecast, reported.get(forecast.date)));
  const missed = misses.map(({ date }) => ({ date, value: reported.get(date) }));
  const range = fan.valueRange(withoutDoubts(known, data), forecasts, { others: known });
  const barWidth = Math.max(2, Math.min(WIDEST_BAR, (0.55 * card.width) / Math.min(known.length, 3 * forecasts.length)));
  const missMarker = { color: REVISED, size: 9, symbol: "diamond", line: { color: "#fff", width: 1 } };

  const traces = [
    ...fan.USUAL_INTERVALS.toReversed().map((width) => bars(forecasts, width, barWidth)),
    medians(forecasts, barWidth),
    fan.observedTrace(known, say("reported"), { format: data.format, legendrank: 1 }),
    fan.observedTrace(missed, say("outside"), { role: "missed", format: data.format, mode: "markers", marker: missMarker }),
    ...doubtTraces(data, dates, { top: range[1] }),
  ];
  const named = fan.namesOf(traces);
  const layout = onePanel({
    xAxis: fan.largeDateAxis(dates, 6),
    yAxis: fan.valueAxis(target, { range }),
    height: isNarrow(card) ? 220 : 250,
    legend: legendHeight(card, [...named]),
  });
  card.remark(inWords(judged.length - misses.length, judged.length));
  card.offerCsv(fan.COLUMNS, () => fan.csvRows(data.place, { observed: known }, forecasts));
  await card.plot(fan.inPanel(traces, 0, named), layout);
}

function inWords(held, count) {
  if (count > 1) {
    return say("held-in", { held, count });
  }
  return count === 0 ? "" : held === 1 ? say("held") : say("missed");
}

function chooseStep(card, forecasts) {
  const stepOf = (forecast) => stepsAhead(forecast.round, forecast.date);
  const steps = distinct(forecasts.map(stepOf)).sort((left, right) => left - right);
  const options = steps.map((step) => ({ value: String(step), label: aheadInWords(step) }));
  const usual = steps.find((step) => step > 0) ?? steps.at(-1);
  const chosen = Number(card.choose(card.ownKey("ahead"), say("forecast"), options, String(usual)));
  return forecasts.filter((forecast) => stepOf(forecast) === chosen);
}

function holds(forecast, value) {
  const [lower, upper] = bounds(forecast, 95);
  return value >= (lower ?? -Infinity) && value <= (upper ?? Infinity);
}

function bars(forecasts, width, barWidth) {
  return {
    x: forecasts.flatMap(({ date }) => [date, date, null]),
    y: forecasts.flatMap((forecast) => [...bounds(forecast, width), null]),
    mode: "lines",
    line: { color: translucent(MAIN, width > 50 ? 0.22 : 0.4), width: barWidth },
    name: fan.rangeName(width),
    meta: { role: "band", width },
  };
}

function medians(forecasts, barWidth) {
  const heading = (forecast) => say("forecast-from", { date: period.long(forecast.round.cutoff) });
  return {
    x: forecasts.map((forecast) => forecast.date),
    y: forecasts.map(median),
    mode: "markers",
    marker: { symbol: "line-ew", size: 0.72 * barWidth, line: { color: MAIN, width: 2.5 } },
    hovertext: forecasts.map((forecast) => hover(heading(forecast), period.long(forecast.date), ...fan.describe(forecast))),
    meta: { role: "median" },
  };
}
