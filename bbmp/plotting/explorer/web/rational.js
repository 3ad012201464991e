// Exact numbers. Ties decide which swaps are made, so no cost is ever rounded.

function gcd(a, b) {
  return b === 0n ? a : gcd(b, a % b);
}

export class Rational {
  /** The fraction `top / bottom` of two BigInts. `bottom` is positive. */
  constructor(top, bottom = 1n) {
    this.top = top;
    this.bottom = bottom;
  }

  /** The exact value of a finite float. */
  static of(float) {
    let top = float;
    let bottom = 1n;
    while (!Number.isInteger(top)) {
      top *= 2;
      bottom *= 2n;
    }
    return new Rational(BigInt(top), bottom);
  }

  static powerOfTen(exponent) {
    const power = 10n ** BigInt(Math.abs(exponent));
    return exponent < 0 ? new Rational(1n, power) : new Rational(power);
  }

  /** Read text such as "7", "-2.5", "1e9" or "1/3". Anything else gives null. */
  static parse(text) {
    const fraction = /^([+-]?\d+)\/(0*[1-9]\d*)$/.exec(text);
    if (fraction) return new Rational(BigInt(fraction[1]), BigInt(fraction[2]));
    const decimal = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d{1,3}))?$/i.exec(text);
    if (!decimal) return null;
    const [, sign, whole, places, exponent = "0"] = decimal;
    const digits = new Rational(BigInt(sign + whole + places));
    return digits.times(Rational.powerOfTen(Number(exponent) - places.length));
  }

  get sign() {
    return Math.sign(Number(this.top));
  }

  negated() {
    return new Rational(-this.top, this.bottom);
  }

  abs() {
    return this.sign < 0 ? this.negated() : this;
  }

  plus(other) {
    const bottom = (this.bottom / gcd(this.bottom, other.bottom)) * other.bottom;
    const top = this.top * (bottom / this.bottom) + other.top * (bottom / other.bottom);
    return new Rational(top, bottom);
  }

  minus(other) {
    return this.plus(other.negated());
  }

  times(other) {
    return new Rational(this.top * other.top, this.bottom * other.bottom);
  }

  /** Divide by a positive number. */
  over(other) {
    return new Rational(this.top * other.bottom, this.bottom * other.top);
  }

  /** Negative, zero or positive, as `Array.sort` expects. */
  compare(other) {
    return Math.sign(Number(this.top * other.bottom - other.top * this.bottom));
  }

  /** The largest BigInt that is no larger. */
  floor() {
    const towardsZero = this.top / this.bottom;
    return towardsZero * this.bottom > this.top ? towardsZero - 1n : towardsZero;
  }

  /** The power of ten of the leading digit: 2 for 345, and -1 for 0.5. Not for zero. */
  magnitude() {
    const guess = String(this.abs().top).length - String(this.bottom).length;
    return this.abs().compare(Rational.powerOfTen(guess)) < 0 ? guess - 1 : guess;
  }

  /** The nearest float, as Python's `float` gives it. */
  toFloat() {
    if (this.sign === 0) return 0;
    const top = Number(this.top);
    const bottom = Number(this.bottom);
    if (Number.isSafeInteger(top) && Number.isSafeInteger(bottom)) return top / bottom;
    // A sum of floats has no more decimal places than its denominator has bits.
    const places = this.bottom.toString(2).length + 20;
    return Number(`${this.times(Rational.powerOfTen(places)).floor()}e-${places}`);
  }

  /** Every digit: a decimal if it ends, and otherwise a fraction in lowest terms. */
  toString() {
    const common = gcd(this.abs().top, this.bottom);
    const top = this.abs().top / common;
    const bottom = this.bottom / common;
    const sign = this.sign < 0 ? "-" : "";
    if (bottom === 1n) return `${sign}${top}`;
    const places = bottom.toString(2).length;
    const scale = 10n ** BigInt(places);
    if (scale % bottom !== 0n) return `${sign}${top}/${bottom}`;
    const digits = String((top * scale) / bottom).padStart(places + 1, "0");
    return `${sign}${digits.slice(0, -places)}.${digits.slice(-places).replace(/0+$/, "")}`;
  }

  /** Rounded to a few digits, for where there is little room. */
  toPrecision(digits) {
    if (this.sign === 0) return "0";
    const exponent = this.magnitude();
    const rounded = (value) => Number(value.toFloat().toPrecision(digits));
    if (-4 <= exponent && exponent < 7) return String(rounded(this));
    return `${rounded(this.times(Rational.powerOfTen(-exponent)))}e${exponent}`;
  }
}

export const ZERO = new Rational(0n);
export const ONE = new Rational(1n);

/** The lowest and the highest of some numbers. */
export function extremes(numbers) {
  const lowest = numbers.reduce((a, b) => (b.compare(a) < 0 ? b : a));
  const highest = numbers.reduce((a, b) => (b.compare(a) > 0 ? b : a));
  return [lowest, highest];
}

/** The smallest step of 1, 2 or 5 times a power of ten that crosses `span` in `count` steps. */
export function roundStep(span, count) {
  const needed = span.over(Rational.of(count));
  const power = Rational.powerOfTen(needed.magnitude());
  const steps = [1, 2, 5, 10].map((factor) => power.times(Rational.of(factor)));
  return steps.find((step) => step.compare(needed) >= 0);
}

/** The multiples of `step` from `low` to `high`. */
export function multiples(step, low, high) {
  const found = [];
  const first = -low.negated().over(step).floor();
  for (let k = first; k <= high.over(step).floor(); k++) found.push(step.times(new Rational(k)));
  return found;
}
