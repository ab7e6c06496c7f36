// The three lines above the view that say what is shown.

const SPACE_NAMES = {
  occupied: "Occupied", active: "Active", virtual: "Valence virtual", intrinsic: "Intrinsic", filled: "Filled Lewis", empty: "Empty Lewis",
  canonical: "Canonical", fragment: "Fragment", between: "Interacting", nocv: "NOCV",
};

function fillCaption(name, facts, parts) {
  byId("name").textContent = name;
  byId("facts").textContent = facts.filter(fact => fact).join(" · ");
  byId("weights").replaceChildren(...parts.map(part => html("span", {}, ...part)));
}

const swatch = colour => html("i", { style: `background: ${cssColour(colour)}` });

function captionOrbital(data, orbital) {
  const MOST_SHARES = 6, { space, spin, number, energy, occupation, spread, debye, outside } = orbital;
  const noun = { kramers: "Kramers pair", spinor: "spinor" }[data.input.kind] ?? "orbital";
  const isWhole = data.density.kind === "scf" && ["occupied", "virtual"].includes(space);
  fillCaption(orbital.name, [
    `${orbital.unpaired ? "Unpaired" : SPACE_NAMES[space]} ${SPIN_SIGNS[spin]} ${noun} ${space === "fragment" ? "" : number}`,
    energy !== null ? `${fixed(energy, 4)} hartree (${fixed(energy * EV_PER_HARTREE, 2)} eV)`
      : data.density.kind !== "correlated" && space !== "nocv" && "energy unknown",
    !isWhole && `${space === "intrinsic" ? "population" : "occupation"} ${fixed(occupation, 3)}`,
    outside >= 0.005 && `${fixed(100 * outside, 0)} % outside the intrinsic orbitals`,
    spread && `spread ${fixed(spread * ANGSTROM_PER_BOHR, 2)} Å`,
    debye >= 0.005 && `dipole ${fixed(debye, 2)} D`,
  ], orbital.shares.slice(0, MOST_SHARES).map(({ name, weight }) => [name + " ", html("b", {}, `${fixed(100 * weight, 1)} %`)]));
}

const layerName = ({ subject }) => subject.name + (SPIN_SIGNS[subject.spin] && ` (${SPIN_SIGNS[subject.spin]})`);

const layerKey = layer =>
  [...layer.colours.map(swatch), `${layerName(layer)}, occupation `, html("b", {}, fixed(layer.subject.occupation, 3))];

/** Two orbitals, with the interaction between them if one was chosen. */
function captionPair(layers, interaction) {
  const facts = !interaction ? ["Two orbitals overlaid"] : [
    interaction.kind ? `Too strong for perturbation theory: ${interaction.kind}` : "Donor and acceptor",
    interaction.kcal !== null && `${fixed(interaction.kcal, 1)} kcal/mol`,
    Number.isFinite(interaction.twoLevelKcal) && `two-level energy ${fixed(interaction.twoLevelKcal, 1)} kcal/mol`,
    `${fixed(interaction.charge, 3)} electrons moved`,
  ];
  fillCaption(layers.map(layerName).join(interaction ? " → " : " + "), facts, layers.map(layerKey));
}

function captionBetween(layers, { name, order, donor }) {
  const names = layers.map(layerName);
  const title = donor === null ? names.join(" – ") : `${names[donor]} → ${names[1 - donor]}`;
  fillCaption(`${name}, ${title}`, [`Interacting pair ${layers[0].subject.number}`, `bond order ${fixed(order, 3)}`], layers.map(layerKey));
}

function captionDeformation({ subject: { number, spin }, colours }, { value, flows }) {
  fillCaption(`Deformation density ${number} ${SPIN_SIGNS[spin]}`.trim(),
    [`NOCV ±${fixed(value, 3)}`, `from ${flows[0]}`, `to ${flows[1]}`],
    colours.map((colour, sign) => [swatch(colour), sign ? "electrons leave" : "electrons gather"]));
}

function captionSpinDensity(data, { colours }) {
  const MOST_SHARES = 5, largest = data.fragments.filter(({ spin }) => Math.abs(spin) >= 0.005);
  largest.sort((a, b) => Math.abs(b.spin) - Math.abs(a.spin));
  fillCaption("Spin density", [`α less β electrons of the ${data.density.name} density`], [
    ...colours.map((colour, sign) => [swatch(colour), sign ? "β excess" : "α excess"]),
    ...largest.slice(0, MOST_SHARES).map(({ name, spin }) => [name + " ", html("b", {}, signed(spin, 2))]),
  ]);
}
