// The far field of a sweep along an arc, over the angle and the parameter.

if (data.sweep.maps.length > 0) {
  const BANDS = ["#fde725", "#b5de2b", "#6ece58", "#35b779", "#1f9e89", "#26828e", "#31688e", "#3e4989", "#482878", "#440154"];
  const { parameter, steps, maps } = data.sweep;
  const size = () => ({ width: byId("map").clientWidth, height: 400 });
  let chart;

  /** The ends of the cell around each of some rising places. */
  const borders = (places) => [places[0], ...places.slice(1).map((place, i) => (place + places[i]) / 2), places.at(-1)].map(Math.round);

  const paint = ({ angles, magnitudes }) => (plot) => {
    const xs = borders(order.map((step) => plot.valToPos(steps[step], "x", true)));
    const ys = borders(angles.map((angle) => plot.valToPos(angle, "y", true)));
    plot.ctx.save();
    order.forEach((step, i) => {
      const own = magnitudes.slice(step * angles.length, (step + 1) * angles.length).map(Number);
      const highest = Math.max(...own.filter(Number.isFinite));
      own.forEach((magnitude, j) => {
        const band = Math.floor((20 * Math.log10(highest / magnitude)) / 3);
        plot.ctx.fillStyle = BANDS[Math.min(band, BANDS.length - 1)] ?? "#fff";
        plot.ctx.fillRect(xs[i], ys[j + 1], xs[i + 1] - xs[i], ys[j] - ys[j + 1]);
      });
    });
    plot.ctx.restore();
  };

  const draw = () => {
    const map = maps[byId("arc").value];
    const isLog = byId("log-x").checked && !byId("log-x").disabled;
    const ends = [order[0], order.at(-1)].map((step) => steps[step]);
    chart?.destroy();
    chart = new uPlot(
      {
        ...size(),
        scales: { x: { time: false, distr: isLog ? 3 : 1, range: ends }, y: { range: [map.angles[0], map.angles.at(-1)] } },
        hooks: { draw: [paint(map)] },
        axes: [axis(parameter), axis("degrees", { size: 76, incrs: [5, 10, 15, 30, 45, 90] })],
        series: [{}, {}],
        legend: { show: false },
        cursor: { show: false },
      },
      [ends, [null, null]],
      byId("map"));
  };

  offer(byId("arc"), maps.map((map, i) => [i, map.name]));
  byId("maps").hidden = false;
  for (const id of ["arc", "log-x"]) byId(id).addEventListener("change", draw);
  addEventListener("resize", () => chart.setSize(size()));
  draw();
}
