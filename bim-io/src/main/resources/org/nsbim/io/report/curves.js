// The results of a sweep against its parameter, or the steps of a refinement, drawn by uPlot.
"use strict";

const FONT = getComputedStyle(document.body).fontFamily;

/** The steps, by the rising value of their parameter. */
const order = data.sweep.steps.map((_, i) => i).sort((a, b) => data.sweep.steps[a] - data.sweep.steps[b]);

const axis = (label, more) => ({
  label,
  stroke: "#647082",
  font: `12px ${FONT}`,
  labelFont: `600 13px ${FONT}`,
  grid: { stroke: "#edf0f4", width: 1 },
  values: (_, ticks, __, ___, step) => ticks.map((tick) => (tick === null ? "" : brief(tick, Math.min(step, Math.abs(tick))))),
  ...more,
});

{
  const COLOURS = ["#1f6fb2", "#d9730d", "#2a9162", "#c43d4b", "#7a55b3", "#8a6a4f"];
  const { parameter, steps, groups, short, logarithmic, spectrum } = data.sweep;
  const size = () => ({ width: byId("chart").clientWidth, height: 400 });
  let chart;

  const readout = (_, value) => (value === null ? "–" : brief(value, Math.abs(value) / 100));

  /** The span of the data and a margin, in any unit. Bars widen it by at most that span, so one wild step flattens nothing. */
  const fit = (group, low, high) => {
    if (low === null) return [0, 1];
    const bars = group.curves.flatMap((curve) => curve.errors).filter(Number.isFinite);
    const span = high - low || Math.abs(high) / 50 || 1;
    const margin = Math.min(span, bars.reduce((most, bar) => Math.max(most, bar), 0)) + span / 20;
    return [low - margin, high + margin];
  };

  /** Draws each point's error bar, and a ring around the points of steps that fell short. */
  const mark = (group, logY) => (plot) => {
    const { ctx, bbox } = plot;
    const cap = 4 * devicePixelRatio;
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left - 3 * cap, bbox.top, bbox.width + 6 * cap, bbox.height);
    ctx.clip();
    ctx.setLineDash([]);
    ctx.lineWidth = 1.2 * devicePixelRatio;
    let bars = 0;
    group.curves.forEach((curve, index) => {
      if (!plot.series[index + 1].show) return;
      const height = (value) => plot.valToPos(logY ? Math.max(value, plot.scales.y.min / 10) : value, "y", true);
      for (const step of order.filter((each) => Number.isFinite(curve.values[each]))) {
        const [x, value, error] = [plot.valToPos(steps[step], "x", true), curve.values[step], curve.errors[step]];
        ctx.beginPath();
        if (Number.isFinite(error)) {
          const ends = [height(value - error), height(value + error)];
          ctx.moveTo(x, ends[0]);
          ctx.lineTo(x, ends[1]);
          for (const end of ends) {
            ctx.moveTo(x - cap, end);
            ctx.lineTo(x + cap, end);
          }
          bars++;
        }
        ctx.strokeStyle = COLOURS[index % COLOURS.length];
        ctx.stroke();
        if (short.includes(step)) {
          ctx.beginPath();
          ctx.arc(x, height(value), 2 * cap, 0, 2 * Math.PI);
          ctx.strokeStyle = "#c43d4b";
          ctx.stroke();
        }
      }
    });
    ctx.restore();
    Object.assign(byId("chart").dataset, { bars, low: plot.scales.y.min, high: plot.scales.y.max });
  };

  const isMagnitude = (curve) => /(^|_)abs$/.test(curve.name);

  /** A group's magnitudes, in decibels above one unit. */
  const levels = ({ name, curves }) => ({
    name: `${name}, dB re 1`,
    curves: curves.filter(isMagnitude).map((curve) => ({
      name: curve.name,
      values: curve.values.map((value) => 20 * Math.log10(value)),
      errors: curve.errors.map((error, i) => 20 * Math.log10(1 + error / curve.values[i])),
    })),
  });

  const draw = () => {
    const given = groups[byId("result").value];
    byId("decibels").disabled = !given.curves.some(isMagnitude);
    const inDecibels = byId("decibels").checked && !byId("decibels").disabled;
    const group = inDecibels ? levels(given) : given;
    byId("log-x").disabled = !steps.every((step) => step > 0);
    byId("log-y").disabled = inDecibels || !group.curves.some((curve) => curve.values.some((value) => value > 0));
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
        scales: { x: { time: false, distr: logX ? 3 : 1 }, y: logY ? { distr: 3 } : { range: (_, low, high) => fit(group, low, high) } },
        hooks: { draw: [mark(group, logY)] },
        axes: [axis(parameter), axis(group.name, { size: 76 })],
        series: [{ label: parameter, value: readout }, ...series],
      },
      [order.map((i) => steps[i]), ...group.curves.map((curve) => order.map((i) => plottable(curve.values[i])))],
      byId("chart"));
  };

  offer(byId("result"), groups.map((group, i) => [i, group.name]));
  byId("log-x").checked = logarithmic || spectrum;
  byId("log-y").checked = logarithmic;
  byId("decibels").checked = spectrum;
  byId("rings").hidden = short.length === 0;
  byId("sweep").addEventListener("change", draw);
  addEventListener("resize", () => chart.setSize(size()));
  draw();
}
