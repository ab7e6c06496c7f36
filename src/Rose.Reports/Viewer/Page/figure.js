// What the orbital diagram and the plots share. Every style is an attribute, so a saved picture needs nothing of the page.

const INK = "#1a1a1a", FAINT_INK = "#666666";

/** Okabe and Ito's colours, which the colour-blind can tell apart. */
const FIGURE_COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];

const rounded = attributes => Object.fromEntries(
  Object.entries(attributes).map(([name, value]) => [name, typeof value === "number" ? Number(value.toFixed(2)) : value]));

const shape = (tag, attributes, ...children) => svg(tag, rounded(attributes), ...children);

const stroke = (x1, y1, x2, y2, attributes = {}) => shape("line", { x1, y1, x2, y2, stroke: INK, ...attributes });

/** Text whose middle is at the height y. Drawing programs ignore a baseline attribute, so the shift is made here. */
function writing(x, y, content, { size = 12, anchor = "middle", ...attributes } = {}) {
  return shape("text", { x, y: y + 0.35 * size, "font-size": size, "text-anchor": anchor, fill: INK, ...attributes }, ...[content].flat());
}

/** A formula's counts and a level's j are lowered by hand, since few fonts have subscript digits. */
function formulaSpans(name, size) {
  const DROP = 0.25 * size;
  return name.split(/(?<=^\S*[A-Za-z)])(\d+(?:\/2)?)/).map((piece, i) =>
    shape("tspan", i % 2 ? { dy: DROP, "font-size": 0.72 * size } : { dy: i > 0 ? -DROP : 0 }, piece));
}

/** Round values from low to high, at most about so many. */
function ticksBetween(low, high, most) {
  const power = 10 ** Math.floor(Math.log10((high - low) / most));
  const step = power * [1, 2, 5, 10].find(factor => (high - low) / (power * factor) <= most);
  const first = Math.ceil(low / step), decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step)
    .map(value => ({ value, text: fixed(value, decimals) }));
}

/** A Gaussian's full width at half height, in standard deviations. */
const WIDTH_PER_SIGMA = Math.sqrt(8 * Math.LN2);

const bell = (offset, sigma) => Math.exp(-0.5 * (offset / sigma) ** 2) / (sigma * Math.sqrt(2 * Math.PI));

/** A plot's frame, down to its floor. Each axis has its ticks, the function that places them, and a title. */
function plotAxes({ left, right, top, bottom }, floor, across, up) {
  const middle = (top + bottom) / 2, [x, y] = [across.at, up.at];
  return [
    shape("rect", { x: left, y: top, width: right - left, height: floor - top, fill: "none", stroke: INK }),
    stroke(left, bottom, right, bottom),
    ...across.ticks.flatMap(({ value, text }) =>
      [stroke(x(value), floor, x(value), floor + 5), writing(x(value), floor + 16, text, { size: 13 })]),
    ...up.ticks.flatMap(({ value, text }) =>
      [stroke(left - 5, y(value), left, y(value)), writing(left - 8, y(value), text, { size: 13, anchor: "end" })]),
    writing((left + right) / 2, floor + 40, across.title, { size: 14 }),
    writing(18, middle, up.title, { size: 14, transform: `rotate(-90 18 ${middle})` }),
  ];
}

class Figure {
  /** @param name The panel's id, and the saved file's name. */
  constructor(name, onChoose) {
    Object.assign(this, { name, onChoose, panel: byId(name), picture: byId(name).querySelector("svg"), marks: new Map() });
    this.panel.querySelectorAll("input, select").forEach(control => control.addEventListener("change", () => this.draw()));
    this.panel.querySelector("button").addEventListener("click", () => this.save());
  }

  /** A control's number, within its limits. */
  setting(name) {
    const { valueAsNumber: value, min, max, defaultValue } = this.panel.querySelector(`[name=${name}]`);
    return Math.min(Number(max), Math.max(Number(min), Number.isNaN(value) ? Number(defaultValue) : value));
  }

  explain(whyNot) {
    this.panel.replaceChildren(html("p", { class: "remark" }, whyNot));
  }

  replace(width, height, elements) {
    this.picture.setAttribute("viewBox", `0 0 ${width} ${Math.ceil(height)}`);
    this.picture.setAttribute("font-family", "Helvetica, Arial, sans-serif");
    this.picture.replaceChildren(...elements);
    this.mark(this.current);
  }

  /** The area in which a click shows an orbital. */
  target(orbital, area, title) {
    const made = shape("rect", { class: "target", ...area }, svg("title", {}, title));
    made.addEventListener("click", event => this.onChoose(orbital, event));
    this.marks.set(orbital, made);
    return made;
  }

  mark(orbital) {
    this.marks.get(this.current)?.removeAttribute("aria-current");
    this.current = orbital;
    this.marks.get(orbital)?.setAttribute("aria-current", "true");
  }

  save() {
    const copy = this.picture.cloneNode(true), { width, height } = this.picture.viewBox.baseVal;
    copy.querySelectorAll(".target").forEach(target => target.remove());
    filled(copy, { width, height }, []);
    download(new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" }), `${this.name}.svg`);
  }
}
