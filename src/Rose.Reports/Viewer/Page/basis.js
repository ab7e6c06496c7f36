// Orbitals on a grid, from their coefficients. One atom's part of an orbital is Σ R_abc(r) x^a y^b z^c. Each R_abc is tabulated once,
// so a point costs the same whether the basis is minimal or uncontracted, Gaussian or Slater.

/** The tables have rows at r = (row × ROOT_STEP)², which is dense where cores need it and reaches 36 bohr. */
const TABLE_ROWS = 3000, ROOT_STEP = 0.002;

/** What one term may add to an orbital's value and still be left out. */
const NEGLIGIBLE = 4e-5;

/** The powers a, b, c by ascending degree, up to 7. */
const MONOMIALS = [];
for (let l = 0; l <= 7; l++)
  for (let a = l; a >= 0; a--)
    for (let b = l - a; b >= 0; b--) MONOMIALS.push([a, b, l - a - b]);

const monomialsBelow = l => l * (l + 1) * (l + 2) / 6;
const monomialIndex = ([a, b, c]) => monomialsBelow(a + b + c) + (b + c) * (b + c + 1) / 2 + c;

class Basis {
  constructor({ basis, atoms }) {
    Object.assign(this, basis);
    this.isReal = basis.dimension === 1;
    this.radials = new Map();
    this.centres = atoms.map(atom => ({ position: atom.position, large: [], small: [] }));
    basis.shells.forEach(shell => this.centres[shell.atom][shell.small ? "small" : "large"].push(shell));
  }

  /** The places of the atoms that an orbital or a density lies on. */
  centresOf(subject) {
    return subject.atoms.map(atom => this.centres[atom].position);
  }

  /**
   * A function from a grid { origin, step, counts } in bohr to the orbital's amplitudes on it, with z running fastest.
   * For a spinor they are the square root of the density, summed over every real component, small ones included.
   */
  evaluator(orbital) {
    const coefficients = this.unpack(orbital.coefficients), parts = [];
    for (let part = 0; part < this.spinBlocks * this.dimension; part++) {
      const block = Math.floor(part / this.dimension), component = part % this.dimension;
      const coefficient = row => coefficients[(block * this.size + row) * this.dimension + component];
      for (const kind of ["large", "small"])
        parts.push(this.centres.map(centre => this.tabulate(centre.position, centre[kind], coefficient)).filter(table => table));
    }
    return grid => {
      const size = grid.counts[0] * grid.counts[1] * grid.counts[2];
      const values = new Float32Array(size), density = new Float32Array(this.isReal ? 0 : size);
      for (const tables of parts.filter(part => part.length > 0)) {
        values.fill(0);
        tables.forEach(table => addAtom(values, grid, table));
        for (let point = 0; point < density.length; point++) density[point] += values[point] * values[point];
      }
      return this.isReal ? values : density.map(Math.sqrt);
    };
  }

  /** The same for a weighted sum of orbitals' densities: its square root, with its sign. */
  sumEvaluator(terms) {
    const evaluators = terms.map(term => this.evaluator(term));
    return grid => {
      const sum = new Float32Array(grid.counts[0] * grid.counts[1] * grid.counts[2]);
      evaluators.forEach((evaluate, k) => {
        const values = evaluate(grid), { weight } = terms[k];
        for (let point = 0; point < sum.length; point++) sum[point] += weight * values[point] * values[point];
      });
      return sum.map(value => Math.sign(value) * Math.sqrt(Math.abs(value)));
    };
  }

  /** The reverse of PageBasis.Pack. */
  unpack(text) {
    const bytes = atob(text), numbers = [];
    for (let at = 0, number = 0, weight = 1; at < bytes.length; at++) {
      const byte = bytes.charCodeAt(at);
      number += (byte & 127) * weight;
      weight *= 128;
      if (byte < 128) {
        numbers.push((number % 2 ? -1 : 1) * Math.floor(number / 2) * this.quantum);
        [number, weight] = [0, 1];
      }
    }
    return numbers;
  }

  /** A shell's radial function at each row, up to where it has died away. */
  radial(shell) {
    const key = shell.key ??= JSON.stringify(shell.radial), { l, power, decay, exponents, factors } = shell.radial;
    if (!this.radials.has(key)) {
      const radius = row => (row * ROOT_STEP) ** 2;
      const values = Float64Array.from({ length: TABLE_ROWS }, (_, row) =>
        radius(row) ** power * exponents.reduce((sum, exponent, p) => sum + factors[p] * Math.exp(-exponent * radius(row) ** decay), 0));
      this.radials.set(key, values.subarray(0, values.findLastIndex((value, row) => Math.abs(value) * radius(row) ** l > 1e-10) + 1));
    }
    return this.radials.get(key);
  }

  /** The R_abc of one atom, and for each row how many of them still count; null if none ever does. */
  tabulate(position, shells, coefficient) {
    const width = monomialsBelow(Math.max(-1, ...shells.map(shell => shell.radial.l)) + 1);
    let rows = null;
    for (const shell of shells) {
      const radial = this.radial(shell);
      this.angular[shell.angular].forEach(({ terms }, f) => {
        const weight = coefficient(shell.offset + f);
        for (const { powers, factor } of weight === 0 ? [] : terms) {
          rows ??= new Float64Array(TABLE_ROWS * width);
          addColumn(rows, width, monomialIndex(powers), weight * factor, radial);
        }
      });
    }
    const needed = rows && neededColumns(rows, width);
    return needed?.[0] ? { position, rows, width: needed[0], stride: width, needed, reach: (needed.indexOf(0) * ROOT_STEP) ** 2 } : null;
  }
}

function addColumn(rows, width, column, factor, values) {
  for (let row = 0; row < values.length; row++) rows[row * width + column] += factor * values[row];
}

/** For each row, the number of leading columns that matter there or further out. The last two rows need none. */
function neededColumns(rows, width) {
  const needed = new Uint8Array(TABLE_ROWS), degrees = MONOMIALS.map(([a, b, c]) => a + b + c);
  for (let row = TABLE_ROWS - 3; row >= 0; row--) {
    const r = (row * ROOT_STEP) ** 2;
    needed[row] = needed[row + 1];
    for (let column = 0, power = 1; column < width; column++) {
      if (column > 0 && degrees[column] > degrees[column - 1]) power *= r;
      if (column >= needed[row] && Math.abs(rows[row * width + column]) * power > NEGLIGIBLE) needed[row] = column + 1;
    }
  }
  return needed;
}

/** Adds a multiple of one atom's part to the points within its reach. */
function addAtom(values, { origin, step, counts }, { position, rows, width, stride, needed, reach }, factor = 1) {
  const [xs, ys, zs] = AXES.map(axis => Float64Array.from({ length: counts[axis] }, (_, i) => origin[axis] + i * step - position[axis]));
  const [xPowers, yPowers, zPowers] = [xs, ys, zs].map((offsets, axis) =>
    new Float64Array(offsets.length * width).map((_, at) => offsets[Math.floor(at / width)] ** MONOMIALS[at % width][axis]));
  const across = new Float64Array(width);
  for (let i = 0; i < xs.length; i++) {
    for (let j = 0; j < ys.length; j++) {
      const aside = xs[i] * xs[i] + ys[j] * ys[j], chord = Math.sqrt(reach * reach - aside), line = (i * ys.length + j) * zs.length;
      if (!(chord > 0)) continue;
      for (let m = 0; m < width; m++) across[m] = xPowers[i * width + m] * yPowers[j * width + m];
      const last = Math.min(zs.length - 1, Math.floor((chord - zs[0]) / step));
      for (let k = Math.max(0, Math.ceil((-chord - zs[0]) / step)); k <= last; k++) {
        const place = Math.sqrt(Math.sqrt(aside + zs[k] * zs[k])) / ROOT_STEP, row = place | 0, beyond = place - row;
        let sum = 0;
        for (let m = 0, at = row * stride, count = needed[row]; m < count; m++, at++)
          sum += (rows[at] + beyond * (rows[at + stride] - rows[at])) * across[m] * zPowers[k * width + m];
        values[line + k] += factor * sum;
      }
    }
  }
}
