// A series' thresholds, its endemic channel and its peak, as AnswerJson.cs writes them.
import { period } from "#page/data/periods.js";
import { say } from "#page/data/words.js";
import { INK, MARKED, THRESHOLDS, translucent, ZONES } from "#page/drawing/colours.js";
import { rangeInWords, within } from "#page/drawing/fan.js";
import { formatChance, formatEstimate, formatReported } from "#page/drawing/format.js";
import { hover, plain } from "#page/drawing/plot.js";

// The epidemic zone often fills most of a chart, so it is the palest.
const ZONE_OPACITIES = [0.26, 0.24, 0.22, 0.09];

/** The limits between two dates, as points that may stretch a chart's scale. */
export const limitsOf = (data, dates) =>
  data.thresholds.flatMap(({ steps, channel }) =>
    channel ? within(channel, dates).map(({ limits }) => limits[2]) : [steps[0].limit],
  );

/** The four customary zones of the endemic channel, from zero up to `top`. They lie behind everything else. */
export function channelTraces(data, dates, top) {
  const channel = within(data.thresholds.find((threshold) => threshold.channel)?.channel ?? [], dates);
  const x = channel.map(({ date }) => date);
  const edge = (i) => channel.map(({ limits }) => [0, ...limits, Math.max(top, limits[2])][i]);
  const names = [say("zone-success"), say("zone-safety"), say("zone-alert"), say("zone-epidemic")];
  const zones = names.map((name, i) => ({
    x: [...x, ...x.toReversed()],
    y: [...edge(i), ...edge(i + 1).toReversed()],
    mode: "lines",
    fill: "toself",
    fillcolor: translucent(ZONES[i], ZONE_OPACITIES[i]),
    line: { width: 0 },
    name: plain(name),
    legendrank: 3000 + i,
    meta: { role: "zone" },
  }));
  return channel.length > 0 ? zones : [];
}

/** A line for each threshold. Over the forecast, it tells the chance of passing it. */
export function thresholdTraces(data, dates, { small = false } = {}) {
  return data.thresholds.map((threshold, i) => {
    const { name, steps, channel } = threshold;
    const stepAt = new Map(steps.map((step) => [step.date, step]));
    const points = channel
      ? within(channel, dates).map(({ date, limits }) => ({ date, limit: limits[2] }))
      : [dates[0], ...stepAt.keys(), dates[1]].map((date) => ({ date, limit: steps[0].limit }));
    return {
      x: points.map((point) => point.date),
      y: points.map((point) => point.limit),
      mode: "lines",
      line: {
        color: THRESHOLDS[i % THRESHOLDS.length],
        width: small ? 1.1 : 1.6,
        dash: ["6px,3px", "2px,2px", "10px,3px,2px,3px"][i % 3],
      },
      name: plain(name),
      legendrank: 2500 + i,
      hovertext: points.map(({ date, limit }) =>
        hover(name, formatLimit(limit, data), ...chanceLines(stepAt.get(date))),
      ),
      meta: { role: "threshold" },
    };
  });
}

const formatLimit = (limit, data) => formatReported(limit, { ...data.format, isCount: false });

function chanceLines(step) {
  if (!step) {
    return [];
  }
  const date = period.long(step.date);
  return [
    say("chance-above", { date, chance: formatChance(step.chance) }),
    say("chance-by-then", { chance: formatChance(step.soFar) }),
  ];
}

/** Names the thresholds that lie above a chart. */
export function thresholdsAbove(data, top) {
  const hidden = data.thresholds.filter(({ steps }) => steps.every((step) => step.limit > top));
  const named = hidden.map(({ name, steps }) => `${name} (${formatLimit(steps[0].limit, data)})`);
  return named.length > 0 ? say("above-the-chart", { names: named.join(", ") }) : null;
}

/** The expected peak, with whiskers to the ends of its 95% ranges; nothing if it lies outside the dates. */
export function peakTraces({ peak, format }, [from, to]) {
  if (!peak || peak.dates[1] < from || peak.dates[1] > to) {
    return [];
  }
  const [[earliest, date, latest], [lowest, height, highest]] = [peak.dates, peak.heights];
  const name = say("peak");
  const when = say("range", { lower: period.long(earliest), upper: period.long(latest) });
  const lines = [
    `${period.long(date)} (${when})`,
    `${formatEstimate(height, format)} (${rangeInWords([lowest, highest], format)})`,
  ];
  const marker = { color: MARKED, size: 13, symbol: "star", line: { color: INK, width: 0.6 } };
  return [
    {
      x: [earliest, latest, null, date, date],
      y: [height, height, null, lowest, highest],
      mode: "lines",
      line: { color: MARKED, width: 1.2 },
    },
    {
      x: [date],
      y: [height],
      mode: "markers",
      marker,
      name: plain(name),
      legendrank: 2400,
      hovertext: [hover(name, ...lines)],
      meta: { role: "peak" },
    },
  ];
}

/** The limits as named series of points, for a download. */
export function limitSeries(data, dates) {
  const pointsOf = ({ steps, channel }) =>
    channel
      ? within(channel, dates).map(({ date, limits }) => ({ date, value: limits[2] }))
      : steps.map(({ date, limit }) => ({ date, value: limit }));
  return Object.fromEntries(data.thresholds.map((threshold) => [`threshold: ${threshold.name}`, pointsOf(threshold)]));
}
