// Joins the 3D view's controls to the stage.
"use strict";

class View {
  constructor(scene, stage) {
    this.scene = scene;
    this.stage = stage;
    const sheets = this.sheetsOf(scene.cases[0]);
    this.layers = sheets.map((sheet, i) => ({ sheet, isSlice: i > 0, wanted: true, mesh: stage.add(sheet, i > 0) }));
    this.rest = sheets[0].points.slice();
    this.outline = stage.addLines(this.layers[0].mesh, new stage.THREE.BufferAttribute(sheets[0].edges, 1), 0.75);
    offer(byId("case"), scene.cases.map(({ name }, i) => [i, name]));
    byId("casing").style.display = scene.cases.length > 1 ? "" : "none";
    byId("deformed").checked = scene.slices.length === 0;
    this.showCase();

    offer(byId("quantity"), [...this.fields.keys()].map((name) => [name, words(name)]));
    byId("quantity").value = scene.firstShown;
    byId("opacity").selectedIndex = scene.interior && scene.slices.length > 0 ? 1 : 0;
    byId("caption").textContent = scene.caption;
    this.addSurfaceSwitches(sheets[0]);
    this.addSliceSwitches();
    stage.addCameraButtons(this.firstDirection());
    this.listen();
    this.update();
  }

  sheetsOf({ fields }) {
    const { surface, slices, interior } = this.scene;
    return [surfaceSheet(surface, fields[0]), ...slices.map((slice, i) => sliceSheet(slice, fields[i + 1], !interior))];
  }

  /** Gives the sheets the fields of the chosen load case. */
  showCase() {
    this.case = this.scene.cases[Number(byId("case").value)];
    const sheets = this.sheetsOf(this.case);
    this.layers.forEach((layer, i) => (layer.sheet.fields = sheets[i].fields));
    this.fields = new Map(sheets.flatMap((sheet) => [...sheet.fields]));
    byId("marking").style.display = this.case.marks.length > 0 ? "" : "none";
    this.prepareDeformation(sheets[0]);
  }

  /** A solid is drawn deformed, magnified by a round factor so that it moves by up to a fifth of its radius. */
  prepareDeformation(surface) {
    const field = surface.fields.get(this.scene.displacement);
    byId("deforming").style.display = field?.scale > 1e-300 ? "" : "none";
    this.shapes &&= [this.rest, this.rest];
    if (!(field?.scale > 1e-300)) return;
    const most = (0.2 * this.scene.radius) / field.scale;
    const decade = 10 ** Math.floor(Math.log10(most));
    const factor = decade * ([5, 2].find((step) => step * decade <= most) ?? 1);
    const moved = surface.points.map((at, i) => at + (field.data[i] * field.scale * factor) / this.scene.radius);
    this.shapes = [this.rest, moved];
    byId("magnified").textContent = `× ${brief(factor)}`;
    this.stage.move(this.layers[0].mesh, this.shapes[Number(byId("deformed").checked)]);
  }

  /** Offers a switch for each surface. Of very many, it offers those of the parts that they belong to. */
  addSurfaceSwitches(surface) {
    const { names } = this.scene.surface;
    const labels = names.length > 40 ? names.map((name) => name.split(".")[0]) : names;
    const all = surface.triangles;
    const hidden = new Set();
    byId("surfaces").hidden = new Set(labels).size < 2;
    for (const label of new Set(labels)) {
      const box = Object.assign(document.createElement("input"), { type: "checkbox", checked: true });
      box.addEventListener("change", () => {
        hidden[box.checked ? "delete" : "add"](label);
        surface.triangles = all.filter((_, corner) => !hidden.has(labels[surface.owners[all[corner - (corner % 3)]]]));
        this.stage.setIndices(this.layers[0].mesh, surface.triangles);
        const isShown = (_, end) => !hidden.has(labels[surface.owners[surface.edges[end - (end % 2)]]]);
        this.stage.setIndices(this.outline, surface.edges.filter(isShown));
        if (this.edges) this.stage.setIndices(this.edges, Uint32Array.from(elementEdges(surface)));
      });
      byId("surfaces").lastChild.appendChild(document.createElement("label")).append(box, ` ${label}`);
    }
  }

  addSliceSwitches() {
    for (const layer of this.layers.slice(1)) {
      const box = Object.assign(document.createElement("input"), { type: "checkbox", checked: true });
      box.addEventListener("change", () => (layer.wanted = box.checked));
      byId("slices").appendChild(document.createElement("label")).append(box, ` ${layer.sheet.name}`);
    }
  }

  /** An oblique direction, turned towards the first slice so that it is not seen edge on. */
  firstDirection() {
    const direction = new this.stage.THREE.Vector3(0.32, -0.8, 0.52);
    const slice = this.layers[1];
    if (slice?.sheet.triangles.length) {
      const normal = direction.clone().fromBufferAttribute(slice.mesh.geometry.attributes.normal, slice.sheet.triangles[0]);
      direction.addScaledVector(normal, normal.dot(direction) < 0 ? -0.5 : 0.5);
    }
    return direction.toArray();
  }

  listen() {
    byId("case").addEventListener("change", () => this.showCase());
    byId("view").querySelector(".controls").addEventListener("change", () => this.update());
    byId("legend").addEventListener("change", () => {
      const typed = ["low", "high"].map((id) => parseFloat(byId(id).value.replace(",", ".")));
      this.paint(typed.every(Number.isFinite) && typed[0] < typed[1] ? typed : this.range);
    });
    this.stage.onClick((event) => this.read(event));
  }

  update() {
    const field = this.fields.get(byId("quantity").value);
    offer(byId("component"), componentChoices(field));
    const component = Number(byId("component").value);
    offer(byId("part"), partChoices(field, component));
    const part = byId("part").value;
    this.opacity = Number(byId("opacity").value);

    const [surface] = this.layers;
    if (this.shapes) this.stage.move(surface.mesh, this.shapes[Number(byId("deformed").checked)]);
    if (this.scene.displacement) this.stage.setMarks(surface.mesh, byId("marks").checked ? this.case.marks : []);
    surface.wanted = this.opacity > 0;
    this.stage.setOpacity(surface.mesh, this.opacity);
    if (byId("edges").checked) this.edges ??= this.stage.addLines(surface.mesh, elementEdges(surface.sheet));
    if (this.edges) this.edges.visible = byId("edges").checked;
    for (const layer of this.layers) {
      const own = layer.sheet.fields.get(field.name);
      layer.values = own && scalars(own, component, part);
      layer.mesh.visible = layer.wanted && !(layer.isSlice && !own);
    }

    const shown = this.layers.filter((layer) => layer.mesh.visible && layer.values);
    const size = Math.min(...shown.map((layer) => layer.sheet.fields.get(field.name).scale));
    this.range = bestRange(shown, part === "phase" ? 1e-3 : 1e-5 * size, field);
    const menus = ["quantity", "component", "part"].flatMap((id) => [...byId(id).selectedOptions]);
    byId("legend-title").textContent = menus.map((option) => option.text).join(", ");
    byId("picked").textContent = "";
    this.paint(this.range);
  }

  paint([low, high]) {
    this.stage.setPalette(drawLegend(low, high));
    for (const { mesh, values } of this.layers) this.stage.paint(mesh, values, low, high);
  }

  /** Shows the value under the pointer. A see-through surface lets the click through to the slices. */
  read(event) {
    const layers = this.layers.filter((layer) => layer.mesh.visible && (layer.isSlice || this.opacity === 1));
    const hit = this.stage.pick(event, layers.map((layer) => layer.mesh));
    const layer = layers.find((each) => each.mesh === hit?.object);
    byId("picked").textContent = "";
    if (layer?.values) {
      const { face, barycoord } = hit;
      const { centre, radius } = this.scene;
      const mix = (at) => barycoord.x * at(face.a) + barycoord.y * at(face.b) + barycoord.z * at(face.c);
      const value = mix((vertex) => layer.values[vertex]);
      // The place is that of the part at rest, however it is drawn.
      const points = layer.isSlice || !this.shapes ? layer.sheet.points : this.shapes[0];
      const place = [0, 1, 2].map((axis) => brief(centre[axis] + radius * mix((vertex) => points[3 * vertex + axis]), 10 * radius));
      byId("picked").textContent = `${brief(value)} at (${place.join(", ")})`;
    }
  }
}

showStage((stage) => new View(data.scene, stage), "The numbers on this page are complete, and surface.vtu opens in ParaView.");
