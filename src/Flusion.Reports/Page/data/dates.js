// Dates are ISO text throughout. They sort as text, and no time zone can move them.
export const DAY = 86_400_000;
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

export const addDays = (date, days) => new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);

export const daysBetween = (from, to) => Math.round((Date.parse(to) - Date.parse(from)) / DAY);

export const isDate = (text) => /^\d{4}-\d\d-\d\d$/.test(text);

export const yearOf = (date) => Number(date.slice(0, 4));

const monthOf = (date) => MONTHS[Number(date.slice(5, 7)) - 1];

export const dayAndMonth = (date) => `${Number(date.slice(8))} ${monthOf(date)}`;

export const longDate = (date) => `${dayAndMonth(date)} ${yearOf(date)}`;

export const monthAndYear = (date) => `${monthOf(date)} ${yearOf(date)}`;
