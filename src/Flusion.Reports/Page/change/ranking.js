// Places without a map, from the strongest rise to the strongest fall: each one's newest value, its forecast, and a bar for the change.
import { changeHover } from "#page/change/hover.js";
import { changeInWords, changeTitle, SMALL_COUNT } from "#page/data/change.js";
import { median, placeHeading } from "#page/data/forecasts.js";
import { extent } from "#page/data/lists.js";
import { say } from "#page/data/words.js";
import { axis, categoryAxis } from "#page/drawing/axes.js";
import { along, DIVERGING, INK, MUTED } from "#page/drawing/colours.js";
import { formatEstimate, formatReported, formatValue } from "#page/drawing/format.js";
import { onePanel } from "#page/drawing/panels.js";
import { isNarrow, plain } from "#page/drawing/plot.js";
import { showPlace } from "#page/frame/places.js";

const MOST_ROWS = 18;
const FEW_ROWS = 6;
const MOST_DOUBTED = 4;
const LARGEST_DRAWN_RISE = 2;
const LEAST_SPAN = 0.2;
const LONGEST_NAME = 26;

// The text beside a bar needs about this many pixels.
const TEXT_WIDTH = 118;

export async function drawRanking(card, changes) {
  const measured = changes.filter((change) => change.ratio !== null).sort((left, right) => right.damped - left.damped);
  const doubted = changes.filter((change) => change.ratio === null && change.doubt).slice(0, MOST_DOUBTED);
  const room = MOST_ROWS - doubted.length;
  const ends = measured.length > room ? [...measured.slice(0, Math.ceil(room / 2)), ...measured.slice(-Math.floor(room / 2))] : measured;
  const rows = [...ends.toSorted((left, right) => lengthOf(right) - lengthOf(left)), ...doubted];
  if (rows.length === 0) {
    card.showNothing(say("nothing-to-compare"));
    return;
  }
  if (ends.length < measured.length) {
    card.remark(say("only-the-ends", { shown: ends.length, count: measured.length }));
  }

  card.remark(rows.some((row) => row.isSmall && lengthOf(row) !== 0) ? say("hatched-if-small", { count: SMALL_COUNT }) : null);
  card.remark(
    rows.some(isCut) ? say("bars-end-at", { change: formatValue(LARGEST_DRAWN_RISE, { percent: true, decimals: 0, signed: true }) }) : null,
  );

  const lengths = rows.map(lengthOf);
  const bars = {
    type: "bar",
    orientation: "h",
    y: [...rows.keys()],
    x: lengths,
    marker: {
      color: rows.map(({ damped }) => along(DIVERGING, 0.5 + colourShift(damped))),
      pattern: { shape: rows.map((row) => (row.isSmall ? "/" : "")) },
    },
    hoverinfo: "skip",
  };
  // The texts all stand to the right of the bars, and take the pointer for their rows.
  const texts = {
    y: [...rows.keys()],
    x: lengths.map((length) => Math.max(0, length)),
    mode: "markers+text",
    marker: { opacity: 0, size: 4 },
    text: rows.map(textOf),
    textposition: "middle right",
    textfont: { size: 11, color: INK },
    cliponaxis: false,
    hovertext: rows.map(changeHover),
    meta: { role: "change" },
  };

  const [least, greatest] = extent([0, ...lengths]);
  const names = rows.map(({ place, doubt }) => (doubt ? `${place.name} (?)` : place.name));
  const range = [least - 0.02, Math.max(greatest, least + LEAST_SPAN)];
  const layout = onePanel({
    xAxis: axis(changeTitle(rows), {
      range,
      tickformat: ".0%",
      nticks: isNarrow(card) ? 3 : 6,
      showgrid: false,
      zeroline: true,
      zerolinecolor: MUTED,
    }),
    yAxis: categoryAxis(card, placeHeading, names, { vertical: true, longest: isNarrow(card) ? 14 : LONGEST_NAME }),
    height: isNarrow(card) ? 22 * Math.max(4, rows.length) : Math.min(115 * rows.length, 340),
  });
  layout.margin.r = TEXT_WIDTH;
  layout.yaxis.showline = false;
  await card.plot([bars, texts], { ...layout, bargap: rows.length < FEW_ROWS ? 0.55 : 0.3, hovermode: "y" }, ({ y }) =>
    showPlace(rows[y].place.code),
  );
}

// A rise from zero has no percentage, and so no bar.
const lengthOf = ({ ratio }) => (Number.isFinite(ratio) ? Math.min(ratio - 1, LARGEST_DRAWN_RISE) : 0);

const isCut = ({ ratio }) => Number.isFinite(ratio) && ratio - 1 > LARGEST_DRAWN_RISE;

const formatLevel = ({ level, observed, data }) => (level === observed.value ? formatReported : formatEstimate)(level, data.format);

// Even a slight change gets some colour, so that its bar can be seen.
function colourShift(damped) {
  const strength = Math.log2(damped ?? 1);
  return Math.sign(strength) * (0.15 + 0.35 * Math.min(1, Math.abs(strength)));
}

function textOf(change) {
  if (change.ratio === null) {
    return say("newest-in-doubt");
  }
  const [now, then] = [formatLevel(change), formatEstimate(median(change.forecast), change.data.format)];
  const values = `<span style="fill:${MUTED}">${plain(`${now} → ${then}`)}</span>`;
  return change.isSmall ? values : `<b>${plain(changeInWords(change))}</b>  ${values}`;
}
