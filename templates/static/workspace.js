// Keeps a pinned figure from hiding the box that is being typed in, whatever an on-screen keyboard leaves of the page.

// In pixels: the room for a box with its label and its echo, and the gap left above it.
const LEAST_ROOM = 150;
const GAP = 48;

function makeRoom(figure, work) {
  const box = document.activeElement;
  const isTyping = work.contains(box) && box.matches("input[type=text], textarea");
  const isBeside = figure.getBoundingClientRect().right <= work.getBoundingClientRect().left;
  const room = visualViewport.height * visualViewport.scale - figure.offsetHeight;
  const isCramped = isTyping && !isBeside && room < LEAST_ROOM;
  figure.classList.toggle("unpinned", isCramped);
  if (!isTyping) return;
  const echo = document.getElementById(`${box.id}-echo`);
  if (box.matches("input")) (echo ?? box).scrollIntoView({ block: "nearest" });
  const hidden = figure.getBoundingClientRect().bottom - box.getBoundingClientRect().top;
  if (hidden > 0 && !isBeside && !isCramped) scrollBy(0, -hidden - GAP);
}

const figure = document.querySelector(".pinned");
if (figure) {
  const work = document.querySelector(".work");
  // Coming back from another window focuses the same box again, and must not scroll the page.
  let isWindowLeft = false;
  work.addEventListener("focusout", (event) => {
    isWindowLeft = document.activeElement === event.target;
  });
  work.addEventListener("focusin", () => isWindowLeft || makeRoom(figure, work));
  // A browser's toolbar resizes the view too, as the page is scrolled, and that must not scroll it back.
  let height = visualViewport.height;
  visualViewport.addEventListener("resize", () => {
    const isKeyboard = Math.abs(visualViewport.height * visualViewport.scale - height) > LEAST_ROOM;
    height = visualViewport.height * visualViewport.scale;
    if (isKeyboard) makeRoom(figure, work);
  });
}
