import { isPresent } from "#page/data/lists.js";
import { period } from "#page/data/periods.js";
import { describeDoubt } from "#page/drawing/doubts.js";
import { describe } from "#page/drawing/fan.js";
import { formatEstimate, formatValue } from "#page/drawing/format.js";
import { hover } from "#page/drawing/plot.js";

/** A place's newest value and its forecast. */
export function changeHover(change) {
  const { place, forecast } = change;
  const expected = forecast ? [`Forecast for ${period.long(forecast.date)}`, ...describe(forecast)] : ["No forecast"];
  return hover(place.name, ...newestLines(change), ...expected);
}

function newestLines({ observed, doubt, level, data }) {
  if (!observed) {
    return ["No observation"];
  }
  if (doubt) {
    return [period.long(observed.date), ...describeDoubt(doubt, data.format)];
  }
  const reported = `Reported for ${period.long(observed.date)}: ${formatValue(observed.value, data.format)}`;
  return isPresent(level) && level !== observed.value ? [reported, `Estimated when complete: ${formatEstimate(level, data.format)}`] : [reported];
}
