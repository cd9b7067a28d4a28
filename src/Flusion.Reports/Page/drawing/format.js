import { withOwnMarks } from "#page/data/words.js";

const ACRONYMS = ["WIS", "MAE", "RMSE", "MAPE", "sMAPE", "cMAPE", "MdAPE", "MdsAPE"];
const formats = new Map();

function formatter(options) {
  const key = JSON.stringify(options);
  if (!formats.has(key)) {
    formats.set(key, new Intl.NumberFormat("en-US", options));
  }
  return formats.get(key);
}

/** A value for people. Its field may ask for a percentage, a number of decimals, or a sign. */
export function formatValue(value, { percent = false, decimals = null, signed = false } = {}) {
  if (typeof value !== "number") {
    return value ?? "–";
  }
  const fixed = decimals ?? usualDecimals(value, percent);
  const digits = fixed === null ? { maximumSignificantDigits: 4 } : { minimumFractionDigits: fixed, maximumFractionDigits: fixed };
  const text = formatter({ style: percent ? "percent" : "decimal", signDisplay: signed ? "exceptZero" : "negative", ...digits }).format(value);
  return withOwnMarks(text);
}

function usualDecimals(value, percent) {
  if (percent) {
    return value !== 0 && Math.abs(value) < 0.01 ? 2 : 1;
  }
  return Math.abs(value) >= 1000 ? 0 : null;
}

/** A reported value of a quantity. It is rounded as in Core's Quantity.cs, so that words and charts agree. */
export const formatReported = (value, format) => formatQuantity(value, format, 4);

/** An estimate, without the decimals that would only pretend precision. */
export const formatEstimate = (value, format) => formatQuantity(value, format, 3);

function formatQuantity(value, { isCount = false, hundredPercent = null } = {}, significantDigits) {
  if (typeof value !== "number") {
    return "–";
  }
  const shown = hundredPercent === 1 ? Number((100 * value).toPrecision(15)) : value;
  const isWhole = isCount || Math.abs(shown) >= 10 ** (significantDigits - 1);
  const digits = isWhole ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: significantDigits };
  return withOwnMarks(formatter({ signDisplay: "negative", ...digits }).format(shown) + (hundredPercent ? "%" : ""));
}

/** A share of 1 in whole percent. No forecast is certain, however far out its quantiles lie. */
export function formatChance(chance) {
  const text = formatValue(Math.min(0.99, Math.max(0.01, chance)), { percent: true, decimals: 0 });
  if (chance > 0.99 || chance < 0.01) {
    return chance > 0.99 ? `> ${text}` : `< ${text}`;
  }
  return text;
}

/** "95%" for the width of an interval. */
export const formatWidth = (width) => withOwnMarks(`${width}%`);

/** "model_id" as "Model", and "large_increase" as "Large increase". */
export function humanise(name) {
  const words = name.replace(/_id$/, "").replaceAll("_", " ");
  return ACRONYMS.find((acronym) => acronym.toLowerCase() === words) ?? words.charAt(0).toUpperCase() + words.slice(1);
}
