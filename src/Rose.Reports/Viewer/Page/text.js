// Words, numbers and elements. Names come from users' files, so they only ever reach the page as text nodes.

const byId = id => document.getElementById(id);

function filled(node, attributes, children) {
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

const svg = (tag, attributes, ...children) => filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** Never "−0.00"; a dash for a value that is not known. */
const fixed = (value, decimals) => value === null ? "–" : (Number(value.toFixed(decimals)) + 0).toFixed(decimals).replace("-", "−");

const signed = (value, decimals) => (Number(value?.toFixed(decimals)) > 0 ? "+" : "") + fixed(value, decimals);

const decimalsFor = value => Math.abs(value - Math.round(value)) < 1e-4 ? 0 : 2;

const EV_PER_HARTREE = 27.211386;

const greek = label => label.replace(/\b(sigma|pi|delta)\b/, word => TYPE_SIGNS[word]);

const withMinus = label => label.replace(/(?<=[A-Z]O)-(?=\d)/, "−");

/** Lowers the counts in the formula that a label begins with, as in NH₃ HOMO−1. */
const subscripted = label =>
  withMinus(label).replace(/^\S+/, word => word.replace(/(?<=[A-Za-z)]\d*)\d/g, digit => "₀₁₂₃₄₅₆₇₈₉"[digit]));

const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

const TYPE_SIGNS = { core: "core", lone_pair: "n", sigma: "σ", pi: "π", delta: "δ", multicentre: "multi" };
const SPIN_SIGNS = { both: "", alpha: "α", beta: "β" };

/** Whether it is a valence virtual, an antibond or vacancy, or an orbital of another kind with next to no electrons. */
const isEmpty = ({ space, occupation }) => ({ virtual: true, empty: true, occupied: false, filled: false })[space] ?? occupation < 0.25;

const atomName = (atoms, index) => atoms[index].symbol + (index + 1);

/** The symbols and counts of the formula in Hill's order, without ghosts. */
function formula(atoms) {
  const counts = new Map();
  atoms.filter(atom => !atom.ghost).forEach(atom => counts.set(atom.symbol, (counts.get(atom.symbol) ?? 0) + 1));
  const rank = symbol => counts.has("C") ? { C: "0", H: "1" }[symbol] ?? symbol : symbol;
  return [...counts].sort(([a], [b]) => rank(a) < rank(b) ? -1 : 1);
}

function download(blob, name) {
  const link = html("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/** Makes a row of buttons act as tabs, and returns a function that presses one. */
function tabs(bar, onChoose) {
  const choose = value => {
    [...bar.children].forEach(button => button.setAttribute("aria-pressed", button.value === value));
    onChoose(value);
  };
  [...bar.children].forEach(button => button.addEventListener("click", () => choose(button.value)));
  return choose;
}
