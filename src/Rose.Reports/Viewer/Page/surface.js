// Isosurfaces by surface nets: a vertex in each cell that the surface crosses, and a quadrilateral around each edge that it cuts.
// 3Dmol's own surfaces have their vertices on the grid points and are smoothed afterwards, which moves them off the isovalue.

const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map(corner => [corner >> 2, corner >> 1 & 1, corner & 1]);
const EDGES = [0, 1, 2, 3, 4, 5, 6, 7].flatMap(from => [4, 2, 1].filter(bit => !(from & bit)).map(bit => [from, from | bit]));

/** The surface where the samples have this value, which can be negative: vertices in bohr, outward normals, and triangles. */
function isosurface(samples, level) {
  const { counts: [nx, ny, nz] } = samples, strides = [ny * nz, nz, 1], offsets = CORNERS.map(corner => dot(corner, strides));
  const excess = samples.values.map(value => value / level - 1);
  const mesh = { vertices: [], normals: [], faces: [] }, vertexOf = new Int32Array(excess.length);

  function addVertex(cell, point) {
    const place = [0, 0, 0], normal = [0, 0, 0];
    let crossings = 0;
    for (const [from, to] of EDGES) {
      const a = point + offsets[from], b = point + offsets[to];
      if (excess[a] > 0 === excess[b] > 0) continue;
      const along = excess[a] / (excess[a] - excess[b]);
      crossings++;
      for (let axis = 0; axis < 3; axis++) {
        place[axis] += (1 - along) * CORNERS[from][axis] + along * CORNERS[to][axis];
        normal[axis] -= (1 - along) * slope(a, strides[axis]) + along * slope(b, strides[axis]);
      }
    }
    vertexOf[point] = mesh.vertices.push(samples.at(plus(cell, times(1 / crossings, place)))) - 1;
    mesh.normals.push(unit(normal));
  }

  function slope(point, stride) {
    return (excess[point + stride] ?? excess[point]) - (excess[point - stride] ?? excess[point]);
  }

  /** The three edges from a cell's first corner are shared only with cells that came before it. */
  function addFaces(cell, point) {
    for (const axis of AXES) {
      const u = (axis + 1) % 3, v = (axis + 2) % 3, inside = excess[point] > 0;
      if (cell[u] === 0 || cell[v] === 0 || inside === excess[point + strides[axis]] > 0) continue;
      const [a, b, c, d] = [0, strides[u], strides[u] + strides[v], strides[v]].map(back => vertexOf[point - back]);
      mesh.faces.push(...inside ? [a, b, c, a, c, d] : [a, c, b, a, d, c]);
    }
  }

  for (let i = 0; i < nx - 1; i++) {
    for (let j = 0; j < ny - 1; j++) {
      for (let k = 0, point = (i * ny + j) * nz; k < nz - 1; k++, point++) {
        let inside = 0;
        for (let corner = 0; corner < 8; corner++) inside += excess[point + offsets[corner]] > 0 ? 1 : 0;
        if (inside === 0 || inside === 8) continue;
        addVertex([i, j, k], point);
        addFaces([i, j, k], point);
      }
    }
  }
  return mesh;
}

/** An open tube between two points, in the same form. 3Dmol's own cylinders turn black under the edited shaders. */
function rod([start, end], radius) {
  const SIDES = 16, along = unit(minus(end, start)), right = unit(cross(along, Math.abs(along[0]) < 0.7 ? [1, 0, 0] : [0, 1, 0]));
  const outward = Array.from({ length: SIDES }, (_, side) => 2 * Math.PI * side / SIDES)
    .map(angle => plus(times(Math.cos(angle), right), times(Math.sin(angle), cross(along, right))));
  const quadrilateral = (side, next) => [side, next, SIDES + next, side, SIDES + next, SIDES + side];
  return {
    vertices: [start, end].flatMap(point => outward.map(normal => plus(point, times(radius, normal)))),
    normals: [...outward, ...outward],
    faces: outward.flatMap((_, side) => quadrilateral(side, (side + 1) % SIDES)),
  };
}
