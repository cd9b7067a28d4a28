import { INK, MUTED } from "#page/drawing/colours.js";
import { shorten } from "#page/drawing/names.js";
import { element } from "#page/frame/dom.js";

const SCALE = 2;
const INSET = 14;
const LONGEST_NAME = 150;

/** A file's name from what it shows, in letters that every file system takes. */
export function fileName(parts) {
  const words =
    parts
      .join(" ")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return shorten(words.join("-"), LONGEST_NAME).replace("…", "-");
}

// The mark at the start tells spreadsheets that the text is UTF-8.
export function downloadCsv(name, columns, rows) {
  const lines = [columns, ...rows].map((row) => `${row.map(csvCell).join(",")}\n`);
  const address = URL.createObjectURL(new Blob(["\uFEFF", ...lines], { type: "text/csv" }));
  save(`${name}.csv`, address);
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** Saves a chart as PNG, with all that its card says: `heading` and the lines of `above` over it, and those of `below` under it. */
export async function downloadPicture(name, plot, { heading, above, below }) {
  const { width, height } = plot.layout;
  const chart = new Image();
  chart.src = await Plotly.toImage(plot, { format: "png", scale: SCALE, width, height });
  await chart.decode();

  const canvas = element("canvas");
  const pen = canvas.getContext("2d");
  const small = (text) => linesOf(pen, text, { size: 12, weight: 400, colour: MUTED }, width - 2 * INSET);
  const top = [...linesOf(pen, heading, { size: 17, weight: 700, colour: INK }, width - 2 * INSET), ...above.flatMap(small)];
  const bottom = below.flatMap(small);
  const heightOf = (lines) => INSET + lines.reduce((sum, line) => sum + line.height, 0);
  canvas.width = SCALE * width;
  canvas.height = SCALE * (heightOf(top) + height + heightOf(bottom));
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.scale(SCALE, SCALE);
  writeLines(pen, top, INSET / 2);
  pen.drawImage(chart, 0, heightOf(top), width, height);
  writeLines(pen, bottom, heightOf(top) + height);
  save(`${name}.png`, canvas.toDataURL("image/png"));
}

/** Breaks a text into lines that fit a width. */
function linesOf(pen, text, { size, weight, colour }, width) {
  pen.font = `${weight} ${size}px ${getComputedStyle(document.body).fontFamily}`;
  const lines = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const fits = lines.length > 0 && pen.measureText(`${lines.at(-1)} ${word}`).width <= width;
    lines.push(fits ? `${lines.pop()} ${word}` : word);
  }
  return lines.map((line) => ({ text: line, font: pen.font, colour, height: Math.round(1.4 * size) }));
}

function writeLines(pen, lines, top) {
  let y = top;
  for (const { text, font, colour, height } of lines) {
    y += height;
    pen.font = font;
    pen.fillStyle = colour;
    pen.fillText(text, INSET, y);
  }
}

function csvCell(value) {
  if (typeof value !== "string") {
    return String(value ?? "");
  }
  // A spreadsheet would run text that starts like a formula; the apostrophe makes it show the text instead.
  const text = /^(\s*[=+\-@]|[\t\r])/.test(value) && !Number.isFinite(Number(value)) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function save(name, address) {
  element("a", { href: address, download: name }).click();
}
