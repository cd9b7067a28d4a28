// Long names in little room.
import { distinct, groupBy } from "#page/data/lists.js";

/** Leaves out the middle, since names that are alike often differ only at the end. */
export function shorten(text, length) {
  const letters = [...text];
  const kept = Math.max(2, length - 1);
  return letters.length > kept + 1
    ? [...letters.slice(0, kept - (kept >> 1)), "…", ...letters.slice(-(kept >> 1))].join("")
    : text;
}

/**
 * Shortens names so that different ones stay different: those that would look alike keep the part in which they differ.
 */
export function shortenAll(names, length) {
  const shortOf = new Map();
  const taken = new Set();
  for (const [usual, alike] of groupBy(distinct(names), (name) => shorten(name, length))) {
    const shortened = alike.length === 1 ? [usual] : withoutCommonEnds(alike).map((part) => shorten(part, length));
    for (const [i, name] of alike.entries()) {
      let short = shortened[i];
      for (let copy = 2; taken.has(short); copy++) {
        short = `${shorten(shortened[i], length - 4)} (${copy})`;
      }
      taken.add(short);
      shortOf.set(name, short);
    }
  }
  return names.map((name) => shortOf.get(name));
}

/**
 * Each name without the words that all begin and end with or, if they differ within a long word, without those letters.
 */
function withoutCommonEnds(names) {
  const split = names.map((name) => name.match(/[\p{L}\p{N}]{1,12}|./gsu));
  const shortest = Math.min(...split.map((parts) => parts.length));
  const isCommon = (position) => split.every((parts) => parts.at(position) === split[0].at(position));
  let [start, end] = [0, 0];
  while (start < shortest - 1 && isCommon(start)) {
    start++;
  }
  while (start + end < shortest - 1 && isCommon(-1 - end)) {
    end++;
  }
  return split.map(
    (parts) => (start > 0 ? "…" : "") + parts.slice(start, parts.length - end).join("") + (end > 0 ? "…" : ""),
  );
}
