// Joins the controls to the view.

const EXPORT_PIXELS = 3000;

/** In electrons per cubic bohr: low enough to show spin polarisation. */
const SPIN_ISOVALUE = 0.004;

class App {
  constructor(data) {
    this.basis = data.crystal ? new CrystalBasis(data) : new Basis(data);
    Object.assign(this, { data, drawn: sceneOf(data), set: "localized", lastChosen: {}, layers: [], surfaces: [], flipped: false });
    this.fixedLevels = { real: null, spinor: null, spin: Math.sqrt(SPIN_ISOVALUE), deformation: null };
    this.positions = this.drawn.atoms.map(atom => atom.position);
    linkOrbitals(data);
    document.body.classList.toggle("open-shell", data.rows.some(row => row.count > 1));
    document.body.classList.toggle("fragment-names", data.fragmentOrbitals.length > 0);
    const choose = (orbital, event) => this.choose(orbital, event?.shiftKey);
    this.list = new OrbitalList(data, choose);
    this.levels = new LevelDiagram(data, choose);
    fillHeader(data);
    const showPanel = fillPanels(data);
    this.connectLists();
    this.connectPanels();
    try {
      this.scene = new Scene(byId("scene"), this.drawn);
    } catch (fault) {
      byId("message").textContent = fault.message ?? fault;
      byId("controls").hidden = true;
    }
    this.showFirst();
    showPanel(["donors", "pairs", "bonds"].find(name => this.panels[name]) ?? "levels");
    if (this.scene) this.connectScene();
  }

  /** The layer that was chosen last, which the isovalue's field speaks of. */
  get top() {
    return this.layers.at(-1);
  }

  connectLists() {
    this.pressSet = tabs(byId("sets"), set => this.showSet(set));
    for (const set of ["lewis", "canonical"]) byId("sets").querySelector(`[value=${set}]`).hidden = this.data[set].length === 0;
    byId("spin-density").hidden = this.data.spinTerms.length === 0;
    byId("spin-density").addEventListener("click", () => this.top?.kind === "spin" ? this.showSet(this.set) : this.showSpinDensity());
    byId("keep").addEventListener("click", () => this.toggleOverlay());
    byId("filter").addEventListener("input", () => this.filter());
    addEventListener("keydown", event => this.onKey(event));
  }

  /** Each is there only if the run has its analysis. */
  connectPanels() {
    const { data } = this, { structure, between, nocv, figures } = data, orbital = (own, event) => this.choose(own, event.shiftKey);
    const show = { orbital, pair: pair => this.showPair(pair), deformation: pair => this.showDeformation(pair) };
    const wantsDiagram = figures && (figures.diagrams.length > 0 || figures.whyNot);
    this.panels = {
      donors: structure && new DonorPanel(data, interaction => this.showInteraction(interaction)),
      pairs: between.length + nocv.length > 0 && new PairPanel(data, show),
      diagram: wantsDiagram && new OrbitalDiagram(data, orbital),
      states: figures && new StateDensity(data, orbital),
      bonds: data.crystal && new BondPanel(data, this.basis, bond => this.showBond(bond)),
    };
    Object.entries(this.panels).forEach(([name, panel]) => byId("panels").querySelector(`[value=${name}]`).hidden = !panel);
  }

  onKey(event) {
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key], across = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const members = this.top?.subject.row?.members ?? [], partner = members[members.indexOf(this.top?.subject) + across];
    if (partner && !event.target.matches("select, input")) this.choose(partner);
    if (!by || event.target.matches("select, [type=number]")) return;
    event.preventDefault();
    ([this.panels.donors, this.panels.pairs, this.panels.bonds].find(panel => panel?.rows?.has(this.choice)) ?? this.list).step(by);
  }

  connectScene() {
    const on = (id, event, action) => byId(id).addEventListener(event, () => action(byId(id)));
    const redrawOn = (id, event, change) => on(id, event, control => (change(control), this.redraw()));
    redrawOn("share", "input", () => this.fixedLevels[this.top.kind] = null);
    redrawOn("isovalue", "change", ({ valueAsNumber: value }) =>
      this.fixedLevels[this.top.kind] = value > 0 ? Math.max(FAINTEST, this.top.isDensity ? Math.sqrt(value) : value) : null);
    redrawOn("phase", "click", () => this.flip());
    on("opacity", "input", () => this.redraw());
    on("colouring", "change", () => this.paintAtoms());
    on("labels", "change", () => this.refreshOverlay());
    on("face", "click", () => this.follow(byId("face").ariaPressed !== "true"));
    on("reset", "click", () => this.resetView());
    on("export", "click", () => this.savePicture());

    if (!hasSpin(this.data)) byId("colouring").querySelector("[value=spin]").remove();
    this.scene.viewer.setViewChangeCallback(() => this.refreshOverlay());
    this.resetView();
    this.paintAtoms();
  }

  /** A metal has no localized orbitals, and opens on a bond. */
  showFirst() {
    const { crystal, localized } = this.data, isMetal = Boolean(crystal) && localized.length === 0;
    byId("sets").querySelector("[value=localized]").hidden = isMetal;
    this.pressSet(isMetal ? "intrinsic" : "localized");
    if (isMetal && crystal.bonds.length > 0) this.showBond(crystal.bonds[0]);
  }

  /** Opens on the orbital last seen in the set, or else an unpaired electron, or else the highest occupied one. */
  showSet(set) {
    this.set = set;
    this.filter();
    const occupied = this.data[set].filter(orbital => !isEmpty(orbital)), unpaired = occupied.filter(orbital => orbital.unpaired);
    const candidates = unpaired.length > 0 ? unpaired : occupied;
    const margin = set === "canonical" ? -1 : 1e-6;
    const higher = (best, orbital) => orbital.energy === null || orbital.energy > best.energy + margin ? orbital : best;
    const first = this.lastChosen[set] ?? candidates.reduce(higher, candidates[0]) ?? this.data[set][0];
    if (first) this.choose(first);
  }

  filter() {
    this.list.show(this.data[this.set], byId("filter").value);
    this.levels.show(this.list.orbitals);
  }

  /** @param overlays Whether the orbital in view is to be kept beneath this one. */
  choose(orbital, overlays = false) {
    this.lastChosen[orbital.set] = orbital;
    if (overlays && this.top?.isOrbital) this.kept ??= this.top;
    const layer = Object.assign(new Layer(orbital, this.basis), { flipped: this.flipped });
    this.show(!this.kept ? [layer] : this.kept.subject === orbital ? [this.kept] : [this.kept, layer]);
  }

  /** With the signs that make their overlap bonding. */
  showInteraction(interaction) {
    const [donor, acceptor] = [interaction.donor, interaction.acceptor].map(index => new Layer(this.data.lewis[index], this.basis));
    [donor.flipped, acceptor.flipped] = [this.flipped, this.flipped === interaction.inPhase];
    this.kept = null;
    this.show([donor, acceptor], interaction);
  }

  /** The pair's orbitals come with the signs that make them bonding. */
  showPair(pair) {
    this.kept = null;
    this.show(pair.orbitals.map(orbital => Object.assign(new Layer(orbital, this.basis), { flipped: this.flipped })), pair);
  }

  showDeformation(nocv) {
    this.kept = null;
    this.show([new Layer(deformationOf(nocv), this.basis)], nocv);
  }

  showSpinDensity() {
    const NOTABLE = 0.02, { fragments, spinTerms: terms } = this.data, spinning = fragments.filter(({ spin }) => Math.abs(spin) > NOTABLE);
    const atoms = (spinning.length > 0 ? spinning : fragments).flatMap(fragment => fragment.atoms);
    this.spinLayer ??= new Layer({ kind: "spin", terms, atoms }, this.basis);
    this.kept = null;
    if (this.scene) byId("message").textContent = "Summing the spin density …";
    this.show([this.spinLayer]);
  }

  /** A bond of a crystal takes the place of the surfaces, and their controls rest. */
  showBond(bond) {
    Object.assign(this, { layers: [], surfaces: [], kept: null, choice: bond });
    this.mark(null);
    captionBond(bond);
    byId("message").textContent = "";
    this.scene?.showBond(bond.ends);
  }

  /** Tells the lists and the controls what is in view. */
  mark(subject) {
    this.list.mark(subject);
    this.levels.mark(subject);
    Object.values(this.panels).filter(panel => panel).forEach(panel => panel.mark(this.choice ?? subject));
    for (const id of ["share", "isovalue", "opacity", "phase"]) byId(id).disabled = !subject;
    byId("spin-density").ariaPressed = this.top?.kind === "spin";
    Object.assign(byId("keep"), { ariaPressed: Boolean(this.kept), disabled: !this.top?.isOrbital });
  }

  toggleOverlay() {
    this.kept = this.kept ? null : this.top;
    this.show([this.top]);
  }

  /** Over a kept orbital only the other changes, so that their relative sign can be set. */
  flip() {
    this.flipped = !this.flipped;
    for (const layer of this.kept ? [this.top] : this.layers) layer.flipped = !layer.flipped;
  }

  /** @param choice The row of a panel that the layers stand for: an interaction, a pair or a NOCV. */
  show(layers, choice = null) {
    Object.assign(this, { layers, choice, isNew: true });
    layers.forEach((layer, i) => layer.palette = i);
    const { subject, kind, isDensity } = this.top;
    this.mark(subject);
    if (kind === "spin") captionSpinDensity(this.data, this.top);
    else if (kind === "deformation") captionDeformation(this.top, choice);
    else if (choice?.orbitals) captionBetween(layers, choice);
    else if (layers.length > 1) captionPair(layers, choice);
    else captionOrbital(this.data, subject);

    byId("phase").hidden = isDensity;
    byId("quantity").textContent = { real: "Isovalue ±", spinor: "Density" }[kind] ?? "Density ±";
    this.redraw();
  }

  /** Waits for the next frame, so that the list answers at once and a held key skips the orbitals on its way. */
  redraw() {
    if (!this.scene || !this.top || byId("stage").ariaBusy === "true") return;
    byId("stage").ariaBusy = "true";
    requestAnimationFrame(() => setTimeout(() => {
      byId("stage").ariaBusy = "false";
      if (this.top) this.drawLayers();
    }));
  }

  drawLayers() {
    const { top, layers } = this, fixedLevel = this.fixedLevels[top.kind];
    const levels = layers.map(({ field }) => fixedLevel ?? field.levelFor(byId("share").value / 100));
    this.surfaces = layers.flatMap((layer, i) => layer.surfaces(levels[i]));
    this.scene.showSurfaces(this.surfaces, byId("opacity").value / 100);
    if (this.isNew && byId("face").ariaPressed === "true") this.faceOrbital();
    this.isNew = false;

    const level = levels.at(-1), percent = Math.round(100 * top.field.shareAt(level));
    const isBlank = this.surfaces.every(({ mesh }) => mesh.faces.length === 0);
    byId("isovalue").value = Number((top.isDensity ? level * level : level).toPrecision(3));
    byId("enclosed").value = `${isBlank ? 0 : percent} %`;
    if (top.kind !== "spin" && fixedLevel !== null) byId("share").value = percent;
    byId("message").textContent = isBlank ? `The ${top.isOrbital ? "orbital" : `${top.kind} density`} does not reach this isovalue.`
      : this.isInsideAtom() ? "This orbital lies within its atom’s sphere." : "";
  }

  get vertices() {
    return this.surfaces.flatMap(({ mesh }) => mesh.vertices);
  }

  isInsideAtom() {
    const atom = this.drawn.atoms[this.top.subject.atoms[0]];
    return this.vertices.every(vertex => Math.hypot(...inAngstrom(minus(vertex, atom.position))) < ballRadius(atom));
  }

  /** By element, or by a property of each atom's fragment. */
  paintAtoms() {
    const { atoms, fragments } = this.data, property = byId("colouring").value, colours = atoms.map(elementColour);
    this.scale = null;
    if (property !== "element") {
      const limit = Math.ceil(20 * Math.max(0.05, ...fragments.map(fragment => Math.abs(fragment[property])))) / 20;
      fragments.forEach(fragment => fragment.atoms.forEach(atom => colours[atom] = scaleColour(fragment[property] / limit)));
      this.scale = { title: property === "charge" ? "Charge" : "Spin population", limit };
    }
    this.scene.paintAtoms(this.drawn.atoms.map(({ atom }, site) => site === atom ? colours[atom] : paled(colours[atom])));
  }

  get annotations() {
    const labels = {
      none: () => [],
      name: () => this.data.atoms.map((_, index) => ({ text: atomName(this.data.atoms, index), atoms: [index] })),
      charge: () => this.data.fragments.map(({ charge, atoms }) => ({ text: signed(charge, 2), atoms })),
    };
    return { labels: labels[byId("labels").value](), scale: this.scale };
  }

  refreshOverlay() {
    const canvas = byId("overlay");
    Object.assign(canvas, { width: canvas.offsetWidth * devicePixelRatio, height: canvas.offsetHeight * devicePixelRatio });
    drawOverlay(canvas, this.scene, this.annotations);
  }

  follow(on) {
    byId("face").ariaPressed = on;
    if (on) this.faceOrbital();
  }

  resetView() {
    this.follow(false);
    const inFront = centroid(this.top?.subject.atoms.map(atom => this.positions[atom]) ?? this.positions);
    const balls = this.drawn.atoms.map((own, site) => [own.position, site === own.atom ? valenceReach(own) : 1.5]);
    const vectors = this.data.crystal?.lattice.vectors.filter(vector => Math.hypot(...vector) > 0) ?? [];
    const directions = vectors.length > 1 ? cellFrame(vectors, this.positions) : moleculeFrame(this.positions, inFront);
    this.scene.look(directions, [...balls, ...cornersInView(this.drawn).map(corner => [corner, 0.5])]);
  }

  faceOrbital() {
    const MARGIN = 1.8, vertices = this.vertices;
    if (vertices.length > 0) this.scene.look(orbitalFrame(vertices, this.positions), vertices.map(vertex => [vertex, MARGIN]));
  }

  savePicture() {
    const canvas = this.scene.picture(EXPORT_PIXELS);
    const name = ({ subject: { set, spin, number, label } }) =>
      [set, spin === "both" ? "" : spin, number, label ?? "spin density"].join(" ");
    const title = this.top ? this.layers.map(name).join(" and ") : this.choice?.name ?? "";
    const words = title.replaceAll("*", "-star").match(/[A-Za-z0-9+-]+/g) ?? ["molecule"];
    drawOverlay(canvas, this.scene, this.annotations);
    canvas.toBlob(blob => download(blob, `${words.join("_")}.png`));
  }
}

const app = new App(JSON.parse(byId("data").textContent));
