// The change that a forecast expects from the newest value, by the rules of SeriesOutlook.cs.
import { daysBetween } from "#page/data/dates.js";
import { median, newestRound } from "#page/data/forecasts.js";
import { isPresent } from "#page/data/lists.js";
import { period } from "#page/data/periods.js";
import { say } from "#page/data/words.js";
import { formatValue } from "#page/drawing/format.js";

const COUNT_DAMPING = 5;
export const SMALL_COUNT = 10;

/**
 * A place's forecast for a horizon, and the value that it is set against. `ratio` is that of the median to that value, and null if either is
 * missing or the value is in serious doubt. `damped` is the same ratio drawn towards 1 for small counts.
 */
export function changeOf(data, model, horizon) {
  const forecasts = data.forecasts(model, newestRound);
  const forecast = forecasts.find((each) => each.horizon === horizon && isPresent(median(each)));
  const observed = startOf(data, forecast);
  const doubt = data.doubts.find((each) => each.date === observed?.date);
  const change = { place: data.place, data, observed, forecast, doubt, ratio: null, damped: null };
  if (!observed || !forecast || doubt?.isSerious) {
    return change;
  }

  const nowcast = forecasts.find((each) => each.date === observed.date && each !== forecast);
  const level = (nowcast && median(nowcast)) ?? doubt?.used ?? observed.value;
  const ratioOf = (value, damping) => (value === level ? 1 : Math.max(0, (value + damping) / (level + damping)));
  const damping = data.isCount ? COUNT_DAMPING : 0;
  const isSmall = data.isCount && level < SMALL_COUNT;
  return { ...change, level, ratio: ratioOf(median(forecast), 0), damped: ratioOf(median(forecast), damping), isSmall };
}

/** A percentage, or for a small count the difference, since its percentage is mostly chance. */
export function changeInWords({ ratio, level, forecast, doubt, isSmall }) {
  if (ratio === null) {
    return doubt?.isSerious ? "?" : "–";
  }
  if (isSmall) {
    return formatValue(median(forecast) - level, { decimals: 0, signed: true });
  }
  return Number.isFinite(ratio) ? formatValue(ratio - 1, { percent: true, decimals: 0, signed: true }) : say("from-zero");
}

/** What changes are measured from, as the title of a scale. */
export const changeTitle = (changes) => (changes.some(isFromEarlierDay) ? say("change-from-weekday") : say("change-from-newest"));

const isFromEarlierDay = ({ observed, data }) => observed?.date !== data.knownIn(newestRound).findLast((point) => isPresent(point.value))?.date;

// A day is compared with the same day of the week, since weekends report less.
function startOf(data, forecast) {
  const known = data.knownIn(newestRound).filter((point) => isPresent(point.value));
  const isSameWeekday = (point) => period.name === "Day" && forecast && daysBetween(point.date, forecast.date) % 7 === 0;
  return known.findLast(isSameWeekday) ?? known.at(-1);
}
