import { addDays } from "#page/data/dates.js";
import { groupBy, isPresent } from "#page/data/lists.js";
import { page, unpack } from "#page/data/page.js";

export const { models, compared, places, rounds, levels, targets } = page.forecasts;

export const newestRound = rounds.at(-1);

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
    const read = async () => new PlaceData(place, await unpack(target.places[places.indexOf(place)]));
    cache.set(place, read());
  }
  return cache.get(place);
}

class PlaceData {
  #data;
  #byRound;

  constructor(place, data) {
    this.place = place;
    this.#data = data;
    this.#byRound = groupBy(data.forecasts, ([, round]) => rounds[round]);
    this.stepDays = data.stepDays ?? 7;
    /** Observations as they are known now. A gap has the value null. */
    this.latest = this.#dated(data.latest ?? []);
  }

  modelsIn(round) {
    const present = new Set((this.#byRound.get(round) ?? []).map(([model]) => model));
    return models.filter((_, i) => present.has(i));
  }

  /** A model's forecasts in a round, in order of time. */
  forecasts(model, round) {
    const { place } = this;
    return (this.#byRound.get(round) ?? [])
      .filter(([index]) => models[index] === model)
      .sort((left, right) => left[3] - right[3])
      .map(([, , horizon, days, values]) => ({ model, place, round, horizon, date: isPresent(days) ? addDays(round.date, days) : null, values }));
  }

  /** Whether the page has the release that a round's forecasts were made from. */
  hasRelease(round) {
    return isPresent(this.#data.known?.[rounds.indexOf(round)]);
  }

  /** Observations as they were known in a round; without its release, today's values up to its cut-off. */
  knownIn(round) {
    if (!this.hasRelease(round)) {
      return this.latest.filter((point) => point.date <= round.cutoff);
    }
    const { count, differences } = this.#data.known[rounds.indexOf(round)];
    const values = Array.from({ length: count }, (_, i) => this.#data.latest[i] ?? null);
    for (const [index, value] of differences) {
      values[index] = value;
    }
    return this.#dated(values);
  }

  #dated(values) {
    return values.map((value, i) => ({ date: this.latest?.[i]?.date ?? addDays(this.#data.start, i * this.stepDays), value }));
  }
}
