// Samples come as one list for each round. Those at the same place in two builds' lists were taken
// moments apart, so their difference is free of most of the machine's changes of pace.

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return mean([sorted[Math.floor(middle)], sorted[Math.ceil(middle)]]);
}

/** Student's t for 95%, by degrees of freedom from 1. Beyond the list, the last errs on the wide side. */
const studentT = [
  12.71, 4.3, 3.18, 2.78, 2.57, 2.45, 2.36, 2.31, 2.26, 2.23, 2.2, 2.18, 2.16, 2.14,
];

/**
 * The mean of the rounds' medians, with its 95% interval. The round is the unit, because clicks in
 * one tab are not independent: tabs differ by more than they do.
 */
export function estimate(rounds) {
  const medians = rounds.map(median);
  const value = mean(medians);
  const freedom = medians.length - 1;
  const error = Math.sqrt(mean(medians.map((one) => (one - value) ** 2)) / freedom);
  const margin = (studentT[freedom - 1] ?? studentT.at(-1)) * error;
  return { value, low: value - margin, high: value + margin };
}

/** By how many percent `rounds` are slower than `baseline`, from the ratio of each pair. */
export function pairedChange(rounds, baseline) {
  const logRatios = rounds.map((times, round) =>
    times.map((time, lap) => Math.log(time / baseline[round][lap])),
  );
  const { value, low, high } = estimate(logRatios);
  const percent = (logRatio) => Math.expm1(logRatio) * 100;
  return { value: percent(value), low: percent(low), high: percent(high) };
}
