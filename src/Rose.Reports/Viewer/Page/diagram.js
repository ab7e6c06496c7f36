// The orbital diagram: two fragments' levels at the sides, the molecule's between them, and a line for each weight.

const DIAGRAM = { width: 720, height: 600, top: 66, bottom: 40, axis: 48, columns: [222, 388, 554], room: [24, 38, 24] };

class OrbitalDiagram extends Figure {
  constructor({ figures, canonical, input }, onChoose) {
    super("diagram", onChoose);
    Object.assign(this, { figures, canonical, kind: input.kind, choice: this.panel.querySelector("[name=which]") });
    if (figures.diagrams.length === 0) {
      this.explain(figures.whyNot);
      return;
    }
    const title = ({ spin, fromFiles, sides: [left, right] }) =>
      `${subscripted(left.name)} (${left.atoms}) + ${subscripted(right.name)}${fromFiles ? ", from files" : ""} ${SPIN_SIGNS[spin]}`;
    this.choice.append(...figures.diagrams.map((diagram, value) => html("option", { value }, title(diagram))));
    this.choice.hidden = figures.diagrams.length === 1;
    this.draw();
  }

  draw() {
    const diagram = this.figures.diagrams[this.choice.value], least = this.setting("least") / 100;
    const byMixing = this.panel.querySelector("[name=pick]").value === "mixed";
    const middle = chosenLevels(linkedLevels(diagram, this.canonical), this.setting("count"), byMixing);
    const links = middle.flatMap(level => shownLinks(level, least));
    const levels = [...middle, ...new Set(links.map(({ side }) => side))];
    const isLinear = placeLevels(levels, DIAGRAM.height, DIAGRAM.room), floor = DIAGRAM.top + levels.at(-1).rise;

    // The molecule's levels are as wide as the names below them, which the lines then pass by.
    const halfWidth = ({ column, orbitals }) => column === 1 ? 52 : Math.min(40, 16 + 7 * orbitals.length);
    levels.forEach(level => Object.assign(level, { y: floor - level.rise, half: halfWidth(level) }));

    const titles = [diagram.sides[0].name, `${this.figures.molecule} ${SPIN_SIGNS[diagram.spin]}`.trim(), diagram.sides[1].name];
    this.marks.clear();
    this.replace(DIAGRAM.width, floor + DIAGRAM.bottom, [
      ...this.axis(levels, floor, isLinear),
      ...titles.map((title, column) =>
        writing(DIAGRAM.columns[column], 20, formulaSpans(title, 16), { size: 16, "font-weight": "bold", fill: columnColour(column) })),
      ...links.map(link => this.link(link)),
      ...levels.flatMap(level => [this.label(level, diagram), ...this.bars(level)]),
    ]);
  }

  axis(levels, floor, isLinear) {
    const { axis: x, top } = DIAGRAM, drawn = [stroke(x, top - 16, x, floor + 16)];
    let last = Infinity;
    const ticks = levels.length < 2 ? [] : ticksBetween(levels[0].energy, levels.at(-1).energy + 1e-9, isLinear ? 12 : 24);
    for (const { value, text } of ticks) {
      const y = floor - riseAt(levels, value);
      if (last - y < 22) continue;
      drawn.push(stroke(x - 5, y, x, y), writing(x - 8, y, text, { anchor: "end" }));
      last = y;
    }
    drawn.push(writing(x, 20, [svg("tspan", { "font-style": "italic" }, "E"), " / eV"], { size: 13 }));
    return isLinear ? drawn : [...drawn, writing(x, 35, "not to scale", { size: 10, fill: FAINT_INK })];
  }

  link({ level, side, weight }) {
    const toward = side.column === 0 ? 1 : -1, from = DIAGRAM.columns[side.column] + toward * (side.half + 2);
    const look = { class: "link", stroke: columnColour(side.column), "stroke-width": 0.5 + 3 * weight, opacity: 0.45 + 0.4 * weight };
    const line = stroke(from, side.y, DIAGRAM.columns[1] - toward * (level.half + 2), level.y, look);
    return filled(line, {}, [svg("title", {}, `${fixed(100 * weight, 0)} % ${side.orbitals[0].name}`)]);
  }

  /** The molecule's levels have their names and the sides' shares below them; the sides' have their names and electrons outside. */
  label({ orbitals, column, y, half, shares }, { sides }) {
    const x = DIAGRAM.columns[column], [first] = orbitals;
    const faint = (text, fill = FAINT_INK) => svg("tspan", { fill, "font-size": 10 }, text);
    if (column === 1) {
      const share = side => faint(fixed(100 * shares[side], 0), columnColour(2 * side));
      const name = (isEmpty(first) ? first : orbitals.at(-1)).name;
      return writing(x, y + 16, [`${name}  `, share(0), faint(" : "), share(1)], { size: 11 });
    }
    const formulaOf = ({ label }) => label.split(" ")[0];
    const isAlone = sides[column / 2].orbitals.every(other => formulaOf(other) === formulaOf(first));
    const level = withMinus(first.label.slice(formulaOf(first).length + 1));
    const name = [isAlone ? "" : formulaOf(first), level, first.symmetry && TYPE_SIGNS[first.symmetry]];
    const electrons = faint(` (${fixed(total(orbitals.map(({ occupation }) => occupation)) / orbitals.length, 2)})`);
    const text = [...formulaSpans(name.filter(word => word).join(" "), 12), electrons];
    return writing(x + (column - 1) * (half + 6), y, text, { anchor: column === 0 ? "end" : "start" });
  }

  bars({ orbitals, column, y, half, energy }) {
    const GAP = 4, width = (2 * half + GAP) / orbitals.length - GAP;
    return orbitals.flatMap((orbital, i) => {
      const x = DIAGRAM.columns[column] - half + i * (width + GAP);
      return [
        stroke(x, y, x + width, y, { class: "bar", stroke: columnColour(column), "stroke-width": 2.2 }),
        ...this.electrons(orbital, x + width / 2, y),
        this.target(orbital, { x: x - 2, y: y - 10, width: width + GAP, height: 20 }, `${orbital.name}: ${fixed(energy, 2)} eV`),
      ];
    });
  }

  /** An arrow for each electron, or a dot in a spinor. A fragment's orbital gets the whole number that its name stands for. */
  electrons({ occupation, spin }, x, y) {
    const HALF_FILLED_FROM = 0.35, holdsOne = spin !== "both" || this.kind === "spinor", fullness = occupation / (holdsOne ? 1 : 2);
    const pen = { fill: "none", stroke: INK };
    const arrow = (shift, up) =>
      shape("path", { d: `M${(x + shift).toFixed(2)} ${(y + 8 * up).toFixed(2)}v${-16 * up}l${-3 * up} ${5 * up}`, ...pen });
    if (fullness < (holdsOne ? 0.5 : HALF_FILLED_FROM)) return [];
    if (this.kind === "spinor") return [shape("circle", { cx: x, cy: y, r: 3.5, fill: INK })];
    return holdsOne || fullness <= 1 - HALF_FILLED_FROM ? [arrow(0, spin === "beta" ? -1 : 1)] : [arrow(-2, 1), arrow(2, -1)];
  }
}

const columnColour = column => [FIGURE_COLOURS[0], INK, FIGURE_COLOURS[1]][column];
