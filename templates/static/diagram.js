// Draws the ordinates and shapes that are typed, with handles that type for you. The key plays no part in it.
// The outline is a beam's axis or a frame's members. A point is a pair [x, y], and values are set off along `side`.
import { ordinateIn } from "./ordinate.js";

// In pixels. `reach` is how far the largest ordinate is drawn from its member, and `height` the most a frame takes.
const BEAM = { reach: 72, marginAcross: 22, marginUp: 100, height: 0 };
const FRAME = { reach: 44, marginAcross: 64, marginUp: 64, height: 230 };
const HANDLE_RADIUS = 6;
const HANDLE_INSET = { beam: 9, frame: 14 };
const GRIP_ALONG = 18;
const GRIP_ACROSS = 36;
const SNAP_TO_ZERO = 3;
const LABEL_GAP = 14;
const RING_RADIUS = 8;
const SIGN_GAP = 30;
// A handle may be dragged this many times the reach, which keeps it in the picture.
const FURTHEST = 1.3;
// A curve leaves its chord by this share of the reach, until it is dragged, and never by less than the second.
const FIRST_BULGE = 0.3;
const LEAST_BULGE = 0.06;
// The value at the reach, until one is typed.
const EMPTY_SCALE = 100;
const DRAGGED_DIGITS = 3;
const CURVES = /^(parabolic|cubic|curved)/;
const NOTE = "Type the values, or drag the handles. A curve's dashed handle bends your sketch";
const NOTE_IF_MARKED = `${NOTE}: only the side to which it bulges is marked.`;
const NOTE_IF_UNMARKED = `${NOTE} and is not marked.`;

export function drawDiagram(fieldset) {
  new Sketch(fieldset).listen();
}

function addShape(parent, name, attributes, text = "") {
  const node = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  node.textContent = text;
  return parent.appendChild(node);
}

function moved([x, y], [dx, dy], distance) {
  return [x + dx * distance, y + dy * distance];
}

function between([x, y], [toX, toY]) {
  return [toX - x, toY - y];
}

function midway(first, second) {
  return moved(first, between(first, second), 0.5);
}

function dot([x, y], [otherX, otherY]) {
  return x * otherX + y * otherY;
}

// One row of the form. `bulge` is how far its curve leaves the chord, as a share of the reach.
class Interval {
  constructor(row, fieldset) {
    this.row = row;
    [this.first, this.last] = row.querySelectorAll("input");
    this.shape = row.querySelector("select");
    this.settings = fieldset.dataset;
    this.bulge = FIRST_BULGE;
  }

  get isCurved() {
    return CURVES.test(this.shape.value);
  }

  get marksBulge() {
    return [...this.shape.options].some((option) => option.value.endsWith("+"));
  }

  // One value is enough for a level line.
  get values() {
    const { positive, decimalMark } = this.settings;
    const [first, last] = [this.first, this.last].map((input) => ordinateIn(input.value, positive, decimalMark));
    if (this.shape.value === "constant") return [first ?? last ?? 0, last ?? first ?? 0];
    return [first ?? 0, last ?? 0];
  }

  // Where the shape names a side, that decides, and dragging gives only the size.
  get signedBulge() {
    if (!this.isCurved) return 0;
    const size = Math.max(Math.abs(this.bulge), LEAST_BULGE);
    if (this.shape.value.endsWith("+")) return size;
    return this.shape.value.endsWith("-") ? -size : this.bulge;
  }

  bendTo(bulge) {
    this.bulge = bulge;
    if (this.marksBulge) this.shape.value = `${this.shape.value.match(CURVES)[0]} ${bulge < 0 ? "-" : "+"}`;
  }
}

// A handle has a `point` and its `leg`, and either the `input` that it types in or the `interval` that it bends.
// Its `origin` is where it would stand for a value of zero, or for no bend.
class Sketch {
  constructor(fieldset) {
    this.fieldset = fieldset;
    this.outline = JSON.parse(fieldset.dataset.outline);
    this.sizes = this.outline.isLevel ? BEAM : FRAME;
    this.intervals = [...fieldset.querySelectorAll(".interval")].map((row) => new Interval(row, fieldset));
    this.scale = EMPTY_SCALE;
    this.dragged = null;
    this.svg = addShape(fieldset, "svg", { class: "plot", "aria-hidden": "true" });
    const note = document.createElement("p");
    note.className = "small";
    note.textContent = this.intervals[0].marksBulge ? NOTE_IF_MARKED : NOTE_IF_UNMARKED;
    fieldset.querySelector(".interval").before(this.svg, note);
  }

  listen() {
    this.svg.addEventListener("pointermove", (event) => this.drag(event));
    this.svg.addEventListener("lostpointercapture", () => {
      this.dragged = null;
      this.draw();
    });
    this.fieldset.addEventListener("input", () => this.draw());
    for (const type of ["focusin", "focusout"]) this.fieldset.addEventListener(type, () => this.showFocus());
    // Drawing sets the picture's height, so it waits for the next frame, or the observer would set itself off.
    new ResizeObserver(() => requestAnimationFrame(() => this.draw())).observe(this.svg);
    this.draw();
  }

  // Gives the function from the structure's points to the picture's, and sets the picture's height to suit.
  fit() {
    const { legs, others } = this.outline;
    const points = [...legs.flatMap((leg) => [leg.start, leg.end]), ...others.flat()];
    const xs = points.map(([x]) => x);
    const ys = points.map(([, y]) => y);
    const middle = (Math.min(...xs) + Math.max(...xs)) / 2;
    const top = Math.max(...ys);
    const width = Math.max(...xs) - Math.min(...xs);
    const height = top - Math.min(...ys);
    const room = this.svg.getBoundingClientRect().width;
    let pixels = width ? Math.max(room - 2 * this.sizes.marginAcross, 1) / width : Infinity;
    if (!this.outline.isLevel && height) pixels = Math.min(pixels, this.sizes.height / height);
    this.svg.setAttribute("height", Math.round(height * pixels + 2 * this.sizes.marginUp));
    return ([x, y]) => [room / 2 + (x - middle) * pixels, this.sizes.marginUp + (top - y) * pixels];
  }

  draw() {
    const sizes = this.intervals.flatMap((interval) => interval.values.map(Math.abs));
    // The scale holds still during a drag, or the handle would slip from under the pointer.
    if (!this.dragged) this.scale = Math.max(...sizes) || EMPTY_SCALE;
    const place = this.fit();
    const legs = this.outline.legs.map(({ start, end, side }) => ({
      start: place(start),
      end: place(end),
      side: [side[0], -side[1]],
    }));
    this.svg.replaceChildren();
    for (const ends of this.outline.others) this.addLine("other", ...ends.map(place));
    const handles = legs.flatMap((leg, index) => this.drawInterval(this.intervals[index], leg));
    for (const leg of legs) this.addLine("axis", leg.start, leg.end);
    const joints = Object.entries(this.outline.joints).map(([name, point]) => ({ name, point: place(point) }));
    if (this.outline.isLevel) {
      this.labelBeam(legs, joints);
    } else {
      this.labelFrame(legs, joints);
    }
    this.showFocus();
    if (this.fieldset.closest(":disabled")) return;
    for (const handle of handles) this.drawHandle(handle);
  }

  // The interval whose boxes are being typed in stands out.
  showFocus() {
    for (const look of ["area", "axis"]) {
      this.svg.querySelectorAll(`.${look}`).forEach((shape, index) => {
        shape.classList.toggle("focused", this.intervals[index].row.matches(":focus-within"));
      });
    }
  }

  addLine(look, from, to) {
    addShape(this.svg, "path", { class: look, d: `M${from}L${to}` });
  }

  addText(look, [x, y], text) {
    addShape(this.svg, "text", { class: look, x, y }, text);
  }

  labelBeam(legs, joints) {
    const { reach, marginAcross, marginUp } = this.sizes;
    legs.forEach((leg, index) => this.addText("number", [midway(leg.start, leg.end)[0], 2 * marginUp - 9], index + 1));
    for (const { name, point } of joints) this.addText("joint", [point[0], 9], name);
    const margin = [marginAcross / 2, marginUp];
    this.addText("sign", moved(margin, legs[0].side, 0.6 * reach), "+");
    this.addText("sign", moved(margin, legs[0].side, -0.6 * reach), "−");
  }

  // A name faces away from the middle of the frame, and a number stands in a ring on its member.
  labelFrame(legs, joints) {
    const centre = joints.reduce((sum, { point }) => moved(sum, point, 1 / joints.length), [0, 1]);
    for (const { name, point } of joints) {
      const outward = between(centre, point);
      this.addText("joint", moved(point, outward, LABEL_GAP / Math.hypot(...outward)), name);
    }
    legs.forEach((leg, index) => {
      const middle = midway(leg.start, leg.end);
      addShape(this.svg, "circle", { class: "ring", cx: middle[0], cy: middle[1], r: RING_RADIUS });
      this.addText("number", middle, index + 1);
      if (this.outline.signed.includes(index)) {
        this.addText("sign", moved(middle, leg.side, SIGN_GAP), "+");
        this.addText("sign", moved(middle, leg.side, -SIGN_GAP), "−");
      }
    });
  }

  // Gives the interval's handles, which are drawn last so that nothing covers them.
  drawInterval(interval, leg) {
    const { reach, marginUp } = this.sizes;
    const [first, last] = interval.values.map((value) => (reach * value) / this.scale);
    const start = moved(leg.start, leg.side, first);
    const end = moved(leg.end, leg.side, last);
    const chord = midway(start, end);
    const bulge = reach * interval.signedBulge;
    // A quadratic Bézier curve goes half of the way to its control point.
    const control = moved(chord, leg.side, 2 * bulge);
    const stop = this.outline.isLevel ? marginUp - 18 : HANDLE_RADIUS;
    for (const foot of [leg.start, leg.end]) this.addLine("stop", moved(foot, leg.side, stop), moved(foot, leg.side, -stop));
    addShape(this.svg, "path", { class: "area", d: `M${leg.start}L${start}Q${control} ${end}L${leg.end}` });

    // Two handles share a stop, so each stands a little inside its own interval.
    const run = between(leg.start, leg.end);
    const inset = Math.min(HANDLE_INSET[this.outline.isLevel ? "beam" : "frame"] / Math.hypot(...run), 1 / 5);
    const handles = [
      { leg, origin: leg.start, point: moved(start, run, inset), input: interval.first },
      { leg, origin: leg.end, point: moved(end, run, -inset), input: interval.last },
    ];
    if (interval.isCurved) handles.push({ leg, origin: chord, point: moved(chord, leg.side, bulge), interval });
    return handles;
  }

  drawHandle(handle) {
    const [x, y] = handle.point;
    const [sideX, sideY] = handle.leg.side;
    addShape(this.svg, "circle", { class: handle.input ? "handle" : "handle bend", cx: x, cy: y, r: HANDLE_RADIUS });
    // The grip is unseen, and large enough for a finger. It is longest the way that the handle moves.
    const grip = addShape(this.svg, "rect", {
      class: "grip",
      x: x - GRIP_ACROSS / 2,
      y: y - GRIP_ALONG / 2,
      width: GRIP_ACROSS,
      height: GRIP_ALONG,
      transform: `rotate(${(Math.atan2(sideY, sideX) * 180) / Math.PI} ${x} ${y})`,
    });
    // Some browsers ignore `touch-action` on a part of a drawing, and would scroll the page in place of dragging.
    grip.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
    grip.addEventListener("pointerdown", (event) => {
      this.dragged = handle;
      this.svg.setPointerCapture(event.pointerId);
      event.preventDefault();
    });
  }

  drag(event) {
    const handle = this.dragged;
    if (!handle) return;
    const box = this.svg.getBoundingClientRect();
    const pointer = [event.clientX - box.left, event.clientY - box.top];
    const furthest = FURTHEST * this.sizes.reach;
    const distance = Math.min(Math.max(dot(between(handle.origin, pointer), handle.leg.side), -furthest), furthest);
    if (handle.input) {
      handle.input.value = this.textAt(distance);
    } else {
      handle.interval.bendTo(distance / this.sizes.reach);
    }
    (handle.input ?? handle.interval.shape).dispatchEvent(new Event("input", { bubbles: true }));
  }

  // The ordinate at a distance from its member, as the student would type it.
  textAt(distance) {
    if (Math.abs(distance) < SNAP_TO_ZERO) return "0";
    const value = (distance * this.scale) / this.sizes.reach;
    const text = String(Number(value.toPrecision(DRAGGED_DIGITS)));
    return this.fieldset.dataset.decimalMark === "comma" ? text.replace(".", ",") : text;
  }
}
