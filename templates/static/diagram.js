// Draws the ordinates and shapes that are typed, with handles that type for you. The key plays no part in it.
const HEIGHT = 200;
const REACH = 72;
const MARGIN = 22;

function add(parent, name, attributes, text = "") {
  const node = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  node.textContent = text;
  return parent.appendChild(node);
}

export function drawDiagram(fieldset) {
  const rows = [...fieldset.querySelectorAll(".interval")].map((row) => {
    const [first, last] = row.querySelectorAll("input");
    return { first, last, shape: row.querySelector("select"), length: Number(row.dataset.length), bend: 0.3 };
  });
  // Sagging moments hang below the axis, on the tension side.
  const way = fieldset.dataset.hangs === "True" ? 1 : -1;
  const valueOf = (input) => parseFloat(input.value.replace("−", "-").replace(",", ".")) || 0;
  const svg = add(fieldset, "svg", { class: "plot", "aria-hidden": "true", height: HEIGHT });
  const note = Object.assign(document.createElement("p"), { className: "small" });
  note.textContent = "Type the values, or drag the handles. A curve's dashed handle bends your sketch and is not marked.";
  fieldset.querySelector(".interval").before(svg, note);
  let dragged = null;
  let scale = 1;

  function draw() {
    const width = svg.getBoundingClientRect().width - 2 * MARGIN;
    const total = rows.reduce((sum, row) => sum + row.length, 0);
    if (!dragged) scale = Math.max(...rows.flatMap((row) => [row.first, row.last]).map((input) => Math.abs(valueOf(input)))) || 100;
    const y = (value) => HEIGHT / 2 + (way * REACH * value) / scale;
    const handles = [];
    let left = MARGIN;
    svg.replaceChildren();
    rows.forEach((row, k) => {
      const right = left + (width * row.length) / total;
      const middle = (left + right) / 2;
      const [start, end] = [y(valueOf(row.first)), y(valueOf(row.last))];
      const isCurved = ["parabolic", "cubic"].includes(row.shape.value);
      const sag = isCurved ? way * REACH * row.bend * 0.5 : 0;
      const chord = (start + end) / 2;
      const inset = Math.min(9, (right - left) / 5);
      add(svg, "path", { class: "stop", d: `M${left} 0V${HEIGHT}M${right} 0V${HEIGHT}` });
      add(svg, "path", { class: "area", d: `M${left} ${y(0)}V${start}Q${middle} ${chord + 2 * sag} ${right} ${end}V${y(0)}` });
      add(svg, "text", { x: middle, y: HEIGHT - 5 }, k + 1);
      // Two handles share a stop, so each stands a little inside its own interval.
      handles.push({ x: left + inset, y: start, input: row.first }, { x: right - inset, y: end, input: row.last });
      if (isCurved) handles.push({ x: middle, y: chord + sag, row, chord });
      left = right;
    });
    add(svg, "path", { class: "axis", d: `M${MARGIN} ${y(0)}H${MARGIN + width}` });
    add(svg, "text", { x: MARGIN / 2, y: y(0.6 * scale) }, "+");
    for (const handle of fieldset.closest(":disabled") ? [] : handles) {
      add(svg, "circle", { class: handle.input ? "handle" : "handle bend", cx: handle.x, cy: handle.y, r: 6 });
      add(svg, "rect", { class: "grip", x: handle.x - 9, y: handle.y - 18, width: 18, height: 36 }).onpointerdown = (event) => {
        dragged = handle;
        svg.setPointerCapture(event.pointerId);
        event.preventDefault();
      };
    }
  }

  svg.addEventListener("pointermove", (event) => {
    if (!dragged) return;
    const y = Math.min(Math.max(event.clientY - svg.getBoundingClientRect().top, 4), HEIGHT - 4);
    if (dragged.input) {
      const text = String(Number(((way * (y - HEIGHT / 2) * scale) / REACH).toPrecision(3)));
      dragged.input.value = Math.abs(y - HEIGHT / 2) < 3 ? "0" : fieldset.dataset.mark === "comma" ? text.replace(".", ",") : text;
      dragged.input.dispatchEvent(new Event("input", { bubbles: true }));
    } else {
      dragged.row.bend = (2 * way * (y - dragged.chord)) / REACH;
      draw();
    }
  });
  svg.addEventListener("lostpointercapture", () => {
    dragged = null;
    draw();
  });
  fieldset.addEventListener("input", draw);
  new ResizeObserver(draw).observe(svg);
}
