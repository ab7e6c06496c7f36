// The density of states by part: each canonical orbital as a Gaussian of area 1, divided by its weights. Beta spin points down.

const PLOT = { width: 680, height: 440, left: 66, right: 664, top: 40, bottom: 356, samples: 600 };

class StateDensity extends Figure {
  constructor({ figures, canonical }, onChoose) {
    super("states", onChoose);
    if (figures.states.length === 0) {
      this.explain(figures.whyNot);
      return;
    }
    const states = figures.states.map(state => ({ ...state, volts: EV_PER_HARTREE * state.energy, side: state.spin === "beta" ? -1 : 1 }));
    const levels = isFilled => states.filter(({ occupation }) => occupation >= 0.5 === isFilled).map(({ volts }) => volts);
    Object.assign(this, { states, canonical, highest: Math.max(...levels(true)), series: seriesOf(figures.sets, states) });

    const lowestEmpty = levels(false).length > 0 ? Math.min(...levels(false)) : this.highest;
    const limits = { min: Math.ceil(this.highest - 30), max: Math.floor(this.highest + 30) };
    filled(this.panel.querySelector("[name=from]"), { ...limits, value: Math.floor(this.highest - 8) }, []);
    filled(this.panel.querySelector("[name=to]"), { ...limits, value: Math.ceil(lowestEmpty + 4) }, []);
    this.draw();
  }

  /** A series' density at the energies, for the spin on one side of the axis. */
  curve({ weightOf }, side, energies) {
    const sigma = this.setting("width") / WIDTH_PER_SIGMA, own = this.states.filter(state => state.side === side);
    const weights = own.map(weightOf);
    return energies.map(energy => side * total(own.map((state, i) => weights[i] * bell(energy - state.volts, sigma))));
  }

  draw() {
    const { left, right, top, bottom, samples } = PLOT, from = this.setting("from"), to = Math.max(from + 1, this.setting("to"));
    const energies = Array.from({ length: samples + 1 }, (_, i) => from + (to - from) * i / samples);
    const sides = [...new Set(this.states.map(({ side }) => side))];
    const curves = this.series.flatMap(series => sides.map(side => ({ series, values: this.curve(series, side, energies) })));
    const high = 1.06 * Math.max(0.1, ...curves.map(({ values }) => Math.max(...values.map(Math.abs))));
    const low = sides.includes(-1) ? -high : 0;
    const x = energy => left + (right - left) * (energy - from) / (to - from);
    const y = value => bottom - (bottom - top) * (value - low) / (high - low);

    const drawn = curves.flatMap(({ series: { colour, isTotal }, values }) => {
      const path = values.map((value, i) => `${x(energies[i]).toFixed(1)} ${y(value).toFixed(1)}`).join("L");
      const area = shape("path", { d: `M${left} ${y(0)}L${path}L${right} ${y(0)}Z`, fill: colour, opacity: isTotal ? 0.05 : 0.16 });
      return [area, shape("path", { class: "curve", d: `M${path}`, fill: "none", stroke: colour, "stroke-width": isTotal ? 1 : 1.7 })];
    });
    this.marks.clear();
    this.replace(PLOT.width, PLOT.height, [
      ...drawn, ...this.legend(), ...this.sticks(from, to, x),
      ...this.axes(ticksBetween(from, to, 12), ticksBetween(low, high, 8), x, y), ...this.notes(from, to, x, sides.length > 1),
    ]);
  }

  axes(across, up, x, y) {
    const unsigned = up.map(({ value, text }) => ({ value, text: text.replace("−", "") }));
    return plotAxes(PLOT, PLOT.bottom + 26, { ticks: across, at: x, title: "Orbital energy (eV)" },
      { ticks: unsigned, at: y, title: "Density of states (levels per eV)" });
  }

  notes(from, to, x, hasSpins) {
    const { left, top, bottom } = PLOT, at = x(this.highest);
    const spins = hasSpins ? [writing(left + 14, top + 14, "α", { size: 15 }), writing(left + 14, bottom - 14, "β", { size: 15 })] : [];
    return this.highest < from || this.highest > to ? spins : [
      ...spins, stroke(at, top, at, bottom, { stroke: FAINT_INK, "stroke-dasharray": "4 4" }),
      writing(at + 5, top + 12, "HOMO", { size: 11, anchor: "start", fill: FAINT_INK })];
  }

  legend() {
    const LETTER = 8;
    let x = PLOT.left;
    return this.series.flatMap(({ name, colour }) => {
      const entry = [stroke(x, 20, x + 20, 20, { stroke: colour, "stroke-width": 2 }),
        writing(x + 26, 20, formulaSpans(name, 13), { size: 13, anchor: "start" })];
      x += 44 + LETTER * name.length;
      return entry;
    });
  }

  /** The levels themselves, dark if occupied. Those that the page holds can be clicked. */
  sticks(from, to, x) {
    const hasSpins = this.states.some(({ side }) => side < 0), length = hasSpins ? 8 : 16;
    return this.states.filter(({ volts }) => volts > from && volts < to).flatMap(({ volts, energy, spin, side, occupation }) => {
      const y = PLOT.bottom + (side < 0 ? 14 : hasSpins ? 4 : 5);
      const stick = stroke(x(volts), y, x(volts), y + length, { stroke: occupation >= 0.5 ? INK : "#aaaaaa" });
      const orbital = this.canonical.find(own => own.spin === spin && Math.abs(own.energy - energy) < 1e-6 && !this.marks.has(own));
      return orbital ? [stick, this.target(orbital, { x: x(volts) - 3, y, width: 6, height: length }, orbital.name)] : [stick];
    });
  }
}

/** The total, and the parts that have most states. Any beyond the colours count together. */
function seriesOf(names, states) {
  const sum = set => total(states.map(({ weights }) => weights[set])), largest = [...names.keys()].sort((a, b) => sum(b) - sum(a));
  const own = names.length <= FIGURE_COLOURS.length ? [...names.keys()] : largest.slice(0, FIGURE_COLOURS.length - 1);
  const groups = own.map(set => ({ name: names[set], sets: [set] }));
  if (own.length < names.length) groups.push({ name: "others", sets: largest.slice(own.length) });
  return [
    { name: "total", colour: INK, isTotal: true, weightOf: () => 1 },
    ...groups.map(({ name, sets }, i) =>
      ({ name, colour: FIGURE_COLOURS[i], weightOf: ({ weights }) => total(sets.map(set => weights[set])) })),
  ];
}
