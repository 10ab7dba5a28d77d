// A family's plot as SVG that stands alone: a curve for one parameter, a map for two. A plot is { svg, place }, where
// place gives a point's position on it.

const SVG = "http://www.w3.org/2000/svg";
const WIDTH = 760;
const LEFT = 70;
const PEN = "#1c2733";

/** From dark to light, so that it keeps its order in grey. */
const RAMP = [[48, 18, 84], [58, 82, 142], [33, 145, 140], [108, 200, 92], [252, 230, 48]];
const RAMP_STEPS = 96;

/** Told apart with any common colour blindness. */
const HUES = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442", "#777777"];

const fine = (x) => Math.round(100 * x) / 100;
const extent = (items, value) => [-greatest(items, (item) => -value(item)), greatest(items, value)];
const linear = ([lo, hi], [from, to]) => (x) => fine(from + ((x - lo) / (hi - lo)) * (to - from));
const ordered = ({ from, to }) => [Math.min(from, to), Math.max(from, to)];
const stepOf = ({ from, to, count }) => Math.abs(to - from) / (count - 1);

function draw(parent, tag, attributes, text = "") {
  const element = parent.appendChild(document.createElementNS(SVG, tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return element;
}

function sheetOf(height) {
  const svg = draw(document.createDocumentFragment(), "svg", {
    viewBox: `0 0 ${WIDTH} ${height}`, width: WIDTH, height, fill: PEN, "font-family": "sans-serif", "font-size": 13,
  });
  draw(svg, "rect", { width: WIDTH, height, fill: "#fff" });
  return svg;
}

/** Round numbers in a range, with their labels. */
function ticks([lo, hi]) {
  const power = 10 ** Math.floor(Math.log10((hi - lo) / 8));
  const step = [1, 2, 5, 10].map((k) => k * power).find((size) => (hi - lo) / size < 10.5);
  const first = Math.ceil(lo / step - 1e-9);
  const count = Math.min(12, Math.floor(hi / step + 1e-9) - first + 1) || 0;
  return Array.from({ length: count }, (_, k) => Number(((first + k) * step).toPrecision(12)));
}

/** The densities' range, widened if they are all alike. */
function densityRange(points, margin) {
  const [lo, hi] = extent(points, (point) => point.value);
  const room = hi - lo < 1e-8 ? 0.01 : margin * (hi - lo);
  return [lo - room, hi + room];
}

function drawAxes(svg, box, ranges, names) {
  const [x, y] = [linear(ranges[0], [box.left, box.right]), linear(ranges[1], [box.bottom, box.top])];
  let marks = `M${box.left} ${box.top}H${box.right}V${box.bottom}H${box.left}Z`;
  for (const value of ticks(ranges[0])) {
    marks += `M${x(value)} ${box.bottom}v5`;
    draw(svg, "text", { x: x(value), y: box.bottom + 20, "text-anchor": "middle" }, value);
  }
  for (const value of ticks(ranges[1])) {
    marks += `M${box.left} ${y(value)}h-5`;
    draw(svg, "text", { x: box.left - 8, y: y(value) + 4, "text-anchor": "end" }, value);
  }
  draw(svg, "path", { d: marks, fill: "none", stroke: PEN });
  const title = { "text-anchor": "middle", "font-size": 15, "font-style": "italic" };
  draw(svg, "text", { ...title, x: (box.left + box.right) / 2, y: box.bottom + 42 }, names[0]);
  draw(svg, "text", { ...title, transform: `translate(16 ${(box.top + box.bottom) / 2}) rotate(-90)` }, names[1]);
}

/** One path for each colour, so that 10,000 points are a hundred elements. */
function drawGroups(svg, items, colour, outline, attributes) {
  const paths = new Map();
  for (const item of items) paths.set(colour(item), (paths.get(colour(item)) ?? "") + outline(item));
  for (const [shade, d] of paths) draw(svg, "path", { d, ...attributes(shade) });
}

/** Colours for the numbers of contacts, with a key whose kth entry stands at at(k). */
function contactColours(svg, points, at) {
  const counts = [...new Set(points.map((point) => point.contacts))].sort((a, b) => a - b);
  const colour = ({ contacts }) => HUES[counts.indexOf(contacts) % HUES.length];
  counts.forEach((contacts, k) => {
    const [x, y] = at(k);
    draw(svg, "rect", { x, y, width: 12, height: 12, fill: colour({ contacts }) });
    draw(svg, "text", { x: x + 17, y: y + 11, class: "key" }, `${contacts} contacts`);
  });
  return colour;
}

function densityColours(svg, points, box) {
  const range = densityRange(points, 0);
  const shade = (step) => {
    const place = ((step + 0.5) / RAMP_STEPS) * (RAMP.length - 1);
    return `rgb(${mix(RAMP[Math.floor(place)], RAMP[Math.ceil(place)], place % 1).map(Math.round)})`;
  };
  const height = (box.bottom - box.top) / RAMP_STEPS;
  for (let step = 0; step < RAMP_STEPS; step++) {
    const y = fine(box.bottom - (step + 1) * height);
    draw(svg, "rect", { x: box.right + 20, y, width: 16, height: height + 0.5, fill: shade(step) });
  }
  const y = linear(range, [box.bottom, box.top]);
  for (const value of ticks(range)) draw(svg, "text", { x: box.right + 42, y: y(value) + 4 }, value);
  const steps = linear(range, [0, RAMP_STEPS]);
  return (point) => shade(Math.min(RAMP_STEPS - 1, Math.floor(steps(point.value))));
}

function mapPlot({ axes }, points, colouring) {
  const svg = sheetOf(620);
  const box = { left: LEFT, right: LEFT + 550, top: 16, bottom: 566 };
  const ranges = axes.map((axis) => ordered(axis).map((end, side) => end + (side - 0.5) * stepOf(axis)));
  const [x, y] = [linear(ranges[0], [box.left, box.right]), linear(ranges[1], [box.bottom, box.top])];
  const [width, height] = axes.map((axis) => fine(550 / axis.count + 0.3));
  const place = ({ at }) => [x(at[0]), y(at[1])];
  const colour = colouring === "contacts"
    ? contactColours(svg, points, (k) => [box.right + 20, box.top + 22 * k])
    : densityColours(svg, points, box);
  const cell = (point) => {
    const [across, down] = place(point);
    return `M${fine(across - width / 2)} ${fine(down - height / 2)}h${width}v${height}h${-width}z`;
  };
  drawGroups(svg, points, colour, cell, (fill) => ({ fill, class: "cells", "shape-rendering": "crispEdges" }));
  drawAxes(svg, box, ranges, axes.map((axis) => axis.name));
  return { svg, place };
}

/** Without a formula, all that is known of the pieces is roughly where the contacts change. */
function contactPieces(points, [lo, hi]) {
  const changes = points.slice(1).flatMap((point, k) =>
    (point.contacts === points[k].contacts ? [] : [(point.at[0] + points[k].at[0]) / 2]));
  return [...changes, hi].map((to, k) => ({ from: k ? changes[k - 1] : lo, to, end: "" }));
}

function drawPieces(svg, box, x, pieces, isExact) {
  let taken = -Infinity;
  pieces.forEach(({ from, to, end }, k) => {
    const [left, right] = [x(from), x(to)];
    const band = { x: left, y: box.top, width: fine(right - left), height: box.bottom - box.top };
    if (k % 2) draw(svg, "rect", { ...band, fill: "#eef1f5" });
    if (isExact && right - left > 14) {
      draw(svg, "text", { x: (left + right) / 2, y: box.bottom - 8, "text-anchor": "middle", fill: "#586675" }, k + 1);
    }
    if (k === pieces.length - 1) return;
    // Labels of ends that are close together lean to the right.
    taken = Math.max(right, taken + 13);
    const leader = isExact ? `L${taken} ${box.top - 8}` : "";
    const line = { class: "end", fill: "none", stroke: "#8794a3", "stroke-dasharray": isExact ? "none" : "4 4" };
    draw(svg, "path", { ...line, d: `M${right} ${box.bottom}V${box.top}${leader}` });
    draw(svg, "text", { transform: `translate(${taken + 4} ${box.top - 11}) rotate(-90)`, "font-size": 12 }, end);
  });
}

function curvePlot({ axes: [axis], pieces }, points) {
  const isExact = pieces.length > 0;
  const box = { left: LEFT, right: WIDTH - 20, top: isExact ? 72 : 16, bottom: 440 };
  const svg = sheetOf(520);
  const ranges = [ordered(axis), densityRange(points, 0.08)];
  const [x, y] = [linear(ranges[0], [box.left, box.right]), linear(ranges[1], [box.bottom, box.top])];
  const place = (point) => [x(point.at[0]), y(point.value)];
  drawPieces(svg, box, x, isExact ? pieces : contactPieces(points, ranges[0]), isExact);
  const colour = contactColours(svg, points, (k) => [box.left + 104 * k, 498]);

  // Each point draws half the way to its neighbours, unless a value without a result lies between.
  const gaps = points.slice(1).map((point, k) => point.at[0] - points[k].at[0]).sort((a, b) => a - b);
  const widest = (isExact ? 3 : 1.5) * gaps[Math.floor((gaps.length - 1) / 2)];
  const halfway = (point, other) => {
    const isJoined = other && Math.abs(other.at[0] - point.at[0]) <= widest;
    return place(point).map((own, i) => (isJoined ? fine((own + place(other)[i]) / 2) : own));
  };
  drawGroups(
    svg,
    [...points.keys()],
    (k) => colour(points[k]),
    (k) => `M${halfway(points[k], points[k - 1])}L${place(points[k])}L${halfway(points[k], points[k + 1])}`,
    (stroke) => ({ stroke, class: "curve", fill: "none", "stroke-width": 2.5, "stroke-linecap": "round" }));
  const dotted = isExact ? points.filter((point) => point.status === "optimal") : points.length > 120 ? [] : points;
  for (const point of dotted) {
    const [cx, cy] = place(point);
    draw(svg, "circle", { cx, cy, r: 3, fill: isExact ? PEN : colour(point), class: "dot" });
  }
  if (isExact) draw(svg, "text", { x: box.right, y: 509, "text-anchor": "end" }, "● proved");
  drawAxes(svg, box, ranges, [axis.name, "density"]);
  return { svg, place };
}
