// Polar plots of the far field, in decibels below its largest value on any of the planes.
"use strict";

{
  const RADIUS = 100;
  const RANGE = 40;
  const cuts = Object.entries(data.directivity);
  const largest = Math.max(...cuts.flatMap(([, magnitudes]) => magnitudes));
  const at = (radius, turns) => [radius * Math.cos(2 * Math.PI * turns), -radius * Math.sin(2 * Math.PI * turns)];

  for (const [plane, magnitudes] of largest > 0 ? cuts : []) {
    const plot = addSvg(byId("cuts"), "svg", { viewBox: "-128 -122 256 244", role: "img", "aria-label": `${plane} plane` });
    for (let spoke = 0; spoke < 12; spoke++) {
      const [x, y] = at(RADIUS + 13, spoke / 12);
      const onAxis = spoke % 3 === 0;
      addSvg(plot, "path", { class: "grid", d: `M0,0L${at(RADIUS, spoke / 12)}` });
      const label = onAxis ? (spoke < 6 ? "+" : "−") + plane[(spoke / 3) % 2] : `${30 * spoke}°`;
      addSvg(plot, "text", { x, y, class: onAxis ? "axis" : "" }, label);
    }
    for (let below = 0; below < RANGE; below += 10) {
      const r = RADIUS * (1 - below / RANGE);
      const [x, y] = at(r - 7, 75 / 360);
      addSvg(plot, "circle", { class: "grid", r });
      addSvg(plot, "text", { x, y }, below ? `−${below}` : "0 dB");
    }
    const points = magnitudes.map((magnitude, i) =>
      at(RADIUS * Math.max(0, 1 + (20 * Math.log10(magnitude / largest)) / RANGE), i / magnitudes.length));
    addSvg(plot, "polygon", { class: "pattern", points: points.join(" ") });
  }
  byId("directivity-note").textContent = largest > 0
    ? `The far field of the disturbance, without any background, on the coordinate planes. 0 dB is an amplitude of ${brief(largest)}.`
    : "The far field vanishes on the coordinate planes.";
}
