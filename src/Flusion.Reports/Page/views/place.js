// The newest forecast for one place, large enough to read numbers from.
import { chooseModel, choosePlace, chooseTarget } from "#page/data/choices.js";
import { longDate } from "#page/data/dates.js";
import { bounds, median, newestRound, placesOf } from "#page/data/forecasts.js";
import { isPresent } from "#page/data/lists.js";
import { axis, dateAxis } from "#page/drawing/axes.js";
import { MAIN } from "#page/drawing/colours.js";
import * as fan from "#page/drawing/fan.js";
import { formatValue } from "#page/drawing/format.js";
import { onePanel } from "#page/drawing/panels.js";
import { isNarrow, legendHeight } from "#page/drawing/plot.js";

const WEEKS_BEFORE = 14;

export async function draw(card, view) {
  const target = chooseTarget(card, view);
  const place = choosePlace(card, target);
  const { model, all } = await chooseModel(card, target, placesOf(target));
  const data = all.find((each) => each.place === place);
  const forecasts = data.forecasts(model, newestRound);
  const dates = fan.datesAround(newestRound, forecasts, WEEKS_BEFORE);
  const known = fan.within(data.knownIn(newestRound), dates);
  const past = fan.pastSeasons(data, dates);

  const layout = onePanel({
    xAxis: dateAxis(fan.dateTitle(data), { range: dates, nticks: 6 }),
    yAxis: axis(target.unit, { range: fan.valueRange(known, forecasts, { past }) }),
    height: isNarrow(card) ? 240 : 320,
    legend: legendHeight(card, ["Past seasons", "Observed", model]),
  });
  const traces = [fan.pastTrace(past), fan.observedTrace(known, "Observed"), ...fan.forecastTraces(forecasts, { colour: MAIN })];
  card.remark(forecasts.length > 0 ? inWords(known, forecasts.at(-1)) : `${model} has no forecast for ${place.name} in this round.`);
  card.offerCsv(fan.COLUMNS, () => fan.csvRows(place, { observed: known, past }, forecasts));
  await card.plot(fan.inPanel(traces, 0, { legend: true }), layout);
}

function inWords(known, forecast) {
  const newest = known.findLast((point) => isPresent(point.value));
  const [lower, upper] = bounds(forecast, 90);
  const text = (value) => formatValue(value, { decimals: Math.abs(upper ?? value) >= 100 ? 0 : null });
  const now = newest ? `Newest value: ${text(newest.value)} (${longDate(newest.date)}). ` : "";
  const range = isPresent(lower) && isPresent(upper) ? `, with a 90% chance of ${text(lower)} to ${text(upper)}` : "";
  return `${now}Forecast for ${longDate(forecast.date)}: ${text(median(forecast))}${range}.`;
}
