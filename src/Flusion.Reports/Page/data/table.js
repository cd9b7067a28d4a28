import { distinct } from "#page/data/lists.js";
import { page, unpack } from "#page/data/page.js";
import { humanise } from "#page/drawing/format.js";

const unpacked = new WeakMap();

/** A target is offered by its plain name, with its code on hover. */
const optionOf = (column) => (value) => {
  const target = column === "target" ? page.forecasts?.targets.find((each) => each.name === value) : null;
  return target ? { value, label: target.title, hint: value } : value;
};

/**
 * Offers a menu for each of a view's selectors that has a choice, and returns the rows that they choose, as objects.
 * `titleOf` fills the chosen values into a field's title.
 */
export async function chosenRows(card, { table, selectors, section }) {
  if (!unpacked.has(table)) {
    const named = (row) => Object.fromEntries(table.columns.map((column, i) => [column, row[i]]));
    unpacked.set(table, (await unpack(table.rows)).map(named));
  }

  let rows = unpacked.get(table);
  for (const column of selectors) {
    const textOf = (row) => String(row[column] ?? "–");
    if (unpacked.get(table).some((row) => textOf(row) !== textOf(rows[0]))) {
      const value = card.choose(`${section}.${column}`, humanise(column), distinct(rows.map(textOf)).map(optionOf(column)));
      rows = rows.filter((row) => textOf(row) === value);
    }
  }

  card.offerCsv(table.columns, () => rows.map((row) => table.columns.map((column) => row[column])));
  return {
    rows,
    typeOf: (column) => table.types[table.columns.indexOf(column)],
    titleOf: (field) => field.title.replace(/\{(\w+)\}/g, (whole, column) => rows[0][column] ?? whole),
  };
}
