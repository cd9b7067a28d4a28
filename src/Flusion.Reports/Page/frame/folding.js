// On a phone all but the foremost cards are folded to their headings. The style sheet decides when; a folded card is not drawn.
import { element } from "#page/frame/dom.js";

export function makeFoldable(card) {
  const title = card.querySelector("h3").textContent;
  const click = () => setOpen(card, !card.classList.contains("unfolded"));
  card.classList.add("foldable");
  card.querySelector("header").append(element("button", { type: "button", class: "fold", "aria-label": title, "aria-expanded": "false", click }));
}

export const unfold = (card) => setOpen(card, true);

function setOpen(card, isOpen) {
  card.classList.toggle("unfolded", isOpen);
  card.querySelector(".fold")?.setAttribute("aria-expanded", isOpen);
}
