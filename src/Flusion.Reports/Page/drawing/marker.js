import { longDate } from "#page/data/dates.js";
import { element } from "#page/frame/dom.js";

const STEPS = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity, PageDown: -4, PageUp: 4 };

/** Moves a card through rounds: by dragging a handle or the chart itself, and with the keyboard. */
export class RoundMarker {
  #rounds = [];
  #current = null;
  #pixelOf = null;
  #grip = 0;
  #card;
  #onMove;
  #label = element("span");
  #handle = element("div", { class: "marker", role: "slider", tabindex: "0", "aria-label": "Marker", "aria-valuemin": "1" }, this.#label);

  constructor(card, onMove) {
    this.#card = card;
    this.#onMove = onMove;
    card.stage.append(this.#handle);
    card.stage.addEventListener("pointerdown", (event) => this.#startDrag(event), { capture: true });
    card.stage.addEventListener("pointermove", (event) => card.stage.hasPointerCapture(event.pointerId) && this.#dragTo(event));
    addEventListener("keydown", (event) => this.#press(event));
  }

  /** Sets the rounds to move through. A chart without dates has no handle, but the keys still work. */
  follow(rounds, current, { handle }) {
    this.#rounds = rounds;
    this.#current = current;
    this.#handle.hidden = !handle || rounds.length < 2;
  }

  /** Puts the handle on a chart whose x axis holds dates. */
  place(plot, dateOf) {
    const { xaxis, yaxis } = plot._fullLayout;
    this.#pixelOf = (round) => xaxis._offset + xaxis.d2p(dateOf(round));
    const left = this.#pixelOf(this.#current);
    Object.assign(this.#handle.style, { left: `${left}px`, top: `${yaxis._offset}px`, height: `${yaxis._length}px` });
    this.#label.textContent = `Round of ${longDate(this.#current.date)}`;
    const half = this.#label.offsetWidth / 2;
    this.#label.style.marginLeft = `${Math.max(half, Math.min(left, this.#card.width - half)) - left}px`;
    this.#handle.setAttribute("aria-valuemax", this.#rounds.length);
    this.#handle.setAttribute("aria-valuenow", this.#rounds.indexOf(this.#current) + 1);
    this.#handle.setAttribute("aria-valuetext", this.#label.textContent);
  }

  #startDrag(event) {
    // A finger on the chart must still scroll the page, so it drags only the handle.
    const onChart = event.pointerType === "mouse" && event.target.closest(".draglayer");
    if (!this.#handle.hidden && event.button === 0 && (this.#handle.contains(event.target) || onChart)) {
      event.preventDefault();
      event.stopPropagation();
      this.#card.stage.setPointerCapture(event.pointerId);
      this.#handle.focus({ preventScroll: true });
      this.#grip = onChart ? 0 : this.#pointerOf(event) - this.#pixelOf(this.#current);
      this.#dragTo(event);
    }
  }

  #pointerOf(event) {
    return event.clientX - this.#card.stage.getBoundingClientRect().left;
  }

  #dragTo(event) {
    const x = this.#pointerOf(event) - this.#grip;
    const distance = (round) => Math.abs(this.#pixelOf(round) - x);
    this.#move(this.#rounds.reduce((nearest, round) => (distance(round) < distance(nearest) ? round : nearest)));
  }

  #press(event) {
    const { top, bottom } = this.#card.node.getBoundingClientRect();
    const inView = top < innerHeight * 0.7 && bottom > innerHeight * 0.3;
    const isFreeArrow = event.key.startsWith("Arrow") && inView && !event.target.closest("select, .scrolls");
    if (event.key in STEPS && !(event.altKey || event.ctrlKey || event.metaKey) && (event.target === this.#handle || isFreeArrow)) {
      event.preventDefault();
      const index = this.#rounds.indexOf(this.#current) + STEPS[event.key];
      this.#move(this.#rounds[Math.max(0, Math.min(this.#rounds.length - 1, index))]);
    }
  }

  #move(round) {
    if (round !== this.#current) {
      this.#current = round;
      this.#onMove(round);
    }
  }
}
