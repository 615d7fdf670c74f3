// The browser's own copy of a form's typing. It outlasts a reload, and signing out removes it.

// The courses of one service share the browser's storage. Each loads this script from an address of its own.
const OWN_PREFIX = `exgen ${new URL(".", import.meta.url).pathname} `;

// Storage may be switched off or full, and typing must still work.
function withStorage(act, kind = "localStorage") {
  try {
    return act(window[kind]);
  } catch {
    return null;
  }
}

function withTabsStorage(act) {
  return withStorage(act, "sessionStorage");
}

function removeOwn(storage) {
  const names = Object.keys(storage).filter((name) => name.startsWith(OWN_PREFIX));
  names.forEach((name) => storage.removeItem(name));
}

export function forgetTabsCopies() {
  withTabsStorage(removeOwn);
}

export function forgetCopies() {
  withStorage(removeOwn);
  forgetTabsCopies();
}

export function keepInTab(name, entries) {
  withTabsStorage((storage) => storage.setItem(OWN_PREFIX + name, JSON.stringify(entries)));
}

export function keptInTab(name) {
  return withTabsStorage((storage) => JSON.parse(storage.getItem(OWN_PREFIX + name)));
}

export function forgetInTab(name) {
  withTabsStorage((storage) => storage.removeItem(OWN_PREFIX + name));
}

// The name of the property that holds what was entered in a control.
export function entryProperty(control) {
  return ["checkbox", "radio"].includes(control.type) ? "checked" : "value";
}

function differsFromServed(control) {
  if (control.matches("select")) return [...control.options].some((each) => each.selected !== each.defaultSelected);
  if (entryProperty(control) === "checked") return control.checked !== control.defaultChecked;
  return control.value !== control.defaultValue;
}

// A copy holds the `entries` of the controls, and the saved revisions that they were typed over.
export class OwnCopy {
  constructor(fieldset) {
    this.name = OWN_PREFIX + fieldset.dataset.copy;
    this.controls = [...fieldset.querySelectorAll("input, select, textarea")];
  }

  get differsFromServed() {
    return this.controls.some(differsFromServed);
  }

  read() {
    const copy = withStorage((storage) => JSON.parse(storage.getItem(this.name)));
    return copy?.entries?.length === this.controls.length ? copy : null;
  }

  write(replaces = []) {
    const entries = this.controls.map((control) => control[entryProperty(control)]);
    withStorage((storage) => storage.setItem(this.name, JSON.stringify({ entries, replaces })));
  }

  remove() {
    withStorage((storage) => storage.removeItem(this.name));
  }

  // Fills the controls from the copy, and gives it.
  restore() {
    const copy = this.read();
    if (!copy) return null;
    // On a slow connection a student may type before this script has loaded.
    const typedEarly = this.controls.filter(differsFromServed);
    this.controls.forEach((control, index) => {
      if (!typedEarly.includes(control)) control[entryProperty(control)] = copy.entries[index];
    });
    return copy;
  }
}
