// Numbers a digit at a time, for images and packed forms.
import { DIGITS } from '../../language/numbers';
import { type Decimal, LARGEST, SMALLEST } from './decimal';
import { digitsOf, exponentOf, scaled } from './digits';

/** The digits of one number's magnitude. */
export class Places {
  /** Of the number written as d.ddd; 0 for zero. */
  exponent = 0;
  isZero = true;
  private readonly digits = new Uint8Array(DIGITS);

  load(x: Decimal): this {
    const magnitude = Math.abs(x);
    this.isZero = x === 0;
    this.exponent = this.isZero ? 0 : exponentOf(magnitude);
    const whole = digitsOf(magnitude, this.exponent);
    // In two parts, so that the divisions are of small integers.
    let high = Math.floor(whole / 1e7) | 0;
    let low = (whole - high * 1e7) | 0;
    for (let i = DIGITS - 1; i >= DIGITS - 7; i--, low = (low / 10) | 0) this.digits[i] = low % 10;
    for (let i = DIGITS - 8; i >= 0; i--, high = (high / 10) | 0) this.digits[i] = high % 10;
    return this;
  }

  /** The digit that counts this power of ten. */
  at(power: number): number {
    const index = this.exponent - power;
    return index >= 0 && index < DIGITS ? this.digits[index] : 0;
  }

  /** Whether it has no digit at this power of ten or above. */
  isBelow(power: number): boolean {
    return this.isZero || this.exponent < power;
  }
}

/** Builds a number from its digits, left to right. Those after the 13th that counts are dropped. */
export class DigitCollector {
  private whole = 0;
  private dropped = 0;

  clear(): this {
    this.whole = 0;
    this.dropped = 0;
    return this;
  }

  get isTooLong(): boolean {
    return this.dropped > 0;
  }

  add(digit: number): void {
    if (this.whole < 1e12) this.whole = this.whole * 10 + digit;
    else this.dropped++;
  }

  /** Given the power of ten that the last digit counts. NaN if the number is too large, and 0 if too small. */
  value(lastPower: number, isNegative: boolean): Decimal {
    const power = Math.max(-200, Math.min(200, lastPower + this.dropped));
    const magnitude = scaled(this.whole, power);
    if (magnitude < SMALLEST) return 0;
    return magnitude > LARGEST ? NaN : isNegative ? -magnitude : magnitude;
  }
}
