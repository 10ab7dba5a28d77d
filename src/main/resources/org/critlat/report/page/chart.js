// Brings a family's page to life: the plot, and the shape, packing and numbers of the point that is pointed at.

const chart = document.getElementById("chart");
const part = (selector) => chart.querySelector(selector);
const { frame, points } = JSON.parse(part("script").textContent);
const isMap = frame.axes.length === 2;
const sheet = part(".sheet");
for (const point of points) point.value = Number(point.density);

const SPREAD = 0.3;
const NOTHING = { radius: () => 1, paint() {} };

const pose = { rotation: lookFrom([1, 0.5, 0.5], [0, 0, 1]), viewers: [] };
const [shapeViewer, packingViewer] = [".shape", ".packing"].map((name) => new Viewer(part(name), NOTHING, pose));
let plot;
let cursor;
let chosen = best(points, (point) => point.value);
let isHeld = false;

async function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  const data = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
  return { ...data, polytope: solidOf(data.polytope), difference: solidOf(data.difference) };
}

function shapePicture({ polytope }) {
  return {
    radius: () => 1.1 * polytope.radius,
    paint(context, camera) {
      const outline = trace(new Path2D(), silhouette(camera, polytope));
      paintSolid(context, camera, sketch(camera, polytope.facets), outline, GOLD);
    },
  };
}

/** The view is chosen once, so that the shape is seen to change and not to turn. */
async function show(point) {
  chosen = point;
  const [cx, cy] = plot.place(point);
  cursor.setAttribute("transform", `translate(${cx} ${cy})`);
  part(".where").textContent = point.label;
  part(".badge").textContent = point.badge;
  part(".badge").className = `badge ${point.tone}`;
  part(".headline").textContent = point.form === "1" ? "1" : point.density;
  part(".form").textContent = point.form === "1" ? "" : (point.form ?? "");
  part(".counts").textContent = point.contacts ? `${point.contacts} contacts` : "";
  part(".pictures").hidden = !point.scene;
  if (!point.scene) return;
  const scene = await unpack(point.scene);
  if (chosen !== point) return;
  const open = scene.touching.length > CROWD;
  part(".exploded").textContent = explodedCaption({ spread: SPREAD, open });
  if (!pose.home) pose.rotation = pose.home = clearestView(scene);
  shapeViewer.picture = shapePicture(scene);
  packingViewer.picture = packingPicture(scene, { spread: SPREAD, open });
  pose.viewers.forEach((viewer) => viewer.refresh());
}

const plotted = () => (isMap ? mapPlot : frame.pieces.length ? formulaPlot : sweepPlot)(frame, points, part("select").value);

function redraw() {
  plot = plotted();
  for (const point of points) point.place = plot.place(point);
  cursor = draw(plot.svg, "g", { fill: "none" });
  draw(cursor, "circle", { r: 7, stroke: "#fff", "stroke-width": 4 });
  draw(cursor, "circle", { r: 7, stroke: PEN, "stroke-width": 2 });
  sheet.replaceChildren(plot.svg);
  show(chosen);
}

/** On a curve only the parameter counts, not the height. */
function pointAt(event) {
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(plot.svg.getScreenCTM().inverse());
  const nearest = best(points, ({ place }) => -((place[0] - x) ** 2) - (isMap ? (place[1] - y) ** 2 : 0));
  if (nearest !== chosen) show(nearest);
}

/** To the nearest point along an axis, keeping the other parameter. */
function move(axis, direction) {
  const ahead = (point) => direction * (point.at[axis] - chosen.at[axis]);
  const line = points.filter((point) => ahead(point) > 0 && point.at[1 - axis] === chosen.at[1 - axis]);
  if (line.length) show(best(line, (point) => -ahead(point)));
}

sheet.addEventListener("pointermove", (event) => isHeld || pointAt(event));
sheet.addEventListener("click", (event) => {
  isHeld = !isHeld;
  pointAt(event);
});
sheet.addEventListener("keydown", (event) => {
  const step = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowDown: [1, -1], ArrowUp: [1, 1] }[event.key];
  if (!step || step[0] >= frame.axes.length) return;
  event.preventDefault();
  move(...step);
});
part(".colouring").hidden = !isMap;
part("select").addEventListener("change", redraw);
part(".save").addEventListener("click", () => {
  const text = new XMLSerializer().serializeToString(plotted().svg);
  const href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
  Object.assign(document.createElement("a"), { download: "density.svg", href }).click();
});
redraw();
