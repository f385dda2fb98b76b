// What every part of the page shares: the data, and how numbers and elements are made.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);
const words = (name) => name.replaceAll("_", " ");

/** A number in a few digits, with more where they are needed to tell apart values that lie `step` apart. */
function brief(number, step = Math.abs(number)) {
  if (!Number.isFinite(number)) return Number.isNaN(number) ? "undefined" : number > 0 ? "∞" : "-∞";
  if (Math.abs(number) <= 1e-5 * step) return "0";
  const magnitude = Math.floor(Math.log10(Math.abs(number)));
  const digits = Math.min(8, Math.max(1, 4 + magnitude - Math.floor(Math.log10(step || Math.abs(number)))));
  const rounded = Number(number.toPrecision(digits));
  return magnitude < -3 || magnitude > 5 ? rounded.toExponential().replace("+", "") : String(rounded);
}

/** Fills a menu with [value, label] pairs. It keeps its choice if it can, and hides where there is none to make. */
function offer(select, choices) {
  const chosen = select.value;
  select.replaceChildren(...choices.map(([value, label]) => new Option(label, value)));
  if (choices.some(([value]) => String(value) === chosen)) select.value = chosen;
  select.hidden = choices.length === 0;
}

function addSvg(parent, tag, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return parent.appendChild(element);
}
