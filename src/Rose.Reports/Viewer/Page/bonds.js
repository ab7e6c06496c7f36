// A crystal's bonds, and the chosen one's crystal orbital Hamilton population against the energy of the bands.

const COHP_PLOT = { width: 680, height: 420, left: 66, right: 664, top: 34, bottom: 362, samples: 600 };

class BondPanel extends ChoicePanel {
  constructor({ crystal, fragments }, basis, onChoose) {
    super();
    for (const bond of crystal.bonds)
      Object.assign(bond, { name: bond.fragments.map(own => fragments[own].name).join("–"), cell: bond.cell.replaceAll("-", "−") });
    const cells = ({ name, cell, length, order, energy, images }) => [
      images > 1 ? `${name}, sum of ${images}` : name, cell,
      fixed(length * ANGSTROM_PER_BOHR, 3), fixed(order, 3), fixed(inVolts(energy), 2)];
    byId("bond-list").append(this.table(["Bond", "Cell", "Length / Å", "Order", "ICOHP / eV"], crystal.bonds, cells, onChoose));
    this.curve = new CohpFigure(crystal, basis);
  }

  mark(choice) {
    super.mark(choice);
    if (this.rows.has(choice)) this.curve.show(choice);
  }
}

const inVolts = hartree => hartree === null ? null : hartree * EV_PER_HARTREE;

class CohpFigure extends Figure {
  constructor({ bonds, energies, highest }, basis) {
    super("cohp");
    Object.assign(this, { basis, energies, highest });
    if (bonds.length === 0) this.explain("No atoms are bonded, or the cell is too small to tell them from their images.");
    else if (highest === null) this.explain("A COHP curve needs the energies of all orbitals, empty ones too. The file lacks some.");
    else this.show(bonds[0]);
  }

  show(bond) {
    this.bond = bond;
    if (this.highest !== null) this.draw();
  }

  /** The COHP of "all" bands or of their "occupied" part at these energies, each band a Gaussian of this deviation; all in hartree. */
  values(part, energies, sigma) {
    const weights = this.basis.unpack(this.bond[part]);
    return energies.map(energy => total(weights.map((weight, i) => weight * bell(energy - this.energies[i], sigma))));
  }

  draw() {
    const { left, right, top, bottom, samples } = COHP_PLOT, from = this.setting("from"), to = Math.max(from + 1, this.setting("to"));
    const volts = Array.from({ length: samples + 1 }, (_, i) => from + (to - from) * i / samples);
    const energies = volts.map(above => this.highest + above / EV_PER_HARTREE);
    const sigma = this.setting("width") / WIDTH_PER_SIGMA / EV_PER_HARTREE;
    const [all, occupied] = ["all", "occupied"].map(part => this.values(part, energies, sigma).map(value => -value));
    const high = 1.12 * Math.max(0.01, ...all.map(Math.abs), ...occupied.map(Math.abs));
    const x = energy => left + (right - left) * (energy - from) / (to - from);
    const y = value => (top + bottom) / 2 - (bottom - top) * value / (2 * high);
    const path = values => values.map((value, i) => `${x(volts[i]).toFixed(1)} ${y(value).toFixed(1)}`).join("L");
    const [colour] = FIGURE_COLOURS, aside = { size: 12, anchor: "start", fill: FAINT_INK }, { name, cell, energy } = this.bond;
    this.replace(COHP_PLOT.width, COHP_PLOT.height, [
      shape("path", { class: "occupied", d: `M${left} ${y(0)}L${path(occupied)}L${right} ${y(0)}Z`, fill: colour, opacity: 0.3 }),
      shape("path", { class: "curve", d: `M${path(all)}`, fill: "none", stroke: colour, "stroke-width": 1.7 }),
      stroke(left, y(0), right, y(0)),
      ...from < 0 && to > 0 ? [stroke(x(0), top, x(0), bottom, { stroke: FAINT_INK, "stroke-dasharray": "4 4" })] : [],
      writing(left + 8, top + 12, "bonding", aside), writing(left + 8, bottom - 12, "antibonding", aside),
      writing(left, 16, `${name} ${cell}`, { size: 14, anchor: "start", "font-weight": "bold" }),
      writing(right, 16, `Shaded: occupied, ICOHP ${fixed(inVolts(energy), 2)} eV`, { size: 13, anchor: "end" }),
      ...plotAxes(COHP_PLOT, bottom, { ticks: ticksBetween(from, to, 12), at: x, title: "Energy above the highest occupied band (eV)" },
        { ticks: ticksBetween(-high, high, 8), at: y, title: "−COHP" }),
    ]);
  }
}

function captionBond({ name, cell, length, order, energy, images }) {
  fillCaption(`${name} ${cell}`.trim(), [
    `${fixed(length * ANGSTROM_PER_BOHR, 3)} Å`, `bond order ${fixed(order, 3)}`,
    energy !== null && `ICOHP ${fixed(inVolts(energy), 2)} eV`, images > 1 && `sum of ${images} images that the mesh cannot tell apart`,
  ], []);
}
