import { distinct } from "#page/data/lists.js";
import { unpack } from "#page/data/page.js";
import { humanise } from "#page/drawing/format.js";

const unpacked = new WeakMap();

/**
 * Offers a menu for each of a view's selectors, and returns the rows that they choose, as objects.
 * `titleOf` fills the chosen values into a field's title.
 */
export async function chosenRows(card, { table, selectors }) {
  if (!unpacked.has(table)) {
    const named = (row) => Object.fromEntries(table.columns.map((column, i) => [column, row[i]]));
    unpacked.set(table, (await unpack(table.rows)).map(named));
  }

  let rows = unpacked.get(table);
  const chosen = new Map();
  for (const column of selectors) {
    const textOf = (row) => String(row[column] ?? "–");
    const value = card.choose(card.ownKey(column), humanise(column), distinct(rows.map(textOf)));
    rows = rows.filter((row) => textOf(row) === value);
    chosen.set(column, value);
  }

  card.offerCsv(table.columns, () => rows.map((row) => table.columns.map((column) => row[column])));
  return {
    rows,
    typeOf: (column) => table.types[table.columns.indexOf(column)],
    titleOf: (field) => field.title.replace(/\{(\w+)\}/g, (whole, column) => chosen.get(column) ?? whole),
  };
}
