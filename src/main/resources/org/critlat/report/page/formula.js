// Fitting mathematics to its column. Browsers do not break MathML into lines, so a long formula is cut into pieces
// that wrap like words.

/** In characters. A fraction, root or number that is longer is written out along the line. */
const LONGEST_PIECE = 26;

function mathElement(name, ...children) {
  const element = document.createElementNS("http://www.w3.org/1998/Math/MathML", name);
  element.append(...children);
  return element;
}

const operator = (sign) => mathElement("mo", sign);

function bracketed(node) {
  return node.localName === "mn" ? pieces(node) : [operator("("), ...pieces(node), operator(")")];
}

function pieces(node) {
  const children = [...node.children];
  const isSum = children.some((child, k) => k > 0 && child.localName === "mo" && "+−".includes(child.textContent));
  if (node.localName !== "math" && node.textContent.length <= (isSum ? 8 : LONGEST_PIECE)) return [node];
  if (node.localName === "mfrac") return [...bracketed(children[0]), operator("/"), ...bracketed(children[1])];
  if (node.localName === "msqrt") return [operator("√"), operator("("), ...children.flatMap(pieces), operator(")")];
  return ["math", "mrow"].includes(node.localName) ? children.flatMap(pieces) : [node];
}

/** Lines break before a sign, after a comma, and anywhere in a long number. */
function breakUp(math) {
  const words = [];
  let word = null;
  for (const piece of pieces(math)) {
    const text = piece.textContent;
    if (piece.localName === "mn" && text.length > LONGEST_PIECE) {
      words.push(Object.assign(document.createElement("span"), { textContent: text }));
      word = null;
      continue;
    }
    const isSign = piece.localName === "mo" && "+−/".includes(text);
    const followsOperand = word && !["=", "("].includes(word.lastChild.textContent);
    if (!word || (isSign && followsOperand)) {
      word = mathElement("math");
      word.setAttribute("displaystyle", "true");
      words.push(word);
      if (isSign && words.at(-2)?.textContent.at(-1) !== ",") piece.setAttribute("form", "infix");
    }
    word.append(piece);
    if (text === ",") word = null;
  }
  return words;
}

const overflows = (box) => box.scrollWidth > box.clientWidth;

function fitFormula(box) {
  const whole = box.firstElementChild;
  const fit = () => {
    box.classList.remove("broken");
    box.replaceChildren(whole);
    if (!overflows(box)) return;
    box.classList.add("broken");
    box.replaceChildren(...breakUp(whole.cloneNode(true)));
    box.querySelectorAll("mo").forEach((sign) => sign.setAttribute("stretchy", "false"));
  };
  onNewWidth(box, fit);
}

/** A matrix shrinks while it stays legible, and scrolls beyond that. */
function fitMatrix(box) {
  onNewWidth(box, () => {
    box.style.fontSize = "";
    for (let size = 15; size >= 11 && overflows(box); size--) box.style.fontSize = `${size}px`;
  });
}

/** The action changes the element's height, which an observer may not do in its own turn. */
function onNewWidth(element, action) {
  let width = 0;
  const update = () => {
    if (element.clientWidth === width) return;
    width = element.clientWidth;
    action();
  };
  update();
  new ResizeObserver(() => requestAnimationFrame(update)).observe(element);
}
