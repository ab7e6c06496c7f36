// The 3D view, in ångström as 3Dmol has it. Everything that goes in is in bohr.

const FRONT_SIDE = 0, EDGE_COLOUR = 0x3a4254, CHOSEN_BOND_COLOUR = 0xe8336d;

const inAngstrom = point => times(ANGSTROM_PER_BOHR, point);

class Scene {
  /** Throws where the browser has no WebGL. A crystal has the edges of its cell. */
  constructor(container, { atoms, sticks, edges }) {
    if (!html("canvas").getContext("webgl2")) throw new Error("This browser has WebGL switched off, so nothing can be drawn in 3D.");
    Object.assign(this, { container, atoms, edges });
    this.viewer = $3Dmol.createViewer(container, { backgroundColor: "white", antialias: true, disableFog: true, orthographic: true });
    improveLighting(this.viewer);
    this.model = this.viewer.addModel();
    const bonds = atoms.map(() => []);
    for (const { atoms: [first, second] } of sticks) {
      bonds[first].push(second);
      bonds[second].push(first);
    }
    this.model.addAtoms(atoms.map((atom, index) => ({ elem: atom.symbol, ...xyz(inAngstrom(atom.position)), bonds: bonds[index] })));
  }

  /** @param colours One for each atom. */
  paintAtoms(colours) {
    this.model.selectedAtoms({}).forEach((shown, index) => {
      const color = colours[index];
      shown.style = { sphere: { radius: ballRadius(this.atoms[index]), color }, stick: { radius: 0.075, color } };
    });

    // Adding no style to every atom is what makes 3Dmol draw them anew.
    this.model.setStyle({}, {}, true);
    this.viewer.render();
  }

  /** Leaves the atoms and the cell. */
  clear() {
    this.viewer.removeAllShapes();
    this.edges.forEach(({ ends }) => this.addMesh(rod(ends, 0.028), EDGE_COLOUR));
  }

  addMesh({ vertices, normals, faces }, color, opacity = 1) {
    this.viewer.addCustom({
      vertexArr: vertices.map(vertex => xyz(inAngstrom(vertex))), normalArr: normals.map(xyz), faceArr: faces,
      color, opacity, side: FRONT_SIDE,
    });
  }

  /** @param ends Two atoms. */
  showBond(ends) {
    this.clear();
    this.addMesh(rod(ends.map(atom => this.atoms[atom].position), 0.25), CHOSEN_BOND_COLOUR);
    this.viewer.render();
  }

  showSurfaces(surfaces, opacity) {
    this.clear();
    for (const { mesh, colour } of surfaces.filter(surface => surface.mesh.faces.length > 0 && opacity > 0))
      this.addMesh(mesh, colour, opacity);
    this.viewer.render();
  }

  /** Turns the view to a frame of right, up and outward directions, and fits it to balls, each a centre and a radius. */
  look(directions, balls) {
    const CAMERA_DISTANCE = 150, HALF_WIDTH_PER_DISTANCE = Math.tan(Math.PI / 9);
    const corners = balls.flatMap(([centre, radius]) => bounds([directions.map(direction => dot(direction, centre))], radius));
    const [low, high] = bounds(corners, 0).map(inAngstrom);
    const middle = times(0.5, plus(low, high)), half = minus(high, middle);
    const centre = AXES.map(axis => times(middle[axis], directions[axis])).reduce(plus);
    const halfWidth = Math.max(half[0], half[1] * this.container.offsetWidth / this.container.offsetHeight);
    const places = [...this.atoms.map(atom => atom.position), ...this.edges.flatMap(edge => edge.ends)];
    const depth = 15 + Math.hypot(...minus(...bounds(places.map(inAngstrom), 0)));
    this.viewer.setSlab(-depth, depth);
    this.viewer.setView([...times(-1, centre), CAMERA_DISTANCE - halfWidth / HALF_WIDTH_PER_DISTANCE, ...quaternion(directions)]);
  }

  /** Where each atom is within the view, in CSS pixels. */
  atomPlaces() {
    const { left, top } = this.container.getBoundingClientRect();
    return this.viewer.modelToScreen(this.model.selectedAtoms({})).map(({ x, y }) => [x - left - scrollX, y - top - scrollY]);
  }

  /** The view drawn anew, with this many pixels along its longer side. */
  picture(pixels) {
    const { offsetWidth: width, offsetHeight: height } = this.container;
    const scale = pixels / Math.max(width, height), enlargement = scale * width / this.viewer.getCanvas().width;
    const canvas = html("canvas", { width: Math.round(scale * width), height: Math.round(scale * height) });
    this.viewer.setWidth(enlargement * width).setHeight(enlargement * height).render();
    canvas.getContext("2d").drawImage(this.viewer.getCanvas(), 0, 0, canvas.width, canvas.height);
    this.viewer.setWidth(width).setHeight(height).render();
    return canvas;
  }
}

/** What a scene draws. The calculation's own atoms come first; each atom knows which of those it is a copy of. */
function sceneOf({ atoms, sticks, crystal }) {
  const sites = crystal?.sites ?? atoms.map((_, atom) => ({ atom }));
  return { atoms: sites.map(site => ({ ...atoms[site.atom], ...site })), sticks: crystal?.sticks ?? sticks, edges: crystal?.edges ?? [] };
}

/** The corners of the cell that the view is fitted to: not those beyond a slab's vacuum. */
function cornersInView({ atoms, edges }) {
  const NEAR = 10, corners = edges.flatMap(edge => edge.ends);
  const near = corners.filter(corner => atoms.some(({ position }) => Math.hypot(...minus(position, corner)) < NEAR));
  return near.length > 0 ? near : corners;
}
