// The energy-level diagram: a column for each type of orbital and spin, with the inner shells in a logarithmic band below a break.
// A correlated density has no energies, and its orbitals stand by their occupations instead.

const CORE_ENERGY = -2, MARGINS = { left: 48, right: 12, top: 46, bottom: 16 }, CORE_BAND = 96;
const UNITS = { energy: "hartree", occupation: "electrons" };

class LevelDiagram {
  constructor({ atoms, density }, onChoose) {
    this.quantity = density.kind === "correlated" ? "occupation" : "energy";
    Object.assign(this, { atoms, onChoose, orbitals: [], marks: new Map(), picture: byId("levels").querySelector("svg") });
    new ResizeObserver(() => this.show(this.orbitals)).observe(byId("levels"));
  }

  show(orbitals) {
    this.orbitals = orbitals;
    const { quantity } = this, byEnergy = quantity === "energy";
    const known = orbitals.filter(orbital => orbital[quantity] !== null).sort((a, b) => (byEnergy ? 1 : -1) * (a[quantity] - b[quantity]));
    const unknown = orbitals.length - known.length;
    byId("levels").querySelector(".note").textContent = unknown > 0
      ? `Not shown: ${counted(unknown, "orbital")} whose energy the file does not give`
      : byEnergy ? "Diagonal elements of the Fock matrix" : "Occupations; a correlated density has no orbital energies";
    this.marks.clear();
    this.picture.replaceChildren();
    const { width, height } = this.picture.getBoundingClientRect();
    if (known.length === 0 || width === 0) return;

    const values = known.map(orbital => orbital[quantity]), columns = this.columns(known);
    const scale = byEnergy ? this.drawEnergies(values, width, height) : this.drawOccupations(values[0] > 1.1 ? 2 : 1, width, height);
    const heightOf = orbital => scale(orbital[quantity]);
    const columnWidth = (width - MARGINS.left - MARGINS.right) / columns.length;
    columns.forEach(({ title, members }, i) => {
      const left = MARGINS.left + i * columnWidth;
      this.picture.append(svg("text", { class: "title", x: left + columnWidth / 2, y: 16 }, title));
      this.picture.append(svg("text", { x: left + columnWidth / 2, y: 30 }, SPIN_SIGNS[members[0].spin]));
      this.drawColumn(members, left + 0.1 * columnWidth, 0.8 * columnWidth, heightOf);
    });
    this.mark(this.current);
  }

  mark(orbital) {
    this.marks.get(this.current)?.removeAttribute("aria-current");
    this.current = orbital;
    const mark = this.marks.get(orbital);
    mark?.setAttribute("aria-current", "true");
    if (mark) this.picture.append(mark);
  }

  /** Intrinsic orbitals have no type, and go by their atom's element. */
  columns(orbitals) {
    const titleOf = ({ set, type, atoms }) =>
      set === "canonical" ? set : TYPE_SIGNS[type] ?? (atoms.length === 1 ? this.atoms[atoms[0]].symbol : "fragment");
    const titles = new Set([...Object.values(TYPE_SIGNS), ...orbitals.map(titleOf)]);
    const column = (title, spin) => ({ title, members: orbitals.filter(orbital => orbital.spin === spin && titleOf(orbital) === title) });
    return [...titles].flatMap(title => Object.keys(SPIN_SIGNS).map(spin => column(title, spin))).filter(({ members }) => members.length);
  }

  /** Returns the function from an energy to its height. */
  drawEnergies(energies, width, height) {
    const deep = energies.filter(energy => energy < CORE_ENERGY), upper = energies.slice(deep.length);
    const bottom = height - MARGINS.bottom, split = deep.length === 0 ? bottom : upper.length === 0 ? MARGINS.top : bottom - CORE_BAND;
    const [low, high] = [upper[0] - 0.08, upper.at(-1) + 0.08];
    const depth = energy => 0.3 + 0.7 * (Math.log(energy / deep.at(-1)) + 0.1) / (Math.log(deep[0] / deep.at(-1)) + 0.2);
    const heightOf = energy => energy < CORE_ENERGY
      ? split + (bottom - split) * depth(energy)
      : split - (split - MARGINS.top) * (energy - low) / (high - low);
    const tick = (energy, decimals) => this.drawTick(heightOf(energy), fixed(energy, decimals), width);

    const spacing = [0.05, 0.1, 0.2, 0.5, 1, 2, 5].find(step => (high - low) / step < 12) ?? (high - low) / 10;
    for (let i = Math.ceil(Math.max(low, CORE_ENERGY) / spacing); i * spacing <= high; i++) tick(i * spacing, spacing < 0.1 ? 2 : 1);
    if (deep.length > 0) tick(deep[0], deep[0] < -100 ? 0 : 1);
    if (deep.length > 0 && heightOf(deep[0]) - heightOf(deep.at(-1)) > 14) tick(deep.at(-1), 1);
    if (deep.length > 0 && upper.length > 0) this.drawLine(split + 12, "break", width);
    this.drawUnit("hartree");
    return heightOf;
  }

  /** The same for occupations, with the full orbitals at the bottom, where their energies would put them. */
  drawOccupations(full, width, height) {
    const heightOf = occupation => MARGINS.top + (height - MARGINS.bottom - MARGINS.top) * occupation / full;
    for (let i = 0; i <= 10; i++) this.drawTick(heightOf(i * full / 10), fixed(i * full / 10, 1), width);
    this.drawUnit("occ.");
    return heightOf;
  }

  drawLine(y, kind, width) {
    this.picture.append(svg("line", { class: kind, x1: MARGINS.left - 4, x2: width - MARGINS.right, y1: y, y2: y }));
  }

  drawTick(y, text, width) {
    this.drawLine(y, "rule", width);
    this.picture.append(svg("text", { class: "tick", x: MARGINS.left - 8, y }, text));
  }

  drawUnit(text) {
    this.picture.append(svg("text", { class: "tick", x: MARGINS.left - 4, y: 16 }, text));
  }

  /** Levels that would cover each other stand side by side. */
  drawColumn(orbitals, left, width, heightOf) {
    const THICKNESS = 2.5, rows = [];
    for (const orbital of orbitals) {
      if (rows.length === 0 || heightOf(rows.at(-1)[0]) - heightOf(orbital) > THICKNESS) rows.push([]);
      rows.at(-1).push(orbital);
    }
    rows.forEach(row => row.forEach((orbital, i) => {
      const slot = width / row.length, gap = slot > 3 ? 1.5 : 0;
      const mark = svg("rect", {
        class: isEmpty(orbital) ? "level empty" : "level",
        x: left + i * slot + gap / 2, y: heightOf(orbital) - THICKNESS / 2, width: slot - gap, height: THICKNESS,
      }, svg("title", {}, `${orbital.name}: ${fixed(orbital[this.quantity], 4)} ${UNITS[this.quantity]}`));
      mark.addEventListener("click", event => this.onChoose(orbital, event));
      this.marks.set(orbital, mark);
      this.picture.append(mark);
    }));
  }
}
