import { isPresent } from "#page/data/lists.js";
import { period } from "#page/data/periods.js";
import { say } from "#page/data/words.js";
import { describeDoubt } from "#page/drawing/doubts.js";
import { describe } from "#page/drawing/fan.js";
import { formatEstimate, formatReported } from "#page/drawing/format.js";
import { hover } from "#page/drawing/plot.js";

/** A place's newest value and its forecast. */
export function changeHover(change) {
  const { place, forecast } = change;
  const expected = forecast ? [say("forecast-for", { date: period.long(forecast.date) }), ...describe(forecast)] : [say("no-forecast")];
  return hover(place.name, ...newestLines(change), ...expected);
}

function newestLines({ observed, doubt, level, data }) {
  if (!observed) {
    return [say("no-value")];
  }
  if (doubt) {
    return [period.long(observed.date), ...describeDoubt(doubt, data.format)];
  }
  const reported = say("reported-for", { date: period.long(observed.date), value: formatReported(observed.value, data.format) });
  return isPresent(level) && level !== observed.value ? [reported, say("estimated", { value: formatEstimate(level, data.format) })] : [reported];
}
