import { longDate } from "#page/data/dates.js";
import { distinct, extent } from "#page/data/lists.js";
import { axis, categoryAxis, dateAxis, logTicks } from "#page/drawing/axes.js";
import { formatValue } from "#page/drawing/format.js";
import { isNarrow } from "#page/drawing/plot.js";

const MOST_WHOLE_TICKS = 12;
const FEW_DATES = 16;
const MANY_DATES = 150;
const UPRIGHT_LABEL_WIDTH = 13;

/** One axis of a chart of a table: where a row lies on it, how that reads, and plotly's settings for it. */
export function dimension(card, name, field, { rows, typeOf, titleOf }, { categorical = false, boundColumns = [] }) {
  const type = typeOf(field.column);
  const title = titleOf(field);
  const cell = (row) => row[field.column];
  const textOf = (row) => (type === "date" && cell(row) ? longDate(cell(row)) : formatValue(cell(row), field));
  const common = { name, field, title, textOf };

  if (type === "text" || (categorical && type === "number")) {
    const positions = new Map(distinct(rows.map(cell)).map((value, position) => [value, position]));
    const labels = [...positions.keys()].map((value) => String(value ?? "–"));
    const every = name === "x" ? Math.ceil((labels.length * UPRIGHT_LABEL_WIDTH) / (card.width - 150)) : 1;
    // Scattered points need a line that leads to their label.
    const settings = () => ({ ...categoryAxis(card, title, labels, { vertical: name === "y", every }), showgrid: !categorical });
    return { ...common, labels, at: (row) => positions.get(cell(row)), axis: settings };
  }
  if (type === "date") {
    // Plotly would put weekly ticks on Sundays, beside the few dates that there are.
    const [dates, nticks] = [distinct(rows.map(cell)).sort(), isNarrow(card) ? 5 : 9];
    const own = { tickvals: dates.filter((_, i) => i % Math.ceil(dates.length / (nticks - 1)) === 0), tickformat: "%-d %b\n%Y" };
    return { ...common, isLong: dates.length > MANY_DATES, at: cell, axis: () => dateAxis(title, dates.length <= FEW_DATES ? own : { nticks }) };
  }
  const values = rows.flatMap((row) => [field.column, ...boundColumns].map((column) => row[column]));
  return { ...common, ends: extent(values), at: cell, axis: () => axis(title, numberSettings(field, values, name === "x" && isNarrow(card))) };
}

function numberSettings(field, values, sparse) {
  const settings = {
    type: field.log ? "log" : "linear",
    tickformat: field.percent ? ".1~%" : "",
    ...(sparse && { nticks: 5 }),
    ...(field.fromZero && { rangemode: "tozero" }),
  };
  const [least, greatest] = extent([...values, field.reference].filter((value) => !field.log || value > 0));
  const ends = [Math.max(least, field.min ?? least), Math.min(greatest, field.max ?? greatest)];
  if (field.log) {
    Object.assign(settings, logTicks(...ends, { sparse }));
  } else if (!field.percent && greatest - least <= MOST_WHOLE_TICKS && values.every((value) => Number.isInteger(value ?? 0))) {
    settings.dtick = 1;
  }
  if ((ends[0] > least || ends[1] < greatest) && ends[0] < ends[1]) {
    const [from, to] = field.log ? ends.map(Math.log10) : ends;
    settings.range = [from - 0.03 * (to - from), to + 0.03 * (to - from)];
  }
  return settings;
}
