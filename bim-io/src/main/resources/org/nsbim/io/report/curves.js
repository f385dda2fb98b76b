// The results of a sweep against its parameter, drawn by uPlot.
"use strict";

{
  const COLOURS = ["#1f6fb2", "#d9730d", "#2a9162", "#c43d4b", "#7a55b3", "#8a6a4f"];
  const FONT = getComputedStyle(document.body).fontFamily;
  const { parameter, steps, groups } = data.sweep;
  const order = steps.map((_, i) => i).sort((a, b) => steps[a] - steps[b]);
  const size = () => ({ width: byId("chart").clientWidth, height: 400 });
  let chart;

  const axis = (label, more) => ({
    label,
    stroke: "#647082",
    font: `12px ${FONT}`,
    labelFont: `600 13px ${FONT}`,
    grid: { stroke: "#edf0f4", width: 1 },
    values: (_, ticks, __, ___, step) => ticks.map((tick) => (tick === null ? "" : brief(tick, Math.min(step, Math.abs(tick))))),
    ...more,
  });
  const readout = (_, value) => (value === null ? "–" : brief(value, Math.abs(value) / 100));

  const draw = () => {
    const group = groups[byId("result").value];
    byId("log-x").disabled = !steps.every((step) => step > 0);
    byId("log-y").disabled = !group.curves.some((curve) => curve.values.some((value) => value > 0));
    const [logX, logY] = ["log-x", "log-y"].map((id) => byId(id).checked && !byId(id).disabled);
    const plottable = (value) => (Number.isFinite(value) && (!logY || value > 0) ? value : null);
    const series = group.curves.map((curve, i) => ({
      label: curve.name || group.name,
      stroke: COLOURS[i % COLOURS.length],
      dash: i < COLOURS.length ? [] : [6, 4],
      width: 2,
      value: readout,
    }));
    chart?.destroy();
    chart = new uPlot(
      {
        ...size(),
        scales: { x: { time: false, distr: logX ? 3 : 1 }, y: { distr: logY ? 3 : 1 } },
        axes: [axis(parameter), axis(group.name, { size: 76 })],
        series: [{ label: parameter, value: readout }, ...series],
      },
      [order.map((i) => steps[i]), ...group.curves.map((curve) => order.map((i) => plottable(curve.values[i])))],
      byId("chart"));
  };

  offer(byId("result"), groups.map((group, i) => [i, group.name]));
  byId("sweep").addEventListener("change", draw);
  addEventListener("resize", () => chart.setSize(size()));
  draw();
}
