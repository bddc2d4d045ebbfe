// The flow between cells: the cells on a ring, and an arrow for each flow, as wide as the flow is large.

const FLOW_SIZE = 440;
const MOST_LABELLED_FLOWS = 12;
const MOST_CELLS_ON_RING = 30;

/** `flows` come largest first. */
function drawFlows(holder, allFlows, cellNames) {
  // Only two split operations in a row make a flow that ends where it starts. The table has it.
  const flows = allFlows.filter((flow) => flow.from !== flow.to);
  const ends = allFlows.flatMap((flow) => [flow.from, flow.to]);
  const alwaysShown = cellNames.length <= MOST_CELLS_ON_RING ? indices(cellNames) : [];
  const cells = [...new Set([...alwaysShown, ...ends])].sort((a, b) => a - b);
  const nameOf = (cell) => (cell === SPLIT ? "split" : `cell ${cellNames[cell]}`);
  const labels = new Map(cells.map((cell) => [cell, shorten(cellNames[cell] ?? "Split", cells.length <= 8 ? 12 : 7)]));
  const labelWidth = widestText([...labels.values()], 10);
  const radius = clamp(430 / cells.length, 9, clamp(0.85 * labelWidth, 30, 44));
  const fontSize = radius * Math.min(0.8, 15 / labelWidth);
  const ring = cells.length <= 3 ? 140 : FLOW_SIZE / 2 - radius - 8;
  const places = new Map(
    cells.map((cell, index) => {
      const angle = (2 * Math.PI * index) / cells.length - Math.PI / (cells.length === 2 ? 1 : 2);
      return [cell, { x: ring * Math.cos(angle), y: ring * Math.sin(angle) }];
    }),
  );

  // On a crowded ring the arrows keep to the inside, or they would pass under the cells between their ends.
  const inward = cells.length > 5 ? 0.7 : 1;
  const thickest = clamp(radius / 3, 3, 9);
  const arrows = flows.map((flow) => {
    const width = 1 + (thickest - 1) * (flow.amount / flows[0].amount);
    const label = flows.length <= MOST_LABELLED_FLOWS && formatNumber(flow.amount);
    const arrow = drawArrow(places.get(flow.from), places.get(flow.to), { radius, width, label, inward });
    explainOnHover(arrow, () => [capital(`${nameOf(flow.from)} to ${nameOf(flow.to)}`), flow.text]);
    return arrow;
  });
  const nodes = [...places]
    .map(([cell, place]) => drawNode(labels.get(cell), place, { radius, fontSize, isSplit: cell === SPLIT }));

  const heights = [...places.values()].map((place) => place.y);
  const [top, bottom] = [Math.min(...heights) - radius - 24, Math.max(...heights) + radius + 24];
  const viewBox = `${-FLOW_SIZE / 2} ${top} ${FLOW_SIZE} ${bottom - top}`;
  holder.append(svg("svg", { viewBox, role: "img", "aria-label": "The flow between cells" }, arrows.reverse(), nodes));
}

function drawNode(label, { x, y }, { radius, fontSize, isSplit }) {
  const attributes = { class: isSplit ? "node no-cell" : "node", transform: `translate(${x} ${y})`, "font-size": fontSize };
  return svg("g", attributes, svg("circle", { r: radius }), svg("text", {}, label));
}

/** It bends to one side, so that the flow back has room on the other. */
function drawArrow(from, to, { radius, width, label, inward }) {
  const bend = {
    x: inward * ((from.x + to.x) / 2 + (to.y - from.y) * 0.16),
    y: inward * ((from.y + to.y) / 2 - (to.x - from.x) * 0.16),
  };
  const towardBend = (point, distance) => {
    const share = distance / Math.hypot(bend.x - point.x, bend.y - point.y);
    return { x: point.x + (bend.x - point.x) * share, y: point.y + (bend.y - point.y) * share };
  };
  const head = 6 + 1.5 * width;
  const [start, neck, tip] = [towardBend(from, radius + 2), towardBend(to, radius + 1 + head), towardBend(to, radius + 2)];
  const wing = { x: (tip.y - neck.y) * 0.55, y: (neck.x - tip.x) * 0.55 };

  // Two arrows cross near their middles, so the label stands a little before it.
  const along = (axis) => 0.36 * start[axis] + 0.48 * bend[axis] + 0.16 * neck[axis];
  return svg(
    "g",
    { class: "arrow" },
    svg("path", { class: "shaft", d: `M${start.x} ${start.y}Q${bend.x} ${bend.y} ${neck.x} ${neck.y}`, "stroke-width": width }),
    svg("path", { d: `M${tip.x} ${tip.y}L${neck.x + wing.x} ${neck.y + wing.y}L${neck.x - wing.x} ${neck.y - wing.y}z` }),
    label && drawArrowLabel(label, along("x"), along("y")),
  );
}

function drawArrowLabel(label, x, y) {
  const width = Math.max(22, widestText([label], 13) + 14);
  return [svg("rect", { x: x - width / 2, y: y - 11, width, height: 22, rx: 11 }), svg("text", { x, y }, label)];
}
