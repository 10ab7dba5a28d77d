// A family's plot as SVG that stands alone: a curve for one parameter, a map for two. A plot is { svg, place }, where
// place gives a point's position on it.

const SVG = "http://www.w3.org/2000/svg";
const WIDTH = 760;
const LEFT = 88;
const PEN = "#1c2733";

/** From dark to light, so that it keeps its order in grey. */
const RAMP = [[48, 18, 84], [58, 82, 142], [33, 145, 140], [108, 200, 92], [252, 230, 48]];
const RAMP_STEPS = 96;

/**
 * A count of contacts has the same colour in every plot. The usual counts are told apart with any common colour
 * blindness. Fewer than 12 are rare, and come from bounds or from a search that was cut short.
 */
const HUES = {
  12: "#0072b2", 14: "#e69f00", 16: "#009e73", 18: "#cc79a7", 20: "#56b4e9", 22: "#d55e00", 24: "#b8ae1c", 26: "#222222",
  10: "#6a3d9a", 8: "#8c5a2b", 6: "#b3a2d6", 4: "#c9b08f", 2: "#7f9c8d",
};
const NEUTRAL = "#8794a3";
const hueOf = ({ contacts }) => HUES[contacts] ?? NEUTRAL;

const DENSITY = "greatest lattice packing density";

const fine = (x) => Math.round(100 * x) / 100;
const extent = (items, value) => [-greatest(items, (item) => -value(item)), greatest(items, value)];
const linear = ([lo, hi], [from, to]) => (x) => fine(from + ((x - lo) / (hi - lo)) * (to - from));
const stepOf = ({ from, to, count }) => (to - from) / (count - 1);

function draw(parent, tag, attributes, text = "") {
  const element = parent.appendChild(document.createElementNS(SVG, tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return element;
}

function sheetOf(height) {
  const svg = draw(document.createDocumentFragment(), "svg", {
    viewBox: `0 0 ${WIDTH} ${height}`, width: WIDTH, height, fill: PEN, "font-family": "sans-serif", "font-size": 14,
  });
  draw(svg, "rect", { width: WIDTH, height, fill: "#fff" });
  return svg;
}

/** Round numbers in a range, each with its label. All labels have the same number of places. */
function ticks([lo, hi]) {
  const power = 10 ** Math.floor(Math.log10((hi - lo) / 8));
  const step = [1, 2, 5, 10].map((k) => k * power).find((size) => (hi - lo) / size < 10.5);
  const first = Math.ceil(lo / step - 1e-9);
  const count = Math.min(12, Math.floor(hi / step + 1e-9) - first + 1) || 0;
  const places = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  return Array.from({ length: count }, (_, k) => {
    const value = Number(((first + k) * step).toPrecision(12));
    return [value, (places > 12 ? String(value) : value.toFixed(places)).replace("-", "−")];
  });
}

/** The densities' range, widened if they are all alike. */
function densityRange(values, margin) {
  const [lo, hi] = extent(values, (value) => value);
  const room = hi - lo < 1e-8 ? 0.01 : margin * (hi - lo);
  return [lo - room, hi + room];
}

/** The name of a parameter is a symbol, and is set in italics. */
function drawTitle(svg, place, text) {
  const style = text === DENSITY ? "normal" : "italic";
  draw(svg, "text", { ...place, class: "title", "text-anchor": "middle", "font-size": 16, "font-style": style }, text);
}

const upright = (x, box) => ({ transform: `translate(${x} ${(box.top + box.bottom) / 2}) rotate(-90)` });

function drawAxes(svg, box, ranges, names) {
  const [x, y] = [linear(ranges[0], [box.left, box.right]), linear(ranges[1], [box.bottom, box.top])];
  let marks = `M${box.left} ${box.top}H${box.right}V${box.bottom}H${box.left}Z`;
  for (const [value, label] of ticks(ranges[0])) {
    marks += `M${x(value)} ${box.bottom}v5`;
    draw(svg, "text", { x: x(value), y: box.bottom + 21, "text-anchor": "middle" }, label);
  }
  for (const [value, label] of ticks(ranges[1])) {
    marks += `M${box.left} ${y(value)}h-5`;
    draw(svg, "text", { x: box.left - 8, y: y(value) + 5, "text-anchor": "end" }, label);
  }
  draw(svg, "path", { d: marks, fill: "none", stroke: PEN });
  drawTitle(svg, { x: (box.left + box.right) / 2, y: box.bottom + 43 }, names[0]);
  drawTitle(svg, upright(16, box), names[1]);
}

/** One path for each colour, so that 10,000 points are a hundred elements. */
function drawGroups(svg, items, colour, outline, attributes) {
  const paths = new Map();
  for (const item of items) paths.set(colour(item), (paths.get(colour(item)) ?? "") + outline(item));
  for (const [shade, d] of paths) draw(svg, "path", { d, ...attributes(shade) });
}

const square = (fill) => ["rect", { x: -6, y: -6, width: 12, height: 12, fill }];

/** An entry of a key is a label, and the tag and the attributes of its sign. */
function contactKey(items) {
  const counts = [...new Set(items.map((item) => item.contacts))].sort((a, b) => a - b);
  return counts.map((contacts) => [`${contacts} contacts`, ...square(hueOf({ contacts }))]);
}

function drawKey(svg, entries, places) {
  entries.forEach(([label, tag, attributes], k) => {
    const [x, y] = places[k];
    draw(svg, tag, { ...attributes, transform: `translate(${x + 6} ${y})` });
    draw(svg, "text", { x: x + 19, y: y + 5, class: "key" }, label);
  });
}

/** Places for the entries of a key, in as many lines as they need. */
function inLines(entries, box, top) {
  let [x, y] = [box.left, top];
  return entries.map(([label]) => {
    const width = 36 + 7.4 * label.length;
    if (x > box.left && x + width > WIDTH) [x, y] = [box.left, y + 22];
    x += width;
    return [fine(x - width), y];
  });
}

/** Draws the colour bar, and returns the colour of a point. */
function densityColours(svg, points, box) {
  const range = densityRange(points.map((point) => point.value), 0);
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
  let marks = `M${box.right + 20} ${box.top}h16V${box.bottom}h-16Z`;
  for (const [value, label] of ticks(range)) {
    marks += `M${box.right + 36} ${y(value)}h4`;
    draw(svg, "text", { x: box.right + 44, y: y(value) + 5 }, label);
  }
  draw(svg, "path", { d: marks, fill: "none", stroke: PEN });
  drawTitle(svg, upright(WIDTH - 10, box), DENSITY);
  const steps = linear(range, [0, RAMP_STEPS]);
  return (point) => shade(Math.min(RAMP_STEPS - 1, Math.floor(steps(point.value))));
}

function mapPlot({ axes }, points, colouring) {
  const side = 536;
  const svg = sheetOf(side + 72);
  const box = { left: LEFT, right: LEFT + side, top: 16, bottom: 16 + side };
  const ranges = axes.map((axis) => [axis.from - stepOf(axis) / 2, axis.to + stepOf(axis) / 2]);
  const [x, y] = [linear(ranges[0], [box.left, box.right]), linear(ranges[1], [box.bottom, box.top])];
  const [width, height] = axes.map((axis) => fine(side / axis.count + 0.3));
  const place = ({ at }) => [x(at[0]), y(at[1])];
  const colour = colouring === "contacts" ? hueOf : densityColours(svg, points, box);
  const key = colouring === "contacts" ? contactKey(points) : [];
  drawKey(svg, key, key.map((_, k) => [box.right + 20, box.top + 6 + 22 * k]));
  const cell = (point) => {
    const [across, down] = place(point);
    return `M${fine(across - width / 2)} ${fine(down - height / 2)}h${width}v${height}h${-width}z`;
  };
  drawGroups(svg, points, colour, cell, (fill) => ({ fill, class: "cells", "shape-rendering": "crispEdges" }));
  drawAxes(svg, box, ranges, axes.map((axis) => axis.name));
  return { svg, place };
}

/** The frame and the key of a curve. The function draws what is inside, given the box and the place of a pair of numbers. */
function curveSheet(axis, densities, top, key, drawInside) {
  const ranges = [[axis.from, axis.to], densityRange(densities, 0.06)];
  const left = Math.max(LEFT, ...ticks(ranges[1]).map(([, label]) => 42 + 9 * label.length));
  const box = { left, right: WIDTH - 20, top, bottom: 440 };
  const places = inLines(key, box, box.bottom + 66);
  const svg = sheetOf((places.at(-1)?.[1] ?? box.bottom + 40) + 16);
  const [x, y] = [linear(ranges[0], [box.left, box.right]), linear(ranges[1], [box.bottom, box.top])];
  const at = ([value, density]) => [x(value), y(density)];
  drawInside(svg, box, at);
  drawKey(svg, key, places);
  drawAxes(svg, box, ranges, [axis.name, DENSITY]);
  return { svg, place: (point) => at([point.at[0], point.value]) };
}

const LINE = { class: "curve", fill: "none", "stroke-width": 2.5, "stroke-linecap": "round", "stroke-linejoin": "round" };
const CHANGE = { fill: "none", stroke: NEUTRAL, "stroke-width": 1.5, "stroke-dasharray": "3 3" };
const BAND = { fill: "#c9d3de", stroke: "#c9d3de", "stroke-width": 2, "stroke-linejoin": "round" };
const PROOF = { r: 3.2, fill: "#fff", stroke: PEN, "stroke-width": 1.5 };

/** With more points than this, only those that no line shows get a dot. */
const MOST_DOTS = 120;

/** Nothing is known between the points of a sweep, so a line has a colour only if both its ends have those contacts. */
function sweepPlot({ axes: [axis] }, points) {
  const links = points.slice(1).map((to, k) => ({ from: points[k], to }))
    .filter(({ from, to }) => to.at[0] - from.at[0] < 1.5 * stepOf(axis));
  const steady = links.filter(({ from, to }) => from.contacts === to.contacts);
  const changing = links.filter(({ from, to }) => from.contacts !== to.contacts);
  const bounded = points.filter((point) => point.bounds);
  const key = contactKey(points);
  if (changing.length) key.push(["contacts change", "path", { ...CHANGE, d: "M-8 0H8" }]);
  if (bounded.length) key.push(["proved bounds at each value, joined", ...square(BAND.fill)]);
  const densities = points.flatMap((point) => point.bounds ?? [point.value]);
  return curveSheet(axis, densities, 16, key, (svg, box, at) => {
    const place = (point) => at([point.at[0], point.value]);
    const bar = (point) => point.bounds.map((bound) => at([point.at[0], bound]));
    const strips = links.filter(({ from, to }) => from.bounds && to.bounds).map(({ from, to }) => [...bar(from), ...bar(to).reverse()]);
    drawGroups(svg, [...bounded.map(bar), ...strips], () => "", (corners) => `M${corners.join("L")}Z`, () => ({ ...BAND, class: "band" }));
    const segment = ({ from, to }) => `M${place(from)}L${place(to)}`;
    drawGroups(svg, changing, () => "", segment, () => ({ ...CHANGE, class: "change" }));
    drawGroups(svg, steady, ({ from }) => hueOf(from), segment, (stroke) => ({ ...LINE, stroke }));
    const onLines = new Set(points.length > MOST_DOTS ? steady.flatMap(({ from, to }) => [from, to]) : []);
    for (const point of points.filter((candidate) => !onLines.has(candidate))) {
      const [cx, cy] = place(point);
      draw(svg, "circle", { cx, cy, r: 3.5, fill: hueOf(point), class: "dot" });
    }
  });
}

/** Shades and numbers the pieces, and labels their ends. */
function drawPieces(svg, box, x, pieces) {
  let taken = -Infinity;
  pieces.forEach(({ from, to, end }, k) => {
    const [left, right] = [x(from), x(to)];
    const band = { x: left, y: box.top, width: fine(right - left), height: box.bottom - box.top };
    if (k % 2) draw(svg, "rect", { ...band, fill: "#eef1f5" });
    if (right - left > 14) {
      draw(svg, "text", { x: (left + right) / 2, y: box.bottom - 6, "text-anchor": "middle", fill: "#586675" }, k + 1);
    }
    if (k === pieces.length - 1) return;
    // Labels of ends that are close together lean to the right.
    taken = Math.max(right, taken + 14);
    const d = `M${right} ${box.bottom}V${box.top}L${taken} ${box.top - 8}`;
    draw(svg, "path", { class: "end", fill: "none", stroke: NEUTRAL, d });
    draw(svg, "text", { transform: `translate(${taken + 4} ${box.top - 11}) rotate(-90)`, "font-size": 13 }, end);
  });
}

function formulaPlot({ axes: [axis], pieces }) {
  const drawn = pieces.filter((piece) => piece.curve.length);
  const proved = pieces.flatMap((piece) => piece.proved);
  const key = contactKey(drawn.filter((piece) => piece.contacts));
  if (proved.length) key.push(["proved optimal", "circle", PROOF]);
  const densities = [...drawn.flatMap((piece) => piece.curve), ...proved].map(([, density]) => density);
  return curveSheet(axis, densities, pieces.length > 1 ? 84 : 16, key, (svg, box, at) => {
    drawPieces(svg, box, (value) => at([value, 0])[0], pieces);
    drawGroups(svg, drawn, hueOf, ({ curve }) => `M${curve.map(at).join("L")}h0`, (stroke) => ({ ...LINE, stroke }));
    for (const [cx, cy] of proved.map(at)) draw(svg, "circle", { ...PROOF, cx, cy, class: "dot" });
  });
}
