import { dayAndMonth, isDate } from "#page/data/dates.js";
import { isPresent } from "#page/data/lists.js";
import { categoryAxis } from "#page/drawing/axes.js";
import { formatValue, humanise } from "#page/drawing/format.js";
import { hover } from "#page/drawing/plot.js";

export const CATEGORY_COLUMNS = ["location", "location_name", "model", "reference_date", "horizon", "category", "probability"];

const MOST_LABELLED = 7;
const LETTER_WIDTH = 7;

/** Those of a target's categories that any of the forecasts has, each with its position among the values. */
export function categoriesOf(target, forecasts) {
  return target.categories
    .map((name, position) => ({ name, position, label: isDate(name) ? dayAndMonth(name) : humanise(name) }))
    .filter(({ position }) => forecasts.some((forecast) => isPresent(forecast.values[position])));
}

/** An x axis of categories that labels as many of them as fit into `width`. */
export function outcomeAxis(card, target, categories, width) {
  const labels = categories.map((category) => category.label);
  const title = target.categories.some(isDate) ? "Week ending" : target.title;
  if (labels.length <= MOST_LABELLED) {
    return categoryAxis(card, title, labels, { vertical: false });
  }
  const labelWidth = 12 + LETTER_WIDTH * Math.max(...labels.map((label) => label.length));
  return { ...categoryAxis(card, title, labels, { vertical: false, every: Math.ceil((labels.length * labelWidth) / width) }), tickangle: 0 };
}

export const probabilityTitle = (target) => (target.shape === "cumulative" ? "Cumulative probability" : "Probability");

export const probabilityHover = (heading, forecast, { label, position }) =>
  hover(heading, `${label}: ${formatValue(forecast.values[position], { percent: true })}`);

export const categoryRows = (forecasts, categories) =>
  forecasts.flatMap(({ place, model, round, horizon, values }) =>
    categories.map(({ name, position }) => [place.code, place.name, model, round.date, horizon, name, values[position]]),
  );
