// One orbital's amplitudes on a grid that fits it, and the relation between an isovalue and the share of the electron that it encloses.

const SURVEY_POINTS = 20000, SHARE_POINTS = 110000, SURFACE_POINTS = 160000;

/** The lowest amplitude that is drawn. Those above it are counted into bins that are evenly spaced in their logarithm. */
const FAINTEST = 1e-3, BINS_PER_E = 400, BINS = 6400;

const binOf = level => level <= FAINTEST ? 0 : Math.min(BINS - 1, Math.round(Math.log(level / FAINTEST) * BINS_PER_E));

/** Amplitudes at about the given number of points in a block. */
class Samples {
  constructor(evaluate, [low, high], points) {
    const size = minus(high, low);
    this.step = Math.cbrt(size[0] * size[1] * size[2] / points);
    this.counts = size.map(length => Math.ceil(length / this.step) + 1);

    // Off centre, so that symmetry puts no layer of points in a nodal plane.
    this.origin = low.map((start, axis) => start + (size[axis] - (this.counts[axis] - 1.5) * this.step) / 2);
    this.values = evaluate(this);

    /** For each bin, the share of the electron at fainter points. */
    this.fainter = new Float64Array(BINS + 1);
    const volume = this.step ** 3;
    for (const value of this.values) this.fainter[binOf(Math.abs(value)) + 1] += value * value * volume;
    for (let bin = 1; bin <= BINS; bin++) this.fainter[bin] += this.fainter[bin - 1];
  }

  /** The lowest and the highest indices of the points whose amplitude reaches the level; neither if there are none. */
  span(level) {
    const { values, counts: [, ny, nz] } = this, reached = [];
    for (let point = 0; point < values.length; point++) {
      if (Math.abs(values[point]) >= level) reached.push([Math.floor(point / nz / ny), Math.floor(point / nz) % ny, point % nz]);
    }
    return reached.length === 0 ? [] : bounds(reached, 0);
  }

  cuts(level) {
    return this.span(level).some(corner => corner.some((index, axis) => index === 0 || index === this.counts[axis] - 1));
  }

  at(indices) {
    return plus(this.origin, times(this.step, indices));
  }
}

/** Shares are counted from the outside in, since it is near the nuclei that a grid integrates badly. */
class Field {
  /**
   * @param centres The atoms that the orbital lies on. They stay inside every grid, since a survey can miss a tight core.
   * @param isNormalised Whether the squared amplitudes add up to 1. If not, shares are of what the grid finds.
   */
  constructor(evaluate, centres, isNormalised = true) {
    const TAIL = 0.02, HIGHEST_FLOOR = 0.05;
    Object.assign(this, { evaluate, centres });
    this.surveyDownTo(0.003);
    this.resolveDownTo(Math.min(HIGHEST_FLOOR, levelWhere(this.survey, TAIL)));
    this.total = isNormalised ? 1 : this.unseen + this.samples.fainter[BINS];
  }

  /** The amplitude whose surface encloses this share of the electron. */
  levelFor(share) {
    return Math.max(this.floor, levelWhere(this.samples, (1 - share) * this.total - this.unseen));
  }

  /** The share of the electron within the surface at this amplitude. */
  shareAt(level) {
    return Math.max(0, 1 - (this.reaching(level).fainter[binOf(level)] + this.unseen) / this.total);
  }

  /** Fine samples in a block just around the surface at this amplitude. They serve for nearby amplitudes too. */
  around(level) {
    if (!(level >= this.fine?.lowest && level < 2.5 * this.fine.lowest)) {
      const lowest = Math.max(Math.min(level, this.floor), 0.7 * level);
      this.fine = { lowest, samples: new Samples(this.evaluate, this.block(this.reaching(level), lowest), SURFACE_POINTS) };
    }
    return this.fine.samples;
  }

  reaching(level) {
    if (level < this.floor) {
      this.surveyDownTo(level);
      this.resolveDownTo(level);
    }
    return this.samples;
  }

  surveyDownTo(level) {
    for (let margin = 6; margin < 50 && (!this.survey || this.survey.cuts(level)); margin *= 1.4)
      this.survey = new Samples(this.evaluate, bounds(this.centres, margin), SURVEY_POINTS);
  }

  block(samples, level) {
    return bounds([...this.centres, ...samples.span(level).map(corner => samples.at(corner))], 1.2 * samples.step);
  }

  resolveDownTo(floor) {
    const longest = ([low, high]) => Math.max(...minus(high, low));
    let box = this.block(this.survey, floor);
    for (let step = this.survey.step, rounds = 0; rounds < 3 && longest(box) < 8 * step; rounds++) {
      const closer = new Samples(this.evaluate, box, SURVEY_POINTS);
      [box, step] = [this.block(closer, floor), closer.step];
    }
    this.floor = floor;
    this.samples = new Samples(this.evaluate, box, SHARE_POINTS);
    this.unseen = Math.max(0, this.survey.fainter[binOf(floor)] - this.samples.fainter[binOf(floor)]);
  }
}

/** The amplitude below which the samples hold this share of the electron. */
function levelWhere(samples, share) {
  const bin = samples.fainter.findIndex(sum => sum >= share);
  return FAINTEST * Math.exp((bin < 0 ? BINS : bin) / BINS_PER_E);
}
