// The three.js scene: sheets of coloured triangles, a camera that orbits them, and the axes.
"use strict";

/** Imports the modules that the page holds as text, with their imports of each other pointed at the copies. */
function importThree() {
  const url = (id, name = "", target = "") =>
    URL.createObjectURL(new Blob([name ? byId(id).text.replaceAll(name, `"${target}"`) : byId(id).text], { type: "text/javascript" }));
  const three = url("three.module.min.js", '"./three.core.min.js"', url("three.core.min.js"));
  return Promise.all([import(three), import(url("OrbitControls.js", "'three'", three))]);
}

// The colour is looked up for each pixel, since blending the corners' colours would leave the scale.
const VERTEX_SHADER = `
  attribute float level;
  varying float height;
  varying vec3 facing;
  void main() {
    height = level;
    facing = normalMatrix * normal;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;
const FRAGMENT_SHADER = `
  uniform sampler2D palette;
  uniform float shading, opacity, painted;
  varying float height;
  varying vec3 facing;
  void main() {
    float count = float(textureSize(palette, 0).x);
    vec3 colour = texture(palette, vec2((0.5 + clamp(height, 0.0, 1.0) * (count - 1.0)) / count, 0.5)).rgb;
    vec3 n = normalize(facing + vec3(0.0, 0.0, 1e-9)) * (gl_FrontFacing ? 1.0 : -1.0);
    float lit = max(dot(n, normalize(vec3(-0.35, 0.5, 0.8))), 0.0);
    colour = mix(vec3(0.8, 0.82, 0.85), colour, painted);
    gl_FragColor = vec4(mix(colour, colour * (0.56 + 0.44 * lit) + 0.1 * pow(lit, 24.0), shading), opacity);
  }`;

class Stage {
  constructor(THREE, OrbitControls) {
    this.THREE = THREE;
    this.canvas = byId("picture");
    this.renderer = new THREE.WebGLRenderer({ canvas: this.canvas, antialias: true, alpha: true });
    this.scene = new THREE.Scene();
    this.camera = new THREE.PerspectiveCamera(24);
    this.camera.up.set(0, 0, 1);
    this.controls = new OrbitControls(this.camera, this.canvas);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener("change", () => this.redraw());
    this.palette = { value: null };
    this.bounds = new THREE.Box3();
    this.meshes = [];
    new ResizeObserver(() => this.resize()).observe(this.canvas);
    this.resize();
  }

  /** Adds a sheet, and returns its mesh. A slice is not shaded, so its colours are exactly the legend's. */
  add(sheet, isSlice) {
    const { THREE } = this;
    const geometry = new THREE.BufferGeometry();
    geometry.setIndex(new THREE.BufferAttribute(sheet.triangles, 1));
    geometry.setAttribute("position", new THREE.BufferAttribute(sheet.points, 3));
    geometry.setAttribute("level", new THREE.BufferAttribute(new Float32Array(sheet.points.length / 3), 1));
    geometry.computeVertexNormals();
    const material = new THREE.ShaderMaterial({
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
      uniforms: { palette: this.palette, shading: { value: isSlice ? 0 : 1 }, opacity: { value: 1 }, painted: { value: 1 } },
      side: THREE.DoubleSide,
      polygonOffset: true,
      polygonOffsetFactor: isSlice ? 0.5 : 1,
      polygonOffsetUnits: 1,
    });
    const mesh = new THREE.Mesh(geometry, material);
    this.scene.add(mesh);
    this.meshes.push(mesh);
    this.bounds.expandByObject(mesh);
    return mesh;
  }

  /** Puts a mesh's vertices at other points. */
  move(mesh, points) {
    const { geometry } = mesh;
    geometry.attributes.position.copyArray(points).needsUpdate = true;
    geometry.computeVertexNormals();
    geometry.computeBoundingBox();
    geometry.computeBoundingSphere();
    this.bounds.expandByObject(mesh);
  }

  /** Draws other triangles, or other lines, on the same vertices. */
  setIndices(object, indices) {
    object.geometry.setIndex(new this.THREE.BufferAttribute(indices, 1));
  }

  addLines(mesh, pairs, opacity = 0.22) {
    const { THREE } = this;
    const geometry = new THREE.BufferGeometry().setIndex(pairs).setAttribute("position", mesh.geometry.attributes.position);
    const lines = new THREE.LineSegments(geometry, new THREE.LineBasicMaterial({ color: 0x10161e, transparent: true, opacity }));
    this.scene.add(lines);
    return lines;
  }

  /** Replaces the marks on a mesh's vertices: a cone for each support, and an arrow for each load. */
  setMarks(mesh, marks) {
    const { THREE } = this;
    if (!this.marks) {
      const cone = (radius, height) => new THREE.ConeGeometry(radius, height, 12).translate(0, -height / 2, 0);
      const shaft = new THREE.CylinderGeometry(0.005, 0.005, 1).translate(0, -0.5, 0);
      const [held, loaded] = [0xff9f1c, 0xd7263d].map((color) => new THREE.MeshLambertMaterial({ color }));
      const faint = { transparent: true, opacity: 0.3, depthFunc: THREE.GreaterDepth, depthWrite: false };
      const ghosts = new Map([held, loaded].map((own) => [own, new THREE.MeshBasicMaterial({ color: own.color, ...faint })]));
      this.marks = { group: new THREE.Group(), support: cone(0.022, 0.05), head: cone(0.016, 0.05), shaft, held, loaded, ghosts };
      this.scene.add(this.marks.group, new THREE.HemisphereLight(0xffffff, 0x9aa3ad, 3));
    }
    const { group, support, head, shaft, held, loaded, ghosts } = this.marks;
    group.clear();
    for (const mark of marks) {
      const along = new THREE.Vector3(...mark.along);
      const symbol = new THREE.Mesh(mark.support ? support : head, mark.support ? held : loaded);
      symbol.position.fromBufferAttribute(mesh.geometry.attributes.position, mark.vertex);
      symbol.quaternion.setFromUnitVectors(new THREE.Vector3(0, 1, 0), along.clone().normalize());
      if (!mark.support) {
        const length = 0.07 + 0.16 * along.length();
        const stem = new THREE.Mesh(shaft, loaded);
        stem.position.y = -0.04;
        stem.scale.y = length - 0.04;
        symbol.add(stem);
        if (!mark.pushes) symbol.position.addScaledVector(along.normalize(), length);
      }
      // A mark in a bore or behind the part shows through, faintly.
      const ghost = symbol.clone();
      ghost.traverse((piece) => (piece.material = ghosts.get(piece.material)));
      group.add(symbol, ghost);
      this.bounds.expandByObject(symbol);
    }
  }

  setOpacity(mesh, opacity) {
    mesh.material.uniforms.opacity.value = opacity;
    Object.assign(mesh.material, { transparent: opacity < 1, depthWrite: opacity === 1, needsUpdate: true });
  }

  setPalette(colours) {
    const { THREE } = this;
    const bytes = colours.flatMap((colour) => [...[1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)), 255]);
    this.palette.value?.dispose();
    this.palette.value = new THREE.DataTexture(Uint8Array.from(bytes), colours.length, 1);
    Object.assign(this.palette.value, { magFilter: THREE.LinearFilter, minFilter: THREE.LinearFilter, needsUpdate: true });
  }

  /** Colours a mesh by its values, or grey if it has none. */
  paint(mesh, values, low, high) {
    const { level } = mesh.geometry.attributes;
    for (let i = 0; values && i < values.length; i++) {
      level.array[i] = Math.max(-10, Math.min(10, (values[i] - low) / (high - low))) || 0;
    }
    level.needsUpdate = true;
    mesh.material.uniforms.painted.value = values ? 1 : 0;
    this.redraw();
  }

  /** Looks from a direction, as closely as keeps every vertex in sight. */
  lookFrom(direction) {
    const { camera, controls, THREE } = this;
    this.bounds.getCenter(controls.target);
    camera.position.fromArray(direction).normalize().add(controls.target);
    camera.lookAt(controls.target);
    const toCamera = camera.quaternion.clone().invert();
    const slope = 0.9 * Math.tan((camera.fov * Math.PI) / 360);
    const besideLegend = Math.max(0.6, 1 - 240 / this.canvas.clientWidth);
    const point = new THREE.Vector3();
    let distance = 0;
    for (const { position } of this.meshes.map((mesh) => mesh.geometry.attributes)) {
      for (let i = 0; i < position.count; i++) {
        point.fromBufferAttribute(position, i).sub(controls.target).applyQuaternion(toCamera);
        distance = Math.max(distance, point.z + Math.max(Math.abs(point.y), Math.abs(point.x) / (besideLegend * camera.aspect)) / slope);
      }
    }
    camera.position.fromArray(direction).setLength(distance).add(controls.target);
    controls.update();
    this.redraw();
  }

  /** Offers to look along each axis and from a first direction, and looks from that. */
  addCameraButtons(first) {
    for (const [textContent, direction] of Object.entries({ X: [1, 0, 0], Y: [0, -1, 0], Z: [0, -1e-4, 1], Reset: first })) {
      const onclick = () => this.lookFrom(direction);
      byId("cameras").append(Object.assign(document.createElement("button"), { textContent, onclick }));
    }
    this.lookFrom(first);
  }

  /** Passes on each click that does not end a drag. */
  onClick(handler) {
    let pressed;
    this.canvas.addEventListener("pointerdown", (event) => (pressed = event));
    this.canvas.addEventListener("click", (event) => {
      if (Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY) < 4) handler(event);
    });
  }

  /** Returns the nearest hit under the pointer among some meshes. */
  pick(event, meshes) {
    const { THREE, canvas } = this;
    const ray = new THREE.Raycaster();
    ray.setFromCamera({ x: (2 * event.offsetX) / canvas.clientWidth - 1, y: 1 - (2 * event.offsetY) / canvas.clientHeight }, this.camera);
    return ray.intersectObjects(meshes)[0];
  }

  resize() {
    this.renderer.setPixelRatio(devicePixelRatio);
    this.renderer.setSize(this.canvas.clientWidth, this.canvas.clientHeight, false);
    this.camera.aspect = this.canvas.clientWidth / this.canvas.clientHeight;
    this.redraw();
  }

  /** Draws once before the next frame, however often it is asked, and not at all while nothing changes. */
  redraw() {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      const { camera, THREE } = this;
      const ball = this.bounds.getBoundingSphere(new THREE.Sphere());
      const away = camera.position.distanceTo(ball.center);
      camera.far = away + 1.1 * ball.radius;
      camera.near = Math.max(away - 1.1 * ball.radius, camera.far / 2000);
      camera.updateProjectionMatrix();
      this.renderer.render(this.scene, camera);
      this.drawAxes();
      this.canvas.dataset.frames = Number(this.canvas.dataset.frames ?? 0) + 1;
    });
  }

  drawAxes() {
    const axes = byId("axes");
    const toCamera = this.camera.quaternion.clone().invert();
    axes.replaceChildren();
    ["#c43d4b", "#2a9162", "#1f6fb2"].forEach((colour, axis) => {
      const { x, y } = new this.THREE.Vector3().setComponent(axis, 1).applyQuaternion(toCamera);
      addSvg(axes, "line", { x2: 24 * x, y2: -24 * y, stroke: colour, "stroke-width": 2, "stroke-linecap": "round" });
      addSvg(axes, "text", { x: 32 * x - 3, y: 4 - 32 * y, fill: colour }, "xyz"[axis]);
    });
  }
}

/** Starts a view on a new stage. Where that fails it says why, and what the page still offers. */
async function showStage(start, consolation) {
  const notice = byId("notice");
  const giveUp = (reason) => {
    notice.textContent = `${reason} ${consolation}`;
    notice.hidden = false;
    byId("stage").style.height = "120px";
    for (const part of byId("view").querySelectorAll(".controls, #legend, small")) part.hidden = true;
  };
  if (!document.createElement("canvas").getContext("webgl2")) {
    giveUp("The 3D view needs WebGL 2, which this browser lacks or has turned off.");
    return;
  }
  notice.textContent = "Loading the 3D view…";
  try {
    const [THREE, { OrbitControls }] = await importThree();
    start(new Stage(THREE, OrbitControls));
    notice.hidden = true;
  } catch (failure) {
    giveUp(`The 3D view could not start: ${failure.message}.`);
    throw failure;
  }
}
