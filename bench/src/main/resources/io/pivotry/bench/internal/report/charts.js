"use strict";

const COLORS = ["#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#6b4c9a",
  "#8c6d31", "#444444", "#9cb83a", "#b2182b", "#17becf"];
const SYMBOLS = ["circle", "rect", "triangle", "diamond", "pin"];
const LEGEND_WIDTH = 400;

function formatNumber(x, significant = 5) {
  const digits = Number.isInteger(x) || Math.abs(x) >= 1e4
    ? {maximumFractionDigits: 0} : {maximumSignificantDigits: significant};
  return x.toLocaleString("en-US", digits);
}

function categories(chart) {
  return [...new Set(chart.series.flatMap(series => series.points.map(point => String(point.x))))];
}

function chartHeight(chart) {
  const legend = 40 + 22 * chart.series.length;
  return Math.max(legend, chart.kind === "bar"
    ? 70 + categories(chart).length * (12 + 14 * chart.series.length) : 380);
}

/** The powers of ten around the data. ECharts' own add a decade where log10 is inexact. */
const DECADES = {
  min: ({min}) => 10 ** Math.floor(Math.log10(min) + 1e-9),
  max: ({max}) => 10 ** Math.ceil(Math.log10(max) - 1e-9),
};

function valueAxis(axis, nameGap, fromZero) {
  return {
    ...axis.logarithmic && !fromZero ? DECADES : {},
    type: axis.logarithmic ? "log" : "value",
    name: axis.label, nameLocation: "middle", nameGap, scale: !fromZero,
    axisLabel: {formatter: x => formatNumber(x)},
  };
}

/**
 * Draws the error bars of one series, and a bar's value behind them. It shares the series' name, so
 * the legend hides both.
 */
function errorBars(chart, series, index) {
  const bars = chart.kind === "bar";
  const floor = point => chart.y.logarithmic ? point.y / 10 : point.y >= 0 ? 0 : -Infinity;
  const names = categories(chart);
  return {
    type: "custom", name: series.name, z: 5, silent: true, clip: !bars,
    encode: bars ? {y: 0, x: [1, 2]} : {x: 0, y: [1, 2]},
    data: series.points.filter(point => point.y !== null && (bars || point.error > 0)).map(point => [
      bars ? names.indexOf(String(point.x)) : point.x,
      Math.max(floor(point), point.y - point.error), point.y + point.error, point.y]),
    renderItem(params, api) {
      let shift = 0;
      if (bars) {
        const shown = api.currentSeriesIndices().filter(i => i < chart.series.length);
        shift = api.barLayout({count: shown.length, barGap: "10%", barCategoryGap: "30%"})[
          shown.indexOf(index)].offsetCenter;
      }
      const [[x1, y1], [x2, y2]] = [1, 2].map(end =>
        api.coord(bars ? [api.value(end), api.value(0)] : [api.value(0), api.value(end)]));
      const line = {
        type: "line", shape: {x1, y1: y1 + shift, x2, y2: y2 + shift},
        style: {stroke: bars ? "#1c2430" : COLORS[index % COLORS.length], lineWidth: 1.5},
      };
      const value = {
        type: "text", x: x2 + 5, y: y2 + shift,
        style: {text: formatNumber(api.value(3), 3), verticalAlign: "middle", fill: "#1c2430"},
      };
      return {type: "group", children: bars ? [line, value] : [line]};
    },
  };
}

function diagonal(chart) {
  const values = chart.series.flatMap(series => series.points.flatMap(p => [p.x, p.y ?? p.x]));
  return {
    type: "line", symbol: "none", silent: true, lineStyle: {color: "#98a1ad", type: "dashed"},
    data: [Math.min(...values), Math.max(...values)].map(value => [value, value]),
  };
}

function chartOption(chart) {
  const bars = chart.kind === "bar";
  const legend = chart.series.length > 1;
  const legendWidth = Math.min(LEGEND_WIDTH,
    100 + 7 * Math.max(...chart.series.map(s => s.name.length)));
  const series = chart.series.map((s, index) => ({
    name: s.name, type: {line: "line", bar: "bar", agreement: "scatter"}[chart.kind],
    color: COLORS[index % COLORS.length], symbol: SYMBOLS[index % SYMBOLS.length],
    symbolSize: s.points.length > 30 ? 3 : 8, barGap: "10%", barCategoryGap: "30%",
    data: s.points.map(point => bars ? [point.y, String(point.x)] : [point.x, point.y]),
  }));
  series.push(...chart.series.map((s, index) => errorBars(chart, s, index)));
  if (chart.kind === "agreement") {
    series.push(diagonal(chart));
  }
  return {
    animation: false, backgroundColor: "#fff", series,
    grid: {left: bars ? 10 : 40, right: legend ? legendWidth : 50, top: 16, bottom: 32,
      containLabel: true},
    legend: {show: legend, orient: "vertical", right: 0, top: 16,
      textStyle: {width: legendWidth - 70, overflow: "truncate"}},
    // Drawn, not built from HTML, so that names stay text.
    tooltip: {renderMode: "richText", formatter: ({seriesName, value}) =>
      `${seriesName}\n${value.map(v => typeof v === "number" ? formatNumber(v) : v).join("; ")}`},
    xAxis: bars ? valueAxis(chart.y, 28, true) : valueAxis(chart.x, 28, false),
    yAxis: bars
      ? {type: "category", data: categories(chart), inverse: true,
        axisLabel: {interval: 0, formatter: s => s.length > 56 ? s.slice(0, 55) + "…" : s}}
      : valueAxis(chart.y, 48, false),
  };
}
