// The colour scale: its range, its colours and its legend.
"use strict";

const RISING = ["#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30", "#fde725"];
const ABOUT_ZERO = ["#1d4e96", "#3f7fc0", "#7db0d8", "#c2dbeb", "#f4f1ee", "#f8cdb4", "#eb9572", "#d05744", "#9e1b2a"];

/** The area that each vertex of a sheet stands for. */
function vertexAreas({ points, triangles }) {
  const areas = new Float64Array(points.length / 3);
  for (let i = 0; i < triangles.length; i += 3) {
    const [u, v] = [1, 2].map((k) => [0, 1, 2].map((axis) => points[3 * triangles[i + k] + axis] - points[3 * triangles[i] + axis]));
    const area = Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]);
    for (let k = 0; k < 3; k++) areas[triangles[i + k]] += area;
  }
  return areas;
}

/** The least and the greatest value of a layer, less those on its edges and on some share of its area at either end. */
function trimmedRange({ values, sheet, isSlice }, share) {
  const onEdges = new Set(share > 0 ? sheet.edges : []);
  if (onEdges.size === values.length) onEdges.clear();
  const areas = (sheet.areas ??= vertexAreas(sheet));
  const sorted = Uint32Array.from(values.keys())
    .filter((i) => Number.isFinite(values[i]) && !onEdges.has(i) && (!isSlice || sheet.inside[i]))
    .sort((i, j) => values[i] - values[j]);
  const skipped = share * sorted.reduce((sum, i) => sum + areas[i], 0);
  const beyond = (order) => {
    let passed = 0;
    return values[order.find((i) => (passed += areas[i]) >= skipped)];
  };
  return [beyond(sorted) ?? Infinity, beyond(sorted.reverse()) ?? -Infinity];
}

/**
 * The range that shows some layers' values best. It leaves out all above a field's ceiling, and the extreme half percent of a
 * slice, which may pass through a source, or of a surface on which the field has spikes. A field that is uniform but for noise
 * gets one colour.
 */
function bestRange(layers, noise, { ceiling = Infinity, spiky }) {
  let low = Infinity;
  let high = -Infinity;
  for (const layer of layers) {
    const [least, greatest] = trimmedRange(layer, layer.isSlice || spiky ? 0.005 : 0);
    low = Math.min(low, least);
    high = Math.max(high, greatest);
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
