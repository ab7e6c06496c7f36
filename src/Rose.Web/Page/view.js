// What the page shows. Whatever comes from a file is set as text, and the viewer runs in a frame that cannot reach the page.

const byId = id => document.getElementById(id);

const FORMAT_NAMES = {
  table: "This table (text)", html: "The viewer (HTML)", molden: "Molden orbitals", fchk: "Gaussian fchk", cube: "Cube files",
  csv: "CSV tables", json: "JSON", npy: "NumPy matrices", pyscf: "PySCF checkpoint", dirac: "DIRAC checkpoint", trexio: "TREXIO",
  orca: "ORCA start", turbomole: "Turbomole start", openmolcas: "OpenMolcas start", nwchem: "NWChem start", psi4: "Psi4 start",
  gamess: "GAMESS start", generic: "Generic HDF5", original: "The original ROSE's files",
};

// A frame would swallow a file that is dropped on it, so it tells the page, which then lets drags pass through.
const REPORT_DRAGS = `<script>addEventListener("dragenter", () => parent.postMessage("dragging", "*"))<\/script>`;

let clock = null;

function showFormats(formats) {
  const ordered = new Set([...Object.keys(FORMAT_NAMES), ...formats]);
  const offered = [...ordered].filter(format => format === "table" || formats.includes(format));
  byId("format").replaceChildren(...offered.map(format => new Option(FORMAT_NAMES[format] ?? format, format)));
}

function showPaths(paths) {
  byId("path").replaceChildren(...paths.map(path => new Option(path === "." ? "all these files" : path, path)));
  byId("chosen").hidden = paths.length === 0;
  document.body.classList.toggle("empty", paths.length === 0);
}

function showList(id, messages) {
  byId(id).replaceChildren(...messages.map(message => Object.assign(document.createElement("li"), { textContent: message })));
}

function showError(message) {
  byId("error").textContent = message;
  byId("error").hidden = !message;
}

function showStage(stage) {
  byId("stage").textContent = stage;
}

function showBusy(isBusy) {
  const start = performance.now();
  clearInterval(clock);
  byId("clock").textContent = "";
  if (isBusy) clock = setInterval(() => { byId("clock").textContent = `${Math.round((performance.now() - start) / 1000)} s`; }, 1000);
  byId("progress").hidden = !isBusy;
  byId("download").disabled = isBusy;
  document.body.ariaBusy = isBusy;
}

function showTable(table) {
  byId("table").textContent = table;
  byId("result").hidden = !table;
  byId("viewer").replaceChildren();
  showList("file-notes", []);
}

function showTab(isViewer) {
  byId("show-table").ariaPressed = !isViewer;
  byId("show-viewer").ariaPressed = isViewer;
  byId("table").hidden = isViewer;
  byId("viewer").hidden = !isViewer;
}

function showViewer(html) {
  const frame = document.createElement("iframe");
  frame.title = "The orbitals in 3D";
  frame.sandbox = "allow-scripts allow-downloads";
  frame.srcdoc = html + REPORT_DRAGS;
  byId("viewer").replaceChildren(frame);
}

function save(blob, name) {
  const KEPT_MILLISECONDS = 60000;
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MILLISECONDS);
}
