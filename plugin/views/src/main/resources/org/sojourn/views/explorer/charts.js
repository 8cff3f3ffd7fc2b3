// Draws the engine's numbers. Names reach the page as text nodes only, never as markup.
"use strict";
const PATIENTS = [{ name: "A", colour: "#1f4e79", line: "solid" }, { name: "B", colour: "#b2432f", line: "dashed" }];

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const swatch = (colour) => element("span", { className: "swatch", style: `background: ${colour}` });

// As in the report, a share that is not 0 or 1 never reads as if it were.
function percent(share) {
  if (share > 0 && share < 0.0005) return "<0.1%";
  if (share >= 0.9995 && share < 1 - 1e-12) return ">99.9%";
  return `${(100 * share).toFixed(1)}%`;
}

function estimate(outlook, state, time) {
  const [value, lower, upper] = [outlook.probability, outlook.lower, outlook.upper].map((all) => all[state][time]);
  if (lower < upper) return `${percent(value)} (${percent(lower)} to ${percent(upper)})`;
  return lower === upper ? percent(value) : `${percent(value)} (no interval)`;
}

class Chart {
  constructor(id, unit) {
    const box = document.getElementById(id);
    this.unit = unit;
    this.chart = echarts.init(box, null, { renderer: "svg" });
    new ResizeObserver(() => this.chart.resize()).observe(box);
  }

  // As in the figures, the last final state lies on the axis. Each area reaches down to 0 under the next.
  stack(states, outlook) {
    if (!outlook) return this.chart.clear();
    const bottom = states.map((state) => state.isFinal).lastIndexOf(true);
    const rank = (state) => (state === bottom ? 0 : states[state].isFinal ? 2 : 1);
    const downwards = [...states.keys()].sort((one, other) => rank(other) - rank(one) || one - other);
    const series = downwards.map((state, place) => ({
      data: outlook.ahead.map((_, time) => downwards.slice(place).reduce((sum, under) => sum + outlook.probability[under][time], 0)),
      lineStyle: { width: 0 },
      areaStyle: { color: states[state].colour, opacity: 1 },
    }));
    this.draw(outlook.ahead, series, 1, (time) => downwards.map((state) =>
      [states[state].colour, `${states[state].name}: ${estimate(outlook, state, time)}`]));
  }

  // One state's probability for both patients, each between the thin lines of its interval.
  compare(state, outlooks) {
    const known = [...outlooks.keys()].filter((patient) => outlooks[patient]);
    if (!known.length) return this.chart.clear();
    const series = known.flatMap((patient) => {
      const { colour, line, name } = PATIENTS[patient];
      const { probability, lower, upper } = outlooks[patient];
      const edge = { color: colour, type: line, width: 0.8, opacity: 0.55 };
      return [
        { data: lower[state], lineStyle: edge },
        { data: upper[state], lineStyle: edge },
        { data: probability[state], lineStyle: { color: colour, type: line, width: 2.5 }, endLabel: { show: true, formatter: name, color: colour } },
      ];
    });
    this.draw(outlooks[known[0]].ahead, series, null, (time) => known.map((patient) =>
      [PATIENTS[patient].colour, `Patient ${PATIENTS[patient].name}: ${estimate(outlooks[patient], state, time)}`]));
  }

  draw(ahead, series, top, linesAt) {
    const tooltip = ([{ dataIndex }]) => element("div", {}, `In ${ahead[dataIndex]} ${this.unit}`,
      ...linesAt(dataIndex).map(([colour, text]) => element("div", {}, swatch(colour), text)));
    this.chart.setOption({
      animation: false,
      grid: { left: 44, right: 22, top: 8, bottom: 38 },
      tooltip: {
        trigger: "axis", appendToBody: true, formatter: tooltip, textStyle: { fontSize: 12 }, transitionDuration: 0,
        // From the chart's top downwards, and left of the pointer if the window ends too soon on its right.
        position: ([x], _lines, _box, _area, { contentSize: [width] }) => {
          const { left } = this.chart.getDom().getBoundingClientRect();
          return [left + x + width + 32 < innerWidth ? x + 12 : Math.max(-left, x - width - 12), 0];
        },
      },
      xAxis: { max: ahead.at(-1), name: `${this.unit} ahead`, nameLocation: "middle", nameGap: 24, splitLine: { show: false } },
      yAxis: { min: 0, max: top, axisLabel: { formatter: (share) => `${+(100 * share).toPrecision(6)}%` } },
      series: series.map(({ data, ...look }) => ({
        type: "line", symbol: "none", silent: true, emphasis: { disabled: true }, ...look,
        data: data.map((value, time) => [ahead[time], value]),
      })),
    }, { notMerge: true });
  }
}
