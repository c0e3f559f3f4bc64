import model from './model.json' with { type: 'json' };

/** NIST's perceptron: eleven features in, and the strength of each of the five classes out. */
export function classStrengths(features: readonly number[]): number[] {
  const standardised = features.map((feature, i) => (feature - model.mean[i]!) / model.deviation[i]!);
  const hidden = layer(standardised, model.hiddenWeights, model.hiddenBias);
  return layer(hidden, model.outputWeights, model.outputBias);
}

function layer(inputs: readonly number[], weights: readonly number[][], biases: readonly number[]): number[] {
  return weights.map((row, unit) =>
    activation(row.reduce((sum, weight, i) => sum + weight * inputs[i]!, biases[unit]!)),
  );
}

const activation = (sum: number): number => (1 + Math.sin(sum / 2)) / 2;
