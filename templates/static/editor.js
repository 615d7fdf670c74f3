// The template editor works without this. It adds the live preview, follows the stress test, and guards unsaved text.
const PAUSE_MILLISECONDS = 450;
const POLL_MILLISECONDS = 800;
const SPARE_ROWS = 2;
const UNREACHABLE = "The service did not answer, or you have been signed out. Your text is still here. "
  + "Sign in again in another tab if need be, and reload this one.";

const form = document.querySelector("form.editor");
const text = form.elements.text;
const sheet = form.querySelector(".sheet");
const gutter = form.querySelector(".gutter");
const faultBox = document.getElementById("fault");
const variantBox = document.getElementById("variant");
const testingBox = document.getElementById("testing");
const storageKey = `exgen-template:${form.dataset.ownUrl}`;

// A picture is sent only when its own button or Save is pressed.
function fields() {
  const data = new FormData(form);
  data.delete("file");
  return data;
}

function showMessage(box, message, kind) {
  const paragraph = document.createElement("p");
  paragraph.className = kind;
  paragraph.textContent = message;
  box.replaceChildren(paragraph);
}

// Line numbers

function fitToText() {
  const lines = text.value.split("\n");
  text.rows = lines.length + SPARE_ROWS;
  text.cols = lines.reduce((longest, line) => Math.max(longest, line.length), 0) + 2;
  for (let count = gutter.childElementCount; count > lines.length; count--) gutter.lastElementChild.remove();
  for (let number = gutter.childElementCount + 1; number <= lines.length; number++) {
    const label = document.createElement("span");
    label.textContent = number;
    gutter.append(label);
  }
}

function labelOf(line) {
  return gutter.children[line - 1] ?? gutter.lastElementChild;
}

function markLine(line) {
  gutter.querySelector(".faulty")?.classList.remove("faulty");
  if (line) labelOf(line).classList.add("faulty");
}

function goToLine(line) {
  const lines = text.value.split("\n");
  const index = Math.min(line, lines.length) - 1;
  const start = lines.slice(0, index).reduce((length, each) => length + each.length + 1, 0);
  const indent = lines[index].length - lines[index].trimStart().length;
  text.setSelectionRange(start + indent, start + indent);
  text.focus({ preventScroll: true });
  sheet.scrollTo(0, labelOf(line).offsetTop - sheet.clientHeight / 2);
  sheet.scrollIntoView({ block: "nearest" });
}

// The live preview

let pause;
let isDrawing = false;

function wanted() {
  return `${form.elements.seed.value}\n${text.value}`;
}

async function fetchPreview() {
  try {
    const reply = await fetch(form.dataset.previewUrl, { method: "POST", body: fields() });
    if (reply.status === 500) return { failure: "The preview failed unexpectedly. Your text is still here." };
    if (reply.status === 503) return { failure: "The service is busy. The preview will follow your next change." };
    return reply.ok ? await reply.json() : { failure: UNREACHABLE };
  } catch {
    return { failure: UNREACHABLE };
  }
}

function showPreview(preview) {
  if (preview.failure) {
    showMessage(faultBox, preview.failure, "message bad");
  } else {
    faultBox.innerHTML = preview.fault;
  }
  markLine(preview.line);
  if (preview.variant) {
    variantBox.innerHTML = preview.variant;
    variantBox.dataset.drawn = "";
  }
  variantBox.classList.toggle("stale", !preview.variant && "drawn" in variantBox.dataset);
}

// One request is out at a time, and a reply to text that has since changed is dropped. So none comes out of order.
async function redraw() {
  if (isDrawing) return;
  isDrawing = true;
  variantBox.setAttribute("aria-busy", "true");
  let asked;
  let preview;
  do {
    asked = wanted();
    preview = await fetchPreview();
  } while (asked !== wanted());
  isDrawing = false;
  variantBox.removeAttribute("aria-busy");
  showPreview(preview);
}

function showVariant(seed) {
  form.elements.seed.value = seed;
  document.getElementById("number").textContent = seed;
  document.getElementById("another").value = Number(seed) + 1;
  redraw();
}

// The stress test

async function fetchPage(url, options) {
  const reply = await fetch(url, options);
  return new DOMParser().parseFromString(await reply.text(), "text/html");
}

// The report, or else the message of the job or the page that refused it.
async function outcomeOfTest(url) {
  let page = await fetchPage(url, { method: "POST", body: fields() });
  while (page.querySelector("#job[data-state=running]")) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    page = await fetchPage(page.getElementById("job").dataset.url);
  }
  const link = page.querySelector("#job[data-state=done] a");
  if (link) page = await fetchPage(link.getAttribute("href"));
  return page.getElementById("report") ?? page.querySelector(".message.bad");
}

async function runStressTest(button) {
  const tested = text.value;
  button.disabled = true;
  showMessage(testingBox, "The stress test is running. You can go on typing.", "card");
  testingBox.firstChild.append(document.createElement("progress"));
  testingBox.scrollIntoView({ block: "nearest" });
  const outcome = await outcomeOfTest(button.formAction).catch(() => null);
  button.disabled = false;
  if (outcome) {
    outcome.classList.toggle("stale", text.value !== tested);
    testingBox.replaceChildren(outcome);
  } else {
    showMessage(testingBox, UNREACHABLE, "message bad");
  }
}

// Unsaved text

let isSending = false;
const stateAsLoaded = document.getElementById("state").textContent;

function isUnsaved() {
  return "unsaved" in form.dataset || text.value !== text.defaultValue;
}

// The copy outlives a sign-in that has lapsed, a reload and a crash. Storage may be full or turned off.
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

function keepCopy() {
  const copy = JSON.stringify({ text: text.value, revision: form.elements.revision.value });
  withStorage((storage) => (isUnsaved() ? storage.setItem(storageKey, copy) : storage.removeItem(storageKey)));
}

// A copy of the text that this page shows as saved is no longer needed, under whichever name it was typed.
function forgetSavedCopies(storage) {
  for (const [key, copy] of Object.entries(storage)) {
    if (key.startsWith("exgen-template:") && JSON.parse(copy).text === text.value) storage.removeItem(key);
  }
}

function offerCopy() {
  const copy = withStorage((storage) => JSON.parse(storage.getItem(storageKey)));
  if (!copy || copy.text === text.value) return;
  const offer = document.getElementById("recovery");
  offer.hidden = false;
  offer.querySelector("button").addEventListener("click", () => {
    offer.hidden = true;
    text.value = copy.text;
    // So that a save by somebody else since then is noticed.
    form.elements.revision.value = copy.revision;
    onEdit();
  });
}

function onEdit() {
  fitToText();
  keepCopy();
  document.getElementById("state").textContent = isUnsaved() ? "Not saved" : stateAsLoaded;
  document.getElementById("report")?.classList.add("stale");
  clearTimeout(pause);
  pause = setTimeout(redraw, PAUSE_MILLISECONDS);
}

function onSubmit(event) {
  const button = event.submitter;
  if (button.name === "variant") {
    event.preventDefault();
    showVariant(button.value);
  } else if (button.id === "check") {
    event.preventDefault();
    runStressTest(button);
  } else {
    isSending = true;
  }
}

function onClick(event) {
  const link = event.target.closest("[data-line]");
  if (link) {
    event.preventDefault();
    goToLine(Number(link.dataset.line));
  } else if (event.target.parentElement === gutter) {
    goToLine(Number(event.target.textContent));
  }
}

text.addEventListener("input", onEdit);
form.addEventListener("submit", onSubmit);
form.addEventListener("click", onClick);
addEventListener("beforeunload", (event) => {
  if (isUnsaved() && !isSending) event.preventDefault();
  isSending = false;
});

document.getElementById("preview").hidden = true;
fitToText();
if (isUnsaved()) {
  keepCopy();
} else {
  if (form.elements.revision.value) withStorage(forgetSavedCopies);
  offerCopy();
}
if (!("drawn" in variantBox.dataset)) redraw();
