// A tile for each place, coloured by its expected change. A place whose newest value is in doubt gets no colour.
import { changeHover } from "#page/change/hover.js";
import { changeInWords, changeTitle } from "#page/data/change.js";
import { extent } from "#page/data/lists.js";
import { say } from "#page/data/words.js";
import { asColourScale, DIVERGING, DOUBT, INK, MUTED } from "#page/drawing/colours.js";
import { formatValue } from "#page/drawing/format.js";
import { shortenAll } from "#page/drawing/names.js";
import { COLOUR_BAR_HEIGHT, colourBar, plain } from "#page/drawing/plot.js";
import { showPlace } from "#page/frame/places.js";

// Colours follow the logarithm of the ratio, so that halving and doubling are equally strong.
const TICK_RATIOS = [0.5, 0.75, 1, 1.5, 2];
const TICKS = {
  tickvals: TICK_RATIOS.map(Math.log2),
  ticktext: TICK_RATIOS.map((ratio) => formatValue(ratio - 1, { percent: true, decimals: 0, signed: true })),
};
const MOST_HEIGHT = 350;
const SMALLEST_LABELLED = 24;
const LARGEST_TILE = 110;
const DARK = 0.72;
const HALF_TILE = 0.45;

const strengthOf = ({ damped }) => (damped === null ? null : Math.max(-1, Math.min(1, Math.log2(damped))));

export async function drawMap(card, tiles) {
  const [firstColumn, lastColumn] = extent(tiles.map((tile) => tile.place.column));
  const [firstRow, lastRow] = extent(tiles.map((tile) => tile.place.row));
  const columns = lastColumn - firstColumn + 1;
  const rows = lastRow - firstRow + 1;
  const height = Math.min(card.width / columns, Math.max(32, MOST_HEIGHT / rows), LARGEST_TILE);
  const width = Math.min(card.width / columns, 1.35 * height);
  const grid = (cellOf) => {
    const cells = Array.from({ length: rows }, () => new Array(columns).fill(null));
    for (const tile of tiles) {
      cells[tile.place.row - firstRow][tile.place.column - firstColumn] = cellOf(tile);
    }
    return cells;
  };

  const colours = {
    type: "heatmap",
    x0: firstColumn,
    y0: firstRow,
    z: grid((tile) => strengthOf(tile) ?? 0),
    zmin: -1,
    zmax: 1,
    xgap: 3,
    ygap: 3,
    colorscale: asColourScale(DIVERGING),
    colorbar: colourBar(card, changeTitle(tiles), { ...TICKS, x: 0.5, xanchor: "center" }),
    hovertext: grid(changeHover),
    hoverongaps: false,
  };
  card.remark(tiles.some((tile) => tile.data.isCount) ? say("paler-if-small") : null);
  const side = (card.width - width * columns) / 2;
  const layout = {
    height: height * rows + COLOUR_BAR_HEIGHT + 4,
    margin: { l: side, r: side, t: COLOUR_BAR_HEIGHT, b: 4 },
    xaxis: { visible: false, fixedrange: true, range: [firstColumn - 0.5, lastColumn + 0.5] },
    yaxis: { visible: false, fixedrange: true, range: [lastRow + 0.5, firstRow - 0.5] },
    shapes: tiles.filter((tile) => tile.doubt).map(doubtFrame),
  };

  await card.plot(width < SMALLEST_LABELLED ? [colours] : [colours, labels(tiles, width)], layout, ({ x, y }) => {
    const tile = tiles.find(({ place }) => place.column === x && place.row === y);
    if (tile) {
      showPlace(tile.place.code);
    }
  });
}

function labels(tiles, width) {
  const size = width < 40 ? 8.5 : width < 75 ? 11 : 13;
  const names = shortenAll(
    tiles.map(({ place }) => place.short),
    Math.floor(width / (0.6 * size)),
  );
  const nameOf = ({ doubt }, i) => names[i] + (doubt && !doubt.isSerious ? "?" : "");
  return {
    x: tiles.map((tile) => tile.place.column),
    y: tiles.map((tile) => tile.place.row),
    mode: "text",
    text: tiles.map((tile, i) => `<b>${plain(nameOf(tile, i))}</b><br>${changeInWords(tile)}`),
    textfont: { size, color: tiles.map(textColour) },
    meta: { role: "change" },
  };
}

function textColour(tile) {
  const strength = strengthOf(tile);
  if (strength === null) {
    return tile.doubt ? INK : MUTED;
  }
  return Math.abs(strength) > DARK ? "#fff" : INK;
}

function doubtFrame({ place: { column, row } }) {
  const line = { color: DOUBT, width: 2, dash: "4px,2px" };
  return { type: "rect", x0: column - HALF_TILE, x1: column + HALF_TILE, y0: row - HALF_TILE, y1: row + HALF_TILE, line };
}
