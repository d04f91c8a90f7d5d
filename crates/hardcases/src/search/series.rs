//! Taylor series with ball coefficients: automatic differentiation that encloses its errors.

use core::ops::{Add, Div, Mul, Neg, Sub};
use multiword::WideBall;

/// The most coefficients that a series has.
pub(super) const TERMS: usize = 9;

/// The first Taylor coefficients of a quantity, as balls of `N` limbs.
///
/// A [`Function`](crate::Function) computes with it as with a number. Operands may also be `f64`
/// or `WideBall<N>` constants. Where a formula is undefined or has no derivative, the coefficients
/// are defective.
#[derive(Clone, Copy, Debug)]
pub struct Series<const N: usize> {
    terms: [WideBall<N>; TERMS],
    /// How many terms are wanted.
    order: usize,
    /// The wanted terms from this one on are zero.
    len: usize,
}

impl<const N: usize> From<WideBall<N>> for Series<N> {
    fn from(constant: WideBall<N>) -> Self {
        Self::from_fn(TERMS, 1, |_| constant)
    }
}

impl<const N: usize> From<f64> for Series<N> {
    fn from(constant: f64) -> Self {
        WideBall::from(constant).into()
    }
}

impl<const N: usize> Series<N> {
    fn from_fn(order: usize, len: usize, term: impl Fn(usize) -> WideBall<N>) -> Self {
        let (mut terms, len) = ([WideBall::ZERO; TERMS], len.min(order));
        for i in 0..len {
            terms[i] = term(i);
        }
        Self { terms, order, len }
    }

    /// `x + step * k`, as a series in `k` with `order` terms.
    pub(super) fn variable(x: WideBall<N>, step: f64, order: usize) -> Self {
        Self::from_fn(order, 2, |i| if i == 0 { x } else { step.into() })
    }

    pub(super) fn terms(&self) -> &[WideBall<N>; TERMS] {
        &self.terms
    }

    /// Applies a function `f` that has no method here.
    ///
    /// `coefficient(x, earlier)` must enclose the `i`th derivative of `f` over `i!` at every point
    /// of the ball `x`, or be defective if there is none. `earlier` holds its `i` earlier answers.
    ///
    /// ```
    /// # use multiword_hardcases::Series;
    /// fn sinh<const N: usize>(x: Series<N>) -> Series<N> {
    ///     x.apply(|x, earlier| match earlier.len() {
    ///         0 => x.sinh(),
    ///         1 => x.cosh(),
    ///         i => earlier[i - 2] / (i * (i - 1)) as f64,
    ///     })
    /// }
    /// ```
    #[must_use]
    pub fn apply(self, coefficient: impl Fn(WideBall<N>, &[WideBall<N>]) -> WideBall<N>) -> Self {
        self.compose(&coefficient)
    }

    /// Not generic in the closure, so that it is compiled once for each `N`.
    fn compose(mut self, coefficient: &dyn Fn(WideBall<N>, &[WideBall<N>]) -> WideBall<N>) -> Self {
        let count = if self.len == 1 { 1 } else { self.order };
        let mut outer = self.terms;
        for i in 0..count {
            outer[i] = coefficient(self.terms[0], &outer[..i]);
        }
        // Horner's rule in the part of `self` that varies.
        self.terms[0] = 0.0.into();
        let mut sum = Self::from_fn(self.order, 1, |_| outer[count - 1]);
        for &term in outer[..count - 1].iter().rev() {
            sum = sum * self;
            sum.terms[0] = term;
        }
        sum
    }

    /// `1 / self`.
    #[must_use]
    pub fn recip(self) -> Self {
        self.apply(|x, c| c.last().map_or(WideBall::ONE, |&last| -last) / x)
    }

    /// The square root.
    #[must_use]
    pub fn sqrt(self) -> Self {
        self.apply(|x, c| match c.len() {
            0 => x.sqrt(),
            i => c[i - 1] * (1.5 - i as f64) / (x * i as f64),
        })
    }

    /// `e^self`.
    #[must_use]
    pub fn exp(self) -> Self {
        self.apply(|x, c| match c.len() {
            0 => x.exp(),
            i => c[i - 1] / i as f64,
        })
    }

    /// `2^self`.
    #[must_use]
    pub fn exp2(self) -> Self {
        self.apply(|x, c| match c.len() {
            0 => x.exp2(),
            i => c[i - 1] * WideBall::LN_2 / i as f64,
        })
    }

    /// The natural logarithm.
    #[must_use]
    pub fn ln(self) -> Self {
        self.logarithm(WideBall::ln, 1.0.into())
    }

    /// The logarithm to base 2.
    #[must_use]
    pub fn log2(self) -> Self {
        self.logarithm(WideBall::log2, WideBall::LOG2_E)
    }

    /// A function whose derivative is `factor / x`.
    fn logarithm(self, value: fn(WideBall<N>) -> WideBall<N>, factor: WideBall<N>) -> Self {
        self.apply(|x, c| match c.len() {
            0 => value(x),
            1 => factor / x,
            i => c[i - 1] * (1.0 - i as f64) / (x * i as f64),
        })
    }

    /// The sine.
    #[must_use]
    pub fn sin(self) -> Self {
        self.wave(WideBall::sin, WideBall::cos)
    }

    /// The cosine.
    #[must_use]
    pub fn cos(self) -> Self {
        self.wave(WideBall::cos, |x| -x.sin())
    }

    /// A solution of `y'' = -y`.
    fn wave(
        self,
        value: fn(WideBall<N>) -> WideBall<N>,
        slope: fn(WideBall<N>) -> WideBall<N>,
    ) -> Self {
        self.apply(|x, c| match c.len() {
            0 => value(x),
            1 => slope(x),
            i => -c[i - 2] / (i * (i - 1)) as f64,
        })
    }

    /// The tangent.
    #[must_use]
    pub fn tan(self) -> Self {
        // y' = 1 + y^2.
        self.apply(|x, c| match c.len() {
            0 => x.tan(),
            1 => c[0].square() + 1.0,
            i => (0..i).map(|j| c[j] * c[i - 1 - j]).sum::<WideBall<N>>() / i as f64,
        })
    }

    /// The inverse tangent.
    #[must_use]
    pub fn atan(self) -> Self {
        // (1 + x^2) y' = 1, differentiated i - 1 times.
        self.apply(|x, c| match c.len() {
            0 => x.atan(),
            1 => (x.square() + 1.0).recip(),
            i => -(x * c[i - 1] * (2 * i - 2) as f64 + c[i - 2] * (i - 2) as f64) * c[1] / i as f64,
        })
    }
}

impl<const N: usize> Neg for Series<N> {
    type Output = Self;

    fn neg(self) -> Self {
        Self::from_fn(self.order, self.len, |i| -self.terms[i])
    }
}

impl<const N: usize, T: Into<Self>> Add<T> for Series<N> {
    type Output = Self;

    fn add(self, other: T) -> Self {
        let other = other.into();
        let (order, len) = (self.order.min(other.order), self.len.max(other.len));
        Self::from_fn(order, len, |i| self.terms[i] + other.terms[i])
    }
}

impl<const N: usize, T: Into<Self>> Sub<T> for Series<N> {
    type Output = Self;

    fn sub(self, other: T) -> Self {
        self.add(-other.into())
    }
}

impl<const N: usize, T: Into<Self>> Mul<T> for Series<N> {
    type Output = Self;

    fn mul(self, other: T) -> Self {
        let other = other.into();
        Self::from_fn(self.order.min(other.order), self.len + other.len - 1, |i| {
            let overlap = (i + 1).saturating_sub(other.len)..self.len.min(i + 1);
            overlap.map(|j| self.terms[j] * other.terms[i - j]).sum()
        })
    }
}

impl<const N: usize, T: Into<Self>> Div<T> for Series<N> {
    type Output = Self;

    fn div(self, other: T) -> Self {
        let other = other.into();
        let mut quotient = self.mul(other.recip());
        // Unlike the product, this keeps an exact quotient exact.
        quotient.terms[0] = self.terms[0] / other.terms[0];
        quotient
    }
}

macro_rules! constant_on_the_left {
    ($($Trait:ident $method:ident),*) => {$(
        impl<const N: usize> $Trait<Series<N>> for f64 {
            type Output = Series<N>;

            fn $method(self, other: Series<N>) -> Series<N> {
                Series::from(self).$method(other)
            }
        }
    )*};
}

constant_on_the_left!(Add add, Sub sub, Mul mul, Div div);
