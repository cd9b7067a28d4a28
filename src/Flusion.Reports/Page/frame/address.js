// Every choice lives after the # of the address, so that a link or a reload shows the same thing.
const SAVE_INTERVAL = 350;
const listeners = [];
const fromAddress = () => new URLSearchParams(location.hash.includes("=") ? location.hash.slice(1) : "");
let choices = fromAddress();
let saving = null;

/** The values of a key, or null if the reader has not chosen. */
export const read = (key) => (choices.has(key) ? choices.getAll(key) : null);

/** Sets a key to a value or a list of them. */
export function write(key, value) {
  const values = [value].flat();
  choices.delete(key);
  // An empty value stands for "none", which differs from not having chosen.
  for (const each of values.length > 0 ? values : [""]) {
    choices.append(key, each);
  }
  if (saving === null) {
    save();
  }
  for (const listener of listeners) {
    listener((other) => other === key);
  }
}

/** Calls back after each change, with a test for the keys that changed. */
export const watch = (listener) => listeners.push(listener);

// Browsers refuse more than a few changes of address a second, and dragging makes many.
function save() {
  saving = null;
  if (location.hash !== `#${choices}`) {
    history.replaceState(null, "", `#${choices}`);
    saving = setTimeout(save, SAVE_INTERVAL);
  }
}

addEventListener("hashchange", () => {
  const before = choices;
  choices = fromAddress();
  for (const listener of listeners) {
    listener((key) => JSON.stringify(before.getAll(key)) !== JSON.stringify(choices.getAll(key)));
  }
});
