// Dates are ISO text throughout. They sort as text, and no time zone can move them.
import { locale } from "#page/data/words.js";

export const DAY = 86_400_000;
export const BRIEF_MONTHS = locale("brief-months").split(" ");

export const addDays = (date, days) => new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);

export const daysBetween = (from, to) => Math.round((Date.parse(to) - Date.parse(from)) / DAY);

export const isDate = (text) => /^\d{4}-\d\d-\d\d$/.test(text);

export const yearOf = (date) => Number(date.slice(0, 4));

/** A date in one of the language's brief styles. */
function written(date, style) {
  const [year, month, day] = date.split("-");
  const parts = { yyyy: year, MMM: BRIEF_MONTHS[month - 1], MM: month, dd: day, d: Number(day) };
  return locale(`date.${style}`).replace(/'(.*?)'|yyyy|MMM|MM|dd|d/g, (part, quoted) => quoted ?? parts[part]);
}

export const dayAndMonth = (date) => written(date, "briefday");

export const longDate = (date) => written(date, "brief");

export const monthAndYear = (date) => written(date, "briefmonth");
