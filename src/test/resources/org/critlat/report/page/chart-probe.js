// Runs after a family's page, uses it as a reader would, and logs one line for each check.

addEventListener("error", (event) => console.log(`error: ${event.message}`));
addEventListener("unhandledrejection", (event) => console.log(`error: ${event.reason}`));

const report = (name, holds) => console.log(`${holds ? "ok" : "failed"}: ${name}`);
const count = (selector) => sheet.querySelectorAll(selector).length;
const pictured = () => [".shape", ".packing"].map((name) => part(name).toDataURL());
const shown = () => part(".where").textContent;

/** The map and the sweep both have 14 and 26 contacts. A colour that went by rank would give them the first two. */
const CUBE = HUES[26];
const hasUsualColours = (marks) => [HUES[14], CUBE].every((fill) => count(`${marks}[fill="${fill}"]`) > 0);

async function until(holds) {
  for (let k = 0; k < 600 && !holds(); k++) await new Promise((resolve) => requestAnimationFrame(resolve));
  return holds();
}

function isPainted(canvas, test) {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return data.filter((red, i) => i % 4 === 0 && test(red, data[i + 2])).length > data.length / 100;
}

/** At a part of the plot's width and height. */
function mouse(type, across, down) {
  const { left, top, width, height } = plot.svg.getBoundingClientRect();
  sheet.dispatchEvent(new PointerEvent(type, { clientX: left + across * width, clientY: top + down * height }));
}

report("the densest point is drawn at first", await until(() =>
  isPainted(part(".shape"), (red, blue) => red > blue + 35) && isPainted(part(".packing"), (red, blue) => blue > red + 5)));

report("the exploded view has a caption", part(".pictures").textContent.includes("times as far apart"));

const [firstLabel, firstPictures] = [shown(), pictured()];
mouse("pointermove", 0.303, 0.498);
report("pointing shows other numbers", shown() !== firstLabel && part(".headline").textContent.startsWith("0.9"));
report("and other pictures", await until(() => pictured().every((picture, k) => picture !== firstPictures[k])));

mouse("click", 0.303, 0.498);
const held = chosen;
mouse("pointermove", 0.7, 0.2);
report("a click holds the point", chosen === held);
sheet.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
report("an arrow key moves along the axis", chosen.at[0] > held.at[0] && chosen.at[1] === held.at[1]);

if (isMap) {
  report("the pointer finds its cell", held.at.join() === "27,47");
  report("10,000 points are few elements", points.length === 10000 && count("*") < 300 && count(".key") === 0);
  report("the colour bar has a label", [...sheet.querySelectorAll(".title")].some((title) => title.textContent.includes("density")));
  part("select").value = "contacts";
  part("select").dispatchEvent(new Event("change"));
  report("it is coloured by contacts", count(".cells") === 2 && count(".key") === 2 && hasUsualColours(".cells"));
} else if (!frame.pieces.length) {
  report("an end point has a dot and no line", count(`.dot[fill="${CUBE}"]`) === 1 && count(".curve") === 1 && count(".change") === 1);
  report("counts have their usual colours", hasUsualColours(".dot"));
  report("bounds are drawn", count(".band") === 1 && sheet.textContent.includes("proved bounds at each value, joined"));
} else {
  report("ends and proofs are marked", count(".end") === 3 && count(".dot") >= 12 && sheet.textContent.includes("13/6"));
  report("the pieces are listed", part(".pieces").querySelectorAll("mfrac").length === 3);
}

let saved;
URL.createObjectURL = (blob) => void (saved = blob);
HTMLAnchorElement.prototype.click = () => {};
part(".save").click();
const svg = new DOMParser().parseFromString(await saved.text(), "image/svg+xml").documentElement;
report("it is saved as SVG without the cursor", svg instanceof SVGSVGElement && svg.children.length === count("svg > *") - 1);

document.body.style.width = "340px";
report("it fits a phone", document.body.scrollWidth <= 340);
console.log("done");
