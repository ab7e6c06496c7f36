// A crystal's orbitals. Each repeats with the supercell of the mesh, and one whole copy is drawn, as Unfolding.cs defines it.

class CrystalBasis extends Basis {
  constructor(data) {
    super(data);
    this.lattice = data.crystal.lattice;
    this.home = data.atoms.map((_, atom) => data.crystal.sites[atom].position);
  }

  centresOf(subject) {
    return subject.centres ?? subject.atoms.map(atom => this.home[atom]);
  }

  /** A term of the spin density has no centres, and fills the crystal. */
  evaluator({ coefficients: packed, centres, shift = [0, 0, 0] }) {
    const coefficients = this.unpack(packed);
    const tablesOf = component => this.lattice.cells.flatMap((cell, t) => this.centres.map(({ position, large }) =>
      this.tabulate(plus(plus(position, cell), shift), large, row => coefficients[(t * this.size + row) * this.dimension + component])));
    const components = Array.from({ length: this.dimension }, (_, component) => tablesOf(component).filter(table => table));
    return grid => {
      const sums = components.map(() => new Float32Array(grid.counts[0] * grid.counts[1] * grid.counts[2]));
      components.forEach((tables, component) => tables.forEach(table => this.addImages(sums, grid, table, component * Math.PI / 2)));
      const values = this.isReal ? sums[0] : sums[0].map((real, point) => Math.hypot(real, sums[1][point]));
      return centres ? this.oneCopy(values, grid, centroid(centres)) : values;
    };
  }

  /** The spin density is drawn where the nearest atom is one of the cell's own, which cuts no atom's lobes. */
  sumEvaluator(terms) {
    const REACH = 8, evaluate = super.sumEvaluator(terms);
    return grid => {
      const values = evaluate(grid), [own, others] = [0, 1].map(() => new Float32Array(values.length).fill(REACH * REACH));
      for (const position of this.home) {
        for (const step of this.stepsTo(grid, { position, reach: REACH }))
          lowerDistances(Math.hypot(...step) === 0 ? own : others, grid, plus(position, step), REACH);
      }
      return values.map((value, point) => own[point] < others[point] ? value : 0);
    };
  }

  /** Adds each image of a table to the real and the imaginary sum. An imaginary table starts from a quarter turn. */
  addImages(sums, grid, table, startAngle) {
    for (const step of this.stepsTo(grid, table)) {
      const angle = startAngle + dot(this.lattice.wave, step), image = { ...table, position: plus(table.position, step) };
      sums.forEach((sum, part) => addAtom(sum, grid, image, part === 0 ? Math.cos(angle) : Math.sin(angle)));
    }
  }

  /** The supercell's translations after which a table reaches the grid. */
  stepsTo({ origin, step, counts }, { position, reach }) {
    const { vectors, inverse } = this.lattice, half = counts.map(count => step * (count - 1) / 2);
    const way = minus(plus(origin, half), position), radius = Math.hypot(...half) + reach;
    const [first, second, third] = AXES.map(axis => {
      const dual = inverse.map(column => column[axis]), spread = radius * Math.hypot(...dual), low = Math.ceil(dot(dual, way) - spread);
      return Array.from({ length: Math.floor(dot(dual, way) + spread) - low + 1 }, (_, i) => times(low + i, vectors[axis]));
    });
    const gap = moved => Math.hypot(...AXES.map(axis => Math.max(0, Math.abs(moved[axis] - way[axis]) - half[axis])));
    return first.flatMap(a => second.flatMap(b => third.map(c => plus(plus(a, b), c)))).filter(moved => gap(moved) < reach);
  }

  /** Clears the points that are nearer to an image of the middle than to itself. */
  oneCopy(values, { origin, step, counts: [nx, ny, nz] }, middle) {
    for (const face of this.lattice.faces) {
      const limit = (dot(face, face) / 2 - dot(face, minus(origin, middle))) / step, [a, b, c] = face;
      for (let i = 0, point = 0; i < nx; i++) {
        for (let j = 0; j < ny; j++)
          for (let k = 0; k < nz; k++, point++) if (a * i + b * j + c * k > limit) values[point] = 0;
      }
    }
    return values;
  }
}

/** Lowers the number at each point within reach to its squared distance from a position. */
function lowerDistances(squares, { origin, step, counts }, position, reach) {
  const [xs, ys, zs] = AXES.map(axis => Float64Array.from({ length: counts[axis] }, (_, i) => origin[axis] + i * step - position[axis]));
  xs.forEach((x, i) => ys.forEach((y, j) => {
    const aside = x * x + y * y, line = (i * ys.length + j) * zs.length;
    for (let k = 0; k < zs.length && aside < reach * reach; k++) squares[line + k] = Math.min(squares[line + k], aside + zs[k] * zs[k]);
  }));
}
