import { page } from "#page/data/page.js";
import { Card } from "#page/frame/card.js";
import { followSections, showLinkedSection } from "#page/frame/menu.js";
import { followPlaceLinks } from "#page/frame/places.js";

followSections();
followPlaceLinks();

// One after another, so that the first cards can be read while those further down are still to come.
for (const view of page.views) {
  const script = await import(`#page/views/${view.script}.js`);
  await new Card(view, script.draw).redraw();
}
showLinkedSection();
