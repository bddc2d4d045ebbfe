// A matrix too large for marks. Each dot stands for a patch of entries, and is darker the more of them are in use.

const OVERVIEW_COLUMNS = 260;
const OVERVIEW_ROWS = 200;

/** `onPick` gets the column that was clicked. */
function drawOverview(arrangement, title, onPick) {
  const { rows, columns } = arrangement;
  const [width, height] = [Math.min(columns.length, OVERVIEW_COLUMNS), Math.min(rows.length, OVERVIEW_ROWS)];
  const patches = gatherPatches(arrangement, width, height);
  const layer = { viewBox: `0 0 ${columns.length} ${rows.length}`, preserveAspectRatio: "none" };
  const blocks = arrangement.blocks();
  const picture = html(
    "div",
    { class: "overview", role: "img", "aria-label": title },
    paintPatches(patches, width, height),
    svg("svg", layer, blocks.map((block) => drawBlock(block, 1)), svg("rect", { class: "window", height: rows.length })),
  );

  // The pointer snaps to a one in its patch, since it could hardly hit one among so many entries.
  const entryAt = (event) => {
    const [across, down] = pointerShare(event, picture);
    return (
      patches.get(Math.floor(down * height) * width + Math.floor(across * width)) ??
      { row: Math.floor(down * rows.length), column: Math.floor(across * columns.length) }
    );
  };
  explainOnHover(picture, (event) => {
    const { row, column } = entryAt(event);
    return [...arrangement.describe(row, column), "Click for a close-up"];
  });
  picture.addEventListener("click", (event) => onPick(entryAt(event).column));
  return picture;
}

/** For each patch that has a one: how many, and the entry that speaks for it, which is inside a cell if any is. */
function gatherPatches(arrangement, width, height) {
  const { rows, columns } = arrangement;
  const patches = new Map();
  columns.forEach((part, column) => {
    for (const machine of new Set(arrangement.planOf(part).route)) {
      const { station: row, kind } = arrangement.useOf(part, machine);
      const index = Math.floor((row * height) / rows.length) * width + Math.floor((column * width) / columns.length);
      const patch = patches.get(index);
      if (patch === undefined || (kind === "inside" && patch.kind !== kind)) {
        patches.set(index, { row, column, kind, ones: (patch?.ones ?? 0) + 1 });
      } else {
        patch.ones++;
      }
    }
  });
  return patches;
}

function paintPatches(patches, width, height) {
  const canvas = html("canvas", { width, height });
  const brush = canvas.getContext("2d");
  const style = getComputedStyle(document.body);
  const colours = Object.fromEntries(["use", "inside", "exception"].map((kind) => [kind, style.getPropertyValue(`--${kind}`)]));
  const most = [...patches.values()].reduce((highest, patch) => Math.max(highest, patch.ones), 1);
  for (const [index, { kind, ones }] of patches) {
    brush.fillStyle = colours[kind];
    brush.globalAlpha = 0.15 + 0.85 * Math.sqrt(ones / most);
    brush.fillRect(index % width, Math.floor(index / width), 1, 1);
  }
  return canvas;
}
