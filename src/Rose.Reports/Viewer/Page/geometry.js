// Vectors as arrays of three numbers, and the orientations from which things are shown.

const AXES = [0, 1, 2];
const ANGSTROM_PER_BOHR = 0.529177210903;

const plus = (a, b) => a.map((value, axis) => value + b[axis]);
const minus = (a, b) => a.map((value, axis) => value - b[axis]);
const times = (factor, a) => a.map(value => factor * value);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const unit = a => times(1 / (Math.hypot(...a) || 1), a);
const centroid = points => times(1 / points.length, points.reduce(plus));
const xyz = ([x, y, z]) => ({ x, y, z });

/** The lowest and the highest corner of the block that reaches the margin beyond the points. */
function bounds(points, margin) {
  const extreme = (pick, shift) => AXES.map(axis => points.reduce((best, point) => pick(best, point[axis]), points[0][axis]) + shift);
  return [extreme(Math.min, -margin), extreme(Math.max, margin)];
}

/** The directions in which the points spread most, less and least, each with its variance; found by power iteration. */
function principalAxes(points) {
  const centre = centroid(points), offsets = points.map(point => minus(point, centre));
  const covariance = AXES.map(i => AXES.map(j => offsets.reduce((sum, offset) => sum + offset[i] * offset[j], 0) / points.length));
  const apply = vector => covariance.map(row => dot(row, vector));
  const widest = (start, taken) => {
    let axis = start;
    for (let step = 0; step < 300; step++) {
      axis = plus(apply(axis), times(1e-3, axis));
      axis = unit(minus(axis, times(dot(axis, taken), taken)));
    }
    return axis;
  };
  const first = widest([0.94, 0.31, 0.13], [0, 0, 0]), second = widest([0.17, 0.89, 0.41], first);
  return [first, second, cross(first, second)].map(axis => ({ axis, variance: dot(axis, apply(axis)) }));
}

/** The screen's right, up and outward directions, looking down from the given angle above the plane across `up`. */
function frame(right, up, elevation) {
  const outward = plus(times(Math.cos(elevation), cross(right, up)), times(Math.sin(elevation), up));
  return [right, cross(outward, right), outward];
}

/** A sandwich stands upright. Anything else lies on its flattest side, tilted so that both lobes of a pi orbital show. */
function moleculeFrame(positions, inFront) {
  const [long, middle, short] = principalAxes(positions);
  const alike = (a, b) => a.variance - b.variance < 0.05 * a.variance;
  const upright = alike(middle, short) && !alike(long, middle) && short.variance > 0.3 * long.variance;
  const flat = short.variance < 0.2 * middle.variance;
  const [right, up] = upright ? [middle.axis, long.axis] : [long.axis, short.axis];
  const towards = minus(inFront, centroid(positions));
  const top = times(dot(towards, up) < -0.1 ? -1 : 1, up);
  const facing = times(dot(towards, cross(right, top)) < 0 ? -1 : 1, right);

  // Seen straight across its long axis, a solid molecule's atoms tend to hide each other.
  return flat ? frame(facing, top, 0.62) : frame(unit(plus(facing, times(0.4, cross(facing, top)))), top, 0.3);
}

/** A cell stands on its first two vectors, turned so that no edge hides another. A sheet is seen from higher up. */
function cellFrame([a, b], positions) {
  const up = unit(cross(a, b)), [, middle, short] = principalAxes(positions);
  return frame(unit(plus(unit(a), times(-0.3, cross(up, unit(a))))), up, short.variance < 0.2 * middle.variance ? 0.75 : 0.25);
}

/** Shows the widest side of an orbital's surface, from outside the molecule. */
function orbitalFrame(vertices, positions) {
  const [long, middle, short] = principalAxes(vertices);
  const away = minus(centroid(vertices), centroid(positions));
  const outward = other => times(dot(other.axis, away) < 0 ? -1 : 1, other.axis);
  const [right, up] = Math.abs(dot(long.axis, away)) > Math.abs(dot(middle.axis, away)) ? [middle, long] : [long, middle];
  return frame(times(dot(cross(right.axis, outward(up)), outward(short)) < 0 ? -1 : 1, right.axis), outward(up), 0.45);
}

/** The quaternion x, y, z, w of the rotation whose matrix has these rows. */
function quaternion([[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]]) {
  const candidates = [
    [1 + xx - yy - zz, xy + yx, xz + zx, zy - yz],
    [xy + yx, 1 - xx + yy - zz, yz + zy, xz - zx],
    [xz + zx, yz + zy, 1 - xx - yy + zz, yx - xy],
    [zy - yz, xz - zx, yx - xy, 1 + xx + yy + zz],
  ];
  return unit(candidates.reduce((best, row) => Math.hypot(...row) > Math.hypot(...best) ? row : best));
}
