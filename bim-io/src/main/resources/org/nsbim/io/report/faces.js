// The picture of a part, in which a click tells the number of a face or a patch.
"use strict";

const SELECTED = "#ff8a00";
const PLAIN = "#ccd1d9";
const TINTS = ["#8fb8de", "#9ed1a8", "#c9a7dc", "#e6dc9c", "#8fd3d3", "#e3a9b8", "#a9aee6", "#bfd48c", "#c7b9a8", "#79a3c2", "#7fb89c"];

class FaceView {
  constructor(part, stage) {
    this.part = part;
    this.stage = stage;
    this.owners = decode(part.owners, Uint32Array);
    this.triangles = decode(part.triangles, Uint32Array);
    this.borders = decode(part.borders, Uint32Array);
    this.mesh = stage.add({ points: decode(part.points, Float32Array), triangles: this.triangles }, false);
    this.lines = stage.addLines(this.mesh, [], 0.6);
    this.rows = new Map([...document.querySelectorAll("#details .card:first-child tbody tr")].map((row) => [Number(row.cells[0].textContent), row]));
    this.selected = new Set();
    this.hidden = new Set();
    const ways = [["color", "the file's colours"], ["name", "surface"], ["number", part.key]];
    offer(byId("colouring"), ways.filter(([way]) => way === "number" || new Set(part.pieces.map((piece) => piece[way])).size > 1));
    stage.addCameraButtons([0.32, -0.8, 0.52]);
    this.listen();
    this.update();
  }

  listen() {
    byId("colouring").onchange = () => this.update();
    byId("hide").onclick = () => {
      this.selected.forEach((piece) => this.hidden.add(piece));
      this.choose();
    };
    byId("unhide").onclick = () => {
      this.hidden.clear();
      this.update();
    };
    for (const piece of this.part.pieces) {
      this.rows.get(piece.number)?.addEventListener("click", (event) => this.choose(piece, event.shiftKey));
    }
    this.stage.onClick((event) => {
      const hit = this.stage.pick(event, [this.mesh]);
      const { centre, radius, pieces } = this.part;
      const place = hit?.point.toArray().map((at, axis) => brief(centre[axis] + radius * at, radius));
      this.choose(hit && pieces[this.owners[hit.face.a]], event.shiftKey, hit ? ` at (${place.join(", ")})` : "");
    });
  }

  /** Selects a piece, or none. One that is added to a selection that has it is taken out. */
  choose(piece, adds = false, place = "") {
    if (!adds) this.selected.clear();
    if (piece && !this.selected.delete(piece)) this.selected.add(piece);
    const numbers = [...this.selected].map(({ number }) => number).sort((a, b) => a - b);
    byId("picked").textContent = piece ? `${this.part.key} ${piece.number} of ${piece.name}${place}` : "";
    byId("selection").textContent = numbers.length ? `{${this.part.key}: [${numbers.join(", ")}]}` : "";
    this.rows.forEach((row, number) => row.classList.toggle("chosen", numbers.includes(number)));
    this.update();
  }

  update() {
    const { pieces } = this.part;
    const way = byId("colouring").value;
    const ranks = new Map([...new Set(pieces.map((piece) => piece[way]))].map((value, rank) => [value, rank]));
    const own = (piece) => (way !== "color" ? TINTS[ranks.get(piece[way]) % TINTS.length] : piece.color ? `#${piece.color}` : PLAIN);
    const colours = pieces.map((piece) => (this.selected.has(piece) ? SELECTED : own(piece)));
    const palette = [...new Set([PLAIN, SELECTED, ...colours])];
    const levels = colours.map((colour) => palette.indexOf(colour));
    const isShown = (vertex) => !this.hidden.has(pieces[this.owners[vertex]]);
    this.stage.setIndices(this.mesh, this.triangles.filter(isShown));
    this.stage.setIndices(this.lines, this.borders.filter(isShown));
    this.stage.setPalette(palette);
    this.stage.paint(this.mesh, this.owners.map((owner) => levels[owner]), 0, palette.length - 1);
    byId("hide").disabled = this.selected.size === 0;
    byId("unhide").disabled = this.hidden.size === 0;
  }
}

showStage((stage) => new FaceView(data.part, stage), "The table below lists the numbers.");
