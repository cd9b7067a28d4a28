// Okabe and Ito's colours, with some of Paul Tol's: both sets are made for colour-blind readers. Symbols repeat the difference.
const SERIES = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#332288", "#56b4e9", "#882255", "#999933", "#117733"];
const SYMBOLS = ["circle", "square", "diamond", "triangle-up", "triangle-down", "cross", "x", "star", "hexagon", "pentagon"];

export const INK = "#1c2733";
export const MUTED = "#566573";
export const FAINT = "#c2cad2";
export const GRID = "#e9edf1";
export const MAIN = SERIES[0];
export const MARKED = SERIES[1];
export const REVISED = "#b2182b";
export const DOUBT = "#a35c00";
export const PREVIOUS = "#8a6bbe";

export const THRESHOLDS = ["#b2182b", "#6a3d9a", "#8c510a", "#c51b7d", "#4d4d4d"];

/** The endemic channel's customary green, yellow, orange and red. Their order tells them apart too. */
export const ZONES = ["#5fc48d", "#f0d642", "#f08c1e", "#d7301f"];

/** From last year back. */
export const PAST = ["#74838f", "#9eabb6", "#b9c3cc", "#ccd4db"];

export const MOST_COLOURS = SERIES.length;

export const DIVERGING = ["#2166ac", "#92c5de", "#f1f1ee", "#f4a582", "#b2182b"];
export const SEQUENTIAL = ["#f6f9fc", "#b5d4e9", "#5ba3d0", "#1c6bb0", "#08306b"];

// Cells that carry numbers stay light enough for dark text.
export const PALE_DIVERGING = ["#5ba3d0", "#aed1e8", "#f1f1ee", "#f8bd9f", "#e8785c"];
export const PALE_SEQUENTIAL = SEQUENTIAL.slice(0, 3);

const usualSlots = new Map();

/** A colour and a symbol for each name. A name keeps them from chart to chart, unless another in the chart has them. */
export function stylesFor(names) {
  const slots = new Map();
  const isFree = (slot) => ![...slots.values()].includes(slot);
  for (const name of names) {
    if (usualSlots.has(name) && isFree(usualSlots.get(name))) {
      slots.set(name, usualSlots.get(name));
    }
  }
  for (const name of names.filter((each) => !slots.has(each))) {
    const slot = [...SERIES.keys()].find(isFree) ?? slots.size % SERIES.length;
    slots.set(name, slot);
    if (!usualSlots.has(name)) {
      usualSlots.set(name, slot);
    }
  }
  return new Map(names.map((name) => [name, { colour: SERIES[slots.get(name)], symbol: SYMBOLS[slots.get(name)] }]));
}

const channels = (colour) => [1, 3, 5].map((start) => Number.parseInt(colour.slice(start, start + 2), 16));

export const translucent = (colour, opacity) => `rgba(${channels(colour).join(",")},${opacity})`;

/** The colour at a share from 0 to 1 of a scale. */
export function along(scale, share) {
  const position = Math.min(1, Math.max(0, share)) * (scale.length - 1);
  const below = Math.min(Math.floor(position), scale.length - 2);
  const [from, to] = [channels(scale[below]), channels(scale[below + 1])];
  return `rgb(${from.map((value, i) => Math.round(value + (to[i] - value) * (position - below))).join(",")})`;
}

export const asColourScale = (scale) => scale.map((colour, i) => [i / (scale.length - 1), colour]);
