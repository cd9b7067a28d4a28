// The menus that views of forecasts share. Views that use the same key follow each other.
import { compared, isHub, load, mainTarget, models, newestRound, placeHeading, placesOf, targets, trendDate } from "#page/data/forecasts.js";
import { distinct, groupBy, isPresent } from "#page/data/lists.js";
import { aheadInWords, period, stepsAhead } from "#page/data/periods.js";
import { say } from "#page/data/words.js";

const PLACES_PER_PAGE = 72;

/** A menu that has only one option is left out, since the page's heading already names that. */
function chooseIfAny(card, key, label, options, atFirst) {
  return options.length > 1 ? card.choose(key, label, options, atFirst) : options[0]?.value;
}

export function chooseTarget(card, view, key = "week.target") {
  const offered = view.targets.map((name) => targets.find((target) => target.name === name));
  const options = offered.map((target) => ({ value: target.name, label: target.title, hint: target.name }));
  const name = chooseIfAny(card, key, "Target", options, mainTarget);
  return offered.find((target) => target.name === name);
}

/** One of a target's places, or of those among them with the given codes. */
export function choosePlace(card, target, codes = null) {
  const places = placesOf(target).filter((place) => codes?.includes(place.code) ?? true);
  const options = places.map((place) => ({ value: place.code, label: place.name }));
  const code = isHub
    ? card.choose("place", placeHeading, options, target.firstPlace)
    : chooseIfAny(card, "place", placeHeading, options, target.firstPlace);
  return places.find((place) => place.code === code);
}

/** All places of a target or, where a chart of each would be too much for a browser, the page of them that the reader chooses. */
export function choosePlaces(card, target) {
  const places = placesOf(target);
  if (places.length <= PLACES_PER_PAGE) {
    return places;
  }
  const pages = [...groupBy(places, (place) => Math.floor(places.indexOf(place) / PLACES_PER_PAGE)).values()];
  const options = pages.map((page, i) => ({ value: String(i + 1), label: say("range", { lower: page[0].name, upper: page.at(-1).name }) }));
  return pages[card.choose("week.page", placeHeading, options) - 1];
}

/** Offers the models of the newest round. Returns the chosen one, the data of the places, and that model's newest forecasts. */
export async function chooseModel(card, target, places) {
  const all = await Promise.all(places.map((place) => load(target, place)));
  const present = new Set(all.flatMap((data) => data.modelsIn(newestRound)));
  const offered = present.size > 0 ? models.filter((model) => present.has(model)) : target.models;
  const options = offered.map((model) => ({ value: model, label: model }));
  const model = chooseIfAny(card, "week.model", "Model", options, target.firstModel);
  return { model, all, newest: all.flatMap((data) => data.forecasts(model, newestRound)) };
}

/** The models to compare until the reader chooses: those that the report names, or else the first few. */
export function comparedAtFirst(available, count) {
  const named = compared.filter((model) => available.includes(model));
  return (named.length > 0 ? named : available).slice(0, count);
}

/** One of the forecasts' horizons, offered by its date. At first it is that of the trends, or the first after the round. Null if there is none. */
export function chooseHorizon(card, key, forecasts, { onlyAhead = false } = {}) {
  const dated = forecasts.filter((forecast) => isPresent(forecast.horizon));
  const ahead = dated.filter((forecast) => forecast.date > forecast.round.cutoff);
  const offered = onlyAhead && ahead.length > 0 ? ahead : dated;
  const horizons = distinct(offered.map((forecast) => forecast.horizon)).sort((left, right) => left - right);
  if (horizons.length === 0) {
    return null;
  }
  const options = horizons.map((horizon) => {
    const { date, round } = offered.find((forecast) => forecast.horizon === horizon);
    const label = `${period.short(date)} (${aheadInWords(stepsAhead(round, date))})`;
    return { value: String(horizon), label, hint: isHub ? `Horizon ${horizon}` : null };
  });
  const usual = offered.find((forecast) => forecast.date === trendDate)?.horizon ?? horizons.find((horizon) => horizon > 0) ?? horizons.at(-1);
  return Number(card.choose(key, period.title, options, String(usual)));
}
