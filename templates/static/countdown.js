// Counts down the seconds that the server says are left. The device's date and time play no part.
import { SAVE_NOW } from "./saving.js";

// All in seconds.
const SAVE_FROM = 8;
const URGENT_FROM = 60;
const ASK_EVERY = 60;
// A screen reader hears of these alone.
const ANNOUNCED = [600, 300, 60];
const TICK_MILLISECONDS = 250;

function asClock(seconds) {
  const twoDigits = (number) => String(number).padStart(2, "0");
  const hours = Math.floor(seconds / 3600);
  const minutes = Math.floor(seconds / 60) % 60;
  if (hours) return `${hours}:${twoDigits(minutes)}:${twoDigits(seconds % 60)}`;
  return `${minutes}:${twoDigits(seconds % 60)}`;
}

class Countdown {
  constructor(bar) {
    this.bar = bar;
    const [navigation] = performance.getEntriesByType("navigation");
    this.set(Number(bar.dataset.secondsLeft), navigation?.responseStart ?? 0);
    this.secondsShown = this.secondsLeft();
    this.tick();
    this.ticker = setInterval(() => this.tick(), TICK_MILLISECONDS);
    // The browser's timer may stand still while the device sleeps, and an instructor may give more time.
    setInterval(() => this.askServer(), 1000 * ASK_EVERY);
    document.addEventListener("visibilitychange", () => this.askServer());
    addEventListener("pageshow", (event) => event.persisted && this.askServer());
  }

  set(seconds, heardAt) {
    this.end = heardAt + 1000 * seconds;
  }

  secondsLeft() {
    return Math.max(0, Math.ceil((this.end - performance.now()) / 1000));
  }

  async askServer() {
    if (document.hidden) return;
    let sitting;
    try {
      const reply = await fetch(this.bar.dataset.url);
      if (!reply.ok) return;
      sitting = await reply.json();
    } catch {
      // With no connection it goes on from what it last heard.
      return;
    }
    if (sitting === null) {
      clearInterval(this.ticker);
      this.bar.remove();
      return;
    }
    this.set(sitting.stage === "running" ? sitting.seconds_left : 0, performance.now());
  }

  tick() {
    const left = this.secondsLeft();
    const before = this.secondsShown;
    this.secondsShown = left;
    this.bar.querySelector("[role=timer]").textContent = asClock(left);
    this.bar.classList.toggle("urgent", left <= URGENT_FROM);
    if (left > 0 && left <= SAVE_FROM && left !== before) document.dispatchEvent(new Event(SAVE_NOW));
    if (ANNOUNCED.some((mark) => before > mark && left <= mark)) this.announce(left);
    if ((left === 0) !== this.bar.classList.contains("over")) this.showOver(left === 0);
  }

  announce(left) {
    const minutes = Math.ceil(left / 60);
    this.bar.querySelector("[role=status]").textContent = minutes > 1 ? `${minutes} minutes left.` : "Under a minute left.";
  }

  // The server has the last word, so extra time that it tells of brings the clock back.
  showOver(isOver) {
    this.bar.classList.toggle("over", isOver);
    const message = isOver ? [this.bar.querySelector("template").content.cloneNode(true)] : [];
    this.bar.querySelector("[role=alert]").replaceChildren(...message);
    for (const button of document.querySelectorAll("form.answers button")) button.disabled = isOver;
    if (isOver) this.askServer();
  }
}

const bar = document.querySelector(".countdown[data-url]");
if (bar) new Countdown(bar);
