import { plain } from "#page/drawing/plot.js";
import { element } from "#page/frame/dom.js";

const TITLE_HEIGHT = 56;
const INSET = 10;

// The mark at the start tells spreadsheets that the text is UTF-8.
export function downloadCsv(name, columns, rows) {
  const lines = [columns, ...rows].map((row) => `${row.map(csvCell).join(",")}\n`);
  const address = URL.createObjectURL(new Blob(["\uFEFF", ...lines], { type: "text/csv" }));
  save(`${name}.csv`, address);
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** Saves a chart as PNG, beneath a heading that says what it shows. */
export async function downloadPicture(name, plot, heading, caption) {
  const { data, layout } = plot;
  const { l, r, t, b } = plot._fullLayout._size;
  const margin = { l, r, t: t + TITLE_HEIGHT, b };
  const text = `<span style="font-size:16px"><b>${plain(heading)}</b></span><br>${plain(caption)}`;
  const corner = { xref: "paper", x: 0, xanchor: "left", xshift: INSET - l, yref: "paper", y: 1, yanchor: "top", yshift: margin.t - INSET };
  const annotations = [...(layout.annotations ?? []), { text, align: "left", showarrow: false, ...corner }];
  const size = { width: layout.width, height: layout.height + TITLE_HEIGHT };
  const figure = { data, layout: { ...layout, annotations, margin, ...size } };
  save(`${name}.png`, await Plotly.toImage(figure, { format: "png", scale: 2, ...size }));
}

function csvCell(value) {
  if (typeof value !== "string") {
    return String(value ?? "");
  }
  // A spreadsheet would run text that starts like a formula; the apostrophe makes it show the text instead.
  const text = /^(\s*[=+\-@]|[\t\r])/.test(value) && !Number.isFinite(Number(value)) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function save(fileName, address) {
  element("a", { href: address, download: fileName }).click();
}
