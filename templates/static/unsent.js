// Keeps a form's typing in this tab until it is sent, through a reload or the sending of another form.
import { entryProperty, forgetInTab, keepInTab, keptInTab } from "./storage.js";

export function keepUntilSent(form) {
  const name = `${form.dataset.keptAs} ${form.action}`;
  const controls = [...form.querySelectorAll("input:not([type=hidden]), textarea")];
  const entryOf = (control) => control[entryProperty(control)];
  // A radio button is known by its value, since the choices may have changed by the next visit.
  const nameOf = (control) => (control.type === "radio" ? `${control.name}=${control.value}` : control.name);

  function keep() {
    const filled = controls.filter(entryOf);
    keepInTab(name, Object.fromEntries(filled.map((control) => [nameOf(control), entryOf(control)])));
  }

  function restore() {
    const kept = keptInTab(name) ?? {};
    for (const control of controls) {
      if (nameOf(control) in kept) control[entryProperty(control)] = kept[nameOf(control)];
    }
  }

  // A form that was refused comes back filled in, and that typing is the newer.
  if (controls.some(entryOf)) {
    keep();
  } else {
    restore();
  }
  form.addEventListener("input", keep);
  form.addEventListener("submit", () => forgetInTab(name));
}
