//! Natural numbers as slices of 64-bit words, least significant first.

#[inline]
fn wide(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

#[inline]
fn join(high: u64, low: u64) -> u128 {
    u128::from(high) << 64 | u128::from(low)
}

/// The 64 bits of `a` from bit `position` up, which may lie outside `a`.
#[inline]
pub fn window(a: &[u64], position: i64) -> u64 {
    let word = |i: i64| {
        usize::try_from(i)
            .ok()
            .and_then(|i| a.get(i))
            .map_or(0, |&w| w)
    };
    let index = position >> 6;
    (join(word(index + 1), word(index)) >> (position & 63)) as u64
}

/// `out = a / 2^position`, cut to the length of `out`; `position` may be negative.
#[inline]
pub fn extract(out: &mut [u64], a: &[u64], position: i64) {
    for (i, word) in out.iter_mut().enumerate() {
        *word = window(a, position + 64 * i as i64);
    }
}

/// `out[..=a.len()] = a * 2^shift`, for a shift below 64.
#[inline]
pub fn shift_left(out: &mut [u64], a: &[u64], shift: u32) {
    let mut below = 0;
    for (o, &word) in out.iter_mut().zip(a) {
        *o = (join(word, below) << (shift & 63) >> 64) as u64;
        below = word;
    }
    out[a.len()] = (u128::from(below) << (shift & 63) >> 64) as u64;
}

/// `a += b`, where `b` is no longer than `a`. Returns the carry.
#[inline]
pub fn add_assign(a: &mut [u64], b: &[u64]) -> bool {
    let (low, high) = a.split_at_mut(b.len());
    let mut carry = false;
    for (x, &y) in low.iter_mut().zip(b) {
        let sum = u128::from(*x) + u128::from(y) + u128::from(carry);
        (*x, carry) = (sum as u64, sum >> 64 != 0);
    }
    for x in high {
        (*x, carry) = x.overflowing_add(u64::from(carry));
    }
    carry
}

/// `a -= b`, where `b` is no longer than `a`. Returns the borrow.
#[inline]
pub fn sub_assign(a: &mut [u64], b: &[u64]) -> bool {
    let (low, high) = a.split_at_mut(b.len());
    let mut borrow = false;
    for (x, &y) in low.iter_mut().zip(b) {
        let difference = i128::from(*x) - i128::from(y) - i128::from(borrow);
        (*x, borrow) = (difference as u64, difference < 0);
    }
    for x in high {
        (*x, borrow) = x.overflowing_sub(u64::from(borrow));
    }
    borrow
}

/// Replaces `a` by its two's complement.
#[inline]
pub fn negate(a: &mut [u64]) {
    let mut carry = true;
    for x in a {
        (*x, carry) = (!*x).overflowing_add(u64::from(carry));
    }
}

/// `a += b * m` over the length of `b`. Returns the word carried out.
#[inline]
pub fn add_mul(a: &mut [u64], b: &[u64], m: u64) -> u64 {
    let mut carry = 0;
    for (x, &y) in a.iter_mut().zip(b) {
        let sum = wide(y, m) + u128::from(*x) + u128::from(carry);
        (*x, carry) = (sum as u64, (sum >> 64) as u64);
    }
    carry
}

/// `a *= m`, modulo the length of `a`.
#[inline]
pub fn mul_word(a: &mut [u64], m: u64) {
    let mut carry = 0;
    for x in a {
        let product = wide(*x, m) + u128::from(carry);
        (*x, carry) = (product as u64, (product >> 64) as u64);
    }
}

/// `a -= b * m`, where `a` is one word longer than `b`. Returns the borrow.
#[inline]
fn sub_mul(a: &mut [u64], b: &[u64], m: u64) -> bool {
    let mut carry = 0;
    for (x, &y) in a.iter_mut().zip(b) {
        // !x + p == !(x - p): as an addition, the loop has one short chain of carries.
        let sum = wide(y, m) + u128::from(!*x) + u128::from(carry);
        (*x, carry) = (!(sum as u64), (sum >> 64) as u64);
    }
    let (top, borrow) = a[b.len()].overflowing_sub(carry);
    a[b.len()] = top;
    borrow
}

/// The sum of `a[i] * b[j] * 2^(64 (i + j - skip))` over `i + j >= skip`: for `skip == 0`, the
/// product. `out` must hold `a.len() + b.len() - skip` zeros.
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64], skip: usize) {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    for (j, &m) in b.iter().enumerate() {
        let first = skip.saturating_sub(j);
        if first < a.len() {
            let row = &mut out[first + j - skip..=a.len() + j - skip];
            row[a.len() - first] = add_mul(row, &a[first..], m);
        }
    }
}

/// The two leading words of a divisor whose top bit is set, prepared for division by
/// multiplication (Möller and Granlund 2011, algorithm 4).
struct Divisor {
    high: u64,
    low: u64,
    reciprocal: u64,
}

impl Divisor {
    fn new(high: u64, low: u64) -> Self {
        let reciprocal = (join(!high, u64::MAX) / u128::from(high)) as u64;
        Self {
            high,
            low,
            reciprocal,
        }
    }

    /// Quotient and remainder of `(u1, u0)` by the high word. Requires `u1 < high`.
    #[inline]
    fn div_rem(&self, u1: u64, u0: u64) -> (u64, u64) {
        let guess = wide(self.reciprocal, u1).wrapping_add(join(u1, u0));
        let q = ((guess >> 64) as u64).wrapping_add(1);
        let r = u0.wrapping_sub(q.wrapping_mul(self.high));
        let over = u64::from(r > guess as u64).wrapping_neg();
        let (q, r) = (q.wrapping_add(over), r.wrapping_add(over & self.high));
        if r >= self.high {
            (q + 1, r - self.high)
        } else {
            (q, r)
        }
    }

    /// An upper bound on the quotient of `(u2, u1, u0)` by both words, capped at one word.
    /// It is too large by at most 2, and seldom by anything (Knuth, TAOCP 4.3.1).
    #[inline]
    fn estimate(&self, u2: u64, u1: u64, u0: u64) -> u64 {
        if u2 >= self.high {
            return u64::MAX;
        }
        let (q, r) = self.div_rem(u2, u1);
        q - u64::from(wide(q, self.low) > join(r, u0))
    }
}

/// `a /= d`, rounded down.
pub fn div_word(a: &mut [u64], d: u64) {
    let shift = d.leading_zeros();
    let divisor = Divisor::new(d << shift, 0);
    let mut rest = 0;
    for x in a.iter_mut().rev() {
        let word = u128::from(*x) << shift;
        (*x, rest) = divisor.div_rem(rest | (word >> 64) as u64, word as u64);
    }
}

/// Long division: `quotient = a / b`, and `a` becomes the remainder.
///
/// Requires the top bit of `b` set, the top word of `a` below that of `b`, and
/// `quotient.len() == a.len() - b.len()`.
pub fn div_rem(quotient: &mut [u64], a: &mut [u64], b: &[u64]) {
    let n = b.len();
    let divisor = Divisor::new(b[n - 1], if n > 1 { b[n - 2] } else { 0 });
    if n == 1 {
        let mut rest = core::mem::take(&mut a[quotient.len()]);
        for (q, word) in quotient.iter_mut().zip(a.iter_mut()).rev() {
            (*q, rest) = divisor.div_rem(rest, core::mem::take(word));
        }
        a[0] = rest;
        return;
    }
    for (i, digit) in quotient.iter_mut().enumerate().rev() {
        let rest = &mut a[i..=i + n];
        *digit = divisor.estimate(rest[n], rest[n - 1], rest[n - 2]);
        let mut negative = sub_mul(rest, b, *digit);
        while negative {
            *digit -= 1;
            negative = !add_assign(rest, b);
        }
    }
}

/// The integer square root of `a >= 2^126`.
fn leading_root(a: u128) -> u64 {
    // A Newton step from a 52-bit guess is never below the root, and at most 1 above it.
    let guess = u128::from((libm::sqrt((a >> 64) as u64 as f64) * 4_294_967_296.0) as u64);
    let root = u64::try_from((guess + a / guess) / 2).unwrap_or(u64::MAX);
    root - u64::from(wide(root, root) > a)
}

/// Longhand square root, a word at a time: `twice = 2 floor(sqrt(a))`, and `a` becomes the
/// remainder.
///
/// For a root of `n` words, `twice` holds `n + 1` zeros and `a` has `2n + 1` words: the top one
/// zero, the next at least 2^62.
pub fn sqrt_rem(twice: &mut [u64], a: &mut [u64]) {
    let n = twice.len() - 1;
    let head = join(a[2 * n - 1], a[2 * n - 2]);
    let root = leading_root(head);
    let rest = head - wide(root, root);
    (a[2 * n - 1], a[2 * n - 2]) = ((rest >> 64) as u64, rest as u64);
    (twice[n], twice[n - 1]) = (root >> 63, root << 1);
    let mut divisor = Divisor::new(root, 0);
    for k in 1..n {
        // With k words `s` known, the next is the largest q with q (2s 2^64 + q) <= rest.
        let i = n - k - 1;
        let (rest, trial) = (&mut a[2 * i..2 * i + k + 3], &mut twice[i..]);
        let half = |j: usize| rest[j + 1] << 63 | rest[j] >> 1;
        let mut digit = divisor.estimate(half(k + 1), half(k), half(k - 1));
        trial[0] = digit;
        let mut negative = sub_mul(rest, trial, digit);
        while negative {
            digit -= 1;
            negative = !(add_assign(rest, trial) | add_assign(rest, &[digit]));
            trial[0] = digit;
        }
        // The word above is even, so the doubled digit's top bit cannot carry further.
        trial[0] = digit << 1;
        trial[1] |= digit >> 63;
        if k == 1 {
            divisor.low = digit;
        }
    }
}
