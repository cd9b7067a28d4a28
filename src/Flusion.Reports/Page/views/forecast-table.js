// Draws a ForecastTableView: a row for each series or, if there is only one, for each of its dates.
import { chooseTarget } from "#page/data/choices.js";
import { daysBetween } from "#page/data/dates.js";
import { load, placeHeading, places } from "#page/data/forecasts.js";
import { unpack } from "#page/data/page.js";
import { period } from "#page/data/periods.js";
import { say } from "#page/data/words.js";
import { formatChance, formatEstimate, formatReported } from "#page/drawing/format.js";
import { isNarrow } from "#page/drawing/plot.js";
import { showTable } from "#page/drawing/table.js";
import { element } from "#page/frame/dom.js";
import { placeLink } from "#page/frame/places.js";
import { LOWER_95, MEDIAN, showDates, UPPER_95, VALUE_COLUMNS } from "#page/views/date-table.js";

const COLUMNS = ["series", "trend", "newest_date", "newest_value", "date", ...VALUE_COLUMNS, "compared_date", "compared_value"];
const MOST_DAYS_WITHOUT_YEAR = 120;
const MOST_DATES = 6;
const LEAST_SEARCHED = 15;
const drawn = new Set(places.map((place) => place.code));
const unpacked = new WeakMap();

export async function draw(card, view) {
  const target = chooseTarget(card, view);
  const offered = view.outlooks.filter((each) => each.target === target.name);
  const models = offered.map((each) => each.model);
  const model = models.length > 1 ? card.choose("week.model", "Model", models) : models[0];
  const outlook = offered[models.indexOf(model)];
  if (!unpacked.has(outlook)) {
    unpacked.set(outlook, await unpack(outlook.series));
  }

  const all = unpacked.get(outlook);
  const isCount = target.format.isCount && all.every((row) => Number.isInteger(row.reported));
  const format = { ...target.format, isCount };
  card.offerCsv(COLUMNS, () => all.flatMap((row) => csvRows(row, view.trends)));
  if (all.length === 1) {
    showDates(
      card,
      view,
      await load(
        target,
        places.find((place) => place.code === all[0].code),
      ),
      model,
    );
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
  card.node.style.setProperty(
    "--range-letters",
    Math.max(
      ...datesShown(outlook)
        .map((date) => all[0].forecasts[date] ?? [])
        .map((values) => rangeOf(values, format).length),
    ),
  );
  const columns = seriesColumns(
    outlook,
    view,
    format,
    all.some((row) => row.reportedOn !== row.newestOn),
  );

  // A phone shows only the first few columns at once, and the forecast should be among them.
  const rankOf = (column) => (isNarrow(card) ? ["trend", outlook.date, "name"].indexOf(column.key) : 0);
  columns.sort((left, right) => rankOf(right) - rankOf(left));
  showTable(card, { title: view.title, columns, rows, shortened: true });
}

function seriesColumns(outlook, { trends, trendStyles }, format, comparesWeekdays) {
  const trendOf = (row) => element("span", { class: `trend ${trendStyles[row.trend]}` }, trends[row.trend]);
  const date = period.short(outlook.date);
  const unlessInDoubt = (row, value) => (trendStyles[row.trend] === "in-doubt" ? null : value);
  const number = { style: "number", largestFirst: true };
  const valueColumn = (key, title, pick) => ({
    ...number,
    key,
    title,
    sortValue: (row) => pick(row).value,
    content: (row) => reportedOf(pick(row), format),
  });
  return [
    { key: "name", title: placeHeading, sortValue: (row) => row.name, content: (row) => (drawn.has(row.code) ? placeLink(row) : row.name) },
    { key: "trend", title: say("trend-by", { date }), sortValue: (row) => row.trend, content: trendOf },
    {
      ...number,
      key: "change",
      title: say("change"),
      hint: comparesWeekdays ? say("change-from-weekday") : say("change-by", { date }),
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
    ...(comparesWeekdays ? [valueColumn("compared", say("same-weekday"), comparedOf)] : []),
    valueColumn("reported", say("newest-value"), newestOf),
    ...datesShown(outlook).map((date) => {
      const valuesOf = (row) => row.forecasts[date] ?? [];
      return {
        ...number,
        key: date,
        title: daysBetween(outlook.dates[0], date) > MOST_DAYS_WITHOUT_YEAR ? period.long(date) : period.short(date),
        sortValue: (row) => valuesOf(row)[MEDIAN],
        content: (row) => forecastOf(valuesOf(row), format),
      };
    }),
  ];
}

/** All dates if they are few; otherwise that of the trend, and some more at even distances back from the last. */
function datesShown({ dates, date }) {
  const least = Math.ceil(dates.length / (dates.length > MOST_DATES ? MOST_DATES - 1 : MOST_DATES));
  // Days of one weekday can be compared.
  const every = period.name === "Day" && dates.length > 14 ? 7 * Math.ceil(least / 7) : least;
  return dates.filter((each, i) => each === date || (dates.length - 1 - i) % every === 0);
}

/** The value that a row's change is measured from. */
const comparedOf = (row) => ({ date: row.reportedOn, value: row.reported, estimate: row.estimate, isDoubted: row.doubted });

const newestOf = (row) => ({
  date: row.newestOn,
  value: row.newest,
  estimate: row.newestEstimate,
  isDoubted: row.doubted && row.newestOn === row.reportedOn,
});

function reportedOf({ date, value, estimate, isDoubted }, format) {
  const text = formatReported(value, format);
  const reported = element("span", { class: isDoubted ? "doubted" : null, title: period.long(date) }, isDoubted ? `${text} ?` : text);
  const isSame = formatEstimate(estimate ?? value, format) === formatEstimate(value, format);
  return isSame ? reported : [reported, " ", element("small", {}, say("estimate", { value: formatEstimate(estimate, format) }))];
}

const rangeOf = (values, format) => `${formatEstimate(values[LOWER_95], format)}–${formatEstimate(values[UPPER_95], format)}`;

function forecastOf(values, format) {
  return values.length === 0
    ? "–"
    : [element("strong", {}, formatEstimate(values[MEDIAN], format)), " ", element("small", { class: "range" }, rangeOf(values, format))];
}

/** A row for each date, those of the periods that are still being reported too. */
function csvRows(row, trends) {
  const [before, after] = [
    [row.name, trends[row.trend], row.newestOn, row.newest],
    [row.reportedOn, row.estimate ?? row.reported],
  ];
  return Object.entries(row.forecasts).map(([date, values]) => [...before, date, ...values, ...after]);
}
