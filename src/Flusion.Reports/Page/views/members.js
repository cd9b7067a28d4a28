// Several models' newest forecasts for one place, such as an ensemble and its members.
import { choosePlace, chooseTarget, comparedAtFirst } from "#page/data/choices.js";
import { load, median, newestRound } from "#page/data/forecasts.js";
import { MUTED, stylesFor } from "#page/drawing/colours.js";
import { doubtTraces, withoutDoubts } from "#page/drawing/doubts.js";
import * as fan from "#page/drawing/fan.js";
import { panels } from "#page/drawing/panels.js";
import { isNarrow } from "#page/drawing/plot.js";

const WEEKS_BEFORE = 6;
const MODELS_AT_FIRST = 8;

export async function draw(card, view) {
  const target = chooseTarget(card, view);
  const data = await load(target, choosePlace(card, target));
  const available = data.modelsIn(newestRound);
  const models = card.chooseMany("week.models", "Models", available, comparedAtFirst(available, MODELS_AT_FIRST));
  if (models.length === 0) {
    card.showNothing(available.length > 0 ? "Choose at least one model." : `No model forecast ${data.place.name} in this round.`);
    return;
  }

  const byModel = models.map((model) => data.forecasts(model, newestRound));
  const dates = fan.datesAround(newestRound, byModel.flat(), WEEKS_BEFORE);
  const known = fan.within(data.knownIn(newestRound), dates);
  const range = fan.valueRange(withoutDoubts(known, data), byModel.flat(), { others: known });
  const layout = panels(card, models, {
    xAxis: () => fan.smallDateAxis(dates),
    yAxis: () => fan.valueAxis(target, { range, nticks: 6 }),
    height: isNarrow(card) ? 150 : 210,
    minWidth: isNarrow(card) ? 115 : 195,
    shareY: true,
  });

  const styles = stylesFor(models);
  const line = { color: MUTED, width: 1.3, dash: "4px,3px" };
  const comparison = { x: byModel[0].map((forecast) => forecast.date), y: byModel[0].map(median), mode: "lines", line };
  const traces = models.flatMap((model, i) => {
    const own = [
      fan.observedTrace(known, "Reported", { format: data.format }),
      ...fan.forecastTraces(byModel[i], styles.get(model)),
      ...(i > 0 ? [comparison] : []),
      ...doubtTraces(data, dates, { top: range[1], small: true }),
    ];
    return fan.inPanel(own, i);
  });
  card.offerCsv(fan.COLUMNS, () => fan.csvRows(data.place, { observed: known }, byModel.flat()));
  await card.plot(traces, layout);
}
