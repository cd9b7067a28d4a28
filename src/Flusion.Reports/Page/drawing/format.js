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
  return text.replace("-", "−");
}

function usualDecimals(value, percent) {
  if (percent) {
    return value !== 0 && Math.abs(value) < 0.01 ? 2 : 1;
  }
  return Math.abs(value) >= 1000 ? 0 : null;
}

/** A forecast value, without the decimals that would only pretend precision. */
export function formatEstimate(value, { percent = false, isCount = false } = {}) {
  if (typeof value !== "number" || percent) {
    return formatValue(value, { percent });
  }
  return isCount || Math.abs(value) >= 100 ? formatValue(value, { decimals: 0 }) : formatValue(Number(value.toPrecision(3)));
}

/** "model_id" as "Model", and "large_increase" as "Large increase". */
export function humanise(name) {
  const words = name.replace(/_id$/, "").replaceAll("_", " ");
  return ACRONYMS.find((acronym) => acronym.toLowerCase() === words) ?? words.charAt(0).toUpperCase() + words.slice(1);
}

/** Leaves out the middle, since names that are alike often differ only at the end. */
export function shorten(text, length) {
  const letters = [...text];
  const kept = Math.max(2, length - 1);
  return letters.length > kept + 1 ? [...letters.slice(0, kept - (kept >> 1)), "…", ...letters.slice(-(kept >> 1))].join("") : text;
}
