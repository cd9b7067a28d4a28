import { page } from "#page/data/page.js";
import { Card } from "#page/frame/card.js";
import { followSections, showLinkedSection } from "#page/frame/menu.js";

const pause = () => new Promise((resume) => setTimeout(resume));

followSections();
for (const view of page.views) {
  const script = await import(`#page/views/${view.script}.js`);
  await new Card(view, script.draw).redraw();
  // Lets the browser paint and scroll while the cards further down are still to come.
  await pause();
}
showLinkedSection();
document.body.dataset.ready = "true";
