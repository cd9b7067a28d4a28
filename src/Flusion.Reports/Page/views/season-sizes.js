// The newest forecast of one number for the season, such as its peak, for every place.
import { chooseModel, choosePlaces, chooseTarget } from "#page/data/choices.js";
import { bounds, median } from "#page/data/forecasts.js";
import { extent, isPresent } from "#page/data/lists.js";
import { axis, categoryAxis, logTicks, rowsHeight } from "#page/drawing/axes.js";
import { MAIN, translucent } from "#page/drawing/colours.js";
import { markedName } from "#page/drawing/doubts.js";
import * as fan from "#page/drawing/fan.js";
import { onePanel } from "#page/drawing/panels.js";
import { hover, isNarrow, legendHeight } from "#page/drawing/plot.js";

const WIDEST_LINEAR_RATIO = 50;

export async function draw(card, view) {
  const target = chooseTarget(card, view, card.ownKey("target"));
  const { all, newest } = await chooseModel(card, target, choosePlaces(card, target));
  const forecasts = newest.toSorted((left, right) => median(right) - median(left));
  const [least, greatest] = extent(forecasts.flatMap((forecast) => bounds(forecast, 95)));
  const log = least > 0 && greatest / least > WIDEST_LINEAR_RATIO;
  const names = forecasts.map((forecast) => markedName(all.find((data) => data.place === forecast.place)));
  const layout = onePanel({
    xAxis: log
      ? axis(`${target.unit} (log scale)`, { type: "log", ...logTicks(least, greatest, { sparse: isNarrow(card) }) })
      : fan.valueAxis(target, { rangemode: "tozero", nticks: 6 }),
    yAxis: categoryAxis(card, "Place", names, { vertical: true }),
    height: rowsHeight(names.length),
    legend: legendHeight(card, ["95%", "50%", "Median"], 150),
  });

  const ranges = fan.USUAL_INTERVALS.toReversed().map((width) => ({
    x: forecasts.flatMap((forecast) => [...bounds(forecast, width), null]),
    y: forecasts.flatMap((_, row) => [row, row, null]),
    mode: "lines",
    line: { color: translucent(MAIN, width > 50 ? 0.22 : 0.42), width: 9 },
    name: `${width}%`,
    showlegend: forecasts.some((forecast) => bounds(forecast, width).every(isPresent)),
    meta: { role: "band", width },
  }));
  const medians = {
    x: forecasts.map(median),
    y: [...forecasts.keys()],
    mode: "markers",
    marker: { color: MAIN, size: 9, line: { color: "#fff", width: 1 } },
    name: "Median",
    showlegend: true,
    hovertext: forecasts.map((forecast) => hover(forecast.place.name, ...fan.describe(forecast))),
    meta: { role: "median" },
  };
  card.offerCsv(fan.COLUMNS, () => forecasts.flatMap((forecast) => fan.csvRows(forecast.place, {}, [forecast])));
  await card.plot([...ranges, medians], layout);
}
