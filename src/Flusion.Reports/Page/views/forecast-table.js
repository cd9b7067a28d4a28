// Draws a ForecastTableView: a row for each series or, if there is only one, for each of its dates.
import { chooseTarget } from "#page/data/choices.js";
import { load, models, newestRound, placeHeading, places } from "#page/data/forecasts.js";
import { isPresent } from "#page/data/lists.js";
import { unpack } from "#page/data/page.js";
import { period } from "#page/data/periods.js";
import { say } from "#page/data/words.js";
import { rangeInWords, rangeName } from "#page/drawing/fan.js";
import { formatChance, formatEstimate, formatReported } from "#page/drawing/format.js";
import { isNarrow } from "#page/drawing/plot.js";
import { showTable } from "#page/drawing/table.js";
import { element } from "#page/frame/dom.js";
import { placeLink } from "#page/frame/places.js";

// The positions of the values in a forecast.
const [LOWER_95, LOWER_50, MEDIAN, UPPER_50, UPPER_95] = [0, 1, 2, 3, 4];
const VALUE_COLUMNS = ["lower_95", "lower_50", "median", "upper_50", "upper_95"];
const MOST_DATES = 6;
const LEAST_SEARCHED = 15;
const drawn = new Set(places.map((place) => place.code));
const unpacked = new WeakMap();

export async function draw(card, view) {
  const target = chooseTarget(card, view);
  const outlook = view.outlooks[view.targets.indexOf(target.name)];
  if (!unpacked.has(outlook)) {
    unpacked.set(outlook, await unpack(outlook.series));
  }

  const all = unpacked.get(outlook);
  const isCount = target.format.isCount && all.every((row) => Number.isInteger(row.reported));
  const format = { ...target.format, isCount };
  card.offerCsv(["series", "trend", "newest_date", "newest_value", "date", ...VALUE_COLUMNS], () => csvRows(all, outlook, view.trends));
  if (all.length === 1) {
    showTable(card, { title: view.title, ...(await byDate(all[0], outlook, target, format)), shortened: true });
    return;
  }

  const sought = all.length >= LEAST_SEARCHED ? card.search(card.ownKey("find"), say("find")).toLowerCase() : "";
  const rows = all.filter((row) => row.name.toLowerCase().includes(sought));
  if (outlook.count > all.length) {
    card.remark(say("only-the-largest", { shown: all.length, count: outlook.count }));
  }
  if (rows.length === 0) {
    card.remark(say("not-found"));
  }
  // Ranges of one width line the medians up. The largest series comes first, and has the longest.
  card.node.style.setProperty("--range-letters", Math.max(...all[0].forecasts.map((values) => rangeOf(values, format).length)));
  const columns = seriesColumns(outlook, view, format);

  // A phone shows only the first few columns at once, and the forecast should be among them.
  const rankOf = (column) => (isNarrow(card) ? ["trend", outlook.date, "name"].indexOf(column.key) : 0);
  columns.sort((left, right) => rankOf(right) - rankOf(left));
  showTable(card, { title: view.title, columns, rows, shortened: true });
}

function seriesColumns(outlook, { trends, trendStyles }, format) {
  const trendOf = (row) => element("span", { class: `trend ${trendStyles[row.trend]}` }, trends[row.trend]);
  const date = period.short(outlook.date);
  const unlessInDoubt = (row, value) => (trendStyles[row.trend] === "in-doubt" ? null : value);
  const number = { style: "number", largestFirst: true };
  return [
    { key: "name", title: placeHeading, sortValue: (row) => row.name, content: (row) => (drawn.has(row.code) ? placeLink(row) : row.name) },
    { key: "trend", title: say("trend-by", { date }), sortValue: (row) => row.trend, content: trendOf },
    {
      ...number,
      key: "change",
      title: say("change"),
      hint: say("change-by", { date }),
      sortValue: (row) => unlessInDoubt(row, row.ratio),
      content: (row) => unlessInDoubt(row, row.change) ?? "?",
    },
    {
      ...number,
      key: "chance",
      title: say("chance-of-rise"),
      sortValue: (row) => unlessInDoubt(row, row.chance),
      content: (row) => unlessInDoubt(row, formatChance(row.chance)) ?? "?",
    },
    { ...number, key: "reported", title: say("newest-value"), sortValue: (row) => row.reported, content: (row) => reportedOf(row, format) },
    ...datesShown(outlook).map((date) => {
      const valuesOf = (row) => row.forecasts[outlook.dates.indexOf(date)];
      return {
        ...number,
        key: date,
        title: period.short(date),
        sortValue: (row) => valuesOf(row)[MEDIAN],
        content: (row) => forecastOf(valuesOf(row), format),
      };
    }),
  ];
}

/** The dates of one series, beginning with those whose reports are still coming in. */
async function byDate(series, outlook, target, format) {
  const data = await load(
    target,
    places.find((place) => place.code === series.code),
  );
  const reported = new Map(data.latest.map((point) => [point.date, point.value]));
  const rows = data.summaries(models[0], newestRound).map((row) => ({ ...row, reported: reported.get(row.date) ?? null }));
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
  return { columns, rows, isHighlighted: (row) => row.date === outlook.date };
}

/** All dates if they are few; otherwise that of the trend, and some more at even distances back from the last. */
function datesShown({ dates, date }) {
  const every = Math.ceil(dates.length / (dates.length > MOST_DATES ? MOST_DATES - 1 : MOST_DATES));
  return dates.filter((each, i) => each === date || (dates.length - 1 - i) % every === 0);
}

function reportedOf(row, format) {
  const reported = formatReported(row.reported, format);
  const value = element(
    "span",
    { class: row.doubted ? "doubted" : null, title: period.long(row.reportedOn) },
    row.doubted ? `${reported} ?` : reported,
  );
  const estimate = isPresent(row.estimate) ? formatEstimate(row.estimate, format) : reported;
  return estimate === reported ? value : [value, " ", element("small", {}, say("estimate", { value: estimate }))];
}

const rangeOf = (values, format) => `${formatEstimate(values[LOWER_95], format)}–${formatEstimate(values[UPPER_95], format)}`;

function forecastOf(values, format) {
  return values.length === 0
    ? "–"
    : [element("strong", {}, formatEstimate(values[MEDIAN], format)), " ", element("small", { class: "range" }, rangeOf(values, format))];
}

function csvRows(rows, outlook, trends) {
  const linesOf = (row) =>
    outlook.dates.flatMap((date, i) =>
      row.forecasts[i].length > 0 ? [[row.name, trends[row.trend], row.reportedOn, row.reported, date, ...row.forecasts[i]]] : [],
    );
  return rows.flatMap(linesOf);
}
