// The colour scale: its range, its colours and its legend.
"use strict";

const RISING = ["#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30", "#fde725"];
const ABOUT_ZERO = ["#1d4e96", "#3f7fc0", "#7db0d8", "#c2dbeb", "#f4f1ee", "#f8cdb4", "#eb9572", "#d05744", "#9e1b2a"];

/**
 * The range that shows some layers' values best. It spans the whole surface, but leaves out the extreme half percent
 * of a slice, which may pass through a source, and all above a ceiling. A field that is uniform but for noise gets one
 * colour.
 */
function bestRange(layers, noise, ceiling) {
  let low = Infinity;
  let high = -Infinity;
  for (const { values, sheet, isSlice } of layers) {
    const sorted = values.filter((value, i) => Number.isFinite(value) && (!isSlice || sheet.inside[i])).sort();
    const skipped = isSlice ? Math.floor(0.005 * sorted.length) : 0;
    low = Math.min(low, sorted[skipped] ?? Infinity);
    high = Math.max(high, sorted.at(-1 - skipped) ?? -Infinity);
  }
  if (!(high >= low)) return [0, 0];
  if (ceiling > low) high = Math.min(high, ceiling);
  if (high - low <= noise) return Array(2).fill(Math.abs(high) <= noise ? 0 : (low + high) / 2);
  const reach = Math.max(-low, high);
  if (Math.min(-low, high) > 0.4 * reach) return [-reach, reach];
  return [low, high].map((end) => (Math.abs(end) <= noise ? 0 : end));
}

/** Draws the legend, and returns the colours from low to high. */
function drawLegend(low, high) {
  const span = high - low;
  const colours = span === 0 ? [RISING[4], RISING[4]] : low === -high ? ABOUT_ZERO : RISING;
  byId("bar").style.background = `linear-gradient(to top, ${colours})`;
  byId("low").value = brief(low, Math.min(span, Math.abs(low)) || Math.abs(low));
  byId("high").value = brief(high, Math.min(span, Math.abs(high)) || Math.abs(high));
  byId("ticks").replaceChildren();
  const decade = 10 ** Math.floor(Math.log10(span / 6));
  const step = decade * [1, 2, 5, 10, 20].find((factor) => span / (factor * decade) <= 6);
  for (let i = 0; span > 0 && i <= 6; i++) {
    const tick = (Math.ceil(low / step) + i) * step;
    const height = (tick - low) / span;
    if (height > 0.04 && height < 0.96) {
      const label = byId("ticks").appendChild(document.createElement("span"));
      label.textContent = brief(tick, step);
      label.style.bottom = `${100 * height}%`;
    }
  }
  return colours;
}
