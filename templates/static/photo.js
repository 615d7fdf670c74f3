// The page of a student's photograph works without this. It uploads at once, keeps corrections, and echoes them.
import { echoAnswers, moveOnAtEnter } from "./answers.js";
import { entryProperty, keepInTab, keptInTab } from "./storage.js";

function uploadWhenChosen(form) {
  const input = form.elements.file;
  const state = document.getElementById("upload-state");
  input.addEventListener("change", () => {
    const [file] = input.files;
    if (!file) return;
    if (file.size > Number(input.dataset.maxBytes)) {
      state.textContent = "That file is too large. Take the photograph again at a lower resolution.";
      input.value = "";
      return;
    }
    form.requestSubmit();
  });
  form.addEventListener("submit", () => {
    state.textContent = "Sending and reading your page…";
    form.querySelector("button").hidden = true;
  });
  // Going back to this page must not show an upload that is over.
  addEventListener("pageshow", (event) => {
    if (!event.persisted) return;
    state.textContent = "";
    form.reset();
    form.querySelector("button").hidden = false;
  });
}

// Corrections outlast a reload, and the upload of another page. They are dropped when the problem's revision changes.
function keepCorrections(problem, isNewest) {
  const name = `photo ${problem.dataset.revision}`;
  const controls = [...problem.querySelectorAll("input:not([type=hidden]), textarea")];
  const kept = isNewest ? {} : (keptInTab(name) ?? {});
  for (const control of controls) {
    if (control.name in kept) control[entryProperty(control)] = kept[control.name];
  }
  function keep() {
    keepInTab(name, Object.fromEntries(controls.map((control) => [control.name, control[entryProperty(control)]])));
  }
  problem.addEventListener("input", keep);
  keep();
}

function showLine(id, echo) {
  const line = document.getElementById(id);
  // A screen reader would say the same text again.
  if (!line || line.textContent === echo.text) return;
  line.textContent = echo.text;
  line.classList.toggle("unread", !echo.readable);
  const box = id.endsWith("-echo") ? document.getElementById(id.replace("-echo", "")) : null;
  if (echo.readable) box?.removeAttribute("aria-invalid");
}

for (const form of document.querySelectorAll("form.upload")) uploadWhenChosen(form);

const readings = document.querySelector(".readings [data-echo-url]");
if (readings) {
  const form = readings.closest("form");
  for (const problem of readings.children) keepCorrections(problem, "isEdited" in readings.dataset);
  moveOnAtEnter(form, ".readings :is(input:not([type=hidden]), textarea):enabled, button.primary");
  echoAnswers(form, readings.dataset.echoUrl, showLine);
}
