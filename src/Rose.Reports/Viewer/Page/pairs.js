// The pairs of orbitals through which two sets of atoms bond, and the natural orbitals for chemical valence.

class PairPanel extends ChoicePanel {
  /** @param show Has a function each for a pair, a deformation density and one orbital. */
  constructor({ between, nocv }, show) {
    super();
    for (const { names, atoms, order, pairs } of between) {
      pairs.forEach(pair => pair.name = greek(pair.label));
      const cells = ({ name, donor, order, orbitals: [{ spin }] }) =>
        [`${SPIN_SIGNS[spin]} ${name} ${donor === null ? "" : donor ? "←" : "→"}`.trim(), fixed(order, 3)];
      byId("pairs").append(
        html("h3", {}, `${subscripted(names[0])} (${atoms}) and ${subscripted(names[1])}`),
        this.table(["Pair", `Order ${fixed(order, 3)}`], pairs, cells, show.pair));
    }
    if (nocv.length > 0) this.addNocvs(nocv, show);
  }

  addNocvs(nocv, show) {
    const button = (orbital, sign) => {
      const made = html("button", { title: `Show the orbital of the ${sign === "+" ? "positive" : "negative"} value` }, `ψ${sign}`);
      orbital.name = `NOCV ψ${sign}${orbital.number}`;
      made.addEventListener("click", event => (event.stopPropagation(), show.orbital(orbital, event)));
      return made;
    };
    const cells = ({ value, ends, orbitals: [loss, gain] }) => [
      `${SPIN_SIGNS[gain.spin]} ${ends.map(subscripted).join(" → ")}`.trim(), fixed(value, 3),
      html("span", {}, button(loss, "−"), button(gain, "+"))];
    byId("pairs").append(
      html("h3", {}, "Natural orbitals for chemical valence"),
      this.table(["Deformation density", "Value", ""], nocv, cells, show.deformation));
  }
}

/** A NOCV pair's deformation density, as a layer's subject. */
function deformationOf({ value, orbitals: [loss, gain] }) {
  const terms = [{ weight: value, coefficients: gain.coefficients }, { weight: -value, coefficients: loss.coefficients }];
  const { number, spin } = gain, atoms = [...gain.atoms, ...loss.atoms];
  return { kind: "deformation", set: "nocv", label: "deformation", terms, number, spin, atoms };
}
