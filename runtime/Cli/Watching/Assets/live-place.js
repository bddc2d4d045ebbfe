// The reader's place in a report, in terms that still hold when the report has been written again with other contents.

const matches = (selector) => [...document.querySelectorAll(selector)].filter((each) => !each.closest(".run[hidden]"));

/** Elements by their label, with a number for those that share one. */
function byLabel(selector, labelOf) {
  const counts = new Map();
  return new Map(matches(selector).map((element) => {
    const label = labelOf(element);
    counts.set(label, (counts.get(label) ?? 0) + 1);
    return [`${label} ${counts.get(label)}`, element];
  }));
}

const withoutFigures = (text = "") => text.replace(/[\d.,]+/g, "");
const sections = () => byLabel("section", (section) => section.className);
const folds = () => byLabel("details", (fold) => withoutFigures(fold.querySelector("summary")?.textContent));
const controls = () => byLabel("input, select", (control) => control.getAttribute("aria-label") ?? control.name);
const panes = () => byLabel("section *[class]", (pane) => pane.getAttribute("class"));

// A control that the reader has not touched takes the new page's own value.
const touched = new WeakSet();
addEventListener("input", (event) => touched.add(event.target), true);

function currentPlace() {
  const [section, element] = [...sections()].findLast(([, each]) => each.getBoundingClientRect().top <= 1) ?? [];
  return {
    run: location.hash,
    section,
    down: element ? -element.getBoundingClientRect().top : 0,
    scroll: [scrollX, scrollY],
    folds: [...folds()].map(([label, fold]) => [label, fold.open]),
    controls: [...controls()].filter(([, each]) => touched.has(each)).map(([label, each]) => [label, each.value, each.checked]),
    panes: [...panes()].filter(([, each]) => each.scrollLeft || each.scrollTop)
      .map(([label, each]) => [label, each.scrollLeft, each.scrollTop]),
  };
}

function returnTo(place) {
  if (place.run && place.run !== location.hash) {
    history.replaceState(null, "", place.run);
    dispatchEvent(new HashChangeEvent("hashchange"));
  }

  for (const [label, value, checked] of place.controls) {
    const control = controls().get(label);
    if (!control || (control.options && ![...control.options].some((option) => option.value === value))) continue;
    Object.assign(control, { value, checked });
    for (const name of ["input", "change"]) control.dispatchEvent(new Event(name, { bubbles: true }));
  }

  const [newFolds, newPanes] = [folds(), panes()];
  for (const [label, isOpen] of place.folds) newFolds.get(label)?.toggleAttribute("open", isOpen);
  for (const [label, left, top] of place.panes) newPanes.get(label)?.scrollTo(left, top);
  scrollBack(place);

  // A browser may yet jump to the run that the address names, which it does when the page has loaded.
  addEventListener("load", () => setTimeout(scrollBack, 0, place));
}

function scrollBack(place) {
  const section = sections().get(place.section);
  scrollTo(place.scroll[0], section ? scrollY + section.getBoundingClientRect().top + place.down : place.scroll[1]);
}
