// A place's name, wherever it stands, leads to the chart of that place.
import { page } from "#page/data/page.js";
import { write } from "#page/frame/address.js";
import { element } from "#page/frame/dom.js";
import { unfold } from "#page/frame/folding.js";

const LINK_START = "#place=";

export const placeLink = ({ code, name }) => element("a", { href: LINK_START + encodeURIComponent(code) }, name);

/** Chooses a place in every view, and brings its chart onto the screen. */
export function showPlace(code) {
  write("place", code);
  const card = document.getElementById(page.views.find((view) => view.script === "place")?.id);
  if (card) {
    unfold(card);
    card.scrollIntoView({ block: "nearest" });
  }
}

/** Makes links to places keep the reader's other choices. */
export function followPlaceLinks() {
  addEventListener("click", (event) => {
    const link = event.target.closest?.(`a[href^="${LINK_START}"]`);
    if (link) {
      event.preventDefault();
      showPlace(decodeURIComponent(link.getAttribute("href").slice(LINK_START.length)));
    }
  });
}
