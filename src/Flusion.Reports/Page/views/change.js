// The change that the newest forecast expects in each place: on a map if the places have one, and otherwise ranked.
import { drawMap } from "#page/change/map.js";
import { drawRanking } from "#page/change/ranking.js";
import { changeOf } from "#page/data/change.js";
import { chooseHorizon, chooseModel, chooseTarget } from "#page/data/choices.js";
import { isHub, median, newestRound, placesOf } from "#page/data/forecasts.js";
import { isPresent } from "#page/data/lists.js";
import { say } from "#page/data/words.js";

const NAME_COLUMNS = isHub ? ["location", "location_name", "model"] : ["series"];
const COLUMNS = [
  ...NAME_COLUMNS,
  "newest_date",
  "newest_value",
  isHub ? "target_end_date" : "date",
  "median",
  "change",
  "in_doubt",
  "compared_date",
  "compared_value",
];

export async function draw(card, view) {
  const target = chooseTarget(card, view);
  const { model, all, newest } = await chooseModel(card, target, placesOf(target));
  const horizon = chooseHorizon(card, "week.horizon", newest, { onlyAhead: true });
  const changes = all.map((data) => changeOf(data, model, horizon));
  if (changes.some((change) => change.doubt)) {
    card.remark(say("question-mark"));
  }

  card.offerCsv(COLUMNS, () => changes.map((change) => csvRow(change, model)));
  const hasMap = changes.every((change) => isPresent(change.place.row));
  await (hasMap ? drawMap(card, changes) : drawRanking(card, changes));
}

function csvRow({ place, data, observed, level, forecast, ratio, doubt }, model) {
  const change = Number.isFinite(ratio) ? Number((ratio - 1).toFixed(4)) : null;
  const names = isHub ? [place.code, place.name, model] : [place.name];
  const newest = data.knownIn(newestRound).findLast((point) => isPresent(point.value));
  return [...names, newest?.date, newest?.value, forecast?.date, forecast && median(forecast), change, Boolean(doubt), observed?.date, level];
}
