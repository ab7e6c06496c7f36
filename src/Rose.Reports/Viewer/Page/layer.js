// One thing in the view: an orbital or a difference of densities, with its colours and the grid that its surfaces come from.

/** For the positive and the negative side. A second orbital has paler hues of the first's, so that lobes in phase look alike. */
const PALETTES = {
  real: [[0x2f86e0, 0xf59a23], [0x8fdcf5, 0xf7e463]],
  spinor: [[0x1fae9a], [0xb48ae8]],
  spin: [[0x3aa655, 0xb455c9]],
  deformation: [[0x2b62c9, 0xe0483c]],
};

class Layer {
  /** @param subject An orbital, or a density with its kind and its terms. Either has the atoms that it lies on. */
  constructor(subject, basis) {
    Object.assign(this, { subject, basis, palette: 0, flipped: false });
    this.kind = subject.kind ?? (basis.isReal ? "real" : "spinor");
  }

  get colours() {
    return PALETTES[this.kind][this.palette];
  }

  get isOrbital() {
    return !this.subject.terms;
  }

  /** Amplitudes are the square roots of densities. */
  get isDensity() {
    return this.kind !== "real";
  }

  get field() {
    const { subject, basis } = this, centres = basis.centresOf(subject);
    return this.known ??= new Field(subject.terms ? basis.sumEvaluator(subject.terms) : basis.evaluator(subject), centres, !subject.terms);
  }

  surfaces(level) {
    const colours = this.flipped && this.kind === "real" ? [...this.colours].reverse() : this.colours;
    return colours.map((colour, sign) => ({ colour, mesh: isosurface(this.field.around(level), sign ? -level : level) }));
  }
}
