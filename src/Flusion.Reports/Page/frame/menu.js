import { read, write } from "#page/frame/address.js";

const links = [...document.querySelectorAll("nav a")];
const sectionOf = (link) => document.getElementById(link.hash.slice(1));

/** Makes the menu scroll without losing the choices in the address, and marks the section in view. */
export function followSections() {
  for (const link of links) {
    link.addEventListener("click", (event) => {
      event.preventDefault();
      const section = sectionOf(link);
      write("section", section.id);
      section.tabIndex = -1;
      section.focus({ preventScroll: true });
      section.scrollIntoView();
    });
  }
  addEventListener("scroll", markCurrent, { passive: true });

  // A closed list cannot be opened on paper.
  addEventListener("beforeprint", () => {
    for (const list of document.querySelectorAll(":not(.briefed) > .notices details")) {
      list.open = true;
    }
  });
}

export function showLinkedSection() {
  document.getElementById(read("section")?.[0] ?? (location.hash.slice(1) || null))?.scrollIntoView();
  markCurrent();
}

function markCurrent() {
  const current = links.findLast((link) => sectionOf(link).getBoundingClientRect().top < innerHeight / 3) ?? links[0];
  for (const link of links) {
    link.setAttribute("aria-current", link === current);
  }
}
