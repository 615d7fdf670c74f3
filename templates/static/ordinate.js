// The value of an ordinate as it is typed, for drawing only. The service has the last word, and echoes its reading.

const NUMBER = /^(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i;
const MIXED_NUMBER = /(\d+) +(\d+)\/(\d+)/g;
// By the sense that is positive, the words that make a value negative.
const OPPOSITE_WORDS = {
  sagging: /\bhog/i,
  hogging: /\bsag/i,
  tension: /\bC\b|\bcomp/i,
  compression: /\bT\b|\btens/i,
  up: /\bdown/i,
  down: /\bup/i,
};

// Sums, products and brackets are worked out, so 125/8 is 15.625. Text with no number gives null.
export function ordinateIn(text, positive, decimalMark) {
  const plain = text
    .slice(text.lastIndexOf("=") + 1)
    .replace(/[−–]/g, "-")
    .replace(/[×·]/g, "*")
    .replace(/÷/g, "/")
    .replace(/,/g, decimalMark === "point" ? "" : ".")
    .replace(MIXED_NUMBER, "($1+$2/$3)")
    .replace(/\s+/g, "");
  const value = new Arithmetic(plain).sum();
  if (!Number.isFinite(value)) return null;
  return OPPOSITE_WORDS[positive]?.test(text) ? -Math.abs(value) : value;
}

// Each method reads as far as it can from the start of `rest`. It stops at a unit or any other word.
class Arithmetic {
  constructor(text) {
    this.rest = text;
  }

  take(pattern) {
    const found = this.rest.match(pattern)?.[0] ?? "";
    this.rest = this.rest.slice(found.length);
    return found;
  }

  sum() {
    let total = this.product();
    while (/^[-+][\d.(]/.test(this.rest)) total += this.product();
    return total;
  }

  product() {
    let total = this.signed();
    while (/^[*/][-+\d.(]/.test(this.rest)) {
      const operator = this.take(/^./);
      total = operator === "*" ? total * this.signed() : total / this.signed();
    }
    return total;
  }

  signed() {
    const sign = this.take(/^[-+]/) === "-" ? -1 : 1;
    const base = this.bracketOrNumber();
    return sign * (this.take(/^\^/) ? base ** this.signed() : base);
  }

  bracketOrNumber() {
    if (!this.take(/^\(/)) return parseFloat(this.take(NUMBER));
    const inner = this.sum();
    this.take(/^\)/);
    return inner;
  }
}
