// Every place as a small fan chart.
import { chooseModel, choosePlaces, chooseTarget } from "#page/data/choices.js";
import { newestRound } from "#page/data/forecasts.js";
import { axis, dateAxis } from "#page/drawing/axes.js";
import { MAIN } from "#page/drawing/colours.js";
import * as fan from "#page/drawing/fan.js";
import { panelAxes, panels } from "#page/drawing/panels.js";
import { isNarrow, legendHeight } from "#page/drawing/plot.js";
import { write } from "#page/frame/address.js";

const WEEKS_BEFORE = 9;
const MANY_PLACES = 24;

export async function draw(card, view) {
  const target = chooseTarget(card, view);
  const { model, all, newest } = await chooseModel(card, target, choosePlaces(card, target));
  const dates = fan.datesAround(newestRound, newest, WEEKS_BEFORE);
  const charts = all.map((data) => ({
    place: data.place,
    forecasts: data.forecasts(model, newestRound),
    known: fan.within(data.knownIn(newestRound), dates),
    past: fan.pastSeasons(data, dates),
  }));

  const headings = charts.map(({ place }) => place.name);
  const rangeOf = ({ known, forecasts, past }) => fan.valueRange(known, forecasts, { past });
  const [minWidth, height] = isNarrow(card) ? [100, 70] : charts.length > MANY_PLACES ? [135, 86] : [180, 116];
  const layout = panels(card, headings, {
    xAxis: () => dateAxis(fan.dateTitle(all[0]), { range: dates, dtick: "M1", tickformat: "%b", ticklen: 3, automargin: false }),
    yAxis: (i) =>
      axis(target.unit, { range: rangeOf(charts[i]), nticks: 4, tickformat: rangeOf(charts[i])[1] > 1500 ? "~s" : "", automargin: false }),
    height,
    minWidth,
    legend: legendHeight(card, ["Past seasons", "Observed", model]),
  });

  layout.annotations.push(...charts.flatMap(({ forecasts }, i) => (forecasts.length > 0 ? [] : [noForecast(panelAxes(i))])));

  const withLegend = charts.findIndex((chart) => chart.forecasts.length > 0);
  const traces = charts.flatMap(({ place, forecasts, known, past }, i) => {
    const own = [
      fan.pastTrace(past),
      fan.observedTrace(known, "Observed", { small: true }),
      ...fan.forecastTraces(forecasts, { colour: MAIN, small: true }),
    ];
    return fan.inPanel(own, i, { legend: i === withLegend }).map((trace) => ({ ...trace, meta: { ...trace.meta, place: place.code } }));
  });

  card.offerCsv(fan.COLUMNS, () => charts.flatMap(({ place, known, past, forecasts }) => fan.csvRows(place, { observed: known, past }, forecasts)));
  await card.plot(traces, layout, (point) => {
    write("place", point.data.meta.place);
    card.node.previousElementSibling?.scrollIntoView({ block: "nearest", behavior: "smooth" });
  });
}

function noForecast({ xaxis, yaxis }) {
  return { text: "No forecast", xref: `${xaxis} domain`, yref: `${yaxis} domain`, x: 0.5, y: 0.5, bgcolor: "#fff", showarrow: false };
}
