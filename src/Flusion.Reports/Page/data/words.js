// The page's words in its language. They are the texts of Core/Messages/Texts whose codes start with "script." or
// "locale.".
import { page } from "#page/data/page.js";

export const language = document.documentElement.lang;

/** How the language writes numbers and dates: the text of a code such as "months". */
export const locale = (name) => page.texts[`locale.${name}`];

const [groupMark, decimalMark] = locale("number").slice(1, -1).split("234");
const MARKS = { ",": groupMark, ".": decimalMark, "%": locale("percent").slice("50".length), "-": "−" };

/** The two marks as plotly takes them. */
export const separators = decimalMark + groupMark;

/** A number that was written in English, with the marks of the language. */
export const withOwnMarks = (number) => number.replace(/[,.%-]/g, (mark) => MARKS[mark]);

/**
 * The text of a code with its arguments filled in. Of the catalogue's notation, the script knows names, `plural` and
 * `choose`.
 */
export const say = (code, values = {}) => fill(page.texts[`script.${code}`], values);

function fill(template, values, current) {
  const parts = splitOutsideBraces(template, null);
  return parts
    .map((part) =>
      part.startsWith("{") ? placeholder(part.slice(1, -1), values, current) : part.replace(/\\(.)/g, "$1"),
    )
    .join("");
}

function placeholder(inside, values, current) {
  const [, name, kind, choices, options] = /^(\w*)(?::(plural|choose)(?:\((.*?)\))?:(.*))?/s.exec(inside);
  const value = name === "" ? current : values[name];
  if (kind === undefined) {
    return typeof value === "number" ? withOwnMarks(value.toLocaleString("en-US")) : value;
  }
  const position = kind === "plural" ? Number(!isSingular(value)) : choices.split("|").indexOf(value);
  return fill(splitOutsideBraces(options, "|").at(position), values, value);
}

const isSingular = (count) => count === 1 || (count < 2 && locale("singular").split(" ").includes("0"));

/**
 * Splits at a separator that stands outside all braces or, without one, into placeholders and the text between them.
 */
function splitOutsideBraces(text, separator) {
  const parts = [""];
  let depth = 0;
  for (const token of text.match(/\\.|./gs) ?? []) {
    const isOutside = depth === 0;
    depth += Number(token === "{") - Number(token === "}");
    if (isOutside && token === (separator ?? "{")) {
      parts.push("");
    }
    parts[parts.length - 1] += isOutside && token === separator ? "" : token;
    if (separator === null && token === "}" && depth === 0) {
      parts.push("");
    }
  }
  return parts;
}
