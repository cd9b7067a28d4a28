// A row for each date of one series' forecast, beginning with those whose reports are still coming in.
import { chooseModel, choosePlace, chooseTarget } from "#page/data/choices.js";
import { newestRound, trendDate } from "#page/data/forecasts.js";
import { isPresent } from "#page/data/lists.js";
import { period } from "#page/data/periods.js";
import { say } from "#page/data/words.js";
import { rangeInWords, rangeName } from "#page/drawing/fan.js";
import { formatEstimate, formatReported } from "#page/drawing/format.js";
import { showTable } from "#page/drawing/table.js";

/** The positions of the values in a summary of a forecast. */
export const [LOWER_95, LOWER_50, MEDIAN, UPPER_50, UPPER_95] = [0, 1, 2, 3, 4];
export const VALUE_COLUMNS = ["lower_95", "lower_50", "median", "upper_50", "upper_95"];

export async function draw(card, view) {
  const target = chooseTarget(card, view);
  const { model, all } = await chooseModel(card, target, [choosePlace(card, target)]);
  const rows = showDates(card, view, all[0], model);
  card.offerCsv(["series", "date", "reported", ...VALUE_COLUMNS], () =>
    rows.map((row) => [all[0].place.name, row.date, row.reported, ...row.values]),
  );
}

/** Returns the rows. */
export function showDates(card, view, data, model) {
  const { format } = data;
  const reported = new Map(data.latest.map((point) => [point.date, point.value]));
  const rows = data.summaries(model, newestRound).map((row) => ({ ...row, reported: reported.get(row.date) ?? null }));
  const text = (value) => formatEstimate(value, format);
  const range = (key, title, lower, upper) => ({
    key,
    title,
    style: "number",
    sortValue: (row) => row.values[upper],
    content: (row) => rangeInWords([row.values[lower], row.values[upper]], format),
  });
  const soFar = {
    key: "reported",
    title: say("reported-so-far"),
    style: "number",
    sortValue: (row) => row.reported,
    content: (row) => formatReported(row.reported, format),
  };
  const columns = [
    { key: "date", title: period.title, sortValue: (row) => row.date, content: (row) => period.long(row.date) },
    ...(rows.some((row) => isPresent(row.reported)) ? [soFar] : []),
    {
      key: "median",
      title: say("median"),
      style: "number strong",
      sortValue: (row) => row.values[MEDIAN],
      content: (row) => text(row.values[MEDIAN]),
    },
    range("range_50", rangeName(50), LOWER_50, UPPER_50),
    range("range_95", rangeName(95), LOWER_95, UPPER_95),
  ];
  showTable(card, {
    title: view.title,
    columns,
    rows,
    isHighlighted: (row) => row.date === trendDate,
    shortened: true,
  });
  return rows;
}
