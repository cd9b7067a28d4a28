import { say } from "#page/data/words.js";
import { shorten } from "#page/drawing/names.js";
import { drawPlot } from "#page/drawing/plot.js";
import { read, watch, write } from "#page/frame/address.js";
import { multipleChoice, searchBox, singleChoice } from "#page/frame/controls.js";
import { element } from "#page/frame/dom.js";
import { downloadCsv, downloadPicture, fileName } from "#page/frame/downloads.js";
import { makeFoldable } from "#page/frame/folding.js";

const LONGEST_CAPTION = 60;

const asOption = (option) => (typeof option === "string" ? { value: option, label: option } : option);

/**
 * The frame around a view. A view's `draw(card, view)` asks for the reader's choices and then shows a chart or an element.
 * It is run again whenever one of those choices, or the card's width, changes.
 */
export class Card {
  #view;
  #draw;
  #controls = new Map();
  #asked = new Set();
  #captions = [];
  #remarks = [];
  #csv = null;
  #drawing = null;
  #stale = false;
  #csvButton;
  #pictureButton;
  #bar = element("div", { class: "controls" });
  #plot = element("div", { class: "chart", role: "img" });
  #other = element("div");
  #footnote = element("p", { class: "remark" });

  constructor(view, draw) {
    this.#view = view;
    this.#draw = draw;
    this.node = document.getElementById(view.id);
    this.stage = element("div", { class: "stage" }, this.#plot);
    this.node.querySelector("header").append(this.#downloadButtons());
    this.node.append(this.#bar, this.stage, this.#other, this.#footnote);
    this.width = this.stage.clientWidth;
    if (!this.node.classList.contains("foremost")) {
      makeFoldable(this.node);
    }

    watch((changed) => [...this.#asked].some(changed) && this.redraw());
    new ResizeObserver(() => this.stage.clientWidth !== this.width && !matchMedia("print").matches && this.redraw()).observe(this.stage);
  }

  /** A key of the address that no other view uses. */
  ownKey(name) {
    return `${this.#view.id}.${name}`;
  }

  /** The value under a key of the address, for a choice that the view offers in a way of its own. */
  recall(key) {
    this.#asked.add(key);
    return read(key)?.[0] ?? null;
  }

  /** Shows a menu and returns its value. Options are strings, or objects with `value`, `label` and perhaps a `hint` to show on hover. */
  choose(key, label, choices, atFirst = null) {
    const options = choices.map(asOption);
    const [saved, usual] = [this.recall(key), atFirst].map((value) => options.find((option) => option.value === value));
    const chosen = saved ?? usual ?? options[0];
    if (chosen) {
      this.#control(key, label, singleChoice).update(options, chosen.value);
      this.#captions.push({ label, value: chosen.label });
    }
    return chosen?.value;
  }

  /** Shows tick boxes and returns the values ticked, in the order of the options. */
  chooseMany(key, label, choices, atFirst) {
    const options = choices.map(asOption);
    const among = (values) => options.map((option) => option.value).filter((value) => values.includes(value));
    const saved = among(read(key) ?? []);
    const chosen = this.recall(key) === "" || saved.length > 0 ? saved : among(atFirst);
    this.#control(key, label, multipleChoice).update(options, chosen);
    // Long lists are of series, which the legend names.
    const labels = options.flatMap((option) => (chosen.includes(option.value) ? [option.label] : [])).join(", ");
    this.#captions.push({ label, value: shorten(labels || "none", LONGEST_CAPTION) });
    return chosen;
  }

  /** Shows a box to type in, and returns its text. */
  search(key, label) {
    const text = this.recall(key) ?? "";
    this.#control(key, label, searchBox).update(text);
    return text.trim();
  }

  /** Sets what the CSV button saves. `rows` is called only when it is pressed. */
  offerCsv(columns, rows) {
    this.#csv = { columns, rows };
  }

  /** A sentence beneath the chart, about what this drawing of it shows or lacks. An empty one is passed over. */
  remark(text) {
    this.#remarks.push(...(text ? [text] : []));
  }

  /** Draws plotly traces, and returns the chart's element. `onClick` gets the point clicked. */
  async plot(traces, layout, onClick = null) {
    this.#showOnly(this.stage);
    this.#plot.setAttribute("aria-label", say("chart", { title: [this.#view.title, ...this.#choicesInWords()].join(". ") }));
    await drawPlot(this.#plot, traces, { ...layout, width: this.width });
    this.#plot.removeAllListeners("plotly_click");
    this.#plot.classList.toggle("clickable", onClick !== null);
    if (onClick) {
      this.#plot.on("plotly_click", ({ points }) => onClick(points[0]));
    }
    return this.#plot;
  }

  /** Shows an element in place of a chart. */
  show(node) {
    this.#showOnly(this.#other);
    this.#other.replaceChildren(node);
  }

  showNothing(reason) {
    this.show(element("p", { class: "nothing" }, reason));
  }

  /** Changes that arrive during a drawing lead to one more drawing, not to one each. */
  redraw() {
    this.#stale = true;
    this.#drawing ??= this.#drawUntilFresh();
    return this.#drawing;
  }

  async #drawUntilFresh() {
    this.node.setAttribute("aria-busy", "true");
    while (this.#stale) {
      await new Promise((resume) => setTimeout(resume));
      this.#stale = false;
      this.width = this.stage.clientWidth;
      // A folded card has no width. It is drawn when it gets one.
      if (this.width === 0) {
        break;
      }
      this.#asked.clear();
      this.#captions = [];
      this.#remarks = [];
      this.#csv = null;
      try {
        await this.#draw(this, this.#view);
      } catch (failure) {
        this.showNothing(say("not-drawn"));
        reportError(failure);
      }
      for (const [key, control] of this.#controls) {
        control.node.hidden = !this.#asked.has(key);
      }
      this.#footnote.textContent = this.#remarks.join(" ");
      this.#csvButton.hidden = this.#csv === null;
    }
    this.#drawing = null;
    this.node.setAttribute("aria-busy", "false");
  }

  #showOnly(part) {
    this.stage.classList.toggle("unused", part !== this.stage);
    this.#other.hidden = part !== this.#other;
    this.#pictureButton.hidden = part !== this.stage;
  }

  #control(key, label, make) {
    if (!this.#controls.has(key)) {
      const control = make(label, (value) => write(key, value, { isMoving: make === searchBox }));
      this.#controls.set(key, control);
      this.#bar.append(control.node);
    }
    return this.#controls.get(key);
  }

  #downloadButtons() {
    const { title } = this.#view;
    const button = (format, click) => element("button", { type: "button", "aria-label": say("download", { title, format }), click }, format);
    const name = () => fileName([document.title, title, ...this.#captions.map((caption) => caption.value)]);
    this.#pictureButton = button("PNG", () => downloadPicture(name(), this.#plot, this.#wordsAroundChart()));
    this.#csvButton = button("CSV", () => downloadCsv(name(), this.#csv.columns, this.#csv.rows()));
    return element("div", { class: "downloads" }, this.#pictureButton, this.#csvButton);
  }

  #choicesInWords() {
    return this.#captions.map((caption) => say("labelled", caption));
  }

  #wordsAroundChart() {
    const note = this.node.querySelector(".note")?.textContent ?? "";
    return { heading: this.#view.title, above: [[document.title, ...this.#choicesInWords()].join(" · ")], below: [note, this.#remarks.join(" ")] };
  }
}
