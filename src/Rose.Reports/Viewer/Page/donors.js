// The Lewis structure in words, and its donor-acceptor interactions.

const UNBROKEN_HYPHEN = "\u2011";

class DonorPanel {
  constructor({ structure, lewis }, onChoose) {
    const { strong, weak, hasEnergies } = structure, share = `${fixed(100 * structure.valenceShare, 1)} % of the valence electrons`;
    Object.assign(this, { lewis, onChoose, interactions: [...strong, ...weak], rows: new Map() });
    const remark = structure.adequate ? `This Lewis structure holds ${share}.` : `No single structure serves. The best holds ${share}.`;
    byId("donors").append(
      html("p", { class: "remark" }, remark),
      html("dl", {}, ...definitions(structure.formula.map(({ name, value }) => ({ name, value: value.replaceAll("-", UNBROKEN_HYPHEN) })))),
      this.table(["Too strong for an energy", "electrons"], strong, ({ charge }) => fixed(charge, 2)),
      hasEnergies
        ? this.table(["Donor → acceptor", "kcal/mol"], weak, ({ kcal }) => fixed(kcal, 1))
        : this.table(["Donor → acceptor", "electrons"], weak, ({ charge }) => fixed(charge, 3)));
  }

  table(headings, interactions, figure) {
    // An atom's lone pairs and vacancies are told apart by their hybrids.
    const short = orbital => orbital.name.replace("lone pair", "n") + (orbital.hybrid ? ` (${orbital.hybrid})` : "");
    const name = ({ donor, acceptor }) =>
      `${SPIN_SIGNS[this.lewis[donor].spin]} ${short(this.lewis[donor])} → ${short(this.lewis[acceptor])}`.trim();
    const made = table(headings, interactions.map(interaction => [name(interaction), figure(interaction)]));
    interactions.forEach((interaction, i) => {
      const row = made.tBodies[0].rows[i];
      row.title = name(interaction);
      row.addEventListener("click", () => this.onChoose(interaction));
      this.rows.set(interaction, row);
    });
    return made;
  }

  mark(interaction) {
    this.rows.get(this.current)?.removeAttribute("aria-current");
    this.current = interaction;
    this.rows.get(interaction)?.setAttribute("aria-current", "true");
  }

  step(by) {
    const next = this.interactions[this.interactions.indexOf(this.current) + by];
    if (!next) return;
    this.onChoose(next);
    this.rows.get(next).scrollIntoView({ block: "nearest" });
  }
}
