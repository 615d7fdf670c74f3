// Saves a problem's typing on the server. The browser keeps a copy only until the server has it.
// exgen/course/submissions/saving.py says how revisions keep one tab from overwriting another.
import { OwnCopy } from "./storage.js";

export const SAVE_NOW = "exgen:save-now";

// All in milliseconds. Typing is saved after a pause, and at least so often if there is none.
const PAUSE = 1500;
const LONGEST_UNSAVED = 10_000;
const PAUSE_WHEN_TIME_IS_SHORT = 200;
const FIRST_RETRY = 3000;
const LONGEST_RETRY = 30_000;
const REPLY_WAIT = 20_000;
// A browser lets a request outlive its page only if it is smaller than 64 KiB.
const MOST_KEPT_ALIVE = 60_000;
const GAP_PIXELS = 8;

const WILL_RETRY = "Not saved yet. This browser has a copy, and will try again.";
const SIGNED_OUT = "Not saved, because you are signed out or this page is out of date. Reload it.";

function newRevision() {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

export class Saver {
  constructor(fieldset) {
    this.fieldset = fieldset;
    this.form = fieldset.form;
    this.line = document.getElementById("saving");
    this.copy = new OwnCopy(fieldset);
    // The revision last known to be saved, and those sent since, any of which may have arrived.
    this.replaces = this.form.elements.replaces.value.split(" ");
    // Changes are counted, so that a reply can tell whether it is about the latest.
    this.changes = 0;
    this.changesSent = 0;
    this.changesSaved = 0;
    this.unsavedSince = null;
    this.retryDelay = FIRST_RETRY;
    this.isTimeShort = false;
    this.isPaused = false;
  }

  // It may fill the boxes, so it comes before anything that reads them.
  start() {
    this.restore();
    this.listen();
  }

  restore() {
    const isFirstVisit = performance.getEntriesByType("navigation")[0]?.type === "navigate";
    // A box emptied on its own stores nothing new, and its copy would hide the answer that still stands.
    if ("sent" in this.fieldset.dataset && isFirstVisit) this.copy.remove();
    const copy = this.copy.restore();
    if (copy && this.copy.differsFromServed) this.replaces = copy.replaces;
    if (this.copy.differsFromServed || "unsaved" in this.fieldset.dataset) {
      this.noteChange();
    } else {
      this.copy.remove();
    }
  }

  listen() {
    this.form.querySelector("[data-save]").remove();
    this.fieldset.addEventListener("input", () => this.noteChange());
    this.form.addEventListener("submit", () => this.leaveToSubmission());
    document.addEventListener(SAVE_NOW, () => {
      this.isTimeShort = true;
      this.saveAtOnce();
    });
    document.addEventListener("visibilitychange", () => document.hidden && this.saveAtOnce());
    addEventListener("pagehide", () => this.saveAtOnce());
    addEventListener("online", () => this.saveAtOnce());
    this.line.querySelector("[data-keep]").addEventListener("click", () => this.keepThese());
    this.line.querySelector("[data-load]").addEventListener("click", () => this.loadTheOthers());
  }

  show(state, text) {
    this.line.dataset.state = state;
    const status = this.line.querySelector("[role=status]");
    // A screen reader would say the same text again.
    if (status.textContent === text) return;
    status.textContent = text;
    if (state === "failed" || state === "outdated") this.uncoverBox();
  }

  // A warning is held at the foot of the screen, where the box in use may be.
  uncoverBox() {
    if (!this.fieldset.contains(document.activeElement)) return;
    const box = document.activeElement.getBoundingClientRect();
    const covered = box.bottom + GAP_PIXELS - this.line.getBoundingClientRect().top;
    if (covered > 0 && box.top < innerHeight) scrollBy(0, covered);
  }

  noteChange() {
    this.changes += 1;
    this.copy.write(this.replaces);
    if (this.line.dataset.state === "outdated") return;
    this.isPaused = false;
    // While saves fail, the next try is already set, and typing must not hurry a busy server.
    if (this.line.dataset.state === "failed" && !this.isTimeShort) return;
    this.show("saving", "Saving…");
    this.unsavedSince ??= performance.now();
    const pause = this.isTimeShort ? PAUSE_WHEN_TIME_IS_SHORT : PAUSE;
    this.saveIn(Math.min(pause, this.unsavedSince + LONGEST_UNSAVED - performance.now()));
  }

  saveIn(delay) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.save(this.isTimeShort), delay);
  }

  saveAtOnce() {
    const isOnItsWay = this.changesSent === this.changes && this.wasUrgent;
    if (!isOnItsWay) this.save(true);
  }

  // The submission holds the same typing. If it is refused, its page saves under these revisions.
  leaveToSubmission() {
    this.isPaused = true;
    this.form.elements.replaces.value = this.replaces.join(" ");
    if (this.line.dataset.state === "failed") this.show("saving", "Saving…");
  }

  async save(isUrgent) {
    if (this.isPaused || this.changesSaved === this.changes) return;
    clearTimeout(this.timer);
    const revision = newRevision();
    const body = new URLSearchParams(new FormData(this.form));
    body.set("replaces", this.replaces.join(" "));
    body.set("revision", revision);
    this.replaces.push(revision);
    // After signing out there is no copy, and none must be made.
    if (this.copy.read()) this.copy.write(this.replaces);
    this.changesSent = this.changes;
    this.wasUrgent = isUrgent;
    this.unsavedSince = null;
    const reply = await this.send(body, isUrgent);
    // A later save is on its way, and its reply decides.
    if (this.replaces.at(-1) !== revision) return;
    this.wasUrgent = false;
    if (reply.status === 200) {
      this.noteSaved(reply.revision);
    } else {
      this.noteFailure(reply);
    }
  }

  // Gives the reply's status, which is 0 if none came, with its fields.
  async send(body, isUrgent) {
    try {
      const reply = await fetch(this.fieldset.dataset.saveUrl + (isUrgent ? "?urgent" : ""), {
        method: "POST",
        body,
        keepalive: body.toString().length < MOST_KEPT_ALIVE,
        signal: AbortSignal.timeout?.(REPLY_WAIT),
      });
      const isRead = reply.status === 200 || reply.status === 409;
      return { status: reply.status, ...(isRead ? await reply.json() : {}) };
    } catch {
      return { status: 0 };
    }
  }

  noteSaved(revision) {
    this.replaces = [revision];
    this.changesSaved = this.changesSent;
    this.retryDelay = FIRST_RETRY;
    if (this.changesSaved < this.changes) {
      this.show("saving", "Saving…");
      this.saveIn(this.isTimeShort ? 0 : PAUSE);
      return;
    }
    this.copy.remove();
    this.show("saved", this.fieldset.querySelector(".edited") ? "Saved, not submitted." : "");
  }

  noteFailure({ status, detail, revision }) {
    if (revision) {
      this.isPaused = true;
      this.otherRevision = revision;
      this.show("outdated", `Not saved. ${detail}`);
      return;
    }
    if (status === 409) {
      this.show("failed", `Not saved. ${detail}`);
    } else {
      this.show("failed", [401, 403, 404].includes(status) ? SIGNED_OUT : WILL_RETRY);
    }
    // At random, so that a class which was turned away together does not come back together.
    this.saveIn(this.retryDelay * (0.5 + Math.random()));
    this.retryDelay = Math.min(2 * this.retryDelay, LONGEST_RETRY);
  }

  keepThese() {
    this.replaces.push(this.otherRevision);
    this.isPaused = false;
    this.show("saving", "Saving…");
    this.line.focus({ preventScroll: true });
    this.save(true);
  }

  loadTheOthers() {
    this.copy.remove();
    location.assign(this.form.action);
  }
}
