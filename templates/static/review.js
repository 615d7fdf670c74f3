// Keeps a box from being settled unseen, and says how what is typed will be read.

// The second press of a doubled key comes sooner than this.
const MILLISECONDS_TO_SEE = 300;

const crop = document.getElementById("crop");
const field = document.querySelector(".deciding [autofocus]");
let shownAt = Infinity;

function isSeen() {
  return performance.now() - shownAt >= MILLISECONDS_TO_SEE;
}

async function showEcho() {
  const text = field.value;
  let echo = "";
  if (text.trim()) {
    const reply = await fetch(`${field.dataset.echo}?${new URLSearchParams({ text })}`).catch(() => null);
    if (reply?.ok) echo = (await reply.json()).echo;
  }
  if (field.value === text) document.getElementById("echo").textContent = echo;
}

if (crop) {
  crop.decode().then(
    () => { shownAt = performance.now(); },
    () => { crop.alt = "The picture did not load. Reload the page."; },
  );
  field.select();
  for (const form of document.querySelectorAll(".deciding")) {
    form.addEventListener("keydown", (event) => {
      if (event.repeat && event.key === "Enter") event.preventDefault();
    });
    form.addEventListener("submit", (event) => {
      if (isSeen()) return;
      event.preventDefault();
      event.stopPropagation();
    });
  }
  if (field.dataset.echo) {
    field.addEventListener("input", showEcho);
    showEcho();
  }
}

// Browsers differ in what goes with an access key, so Alt is made to work in all of them.
document.addEventListener("keydown", (event) => {
  if (!event.altKey || event.ctrlKey || !event.code.startsWith("Key")) return;
  const letter = event.code.replace("Key", "").toLowerCase();
  const control = document.querySelector(`[accesskey="${letter}"]`);
  if (!control?.checkVisibility()) return;
  event.preventDefault();
  if (!event.repeat) control.click();
});
