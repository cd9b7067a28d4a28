// The newest forecast for one place, large enough to read numbers from.
import { chooseModel, choosePlace, chooseTarget } from "#page/data/choices.js";
import { bounds, median, newestRound, placesOf, previousRound } from "#page/data/forecasts.js";
import { isPresent } from "#page/data/lists.js";
import { period } from "#page/data/periods.js";
import { say } from "#page/data/words.js";
import { MAIN, PREVIOUS } from "#page/drawing/colours.js";
import { doubtTraces, withoutDoubts } from "#page/drawing/doubts.js";
import * as fan from "#page/drawing/fan.js";
import { formatEstimate, formatReported } from "#page/drawing/format.js";
import { onePanel } from "#page/drawing/panels.js";
import { LABEL_WIDTH, pastLabels, pastSeasons, pastTraces } from "#page/drawing/past-seasons.js";
import { hover, isNarrow, legendHeight } from "#page/drawing/plot.js";
import { channelTraces, limitSeries, limitsOf, peakTraces, thresholdsAbove, thresholdTraces } from "#page/drawing/thresholds.js";

const PAST_SEASONS = 4;
const WIDE = 900;
const NO_RELEASE = "The report lacks the data that this round had, so these are today's values, and no change is measured from them.";

export async function draw(card, view) {
  const target = chooseTarget(card, view);
  const place = choosePlace(card, target);
  const { model, all } = await chooseModel(card, target, placesOf(target));
  const data = all.find((each) => each.place === place);
  const { format } = data;
  const forecasts = data.forecasts(model, newestRound);
  const wanted = card.width > WIDE && period.name !== "Month" ? 1.6 * period.shown : period.shown;
  const dates = fan.datesAround(newestRound, forecasts, Math.min(fan.periodsBefore(forecasts, wanted), Math.max(1, data.latest.length)));
  const known = fan.within(data.knownIn(newestRound), dates);
  // The endemic channel already stands for the earlier years.
  const hasChannel = data.thresholds.some((threshold) => threshold.channel);
  const seasons = pastSeasons(data, dates, hasChannel ? Number(fan.isLong(forecasts)) : PAST_SEASONS, forecasts);
  const past = seasons.flatMap((season) => season.points);
  const range = fan.valueRange(withoutDoubts(known, data), forecasts, { others: [...past, ...known], limits: limitsOf(data, dates) });
  const zones = channelTraces(data, dates, range[1]);

  const current = [
    ...previousTraces(data, model),
    ...fan.forecastTraces(forecasts, { colour: MAIN, hasKey: true }),
    ...thresholdTraces(data, dates),
    ...peakTraces(data, dates),
    ...fan.reportedTraces(data, known, forecasts, { colour: MAIN }),
    ...doubtTraces(data, dates, { top: range[1] }),
  ];
  const named = fan.namesOf([...zones, ...current]);
  const height = isNarrow(card) ? 230 : card.width > WIDE ? 340 : 300;
  const labelWidth = seasons.length > 0 ? LABEL_WIDTH : 0;
  const layout = onePanel({
    xAxis: fan.largeDateAxis(dates, card.width > WIDE ? 10 : 6),
    yAxis: fan.valueAxis(target, { range }),
    height,
    legend: legendHeight(card, [...named], labelWidth + (isNarrow(card) ? 16 : 70)),
  });
  layout.annotations = pastLabels(seasons, range, height);
  layout.margin.r += labelWidth;
  // On a phone the key needs the room above the axis too.
  layout.legend.x = isNarrow(card) ? -(layout.margin.l - 4) / (card.width - layout.margin.l - layout.margin.r) : 0;

  card.remark(forecasts.length > 0 ? inWords(data, known, forecasts) : say("no-forecast-for", { name: data.place.name }));
  card.remark(forecasts.some((forecast) => bounds(forecast, 95)[1] > range[1]) ? say("range-leaves-chart") : null);
  card.remark(thresholdsAbove(data, range[1]));
  card.remark(data.hasRelease(newestRound) || known.length === 0 ? null : NO_RELEASE);
  card.offerCsv(fan.COLUMNS, () => fan.csvRows(data.place, { observed: known, past, ...limitSeries(data, dates) }, forecasts));
  await card.plot(fan.inPanel([...zones, ...pastTraces(seasons, format), ...current], 0, named), layout);
}

function previousTraces(data, model) {
  const forecasts = previousRound ? data.forecasts(model, previousRound) : [];
  const name = say("last-forecast");
  const line = {
    x: forecasts.map((forecast) => forecast.date),
    y: forecasts.map(median),
    mode: "lines",
    line: { color: PREVIOUS, width: 1.6, dash: "5px,3px" },
    name,
    legendrank: 1200,
    hovertext: forecasts.map((forecast) => hover(name, period.long(forecast.date), ...fan.describe(forecast))),
    meta: { role: "previous" },
  };
  return forecasts.length > 0 ? [line] : [];
}

function newestInWords(data, known, forecasts) {
  const newest = known.findLast((point) => isPresent(point.value));
  if (!newest) {
    return "";
  }
  const isOfNewest = (each) => each.date === newest.date;
  const values = { value: formatReported(newest.value, data.format), date: period.long(newest.date) };
  if (data.doubts.some(isOfNewest)) {
    return say("newest-is-doubted", values);
  }
  const nowcast = data.hasRelease(newestRound) && forecasts.find(isOfNewest);
  const estimate = nowcast ? formatEstimate(median(nowcast), data.format) : values.value;
  return estimate !== values.value ? say("newest-is-so-far", { ...values, estimate }) : say("newest-is", values);
}

function inWords(data, known, forecasts) {
  const forecast = forecasts.at(-1);
  const ends = bounds(forecast, 95);
  const values = { date: period.long(forecast.date), median: formatEstimate(median(forecast), data.format) };
  const expected = ends.every(isPresent)
    ? say("forecast-is-within", { ...values, range: fan.rangeInWords(ends, data.format) })
    : say("forecast-is", values);
  return `${newestInWords(data, known, forecasts)} ${expected}`.trim();
}
