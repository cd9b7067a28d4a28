// Each control is made once and then updated, so that it keeps the keyboard's focus while its card is redrawn.
import { shortenAll } from "#page/drawing/names.js";
import { element } from "#page/frame/dom.js";

const MOST_CHIPS = 5;
const MOST_CHIP_LETTERS = 24;

// A menu on a phone shows no more letters.
const LONGEST_OPTION = 44;

const same = (left, right) => JSON.stringify(left) === JSON.stringify(right);

/** A menu of which one option is chosen. */
export function singleChoice(label, onChange) {
  const select = element("select", { "aria-label": label, change: () => onChange(select.value) });
  const node = element("label", { class: "control" }, element("span", {}, label), select);
  let shown = null;
  return {
    node,
    update(options, chosen) {
      if (!same(options, shown)) {
        shown = options;
        const labels = shortenAll(
          options.map((option) => option.label),
          LONGEST_OPTION,
        );
        select.replaceChildren(
          ...options.map((option, i) => element("option", { value: option.value, title: option.hint ?? option.label }, labels[i])),
        );
      }
      select.value = chosen;
      select.title = options.flatMap((option) => (option.value === chosen ? [option.hint ?? option.label] : [])).join("");
      select.disabled = options.length < 2;
    },
  };
}

/** A box for a few letters to look for. */
export function searchBox(label, onChange) {
  const input = element("input", { type: "search", "aria-label": label, input: () => onChange(input.value) });
  return {
    node: element("label", { class: "control search" }, element("span", {}, label), input),
    update(text) {
      if (document.activeElement !== input) {
        input.value = text;
      }
    },
  };
}

/** Tick boxes: in a row if they are few and short, and otherwise in a list that folds out. */
export function multipleChoice(label, onChange) {
  const node = element("fieldset", { class: "control" });
  const summary = element("summary");
  const boxes = () => [...node.querySelectorAll("input")];
  const ticked = () => boxes().flatMap((box) => (box.checked ? [box.value] : []));
  let shown = null;
  node.addEventListener("change", () => onChange(ticked()));
  return {
    node,
    update(options, chosen) {
      if (!same(options, shown)) {
        shown = options;
        const items = options.map((option) => element("label", {}, element("input", { type: "checkbox", value: option.value }), option.label));
        const fits = options.length <= MOST_CHIPS && options.map((option) => option.label).join("").length <= MOST_CHIP_LETTERS;
        node.replaceChildren(element("legend", {}, label), fits ? element("div", { class: "chips" }, ...items) : foldedList(summary, items));
      }
      for (const box of boxes()) {
        box.checked = chosen.includes(box.value);
      }
      summary.textContent = chosen.length === 1 ? chosen[0] : `${chosen.length} of ${options.length}`;
    },
  };
}

function foldedList(summary, items) {
  const list = element("details", { class: "folded" }, summary, element("div", {}, ...items));
  list.addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      list.open = false;
      summary.focus();
    }
  });
  return list;
}

function closeListsOutside(event) {
  for (const list of document.querySelectorAll(".folded[open]")) {
    list.open = list.contains(event.target);
  }
}

addEventListener("pointerdown", closeListsOutside, { capture: true });
addEventListener("focusin", closeListsOutside);
