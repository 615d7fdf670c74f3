// Help while answers are typed: keeping them, showing which are not sent, and an echo of how each is read.
import { Saver } from "./saving.js";
import { OwnCopy } from "./storage.js";

const ECHO_DELAY_MILLISECONDS = 300;

// `fieldset` holds all the parts of one problem. Nothing of practice goes to the server to be saved.
export function assistAnswering(fieldset) {
  if (fieldset.dataset.saveUrl) {
    new Saver(fieldset).start();
  } else {
    keepInBrowser(fieldset);
  }
  const sent = new URLSearchParams(JSON.parse(fieldset.dataset.sentFields));
  for (const part of fieldset.querySelectorAll(".part")) flagEdits(part, sent);
  flagProblem(fieldset);
  moveOnAtEnter(fieldset.form, ".part :is(input, select, textarea), button.primary");
  echoAnswers(fieldset.form, fieldset.dataset.echoUrl, showEcho);
}

function keepInBrowser(fieldset) {
  const copy = new OwnCopy(fieldset);
  copy.restore();
  fieldset.addEventListener("input", () => copy.write());
  if (copy.differsFromServed) copy.write();
}

async function fetchEchoes(form, url) {
  const body = new URLSearchParams(new FormData(form));
  const reply = await fetch(url, { method: "POST", body }).catch(() => null);
  return reply?.ok ? reply.json() : {};
}

function showEcho(name, echo) {
  const line = document.getElementById(`${name}-echo`);
  // A screen reader would say the same text again.
  if (line.textContent !== echo.text) line.textContent = echo.text;
  line.classList.toggle("unread", !echo.readable);
  if (echo.readable) document.getElementById(name)?.removeAttribute("aria-invalid");
}

export function echoAnswers(form, url, show) {
  let timer;
  let latestRequest = 0;
  async function refresh() {
    latestRequest += 1;
    const request = latestRequest;
    const echoes = await fetchEchoes(form, url);
    // Replies can come out of order.
    if (request !== latestRequest) return;
    for (const [name, echo] of Object.entries(echoes)) show(name, echo);
  }
  form.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(refresh, ECHO_DELAY_MILLISECONDS);
  });
  refresh();
}

function differsFromSent(control, sent) {
  if (["checkbox", "radio"].includes(control.type)) {
    return control.checked !== sent.getAll(control.name).includes(control.value);
  }
  const text = (sent.get(control.name) ?? "").replace(/\r\n?/g, "\n");
  return control.value.trim() !== text.trim();
}

// A verdict is of the answer as it was sent, so it must not stand beside other typing.
function flagEdits(part, sent) {
  const result = part.querySelector(".result");
  const verdict = [...(part.querySelector("template")?.content ?? result).childNodes];
  function flag() {
    const controls = [...part.querySelectorAll("input, select, textarea")];
    const isEdited = controls.some((control) => differsFromSent(control, sent));
    part.classList.toggle("edited", isEdited);
    if (isEdited) {
      result.replaceChildren("Not sent yet.");
    } else {
      result.replaceChildren(...verdict);
    }
  }
  part.addEventListener("input", flag);
  flag();
}

// The problem's number, among the others, says whether any of its parts is not sent.
function flagProblem(fieldset) {
  const number = document.querySelector(".numbers [aria-current]");
  if (!number) return;
  function flag() {
    const isEdited = fieldset.querySelector(".edited") !== null;
    number.classList.toggle("unsent", isEdited);
    number.setAttribute("aria-label", `Problem ${number.textContent}${isEdited ? ", not submitted" : ""}`);
  }
  fieldset.addEventListener("input", flag);
  flag();
}

// Enter, or a phone's Go key, would otherwise spend an attempt on a half-filled form.
export function moveOnAtEnter(form, selector) {
  const stops = [...form.querySelectorAll(selector)];
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || !event.target.matches("input")) return;
    event.preventDefault();
    if (!event.repeat) stops[stops.indexOf(event.target) + 1].focus();
  });
}
