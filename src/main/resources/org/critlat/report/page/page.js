// Brings the page to life: the viewers of each result, and the gallery that leads to them.

const THUMBNAIL_SPREAD = 0.4;

/** Remembers what a function gave for each argument. */
function once(make) {
  const made = new Map();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key);
  };
}

const sceneOf = once((article) => {
  const data = JSON.parse(article.querySelector("script").textContent);
  const scene = { ...data, polytope: solidOf(data.polytope), difference: solidOf(data.difference) };
  return { ...scene, home: clearestView(scene) };
});

/** The picture of the chosen lattice, at a scale that suits them all. */
function chosenPicture(scene, settings, pictureOf) {
  const scenes = [scene, ...scene.others.map((touching) => ({ ...scene, touching, selected: [] }))];
  const pictures = scenes.map((each) => pictureOf(each, settings));
  return {
    radius: () => greatest(pictures, (picture) => picture.radius()),
    paint: (context, camera) => pictures[settings.choice].paint(context, camera),
  };
}

function mountFigure(figure, picture, pose, name) {
  const viewer = new Viewer(figure.querySelector("canvas"), picture, pose);
  const stem = name.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60).replace(/^-|-$/g, "") || "polytope";
  figure.querySelector(".save").addEventListener("click", () => viewer.save(`${stem}-${figure.className}.png`));
  figure.closest("article").addEventListener("input", () => viewer.refresh());
  const enlarge = figure.querySelector(".enlarge");
  enlarge.hidden = !document.fullscreenEnabled;
  figure.addEventListener("fullscreenchange", () => {
    enlarge.textContent = document.fullscreenElement ? "Leave full screen" : "Full screen";
  });
  enlarge.addEventListener("click", () =>
    (document.fullscreenElement ? document.exitFullscreen() : figure.requestFullscreen()));
}

const mountResult = once((article) => {
  const scene = sceneOf(article);
  const [spread, open, labels] = [".spread", ".open", ".labels"].map((name) => article.querySelector(`input${name}`));
  const [choice, follow] = [".choice", ".follow"].map((name) => article.querySelector(name));
  choice?.addEventListener("input", () => follow && (follow.checked = true));
  const settings = {
    get choice() { return choice && (follow?.checked ?? true) ? Number(choice.value) : 0; },
    get spread() { return spread.value / spread.max; },
    get open() { return open.checked; },
    get labels() { return labels.checked; },
  };
  const collides = scene.colliding.length > 0;
  open.parentElement.hidden = collides;
  // A claim is first shown as it stands, since its gaps and overlaps are the point.
  if (collides || scene.apart.length) spread.value = 0;
  open.checked = scene.apart.length > 0 || scene.touching.length > CROWD;
  labels.parentElement.hidden = ![...scene.touching, ...scene.apart, ...scene.colliding].some((point) => point.label);
  const caption = () => {
    const moved = settings.spread > 0 ? "They are drawn further apart than they are." : "";
    article.querySelector(".exploded").textContent = collides ? moved : explodedCaption(settings);
    article.querySelectorAll("[data-choice]").forEach((part) => (part.hidden = +part.dataset.choice !== settings.choice));
  };
  article.addEventListener("input", caption);
  caption();
  const pose = { rotation: scene.home, home: scene.home, viewers: [] };
  const name = article.querySelector("bdi").textContent;
  const packing = chosenPicture(scene, settings, collides ? collisionPicture : packingPicture);
  mountFigure(article.querySelector(".packing"), packing, pose, name);
  mountFigure(article.querySelector(".difference"), chosenPicture(scene, settings, differencePicture), pose, name);
  article.querySelectorAll(".formula").forEach(fitFormula);
  article.querySelectorAll(".matrix").forEach(fitMatrix);
});

function mountGallery(gallery, articles) {
  gallery.querySelectorAll("canvas").forEach((canvas, k) => {
    const pictureOf = once((scene) =>
      packingPicture(scene, { spread: THUMBNAIL_SPREAD, open: scene.touching.length > CROWD }));
    new ResizeObserver(() => {
      if (!canvas.clientWidth) return;
      const scene = sceneOf(articles[k]);
      display(canvas, pictureOf(scene), scene.home, 1);
    }).observe(canvas);
  });
  const nav = document.querySelector("nav");
  let last = -1;
  const route = () => {
    const shown = articles.findIndex((article) => `#${article.id}` === location.hash);
    articles.forEach((article, k) => (article.hidden = k !== shown));
    gallery.hidden = shown >= 0;
    nav.hidden = shown < 0;
    if (shown < 0) {
      gallery.querySelectorAll(".card")[last]?.focus();
      return;
    }
    last = shown;
    nav.querySelector("[rel=prev]").href = `#${articles.at(shown - 1).id}`;
    nav.querySelector("[rel=next]").href = `#${articles[(shown + 1) % articles.length].id}`;
    mountResult(articles[shown]);
    scrollTo(0, 0);
  };
  addEventListener("hashchange", route);
  route();
}

const articles = [...document.querySelectorAll("article")];
const gallery = document.getElementById("gallery");
if (gallery) mountGallery(gallery, articles);
else articles.forEach((article) => mountResult(article));
