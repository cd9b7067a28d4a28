// The server makes each page. This adds what plain forms cannot do: dropping files, progress, menus and copying.

/**
 * The elements of one kind that match a selector.
 * @template {Element} T
 * @param {new () => T} kind
 * @param {string} selector
 * @param {ParentNode} within
 * @returns {T[]}
 */
function all(kind, selector, within = document) {
  return [...within.querySelectorAll(selector)].flatMap((element) => (element instanceof kind ? [element] : []));
}

/**
 * Sends the files that a form holds, unless the server would refuse them for their size.
 * @param {HTMLFormElement} form
 */
function sendFiles(form) {
  const [input] = all(HTMLInputElement, "input[type=file]", form);
  const [status] = all(HTMLElement, ".status", form);
  const files = [...(input.files ?? [])];
  if (files.length === 0) {
    return;
  }
  const bytes = files.reduce((sum, file) => sum + file.size, 0);
  const isTooLarge = bytes > Number(form.dataset.mostBytes) || files.length > Number(form.dataset.mostFiles);
  status.textContent = (isTooLarge ? form.dataset.tooLarge : form.dataset.sending) ?? "";
  status.classList.toggle("refused", isTooLarge);
  if (isTooLarge) {
    input.value = "";
  } else {
    form.submit();
  }
}

/**
 * The form that would take files dropped here: that of the row beneath them, or else the page's own.
 * @param {DragEvent} event
 * @returns {HTMLFormElement | undefined}
 */
function formUnder(event) {
  const row = event.target instanceof Element ? event.target.closest("[data-drop]") : null;
  const forms = all(HTMLFormElement, "form.upload", row ?? document);
  return forms.find((form) => form.matches(".drop")) ?? forms[0];
}

/** @param {HTMLFormElement} [target] The form to show as the one that would get the files; none if left out. */
function markTarget(target) {
  for (const form of all(HTMLFormElement, "form.upload")) {
    (form.closest("[data-drop]") ?? form).classList.toggle("target", form === target);
  }
}

function acceptFiles() {
  const forms = all(HTMLFormElement, "form.upload");
  for (const form of forms) {
    form.addEventListener("change", () => sendFiles(form));
  }

  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      markTarget(formUnder(event));
    }
  });
  addEventListener("dragleave", (event) => event.relatedTarget === null && markTarget());
  addEventListener("drop", (event) => {
    const files = event.dataTransfer?.files;
    const form = formUnder(event);
    markTarget();
    if (files?.length) {
      event.preventDefault();
    }
    if (files?.length && form) {
      all(HTMLInputElement, "input[type=file]", form)[0].files = files;
      sendFiles(form);
    }
  });

  // The report's frame would take a drop for itself. So it lets the pointer through from the moment that the mouse
  // leaves the page, perhaps to fetch a file, until it moves here again without one.
  const page = document.documentElement;
  page.addEventListener("pointerleave", (event) => page.classList.toggle("away", event.pointerType === "mouse"));
  for (const sign of ["pointermove", "pointerdown", "wheel"]) {
    page.addEventListener(sign, () => page.classList.remove("away"));
  }

  // Going back may restore the page as it was left, in the middle of sending.
  addEventListener("pageshow", () => {
    for (const form of forms) {
      form.reset();
      all(HTMLElement, ".status", form)[0].textContent = "";
    }
  });
}

/**
 * Shows the progress of the work, and then the page that follows it. The server paces the answers.
 * @param {HTMLFormElement} form
 */
async function followProgress(form) {
  const [stage] = all(HTMLElement, "#stage", form);
  const [bar] = all(HTMLProgressElement, "progress", form);
  let isLeaving = false;
  addEventListener("beforeunload", () => {
    isLeaving = true;
  });
  while (!isLeaving) {
    const response = await fetch(form.dataset.progress ?? "").catch(() => null);
    if (response === null) {
      stage.textContent = isLeaving ? stage.textContent : (form.dataset.lost ?? "");
      bar.hidden = !isLeaving;
      return;
    }
    /** @type {{ isOver: boolean, stage?: string, share?: number | null }} */
    const state = response.ok ? await response.json() : { isOver: true };
    if (state.isOver && !isLeaving) {
      location.reload();
      return;
    }
    if (state.stage && state.stage !== stage.textContent) {
      stage.textContent = state.stage;
    }
    if (state.share) {
      bar.value = state.share;
    } else {
      bar.removeAttribute("value");
    }
  }
}

/** A menu closes on Escape, and on a click anywhere else, the report's frame included. */
function closeMenusWhenLeft() {
  const openMenus = () => all(HTMLDetailsElement, "details.menu[open]");
  /** @param {Event} event */
  const closeOthers = ({ target }) => {
    for (const menu of openMenus()) {
      menu.open = target instanceof Node && menu.contains(target);
    }
  };
  addEventListener("click", closeOthers);
  addEventListener("blur", closeOthers);
  addEventListener("keydown", (event) => {
    for (const menu of event.key === "Escape" ? openMenus() : []) {
      menu.open = false;
      menu.querySelector("summary")?.focus();
    }
  });
}

function offerCopying() {
  for (const button of all(HTMLButtonElement, "[data-copy]")) {
    button.addEventListener("click", async () => {
      await navigator.clipboard.writeText(document.getElementById(button.dataset.copy ?? "")?.textContent ?? "");
      button.textContent = button.dataset.copied ?? "";
    });
  }
}

acceptFiles();
closeMenusWhenLeft();
offerCopying();
all(HTMLFormElement, "[data-progress]").forEach(followProgress);
