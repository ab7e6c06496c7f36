// The Lewis structure in words, and its donor-acceptor interactions.

const UNBROKEN_HYPHEN = "\u2011";

class DonorPanel extends ChoicePanel {
  constructor({ structure, lewis }, onChoose) {
    super();
    const { strong, weak, hasEnergies } = structure, share = `${fixed(100 * structure.valenceShare, 1)} % of the valence electrons`;
    Object.assign(this, { lewis, onChoose });
    const remark = structure.adequate ? `This Lewis structure holds ${share}.` : `No single structure serves. The best holds ${share}.`;
    byId("donors").append(
      html("p", { class: "remark" }, remark),
      html("dl", {}, ...definitions(structure.formula.map(({ name, value }) => ({ name, value: value.replaceAll("-", UNBROKEN_HYPHEN) })))),
      this.listing(["Too strong for second order", "electrons"], strong, ({ charge }) => fixed(charge, 2)),
      hasEnergies
        ? this.listing(["Donor → acceptor", "kcal/mol"], weak, ({ kcal }) => fixed(kcal, 1))
        : this.listing(["Donor → acceptor", "electrons"], weak, ({ charge }) => fixed(charge, 3)));
  }

  listing(headings, interactions, figure) {
    // An atom's lone pairs and vacancies are told apart by their hybrids.
    const short = orbital => orbital.name.replace("lone pair", "n") + (orbital.hybrid ? ` (${orbital.hybrid})` : "");
    const name = ({ donor, acceptor }) =>
      `${SPIN_SIGNS[this.lewis[donor].spin]} ${short(this.lewis[donor])} → ${short(this.lewis[acceptor])}`.trim();
    return this.table(headings, interactions, interaction => [name(interaction), figure(interaction)], this.onChoose);
  }
}
