// The menus that views of forecasts share. Views that use the same key follow each other.
import { dayAndMonth } from "#page/data/dates.js";
import { compared, load, models, newestRound, placesOf, targets } from "#page/data/forecasts.js";
import { distinct, groupBy, isPresent } from "#page/data/lists.js";

const PLACES_PER_PAGE = 72;

export function chooseTarget(card, view, key = "week.target") {
  const name = card.choose(key, "Target", view.targets);
  return targets.find((target) => target.name === name);
}

export function choosePlace(card, target) {
  const places = placesOf(target);
  const options = places.map((place) => ({ value: place.code, label: place.name }));
  const code = card.choose("place", "Place", options);
  return places.find((place) => place.code === code);
}

/** All places of a target or, where a chart of each would be too much for a browser, the page of them that the reader chooses. */
export function choosePlaces(card, target) {
  const places = placesOf(target);
  if (places.length <= PLACES_PER_PAGE) {
    return places;
  }
  const pages = [...groupBy(places, (place) => Math.floor(places.indexOf(place) / PLACES_PER_PAGE)).values()];
  const options = pages.map((page, i) => ({ value: String(i + 1), label: `${page[0].name} to ${page.at(-1).name}` }));
  return pages[card.choose("week.page", "Places", options) - 1];
}

/** Offers the models of the newest round. Returns the chosen one, the data of the places, and that model's newest forecasts. */
export async function chooseModel(card, target, places) {
  const all = await Promise.all(places.map((place) => load(target, place)));
  const present = new Set(all.flatMap((data) => data.modelsIn(newestRound)));
  const options = present.size > 0 ? models.filter((model) => present.has(model)) : target.models;
  const model = card.choose("week.model", "Model", options);
  return { model, all, newest: all.flatMap((data) => data.forecasts(model, newestRound)) };
}

/** The models to compare until the reader chooses: those that the report names, or else the first few. */
export function comparedAtFirst(available, count) {
  const named = compared.filter((model) => available.includes(model));
  return (named.length > 0 ? named : available).slice(0, count);
}

/** One of the forecasts' horizons, the first after the reference date until the reader chooses. Null if they have none. */
export function chooseHorizon(card, key, forecasts) {
  const horizons = distinct(forecasts.map((forecast) => forecast.horizon).filter(isPresent)).sort((left, right) => left - right);
  if (horizons.length === 0) {
    return null;
  }
  const options = horizons.map((horizon) => {
    const { date } = forecasts.find((forecast) => forecast.horizon === horizon);
    return { value: String(horizon), label: `${horizon} (to ${dayAndMonth(date)})` };
  });
  return Number(card.choose(key, "Horizon", options, String(horizons.find((horizon) => horizon > 0) ?? horizons.at(-1))));
}
