// The one tooltip that every picture shares.

const tooltip = document.getElementById("tooltip");

/** Shows the lines that `describe` gives for the pointer's place, on hover or on a tap. The first is the heading. */
function explainOnHover(element, describe) {
  const show = (event) => {
    const [heading, ...lines] = describe(event);
    tooltip.replaceChildren(html("strong", {}, heading), ...lines.map((line) => html("span", {}, line)));
    tooltip.hidden = false;

    const gap = 14;
    const { offsetWidth: width, offsetHeight: height } = tooltip;
    const below = event.clientY + gap + height < innerHeight;
    tooltip.style.left = `${clamp(event.clientX + gap, 0, document.documentElement.clientWidth - width - 4)}px`;
    tooltip.style.top = `${below ? event.clientY + gap : event.clientY - gap - height}px`;
  };
  element.addEventListener("pointermove", show);
  element.addEventListener("pointerdown", show);

  // A finger leaves as soon as it lifts, which is before anything has been read.
  element.addEventListener("pointerleave", (event) => (tooltip.hidden = event.pointerType !== "touch"));
}

addEventListener("pointerdown", () => (tooltip.hidden = true), { capture: true });
addEventListener("wheel", () => (tooltip.hidden = true), { passive: true });
addEventListener("touchmove", () => (tooltip.hidden = true), { passive: true });
