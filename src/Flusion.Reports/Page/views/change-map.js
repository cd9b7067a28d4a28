// A tile for each place, coloured by the change that the newest forecast expects.
import { chooseHorizon, chooseModel, chooseTarget } from "#page/data/choices.js";
import { longDate } from "#page/data/dates.js";
import { median, newestRound, placesOf } from "#page/data/forecasts.js";
import { extent, isPresent } from "#page/data/lists.js";
import { asColourScale, DIVERGING, INK, MUTED } from "#page/drawing/colours.js";
import { describe } from "#page/drawing/fan.js";
import { formatValue, shorten } from "#page/drawing/format.js";
import { COLOUR_BAR_HEIGHT, colourBar, hover, plain } from "#page/drawing/plot.js";
import { write } from "#page/frame/address.js";

// Colours follow the logarithm of the ratio, so that halving and doubling are equally strong.
const TICKS = { tickvals: [-1, Math.log2(0.75), 0, Math.log2(1.5), 1], ticktext: ["−50%", "−25%", "0", "+50%", "+100%"] };
const COLUMNS = ["location", "location_name", "model", "newest_date", "newest_value", "target_end_date", "median", "change"];
const MOST_HEIGHT = 385;
const SMALLEST_LABELLED = 24;
const LARGEST_TILE = 110;

export async function draw(card, view) {
  const target = chooseTarget(card, view);
  const { model, all, newest } = await chooseModel(card, target, placesOf(target));
  const horizon = chooseHorizon(card, "week.horizon", newest);
  const tiles = all.map((data) => tileOf(data, model, horizon));

  const [[firstColumn, lastColumn], [firstRow, lastRow]] = ["column", "row"].map((side) => extent(tiles.map((tile) => tile.place[side])));
  const [columns, rows] = [lastColumn - firstColumn + 1, lastRow - firstRow + 1];
  const height = Math.min(card.width / columns, Math.max(32, MOST_HEIGHT / rows), LARGEST_TILE);
  const width = Math.min(card.width / columns, 1.35 * height);
  const grid = (cellOf) => {
    const cells = Array.from({ length: rows }, () => new Array(columns).fill(null));
    for (const tile of tiles) {
      cells[tile.place.row - firstRow][tile.place.column - firstColumn] = cellOf(tile);
    }
    return cells;
  };

  const changes = {
    type: "heatmap",
    x0: firstColumn,
    y0: firstRow,
    z: grid((tile) => tile.strength ?? 0),
    zmin: -1,
    zmax: 1,
    xgap: 3,
    ygap: 3,
    colorscale: asColourScale(DIVERGING),
    colorbar: colourBar(card, "Change from the newest value", { ...TICKS, x: 0.5, xanchor: "center" }),
    hovertext: grid(hoverOf),
    hoverongaps: false,
  };
  const size = width < 40 ? 8.5 : width < 75 ? 11 : 13;
  const labels = {
    x: tiles.map((tile) => tile.place.column),
    y: tiles.map((tile) => tile.place.row),
    mode: "text",
    text: tiles.map((tile) => `<b>${plain(shorten(tile.place.short, Math.floor(width / (0.6 * size))))}</b><br>${changeInWords(tile.ratio)}`),
    textfont: { size, color: tiles.map(textColour) },
    meta: { role: "change" },
  };
  const side = (card.width - width * columns) / 2;
  const layout = {
    height: height * rows + COLOUR_BAR_HEIGHT + 4,
    margin: { l: side, r: side, t: COLOUR_BAR_HEIGHT, b: 4 },
    xaxis: { visible: false, fixedrange: true, range: [firstColumn - 0.5, lastColumn + 0.5] },
    yaxis: { visible: false, fixedrange: true, range: [lastRow + 0.5, firstRow - 0.5] },
  };

  card.offerCsv(COLUMNS, () => tiles.map((tile) => csvRow(tile, model)));
  await card.plot(width < SMALLEST_LABELLED ? [changes] : [changes, labels], layout, ({ x, y }) => {
    const tile = tiles.find(({ place }) => place.column === x && place.row === y);
    if (tile) {
      write("place", tile.place.code);
    }
  });
}

function tileOf(data, model, horizon) {
  const observed = data.knownIn(newestRound).findLast((point) => isPresent(point.value));
  const forecast = data.forecasts(model, newestRound).find((each) => each.horizon === horizon && isPresent(median(each)));
  if (!observed || !forecast) {
    return { place: data.place, observed, forecast, ratio: null, strength: null };
  }
  const ratio = median(forecast) === observed.value ? 1 : Math.max(0, median(forecast) / observed.value);
  return { place: data.place, observed, forecast, ratio, strength: Math.max(-1, Math.min(1, Math.log2(ratio))) };
}

function changeInWords(ratio) {
  if (!Number.isFinite(ratio)) {
    return ratio === null ? "–" : "from 0";
  }
  const percent = Math.round(100 * (ratio - 1));
  return `${percent > 0 ? "+" : ""}${formatValue(percent)}%`;
}

const textColour = ({ strength }) => (strength === null ? MUTED : Math.abs(strength) > 0.72 ? "#fff" : INK);

function hoverOf({ place, observed, forecast }) {
  const now = observed ? `Observed, ${longDate(observed.date)}: ${formatValue(observed.value)}` : "No observation";
  return hover(place.name, now, ...(forecast ? [`Forecast for ${longDate(forecast.date)}`, ...describe(forecast)] : ["No forecast"]));
}

function csvRow({ place, observed, forecast, ratio }, model) {
  const change = Number.isFinite(ratio) ? Number((ratio - 1).toFixed(4)) : null;
  return [place.code, place.name, model, observed?.date, observed?.value, forecast?.date, forecast && median(forecast), change];
}
