// A panel of tables in which each row shows something in the view.

class ChoicePanel {
  constructor() {
    Object.assign(this, { rows: new Map(), actions: new Map(), current: null });
  }

  /** @param cells Gives a choice's texts, of which the first names it. */
  table(headings, choices, cells, onChoose) {
    const made = table(headings, choices.map(cells));
    choices.forEach((choice, i) => {
      const row = made.tBodies[0].rows[i];
      row.title = row.cells[0].textContent;
      row.addEventListener("click", () => onChoose(choice));
      this.rows.set(choice, row);
      this.actions.set(choice, onChoose);
    });
    return made;
  }

  mark(choice) {
    this.rows.get(this.current)?.removeAttribute("aria-current");
    this.current = choice;
    this.rows.get(choice)?.setAttribute("aria-current", "true");
  }

  step(by) {
    const choices = [...this.rows.keys()], next = choices[choices.indexOf(this.current) + by];
    if (!next) return;
    this.actions.get(next)(next);
    this.rows.get(next).scrollIntoView({ block: "nearest" });
  }
}
