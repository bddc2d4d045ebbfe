// A matrix small enough to give each entry a mark and each row and column its name.

const GRID_UNIT = 24;
const GRID_LONGEST_LABEL = 22;

// The shapes differ, so that no meaning rests on colour. Each starts at the top left corner of its square.
const SQUARE_MARK = "m4 4h16v16h-16z";
const GRID_MARKS = {
  use: SQUARE_MARK,
  inside: SQUARE_MARK,
  exception: "m12 1.5l10.5 10.5l-10.5 10.5l-10.5 -10.5z",
  void: "m7.5 12a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0 -9 0z",
};

/** It leaves room for the cell labels of `twins` too, so that pictures which are compared have one scale. */
function drawGrid(arrangement, title, twins = [arrangement]) {
  const { shop, rows, columns } = arrangement;
  const [width, height] = [columns.length * GRID_UNIT, rows.length * GRID_UNIT];

  // A wide matrix is scaled down to the page, so its labels start out larger.
  const fontSize = columns.length > 50 ? 19 : 13;
  const rowLabels = rows.map((station) => shorten(arrangement.label(station), GRID_LONGEST_LABEL));
  const columnLabels = columns.map((part) => shorten(shop.parts[part].name, GRID_LONGEST_LABEL));
  const [left, top] = [widestText(rowLabels, fontSize) + 12, widestText(columnLabels, fontSize) + 12];

  const blocks = arrangement.blocks();
  const right = widestText(twins.flatMap(blockLabels), fontSize) * 1.15 + 12;
  const middle = (index) => (index + 0.5) * GRID_UNIT;
  const fullWidth = left + width + right;

  const viewBox = `${-left} ${-top} ${fullWidth} ${top + height + 2}`;
  const picture = svg(
    "svg",
    { class: "grid", viewBox, role: "img", "aria-label": title, "font-size": fontSize },
    svg("path", { class: "rules", d: gridRules(rows.length, columns.length) }),
    blocks.map((block) => drawBlock(block, GRID_UNIT)),
    gridMarks(arrangement),
    rowLabels.map((label, row) => svg("text", { x: -7, y: middle(row), "text-anchor": "end" }, label)),
    columnLabels.map((label, column) => svg("text", { transform: `translate(${middle(column)} -7) rotate(-90)` }, label)),
    blockLabels(arrangement).map((label, i) =>
      svg("text", { class: "cell-label", x: width + 8, y: middle(blocks[i].y + (blocks[i].height - 1) / 2) }, label),
    ),
    gridPointer(arrangement, width, height),
  );
  picture.style.setProperty("--natural-width", `${fullWidth}px`);
  picture.style.setProperty("--least-width", `${(fullWidth * 7) / fontSize}px`);
  return html("div", { class: "scroll" }, picture);
}

function blockLabels(arrangement) {
  const label = (cell) => arrangement.cellName(cell).replace(/^\d+$/, "Cell $&");
  return arrangement.blocks().map((block) => shorten(label(block.cell), GRID_LONGEST_LABEL));
}

function drawBlock({ x, y, width, height }, unit) {
  return svg("rect", { class: "block", x: x * unit, y: y * unit, width: width * unit, height: height * unit });
}

function gridRules(rowCount, columnCount) {
  const lines = (count, line) => Array.from({ length: count + 1 }, (_, index) => line(index * GRID_UNIT)).join("");
  return lines(rowCount, (y) => `M0 ${y}h${columnCount * GRID_UNIT}`)
    + lines(columnCount, (x) => `M${x} 0v${rowCount * GRID_UNIT}`);
}

/** One path for each kind of mark, because thousands of elements are slow to show. */
function gridMarks(arrangement) {
  const paths = {};
  arrangement.rows.forEach((station, row) =>
    arrangement.columns.forEach((part, column) => {
      const kind = arrangement.kindOf(station, part);
      if (kind in GRID_MARKS) (paths[kind] ??= []).push(`M${column * GRID_UNIT} ${row * GRID_UNIT}${GRID_MARKS[kind]}`);
    }),
  );
  return Object.entries(paths).map(([kind, marks]) => svg("path", { class: `mark ${kind}`, d: marks.join("") }));
}

/** The area that takes the pointer, and the bands that lead the eye from it to the names. */
function gridPointer(arrangement, width, height) {
  const area = svg("rect", { class: "area", width, height });
  const rowBand = svg("rect", { class: "band", width, height: GRID_UNIT });
  const columnBand = svg("rect", { class: "band", width: GRID_UNIT, height });
  explainOnHover(area, (event) => {
    const [across, down] = pointerShare(event, area);
    const [row, column] = [Math.floor(down * arrangement.rows.length), Math.floor(across * arrangement.columns.length)];
    rowBand.setAttribute("y", row * GRID_UNIT);
    columnBand.setAttribute("x", column * GRID_UNIT);
    return arrangement.describe(row, column);
  });
  return [area, rowBand, columnBand];
}

function widestText(texts, fontSize) {
  const ruler = document.createElement("canvas").getContext("2d");
  ruler.font = `${fontSize}px ${getComputedStyle(document.body).fontFamily}`;
  return texts.reduce((widest, text) => Math.max(widest, ruler.measureText(text).width), 0);
}
