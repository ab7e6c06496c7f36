// The table of orbitals, with its filter and sorting. Alpha and beta partners of an open shell share a row.

class OrbitalList {
  constructor({ atoms, density }, onChoose) {
    Object.assign(this, { atoms, onChoose, orbitals: [], shown: [], rows: new Map(), column: null, direction: 1 });
    this.areNatural = density.kind !== "scf";
    byId("list").classList.toggle("without-energies", density.kind === "correlated");
    byId("list").querySelectorAll("th button").forEach(button => button.addEventListener("click", () => this.sortBy(button)));
  }

  /** Shows those of the orbitals that fit every word of the filter. */
  show(orbitals, filter) {
    const wanted = filter.toLowerCase().split(/\s+/).filter(word => word);
    const words = orbitals.map(orbital => this.words(orbital)), known = new Set(words.flat());

    // A whole word means just itself, so that C1 leaves out C12; anything else is the start of one.
    const fits = (own, word) => known.has(word) ? own.includes(word) : own.some(candidate => candidate.startsWith(word));
    this.orbitals = orbitals.filter((_, i) => wanted.every(word => fits(words[i], word)));
    const keys = orbitals.some(({ row }) => row.members.length > 1) ? "↑ ↓ step, ← → change spin" : "↑ and ↓ step through them";
    byId("count").textContent = `${this.orbitals.length} of ${counted(orbitals.length, "orbital")}; ${keys}`;
    this.isInVolts = orbitals[0]?.set === "canonical";
    byId("unit").replaceChildren(...this.isInVolts ? ["eV"] : [html("i", {}, "E"), html("sub", {}, "h")]);
    this.draw();
  }

  mark(orbital) {
    this.rows.get(this.current?.row)?.removeAttribute("aria-current");
    this.current = orbital;
    const row = this.rows.get(orbital?.row), pane = row?.closest(".scroll");
    row?.setAttribute("aria-current", "true");
    byId("list").querySelector("td [aria-pressed]")?.removeAttribute("aria-pressed");
    row?.querySelector(`[value="${orbital.row.members.indexOf(orbital)}"]`)?.setAttribute("aria-pressed", "true");
    if (pane && pane.getBoundingClientRect().bottom <= innerHeight) row.scrollIntoView({ block: "nearest" });
  }

  step(by) {
    const position = this.shown.findIndex(orbital => orbital.row === this.current?.row);
    const next = this.shown[position < 0 ? 0 : position + by];
    if (next) this.onChoose(next);
  }

  words(orbital) {
    const atoms = orbital.atoms.flatMap(atom => [this.atoms[atom].symbol, atomName(this.atoms, atom)]);
    const spin = orbital.spin === "both" ? "" : `${orbital.spin} ${SPIN_SIGNS[orbital.spin]}`;
    const words = [orbital.number, orbital.label, orbital.name, orbital.space, spin, orbital.row.name, ...atoms];
    return words.join(" ").toLowerCase().split(/[\s()]+/);
  }

  sortBy(button) {
    this.direction = this.column === button.value ? -this.direction : 1;
    this.column = button.value;
    byId("list").querySelector("[aria-sort]")?.removeAttribute("aria-sort");
    button.parentElement.setAttribute("aria-sort", this.direction > 0 ? "ascending" : "descending");
    this.draw();
  }

  /** Unknown energies go last either way. */
  compare(a, b) {
    if (this.column === "name") return this.direction * a.row.label.localeCompare(b.row.label, "en", { numeric: true });
    const [first, second] = [a, b].map(orbital => (this.column === "number" ? orbital : orbital.row)[this.column]);
    return (first === null) - (second === null) || this.direction * (first - second);
  }

  /** A shared row stands for the first of its orbitals that fits the filter. */
  draw() {
    const fitting = new Set(this.orbitals);
    this.shown = this.orbitals.filter(orbital => orbital.row.members.find(member => fitting.has(member)) === orbital);
    this.shown.sort((a, b) => this.column ? this.compare(a, b) : a.row.place - b.row.place);
    this.rows = new Map(this.shown.map(orbital => [orbital.row, this.row(orbital)]));
    byId("list").tBodies[0].replaceChildren(...this.rows.values());
    this.mark(this.current);
  }

  row(orbital) {
    const { members, occupation, energy, unpaired } = orbital.row;
    const name = orbital.row.name.replace("three-electron", "3e").replace("multicentre", "multi");
    const number = member => member.number + SPIN_SIGNS[member.spin];
    const numbers = members.map((member, value) => members.length > 1 ? html("button", { value }, number(member)) : number(member));
    const isFractional = this.areNatural || orbital.set === "lewis";
    const electrons = fixed(occupation, isFractional ? 3 : orbital.set === "intrinsic" ? 2 : decimalsFor(occupation));
    const kind = orbital.space === "active" ? "active" : isEmpty(orbital) ? "empty" : unpaired ? "unpaired" : "";
    const level = this.isInVolts && energy !== null ? fixed(energy * EV_PER_HARTREE, 2) : fixed(energy, 4);
    const row = html("tr", { class: kind, title: name },
      html("td", {}, ...numbers), ...[name, electrons, level].map(text => html("td", {}, text)));
    row.addEventListener("click", event => this.onChoose(members[event.target.value] ?? orbital, event));
    return row;
  }
}

/** Tells each orbital its set and its row, which is its own unless the data join it with others. */
function linkOrbitals(data) {
  const join = (members, place, { label, name, unpaired }) => {
    const sum = key => members.reduce((total, member) => total + member[key], 0);
    const energy = members.some(member => member.energy === null) ? null : sum("energy") / members.length;
    const row = { members, place, label, name, unpaired, energy, occupation: sum("occupation"), type: members[0].type };
    members.forEach(member => member.row = row);
  };
  nameFragmentOrbitals(data);
  for (const set of ["localized", "intrinsic", "lewis", "canonical"])
    data[set].forEach((orbital, place) => join([Object.assign(orbital, { set })], place, orbital));
  let next = 0;
  data.rows.forEach((row, place) => join(data.localized.slice(next, next += row.count), place, row));
}

/** Typesets the names that hold a formula or a step from the gap, and gives the fragments' own to their intrinsic orbitals. */
function nameFragmentOrbitals({ intrinsic, fragmentOrbitals, canonical, between, figures }) {
  const sides = figures?.diagrams.flatMap(diagram => diagram.sides) ?? [], pairs = between.flatMap(cut => cut.pairs);
  for (const orbital of [...canonical, ...[...sides, ...pairs].flatMap(({ orbitals }) => orbitals)])
    Object.assign(orbital, { name: subscripted(orbital.label), set: orbital.space });
  const names = new Map(fragmentOrbitals.map(({ number, spin, name }) => [`${spin} ${number}`, name]));
  for (const orbital of intrinsic) {
    const name = names.get(`${orbital.spin} ${orbital.number}`) ?? names.get(`both ${orbital.number}`);
    if (name) Object.assign(orbital, { name: subscripted(name), label: `${orbital.label} ${name}` });
  }
}
