// What differs between forecasts of days, weeks and months. A period's date is its last day.
import { dayAndMonth, daysBetween, longDate, monthAndYear } from "#page/data/dates.js";
import { page } from "#page/data/page.js";

// `shown` is the number of periods before the forecast in a large chart, and `shownSmall` that in a small one.
const PERIODS = {
  day: { days: 1, title: "Day", shown: 49, shownSmall: 28, short: dayAndMonth, long: longDate },
  week: { days: 7, title: "Week ending", shown: 16, shownSmall: 9, short: dayAndMonth, long: longDate },
  month: { days: 30.4, title: "Month", shown: 8, shownSmall: 6, short: monthAndYear, long: monthAndYear },
};

export const period = { noun: page.forecasts.period, ...PERIODS[page.forecasts.period] };

/** How many periods a date lies after the newest data of a round. */
export const stepsAhead = (round, date) => Math.round(daysBetween(round.cutoff, date) / period.days);

export function aheadInWords(steps) {
  const counted = (count) => `${count} ${period.noun}${count === 1 ? "" : "s"}`;
  if (steps > 0) {
    return `${counted(steps)} ahead`;
  }
  return steps === 0 ? `newest ${period.noun}` : `${counted(-steps)} back`;
}
