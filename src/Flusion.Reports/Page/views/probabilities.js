// The newest probabilities of categories for every place: stacked bars for a few categories, a heat map for many.
import { chooseHorizon, chooseModel, choosePlaces, chooseTarget } from "#page/data/choices.js";
import { axis, categoryAxis, rowsHeight } from "#page/drawing/axes.js";
import { CATEGORY_COLUMNS, categoriesOf, categoryRows, outcomeAxis, probabilityHover, probabilityTitle } from "#page/drawing/categories.js";
import { along, asColourScale, DIVERGING, SEQUENTIAL } from "#page/drawing/colours.js";
import { markedName } from "#page/drawing/doubts.js";
import { onePanel } from "#page/drawing/panels.js";
import { COLOUR_BAR_HEIGHT, colourBar, legendHeight, plain } from "#page/drawing/plot.js";

const MOST_STACKED = 7;
const NAMES_WIDTH = 150;
const WIDTH_FOR_TEXT = 34;
const STACK_COLOURS = DIVERGING.with(2, "#dcdfe0");

export async function draw(card, view) {
  const target = chooseTarget(card, view, card.ownKey("target"));
  const { all, newest } = await chooseModel(card, target, choosePlaces(card, target));
  const horizon = chooseHorizon(card, "week.horizon", newest);
  const forecasts = newest.filter((forecast) => forecast.horizon === horizon);
  const categories = categoriesOf(target, forecasts);
  const stacked = categories.length <= MOST_STACKED && target.shape === "categories";
  const meanPosition = ({ values }) => values.reduce((sum, probability, position) => sum + probability * position, 0);
  forecasts.sort((left, right) => (stacked ? -1 : 1) * (meanPosition(left) - meanPosition(right)));

  const names = forecasts.map((forecast) => markedName(all.find((data) => data.place === forecast.place)));
  const labels = categories.map((category) => category.label);
  const layout = onePanel({
    xAxis: stacked
      ? axis("Probability", { range: [0, 1], tickformat: ".0%", showgrid: false, dtick: 0.25 })
      : outcomeAxis(card, target, categories, card.width - NAMES_WIDTH),
    yAxis: categoryAxis(card, "Place", names, { vertical: true }),
    height: rowsHeight(names.length),
    legend: stacked ? legendHeight(card, labels, NAMES_WIDTH) : COLOUR_BAR_HEIGHT,
  });

  const traces = stacked ? stackedBars(card, forecasts, categories) : [heatMap(card, target, forecasts, categories, layout.legend.y)];
  card.offerCsv(CATEGORY_COLUMNS, () => categoryRows(forecasts, categories));
  await card.plot(traces, { ...layout, barmode: "stack", bargap: 0.12 });
}

function stackedBars(card, forecasts, categories) {
  const textOf = (probability) => (probability * (card.width - NAMES_WIDTH) > WIDTH_FOR_TEXT ? `${Math.round(100 * probability)}%` : "");
  return categories.map((category, i) => ({
    type: "bar",
    orientation: "h",
    y: [...forecasts.keys()],
    x: forecasts.map((forecast) => forecast.values[category.position]),
    name: plain(category.label),
    showlegend: true,
    marker: { color: along(STACK_COLOURS, categories.length > 1 ? i / (categories.length - 1) : 0.5) },
    text: forecasts.map((forecast) => textOf(forecast.values[category.position])),
    textposition: "inside",
    insidetextanchor: "middle",
    textangle: 0,
    textfont: { size: 10 },
    constraintext: "none",
    hovertext: forecasts.map((forecast) => probabilityHover(forecast.place.name, forecast, category)),
    meta: { role: "probability", category: category.name },
  }));
}

function heatMap(card, target, forecasts, categories, keyPosition) {
  return {
    type: "heatmap",
    z: forecasts.map((forecast) => categories.map((category) => forecast.values[category.position])),
    hovertext: forecasts.map((forecast) => categories.map((category) => probabilityHover(forecast.place.name, forecast, category))),
    hoverongaps: false,
    xgap: categories.length < 60 ? 1 : 0,
    ygap: 1,
    colorscale: asColourScale(SEQUENTIAL),
    colorbar: colourBar(card, probabilityTitle(target), { tickformat: ".0%", nticks: 5, y: keyPosition }),
    meta: { role: "probability" },
  };
}
