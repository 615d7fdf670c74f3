// Every page works without this. It adds the private link, saving, the echo, live diagrams and progress.
import { assistAnswering } from "./answers.js";
import { drawDiagram } from "./diagram.js";
import { SAVE_NOW } from "./saving.js";
import { forgetCopies, forgetTabsCopies } from "./storage.js";
import { keepUntilSent } from "./unsent.js";

const STUDENT_CODE = /^[0-9A-Za-z-]{16,24}$/;
const POLL_MILLISECONDS = 700;

// A private link holds the code after its #, which a browser sends to no server and so to no log.
function signInByLink(form) {
  function followLink() {
    const code = location.hash.slice(1);
    if (!STUDENT_CODE.test(code)) return;
    history.replaceState(null, "", location.pathname);
    form.elements.code.value = code;
    form.submit();
  }
  addEventListener("hashchange", followLink);
  followLink();
}

// The last typing goes to the server while the student is still signed in.
function leaveNothing() {
  document.dispatchEvent(new Event(SAVE_NOW));
  forgetCopies();
}

// A double click would start a long task twice.
function ignoreSecondClick(button) {
  button.addEventListener("click", (event) => {
    if (event.detail > 1) event.preventDefault();
  });
}

function askFirst(button) {
  button.addEventListener("click", (event) => {
    if (!confirm(button.dataset.confirm)) event.preventDefault();
  });
}

// The job's card as the server has it, or null if it cannot be had just now.
async function fetchJobCard(url) {
  try {
    const reply = await fetch(url);
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    return page.getElementById("job");
  } catch {
    return null;
  }
}

function followJob(card) {
  const timer = setInterval(async () => {
    const fresh = await fetchJobCard(card.dataset.url);
    if (!fresh) return;
    if (fresh.dataset.state === "running") {
      card.querySelector("label").replaceWith(fresh.querySelector("label"));
      return;
    }
    clearInterval(timer);
    card.replaceChildren(...fresh.childNodes);
    card.querySelector("a").focus();
  }, POLL_MILLISECONDS);
}

function forEach(selector, act) {
  for (const element of document.querySelectorAll(selector)) act(element);
}

// An equation that is too wide scrolls, so the keyboard must reach it. The others would be needless stops.
function focusIfTooWide(equation) {
  if (equation.scrollWidth > equation.clientWidth) {
    equation.tabIndex = 0;
  } else {
    equation.removeAttribute("tabindex");
  }
}

function watchEquations() {
  const check = () => forEach(".equation", focusIfTooWide);
  new ResizeObserver(check).observe(document.body);
  document.fonts.addEventListener("loadingdone", check);
}

watchEquations();
// Signing out in one tab cannot reach the copies of another, which drops them when it comes to the sign-in page.
forEach("form.by-code", forgetTabsCopies);
forEach("form.by-code", signInByLink);
forEach("form[data-kept-as]", keepUntilSent);
forEach("[data-copy]:enabled", assistAnswering);
forEach("fieldset.diagram", drawDiagram);
forEach("form.sign-out", (form) => form.addEventListener("submit", leaveNothing));
forEach("form button", ignoreSecondClick);
forEach("[data-confirm]", askFirst);
forEach("#job[data-state=running]", followJob);
