// Every page works without this. It adds the private link, drafts, the echo, live diagrams and progress.
import { drawDiagram } from "./diagram.js";

const each = (selector, act) => document.querySelectorAll(selector).forEach(act);

each("form.by-code", (form) => {
  const follow = () => {
    const code = location.hash.slice(1);
    if (!/^[0-9A-Za-z-]{16,24}$/.test(code)) return;
    history.replaceState(null, "", location.pathname);
    form.elements.code.value = code;
    form.submit();
  };
  addEventListener("hashchange", follow);
  follow();
});

// Storage may be switched off or full, and typing must still work.
const withStorage = (act) => {
  try {
    return act(localStorage);
  } catch {
    return null;
  }
};

function keepDraft(fields) {
  const name = `exgen-${fields.dataset.draft}`;
  const controls = [...fields.querySelectorAll("input, select")];
  const property = (control) => (["checkbox", "radio"].includes(control.type) ? "checked" : "value");
  // A box emptied on its own stores nothing new, and its draft would hide the answer that still stands.
  if ("sent" in fields.dataset && performance.getEntriesByType("navigation")[0]?.type === "navigate") {
    withStorage((storage) => storage.removeItem(name));
  }
  const saved = withStorage((storage) => JSON.parse(storage.getItem(name)));
  if (saved?.length === controls.length) controls.forEach((control, k) => (control[property(control)] = saved[k]));
  fields.addEventListener("input", () => {
    withStorage((storage) => storage.setItem(name, JSON.stringify(controls.map((control) => control[property(control)]))));
  });
}

function echoAnswers(form) {
  let timer;
  let latest = 0;
  const ask = async () => {
    const turn = ++latest;
    const body = new URLSearchParams(new FormData(form));
    const reply = await fetch(`${location.pathname}/echo`, { method: "POST", body }).catch(() => null);
    const echoes = reply?.ok ? await reply.json() : {};
    for (const [name, { text, readable }] of turn === latest ? Object.entries(echoes) : []) {
      const line = document.getElementById(`${name}-echo`);
      if (line.textContent !== text) line.textContent = text;
      line.classList.toggle("unread", !readable);
      if (readable) document.getElementById(name)?.removeAttribute("aria-invalid");
    }
  };
  form.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(ask, 300);
  });
  ask();
}

// A verdict is of the answer as it was sent, so it must not stand beside other typing or a restored draft.
function flagEdits(part) {
  const result = part.querySelector(".result");
  const verdict = [...result.childNodes];
  const differs = (control) =>
    control.type === "text"
      ? control.value !== control.defaultValue
      : control.checked !== control.defaultChecked || control.selected !== control.defaultSelected;
  const flag = () => {
    const isEdited = part.classList.toggle("edited", [...part.querySelectorAll("input, option")].some(differs));
    result.replaceChildren(...(isEdited ? ["Not sent yet."] : verdict));
  };
  part.addEventListener("input", flag);
  flag();
}

// Enter, or a phone's Go key, would otherwise spend an attempt on a half-filled form.
function moveOnAtEnter(form) {
  const stops = [...form.querySelectorAll(".part :is(input, select), button")];
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || !event.target.matches("input")) return;
    event.preventDefault();
    if (!event.repeat) stops[stops.indexOf(event.target) + 1].focus();
  });
}

each("[data-draft]:enabled", (fields) => {
  keepDraft(fields);
  fields.querySelectorAll(".part").forEach(flagEdits);
  moveOnAtEnter(fields.form);
  echoAnswers(fields.form);
});
each("fieldset.diagram", drawDiagram);
each("form.sign-out", (form) => form.addEventListener("submit", () => withStorage((storage) => storage.clear())));
// A double click would start a long task twice.
each("form button", (button) => button.addEventListener("click", (event) => event.detail > 1 && event.preventDefault()));
each("[data-confirm]", (button) => button.addEventListener("click", (event) => confirm(button.dataset.confirm) || event.preventDefault()));

each("form.compose", (form) => {
  const count = () => {
    const minutes = [...form.querySelectorAll("[name=problem]:checked")].map((box) => Number(box.dataset.minutes));
    form.querySelector("output").textContent = `${minutes.length} ticked, about ${minutes.reduce((a, b) => a + b, 0)} minutes`;
  };
  form.addEventListener("change", count);
  count();
});

each("#job[data-state=running]", (job) => {
  const timer = setInterval(async () => {
    const text = await fetch(location.pathname).then((reply) => reply.text(), () => "");
    const fresh = new DOMParser().parseFromString(text, "text/html").getElementById("job");
    if (!fresh) return;
    if (fresh.dataset.state === "running") return job.querySelector("label").replaceWith(fresh.querySelector("label"));
    clearInterval(timer);
    job.replaceChildren(...fresh.childNodes);
    job.querySelector("a").focus();
  }, 700);
});
