// Every choice lives after the # of the address, so that a link or a reload shows the same thing, and Back undoes it.
const SAVE_INTERVAL = 350;
const listeners = [];
const fromAddress = () => new URLSearchParams(location.hash.includes("=") ? location.hash.slice(1) : "");
let choices = fromAddress();
let saving = null;
let movingKey = null;

/** The values of a key, or null if the reader has not chosen. */
export const read = (key) => (choices.has(key) ? choices.getAll(key) : null);

/** Sets a key to a value or a list of them. The changes of a key that `isMoving`, as by dragging or typing, are one step of the history. */
export function write(key, value, { isMoving = false } = {}) {
  const isSameStep = isMoving && movingKey === key;
  movingKey = isMoving ? key : null;
  if (!isSameStep && saving !== null) {
    save();
  }

  const values = [value].flat();
  choices.delete(key);
  // An empty value stands for "none", which differs from not having chosen.
  for (const each of values.length > 0 ? values : [""]) {
    choices.append(key, each);
  }
  if (isSameStep) {
    // Browsers refuse more than a few changes of address a second, and dragging makes many.
    saving ??= setTimeout(save, SAVE_INTERVAL);
  } else if (location.hash !== `#${choices}`) {
    history.pushState(null, "", `#${choices}`);
  }
  for (const listener of listeners) {
    listener((other) => other === key);
  }
}

/** Calls back after each change, with a test for the keys that changed. */
export const watch = (listener) => listeners.push(listener);

function save() {
  stopSaving();
  history.replaceState(null, "", `#${choices}`);
}

function stopSaving() {
  clearTimeout(saving);
  saving = null;
}

addEventListener("hashchange", () => {
  const before = choices;
  stopSaving();
  movingKey = null;
  choices = fromAddress();
  for (const listener of listeners) {
    listener((key) => JSON.stringify(before.getAll(key)) !== JSON.stringify(choices.getAll(key)));
  }
});
