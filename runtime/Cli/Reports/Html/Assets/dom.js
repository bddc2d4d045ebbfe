// Builds elements. A string child always becomes a text node, so no name is ever read as markup.

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  for (const child of children.flat(Infinity)) if (child !== false && child != null) node.append(child);
  return node;
}

const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const readData = (script) => JSON.parse(script.textContent);

const indices = (list) => Array.from(list, (_, index) => index);

const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

const numberFormat = new Intl.NumberFormat("en-US", { maximumFractionDigits: 6 });

const formatNumber = (value) => numberFormat.format(value);

const formatCount = (count, noun) => `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;

const capital = (text) => text[0].toUpperCase() + text.slice(1);

function shorten(text, most) {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

/** Where a pointer is within an element, as shares of its width and height. */
function pointerShare(event, element) {
  const box = element.getBoundingClientRect();
  return [clamp((event.clientX - box.left) / box.width, 0, 0.999999), clamp((event.clientY - box.top) / box.height, 0, 0.999999)];
}
