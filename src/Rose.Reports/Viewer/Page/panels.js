// The parts of the page that are only text: the heading, the charges and the details.

const hasSpin = data => data.fragments.some(fragment => Math.abs(fragment.spin) > 1e-4);

const fileName = data => data.input.path.split(/[\\/]/).at(-1);

function fillHeader(data) {
  const { kind, electrons, charge } = data.input, parts = formula(data.atoms), size = Math.abs(charge);
  const ion = size < 0.05 ? "" : (Math.abs(size - 1) < 0.05 ? "" : fixed(size, decimalsFor(size))) + (charge > 0 ? "+" : "−");
  byId("formula").append(...parts.flatMap(([symbol, count]) => [symbol, html("sub", {}, count > 1 ? count : "")]), html("sup", {}, ion));
  byId("summary").textContent = [
    fileName(data), kind === "kramers" ? "Kramers pairs" : kind, `${data.density.name} density`,
    counted(Number(electrons.toFixed(2)), "electron") + (data.crystal ? " a cell" : ""), `reference: ${data.reference}`,
  ].join(" · ");
  document.title = `${parts.map(([symbol, count]) => symbol + (count > 1 ? count : "")).join("")} · ${fileName(data)} · Rose`;
}

/** Returns a function that opens a panel. */
function fillPanels(data) {
  const showPanel = tabs(byId("panels"), chosen => {
    [...byId("panels").children].forEach(({ value }) => byId(value).hidden = value !== chosen);
    document.body.classList.toggle("wide-panel", byId(chosen).classList.contains("figure"));
  });
  Object.assign(byId("warning-count"), { hidden: data.warnings.length === 0, textContent: counted(data.warnings.length, "warning") });
  byId("warning-count").addEventListener("click", () => showPanel("details"));
  byId("warnings").append(...data.warnings.map(warning => html("li", {}, warning)));
  byId("settings").append(...definitions(data.details));
  fillCharges(data);
  return showPanel;
}

function fillCharges(data) {
  const { fragments, parts, bonds, rings, atoms } = data;
  const spin = cell => hasSpin(data) ? [cell] : [], unpaired = cell => fragments[0].unpaired === null ? [] : [cell];
  const state = ({ oxidation, doubt }) => html("span", doubt ? { title: `Doubtful: decided by ${doubt}` } : {},
    signed(oxidation, decimalsFor(oxidation)) + (doubt ? "?" : ""));
  byId("charges").append(
    table(["Fragment", "Charge", ...spin("Spin"), ...unpaired("Unpaired"), "Oxidation"], fragments.map(fragment => [
      fragment.name, signed(fragment.charge, 3), ...spin(signed(fragment.spin, 3)), ...unpaired(fixed(fragment.unpaired, 2)),
      state(fragment)])),
    table(["Part", "Charge", ...spin("Spin"), "Oxidation"], parts.map(part => [
      part.name, signed(part.charge, 3), ...spin(signed(part.spin, 3)), state(part)])),
    fragments[0].spin === null ? html("p", { class: "remark" }, "The spins are unknown: the file has no spin density.") : "",
    table(["Bond", "Wiberg order"], (data.crystal ? [] : bonds).map(bond => [
      bond.fragments.map(fragment => fragments[fragment].name).join("–"), fixed(bond.order, 2)])),
    table(["Ring", "Ring index"], rings.map(ring => [ring.atoms.map(atom => atomName(atoms, atom)).join("–"), fixed(ring.index, 4)])));
}

const definitions = entries => entries.flatMap(({ name, value }) => [html("dt", {}, name), html("dd", {}, value)]);

function table(headings, rows) {
  const row = (tag, cells) => html("tr", {}, ...cells.map(cell => html(tag, {}, cell)));
  return rows.length === 0 ? "" :
    html("table", {}, html("thead", {}, row("th", headings)), html("tbody", {}, ...rows.map(cells => row("td", cells))));
}
