"use strict";

const COLORS = ["#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#6b4c9a",
  "#8c6d31", "#444444", "#9cb83a", "#b2182b", "#17becf"];
const SYMBOLS = ["circle", "rect", "triangle", "diamond", "pin"];
const VERDICT_COLORS = {faster: "#0b7a4b", slower: "#b93815", same: "#0072b2", undecided: "#8a6d00"};
const REFERENCE = {color: "#6b7480", type: "dashed"};
const LETTER_WIDTH = 7;

function formatNumber(x, significant = 5) {
  const digits = Number.isInteger(x) || Math.abs(x) >= 1e4
    ? {maximumFractionDigits: 0} : {maximumSignificantDigits: significant};
  return x.toLocaleString("en-US", digits);
}

function categories(chart) {
  return [...new Set(chart.series.flatMap(series => series.points.map(point => String(point.x))))];
}

function color(chart, index) {
  return chart.kind === "ratio" && VERDICT_COLORS[chart.series[index].name]
    || COLORS[index % COLORS.length];
}

/** Ratios and bars have a row for each category, and their values run across. */
function hasRows(chart) {
  return chart.kind === "ratio" || chart.kind === "bar";
}

function hasLegend(chart) {
  return chart.series.length > 1 || chart.kind === "ratio";
}

/** The legend wraps above the plot. ECharts makes no room for it, so its lines are estimated. */
function legendHeight(chart, width) {
  let lines = 0;
  let used = Infinity;
  for (const series of hasLegend(chart) ? chart.series : []) {
    const item = Math.min(width, 45 + LETTER_WIDTH * series.name.length);
    lines += used + item > width ? 1 : 0;
    used = used + item > width ? item : used + item;
  }
  return 24 * lines;
}

function chartHeight(chart, width) {
  return legendHeight(chart, width) + (hasRows(chart) ? 70 + 38 * categories(chart).length : 340);
}

/** The powers of ten around the data. ECharts' own add a decade where log10 is inexact. */
const DECADES = {
  min: ({min}) => 10 ** Math.floor(Math.log10(min) + 1e-9),
  max: ({max}) => 10 ** Math.ceil(Math.log10(max) - 1e-9),
};

/** Values start at zero, so that a small gap looks small. */
function valueAxis(axis, nameGap, fromZero) {
  return {
    ...axis.logarithmic ? DECADES : {},
    type: axis.logarithmic ? "log" : "value",
    name: axis.label, nameLocation: "middle", nameGap, scale: !fromZero,
    axisLabel: {formatter: x => formatNumber(x), hideOverlap: true},
  };
}

/** An interval is drawn no further than this factor beyond the outermost values. */
const REACH = 2;

/** Returns the ends of a point's interval. */
function interval(chart, {y, error}) {
  return chart.kind === "ratio" ? [y / (1 + error), y * (1 + error)] : [y - error, y + error];
}

/** Returns the range of the values' axis. A logarithmic one is for ratios, so it has room around 1. */
function valueRange(chart) {
  const points = chart.series.flatMap(series => series.points).filter(point => point.y !== null);
  const values = points.map(point => point.y);
  if (!chart.y.logarithmic) {
    return [Math.min(...values) >= 0 ? 0 : -Infinity, REACH * Math.max(...values.map(Math.abs))];
  }
  const ends = points.flatMap(point => interval(chart, point));
  const low = Math.min(0.9, Math.max(Math.min(...ends), Math.min(...values) / REACH));
  const high = Math.max(1.1, Math.min(Math.max(...ends), Math.max(...values) * REACH));
  const room = (high / low) ** 0.04;
  return [low / room, high * room];
}

/** Ratios have a logarithmic axis, so that half as fast lies as far from 1 as twice as fast. */
function ratioAxis(chart, nameGap) {
  const [min, max] = valueRange(chart);
  const hidden = {show: false};
  return {...valueAxis(chart.y, nameGap), min, max, axisLabel: hidden, axisTick: hidden, splitLine: hidden};
}

/** Draws that axis' grid, as ECharts would label only the powers of ten. */
function ratioGrid(chart) {
  const [min, max] = valueRange(chart);
  const steps = max / min < 1.7 ? [1, 1.05, 1.1, 1.2, 1.3, 1.4, 6, 7, 8, 8.5, 9, 9.5]
    : max / min < 8 ? [1, 1.2, 1.5, 2, 3, 4, 5, 6, 8] : [1, 2, 5];
  const data = [1e-4, 1e-3, 0.01, 0.1, 1, 10, 100, 1e3]
    .flatMap(decade => steps.map(step => step * decade))
    .filter(tick => min <= tick && tick <= max)
    .map(tick => ({
      [hasRows(chart) ? "xAxis" : "yAxis"]: tick,
      label: {formatter: formatNumber(tick), position: hasRows(chart) ? "end" : "start", color: "#6e7079"},
      lineStyle: tick === 1 ? REFERENCE : {color: "#e0e6f1", type: "solid"},
    }));
  return {type: "scatter", data: [], markLine: {symbol: "none", silent: true, precision: 6, z: 1, data}};
}

/**
 * Draws the intervals of one series, with an arrowhead where one is cut off, and in rows the value
 * beside them. It shares the series' name, so the legend hides both.
 */
function errorBars(chart, series, index) {
  const rows = hasRows(chart);
  const names = categories(chart);
  const [min, max] = valueRange(chart);
  const points = series.points.filter(point => point.y !== null && (rows || point.error > 0));
  const style = {stroke: color(chart, index), lineWidth: 2, fill: null};
  return {
    type: "custom", name: series.name, z: 5, silent: true,
    encode: rows ? {y: 0, x: [1, 2]} : {x: 0, y: [1, 2]},
    data: points.map(point => [
      rows ? names.indexOf(String(point.x)) : point.x,
      ...interval(chart, point).map(end => Math.max(min, Math.min(max, end)))]),
    renderItem(params, api) {
      const point = points[params.dataIndex];
      const [low, high] = interval(chart, point);
      const [[x1, y1], [x2, y2]] = [1, 2].map(end =>
        api.coord(rows ? [api.value(end), api.value(0)] : [api.value(0), api.value(end)]));
      const arrow = (x, y, back) => ({type: "polyline", style: {...style, lineCap: "round"}, shape: {points: rows
        ? [[x + back, y - 5], [x, y], [x + back, y + 5]] : [[x - 5, y - back], [x, y], [x + 5, y - back]]}});
      const children = [
        {type: "line", shape: {x1, y1, x2, y2}, style},
        ...low < min ? [arrow(x1, y1, 7)] : [],
        ...high > max ? [arrow(x2, y2, -7)] : []];
      // The value is written only for a row's first point, above it.
      if (rows && chart.series.find(each => each.points.some(p => p.x === point.x)) === series) {
        children.push({type: "text", x: api.coord([point.y, api.value(0)])[0], y: y1 - 7,
          style: {text: point.y.toFixed(2), align: "center", verticalAlign: "bottom", fill: "#1c2430"}});
      }
      return {type: "group", children};
    },
  };
}

/** The line on which a measurement agrees with theory. */
function agreementLine(chart) {
  const values = chart.series.flatMap(series => series.points.flatMap(p => [p.x, p.y ?? p.x]));
  const ends = [chart.x.logarithmic ? Math.min(...values) : 0, Math.max(...values)];
  return {type: "line", symbol: "none", silent: true, lineStyle: REFERENCE, data: ends.map(end => [end, end])};
}

function chartOption(chart, width) {
  const rows = hasRows(chart);
  const series = chart.series.map((s, index) => ({
    name: s.name, type: chart.kind === "line" ? "line" : "scatter",
    color: color(chart, index), symbol: rows ? "circle" : SYMBOLS[index % SYMBOLS.length],
    symbolSize: s.points.length > 30 ? 3 : 9,
    data: s.points.map(point => rows ? [point.y, String(point.x)] : [point.x, point.y]),
  }));
  series.push(...chart.series.map((s, index) => errorBars(chart, s, index)));
  if (chart.kind === "agreement") {
    series.push(agreementLine(chart));
  }
  if (chart.y.logarithmic) {
    series.push(ratioGrid(chart));
  }
  const values = gap => chart.y.logarithmic ? ratioAxis(chart, gap) : valueAxis(chart.y, gap, true);
  const labelWidth = rows && Math.min(
    0.36 * width, LETTER_WIDTH * Math.max(...categories(chart).map(name => name.length)));
  return {
    animation: false, backgroundColor: "#fff", series,
    grid: {left: rows ? labelWidth + 16 : 64, right: rows ? 44 : 40,
      top: 16 + legendHeight(chart, width), bottom: 48},
    legend: {show: hasLegend(chart), left: 0, top: 0,
      formatter: name => LETTER_WIDTH * name.length + 45 > width
        ? name.slice(0, (width - 55) / LETTER_WIDTH) + "…" : name},
    // Drawn, not built from HTML, so that names stay text.
    tooltip: {renderMode: "richText", formatter: ({seriesName, value}) =>
      `${seriesName}\n${value.map(v => typeof v === "number" ? formatNumber(v) : v).join("; ")}`},
    xAxis: rows ? values(28) : valueAxis(chart.x, 28, chart.kind !== "line"),
    yAxis: rows
      ? {type: "category", data: categories(chart), inverse: true, axisLine: {onZero: false},
        axisLabel: {interval: 0, width: labelWidth, overflow: "break", lineHeight: 13}}
      : values(48),
  };
}
