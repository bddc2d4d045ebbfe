// The matrix section: before and after, in full if they fit, and otherwise as overviews with a close-up.

const MOST_GRID_ROWS = 120;
const MOST_GRID_COLUMNS = 150;
const MOST_COLUMNS_SIDE_BY_SIDE = 24;
const CLOSE_UP_COLUMNS = 40;

function drawMatrices(section, before, after) {
  const fits = after.rows.length <= MOST_GRID_ROWS && after.columns.length <= MOST_GRID_COLUMNS;
  const showCloseUp = fits ? null : setUpCloseUp(section);
  section.querySelector(".pair").classList.toggle("side-by-side", !fits || after.columns.length <= MOST_COLUMNS_SIDE_BY_SIDE);
  for (const [name, arrangement] of Object.entries({ before, after })) {
    const figure = section.querySelector(`figure.${name}`);
    const title = figure.querySelector("figcaption").textContent;
    const zoom = (column) => showCloseUp(figure, arrangement, column);
    figure.append(fits ? drawGrid(arrangement, title, [before, after]) : drawOverview(arrangement, title, zoom));
  }

  showCloseUp?.(section.querySelector("figure.after"), after, 0);
}

/** Returns a function that moves the close-up to a column of one of the overviews. */
function setUpCloseUp(section) {
  const caption = html("figcaption");
  const slider = html("input", { type: "range", min: 0, "aria-label": "Move the close-up along the parts" });
  const holder = html("div");
  section.append(
    html("p", { class: "note" }, "The plant is too large to mark every entry, so a darker dot stands for more of them."),
    html("figure", { class: "close-up" }, caption, slider, holder),
  );

  return (figure, arrangement, column) => {
    const total = arrangement.columns.length;
    const count = Math.min(CLOSE_UP_COLUMNS, total);
    slider.max = total - count;
    slider.value = column - Math.floor(count / 2);
    slider.oninput = () => {
      const first = slider.valueAsNumber;
      caption.replaceChildren(
        html("strong", {}, `${figure.querySelector("strong").textContent}, close up`),
        ` parts ${formatNumber(first + 1)} to ${formatNumber(first + count)} of ${formatNumber(total)}, and their machines`,
      );
      holder.replaceChildren(drawGrid(arrangement.closeUp(first, count), caption.textContent));
      for (const frame of section.querySelectorAll(".window")) {
        filled(frame, { x: first, width: figure.contains(frame) ? count : 0 }, []);
      }
    };
    slider.oninput();
  };
}
