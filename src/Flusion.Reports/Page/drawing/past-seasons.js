// The same time of earlier years, moved onto the dates of a chart.
import { addDays, daysBetween, yearOf } from "#page/data/dates.js";
import { newestRound } from "#page/data/forecasts.js";
import { isPresent } from "#page/data/lists.js";
import { period } from "#page/data/periods.js";
import { MUTED, PAST } from "#page/drawing/colours.js";
import { withoutDoubts } from "#page/drawing/doubts.js";
import { isLong, observedTrace, within } from "#page/drawing/fan.js";

const LABEL_HEIGHT = 13;
const DAYS_PER_YEAR = 365.25;

// The line of the last year may end this much before the chart does.
const MOST_YEARS_SHORT = 0.15;

/** The room that the labels need to the right of a chart. */
export const LABEL_WIDTH = 52;

/**
 * Up to `count` earlier years that have values, the last one first, each with its name and its points. Beside a long forecast they cover only
 * its own dates, and go back far enough to reach its end.
 */
export function pastSeasons(data, dates, count, forecasts) {
  const to = dates[1];
  const from = isLong(forecasts) ? newestRound.cutoff : dates[0];
  const nearest = Math.max(1, Math.ceil(daysBetween(newestRound.cutoff, to) / DAYS_PER_YEAR - MOST_YEARS_SHORT));
  const seasons = [];
  for (let rank = 0; rank < Math.min(count, period.name === "Day" ? 1 : Infinity); rank++) {
    const years = nearest + rank;
    const own = withoutDoubts(within(data.latest, [later(from, -years), later(to, -years)]), data);
    const points = within(
      own.map(({ date, value }) => ({ date: later(date, years), observedOn: date, value })),
      [from, to],
    );
    if (points.filter((point) => isPresent(point.value)).length > 1) {
      seasons.push({
        rank,
        name: nameOf(yearOf(addDays(from, Math.round(period.days))) - years, yearOf(forecasts.at(-1)?.date ?? to) - years),
        points,
      });
    }
  }
  return seasons;
}

/** The same time, some years later. A month keeps its name, and a day its weekday. */
function later(date, years) {
  if (period.name === "Month") {
    return new Date(Date.UTC(yearOf(date) + years, Number(date.slice(5, 7)), 0)).toISOString().slice(0, 10);
  }
  return addDays(date, 7 * Math.round((DAYS_PER_YEAR * years) / 7));
}

function nameOf(first, last) {
  return first === last ? String(first) : `${first}${last === first + 1 ? "/" : "–"}${String(last).slice(2)}`;
}

export function pastTraces(seasons, format) {
  return seasons.toReversed().map(({ rank, name, points }) => {
    const line = { color: PAST[rank], width: rank === 0 ? 1.6 : 1.2 };
    return observedTrace(points, name, { role: "past", format, mode: "lines", line, legendrank: 2000 + rank });
  });
}

/** Each year's name beside the end of its line, or beside the top of the chart if the line leaves it. Names that would overlap move apart. */
export function pastLabels(seasons, [bottom, top], height) {
  const pixelOf = (value) => (height * (Math.min(value, top) - bottom)) / (top - bottom);
  const labels = seasons.map((season) => {
    const { value } = season.points.findLast((point) => isPresent(point.value));
    return { text: value > top ? `${season.name} ↑` : season.name, pixel: pixelOf(value) };
  });
  labels.sort((left, right) => right.pixel - left.pixel);
  for (const [i, label] of labels.entries()) {
    const lowest = LABEL_HEIGHT * (labels.length - 1 - i);
    label.pixel = Math.max(lowest, Math.min(label.pixel, i > 0 ? labels[i - 1].pixel - LABEL_HEIGHT : height));
  }
  const beside = { xref: "paper", x: 1, xanchor: "left", yref: "paper", showarrow: false, font: { size: 10.5, color: MUTED } };
  return labels.map(({ text, pixel }) => ({ ...beside, text, y: pixel / height, yanchor: "middle" }));
}
