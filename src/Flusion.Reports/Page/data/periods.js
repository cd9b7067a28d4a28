// What differs between forecasts of days, weeks and months. A period's date is its last day.
import { dayAndMonth, daysBetween, longDate, monthAndYear } from "#page/data/dates.js";
import { page } from "#page/data/page.js";
import { say } from "#page/data/words.js";

// `shown` is the number of periods before the forecast in a large chart, and `shownSmall` that in a small one.
const PERIODS = {
  Day: { days: 1, shown: 49, shownSmall: 28, short: dayAndMonth, long: longDate },
  Week: { days: 7, shown: 16, shownSmall: 9, short: dayAndMonth, long: longDate },
  Month: { days: 30.4, shown: 8, shownSmall: 6, short: monthAndYear, long: monthAndYear },
};

const name = page.forecasts.period;

export const period = { name, title: say("period", { period: name }), ...PERIODS[name] };

/** How many periods a date lies after the newest data of a round. */
export const stepsAhead = (round, date) => Math.round(daysBetween(round.cutoff, date) / period.days);

export function aheadInWords(steps) {
  const values = { period: name, count: Math.abs(steps) };
  if (steps > 0) {
    return say("ahead", values);
  }
  return steps === 0 ? say("newest-period", values) : say("back", values);
}
