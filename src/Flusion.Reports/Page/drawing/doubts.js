// Reported values that may be wrong, and what the forecast used in their place.
import { isPresent } from "#page/data/lists.js";
import { period } from "#page/data/periods.js";
import { say } from "#page/data/words.js";
import { DOUBT } from "#page/drawing/colours.js";
import { formatEstimate, formatReported } from "#page/drawing/format.js";
import { hover } from "#page/drawing/plot.js";

/** A place's name, with a sign if the value that its forecast starts from is in doubt. */
export const markedName = (data) => (data.isInDoubt ? `${data.place.name} (?)` : data.place.name);

/** The points with each doubtful value replaced by the one used, so that a false spike does not set a chart's scale. */
export function withoutDoubts(points, data) {
  const doubts = new Map(data.doubts.map((doubt) => [doubt.date, doubt]));
  return points.map((point) => (doubts.has(point.date) ? { ...point, value: doubts.get(point.date).used } : point));
}

export function describeDoubt(doubt, format) {
  const reported = say("doubt-reported", { value: formatReported(doubt.value, format) });
  if (doubt.used === doubt.value) {
    return [reported, say("doubt-kept")];
  }
  return [reported, isPresent(doubt.used) ? say("doubt-replaced", { value: formatEstimate(doubt.used, format) }) : say("doubt-missing")];
}

/** A cross on each doubtful value between two dates, no higher than `top`, and a ring on the value used instead. */
export function doubtTraces(data, [from, to], { top = Infinity, small = false } = {}) {
  const doubts = data.doubts.filter((doubt) => doubt.date >= from && doubt.date <= to);
  const replaced = doubts.filter((doubt) => isPresent(doubt.used) && doubt.used !== doubt.value);
  const points = (own, heightOf) => ({
    x: own.map((doubt) => doubt.date),
    y: own.map(heightOf),
    hovertext: own.map((doubt) => hover(`${data.place.name}, ${period.long(doubt.date)}`, ...describeDoubt(doubt, data.format))),
    mode: "markers",
    cliponaxis: false,
    legendrank: 1500,
  });
  const used = {
    ...points(replaced, (doubt) => doubt.used),
    name: say("used-instead"),
    marker: { size: small ? 6 : 9, color: "#fff", line: { color: DOUBT, width: 2 } },
    meta: { role: "used" },
  };
  const reported = {
    ...points(doubts, (doubt) => Math.min(doubt.value, top)),
    name: say("in-doubt"),
    // A value that the forecast takes as reported gets a lighter mark.
    marker: { size: small ? 8 : 12, symbol: doubts.map((doubt) => (doubt.used === doubt.value ? "x-open" : "x")), color: DOUBT },
    meta: { role: "doubtful" },
  };
  return [used, reported].filter((trace) => trace.x.length > 0);
}
