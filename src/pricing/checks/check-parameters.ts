import { isParameterName } from '../expressions/check-expression.js';
import { describeParameter, readParameter } from '../formulas/parameters.js';
import { LIMITS } from '../limits.js';
import type { Parameter } from '../model/catalog.js';
import { invalid, type Finding } from './findings.js';

/** What stops a product's parameters from being saved. Paths start with the index in the list. */
export function checkParameters(parameters: readonly Parameter[]): Finding[] {
  if (parameters.length > LIMITS.parametersPerProduct) {
    return [{ code: 'LIMIT_EXCEEDED', message: `Give at most ${LIMITS.parametersPerProduct} parameters.`, field: [] }];
  }
  return parameters.flatMap((parameter, index) => {
    const { name, type, defaultValue, allowedValues } = parameter;
    const findings: Finding[] = [];
    if (!isParameterName(name)) {
      const message =
        'A parameter is named by a letter, then letters, digits or underscores, and not by a word of the formula language.';
      findings.push(invalid([index, 'name'], message));
    } else if (parameters.findIndex((other) => other.name === name) < index) {
      findings.push(invalid([index, 'name'], `Declare ${name} only once.`));
    }
    allowedValues?.forEach((value, i) => {
      if (readParameter({ type }, value) !== null) return;
      findings.push(invalid([index, 'allowedValues', i], `An allowed value must be ${describeParameter({ type })}.`));
    });
    if (defaultValue != null && readParameter(parameter, defaultValue) === null) {
      findings.push(invalid([index, 'defaultValue'], `The default must be ${describeParameter(parameter)}.`));
    }
    return findings;
  });
}
