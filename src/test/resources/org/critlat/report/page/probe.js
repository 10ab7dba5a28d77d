// Runs after a page's own script, uses the page as a reader would, and logs one line for each check.

addEventListener("error", (event) => console.log(`error: ${event.message}`));

const report = (name, holds) => console.log(`${holds ? "ok" : "failed"}: ${name}`);
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));
const pixelsOf = (canvas) => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
const looksGold = (r, g, b) => r > g && g > b && r - b > 35 && g > 0.6 * r;
const looksBlue = (r, g, b) => b - r > 25;
const looksRed = (r, g) => r > 2.5 * g;

async function settle() {
  for (let k = 0; k < 3; k++) await nextFrame();
}

/** The part of a canvas that is painted in some colours. */
function share(canvas, test) {
  const data = pixelsOf(canvas);
  let count = 0;
  for (let i = 0; i < data.length; i += 4) if (data[i + 3] > 100 && test(data[i], data[i + 1], data[i + 2])) count++;
  return (4 * count) / data.length;
}

async function slide(article, value) {
  const slider = article.querySelector(".spread");
  slider.value = value;
  slider.dispatchEvent(new Event("input", { bubbles: true }));
  await settle();
}

async function changes(canvas, action) {
  const before = canvas.toDataURL();
  action();
  await settle();
  return canvas.toDataURL() !== before;
}

function gesture(canvas, pointerType, starts, [x, y]) {
  const send = (type, pointerId, clientX, clientY) =>
    canvas.dispatchEvent(new PointerEvent(type, { pointerId, pointerType, clientX, clientY, bubbles: true }));
  starts.forEach((start, id) => send("pointerdown", id, ...start));
  send("pointermove", 0, x, y);
  starts.forEach((start, id) => send("pointerup", id, ...start));
}

/** How near the eye a ray enters a translate of a solid, or -Infinity if it misses. */
function entryDepth(solid, centre, through, eye) {
  let [far, near] = [-Infinity, Infinity];
  for (const { normal, level } of solid.facets) {
    const depth = (level - dot(normal, subtract(through, centre))) / dot(normal, eye);
    if (dot(normal, eye) > 0) near = Math.min(near, depth);
    else far = Math.max(far, depth);
  }
  return far < near ? near : -Infinity;
}

/**
 * Paints each body in a flat colour of its own, and casts rays: where a whole neighbourhood meets one body first, the
 * pixel has its colour. In some of these views the bodies hide each other in a cycle.
 */
function agreesWithRays(scene) {
  const size = 300;
  const picture = packingPicture(scene, { spread: 0, open: false });
  const centres = [ORIGIN, ...scene.touching.map((point) => point.at)];
  const scale = (0.49 * size) / picture.radius();
  const canvas = document.createElement("canvas");
  const painters = [paintSolid, paintShadow];
  paintShadow = () => {};
  paintSolid = (context, camera, drawing, outline) => {
    const { e, f } = context.getTransform();
    const miss = ([x, y]) => Math.hypot(x + size / 2 - e, y + size / 2 - f);
    context.fillStyle = css([best([...centres.keys()], (i) => -miss(project(camera, centres[i]))), 0, 0]);
    context.fill(outline);
  };
  let [agreed, disagreed] = [0, 0];
  for (let view = 1; view <= 30; view++) {
    const [right, up, eye] = turn(scene.home, view, 2.3 * view);
    render(canvas, size, size, picture, [right, up, eye], 1, 1);
    const data = pixelsOf(canvas);
    const firstHit = (x, y) => {
      const through = add(times(right, (x - size / 2) / scale), times(up, (size / 2 - y) / scale));
      const depths = centres.map((centre) => entryDepth(scene.polytope, centre, through, eye));
      return depths.some(Number.isFinite) ? depths.indexOf(Math.max(...depths)) : -1;
    };
    for (let x = 70; x < 230; x += 5) {
      for (let y = 70; y < 230; y += 5) {
        const i = 4 * (y * size + x);
        const hit = firstHit(x + 0.5, y + 0.5);
        if (hit === (data[i + 3] ? data[i] : -1)) agreed++;
        else if ([-1, 0, 1, 2].every((u) => [-1, 0, 1, 2].every((v) => firstHit(x + u, y + v) === hit))) disagreed++;
      }
    }
  }
  [paintSolid, paintShadow] = painters;
  return agreed > 25000 && disagreed === 0;
}

async function savedPicture(article) {
  let link;
  HTMLAnchorElement.prototype.click = function () {
    link = this;
  };
  article.querySelector(".save").click();
  const bytes = Uint8Array.from(atob(link.href.split(",")[1]), (c) => c.charCodeAt(0));
  const image = await createImageBitmap(new Blob([bytes]));
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext("2d").drawImage(image, 0, 0);
  return { name: link.download, canvas };
}

async function tryResult(article) {
  const [packing, difference] = article.querySelectorAll("canvas");
  const press = (key) => packing.dispatchEvent(new KeyboardEvent("keydown", { key }));
  const painted = () => share(packing, () => true);
  report("the packing is drawn", share(packing, looksGold) > 0.003 && share(packing, looksBlue) > 0.05);
  report("the selected facets are drawn", share(difference, looksGold) > 0.03);
  report("nearer bodies hide further ones", agreesWithRays(sceneOf(article)));
  await slide(article, 0);
  const [together, goldTogether] = [painted(), share(packing, looksGold)];
  await slide(article, 100);
  report("the slider bares the centre", painted() < together && share(packing, looksGold) > goldTogether);
  const caption = () => article.querySelector(".packing figcaption").textContent;
  report("the exploded view says so", caption().includes("2.6 times as far apart"));
  await slide(article, 0);
  article.querySelector("input.open").click();
  await settle();
  report("and the true one does not", !caption().includes("Exploded") && caption().includes("transparent"));
  report("cutting away bares the centre", share(packing, looksGold) > 2 * goldTogether);
  const start = packing.toDataURL();
  report("keys turn both views", await changes(difference, () => press("ArrowLeft")));
  report("the mouse turns", await changes(packing, () => gesture(packing, "mouse", [[50, 50]], [90, 70])));
  report("a finger turns", await changes(packing, () => gesture(packing, "touch", [[50, 50]], [90, 70])));
  const zooms = {
    "a pinch zooms": () => gesture(packing, "touch", [[50, 50], [150, 50]], [70, 50]),
    "the wheel zooms": () => packing.dispatchEvent(new WheelEvent("wheel", { deltaY: 120 })),
    "keys zoom": () => press("-"),
  };
  for (const [name, zoomOut] of Object.entries(zooms)) {
    const before = painted();
    report(name, (await changes(packing, zoomOut)) && painted() < 0.8 * before);
  }
  await changes(packing, () => press("0"));
  report("0 resets", packing.toDataURL() === start);
  const saved = await savedPicture(article);
  report("a picture is saved", /^[\w-]+\.png$/.test(saved.name) && share(saved.canvas, looksBlue) > 0.05);
}

async function tryGallery() {
  const cards = [...document.querySelectorAll(".card")];
  report("every card is drawn", cards.every((card) => share(card.querySelector("canvas"), looksBlue) > 0.05));
  report("names stay text", !document.querySelector("img") && cards.at(-1).textContent.includes("<img"));
  const opened = new Promise((resolve) => addEventListener("hashchange", resolve));
  cards.at(-1).click();
  await opened;
  await settle();
  report("a card opens its result", gallery.hidden && articles.every((a) => a.hidden === (a !== articles.at(-1))));
  await tryResult(articles.at(-1));
}

async function tryOverlap(article) {
  const [collision, difference] = article.querySelectorAll("canvas");
  report("both bodies are drawn", share(collision, looksGold) > 0.03 && share(collision, looksBlue) > 0.03);
  report("the overlap is marked", share(collision, looksRed) > 0 && share(difference, looksRed) > 0);
  await slide(article, 100);
  report("the slider ends the overlap", share(collision, looksRed) === 0);
  const formulas = [...document.querySelectorAll(".formula")];
  const symbols = () => formulas.map((box) => box.textContent.replace(/[()/√]/g, "")).join();
  const written = symbols();
  document.querySelectorAll("details").forEach((details) => (details.open = true));
  document.body.style.width = "340px";
  await settle();
  report("long formulas are broken", formulas.some((box) => box.matches(".broken")) && symbols() === written);
  report("all fits a phone", ![document.body, ...formulas].some(overflows));
}

/** A list offers classes, and a slider the stops of a segment. */
async function tryChoices(article) {
  const [packing, difference] = article.querySelectorAll("canvas");
  const [choice, follow] = [".choice", ".follow"].map((name) => article.querySelector(name));
  const choose = (value) => () => {
    choice.value = value;
    choice.dispatchEvent(new Event("input", { bubbles: true }));
  };
  const basis = () => article.querySelector("aside div[data-choice]:not([hidden])").textContent;
  const [start, own] = [packing.toDataURL(), basis()];
  report("another lattice is drawn", (await changes(packing, choose(1))) && share(packing, looksBlue) > 0.05);
  report("with its own basis and captions", article.querySelectorAll("[data-choice]:not([hidden])").length === 3);
  if (follow) report("the lattice slides", await changes(difference, choose(12)));
  report("the basis follows", basis() !== own);
  await changes(packing, follow ? () => follow.click() : choose(0));
  report("the first can be had again", packing.toDataURL() === start && basis() === own);
}

await settle();
await (gallery ? tryGallery() : (document.querySelector(".choice") ? tryChoices : tryOverlap)(articles[0]));
console.log("done");
