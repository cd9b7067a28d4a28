import { addDays } from "#page/data/dates.js";
import { groupBy, isPresent } from "#page/data/lists.js";
import { page, unpack } from "#page/data/page.js";

/** `isHub` says whether the reader knows terms such as round and horizon. */
export const { models, compared, places, rounds, levels, targets, isHub, placeHeading, mainTarget, trendDate } = page.forecasts;

export const newestRound = rounds.at(-1);

/** The round of the week before, if the report is about one week and has that round. */
export const previousRound = rounds.find((round) => round.date === page.forecasts.previousRound);

/** The widths, in percent, of the central intervals that the page holds. */
export const INTERVALS = [50, 80, 90, 95, 98];

export const median = (forecast) => forecast.values[levels.indexOf(0.5)];

export const bounds = (forecast, width) => [(100 - width) / 200, (100 + width) / 200].map((level) => forecast.values[levels.indexOf(level)]);

export const placesOf = (target) => places.filter((_, i) => target.places[i] !== null);

const loaded = new Map(targets.map((target) => [target, new Map()]));

/** The forecasts and observations of one target in one place, unpacked on first use. */
export function load(target, place) {
  const cache = loaded.get(target);
  if (!cache.has(place)) {
    const read = async () => new PlaceData(target, place, await unpack(target.places[places.indexOf(place)]));
    cache.set(place, read());
  }
  return cache.get(place);
}

class PlaceData {
  #data;
  #byRound;
  #isAsOfNewestRound;

  constructor(target, place, data) {
    this.place = place;
    this.#data = data;
    this.#isAsOfNewestRound = target.isAsOfNewestRound;
    this.#byRound = groupBy(data.forecasts, ([, round]) => rounds[round]);
    /** Observations as they are known now. A gap has the value null. */
    this.latest = this.#dated(data.latest ?? []);
    this.isCount = target.format.isCount && this.latest.length > 0 && this.latest.every((point) => Number.isInteger(point.value ?? 0));
    /** How its values are written. */
    this.format = { ...target.format, isCount: this.isCount };
    /** The reported values that may be wrong. */
    this.doubts = data.doubts;
    /** What the user asked for, as AnswerJson.cs writes it. */
    this.thresholds = data.thresholds ?? [];
    this.peak = data.peak;
    /** Whether the newest value is among them. */
    this.isInDoubt = data.doubts.some((doubt) => doubt.date >= (this.latest.findLast((point) => isPresent(point.value))?.date ?? newestRound.cutoff));
  }

  modelsIn(round) {
    const present = new Set((this.#byRound.get(round) ?? []).map(([model]) => model));
    return models.filter((_, i) => present.has(i));
  }

  /** A model's forecasts in a round, in order of time. */
  forecasts(model, round) {
    const { place, format } = this;
    const dateOf = (days) => (isPresent(days) ? addDays(round.date, days) : null);
    return (this.#byRound.get(round) ?? [])
      .filter(([index]) => models[index] === model)
      .sort((left, right) => left[3] - right[3])
      .map(([, , horizon, days, values]) => ({ model, place, format, round, horizon, date: dateOf(days), values }));
  }

  /** The same forecasts with only the median and the ends of the 50% and 95% intervals, in rising order. */
  summaries(model, round) {
    const positions = [0.025, 0.25, 0.5, 0.75, 0.975].map((level) => levels.indexOf(level));
    return this.forecasts(model, round).map(({ date, values }) => ({ date, values: positions.map((position) => values[position]) }));
  }

  /** Whether the page has the release that a round's forecasts were made from. */
  hasRelease(round) {
    return (this.#isAsOfNewestRound && round === newestRound) || isPresent(this.#data.known?.[rounds.indexOf(round)]);
  }

  /** Observations as they were known in a round; without its release, today's values up to its cut-off. */
  knownIn(round) {
    const release = this.#data.known?.[rounds.indexOf(round)];
    if (!release) {
      return this.latest.filter((point) => point.date <= round.cutoff);
    }
    const { count, differences } = release;
    const values = Array.from({ length: count }, (_, i) => this.#data.latest[i] ?? null);
    for (const [index, value] of differences) {
      values[index] = value;
    }
    return this.#dated(values);
  }

  #dated(values) {
    const { start, daysApart } = this.#data;
    let day = 0;
    return values.map((value, i) => {
      day += i === 0 ? 0 : daysApart[i - 1];
      return { date: this.latest?.[i]?.date ?? addDays(start, day), value };
    });
  }
}
