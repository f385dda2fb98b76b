// Turns the scene's data into triangles, and its fields into one number at each vertex.
"use strict";

function decode(base64, Type) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Type(bytes.buffer);
}

/** A sheet with the fields of one load case. */
function decodeSheet(sheet, encoded) {
  const fields = encoded.map((field) => [field.name, { ...field, data: decode(field.data, Float32Array) }]);
  return { ...sheet, points: decode(sheet.points, Float32Array), fields: new Map(fields) };
}

function surfaceSheet(surface, encoded) {
  const indices = ["triangles", "edges", "owners"].map((key) => [key, decode(surface[key], Uint32Array)]);
  return { ...decodeSheet(surface, encoded), ...Object.fromEntries(indices) };
}

/** The outlines of the elements, as pairs of vertices: the edges that no two triangles of one element share. */
function elementEdges({ triangles, perElement }) {
  const from = (side) => triangles[side];
  const to = (side) => triangles[side % 3 === 2 ? side - 2 : side + 1];
  const sides = Array.from({ length: 3 * Math.max(1, perElement) }, (_, side) => side);
  const outline = sides.filter((side) => !sides.some((other) => from(other) === to(side) && to(other) === from(side)));
  const edges = [];
  for (let first = 0; first < triangles.length; first += sides.length) {
    for (const side of outline) edges.push(from(first + side), to(first + side));
  }
  return edges;
}

/** Gives a point outside the domain the values that its neighbours lead up to, and returns whether it has any. */
function extrapolate(sheet, inside, i) {
  const { columns } = sheet;
  const neighbour = (across, up) => {
    const column = (i % columns) + across;
    const j = i + across + up * columns;
    return column >= 0 && column < columns && inside[j] ? j : undefined;
  };
  const rays = [-1, 0, 1]
    .flatMap((across) => [-1, 0, 1].map((up) => [neighbour(across, up), neighbour(2 * across, 2 * up)]))
    .filter(([near]) => near !== undefined);
  for (const { data: numbers } of sheet.fields.values()) {
    const width = numbers.length / inside.length;
    for (let c = 0; c < width; c++) {
      const guesses = rays.map(([near, far = near]) => 2 * numbers[near * width + c] - numbers[far * width + c]);
      numbers[i * width + c] = guesses.reduce((sum, guess) => sum + guess, 0) / guesses.length;
    }
  }
  return rays.length > 0;
}

/**
 * A slice, with the triangles whose corners lie in the domain. Around a body it reaches one point further, so that the
 * plane meets the surface, which hides the excess.
 */
function sliceSheet(slice, encoded, tuckUnder) {
  const sheet = decodeSheet(slice, encoded);
  const count = sheet.points.length / 3;
  const { columns } = sheet;
  const [value] = sheet.fields.values();
  const inside = Array.from({ length: count }, (_, i) => !Number.isNaN(value.data[(i * value.data.length) / count]));
  const drawn = inside.map((isInside, i) => isInside || (tuckUnder && extrapolate(sheet, inside, i)));
  const triangles = [];
  for (let i = 0; i + columns < count; i++) {
    const cell = [i, i + 1, i + columns + 1, i + columns];
    const corners = i % columns < columns - 1 && cell.some((j) => inside[j]) ? cell.filter((j) => drawn[j]) : [];
    for (let k = 2; k < corners.length; k++) triangles.push(corners[0], corners[k - 1], corners[k]);
  }
  return { ...sheet, inside, triangles: Uint32Array.from(triangles) };
}

function componentChoices({ components }) {
  const axes = [..."xyz"];
  const names = components === 3 ? axes : axes.flatMap((row) => axes.map((column) => row + column));
  return components === 1 ? [] : [[-1, "magnitude"], ...names.entries()];
}

function partChoices({ complex, components }, component) {
  const signed = complex && (components === 1 || component >= 0);
  return signed ? [["abs", "modulus"], ["re", "real part"], ["im", "imaginary part"], ["phase", "phase (°)"]] : [];
}

/** One number for each vertex: a part of a component, or the norm where the component is negative. */
function scalars({ data: numbers, components, complex, scale }, component, part) {
  const stride = complex ? 2 : 1;
  const width = stride * components;
  const values = new Float64Array(numbers.length / width);
  for (let i = 0; i < values.length; i++) {
    const at = i * width + stride * component;
    if (component < 0) values[i] = scale * Math.hypot(...numbers.subarray(i * width, (i + 1) * width));
    else if (!complex || part === "re") values[i] = scale * numbers[at];
    else if (part === "im") values[i] = scale * numbers[at + 1];
    else if (part === "abs") values[i] = scale * Math.hypot(numbers[at], numbers[at + 1]);
    else values[i] = (Math.atan2(numbers[at + 1], numbers[at]) * 180) / Math.PI;
  }
  return values;
}
